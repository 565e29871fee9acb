package flow

import "github.com/whilec/whilec/ir"

// Starts returns the node at which each statement begins, or Reject for one that
// stands in several places.
func (s *Source) Starts() map[*ir.Stmt]NodeID {
	starts := make(map[*ir.Stmt]NodeID, len(s.Stmts))
	for id, stmt := range s.Stmts {
		if stmt == nil || stmt.Kind == ir.KindDoWhile && s.Nodes[id].Kind == Branch {
			continue
		}
		known := len(starts)
		if starts[stmt] = NodeID(id); len(starts) == known {
			starts[stmt] = Reject
		}
	}
	return starts
}
