package rewrite

import "github.com/whilec/whilec/ir"

// A StmtSet is a set of statements, by pointer.
type StmtSet map[*ir.Stmt]bool

// Containing returns the statements of root that match or have a part that
// does. It asks match in source order.
func Containing(root *ir.Stmt, match func(*ir.Stmt) bool) StmtSet {
	set := StmtSet{}
	set.collect(root, match)
	return set
}

func (set StmtSet) collect(s *ir.Stmt, match func(*ir.Stmt) bool) bool {
	found := match(s)
	for _, part := range s.Parts {
		found = set.collect(part, match) || found
	}
	if found {
		set[s] = true
	}
	return found
}
