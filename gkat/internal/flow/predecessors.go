package flow

import "slices"

// An inEdges lists, for each node but Reject, the nodes that lead to it.
type inEdges struct {
	first []int32
	nodes []NodeID
}

func (p inEdges) of(id NodeID) []NodeID { return p.nodes[p.first[id]:p.first[id+1]] }

func predecessors(nodes []Node) inEdges {
	first := make([]int32, len(nodes)+1)
	for _, n := range nodes {
		first[n.Next+1]++
		first[n.Alt+1]++
	}
	for id := range nodes {
		first[id+1] += first[id]
	}
	p := inEdges{first, make([]NodeID, first[len(nodes)])}
	free := slices.Clone(first)
	for id, n := range nodes {
		for _, next := range n.Successors() {
			p.nodes[free[next]] = NodeID(id)
			free[next]++
		}
	}
	return p
}

// Earliest returns, for each node, the least id that it can reach, halting
// nodes aside. For those it returns an id greater than all.
func (g *Graph) Earliest() []NodeID {
	before := predecessors(g.Nodes)
	earliest := make([]NodeID, len(g.Nodes))
	earliest[Reject], earliest[Accept] = NodeID(len(g.Nodes)), NodeID(len(g.Nodes))
	var todo []NodeID
	for target := Entry; int(target) < len(g.Nodes); target++ {
		for todo = append(todo, target); len(todo) > 0; {
			id := todo[len(todo)-1]
			if todo = todo[:len(todo)-1]; earliest[id] == 0 {
				earliest[id] = target
				todo = append(todo, before.of(id)...)
			}
		}
	}
	return earliest
}
