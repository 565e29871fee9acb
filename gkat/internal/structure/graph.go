package structure

import (
	"slices"
	"strconv"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/ir"
)

type nodeID = flow.NodeID

const (
	reject = flow.Reject
	accept = flow.Accept
	first  = accept + 1 // the least id of a node that does not halt
)

// A node is an action, which has no cond and whose alt is reject, or a branch.
type node struct {
	next, alt nodeID
	action    *ir.Action
	cond      *ir.Test
	pos       ir.Pos
}

func (n *node) successors() [2]nodeID { return [2]nodeID{n.next, n.alt} }

func (n *node) perform() *ir.Stmt { return ir.Perform(n.action).At(n.pos) }

// toward returns the condition on which a branch goes to one of its successors.
func (n *node) toward(to nodeID) *ir.Test {
	if n.next == to {
		return n.cond
	}
	return negate(n.cond)
}

// A graph is a flow graph with the user's own actions and conditions. One that
// [graph.region] returns is in reverse postorder, and start reaches all of it.
type graph struct {
	nodes []node
	start nodeID
	ids   []nodeID // scratch for region; all zero between calls
}

// region returns the part of g that start reaches before it comes to stop, with
// stop as its accepting node. It returns nil if that part can accept elsewhere.
func (g *graph) region(start, stop nodeID) *graph {
	if start == stop {
		return &graph{nodes: make([]node, first), start: accept}
	}
	return g.round(start, stop)
}

// round is like region, but leaves start even if it is stop.
func (g *graph) round(start, stop nodeID) *graph {
	order := g.order(start, stop)
	defer g.forget(order)
	escapes := false
	rename := func(id nodeID) nodeID {
		if id == stop {
			return accept
		}
		escapes = escapes || id == accept
		return g.ids[id]
	}
	part := &graph{nodes: make([]node, first, int(first)+len(order)), start: first}
	if start < first {
		part.start = rename(start)
	}
	for _, id := range order {
		n := g.nodes[id]
		n.next, n.alt = rename(n.next), rename(n.alt)
		part.nodes = append(part.nodes, n)
	}
	if escapes {
		return nil
	}
	return part
}

// order lists the nodes from start up to stop in reverse postorder, and leaves
// their places in g.ids, counted from first.
func (g *graph) order(start, stop nodeID) []nodeID {
	if len(g.ids) < len(g.nodes) {
		g.ids = make([]nodeID, len(g.nodes))
	}
	if start < first {
		return nil
	}
	isNew := func(id nodeID) bool { return id >= first && id != stop && g.ids[id] == 0 }
	var order []nodeID
	g.ids[start] = first
	for stack := []nodeID{start}; len(stack) > 0; {
		id := stack[len(stack)-1]
		next := g.nodes[id].alt
		if !isNew(next) {
			next = g.nodes[id].next
		}
		if isNew(next) {
			g.ids[next], stack = first, append(stack, next)
		} else {
			order, stack = append(order, id), stack[:len(stack)-1]
		}
	}
	slices.Reverse(order)
	for i, id := range order {
		g.ids[id] = first + nodeID(i)
	}
	return order
}

func (g *graph) forget(order []nodeID) {
	for _, id := range order {
		g.ids[id] = 0
	}
}

// inDegrees counts the edges into each node, the start included.
func (g *graph) inDegrees() []int32 {
	degree := make([]int32, len(g.nodes))
	degree[g.start]++
	for _, n := range g.nodes[first:] {
		degree[n.next]++
		degree[n.alt]++
	}
	return degree
}

// program writes g with a label for each node.
func (g *graph) program() *ir.Program {
	label := func(id nodeID) string { return strconv.Itoa(int(id)) }
	list := []*ir.Stmt{ir.Goto(label(g.start)), ir.Label(label(reject)), ir.Fail()}
	for id := first; int(id) < len(g.nodes); id++ {
		n := &g.nodes[id]
		list = append(list, ir.Label(label(id)))
		if n.cond == nil {
			list = append(list, n.perform(), ir.Goto(label(n.next)))
		} else {
			list = append(list, ir.If(n.cond, ir.Goto(label(n.next)), ir.Goto(label(n.alt))).At(n.pos))
		}
	}
	return ir.NewProgram(append(list, ir.Label(label(accept)))...)
}

// A tree grows by its leaves from the root reject, and finds common ancestors
// in logarithmic time.
type tree []struct {
	parent, skip nodeID
	depth        int32
}

func (t tree) attach(id, parent nodeID) {
	p, n := t[parent], &t[id]
	n.parent, n.skip, n.depth = parent, parent, p.depth+1
	if far := t[p.skip]; p.depth-far.depth == far.depth-t[far.skip].depth {
		n.skip = far.skip
	}
}

func (t tree) commonAncestor(u, v nodeID) nodeID {
	for u != v {
		if t[u].depth < t[v].depth {
			u, v = v, u
		}
		switch {
		case t[u].depth == t[v].depth && t[u].skip != t[v].skip:
			u, v = t[u].skip, t[v].skip
		case t[t[u].skip].depth >= t[v].depth:
			u = t[u].skip
		default:
			u = t[u].parent
		}
	}
	return u
}
