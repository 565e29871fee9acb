package flow

import (
	"github.com/whilec/whilec/gkat/internal/stmtmap"
	"github.com/whilec/whilec/ir"
)

// Starts returns the node at which each statement begins, or Reject for one that
// stands in several places.
func (s *Source) Starts() *stmtmap.Map[NodeID] {
	starts := &stmtmap.Map[NodeID]{}
	for id, stmt := range s.Stmts {
		if stmt == nil || stmt.Kind == ir.KindDoWhile && s.Nodes[id].Kind == Branch {
			continue
		}
		if starts.Set(stmt, NodeID(id)) {
			starts.Set(stmt, Reject)
		}
	}
	return starts
}
