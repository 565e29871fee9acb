package passes

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// simplify applies U1 to U4 and the S axioms in the direction that shrinks the
// program, from the leaves up, and simplifies each condition under what is
// known where it is evaluated.
func simplify(u *Unit) (*ir.Program, error) {
	r, err := newRewriter(u)
	if err != nil {
		return nil, err
	}
	r.findTargets(everyGoto)
	z := &simplifier{rewriter: r, comments: u.comments(), neverRun: stmtSet{}}
	return r.finish(z.mergeAssertions(z.sequence(u.Program.Body))), nil
}

type simplifier struct {
	*rewriter
	comments commentary
	neverRun stmtSet // actions whose loss needs no warning
	// blind is set in an arm that U1 keeps for both: what is known there held for
	// that arm alone.
	blind bool
}

func (z *simplifier) sequence(s *ir.Stmt) block {
	z.noteLayout(s)
	var out block
	dropping := false
	for _, part := range s.List() {
		if out.endsWith(ir.KindAssert) && out.stops() && !z.entered[part] {
			if !dropping {
				z.note(part, "S2", "removed code after a failure")
			}
			dropping = true
			continue
		}
		dropping = false
		var next block
		switch part.Kind {
		case ir.KindIf:
			next = z.branch(part)
		case ir.KindWhile, ir.KindDoWhile:
			next = z.loop(part)
		default:
			next = z.leaf(part)
		}
		out = z.join(out, next)
	}
	return out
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
				z.note(part, "S1", "opened a nested sequence")
			}
			z.noteLayout(part)
		case i < len(s.Parts)-1:
			z.note(part, "S4", "removed a skip")
		case i > 0 && s.Parts[i-1].Kind != ir.KindLabel:
			z.note(part, "S5", "removed a skip")
		}
	}
}

func (z *simplifier) leaf(s *ir.Stmt) block {
	switch {
	case s.Kind == ir.KindAction && z.trace:
		return z.action(s)
	case s.Kind != ir.KindAssert:
		return leaf(s)
	}
	switch cond, rule := z.condition(s); {
	case cond.Op == ir.OpTrue:
		if rule == "" {
			rule = "S4"
		}
		z.note(s, rule, "removed an assertion that always holds here")
		return block{}
	case cond != s.Cond:
		z.noteCondition(s, cond, rule)
		return assertion(s.Pos, cond)
	}
	return leaf(s)
}

// action pins s against S3 unless the analysis agrees that it may go.
func (z *simplifier) action(s *ir.Stmt) block {
	switch {
	case !z.reachable(s):
		z.neverRun[s] = !z.blind
	case !z.facts.Doomed(s):
		return single(s, traits{pinned: 1}, false)
	}
	return leaf(s)
}

// join returns b followed by c. Under trace, a fail absorbs the statements
// before it that have no other way out (S3).
func (z *simplifier) join(b, c block) block {
	if !z.trace || !c.startsWithFail() {
		return z.tidyJoin(b, c)
	}
	var absorbed []*ir.Stmt
	for !b.isSkip() && b.last.traits == (traits{}) {
		absorbed = append(absorbed, b.pop())
	}
	for _, s := range slices.Backward(absorbed) {
		mark := z.noted()
		for t := range s.All() {
			if t.Kind == ir.KindAction && !z.neverRun[t] {
				z.noteErased(t)
			}
		}
		if z.noted() == mark {
			z.note(s, "S3", "removed a statement just before a failure")
		}
	}
	return b.then(c)
}

// mergeAssertions makes one of each run of assertions (S6) that have no
// comment. Like [block.tree], it is for a block that has found its place.
func (z *simplifier) mergeAssertions(b block) block {
	isAssert := func(c *cell) bool { return c != nil && c.stmt.Kind == ir.KindAssert && !z.comments.on(c.stmt) }
	for c := b.first; c != nil; c = c.next {
		if !isAssert(c) || !isAssert(c.next) {
			continue
		}
		cond, end := c.stmt.Cond, c.next
		for ; isAssert(end); end = end.next {
			joined := joinTests(ir.OpAnd, cond, end.stmt.Cond)
			if joined == nil {
				break
			}
			cond = joined
		}
		if end == c.next {
			continue
		}
		z.note(c.stmt, "S6", "merged adjacent assertions")
		c.stmt, c.next = rebuild(c.stmt, cond), end
		if end == nil {
			b.last = c
		} else {
			end.prev = c
		}
	}
	return b
}

func (z *simplifier) loop(s *ir.Stmt) block {
	cond, rule := z.condition(s)
	if cond.Op == ir.OpFalse && s.Kind == ir.KindWhile && !z.entered[s] {
		z.note(s, "W1", "removed a loop whose condition is never true here")
		return block{}
	}
	z.noteCondition(s, cond, rule)
	body := z.sequence(s.Body())
	if cond.Op == ir.OpFalse && s.Kind == ir.KindDoWhile && body.loose == 0 {
		z.note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	}
	return z.tidyLoop(s, cond, z.mergeAssertions(body))
}

// condition returns the simplified guard of s, and the rule behind the change.
func (z *simplifier) condition(s *ir.Stmt) (cond *ir.Test, rule string) {
	known := z.knownAt(s)
	switch cond = simplifyTest(s.Cond, known); {
	case cond == s.Cond:
		return cond, ""
	case cond.Equal(simplifyTest(s.Cond, z.facts.Nothing())):
		return cond, "Boolean"
	}
	return cond, "U4"
}

// knownAt uses no knowledge in code that cannot run, where all tests would be
// both true and false.
func (z *simplifier) knownAt(s *ir.Stmt) gkat.Knowledge {
	if known := z.facts.AtGuard(s); !z.blind && known.Possible() {
		return known
	}
	return z.facts.Nothing()
}

func (z *simplifier) noteCondition(s *ir.Stmt, cond *ir.Test, rule string) {
	switch {
	case cond == s.Cond:
	case cond.Op == ir.OpTrue:
		z.note(s, rule, "the condition is always true here")
	case cond.Op == ir.OpFalse:
		z.note(s, rule, "the condition is never true here")
	case rule == "U4":
		z.note(s, rule, "simplified a condition by what is known on the way to it")
	default:
		z.note(s, rule, "simplified a condition")
	}
}
