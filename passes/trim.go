package passes

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A trimmer removes what no jump reaches, jumps that change nothing, and the
// breaks that a loop's guard can stand for.
type trimmer struct {
	*rewriter
	*routes
	entered   stmtSet // what holds a label that is jumped to
	continues int     // kept so far in the nearest loop
}

func trimJumps(r *rewriter, paths *routes, body *ir.Stmt) *ir.Stmt {
	t := &trimmer{rewriter: r, routes: paths}
	t.entered = containing(body, func(s *ir.Stmt) bool { return s.Kind == ir.KindLabel && paths.uses[s.Label] > 0 })
	return t.sequence(body).tree(body)
}

func (t *trimmer) sequence(s *ir.Stmt) block { return t.list(s.List()) }

func (t *trimmer) list(parts []*ir.Stmt) block {
	var out block
	dropping := false
	for _, part := range parts {
		switch {
		case t.needed(part):
			out, dropping = out.then(t.statement(part)), false
		case part.Kind == ir.KindLabel:
			t.note(part, "label", "removed the label `"+part.Label+"`, which nothing jumps to")
		case !dropping:
			t.note(part, "S2", "removed code that cannot be reached")
			dropping = true
		}
	}
	return out
}

// needed reports whether some part of s can be reached. A do loop that always
// breaks is entered, though its guard is not.
func (t *trimmer) needed(s *ir.Stmt) bool {
	return t.reached(s) || t.entered[s] || s.Kind == ir.KindDoWhile && slices.ContainsFunc(s.Body().List(), t.needed)
}

func (t *trimmer) statement(s *ir.Stmt) block {
	switch {
	case s.Kind == ir.KindIf:
		return t.branch(s)
	case s.IsLoop():
		outer := t.continues
		t.continues = 0
		out := t.loop(s)
		t.continues = outer
		return out
	case s.IsJump() && t.needless(s):
		t.note(s, "fallthrough", "removed "+jumpText(s)+": control goes there anyway")
		return block{}
	case s.Kind == ir.KindContinue:
		t.continues++
	}
	return leaf(s)
}

// needless reports whether control would fall to the jump's target, or to a jump
// that has the same. Falling goes forward, so all such jumps can go at once.
func (t *trimmer) needless(jump *ir.Stmt) bool {
	next, target := t.after(jump), t.target(jump)
	return next == target || t.reached(next) && next.IsJump() && t.target(next) == target
}

func (t *trimmer) branch(s *ir.Stmt) block {
	mark := t.noted()
	then, otherwise := t.sequence(s.Then()), t.sequence(s.Else())
	switch {
	case t.noted() == mark || !then.isSkip():
		return branch(s, s.Cond, then, otherwise)
	case otherwise.isSkip():
		t.note(s, "U1", "removed an if that does nothing")
		return block{}
	}
	t.note(s, "U2", "negated a condition to drop an empty arm")
	return branch(s, ir.Negate(s.Cond), otherwise, block{})
}

func (t *trimmer) loop(s *ir.Stmt) block {
	parts := s.Body().List()
	endless := s.Cond.Op == ir.OpTrue
	if endless && len(parts) > 0 && t.reached(parts[0]) {
		if stay, rest := breakTest(parts[0]); stay != nil {
			t.note(s, "guard", "made the test that opens an endless loop its condition")
			t.unit.moveTest(parts[0], s)
			return loop(retyped(s, ir.KindWhile), stay, t.sequence(rest).then(t.list(parts[1:])))
		}
	}
	body := t.list(parts)
	runs := endless || s.Kind == ir.KindDoWhile
	switch {
	case s.Kind == ir.KindDoWhile && s.Cond.Op == ir.OpFalse && body.loose == 0:
		t.note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	case body.endsWith(ir.KindBreak) && body.loose == 1 && runs:
		body.pop()
		t.note(s, "W1", "replaced a loop that always breaks by its body")
		return body
	case body.endsWith(ir.KindBreak) && body.loose == 1:
		body.pop()
		t.note(s, "W1", "replaced a loop that always breaks by an if")
		return branch(ir.If(s.Cond, s.Body(), nil).At(s.Pos), s.Cond, body, block{})
	case endless && t.continues == 0 && !body.isSkip():
		if stay, rest := breakTest(body.last.stmt); stay != nil && len(rest.List()) == 0 {
			t.unit.moveTest(body.pop(), s)
			t.note(s, "guard", "made the test that closes an endless loop its condition")
			return loop(retyped(s, ir.KindDoWhile), stay, body)
		}
	}
	return loop(s, s.Cond, body)
}

// breakTest matches an if of which one arm is just a break. It
// returns the condition on which the other arm runs, and that arm; or else nil.
func breakTest(s *ir.Stmt) (stay *ir.Test, rest *ir.Stmt) {
	if s.Kind != ir.KindIf {
		return nil, nil
	}
	for i, arm := range s.Parts {
		if list := arm.List(); len(list) == 1 && list[0].Kind == ir.KindBreak {
			return guardOf(s, 1-i), s.Parts[1-i]
		}
	}
	return nil, nil
}

func retyped(s *ir.Stmt, kind ir.Kind) *ir.Stmt {
	t := *s
	t.Kind = kind
	return &t
}
