package automaton

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// Live reports, for each state, whether some run from it accepts.
func (a *Automaton) Live() []bool {
	live, into := make([]bool, len(a.States)), a.inEdges()
	var todo []StateID
	for id, s := range a.States {
		if s.Accept != logic.False {
			live[id], todo = true, append(todo, StateID(id))
		}
	}
	for len(todo) > 0 {
		id := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for _, e := range into[id] {
			if !live[e.from] {
				live[e.from], todo = true, append(todo, e.from)
			}
		}
	}
	return live
}

// Normalize returns the automaton that rejects where a goes to a dead state.
// It has the same finishing runs.
func (a *Automaton) Normalize() (*Automaton, error) {
	live := a.Live()
	return a.reachable(0, func(id StateID) State {
		s := a.States[id]
		s.Transitions = slices.DeleteFunc(slices.Clone(s.Transitions), func(t Transition) bool { return !live[t.To] })
		return s
	})
}

// Doomed returns the transitions that [Automaton.Normalize] turns into
// rejections: one for each statement, in source order.
func (a *Automaton) Doomed() []Transition {
	var doomed []Transition
	live := a.Live()
	for id, s := range a.States {
		for _, t := range s.Transitions {
			if (id == 0 || live[id]) && !live[t.To] {
				doomed = append(doomed, t)
			}
		}
	}
	order := func(t, u Transition) int { return cmp.Or(t.Pos.Compare(u.Pos), cmp.Compare(t.ActionID, u.ActionID)) }
	slices.SortStableFunc(doomed, order)
	return slices.CompactFunc(doomed, func(t, u Transition) bool { return order(t, u) == 0 })
}
