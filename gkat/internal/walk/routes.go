package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// An Edge is a way out of a node. Holds is false for the second way of a branch.
type Edge struct {
	From  flow.NodeID
	Holds bool
}

// Routes holds the edges that a survey leaves open. Every run keeps to them.
type Routes struct {
	*Survey
	store *logic.Store
	start flow.NodeID
	out   [][2]flow.NodeID // Reject stands for an edge that is closed
	into  [][]Edge
	// spare is the steps that backward searches may still share. It grows with the
	// program. Once it is spent, lint names no line for a cause that lies far back,
	// and misses a long loop that is endless only once entered.
	spare int
}

// NewRoutes finds the open edges of a complete survey.
func NewRoutes(s *Survey, start flow.NodeID) *Routes {
	size := len(s.graph.Nodes)
	r := &Routes{
		Survey: s, store: s.graph.Store, start: start,
		out: make([][2]flow.NodeID, size), into: make([][]Edge, size), spare: 200_000 + 16*size,
	}
	for id := range s.graph.Nodes {
		for i, next := range s.graph.Nodes[id].Successors() {
			e := Edge{flow.NodeID(id), i == 0}
			if next != flow.Reject && s.Paths[id] != Unreached && s.Paths[next] != Unreached && r.isOpen(e) {
				r.out[id][i], r.into[next] = next, append(r.into[next], e)
			}
		}
	}
	return r
}

func (r *Routes) isOpen(e Edge) bool {
	n := &r.graph.Nodes[e.From]
	return n.Kind != flow.Branch || r.store.Allows(r.Paths[e.From], n.Guard().If(e.Holds))
}

// Into returns the open edges that lead to a node.
func (r *Routes) Into(id flow.NodeID) []Edge { return r.into[id] }

// Nearest returns, for each node, the closest of the targets that open edges
// lead to from it, or Reject if they lead to none.
func (r *Routes) Nearest(targets []flow.NodeID) []flow.NodeID {
	nearest := make([]flow.NodeID, len(r.out))
	todo := append([]flow.NodeID(nil), targets...)
	for _, id := range targets {
		nearest[id] = id
	}
	for ; len(todo) > 0; todo = todo[1:] {
		for _, e := range r.into[todo[0]] {
			if nearest[e.From] == flow.Reject {
				nearest[e.From], todo = nearest[todo[0]], append(todo, e.From)
			}
		}
	}
	return nearest
}

// Closed marks the first node of each cycle that runs can leave only by rejecting.
func (r *Routes) Closed() []bool {
	cycle := flow.Cycles(len(r.out), []flow.NodeID{r.start}, func(id flow.NodeID, i int) (flow.NodeID, bool) {
		if i >= 2 || id == flow.Reject {
			return 0, false
		}
		return r.out[id][i], true
	})
	done := make([]bool, len(r.out)+1) // by cycle
	done[0] = true
	for id, out := range r.out {
		for _, next := range out {
			if next != flow.Reject && cycle[next] != cycle[id] {
				done[cycle[id]] = true
			}
		}
	}
	first := make([]bool, len(r.out))
	for id, c := range cycle {
		first[id], done[c] = !done[c], true
	}
	return first
}
