package gen

import (
	"iter"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A site is one occurrence of a statement in a tree.
type site struct {
	stmt *ir.Stmt
	// replace returns the whole tree with another statement at this site.
	replace func(*ir.Stmt) *ir.Stmt
}

func sites(root *ir.Stmt) []site {
	var found []site
	var visit func(at site)
	visit = func(at site) {
		found = append(found, at)
		for i, part := range at.stmt.Parts {
			visit(site{part, func(s *ir.Stmt) *ir.Stmt {
				parent := *at.stmt
				parent.Parts = slices.Clone(parent.Parts)
				parent.Parts[i] = s
				return at.replace(&parent)
			}})
		}
	}
	visit(site{root, func(s *ir.Stmt) *ir.Stmt { return s }})
	return found
}

// An edit returns what to put in place of a statement, or nil if it does not apply.
type edit func(s *ir.Stmt) *ir.Stmt

// somewhere makes an edit at a random site where it applies. It returns nil if
// there is none.
func (g *Generator) somewhere(root *ir.Stmt, change edit) *ir.Stmt {
	all := sites(root)
	for _, i := range g.rand.Perm(len(all)) {
		if s := change(all[i].stmt); s != nil {
			return all[i].replace(s)
		}
	}
	return nil
}

func withCond(s *ir.Stmt, cond *ir.Test) *ir.Stmt {
	t := *s
	t.Cond = cond
	return &t
}

// Smaller yields the well-formed programs that are p with one part left out.
// Following it as long as a test still fails gives a small failing case.
func Smaller(p *ir.Program) iter.Seq[*ir.Program] {
	return func(yield func(*ir.Program) bool) {
		for _, at := range sites(p.Body) {
			for _, s := range reductions(at.stmt) {
				if q := p.WithBody(at.replace(s)); q.Check() == nil && !yield(q) {
					return
				}
			}
		}
	}
}

func reductions(s *ir.Stmt) []*ir.Stmt {
	if s.IsSkip() {
		return nil
	}
	smaller := append([]*ir.Stmt{ir.Skip()}, s.Parts...)
	if s.Cond != nil {
		for _, arg := range s.Cond.Args {
			smaller = append(smaller, withCond(s, arg))
		}
	}
	return smaller
}
