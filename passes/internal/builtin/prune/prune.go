// Package prune removes code that cannot run or, under trace, cannot finish.
package prune

import (
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run removes what cannot run and, under trace, turns each doomed action into
// fail. That is the paper's normalization, done on the program: a transition
// enters a dead state exactly when its action is doomed, whatever led to it.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	r, err := rewrite.NewRewriter(u)
	if err != nil {
		return nil, err
	}
	r.FindTargets(r.Reachable)
	return r.Finish(pruner{r}.sequence(u.Program.Body)), nil
}

type pruner struct{ *rewrite.Rewriter }

func (p pruner) sequence(s *ir.Stmt) rewrite.Block { return p.Visit(p, s) }

// tidies reports whether to clean up around a fail. Under process the pass only
// removes code, so it cleans up only after itself.
func (p pruner) tidies(changed bool) bool { return p.Trace || changed }

func (p pruner) Join(before, next rewrite.Block, changed bool) rewrite.Block {
	if p.tidies(changed) {
		return p.TidyJoin(before, next)
	}
	return before.Then(next)
}

// Drops takes s if no part of it can run.
func (p pruner) Drops(s *ir.Stmt, before rewrite.Block, alreadyNoted bool) bool {
	dead := !p.Entered.Has(s) && (before.Stops() || !p.Reachable(s) || s.Kind == ir.KindGoto && !p.Targets[s.Label])
	if dead {
		p.noteDead(s, alreadyNoted)
	}
	return dead
}

func (p pruner) noteDead(s *ir.Stmt, alreadyNoted bool) {
	if !p.Trace || !p.Reachable(s) {
		if !alreadyNoted {
			p.Note(s, "S2", "removed code that cannot be reached")
		}
		return
	}
	// It could run, until a doomed action before it became fail.
	mark := p.Noted()
	for t := range s.All() {
		if t.Kind == ir.KindAction && p.Reachable(t) {
			p.NoteErased(t)
		}
	}
	if p.Noted() == mark && !alreadyNoted {
		p.Note(s, "S2", "removed code after a failure")
	}
}

func (p pruner) VisitLeaf(s *ir.Stmt) rewrite.Block {
	switch {
	case s.Kind == ir.KindAction && p.Trace && p.Facts.Doomed(s):
		p.NoteErased(s)
		return rewrite.Failure(s.Pos)
	case s.Kind == ir.KindAssert && !s.IsFail() && !p.Facts.AtGuard(s).Allows(s.Cond):
		p.Note(s, "U4", "replaced an assertion that never holds here by fail")
		return rewrite.Failure(s.Pos)
	}
	return rewrite.Leaf(s)
}

func (p pruner) VisitIf(s *ir.Stmt) rewrite.Block {
	if arm := p.onlyArm(s); arm != nil {
		return p.sequence(arm)
	}
	mark := p.Noted()
	then, otherwise := p.sequence(s.Then()), p.sequence(s.Else())
	if p.tidies(p.Noted() > mark) {
		return p.TidyBranch(s, s.Cond, then, otherwise)
	}
	return rewrite.Branch(s, s.Cond, then, otherwise)
}

// onlyArm returns the one arm of the if s that can run, or nil if both can.
func (p pruner) onlyArm(s *ir.Stmt) *ir.Stmt {
	known := p.Facts.AtGuard(s)
	switch {
	case !p.Entered.Has(s.Then()) && !known.Allows(s.Cond):
		p.Note(s, "U4", "removed a branch whose condition is never true here")
		return s.Else()
	case !p.Entered.Has(s.Else()) && known.Implies(s.Cond):
		p.Note(s, "U4", "kept only the first arm of an if whose condition is always true here")
		return s.Then()
	}
	return nil
}

func (p pruner) VisitLoop(s *ir.Stmt) rewrite.Block {
	repeats := p.Facts.AtGuard(s).Allows(s.Cond)
	if !repeats && s.Kind == ir.KindWhile && !p.Entered.Has(s) {
		p.Note(s, "W1", "removed a loop whose condition is never true here")
		return rewrite.Block{}
	}
	mark := p.Noted()
	body := p.sequence(s.Body())
	switch {
	case !repeats && s.Kind == ir.KindDoWhile && body.Loose == 0:
		p.Note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	case p.tidies(p.Noted() > mark):
		return p.TidyLoop(s, s.Cond, body)
	}
	return rewrite.Loop(s, s.Cond, body)
}
