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
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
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

// The limits keep an automaton within a few hundred megabytes.
const (
	maxTransitions = 2_000_000
	maxStoreSize   = 32_000_000
)

// Build returns the automaton of p. If allow is not nil, it is called with the
// flow graph before the work begins, and may add to the meter's budget.
func Build(meter *logic.Meter, p *ir.Program, allow func(*flow.Graph)) (*Automaton, error) {
	alphabet, sources, err := flow.Lower(meter, flow.AsControl, p)
	if err != nil {
		return nil, err
	}
	graph, start, stmts := flow.NewTracedGraph(sources[0])
	if graph == nil {
		return nil, fmt.Errorf("%w: the private variables take too many combinations of values", ErrTooLarge)
	}
	if allow != nil {
		allow(graph)
	}
	a := &Automaton{Store: alphabet.Store, words: newVocabulary(sources[0], p)}
	b := builder{graph: graph, stmts: stmts, explorer: walk.NewExplorer(graph), ids: make([]StateID, len(graph.Nodes))}
	b.state(start)
	sizeLimit := a.Store.Size() + maxStoreSize
	for transitions := 0; len(a.States) < len(b.nodes); {
		s := b.explore(b.nodes[len(a.States)])
		a.States = append(logic.Grown(a.States), s)
		switch transitions += len(s.Transitions); {
		case !meter.Spend(stateCost):
			return nil, ErrStopped
		case transitions > maxTransitions:
			return nil, fmt.Errorf("%w: it has more than %d transitions", ErrTooLarge, maxTransitions)
		case a.Store.Size() > sizeLimit:
			return nil, fmt.Errorf("%w: its guards have more than %d parts", ErrTooLarge, maxStoreSize)
		}
	}
	return a, nil
}

// stateCost is what handling a state or a transition is charged, in steps of the solver.
const stateCost = 10

type builder struct {
	graph    *flow.Graph
	stmts    []*ir.Stmt
	explorer *walk.Explorer
	nodes    []flow.NodeID // by state
	ids      []StateID     // by node, counting from 1
}

func (b *builder) state(node flow.NodeID) StateID {
	if b.ids[node] == 0 {
		b.nodes = append(b.nodes, node)
		b.ids[node] = StateID(len(b.nodes))
	}
	return b.ids[node] - 1
}

func (b *builder) explore(from flow.NodeID) State {
	store := b.graph.Store
	defer store.Rewind(store.Checkpoint())
	var s State
	reach := func(id flow.NodeID, path logic.Path) walk.Sequel {
		if n := &b.graph.Nodes[id]; n.Kind == flow.Act {
			// To holds a node until the transitions are in order.
			s.Transitions = append(s.Transitions, Transition{store.Guard(path), b.stmts[id].Action, n.Action(), b.stmts[id].Pos, StateID(n.Next)})
		} else if id == flow.Accept {
			s.Accept = store.Or(s.Accept, store.Guard(path))
		}
		return walk.Through
	}
	if b.graph.Nodes[from].Kind == flow.Branch {
		b.explorer.Explore(from, logic.Root, reach)
	} else {
		reach(from, logic.Root)
	}
	s.Transitions = joinParallel(store, s.Transitions)
	for i := range s.Transitions {
		t := &s.Transitions[i]
		t.To = b.state(flow.NodeID(t.To))
	}
	return s
}

// joinParallel makes one transition of those with the same action and target,
// and puts the result in source order. It reuses the list.
func joinParallel(store *logic.Store, list []Transition) []Transition {
	if len(list) < 2 {
		return list
	}
	slices.SortStableFunc(list, func(t, u Transition) int {
		return cmp.Or(cmp.Compare(t.ActionID, u.ActionID), cmp.Compare(t.To, u.To), t.Pos.Compare(u.Pos))
	})
	joined := list[:0]
	for run := range runs(list, func(t, u Transition) bool { return t.ActionID == u.ActionID && t.To == u.To }) {
		t := run[0]
		t.Guard = anyOf(store, run, func(t Transition) logic.Guard { return t.Guard })
		joined = append(joined, t)
	}
	slices.SortStableFunc(joined, func(t, u Transition) int { return t.Pos.Compare(u.Pos) })
	return joined
}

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

// Rejects returns the atoms that a state rejects. The guard may be unsatisfiable.
func (a *Automaton) Rejects(id StateID) logic.Guard {
	s := &a.States[id]
	return a.Store.Or(s.Accept, anyOf(a.Store, s.Transitions, func(t Transition) logic.Guard { return t.Guard })).Not()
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
