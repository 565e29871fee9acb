package rewrite

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Footprint holds what a test reads.
type Footprint struct {
	vars    map[ir.Var]bool
	opaque  bool // it may read whatever is not private
	public  bool // it reads something that is not private
	private map[ir.Var]bool
}

// NewFootprint finds what t reads.
func NewFootprint(t *ir.Test, private map[ir.Var]bool) *Footprint {
	f := &Footprint{vars: map[ir.Var]bool{}, private: private}
	for p := range t.Primitives() {
		f.add(p.Subject)
	}
	return f
}

func (f *Footprint) add(q *ir.Quantity) {
	if q == nil || q.Opaque {
		f.opaque, f.public = true, true
	}
	if q != nil {
		for _, v := range q.Reads {
			f.vars[v], f.public = true, f.public || !f.private[v]
		}
	}
}

// Survives reports whether no action of s can change the test.
func (f *Footprint) Survives(s *ir.Stmt) bool {
	for t := range s.All() {
		if t.Kind == ir.KindAction && f.changedBy(t.Action.Effect) {
			return false
		}
	}
	return true
}

func (f *Footprint) changedBy(e *ir.Effect) bool {
	if e == nil {
		return f.public
	}
	return e.Opaque && f.public ||
		slices.ContainsFunc(e.Writes, func(v ir.Var) bool { return f.vars[v] || f.opaque && !f.private[v] })
}
