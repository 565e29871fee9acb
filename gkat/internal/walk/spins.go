package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// maxSpinNesting bounds the loops that may examine one node. It keeps the search
// linear, and hides only a round that enters more nested loops than this.
const maxSpinNesting = 16

// Spins returns, for each loop that has one, a round without an action: edges
// from the loop's first node back to it, which one atom of that node's path takes.
func (r *Routes) Spins() [][]Edge {
	g := r.graph
	s := spinSearch{
		Routes: r, explorer: NewExplorer(g),
		member: make([]flow.NodeID, len(g.Nodes)), examined: make([]uint8, len(g.Nodes)),
	}
	var rounds [][]Edge
	for head := flow.NodeID(len(g.Nodes) - 1); head > flow.Accept && !r.store.Meter.Out(); head-- {
		if g.Cycle[head] != 0 && s.markLoop(head) {
			if round := s.round(head); round != nil {
				rounds = append(rounds, round)
			}
		}
	}
	return rounds
}

type spinSearch struct {
	*Routes
	explorer *Explorer
	member   []flow.NodeID // the head of the loop that has yet to pass the node
	examined []uint8
}

// markLoop marks the later nodes that lead back to head without an action, and
// reports whether head closes any such cycle.
func (s *spinSearch) markLoop(head flow.NodeID) (found bool) {
	for todo := []flow.NodeID{head}; len(todo) > 0; {
		id := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for _, e := range s.into[id] {
			switch from := e.From; {
			case from == head:
				found = true
			case from > head && s.graph.Cycle[from] == s.graph.Cycle[head] &&
				s.member[from] != head && s.examined[from] < maxSpinNesting:
				s.member[from], todo = head, append(todo, from)
				s.examined[from]++
			}
		}
	}
	return found
}

func (s *spinSearch) round(head flow.NodeID) []Edge {
	defer s.store.Rewind(s.store.Checkpoint())
	back := Unreached
	s.explorer.Explore(head, s.Paths[head], func(id flow.NodeID, path logic.Path) Sequel {
		switch {
		case id == head:
			back = path
			return Stop
		case s.member[id] == head:
			s.member[id] = flow.Reject // a round passes no node twice
			return Through
		}
		return NotThrough
	})
	if back == Unreached {
		return nil
	}
	model := s.store.Model(back)
	if model == nil {
		return nil
	}
	// Running the atom confirms the round.
	var edges []Edge
	for id := head; s.graph.Cycle[id] == s.graph.Cycle[head] && s.store.Meter.Spend(visitCost); {
		n := &s.graph.Nodes[id]
		holds := n.Kind == flow.Jump || model.Holds(s.store.Extend(logic.Root, n.Guard()))
		if edges, id = append(edges, Edge{id, holds}), successor(n, holds); id == head {
			return edges
		}
		if len(edges) > len(s.graph.Nodes) {
			break
		}
	}
	return nil
}
