package passes

import "github.com/whilec/whilec/ir"

// prune removes what cannot run and, under trace, turns each doomed action into
// fail. That is the paper's normalization, done on the program: a transition
// enters a dead state exactly when its action is doomed, whatever led to it.
func prune(u *Unit) (*ir.Program, error) {
	r, err := newRewriter(u)
	if err != nil {
		return nil, err
	}
	r.findTargets(r.reachable)
	return r.finish(pruner{r}.sequence(u.Program.Body)), nil
}

type pruner struct{ *rewriter }

func (p pruner) sequence(s *ir.Stmt) block {
	var out block
	dropping := false // a stretch of dead statements is one rewrite
	for _, part := range s.List() {
		if p.dead(part, out.stops()) {
			p.drop(part, dropping)
			dropping = true
			continue
		}
		dropping = false
		mark := p.noted()
		var next block
		switch part.Kind {
		case ir.KindIf:
			next = p.branch(part)
		case ir.KindWhile, ir.KindDoWhile:
			next = p.loop(part)
		default:
			next = p.leaf(part)
		}
		if p.tidies(mark) {
			out = p.tidyJoin(out, next)
		} else {
			out = out.then(next)
		}
	}
	return out
}

// tidies reports whether to clean up around a fail. Under process the pass only
// removes code, so it cleans up only after itself.
func (p pruner) tidies(mark int) bool { return p.trace || p.noted() > mark }

// dead reports whether no part of s can run, given whether the rewritten
// statement before it stops.
func (p pruner) dead(s *ir.Stmt, stopped bool) bool {
	return !p.entered[s] && (stopped || !p.reachable(s) || s.Kind == ir.KindGoto && !p.targets[s.Label])
}

func (p pruner) drop(s *ir.Stmt, alreadyNoted bool) {
	if !p.trace || !p.reachable(s) {
		if !alreadyNoted {
			p.note(s, "S2", "removed code that cannot be reached")
		}
		return
	}
	// It could run, until a doomed action before it became fail.
	mark := p.noted()
	for t := range s.All() {
		if t.Kind == ir.KindAction && p.reachable(t) {
			p.noteErased(t)
		}
	}
	if p.noted() == mark && !alreadyNoted {
		p.note(s, "S2", "removed code after a failure")
	}
}

func (p pruner) leaf(s *ir.Stmt) block {
	switch {
	case s.Kind == ir.KindAction && p.trace && p.facts.Doomed(s):
		p.noteErased(s)
		return failure(s.Pos)
	case s.Kind == ir.KindAssert && !s.IsFail() && !p.facts.AtGuard(s).Allows(s.Cond):
		p.note(s, "U4", "replaced an assertion that never holds here by fail")
		return failure(s.Pos)
	}
	return leaf(s)
}

func (p pruner) branch(s *ir.Stmt) block {
	if arm := p.onlyArm(s); arm != nil {
		return p.sequence(arm)
	}
	mark := p.noted()
	then, otherwise := p.sequence(s.Then()), p.sequence(s.Else())
	if p.tidies(mark) {
		return p.tidyBranch(s, s.Cond, then, otherwise)
	}
	return branch(s, s.Cond, then, otherwise)
}

// onlyArm returns the one arm of the if s that can run, or nil if both can.
func (p pruner) onlyArm(s *ir.Stmt) *ir.Stmt {
	known := p.facts.AtGuard(s)
	switch {
	case !p.entered[s.Then()] && !known.Allows(s.Cond):
		p.note(s, "U4", "removed a branch whose condition is never true here")
		return s.Else()
	case !p.entered[s.Else()] && known.Implies(s.Cond):
		p.note(s, "U4", "kept only the first arm of an if whose condition is always true here")
		return s.Then()
	}
	return nil
}

func (p pruner) loop(s *ir.Stmt) block {
	repeats := p.facts.AtGuard(s).Allows(s.Cond)
	if !repeats && s.Kind == ir.KindWhile && !p.entered[s] {
		p.note(s, "W1", "removed a loop whose condition is never true here")
		return block{}
	}
	mark := p.noted()
	body := p.sequence(s.Body())
	switch {
	case !repeats && s.Kind == ir.KindDoWhile && body.loose == 0:
		p.note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	case p.tidies(mark):
		return p.tidyLoop(s, s.Cond, body)
	}
	return loop(s, s.Cond, body)
}
