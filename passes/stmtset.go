package passes

import "github.com/whilec/whilec/ir"

// A stmtSet is a set of statements, by pointer.
type stmtSet map[*ir.Stmt]bool

// containing returns the statements of root that match or have a part that
// does. It asks match in source order.
func containing(root *ir.Stmt, match func(*ir.Stmt) bool) stmtSet {
	set := stmtSet{}
	set.collect(root, match)
	return set
}

func (set stmtSet) collect(s *ir.Stmt, match func(*ir.Stmt) bool) bool {
	found := match(s)
	for _, part := range s.Parts {
		found = set.collect(part, match) || found
	}
	if found {
		set[s] = true
	}
	return found
}
