package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A bisimulation tries to close a set of obligations.
type bisimulation struct {
	matcher
	*frontier
	stepper *stepper
	// classes joins states that obligations relate. An equivalence that holds
	// only under facts is not transitive, so it is nil if there is a frame.
	classes  partition
	begun    logic.Checkpoint
	visits   int
	finished bool // nothing is left to visit
	// byLevel holds back new obligations until the old ones are done.
	byLevel bool
	held    logic.Paged[int32, obligation]
	// before, if set, collects the places that lead to each.
	before map[pair][]pair
}

type obligation struct {
	pair
	origin originID
}

func newBisimulation(q Question, f *frame) *bisimulation {
	b := &bisimulation{matcher: matcher{Question: q}, frontier: newFrontier(q.Graph, f), stepper: newStepper(q.Graph, f != nil)}
	b.begun = b.store.Checkpoint()
	if f == nil {
		b.classes = newPartition(len(q.Graph.Nodes))
	}
	return b
}

// restart begins at the start of the programs. A walk by level is breadth-first
// in the number of actions.
func (b *bisimulation) restart(byLevel bool) {
	b.reset()
	b.store.Rewind(b.begun)
	b.classes.separate()
	b.held.Cut(0)
	b.byLevel, b.visits, b.finished = byLevel, 0, false
	b.require(pair{b.Left, b.Right}, b.graph.Initial, 0)
}

func (b *bisimulation) require(at pair, facts logic.Guard, origin originID) {
	b.accepted = b.accepted || at.left == flow.Accept
	if b.classes == nil || b.classes.join(at.left, at.right) {
		b.oblige(at, facts, origin)
	}
}

// findMismatch makes at most limit visits, and returns the first at which the
// sides cannot agree.
func (b *bisimulation) findMismatch(limit int) (visit, bool) {
	for ; b.visits < limit; b.visits++ {
		v, ok := b.next()
		switch {
		case ok && b.branches(v.pair):
			for _, m := range b.stepper.step(v.pair, v.path) {
				b.note(v.pair, m.pair)
				b.arrive(m.pair, m.path, v.origin)
			}
		case ok:
			if !b.act(v) {
				return v, true
			}
		case b.held.Len() == 0:
			b.finished = true
			return visit{}, false
		default:
			for i := range b.held.Len() {
				b.require(b.held.At(i).pair, logic.True, b.held.At(i).origin)
			}
			b.held.Cut(0)
		}
	}
	return visit{}, false
}

func (b *bisimulation) note(from, to pair) {
	if b.before != nil {
		b.before[to] = append(b.before[to], from)
	}
}

func (b *bisimulation) act(v visit) bool {
	sequels, agree := b.judge(v.pair)
	for _, s := range sequels {
		b.note(v.pair, s.pair)
		after := b.history.Add(origin{action: s.action, first: way{v.path, v.origin}})
		if b.byLevel {
			b.held.Add(obligation{s.pair, after})
		} else {
			b.require(s.pair, b.frame.after(v.path, s.action, s.pair), after)
		}
	}
	return agree
}
