package simplify

import (
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// VisitIf simplifies an if by the union axioms, U1 to U4.
func (z *simplifier) VisitIf(s *ir.Stmt) rewrite.Block {
	// Arms are compared first as written, since knowledge may set them apart.
	if z.hasEqualArms(s) {
		z.noteEqualArms(s, s.Then().IsSkip())
		was := z.blind
		z.blind = was || z.Reachable(s)
		arm := z.sequence(s.Then())
		z.blind = was
		return arm
	}
	cond, rule := z.condition(s)
	switch {
	case cond.Op == ir.OpTrue && !z.Entered.Has(s.Else()):
		z.Note(s, "U4", "kept only the first arm of an if whose condition is always true here")
		return z.sequence(s.Then())
	case cond.Op == ir.OpFalse && !z.Entered.Has(s.Then()):
		z.Note(s, "U4", "removed a branch whose condition is never true here")
		return z.sequence(s.Else())
	}
	z.noteCondition(s, cond, rule)
	return z.union(s, cond, z.sequence(s.Then()), z.sequence(s.Else()))
}

func (z *simplifier) hasEqualArms(s *ir.Stmt) bool {
	return z.comments.Copies(s.Then(), s.Else()) && !z.comments.OnArm(s)
}

func (z *simplifier) noteEqualArms(s *ir.Stmt, empty bool) {
	if empty {
		z.Note(s, "U1", "removed an if that does nothing")
	} else {
		z.Note(s, "U1", "replaced an if whose arms are the same by one of them")
	}
}

// union builds the if s from its simplified parts.
func (z *simplifier) union(s *ir.Stmt, cond *ir.Test, then, otherwise rewrite.Block) rewrite.Block {
	if then.IsFail() || otherwise.IsFail() {
		return z.TidyBranch(s, cond, then, otherwise)
	}
	then, otherwise = z.mergeAssertions(then), z.mergeAssertions(otherwise)
	out := rewrite.Branch(s, cond, then, otherwise)
	built := out.First.Stmt
	if z.hasEqualArms(built) {
		z.noteEqualArms(s, then.IsSkip())
		then.Pinned = max(then.Pinned, otherwise.Pinned)
		return then
	}
	if merged := z.mergeNested(built); merged != nil {
		z.Note(s, "U3", "merged two ifs that share an arm")
		// The two conditions may overlap, and left to the next round that would cost a proof.
		built = rewrite.Rebuild(merged, rewrite.SimplifyTest(merged.Cond, z.Facts.Nothing()), merged.Parts...)
	}
	out.First.Stmt = z.orient(built)
	return out
}

// mergeNested returns one if for s and an if that is one of its arms, provided
// that the other arm of s is also an arm of the inner if. It is U3, then U1.
func (z *simplifier) mergeNested(s *ir.Stmt) *ir.Stmt {
	for i, inner := range s.Parts {
		if inner.Kind != ir.KindIf || !z.comments.MayJoin(s, inner) {
			continue
		}
		for _, j := range [2]int{1 - i, i} { // first the way that needs no negation
			if !z.comments.Copies(inner.Parts[j], s.Parts[1-i]) {
				continue
			}
			if cond := rewrite.NestedTest(s, i, inner, j); cond != nil {
				return rewrite.Rebuild(s, cond, rewrite.NestedArms(i, inner, j, s.Parts[1-i])...)
			}
		}
	}
	return nil
}

// orient swaps the arms of s (U2) where that drops an empty first arm or a
// negation. It breaks up no else-if chain, and parts no comment from its arm.
func (z *simplifier) orient(s *ir.Stmt) *ir.Stmt {
	switch {
	case s.Else().IsSkip() || s.Else().Kind == ir.KindIf || z.comments.OnArm(s):
		return s
	case s.Then().IsSkip():
		z.Note(s, "U2", "negated a condition to drop an empty arm")
	case s.Cond.Op == ir.OpNot:
		z.Note(s, "U2", "swapped the arms of an if to drop a negation")
	default:
		return s
	}
	return rewrite.Rebuild(s, ir.Negate(s.Cond), s.Else(), s.Then())
}
