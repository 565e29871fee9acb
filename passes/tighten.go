package passes

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// tighten applies W2, (e +[c] 1)^(b) = (c · e)^(b). A round of a loop that
// performs no action leaves the atom as it was, so it repeats for ever, which
// is to reject. A path on which that is certain may as well fail at once.
//
// It is certain at a place that is fresh, meaning that every way there comes
// from the loop's guard with no action, if the way on to the guard has none
// either.
func tighten(u *Unit) (*ir.Program, error) {
	if !hasLoop(u.Program.Body) {
		return u.Program, nil
	}
	r, err := newRewriter(u)
	if err != nil {
		return nil, err
	}
	r.findTargets(everyGoto)
	t := &tightener{rewriter: r}
	t.busy = containing(u.Program.Body, func(s *ir.Stmt) bool {
		return r.isTarget(s) || (s.Kind == ir.KindAction || s.IsJump()) && r.reachable(s)
	})
	body, _ := t.sequence(u.Program.Body, false, nil)
	return r.finish(body), nil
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
	*rewriter
	// busy holds the statements that can act, jump or be jumped into. The others
	// are quiet: they pass the atom on unchanged, or reject it.
	busy stmtSet
	fuel int // what is left of the lookahead
}

// A remainder lists the busy statements between a place and its loop's guard.
type remainder struct {
	busy  []*ir.Stmt // not empty
	outer *remainder
}

// sequence rewrites s, and reports whether its end is fresh, given whether its
// start is. The rest matters only if it is.
func (t *tightener) sequence(s *ir.Stmt, fresh bool, rest *remainder) (block, bool) {
	var out block
	parts := s.List()
	var ahead []*ir.Stmt
	if fresh {
		ahead = t.busyOnes(parts)
	}
	for _, part := range parts {
		busy := t.busy[part]
		here, after := fresh && busy, rest
		if here {
			if ahead = ahead[1:]; len(ahead) > 0 {
				after = &remainder{ahead, rest}
			}
		}
		var next block
		stillFresh := false
		switch {
		case part.Kind == ir.KindIf:
			next, stillFresh = t.branch(part, here, after)
		case part.IsLoop():
			next = t.loop(part)
		case part.Kind == ir.KindContinue && here:
			t.note(part, "W2", "replaced a continue that no action precedes by fail: the loop would spin")
			next = failure(part.Pos)
		default:
			next = leaf(part)
		}
		out, fresh = out.then(next), fresh && (!busy || stillFresh)
	}
	return out, fresh || out.stops()
}

func (t *tightener) busyOnes(parts []*ir.Stmt) []*ir.Stmt {
	return slices.DeleteFunc(slices.Clone(parts), func(s *ir.Stmt) bool { return !t.busy[s] })
}

func (t *tightener) branch(s *ir.Stmt, fresh bool, rest *remainder) (block, bool) {
	mark := t.noted()
	var arms [2]block
	stillFresh := fresh
	for i, arm := range s.Parts {
		if fresh && t.spins(s, arm, rest) {
			t.note(s, "W2", "replaced an idle arm by an assertion: the loop would spin there")
			arms[i] = failure(s.Pos)
			continue
		}
		var end bool
		arms[i], end = t.sequence(arm, fresh, rest)
		stillFresh = stillFresh && end
	}
	if t.noted() > mark && (arms[0].isFail() || arms[1].isFail()) {
		return guarded(s, s.Cond, arms[0], arms[1]), stillFresh
	}
	return branch(s, s.Cond, arms[0], arms[1]), stillFresh
}

func (t *tightener) loop(s *ir.Stmt) block {
	const message = "replaced a loop that never acts by an assertion: it would spin"
	quiet := !t.busy[s]
	if quiet && s.Kind == ir.KindWhile {
		t.note(s, "W2", message)
		return assertion(s.Pos, ir.Negate(s.Cond))
	}
	// The first round of a do loop is like the others only if the guard held.
	fresh := !quiet && (s.Kind == ir.KindWhile || t.facts.Before(s).Implies(s.Cond))
	mark := t.noted()
	body, _ := t.sequence(s.Body(), fresh, nil)
	switch {
	case quiet && body.loose == 0:
		t.note(s, "W2", message)
		return body.then(assertion(s.Pos, ir.Negate(s.Cond)))
	case t.noted() > mark:
		return t.tidyLoop(s, s.Cond, body)
	}
	return loop(s, s.Cond, body)
}

// spins reports whether this arm of the if s can be taken, and is then followed
// by no action or jump up to the loop's guard.
func (t *tightener) spins(s, arm *ir.Stmt, rest *remainder) bool {
	if t.busy[arm] || arm.IsFail() {
		return false
	}
	cond := s.Cond
	if arm != s.Then() {
		cond = ir.Not(cond)
	}
	known := t.facts.AtGuard(s)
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
	if !t.busy[s] {
		return t.fuel >= 0
	}
	if s.Cond != nil {
		t.fuel -= testSize(s.Cond, t.fuel)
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
