package rewrite

import (
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// A StmtSet is a set of statements, by pointer.
type StmtSet map[*ir.Stmt]bool

// Containing returns the statements of root that match or have a part that
// does. It asks match in source order.
func Containing(root *ir.Stmt, match func(*ir.Stmt) bool) Containers {
	c := Containers{&unstable.StmtMap[bool]{}}
	c.collect(root, match)
	return c
}

// Containers is a result of [Containing]. The zero value is empty.
type Containers struct{ set *unstable.StmtMap[bool] }

// Has reports whether s is among them.
func (c Containers) Has(s *ir.Stmt) bool { return c.set != nil && c.set.Get(s) }

func (c Containers) collect(s *ir.Stmt, match func(*ir.Stmt) bool) bool {
	found := match(s)
	for _, part := range s.Parts {
		found = c.collect(part, match) || found
	}
	if found {
		c.set.Set(s, true)
	}
	return found
}
