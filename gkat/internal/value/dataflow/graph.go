package dataflow

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/stmtmap"
	"github.com/whilec/whilec/ir"
)

// A graph is the control flow of a program, in the order of the sweep.
type graph struct {
	*flow.Source
	// order lists the nodes that an edge leads to, in reverse postorder, but with
	// the nodes of each strongly connected component together.
	order     []flow.NodeID
	rank      []int32 // by node: its place in order, from 1
	component []int32 // by node; 0 for one on no cycle
	edges     []edge  // sorted by their targets, and then by the ranks of their sources
	firstEdge []int32 // by node
	nodes     *stmtmap.Map[flow.NodeID]
}

// An edge leaves a node by its first or second successor.
type edge struct {
	from flow.NodeID
	side uint8
}

func newGraph(source *flow.Source) *graph {
	size := len(source.Nodes)
	g := &graph{Source: source, rank: make([]int32, size), firstEdge: make([]int32, size+2)}
	g.component = flow.Cycles(size, []flow.NodeID{flow.Entry}, func(from flow.NodeID, i int) (flow.NodeID, bool) {
		next := source.Nodes[from].Successors()
		return next[i%2], i < 2 && from >= flow.Entry
	})
	g.order = g.reversePostorder()
	starts := map[int32]int32{}
	for i, id := range g.order {
		if c := g.component[id]; c == 0 || starts[c] == 0 {
			starts[c] = int32(i) + 1
		}
		g.rank[id] = starts[g.component[id]]
	}
	slices.SortStableFunc(g.order, func(m, n flow.NodeID) int { return cmp.Compare(g.rank[m], g.rank[n]) })
	for i, id := range g.order {
		g.rank[id] = int32(i) + 1
	}
	g.findEdges()
	return g
}

func (g *graph) reversePostorder() []flow.NodeID {
	order, seen := make([]flow.NodeID, 0, len(g.Nodes)), make([]bool, len(g.Nodes))
	seen[flow.Reject], seen[flow.Entry] = true, true
	for stack := []flow.NodeID{flow.Entry}; len(stack) > 0; {
		id := stack[len(stack)-1]
		next := g.Nodes[id].Alt
		if seen[next] {
			next = g.Nodes[id].Next
		}
		if seen[next] {
			stack, order = stack[:len(stack)-1], append(order, id)
		} else {
			stack, seen[next] = append(stack, next), true
		}
	}
	slices.Reverse(order)
	return order
}

// findEdges sorts the edges by counting.
func (g *graph) findEdges() {
	each := func(do func(to flow.NodeID, e edge)) {
		for _, id := range g.order {
			for side, to := range g.Nodes[id].Successors() {
				if to != flow.Reject {
					do(to, edge{id, uint8(side)})
				}
			}
		}
	}
	each(func(to flow.NodeID, _ edge) { g.firstEdge[to+2]++ })
	for i := 1; i < len(g.firstEdge); i++ {
		g.firstEdge[i] += g.firstEdge[i-1]
	}
	g.edges = make([]edge, g.firstEdge[len(g.firstEdge)-1])
	each(func(to flow.NodeID, e edge) {
		g.edges[g.firstEdge[to+1]] = e
		g.firstEdge[to+1]++
	})
}

// into returns the edges that lead to a node from earlier ones, and those that lead back to it.
func (g *graph) into(id flow.NodeID) (forward, back []edge) {
	all := g.edges[g.firstEdge[id]:g.firstEdge[id+1]]
	n := len(all)
	for n > 0 && g.rank[all[n-1].from] >= g.rank[id] {
		n--
	}
	return all[:n], all[n:]
}

func (g *graph) isHead(id flow.NodeID) bool {
	_, back := g.into(id)
	return len(back) > 0
}

// componentLength counts the nodes of the component with which a part of order begins.
func (g *graph) componentLength(nodes []flow.NodeID) int {
	n, c := 1, g.component[nodes[0]]
	for c != 0 && n < len(nodes) && g.component[nodes[n]] == c {
		n++
	}
	return n
}

// node returns the node at which a statement begins, or Reject if it has none, or several.
func (g *graph) node(s *ir.Stmt) flow.NodeID {
	if g.nodes == nil {
		g.nodes = g.Starts()
	}
	return g.nodes.Get(s)
}

// ownNode returns the node at which a statement acts or evaluates its condition.
func (g *graph) ownNode(s *ir.Stmt) flow.NodeID {
	id := g.node(s)
	if id != flow.Reject && s.Kind == ir.KindDoWhile {
		return g.DoGuard(id)
	}
	return id
}
