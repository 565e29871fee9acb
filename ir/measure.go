package ir

// A Measure says how large a statement is.
type Measure struct {
	Actions int `json:"actions"`
	Size    int `json:"size"` // actions, branches, loops, assertions and jumps
}

// Measure counts the parts of s.
func (s *Stmt) Measure() Measure {
	var m Measure
	for t := range s.All() {
		if t.Kind == KindAction {
			m.Actions++
		}
		if t.Kind != KindSeq && t.Kind != KindLabel {
			m.Size++
		}
	}
	return m
}

// FirstJump returns the first statement in s that GKAT cannot express: a jump
// or a do loop. It returns nil if there is none.
func (s *Stmt) FirstJump() *Stmt {
	for t := range s.All() {
		if t.IsJump() || t.Kind == KindDoWhile {
			return t
		}
	}
	return nil
}

// E returns the paper's E(s): the test that holds on the atoms that s accepts
// without an action. A statement is productive when that test is
// unsatisfiable. E is defined on GKAT alone, so it returns nil if s has a
// [Stmt.FirstJump].
func E(s *Stmt) *Test {
	if s.FirstJump() != nil {
		return nil
	}
	return accepted(s)
}

func accepted(s *Stmt) *Test {
	switch s.Kind {
	case KindAction:
		return False()
	case KindAssert:
		return s.Cond
	case KindIf:
		return Or(And(s.Cond, accepted(s.Then())), And(Not(s.Cond), accepted(s.Else())))
	case KindWhile:
		return Not(s.Cond)
	default:
		all := make([]*Test, len(s.Parts))
		for i, part := range s.Parts {
			all[i] = accepted(part)
		}
		return And(all...)
	}
}
