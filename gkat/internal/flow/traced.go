package flow

import "github.com/whilec/whilec/ir"

// NewTracedGraph is [NewGraph] for one source. It also returns the statement
// that each node of the graph comes from.
func NewTracedGraph(s *Source) (g *Graph, start NodeID, stmts []*ir.Stmt) {
	var nodes []Node
	var configs []configuration
	if len(s.indicators) == 0 {
		nodes = s.expand(nil)
	} else if nodes, configs = s.configurations(); nodes == nil {
		return nil, Reject, nil
	}
	g = &Graph{Alphabet: s.Alphabet, Nodes: make([]Node, Entry, len(nodes))}
	start = threadJumps(nodes)
	ids := g.add(nodes, start)
	g.finish()
	stmts = make([]*ir.Stmt, len(g.Nodes))
	for from, id := range ids {
		if configs != nil {
			from = int(configs[from].node)
		}
		if id >= Entry {
			stmts[id] = s.Stmts[from]
		}
	}
	return g, ids[start], stmts
}
