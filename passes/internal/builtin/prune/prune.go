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

func (p pruner) sequence(s *ir.Stmt) rewrite.Block {
	var out rewrite.Block
	dropping := false // a stretch of dead statements is one rewrite
	for _, part := range s.List() {
		if p.dead(part, out.Stops()) {
			p.drop(part, dropping)
			dropping = true
			continue
		}
		dropping = false
		mark := p.Noted()
		var next rewrite.Block
		switch part.Kind {
		case ir.KindIf:
			next = p.branch(part)
		case ir.KindWhile, ir.KindDoWhile:
			next = p.loop(part)
		default:
			next = p.leaf(part)
		}
		if p.tidies(mark) {
			out = p.TidyJoin(out, next)
		} else {
			out = out.Then(next)
		}
	}
	return out
}

// tidies reports whether to clean up around a fail. Under process the pass only
// removes code, so it cleans up only after itself.
func (p pruner) tidies(mark int) bool { return p.Trace || p.Noted() > mark }

// dead reports whether no part of s can run, given whether the rewritten
// statement before it stops.
func (p pruner) dead(s *ir.Stmt, stopped bool) bool {
	return !p.Entered[s] && (stopped || !p.Reachable(s) || s.Kind == ir.KindGoto && !p.Targets[s.Label])
}

func (p pruner) drop(s *ir.Stmt, alreadyNoted bool) {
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

func (p pruner) leaf(s *ir.Stmt) rewrite.Block {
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

func (p pruner) branch(s *ir.Stmt) rewrite.Block {
	if arm := p.onlyArm(s); arm != nil {
		return p.sequence(arm)
	}
	mark := p.Noted()
	then, otherwise := p.sequence(s.Then()), p.sequence(s.Else())
	if p.tidies(mark) {
		return p.TidyBranch(s, s.Cond, then, otherwise)
	}
	return rewrite.Branch(s, s.Cond, then, otherwise)
}

// onlyArm returns the one arm of the if s that can run, or nil if both can.
func (p pruner) onlyArm(s *ir.Stmt) *ir.Stmt {
	known := p.Facts.AtGuard(s)
	switch {
	case !p.Entered[s.Then()] && !known.Allows(s.Cond):
		p.Note(s, "U4", "removed a branch whose condition is never true here")
		return s.Else()
	case !p.Entered[s.Else()] && known.Implies(s.Cond):
		p.Note(s, "U4", "kept only the first arm of an if whose condition is always true here")
		return s.Then()
	}
	return nil
}

func (p pruner) loop(s *ir.Stmt) rewrite.Block {
	repeats := p.Facts.AtGuard(s).Allows(s.Cond)
	if !repeats && s.Kind == ir.KindWhile && !p.Entered[s] {
		p.Note(s, "W1", "removed a loop whose condition is never true here")
		return rewrite.Block{}
	}
	mark := p.Noted()
	body := p.sequence(s.Body())
	switch {
	case !repeats && s.Kind == ir.KindDoWhile && body.Loose == 0:
		p.Note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	case p.tidies(mark):
		return p.TidyLoop(s, s.Cond, body)
	}
	return rewrite.Loop(s, s.Cond, body)
}
