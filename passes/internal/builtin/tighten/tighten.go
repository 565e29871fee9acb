// Package tighten turns the rounds of a loop that do nothing into assertions.
package tighten

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run applies W2, (e +[c] 1)^(b) = (c · e)^(b). A round of a loop that
// performs no action leaves the atom as it was, so it repeats for ever, which
// is to reject. A path on which that is certain may as well fail at once.
//
// It is certain at a place that is fresh, meaning that every way there comes
// from the loop's guard with no action, if the way on to the guard has none
// either.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	if !hasLoop(u.Program.Body) {
		return u.Program, nil
	}
	r, err := rewrite.NewRewriter(u)
	if err != nil {
		return nil, err
	}
	r.FindTargets(rewrite.EveryGoto)
	t := &tightener{Rewriter: r}
	t.busy = rewrite.Containing(u.Program.Body, func(s *ir.Stmt) bool {
		return r.IsTarget(s) || (s.Kind == ir.KindAction || s.IsJump()) && r.Reachable(s)
	})
	body, _ := t.sequence(u.Program.Body, false, nil)
	return r.Finish(body), nil
}

func hasLoop(root *ir.Stmt) bool {
	for s := range root.All() {
		if s.IsLoop() {
			return true
		}
	}
	return false
}

// lookahead bounds the statements and test nodes read to prove that the rest of
// a round does nothing after one arm.
const lookahead = 64

type tightener struct {
	*rewrite.Rewriter
	// busy holds the statements that can act, jump or be jumped into. The others
	// are quiet: they pass the atom on unchanged, or reject it.
	busy rewrite.Containers
	fuel int // what is left of the lookahead
}

// A remainder lists the busy statements between a place and its loop's guard.
type remainder struct {
	busy  []*ir.Stmt // not empty
	outer *remainder
}

// sequence rewrites s, and reports whether its end is fresh, given whether its
// start is. The rest matters only if it is.
func (t *tightener) sequence(s *ir.Stmt, fresh bool, rest *remainder) (rewrite.Block, bool) {
	var out rewrite.Block
	parts := s.List()
	var ahead []*ir.Stmt
	if fresh {
		ahead = t.busyOnes(parts)
	}
	for _, part := range parts {
		busy := t.busy.Has(part)
		here, after := fresh && busy, rest
		if here {
			if ahead = ahead[1:]; len(ahead) > 0 {
				after = &remainder{ahead, rest}
			}
		}
		var next rewrite.Block
		stillFresh := false
		switch {
		case part.Kind == ir.KindIf:
			next, stillFresh = t.branch(part, here, after)
		case part.IsLoop():
			next = t.loop(part)
		case part.Kind == ir.KindContinue && here:
			t.Note(part, "W2", "replaced a continue that no action precedes by fail: the loop would spin")
			next = rewrite.Failure(part.Pos)
		default:
			next = rewrite.Leaf(part)
		}
		out, fresh = out.Then(next), fresh && (!busy || stillFresh)
	}
	return out, fresh || out.Stops()
}

func (t *tightener) busyOnes(parts []*ir.Stmt) []*ir.Stmt {
	return slices.DeleteFunc(slices.Clone(parts), func(s *ir.Stmt) bool { return !t.busy.Has(s) })
}

func (t *tightener) branch(s *ir.Stmt, fresh bool, rest *remainder) (rewrite.Block, bool) {
	mark := t.Noted()
	var arms [2]rewrite.Block
	stillFresh := fresh
	for i, arm := range s.Parts {
		if fresh && t.spins(s, arm, rest) {
			t.Note(s, "W2", "replaced an idle arm by an assertion: the loop would spin there")
			arms[i] = rewrite.Failure(s.Pos)
			continue
		}
		var end bool
		arms[i], end = t.sequence(arm, fresh, rest)
		stillFresh = stillFresh && end
	}
	if t.Noted() > mark && (arms[0].IsFail() || arms[1].IsFail()) {
		return rewrite.Guarded(s, s.Cond, arms[0], arms[1]), stillFresh
	}
	return rewrite.Branch(s, s.Cond, arms[0], arms[1]), stillFresh
}

func (t *tightener) loop(s *ir.Stmt) rewrite.Block {
	const message = "replaced a loop that never acts by an assertion: it would spin"
	quiet := !t.busy.Has(s)
	if quiet && s.Kind == ir.KindWhile {
		t.Note(s, "W2", message)
		return rewrite.Assertion(s.Pos, ir.Negate(s.Cond))
	}
	// The first round of a do loop is like the others only if the guard held.
	fresh := !quiet && (s.Kind == ir.KindWhile || t.Facts.Before(s).Implies(s.Cond))
	mark := t.Noted()
	body, _ := t.sequence(s.Body(), fresh, nil)
	switch {
	case quiet && body.Loose == 0:
		t.Note(s, "W2", message)
		return body.Then(rewrite.Assertion(s.Pos, ir.Negate(s.Cond)))
	case t.Noted() > mark:
		return t.TidyLoop(s, s.Cond, body)
	}
	return rewrite.Loop(s, s.Cond, body)
}

// spins reports whether this arm of the if s can be taken, and is then followed
// by no action or jump up to the loop's guard.
func (t *tightener) spins(s, arm *ir.Stmt, rest *remainder) bool {
	if t.busy.Has(arm) || arm.IsFail() {
		return false
	}
	cond := s.Cond
	if arm != s.Then() {
		cond = ir.Not(cond)
	}
	known := t.Facts.AtGuard(s)
	if !known.Allows(cond) {
		return false
	}
	known = known.Assume(cond)
	for t.fuel = lookahead; rest != nil; rest = rest.outer {
		if !t.allIdle(known, rest.busy) {
			return false
		}
	}
	return true
}

func (t *tightener) allIdle(known gkat.Knowledge, list []*ir.Stmt) bool {
	return !slices.ContainsFunc(list, func(s *ir.Stmt) bool { return !t.idle(known, s) })
}

// idle reports whether s, entered on an atom of which this is known, is proved
// neither to act nor to leave the loop.
func (t *tightener) idle(known gkat.Knowledge, s *ir.Stmt) bool {
	t.fuel--
	if !t.busy.Has(s) {
		return t.fuel >= 0
	}
	if s.Cond != nil {
		t.fuel -= rewrite.TestSize(s.Cond, t.fuel)
	}
	if t.fuel < 0 {
		return false
	}
	switch s.Kind {
	case ir.KindSeq:
		return t.allIdle(known, s.Parts)
	case ir.KindIf:
		return (!known.Allows(s.Cond) || t.idle(known.Assume(s.Cond), s.Then())) &&
			(known.Implies(s.Cond) || t.idle(known.Assume(ir.Not(s.Cond)), s.Else()))
	case ir.KindWhile:
		return !known.Allows(s.Cond)
	default:
		return s.Kind == ir.KindLabel || s.Kind == ir.KindContinue
	}
}
