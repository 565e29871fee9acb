// Package automaton builds the GKAT automaton of a program explicitly.
//
// A state is the start of the program or the place after an action, together
// with the values of the indicators. Its guards are found by walking the flow
// graph as far as it goes without an action. As in the paper, any atom may
// follow any action: tests of one quantity constrain each other within an atom,
// but no fact is carried across an action. So the automaton has every run of the
// program, and whatever is bisimilar or dead in it is so in the program.
//
// Automata are immutable. Those derived from one program share its store, so
// they are not safe for concurrent use, and all their work goes on its meter.
package automaton

import (
	"errors"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An Automaton starts in state 0, and can reach all its states.
type Automaton struct {
	Store  *logic.Store
	States []State
	words  *vocabulary
}

// A StateID is an index in [Automaton.States].
type StateID int32

// A State rejects the atoms that it neither accepts nor has a transition for.
// Its guards are disjoint. Accept is False if it is unsatisfiable.
type State struct {
	Accept logic.Guard
	// Transitions has at most one member for each action and target.
	Transitions []Transition
}

// A Transition performs an action on the atoms of a satisfiable guard.
type Transition struct {
	Guard    logic.Guard
	Action   *ir.Action
	ActionID flow.ActionID
	Pos      ir.Pos // of one statement that performs it
	To       StateID
}

var (
	// ErrStopped reports that the meter ran out.
	ErrStopped = errors.New("the work had to stop")
	// ErrTooLarge is wrapped by the errors that name a limit on size.
	ErrTooLarge = errors.New("the automaton is too large")
)

// stateCost is what handling a state or a transition is charged, in steps of the solver.
const stateCost = 10

// runs yields the longest stretches of list whose members are alike.
func runs[E any](list []E, alike func(E, E) bool) func(yield func([]E) bool) {
	return func(yield func([]E) bool) {
		for rest := list; len(rest) > 0; {
			n := 1
			for n < len(rest) && alike(rest[0], rest[n]) {
				n++
			}
			if !yield(rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// anyOf returns the disjunction of the members' guards.
func anyOf[E any](store *logic.Store, list []E, guard func(E) logic.Guard) logic.Guard {
	if len(list) == 1 {
		return guard(list[0])
	}
	none := make([]logic.Guard, len(list))
	for i, member := range list {
		none[i] = guard(member).Not()
	}
	return store.And(none...).Not()
}

// reachable returns the automaton of the states that start reaches, numbered
// breadth-first. The function returns a state with transitions of its own.
func (a *Automaton) reachable(start StateID, state func(StateID) State) (*Automaton, error) {
	result := &Automaton{Store: a.Store, words: a.words}
	order, ids := []StateID{start}, make([]StateID, len(a.States))
	for ids[start] = 1; len(result.States) < len(order); {
		s := state(order[len(result.States)])
		for i := range s.Transitions {
			t := &s.Transitions[i]
			if ids[t.To] == 0 {
				order = append(order, t.To)
				ids[t.To] = StateID(len(order))
			}
			t.To = ids[t.To] - 1
		}
		result.States = append(logic.Grown(result.States), s)
		if !a.Store.Meter.Spend(stateCost * int64(1+len(s.Transitions))) {
			return nil, ErrStopped
		}
	}
	return result, nil
}

// An inEdge is a transition, seen from its target.
type inEdge struct {
	from   StateID
	action flow.ActionID
	guard  logic.Guard
}

func (a *Automaton) inEdges() [][]inEdge {
	into := make([][]inEdge, len(a.States))
	for from, s := range a.States {
		for _, t := range s.Transitions {
			into[t.To] = append(into[t.To], inEdge{StateID(from), t.ActionID, t.Guard})
		}
	}
	return into
}
