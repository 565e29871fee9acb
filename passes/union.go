package passes

import "github.com/whilec/whilec/ir"

// branch simplifies an if by the union axioms, U1 to U4.
func (z *simplifier) branch(s *ir.Stmt) block {
	// Arms are compared first as written, since knowledge may set them apart.
	if z.hasEqualArms(s) {
		z.noteEqualArms(s, s.Then().IsSkip())
		was := z.blind
		z.blind = was || z.reachable(s)
		arm := z.sequence(s.Then())
		z.blind = was
		return arm
	}
	cond, rule := z.condition(s)
	switch {
	case cond.Op == ir.OpTrue && !z.entered[s.Else()]:
		z.note(s, "U4", "kept only the first arm of an if whose condition is always true here")
		return z.sequence(s.Then())
	case cond.Op == ir.OpFalse && !z.entered[s.Then()]:
		z.note(s, "U4", "removed a branch whose condition is never true here")
		return z.sequence(s.Else())
	}
	z.noteCondition(s, cond, rule)
	return z.union(s, cond, z.sequence(s.Then()), z.sequence(s.Else()))
}

func (z *simplifier) hasEqualArms(s *ir.Stmt) bool {
	return z.comments.copies(s.Then(), s.Else()) && !z.comments.onArm(s)
}

func (z *simplifier) noteEqualArms(s *ir.Stmt, empty bool) {
	if empty {
		z.note(s, "U1", "removed an if that does nothing")
	} else {
		z.note(s, "U1", "replaced an if whose arms are the same by one of them")
	}
}

// union builds the if s from its simplified parts.
func (z *simplifier) union(s *ir.Stmt, cond *ir.Test, then, otherwise block) block {
	if then.isFail() || otherwise.isFail() {
		return z.tidyBranch(s, cond, then, otherwise)
	}
	then, otherwise = z.mergeAssertions(then), z.mergeAssertions(otherwise)
	out := branch(s, cond, then, otherwise)
	built := out.first.stmt
	if z.hasEqualArms(built) {
		z.noteEqualArms(s, then.isSkip())
		then.pinned = max(then.pinned, otherwise.pinned)
		return then
	}
	if merged := z.mergeNested(built); merged != nil {
		z.note(s, "U3", "merged two ifs that share an arm")
		// The two conditions may overlap, and left to the next round that would cost a proof.
		built = rebuild(merged, simplifyTest(merged.Cond, z.facts.Nothing()), merged.Parts...)
	}
	out.first.stmt = z.orient(built)
	return out
}

// mergeNested returns one if for s and an if that is one of its arms, provided
// that the other arm of s is also an arm of the inner if. It is U3, then U1.
func (z *simplifier) mergeNested(s *ir.Stmt) *ir.Stmt {
	for i, inner := range s.Parts {
		if inner.Kind != ir.KindIf || !z.comments.mayJoin(s, inner) {
			continue
		}
		for _, j := range [2]int{1 - i, i} { // first the way that needs no negation
			if !z.comments.copies(inner.Parts[j], s.Parts[1-i]) {
				continue
			}
			if cond := nestedTest(s, i, inner, j); cond != nil {
				return rebuild(s, cond, nestedArms(i, inner, j, s.Parts[1-i])...)
			}
		}
	}
	return nil
}

// nestedTest returns the condition of one if that stands for s and inner, its
// arm i, given that the other arm of s does the same as arm j of inner. It
// returns nil if that would be harder to read.
func nestedTest(s *ir.Stmt, i int, inner *ir.Stmt, j int) *ir.Test {
	if i == 1 && j == 0 { // neighbours in a chain
		return joinTests(ir.OpOr, s.Cond, inner.Cond)
	}
	return joinTests(ir.OpAnd, guardOf(s, i), guardOf(inner, 1-j))
}

// nestedArms returns the arms that go with [nestedTest].
func nestedArms(i int, inner *ir.Stmt, j int, shared *ir.Stmt) []*ir.Stmt {
	if i == 1 && j == 0 {
		return []*ir.Stmt{shared, inner.Else()}
	}
	return []*ir.Stmt{inner.Parts[1-j], shared}
}

// orient swaps the arms of s (U2) where that drops an empty first arm or a
// negation. It breaks up no else-if chain, and parts no comment from its arm.
func (z *simplifier) orient(s *ir.Stmt) *ir.Stmt {
	switch {
	case s.Else().IsSkip() || s.Else().Kind == ir.KindIf || z.comments.onArm(s):
		return s
	case s.Then().IsSkip():
		z.note(s, "U2", "negated a condition to drop an empty arm")
	case s.Cond.Op == ir.OpNot:
		z.note(s, "U2", "swapped the arms of an if to drop a negation")
	default:
		return s
	}
	return rebuild(s, ir.Negate(s.Cond), s.Else(), s.Then())
}
