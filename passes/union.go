package passes

import "github.com/whilec/whilec/ir"

// branch simplifies an if by the union axioms, U1 to U4.
func (z *simplifier) branch(s *ir.Stmt) block {
	// Arms are compared first as written, since knowledge may set them apart.
	if s.Then().Equal(s.Else()) {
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
	if built.Then().Equal(built.Else()) {
		z.noteEqualArms(s, then.isSkip())
		then.pinned = max(then.pinned, otherwise.pinned)
		return then
	}
	if merged := mergeNested(built); merged != nil {
		z.note(s, "U3", "merged two ifs that share an arm")
		// The two conditions may overlap, and left to the next round that would cost a proof.
		built = rebuild(merged, simplifyTest(merged.Cond, z.facts.Nothing()), merged.Parts...)
	}
	out.first.stmt = z.orient(built)
	return out
}

// mergeNested returns one if for s and an if that is one of its arms, provided
// that the other arm of s is also an arm of the inner if. It is U3, then U1.
func mergeNested(s *ir.Stmt) *ir.Stmt {
	mergeable := func(inner *ir.Stmt) bool {
		return inner.Kind == ir.KindIf && length(s.Cond)+length(inner.Cond) <= maxMerged
	}
	if inner, shared := s.Then(), s.Else(); mergeable(inner) {
		switch {
		case inner.Else().Equal(shared):
			return rebuild(s, connect(ir.OpAnd, s.Cond, inner.Cond), inner.Then(), shared)
		case inner.Then().Equal(shared):
			return rebuild(s, connect(ir.OpAnd, s.Cond, ir.Negate(inner.Cond)), inner.Else(), shared)
		}
	}
	if shared, inner := s.Then(), s.Else(); mergeable(inner) {
		switch {
		case inner.Then().Equal(shared):
			return rebuild(s, connect(ir.OpOr, s.Cond, inner.Cond), shared, inner.Else())
		case inner.Else().Equal(shared):
			return rebuild(s, connect(ir.OpAnd, ir.Negate(s.Cond), inner.Cond), inner.Then(), shared)
		}
	}
	return nil
}

// orient swaps the arms of s (U2) where that drops an empty first arm or a
// negation. It breaks up no else-if chain, and parts no comment from its arm.
func (z *simplifier) orient(s *ir.Stmt) *ir.Stmt {
	switch {
	case s.Else().IsSkip() || s.Else().Kind == ir.KindIf || z.commented[s.Pos]:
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

func commentedArms(p *ir.Program) map[ir.Pos]bool {
	anchors := map[ir.Pos]bool{}
	for _, c := range p.Comments {
		if c.Text != "" && (c.Placement == ir.Beside || c.Placement == ir.EndOfBody || c.Placement == ir.EndOfElse) {
			anchors[c.Anchor] = true
		}
	}
	return anchors
}
