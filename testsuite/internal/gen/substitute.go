package gen

import (
	"iter"

	"github.com/whilec/whilec/ir"
)

// Map returns a copy of p in which change has been applied to every statement,
// parts first. change gets a copy of its own, which it may edit.
func Map(p *ir.Program, change func(s *ir.Stmt)) *ir.Program {
	var visit func(s *ir.Stmt) *ir.Stmt
	visit = func(s *ir.Stmt) *ir.Stmt {
		t := *s
		t.Parts = nil
		for _, part := range s.Parts {
			t.Parts = append(t.Parts, visit(part))
		}
		change(&t)
		return &t
	}
	return p.WithBody(visit(p.Body))
}

// Substitute returns p with other tests in place of its primitive ones.
func Substitute(p *ir.Program, replace func(*ir.Primitive) *ir.Test) *ir.Program {
	var visit func(t *ir.Test) *ir.Test
	visit = func(t *ir.Test) *ir.Test {
		if t.Op == ir.OpPrimitive {
			return replace(t.Primitive)
		}
		u := &ir.Test{Op: t.Op}
		for _, arg := range t.Args {
			u.Args = append(u.Args, visit(arg))
		}
		return u
	}
	return Map(p, func(s *ir.Stmt) {
		if s.Cond != nil {
			s.Cond = visit(s.Cond)
		}
	})
}

// Number returns p with each statement on a line of its own, in one column.
func Number(p *ir.Program, column int32) *ir.Program {
	numbered := Map(p, func(*ir.Stmt) {})
	var line int32
	for s := range numbered.Body.All() {
		line++
		s.Pos = ir.Pos{Line: line, Col: column}
	}
	return numbered
}

// SmallerPairs is [Smaller] for two programs. It first leaves the same thing
// out of both, which tends to keep an equivalent pair equivalent.
func SmallerPairs(left, right *ir.Program) iter.Seq2[*ir.Program, *ir.Program] {
	return func(yield func(left, right *ir.Program) bool) {
		for old := range left.Body.All() {
			for _, reduced := range reductions(old) {
				change := func(s *ir.Stmt) {
					if s.Equal(old) {
						*s = *reduced
					}
				}
				l, r := Map(left, change), Map(right, change)
				if l.Check() == nil && r.Check() == nil && !l.Body.Equal(left.Body) && !yield(l, r) {
					return
				}
			}
		}
		for l := range Smaller(left) {
			if !yield(l, right) {
				return
			}
		}
		for r := range Smaller(right) {
			if !yield(left, r) {
				return
			}
		}
	}
}
