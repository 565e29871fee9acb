package vet

import (
	"go/ast"
	"slices"

	"github.com/whilec/whilec/ir"
)

// isIdiom reports whether a finding is about a test that always holds, in one
// of the places where Go is written so for the reader's sake.
func (fn *function) isIdiom(found Finding) bool {
	switch {
	case found.Rule != constantCondition || !found.Value:
		return false
	case found.Test == found.Stmt.Cond:
		return fn.isLastCase(found.Stmt)
	}
	return boundsRange(found.Test, found.Stmt.Cond) || fn.isTableRow(found.Test, found.Stmt)
}

// isLastCase reports whether s tests the last case of a switch, which may name
// all that is left where default would have done.
func (fn *function) isLastCase(s *ir.Stmt) bool {
	cases, i := fn.pathOf(s).siblings()
	if i < 0 {
		return false
	}
	_, isCase := cases[i].(*ast.CaseClause)
	return isCase && !slices.ContainsFunc(cases[i+1:], func(s ast.Stmt) bool { return s.(*ast.CaseClause).List != nil })
}

// boundsRange reports whether part is one end of a range in cond, as in 'a' <= c && c <= 'z'.
func boundsRange(part, cond *ir.Test) bool {
	end := part.Primitive
	if end == nil || direction(end) == 0 {
		return false
	}
	return slices.ContainsFunc(slices.Collect(cond.Primitives()), func(p *ir.Primitive) bool {
		return direction(p) == -direction(end) && slices.Equal(p.Subject.Reads, end.Subject.Reads)
	})
}

// direction is 1 for a lower bound, -1 for an upper bound, and otherwise 0.
func direction(p *ir.Primitive) int {
	switch p.Relation {
	case ir.Greater, ir.GreaterEqual:
		return 1
	case ir.Less, ir.LessEqual:
		return -1
	}
	return 0
}

// isTableRow reports whether s is a row of a decision table, as a && !b is after
// a && b: an earlier branch beside it tests the subject of part, and another of s.
func (fn *function) isTableRow(part *ir.Test, s *ir.Stmt) bool {
	ofPart, ofRow := subjects(part), subjects(s.Cond)
	for earlier := range fn.program.Body.All() {
		if earlier == s {
			break
		}
		if earlier.Kind != ir.KindIf {
			continue
		}
		common := slices.DeleteFunc(subjects(earlier.Cond), func(name string) bool { return !slices.Contains(ofRow, name) })
		if len(common) > 1 && slices.ContainsFunc(ofPart, func(name string) bool { return slices.Contains(common, name) }) &&
			!slices.Contains(slices.Collect(earlier.Then().All()), s) {
			return true
		}
	}
	return false
}

// subjects returns the names of the quantities that t tests, each once.
func subjects(t *ir.Test) (names []string) {
	for p := range t.Primitives() {
		if p.Subject != nil {
			names = append(names, p.Subject.Name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}
