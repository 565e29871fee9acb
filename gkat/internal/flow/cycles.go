package flow

import "github.com/whilec/whilec/gkat/internal/logic"

// Cycles finds the strongly connected components of a graph of size nodes, in
// which edge returns the i-th successor of a node, if it has so many. Nodes on
// a common cycle get the same number, and nodes on none get zero. It finds the
// cycles that can be reached from the roots.
func Cycles(size int, roots []NodeID, edge func(from NodeID, i int) (NodeID, bool)) []int32 {
	// This is Tarjan's algorithm, with its own stack in place of recursion.
	type call struct {
		node  NodeID
		edge  int32
		index int32
		loops bool
	}
	const closed = 1<<31 - 1
	cycle := make([]int32, size)
	if len(roots) == 0 {
		return cycle
	}
	low := make([]int32, size)
	var calls []call
	var open []NodeID
	var count int32
	enter := func(id NodeID) {
		count++
		low[id] = count
		calls, open = append(logic.Grown(calls), call{node: id, index: count}), append(logic.Grown(open), id)
	}
	for _, root := range roots {
		if low[root] == 0 {
			enter(root)
		}
		for len(calls) > 0 {
			c := &calls[len(calls)-1]
			if next, ok := edge(c.node, int(c.edge)); ok {
				if low[next] == 0 {
					enter(next)
				} else {
					low[c.node] = min(low[c.node], low[next])
					c.loops = c.loops || low[next] != closed
					c.edge++
				}
				continue
			}
			for low[c.node] == c.index {
				id := open[len(open)-1]
				open, low[id] = open[:len(open)-1], closed
				if c.loops {
					cycle[id] = c.index
				}
			}
			calls = calls[:len(calls)-1]
		}
	}
	return cycle
}
