// Package simplify applies the union and sequence axioms, and simplifies conditions.
package simplify

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/comment"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run applies U1 to U4 and the S axioms in the direction that shrinks the
// program, from the leaves up, and simplifies each condition under what is
// known where it is evaluated.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	r, err := rewrite.NewRewriter(u)
	if err != nil {
		return nil, err
	}
	r.FindTargets(rewrite.EveryGoto)
	z := &simplifier{Rewriter: r, comments: u.Comments(), neverRun: rewrite.StmtSet{}}
	return r.Finish(z.mergeAssertions(z.sequence(u.Program.Body))), nil
}

type simplifier struct {
	*rewrite.Rewriter
	comments comment.Index
	neverRun rewrite.StmtSet // actions whose loss needs no warning
	// blind is set in an arm that U1 keeps for both: what is known there held for
	// that arm alone.
	blind bool
}

func (z *simplifier) sequence(s *ir.Stmt) rewrite.Block {
	z.noteLayout(s)
	return z.Visit(z, s)
}

// Drops takes what follows a failure (S2).
func (z *simplifier) Drops(s *ir.Stmt, before rewrite.Block, alreadyNoted bool) bool {
	dead := before.EndsWith(ir.KindAssert) && before.Stops() && !z.Entered.Has(s)
	if dead && !alreadyNoted {
		z.Note(s, "S2", "removed code after a failure")
	}
	return dead
}

// noteLayout notes the skips and inner sequences of s, which no block keeps.
// Those that only serve to carry a label do not count.
func (z *simplifier) noteLayout(s *ir.Stmt) {
	if s.Kind != ir.KindSeq {
		return
	}
	for i, part := range s.Parts {
		switch {
		case part.Kind != ir.KindSeq:
		case !part.IsSkip():
			if len(s.Parts) > 1 && part.Parts[0].Kind != ir.KindLabel {
				z.Note(part, "S1", "opened a nested sequence")
			}
			z.noteLayout(part)
		case i < len(s.Parts)-1:
			z.Note(part, "S4", "removed a skip")
		case i > 0 && s.Parts[i-1].Kind != ir.KindLabel:
			z.Note(part, "S5", "removed a skip")
		}
	}
}

func (z *simplifier) VisitLeaf(s *ir.Stmt) rewrite.Block {
	switch {
	case s.Kind == ir.KindAction && z.Trace:
		return z.action(s)
	case s.Kind != ir.KindAssert:
		return rewrite.Leaf(s)
	}
	switch cond, rule := z.condition(s); {
	case cond.Op == ir.OpTrue:
		if rule == "" {
			rule = "S4"
		}
		z.Note(s, rule, "removed an assertion that always holds here")
		return rewrite.Block{}
	case cond != s.Cond:
		z.noteCondition(s, cond, rule)
		return rewrite.Assertion(s.Pos, cond)
	}
	return rewrite.Leaf(s)
}

// action pins s against S3 unless the analysis agrees that it may go.
func (z *simplifier) action(s *ir.Stmt) rewrite.Block {
	switch {
	case !z.Reachable(s):
		z.neverRun[s] = !z.blind
	case !z.Facts.Doomed(s):
		return rewrite.Single(s, rewrite.Traits{Pinned: 1}, false)
	}
	return rewrite.Leaf(s)
}

// Join returns b followed by c. Under trace, a fail absorbs the statements
// before it that have no other way out (S3).
func (z *simplifier) Join(b, c rewrite.Block, _ bool) rewrite.Block {
	if !z.Trace || !c.StartsWithFail() {
		return z.TidyJoin(b, c)
	}
	var absorbed []*ir.Stmt
	for !b.IsSkip() && b.Last.Traits == (rewrite.Traits{}) {
		absorbed = append(absorbed, b.Pop())
	}
	for _, s := range slices.Backward(absorbed) {
		mark := z.Noted()
		for t := range s.All() {
			if t.Kind == ir.KindAction && !z.neverRun[t] {
				z.NoteErased(t)
			}
		}
		if z.Noted() == mark {
			z.Note(s, "S3", "removed a statement just before a failure")
		}
	}
	return b.Then(c)
}

// mergeAssertions makes one of each run of assertions (S6) that have no
// comment. Like [rewrite.Block.Tree], it is for a block that has found its place.
func (z *simplifier) mergeAssertions(b rewrite.Block) rewrite.Block {
	isAssert := func(c *rewrite.Cell) bool { return c != nil && c.Stmt.Kind == ir.KindAssert && !z.comments.On(c.Stmt) }
	for c := b.First; c != nil; c = c.Next {
		if !isAssert(c) || !isAssert(c.Next) {
			continue
		}
		cond, end := c.Stmt.Cond, c.Next
		for ; isAssert(end); end = end.Next {
			joined := rewrite.JoinTests(ir.OpAnd, cond, end.Stmt.Cond)
			if joined == nil {
				break
			}
			cond = joined
		}
		if end == c.Next {
			continue
		}
		z.Note(c.Stmt, "S6", "merged adjacent assertions")
		c.Stmt, c.Next = rewrite.Rebuild(c.Stmt, cond), end
		if end == nil {
			b.Last = c
		} else {
			end.Prev = c
		}
	}
	return b
}

func (z *simplifier) VisitLoop(s *ir.Stmt) rewrite.Block {
	cond, rule := z.condition(s)
	if cond.Op == ir.OpFalse && s.Kind == ir.KindWhile && !z.Entered.Has(s) {
		z.Note(s, "W1", "removed a loop whose condition is never true here")
		return rewrite.Block{}
	}
	z.noteCondition(s, cond, rule)
	body := z.sequence(s.Body())
	if cond.Op == ir.OpFalse && s.Kind == ir.KindDoWhile && body.Loose == 0 {
		z.Note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	}
	return z.TidyLoop(s, cond, z.mergeAssertions(body))
}

// condition returns the simplified guard of s, and the rule behind the change.
func (z *simplifier) condition(s *ir.Stmt) (cond *ir.Test, rule string) {
	known := z.knownAt(s)
	switch cond = rewrite.SimplifyTest(s.Cond, known); {
	case cond == s.Cond:
		return cond, ""
	case cond.Equal(rewrite.SimplifyTest(s.Cond, z.Facts.Nothing())):
		return cond, "Boolean"
	}
	return cond, "U4"
}

// knownAt uses no knowledge in code that cannot run, where all tests would be
// both true and false.
func (z *simplifier) knownAt(s *ir.Stmt) gkat.Knowledge {
	if known := z.Facts.AtGuard(s); !z.blind && known.Possible() {
		return known
	}
	return z.Facts.Nothing()
}

func (z *simplifier) noteCondition(s *ir.Stmt, cond *ir.Test, rule string) {
	switch {
	case cond == s.Cond:
	case cond.Op == ir.OpTrue:
		z.Note(s, rule, "the condition is always true here")
	case cond.Op == ir.OpFalse:
		z.Note(s, rule, "the condition is never true here")
	case rule == "U4":
		z.Note(s, rule, "simplified a condition by what is known on the way to it")
	default:
		z.Note(s, rule, "simplified a condition")
	}
}
