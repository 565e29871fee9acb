package flow

// A Graph holds the flow of one or more programs. Each program's nodes are
// consecutive and in reverse postorder, first arms first.
type Graph struct {
	*Alphabet
	Nodes []Node
	// IsState marks the successors of actions.
	IsState []bool
	// Cycle is the same, and not zero, for nodes that lie on a common
	// action-free cycle. It is zero for those that lie on none.
	Cycle []int32
}

// NewGraph returns the graph of the sources, without jumps, and where each
// starts. It returns nil if their indicators take too many values together.
func NewGraph(sources ...*Source) (*Graph, []NodeID) {
	size, most := int(Entry), 0
	for _, s := range sources {
		most = max(most, len(s.Nodes))
		for _, n := range s.Nodes {
			if n.Kind != Jump {
				size++
			}
		}
	}
	g := &Graph{Alphabet: sources[0].Alphabet, Nodes: make([]Node, Entry, size)}
	starts := make([]NodeID, len(sources))
	nodes := make([]Node, 0, most)
	for i, s := range sources {
		if nodes = s.expand(nodes); nodes == nil {
			return nil, nil
		}
		start := threadJumps(nodes)
		starts[i] = g.add(nodes, start)[start]
	}
	g.finish()
	return g, starts
}

// NewStatementGraph returns the graph of a source that has no indicators, with
// the jumps kept, and where it starts. It also returns the graph's node for
// each of the source's, which is Reject where no edge leads.
func NewStatementGraph(s *Source) (g *Graph, start NodeID, ids []NodeID) {
	g = &Graph{Alphabet: s.Alphabet, Nodes: make([]Node, Entry, len(s.Nodes))}
	ids = g.add(s.expand(nil), Entry)
	g.finish()
	return g, ids[Entry], ids
}

// threadJumps makes every edge skip the jumps it leads to, and returns the node
// to start at. A cycle of jumps rejects.
func threadJumps(nodes []Node) NodeID {
	var chain []NodeID
	resolve := func(id NodeID) NodeID {
		for chain = chain[:0]; nodes[id].Kind == Jump; {
			chain = append(chain, id)
			next := nodes[id].Next
			nodes[id].Next = Reject // where a cycle ends up
			id = next
		}
		for _, jump := range chain {
			nodes[jump].Next = id
		}
		return id
	}
	for id := range nodes {
		if n := &nodes[id]; n.Kind != Jump {
			n.Next, n.Alt = resolve(n.Next), resolve(n.Alt)
		}
	}
	return resolve(Entry)
}

// add appends the nodes that start reaches, and returns their new ids.
func (g *Graph) add(nodes []Node, start NodeID) []NodeID {
	const seen NodeID = -1
	ids := make([]NodeID, len(nodes))
	ids[Accept] = Accept
	isNew := func(id NodeID) bool { return id >= Entry && ids[id] == 0 }
	// The search stack grows from the front of order, and the finished nodes from its back.
	order := make([]NodeID, len(nodes))
	depth, done := 0, len(order)
	if isNew(start) {
		ids[start], order[0], depth = seen, start, 1
	}
	for depth > 0 {
		id := order[depth-1]
		next := nodes[id].Alt
		if !isNew(next) {
			next = nodes[id].Next
		}
		if isNew(next) {
			ids[next], order[depth] = seen, next
			depth++
		} else {
			depth--
			done--
			order[done] = id
		}
	}
	for i, id := range order[done:] {
		ids[id] = NodeID(len(g.Nodes) + i)
	}
	for _, id := range order[done:] {
		n := nodes[id]
		n.Next, n.Alt = ids[n.Next], ids[n.Alt]
		g.Nodes = append(g.Nodes, n)
	}
	return ids
}

func (g *Graph) finish() {
	g.IsState = make([]bool, len(g.Nodes))
	var heads []NodeID // every action-free cycle has a backward edge
	for id, n := range g.Nodes {
		if n.Kind == Act {
			g.IsState[n.Next] = true
			continue
		}
		for _, next := range n.Successors() {
			if Entry <= next && next <= NodeID(id) {
				heads = append(heads, next)
			}
		}
	}
	g.Cycle = Cycles(len(g.Nodes), heads, func(id NodeID, i int) (NodeID, bool) {
		if n := &g.Nodes[id]; n.Kind >= Branch && i < 2 {
			return n.Successors()[i], true
		}
		return 0, false
	})
}
