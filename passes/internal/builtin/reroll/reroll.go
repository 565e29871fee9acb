// Package reroll folds unrolled and peeled rounds back into their loop.
package reroll

import (
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
	"github.com/whilec/whilec/passes/internal/sequence"
)

// Run gives a loop back the rounds that were written out before it or inside
// it. W1, e^(b) = e·e^(b) +[b] 1, folds those before it; those inside it go by
// W3, since both loops solve the same equation.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	r := reroller{rewrite.NewMatcher(u)}
	return r.Run(func(old, now *ir.Stmt) *ir.Stmt {
		switch {
		case now.Kind == ir.KindSeq:
			return r.sequence(old, now)
		case now.Kind == ir.KindIf:
			return r.guard(old, now)
		case now.IsLoop():
			return r.loop(old, now)
		}
		return now
	})
}

// maxTries bounds the places at which one round is looked for. A round before a
// loop is found if it has at most so many statements, or as many as the body.
const maxTries = 8

type reroller struct{ *rewrite.Matcher }

// A stretch is a sequence being rerolled. Each statement starts where its
// origin does in the input.
type stretch struct{ stmts, origins []*ir.Stmt }

// sequence lets each loop of a sequence take in the rounds before it.
func (r reroller) sequence(old, now *ir.Stmt) *ir.Stmt {
	if !slices.ContainsFunc(now.Parts, func(s *ir.Stmt) bool { return s.Kind == ir.KindWhile || s.Kind == ir.KindSeq }) {
		return now
	}
	// No rule makes a sequence of another statement, so the two lists match.
	stmts, origins := now.List(), old.List()
	done := stretch{stmts[:0], origins[:0]}
	for i, s := range stmts {
		for s.Kind == ir.KindWhile {
			start := len(done.stmts) - r.peeled(done, s)
			if start == len(done.stmts) {
				break
			}
			r.Note(done.stmts[start], "W1", "folded a round written out before a loop into the loop")
			done = stretch{done.stmts[:start], done.origins[:start]}
		}
		done = stretch{append(done.stmts, s), append(done.origins, origins[i])}
	}
	if len(done.stmts) == len(stmts) {
		return now
	}
	return r.Build(now, nil, done.stmts...)
}

// peeled returns how many of the last statements of before are rounds of the
// loop that follows them. It tries the shortest runs, and one as long as the body.
func (r reroller) peeled(before stretch, loop *ir.Stmt) int {
	whole := len(loop.Body().List())
	for n := 1; n <= len(before.stmts); {
		start := len(before.stmts) - n
		round := ir.Seq(before.stmts[start:]...)
		o, c, ok := rewrite.Fingerprints(loop, round)
		switch {
		case c.Labelled || ok && !c.May.Within(o.May):
			return 0
		case ok && c.May != rewrite.ActionSet{} && r.Same(rewrite.At(before.origins[start]), ir.Seq(round, loop), loop):
			if !r.Unit.Comments().MayFold(round, loop.Body()) {
				return 0
			}
			return n
		case n < maxTries:
			n++
		case n < whole:
			n = whole
		default:
			return 0
		}
	}
	return 0
}

// guard removes an if around a loop that tests no more than the loop does.
func (r reroller) guard(old, now *ir.Stmt) *ir.Stmt {
	for i, arm := range now.Parts {
		loop := rewrite.Sole(arm)
		if !loop.IsLoop() || sequence.FirstOf(now.Parts[1-i]) != nil || !related(now.Cond, loop.Cond) ||
			!r.Excludes(rewrite.At(old, rewrite.GuardOf(now, 1-i)), loop.Cond) ||
			loop.Kind == ir.KindDoWhile && !r.Excludes(rewrite.At(old, rewrite.GuardOf(now, i)), ir.Not(loop.Cond)) {
			continue
		}
		r.Note(old, "W1", "removed an if around a loop that makes the same test")
		r.Unit.MoveTest(now, loop)
		return r.Own(ir.While(loop.Cond, loop.Body()).At(loop.Pos))
	}
	return now
}

// loop cuts the body of a loop where it tests the guard again and repeats itself.
func (r reroller) loop(old, now *ir.Stmt) *ir.Stmt {
	if inner := rewrite.Sole(now.Body()); inner.Kind == ir.KindWhile && r.nestsItself(now, inner) {
		r.Note(old, "W3", "removed a loop around a loop with the same condition")
		r.Unit.MoveTest(now, inner)
		return inner
	}
	body := now.Body().List()
	n := len(body)
	if n > 0 && r.breaksAtGuard(now, body[n-1]) {
		r.Note(body[n-1], "W3", "removed a break where the loop ends anyway")
		n--
	}
	for cut, tries := 1, 0; cut < n && tries < maxTries; cut++ {
		if body[cut].Cond == nil || !related(now.Cond, body[cut].Cond) {
			continue
		}
		tries++
		round := ir.Seq(body[:cut]...)
		rest := ir.Seq(body[cut:n]...)
		if rewrite.MayRepeat(round, rest) && r.Unit.Comments().MayFold(rest, round) && r.Same(rewrite.At(old), now, rewrite.Rebuild(now, now.Cond, round)) {
			r.Note(body[cut], "W3", "removed the further rounds written out in the body of a loop")
			n = cut
		}
	}
	if n == len(body) {
		return now
	}
	return r.Build(now, now.Cond, r.Seq(body[:n]...))
}

// nestsItself reports whether inner, the whole body of outer, runs just when
// outer does, and has no break that would end it alone.
func (r reroller) nestsItself(outer, inner *ir.Stmt) bool {
	return outer.Kind == ir.KindWhile && related(outer.Cond, inner.Cond) && !breaks(inner.Body()) &&
		r.Excludes(rewrite.At(nil, outer.Cond), ir.Not(inner.Cond)) && r.Excludes(rewrite.At(nil, inner.Cond), ir.Not(outer.Cond))
}

// breaks reports whether s holds a break of a loop around it.
func breaks(s *ir.Stmt) bool {
	return s.Kind == ir.KindBreak || !s.IsLoop() && slices.ContainsFunc(s.Parts, breaks)
}

// breaksAtGuard reports whether last only leaves the loop where its guard fails.
func (r reroller) breaksAtGuard(loop, last *ir.Stmt) bool {
	return last.Kind == ir.KindIf && rewrite.Sole(last.Then()).Kind == ir.KindBreak && sequence.FirstOf(last.Else()) == nil &&
		related(loop.Cond, last.Cond) && r.Excludes(rewrite.At(nil, last.Cond), loop.Cond)
}

// related reports whether two tests are about something in common. Long ones
// count only if they are the same.
func related(t, u *ir.Test) bool {
	if limit := 2 * rewrite.MaxMerged; rewrite.TestSize(t, limit) > limit || rewrite.TestSize(u, limit) > limit {
		return t.Equal(u)
	}
	var left, right [rewrite.MaxNeighbours]string
	subjects := rewrite.AppendSubjects(left[:0], t)
	return slices.ContainsFunc(rewrite.AppendSubjects(right[:0], u), func(s string) bool { return slices.Contains(subjects, s) })
}
