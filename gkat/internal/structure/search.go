package structure

import (
	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A search solves systems of equations by taking them apart into a sequence, a
// loop or a branch. Each part has fewer moves, or makes them on fewer atoms.
type search struct {
	algebra
	automaton *automaton.Automaton
	depth     int
	unwritten bool // some guard could not be written as a condition
}

// maxDepth bounds the recursion, whatever the budget.
const maxDepth = 10_000

// solveAutomaton returns a statement that behaves like a, or nil if it finds none.
func solveAutomaton(a *automaton.Automaton) *ir.Stmt {
	s := &search{algebra: algebra{a.Store}, automaton: a}
	rowOf := func(id stateID) (row, bool) {
		return row{accept: a.States[id].Accept, edges: a.States[id].Transitions}, true
	}
	start, _ := rowOf(0)
	list, ok := s.solve(s.collect(start, logic.True, rowOf))
	if !ok || s.unwritten || a.Store.Meter.Out() {
		return nil
	}
	return ir.Seq(list...)
}

func (s *search) test(g, care logic.Guard) *ir.Test {
	t, err := s.automaton.TestWhere(g, care)
	if err != nil {
		s.unwritten = true
		return ir.False()
	}
	return t
}

func (s *search) solve(sys *system) ([]*ir.Stmt, bool) {
	if sys == nil || s.unwritten || s.depth == maxDepth || s.store.Meter.Out() {
		return nil, false
	}
	s.depth++
	defer func() { s.depth-- }()
	if len(sys.start.edges) == 0 {
		return s.assertion(sys), true
	}
	head, tail := s.split(sys)
	copies := head != nil && len(head.moves)+len(tail.moves) > len(sys.moves)
	if head != nil && !copies {
		// A part of a solvable system's future is solvable, so there is no other way to try.
		rest, ok := s.solve(tail)
		if !ok {
			return nil, false
		}
		if list, ok := s.solve(head); ok {
			return append(list, rest...), true
		}
	}
	if list, tried, ok := s.loop(sys); tried {
		return list, ok
	}
	if copies {
		if list, ok := s.solve(head); ok {
			rest, ok := s.solve(tail)
			return append(list, rest...), ok
		}
	}
	return s.branch(sys)
}

// assertion returns what stops the atoms that the start must reject, if there are any.
func (s *search) assertion(sys *system) []*ir.Stmt {
	rejected := s.rejected(sys.start)
	if !s.possible(sys.care, rejected, sys.start.spare.Not()) {
		return nil
	}
	return []*ir.Stmt{ir.Assert(s.test(rejected.Not(), sys.care))}
}

// split finds the state that every accepting run comes to behave like, and that
// leaves the fewest moves on both sides of it. It returns nil if there is none.
func (s *search) split(sys *system) (head, tail *system) {
	total := len(sys.moves)
	for _, id := range sys.order {
		k := sys.rows[id]
		start, ok := s.cut(sys.start, k, nil)
		if !ok || len(start.edges) == 0 || len(k.edges) == 0 && !s.possible(k.accept.Not()) {
			continue
		}
		before := s.before(sys, start, sys.care, k)
		if before == nil || len(before.moves) == total {
			continue
		}
		after := s.from(sys, k, s.ends(before))
		if after == nil || len(after.moves) == total {
			continue
		}
		size := len(before.moves) + len(after.moves)
		if head == nil || size < len(head.moves)+len(tail.moves) {
			head, tail = before, after
		}
		if size <= total {
			break
		}
	}
	return head, tail
}

// branch solves a system by cases on its first atom.
func (s *search) branch(sys *system) ([]*ir.Stmt, bool) {
	list, care := s.assertion(sys), sys.care
	if list != nil {
		care = s.store.And(care, s.rejected(sys.start).Not())
	}
	chosen := s.acting(sys.start)
	if !s.possible(care, chosen.Not()) {
		if len(sys.start.edges) == 1 {
			return s.act(list, sys)
		}
		chosen = s.acting(row{edges: s.firstCase(sys)})
	}
	then, ok := s.solve(s.from(sys, sys.start, s.store.And(care, chosen)))
	if !ok {
		return nil, false
	}
	otherwise, ok := s.solve(s.from(sys, sys.start, s.store.And(care, chosen.Not())))
	return append(list, branch(ir.Pos{}, s.test(chosen, care), then, otherwise)...), ok
}

// act appends the one action that a system starts with, and the rest.
func (s *search) act(list []*ir.Stmt, sys *system) ([]*ir.Stmt, bool) {
	e := sys.start.edges[0]
	after := s.from(sys, sys.rows[e.To], logic.True)
	if after == nil || after.moves[moveOf(e)] {
		return nil, false // it would only unroll a loop that has no solution
	}
	rest, ok := s.solve(after)
	return append(append(list, ir.Perform(e.Action).At(e.Pos)), rest...), ok
}

// firstCase returns the first edge of the start, with those whose futures share
// a move with its own, unless that is all of them.
func (s *search) firstCase(sys *system) []edge {
	edges := sys.start.edges
	own := s.from(sys, row{edges: edges[:1]}, logic.True)
	group := []edge{edges[0]}
	for i := 1; own != nil && i < len(edges); i++ {
		other := s.from(sys, row{edges: edges[i : i+1]}, logic.True)
		if other == nil {
			break
		}
		for m := range other.moves {
			if own.moves[m] {
				group = append(group, edges[i])
				break
			}
		}
	}
	if len(group) == len(edges) {
		return edges[:1]
	}
	return group
}
