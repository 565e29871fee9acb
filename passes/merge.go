package passes

import "github.com/whilec/whilec/ir"

// merge applies U1, e +[b] e = e, to arms that are equal in meaning though not
// in text: those of one if and, after U3, those of two nested ones.
func merge(u *Unit) (*ir.Program, error) {
	m := merger{newMatcher(u)}
	return m.run(func(old, now *ir.Stmt) *ir.Stmt {
		if now.Kind != ir.KindIf || u.comments().onArm(now) {
			return now
		}
		if arm := m.eitherArm(old, now); arm != nil {
			m.note(old, "U1", "replaced an if by one of its arms, which does the same as the other where that runs")
			return arm
		}
		if s := m.crossed(old, now); s != nil {
			m.note(old, "U3", "moved a test that both arms make to the front, and merged the arms that do the same")
			return s
		}
		if s := m.nested(old, now); s != nil {
			m.note(old, "U3", "merged two ifs with arms that do the same")
			return s
		}
		return now
	})
}

type merger struct{ *matcher }

// eitherArm returns an arm that can stand for the whole if, or nil. It prefers
// the smaller.
func (m merger) eitherArm(old, s *ir.Stmt) *ir.Stmt {
	var kept *ir.Stmt
	for i, arm := range s.Parts {
		if m.covers(arm, s.Parts[1-i], at(old, guardOf(s, 1-i))) && (kept == nil || arm.Measure().Size < kept.Measure().Size) {
			kept = arm
		}
	}
	return kept
}

// shared returns whichever of two arms can stand for the other, or nil.
func (m merger) shared(a *ir.Stmt, atA spot, b *ir.Stmt, atB spot) *ir.Stmt {
	switch {
	case m.covers(a, b, atB):
		return a
	case m.covers(b, a, atA):
		return b
	}
	return nil
}

// nested returns one if for s and an if that is one of its arms, provided that
// the other arm of s does the same as an arm of the inner if. Otherwise it
// returns nil.
func (m merger) nested(old, s *ir.Stmt) *ir.Stmt {
	for i, arm := range s.Parts {
		inner := sole(arm)
		if inner.Kind != ir.KindIf || length(s.Cond)+length(inner.Cond) > maxMerged || !m.unit.comments().mayJoin(s, inner) {
			continue
		}
		into, past := guardOf(s, i), guardOf(s, 1-i)
		for j, twin := range inner.Parts {
			both := m.shared(s.Parts[1-i], at(old, past), twin, at(old, into, guardOf(inner, j)))
			if both == nil {
				continue
			}
			if cond := nestedTest(s, i, inner, j); cond != nil {
				return m.build(s, cond, nestedArms(i, inner, j, both)...)
			}
		}
	}
	return nil
}

// crossed exchanges the test of s with one that both its arms consist of, if two
// of the four inner arms then merge. Otherwise it returns nil.
func (m merger) crossed(old, s *ir.Stmt) *ir.Stmt {
	a, b := sole(s.Then()), sole(s.Else())
	if a.Kind != ir.KindIf || b.Kind != ir.KindIf || !a.Cond.Equal(b.Cond) {
		return nil
	}
	if comments := m.unit.comments(); comments.on(s) || comments.on(a) || comments.on(b) {
		return nil
	}
	for j := range a.Parts {
		inner := guardOf(a, j)
		if both := m.shared(a.Parts[j], at(old, s.Cond, inner), b.Parts[j], at(old, guardOf(s, 1), inner)); both != nil {
			arms := make([]*ir.Stmt, 2)
			arms[j], arms[1-j] = both, m.build(s, s.Cond, a.Parts[1-j], b.Parts[1-j])
			return m.build(a, a.Cond, arms...)
		}
	}
	return nil
}
