package walk

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// noAction stands for a step that changes nothing.
const noAction flow.ActionID = -1

// A frame carries facts across actions. A fact is a conjunct of a path that
// reads nothing the action may change, and something that may be read again.
type frame struct {
	graph *flow.Graph
	store *logic.Store
	limit int // on the facts of one state

	// A quantity may be read again from a node if its last reader in that node's
	// program is no earlier than the earliest node that can be reached.
	earliest   []flow.NodeID
	lastReader [2][]flow.NodeID

	tested, held, kept []logic.Guard // scratch
}

// newFrame returns the frame of a graph, or nil if nothing survives its
// actions. The second program's nodes begin at split.
func newFrame(g *flow.Graph, split flow.NodeID, limit int) *frame {
	if !g.Framed {
		return nil
	}
	f := &frame{graph: g, store: g.Store, limit: limit, earliest: g.Earliest()}
	for side, bounds := range [...][2]flow.NodeID{{0, split}, {split, flow.NodeID(len(g.Nodes))}} {
		last, read := make([]flow.NodeID, g.Store.Quantities()), g.Store.Reader()
		for id := bounds[1] - 1; id >= bounds[0]; id-- {
			if n := &g.Nodes[id]; n.Kind == flow.Branch {
				read(n.Guard(), func(q logic.Quantity) { last[q] = max(last[q], id) })
			}
		}
		f.lastReader[side] = last
	}
	return f
}

func (f *frame) isReadAgain(q logic.Quantity, at pair) bool {
	return f.earliest == nil ||
		f.lastReader[0][q] >= f.earliest[at.left] || f.lastReader[1][q] >= f.earliest[at.right]
}

// survives reports whether g still holds after an action, and is of use at the
// place that the action leads to.
func (f *frame) survives(g logic.Guard, action flow.ActionID, at pair) bool {
	if l, ok := f.store.Literal(g); ok {
		return f.isReadAgain(l.Quantity, at) && (action == noAction || !f.graph.Changes(action, l.Quantity))
	}
	useful := false
	for _, q := range f.store.Support(g) {
		if action != noAction && f.graph.Changes(action, q) {
			return false
		}
		useful = useful || f.isReadAgain(q, at)
	}
	return useful
}

// appendSurvivors appends those of the guards that survive.
func (f *frame) appendSurvivors(list, guards []logic.Guard, action flow.ActionID, at pair) []logic.Guard {
	f.store.Meter.Spend(2 * int64(len(guards)))
	for _, g := range guards {
		if f.survives(g, action, at) {
			list = append(list, g)
		}
	}
	return list
}

// established returns what an action makes true that is of use at a place.
func (f *frame) established(action flow.ActionID, at pair) logic.Guard {
	if action != noAction {
		if a := f.graph.Action(action); a.Sets != logic.True && f.isReadAgain(a.Quantity, at) {
			return a.Sets
		}
	}
	return logic.True
}

// after returns facts that hold at a place when an action has led there from path.
func (f *frame) after(path logic.Path, action flow.ActionID, at pair) logic.Guard {
	if f == nil {
		return logic.True
	}
	f.tested = f.store.AppendTested(f.tested[:0], path, f.limit)
	f.kept = f.appendSurvivors(append(f.kept[:0], f.established(action, at)), f.tested, action, at)
	return f.store.And(f.kept[:min(len(f.kept), f.limit)]...)
}

// meet returns facts that hold both where the given ones do and on path. They
// are some of the given ones, and if inventive, also some that those imply.
func (f *frame) meet(facts logic.Guard, path logic.Path, at pair, inventive bool) logic.Guard {
	s := f.store
	f.tested = s.AppendTested(f.tested[:0], path, f.limit)
	slices.Sort(f.tested)
	f.held, f.kept = s.AppendConjuncts(f.held[:0], facts), f.kept[:0]
	var candidates []logic.Guard
	for _, g := range f.held {
		if _, found := slices.BinarySearch(f.tested, g); found || s.Implies(path, g) {
			f.kept = append(f.kept, g)
		} else {
			candidates = f.appendBounds(candidates, g)
		}
	}
	if len(f.kept) == len(f.held) {
		return facts
	}
	if inventive {
		candidates = slices.DeleteFunc(candidates, func(g logic.Guard) bool { return !s.Implies(path, g) })
		f.kept = append(f.kept, candidates...)
		candidates = candidates[:0]
		for _, g := range f.tested {
			if _, found := slices.BinarySearch(f.held, g); !found && f.survives(g, noAction, at) {
				candidates = f.appendBounds(append(candidates, g), g)
			}
		}
		before := s.Extend(logic.Root, facts)
		f.kept = append(f.kept, slices.DeleteFunc(candidates, func(g logic.Guard) bool { return !s.Implies(before, g) })...)
	}
	return s.And(f.kept[:min(len(f.kept), f.limit)]...)
}

// appendBounds appends the two inequalities that make up g, if it is an equation.
func (f *frame) appendBounds(list []logic.Guard, g logic.Guard) []logic.Guard {
	if l, ok := f.store.Literal(g); ok && l.Equality && !l.Negated {
		return append(list, f.store.AtMost(l.Quantity, l.Value), f.store.AtMost(l.Quantity, l.Value-1).Not())
	}
	return list
}
