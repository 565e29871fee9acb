package automaton

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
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
	if meter.Cause() != nil {
		return nil, ErrStopped
	}
	if graph == nil {
		return nil, fmt.Errorf("%w: the private variables take too many combinations of values", ErrTooLarge)
	}
	if allow != nil {
		allow(graph)
	}
	a := &Automaton{Store: alphabet.Store, words: newVocabulary(sources[0], p)}
	b := builder{graph: graph, stmts: stmts, explorer: walk.NewExplorer(graph), ids: make([]StateID, len(graph.Nodes))}
	b.state(start)
	b.sizeLimit = a.Store.Size() + maxStoreSize
	for transitions := 0; len(a.States) < len(b.nodes); {
		s := b.explore(b.nodes[len(a.States)])
		a.States = append(logic.Grown(a.States), s)
		switch transitions += len(s.Transitions); {
		case !meter.Spend(stateCost):
			return nil, ErrStopped
		case transitions > maxTransitions:
			return nil, fmt.Errorf("%w: it has more than %d transitions", ErrTooLarge, maxTransitions)
		case a.Store.Size() > b.sizeLimit:
			return nil, fmt.Errorf("%w: its guards have more than %d parts", ErrTooLarge, maxStoreSize)
		}
	}
	return a, nil
}

type builder struct {
	graph     *flow.Graph
	stmts     []*ir.Stmt
	explorer  *walk.Explorer
	nodes     []flow.NodeID // by state
	ids       []StateID     // by node, counting from 1
	sizeLimit int           // of the store, which one state alone can pass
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
		if store.Size() > b.sizeLimit {
			return walk.Stop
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
