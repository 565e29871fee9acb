package walk

import (
	"cmp"
	"math"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A Question asks whether two programs of one graph are equivalent. The left
// one's nodes come first.
type Question struct {
	Graph       *flow.Graph
	Left, Right flow.NodeID
	// Trace compares finishing runs alone.
	Trace bool
}

// An Answer with neither a proof nor a run says that the meter ran out.
type Answer struct {
	Proved bool
	// Vacuous says that the proof only shows that neither program can finish.
	Vacuous bool
	Run     *Run
}

// Decide answers the question. A run is a shortest one if nothing survives an
// action and such a run is not much harder to find than the first.
func (q Question) Decide() Answer {
	g := q.Graph
	split := q.Right
	if split <= flow.Accept {
		split = flow.NodeID(len(g.Nodes))
	}
	frame := newFrame(g, split, min(max(4_000_000/len(g.Nodes), 16), 256))
	b := newBisimulation(q, frame)
	b.restart(false)
	if frame != nil {
		_, differ := b.findMismatch(math.MaxInt)
		if answer, ok := b.conclude(differ); ok {
			return answer
		}
		// Facts were merged and dropped, so the mismatch may not be real.
		return q.decideExactly(frame)
	}
	v, differ := b.findMismatch(len(g.Nodes)/32 + 1)
	if !differ && b.forgiven && !b.finished {
		// Programs that part so early mostly differ, and then a shortest run is
		// wanted anyway.
		b.restart(true)
		if v, differ = b.findMismatch(2 * len(g.Nodes)); differ {
			return Answer{Run: b.history.run(g.Store, v)}
		}
		if !b.finished {
			b.restart(false)
		}
	}
	if !differ {
		v, differ = b.findMismatch(math.MaxInt)
	}
	if answer, ok := b.conclude(differ); ok {
		return answer
	}
	return Answer{Run: b.shortestRun(v)}
}

// conclude returns the answer, unless there is a mismatch to look into.
func (b *bisimulation) conclude(differ bool) (Answer, bool) {
	if b.store.Meter.Out() {
		return Answer{}, true
	}
	return b.proof(), !differ
}

// shortestRun returns the run to a mismatch, or a shorter one.
func (b *bisimulation) shortestRun(v visit) *Run {
	run := b.history.run(b.store, v)
	if run == nil || len(run.Steps) == 1 {
		return run
	}
	patience := 16*(len(b.graph.Nodes)+b.visits) + 10_000
	b.restart(true)
	if v, differ := b.findMismatch(patience); differ {
		return cmp.Or(b.history.run(b.store, v), run)
	}
	return run
}

// ProvedOn reports whether a quick attempt proves the programs equivalent when
// they start on an atom of path, which must be satisfiable.
func (q Question) ProvedOn(path logic.Path) bool {
	var f *frame
	if q.Graph.Framed {
		f = &frame{graph: q.Graph, store: q.Graph.Store, limit: 256}
	}
	b := newBisimulation(q, f)
	b.arrive(pair{q.Left, q.Right}, path, 0)
	_, differ := b.findMismatch(math.MaxInt)
	return !differ && !q.Graph.Store.Meter.Out()
}

// A referee compares what two sides do once neither branches any more.
type referee struct {
	Question
	accepted, forgiven bool
	sequels            []sequel
}

// A sequel is a place that must hold after an action.
type sequel struct {
	pair
	action flow.ActionID
}

// judge returns what must hold for the sides to agree, or false if they cannot.
// Under trace, different actions agree if both lead to dead states, and a state
// is dead when it is equivalent to Reject.
func (r *referee) judge(at pair) ([]sequel, bool) {
	u, v := &r.Graph.Nodes[at.left], &r.Graph.Nodes[at.right]
	r.sequels = r.sequels[:0]
	switch {
	case at.left == at.right:
		r.accepted = r.accepted || at.left == flow.Accept
		return nil, true
	case u.Kind == flow.Act && v.Kind == flow.Act && u.Action() == v.Action():
		r.sequels = append(r.sequels, sequel{pair{u.Next, v.Next}, u.Action()})
		return r.sequels, true
	case !r.Trace || at.left == flow.Accept || at.right == flow.Accept:
		return nil, false
	}
	r.forgiven = true
	if u.Kind == flow.Act {
		r.sequels = append(r.sequels, sequel{pair{u.Next, flow.Reject}, u.Action()})
	}
	if v.Kind == flow.Act {
		r.sequels = append(r.sequels, sequel{pair{flow.Reject, v.Next}, v.Action()})
	}
	return r.sequels, true
}

func (r *referee) branches(at pair) bool {
	return r.Graph.Nodes[at.left].Kind == flow.Branch || r.Graph.Nodes[at.right].Kind == flow.Branch
}

func (r *referee) proof() Answer { return Answer{Proved: true, Vacuous: r.forgiven && !r.accepted} }

// A bisimulation tries to close a set of obligations.
type bisimulation struct {
	referee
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
	held    []visit
	// before, if set, collects the places that lead to each.
	before map[pair][]pair
}

func newBisimulation(q Question, f *frame) *bisimulation {
	b := &bisimulation{referee: referee{Question: q}, frontier: newFrontier(q.Graph, f), stepper: newStepper(q.Graph, f != nil)}
	b.begun = b.store.Checkpoint()
	b.reserve(len(q.Graph.Nodes) * 5 / 8)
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
	b.byLevel, b.visits, b.held, b.finished = byLevel, 0, b.held[:0], false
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
		case len(b.held) == 0:
			b.finished = true
			return visit{}, false
		default:
			for _, h := range b.held {
				b.require(h.pair, logic.True, h.origin)
			}
			b.held = b.held[:0]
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
		after := b.history.add(origin{action: s.action, first: way{v.path, v.origin}})
		if b.byLevel {
			b.held = append(b.held, visit{pair: s.pair, origin: after})
		} else {
			b.require(s.pair, b.frame.after(v.path, s.action, s.pair), after)
		}
	}
	return agree
}
