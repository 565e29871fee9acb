// Package merge merges branches that are equal in meaning.
package merge

import (
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run applies U1, e +[b] e = e, to arms that are equal in meaning though not
// in text: those of one if and, after U3, those of two nested ones.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	m := merger{rewrite.NewMatcher(u)}
	return m.Run(func(old, now *ir.Stmt) *ir.Stmt {
		if now.Kind != ir.KindIf || u.Comments().OnArm(now) {
			return now
		}
		if arm := m.eitherArm(old, now); arm != nil {
			m.Note(old, "U1", "replaced an if by one of its arms, which does the same as the other where that runs")
			return arm
		}
		if s := m.crossed(old, now); s != nil {
			m.Note(old, "U3", "moved a test that both arms make to the front, and merged the arms that do the same")
			return s
		}
		if s := m.nested(old, now); s != nil {
			m.Note(old, "U3", "merged two ifs with arms that do the same")
			return s
		}
		return now
	})
}

type merger struct{ *rewrite.Matcher }

// eitherArm returns an arm that can stand for the whole if, or nil. It prefers
// the smaller.
func (m merger) eitherArm(old, s *ir.Stmt) *ir.Stmt {
	var kept *ir.Stmt
	for i, arm := range s.Parts {
		if m.Covers(arm, s.Parts[1-i], rewrite.At(old, rewrite.GuardOf(s, 1-i))) && (kept == nil || arm.Measure().Size < kept.Measure().Size) {
			kept = arm
		}
	}
	return kept
}

// shared returns whichever of two arms can stand for the other, or nil.
func (m merger) shared(a *ir.Stmt, atA rewrite.ProgramPoint, b *ir.Stmt, atB rewrite.ProgramPoint) *ir.Stmt {
	switch {
	case m.Covers(a, b, atB):
		return a
	case m.Covers(b, a, atA):
		return b
	}
	return nil
}

// nested returns one if for s and an if that is one of its arms, provided that
// the other arm of s does the same as an arm of the inner if. Otherwise it
// returns nil.
func (m merger) nested(old, s *ir.Stmt) *ir.Stmt {
	for i, arm := range s.Parts {
		inner := rewrite.Sole(arm)
		if inner.Kind != ir.KindIf || rewrite.Length(s.Cond)+rewrite.Length(inner.Cond) > rewrite.MaxMerged || !m.Unit.Comments().MayJoin(s, inner) {
			continue
		}
		into, past := rewrite.GuardOf(s, i), rewrite.GuardOf(s, 1-i)
		for j, twin := range inner.Parts {
			both := m.shared(s.Parts[1-i], rewrite.At(old, past), twin, rewrite.At(old, into, rewrite.GuardOf(inner, j)))
			if both == nil {
				continue
			}
			if cond := rewrite.NestedTest(s, i, inner, j); cond != nil {
				return m.Build(s, cond, rewrite.NestedArms(i, inner, j, both)...)
			}
		}
	}
	return nil
}

// crossed exchanges the test of s with one that both its arms consist of, if two
// of the four inner arms then merge. Otherwise it returns nil.
func (m merger) crossed(old, s *ir.Stmt) *ir.Stmt {
	a, b := rewrite.Sole(s.Then()), rewrite.Sole(s.Else())
	if a.Kind != ir.KindIf || b.Kind != ir.KindIf || !a.Cond.Equal(b.Cond) {
		return nil
	}
	if comments := m.Unit.Comments(); comments.On(s) || comments.On(a) || comments.On(b) {
		return nil
	}
	for j := range a.Parts {
		inner := rewrite.GuardOf(a, j)
		if both := m.shared(a.Parts[j], rewrite.At(old, s.Cond, inner), b.Parts[j], rewrite.At(old, rewrite.GuardOf(s, 1), inner)); both != nil {
			arms := make([]*ir.Stmt, 2)
			arms[j], arms[1-j] = both, m.Build(s, s.Cond, a.Parts[1-j], b.Parts[1-j])
			return m.Build(a, a.Cond, arms...)
		}
	}
	return nil
}
