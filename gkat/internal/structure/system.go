package structure

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

type (
	stateID = automaton.StateID
	edge    = automaton.Transition
)

// A move is what a transition does. The automaton is minimal, so two states
// behave alike on an atom exactly when they make the same move.
type move struct {
	action flow.ActionID
	to     stateID
}

func moveOf(e edge) move { return move{e.ActionID, e.To} }

// A row is the right-hand side of an equation.
type row struct {
	accept logic.Guard
	// spare holds atoms that the row rejects, but that what comes after it
	// rejects too. A solution may accept them.
	spare logic.Guard
	edges []edge
}

func (r row) find(m move) int {
	return slices.IndexFunc(r.edges, func(e edge) bool { return moveOf(e) == m })
}

// A system is a row to solve on the atoms of care, with the rows that it reaches.
type system struct {
	start row
	care  logic.Guard
	rows  map[stateID]row
	order []stateID // breadth-first
	moves map[move]bool
}

const edgeCost = 10 // what handling an edge is charged

// An algebra computes with rows and systems.
type algebra struct{ store *logic.Store }

func (a algebra) possible(guards ...logic.Guard) bool {
	a.store.Meter.Spend(edgeCost)
	return a.store.Allows(logic.Root, a.store.And(guards...))
}

// acting returns the atoms on which a row performs an action.
func (a algebra) acting(r row) logic.Guard {
	none := make([]logic.Guard, len(r.edges))
	for i, e := range r.edges {
		none[i] = e.Guard.Not()
	}
	return a.store.And(none...).Not()
}

func (a algebra) rejected(r row) logic.Guard { return a.store.Or(r.accept, a.acting(r)).Not() }

// within returns the row that is r on the atoms of care, and rejects the others.
func (a algebra) within(r row, care logic.Guard) row {
	part := row{accept: a.store.And(r.accept, care), spare: a.store.And(r.spare, care)}
	for _, e := range r.edges {
		if e.Guard = a.store.And(e.Guard, care); a.possible(e.Guard) {
			part.edges = append(part.edges, e)
		}
	}
	return part
}

// add lets r make the move of e on its guard as well.
func (a algebra) add(r *row, e edge) {
	if i := r.find(moveOf(e)); i >= 0 {
		r.edges[i].Guard = a.store.Or(r.edges[i].Guard, e.Guard)
	} else {
		r.edges = append(r.edges, e)
	}
}

// collect returns the system of a row, or nil if rowOf fails on a state that it reaches.
func (a algebra) collect(start row, care logic.Guard, rowOf func(stateID) (row, bool)) *system {
	s := &system{start: start, care: care, rows: map[stateID]row{}, moves: map[move]bool{}}
	for done, r := 0, start; ; done++ {
		for _, e := range r.edges {
			s.moves[moveOf(e)] = true
			if _, seen := s.rows[e.To]; seen {
				continue
			}
			next, ok := rowOf(e.To)
			if !ok {
				return nil
			}
			s.rows[e.To], s.order = next, append(s.order, e.To)
		}
		if !a.store.Meter.Spend(edgeCost * int64(1+len(r.edges))) {
			return nil
		}
		if done == len(s.order) {
			return s
		}
		r = s.rows[s.order[done]]
	}
}

// from returns the system that starts with another row of s.
func (a algebra) from(s *system, start row, care logic.Guard) *system {
	return a.collect(a.within(start, care), care, func(id stateID) (row, bool) { return s.rows[id], true })
}

// cut divides r by a continuation k: the result accepts wherever r does what k
// does. It fails if r accepts an atom that k does not. An edge that k takes on
// only some of its atoms stays whole if whole, which may be nil, says so.
func (a algebra) cut(r, k row, whole func(edge) bool) (row, bool) {
	if a.possible(r.accept, k.accept.Not()) {
		return row{}, false
	}
	store := a.store
	harmless := store.Or(store.And(a.rejected(k), k.spare.Not()), store.And(r.spare, a.acting(k).Not()))
	rest := row{accept: r.accept, spare: store.And(a.rejected(r), harmless)}
	for _, e := range r.edges {
		if i := k.find(moveOf(e)); i >= 0 {
			shared := k.edges[i].Guard
			if !a.possible(e.Guard, shared.Not()) {
				rest.accept = store.Or(rest.accept, e.Guard)
				continue
			}
			if whole == nil || !whole(e) {
				rest.accept = store.Or(rest.accept, store.And(e.Guard, shared))
				e.Guard = store.And(e.Guard, shared.Not())
			}
		}
		rest.edges = append(rest.edges, e)
	}
	return rest, true
}

// before returns the system that, followed by k, behaves like start does in s.
// The row start itself is not cut. It returns nil if some run accepts without k.
func (a algebra) before(s *system, start row, care logic.Guard, k row) *system {
	return a.collect(start, care, func(id stateID) (row, bool) { return a.cut(s.rows[id], k, nil) })
}

// ends returns the atoms on which a solution of s may come to its end.
func (a algebra) ends(s *system) logic.Guard {
	none := []logic.Guard{s.start.accept.Not(), a.store.And(s.start.spare, s.care).Not()}
	for _, id := range s.order {
		none = append(none, s.rows[id].accept.Not(), s.rows[id].spare.Not())
	}
	return a.store.And(none...).Not()
}

// live returns the states from which some run accepts.
func (a algebra) live(s *system) map[stateID]bool {
	live := map[stateID]bool{}
	for count := -1; count != len(live); {
		count = len(live)
		for _, id := range slices.Backward(s.order) {
			r := s.rows[id]
			if !live[id] && (a.possible(r.accept) || slices.ContainsFunc(r.edges, func(e edge) bool { return live[e.To] })) {
				live[id] = true
			}
		}
	}
	return live
}

// cycles numbers the components of s as [flow.Cycles] does.
func (s *system) cycles() []int32 {
	roots := make([]nodeID, len(s.order))
	for i, id := range s.order {
		roots[i] = nodeID(id)
	}
	return flow.Cycles(int(slices.Max(roots))+1, roots, func(id nodeID, i int) (nodeID, bool) {
		if edges := s.rows[stateID(id)].edges; i < len(edges) {
			return nodeID(edges[i].To), true
		}
		return 0, false
	})
}
