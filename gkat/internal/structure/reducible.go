package structure

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A reducibleGraph is a graph that is being given one entry to each loop.
type reducibleGraph struct {
	graph
	entry indicator
	// sources lists the nodes with an edge to each node; reject stands for the start.
	sources [][]nodeID
	// follows holds, for the head of each loop, the node that is written after it.
	follows map[nodeID]nodeID
}

func newReducibleGraph(g *graph, entry indicator) *reducibleGraph {
	n := &reducibleGraph{graph: graph{nodes: slices.Clone(g.nodes), start: g.start}, entry: entry, follows: map[nodeID]nodeID{}}
	n.sources = make([][]nodeID, len(g.nodes))
	n.sources[g.start] = []nodeID{reject}
	for _, id := range n.all() {
		n.link(id)
	}
	return n
}

func (n *reducibleGraph) all() []nodeID {
	var ids []nodeID
	for id := first; int(id) < len(n.nodes); id++ {
		ids = append(ids, id)
	}
	return ids
}

func (n *reducibleGraph) link(id nodeID) {
	for _, to := range n.nodes[id].successors() {
		if to >= first {
			n.sources[to] = append(n.sources[to], id)
		}
	}
}

func (n *reducibleGraph) add(added node) nodeID {
	n.nodes, n.sources = append(n.nodes, added), append(n.sources, nil)
	id := nodeID(len(n.nodes) - 1)
	n.link(id)
	return id
}

// findLoops gives a head to each loop among the nodes, and to the loops in those.
func (n *reducibleGraph) findLoops(nodes []nodeID, meter *logic.Meter) bool {
	if !meter.Spend(nodeCost / 2 * int64(len(nodes))) {
		return false
	}
	// A dispatcher changes the exits of other loops, so all are placed first.
	loops := n.components(nodes)
	heads := make([]nodeID, len(loops))
	for i, loop := range loops {
		var entries []nodeID
		for _, id := range loop {
			if slices.ContainsFunc(n.sources[id], func(from nodeID) bool { return !has(loop, from) }) {
				entries = append(entries, id)
			}
		}
		heads[i] = n.dispatch(entries)
	}
	for i, loop := range loops {
		n.follows[heads[i]] = n.firstExit(loop, heads[i])
		if !n.findLoops(slices.DeleteFunc(loop, func(id nodeID) bool { return id == heads[i] }), meter) {
			return false
		}
	}
	return true
}

func has(sorted []nodeID, id nodeID) bool {
	_, found := slices.BinarySearch(sorted, id)
	return found
}

// firstExit returns where the exit nearest to the head of a loop leads, or reject.
func (n *reducibleGraph) firstExit(loop []nodeID, head nodeID) nodeID {
	for _, id := range loop {
		for _, to := range n.nodes[id].successors() {
			// The assignments that lead to a dispatcher are part of its loop.
			assigns := !has(loop, head) && n.nodes[to].next == head
			if to != reject && !has(loop, to) && !assigns {
				return to
			}
		}
	}
	return reject
}

// components returns the cycles among the nodes, which are in rising order, as are theirs.
func (n *reducibleGraph) components(nodes []nodeID) [][]nodeID {
	outside := nodeID(len(nodes))
	roots := make([]nodeID, len(nodes))
	for i := range roots {
		roots[i] = nodeID(i)
	}
	cycle := flow.Cycles(len(nodes)+1, roots, func(at nodeID, i int) (nodeID, bool) {
		if at == outside || i >= 2 {
			return 0, false
		}
		if to, found := slices.BinarySearch(nodes, n.nodes[nodes[at]].successors()[i]); found {
			return nodeID(to), true
		}
		return outside, true
	})
	var loops [][]nodeID
	places := map[int32]int{}
	for i, id := range nodes {
		if c := cycle[i]; c != 0 {
			if _, seen := places[c]; !seen {
				places[c], loops = len(loops), append(loops, nil)
			}
			loops[places[c]] = append(loops[places[c]], id)
		}
	}
	return loops
}

// dispatch returns a node that every edge to one of the targets now goes
// through. Its search is binary, so the checker meets few values at each node.
func (n *reducibleGraph) dispatch(targets []nodeID) nodeID {
	if len(targets) == 1 {
		return targets[0]
	}
	sources := make([][]nodeID, len(targets))
	for i, id := range targets {
		sources[i], n.sources[id] = n.sources[id], nil
	}
	var search func(low, high int) nodeID
	search = func(low, high int) nodeID {
		if low+1 == high {
			return targets[low]
		}
		middle := (low + high) / 2
		cond := n.entry.compare(ir.Less, middle)
		if low+1 == middle {
			cond = n.entry.compare(ir.Equal, low)
		}
		return n.add(node{next: search(low, middle), alt: search(middle, high), cond: cond})
	}
	head := search(0, len(targets))
	for i, target := range targets {
		for _, from := range sources[i] {
			set := n.add(node{next: head, action: n.entry.assignment(i)})
			n.sources[set] = []nodeID{from}
			switch source := &n.nodes[from]; {
			case from == reject:
				n.start = set
			case source.next == target:
				source.next = set
			default:
				source.alt = set
			}
		}
	}
	return head
}
