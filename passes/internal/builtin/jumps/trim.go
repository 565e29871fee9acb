package jumps

import (
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// A trimmer removes what no jump reaches, jumps that change nothing, and the
// breaks that a loop's guard can stand for.
type trimmer struct {
	*rewrite.Rewriter
	*rewrite.Routes
	entered   rewrite.Containers // what holds a label that is jumped to
	continues int                // kept so far in the nearest loop
}

func trimJumps(r *rewrite.Rewriter, paths *rewrite.Routes, body *ir.Stmt) *ir.Stmt {
	t := &trimmer{Rewriter: r, Routes: paths}
	t.entered = rewrite.Containing(body, func(s *ir.Stmt) bool { return s.Kind == ir.KindLabel && paths.LabelOf(s).Uses > 0 })
	return t.sequence(body).Tree(body)
}

func (t *trimmer) sequence(s *ir.Stmt) rewrite.Block { return t.list(s.List()) }

func (t *trimmer) list(parts []*ir.Stmt) rewrite.Block {
	var out rewrite.Block
	dropping := false
	for _, part := range parts {
		switch {
		case t.needed(part):
			out, dropping = out.Then(t.statement(part)), false
		case part.Kind == ir.KindLabel:
			t.Note(part, "label", "removed the label `"+part.Label+"`, which nothing jumps to")
		case !dropping:
			t.Note(part, "S2", "removed code that cannot be reached")
			dropping = true
		}
	}
	return out
}

// needed reports whether some part of s can be reached. A do loop that always
// breaks is entered, though its guard is not.
func (t *trimmer) needed(s *ir.Stmt) bool {
	return t.Reached(s) || t.entered.Has(s) || s.Kind == ir.KindDoWhile && slices.ContainsFunc(s.Body().List(), t.needed)
}

func (t *trimmer) statement(s *ir.Stmt) rewrite.Block {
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
		t.Note(s, "fallthrough", "removed "+jumpText(s)+": control goes there anyway")
		return rewrite.Block{}
	case s.Kind == ir.KindContinue:
		t.continues++
	}
	return rewrite.Leaf(s)
}

// needless reports whether control would fall to the jump's target, or to a jump
// that has the same. Falling goes forward, so all such jumps can go at once.
func (t *trimmer) needless(jump *ir.Stmt) bool {
	next, target := t.After(jump), t.Target(jump)
	return next == target || t.Reached(next) && next.IsJump() && t.Target(next) == target
}

func (t *trimmer) branch(s *ir.Stmt) rewrite.Block {
	mark := t.Noted()
	then, otherwise := t.sequence(s.Then()), t.sequence(s.Else())
	switch {
	case t.Noted() == mark || !then.IsSkip():
		return rewrite.Branch(s, s.Cond, then, otherwise)
	case otherwise.IsSkip():
		t.Note(s, "U1", "removed an if that does nothing")
		return rewrite.Block{}
	}
	t.Note(s, "U2", "negated a condition to drop an empty arm")
	return rewrite.Branch(s, ir.Negate(s.Cond), otherwise, rewrite.Block{})
}

func (t *trimmer) loop(s *ir.Stmt) rewrite.Block {
	parts := s.Body().List()
	endless := s.Cond.Op == ir.OpTrue
	if endless && len(parts) > 0 && t.Reached(parts[0]) {
		if stay, rest := breakTest(parts[0]); stay != nil {
			t.Note(s, "guard", "made the test that opens an endless loop its condition")
			t.Unit.MoveTest(parts[0], s)
			return rewrite.Loop(retyped(s, ir.KindWhile), stay, t.sequence(rest).Then(t.list(parts[1:])))
		}
	}
	body := t.list(parts)
	runs := endless || s.Kind == ir.KindDoWhile
	switch {
	case s.Kind == ir.KindDoWhile && s.Cond.Op == ir.OpFalse && body.Loose == 0:
		t.Note(s, "W1", "replaced a do loop that never repeats by its body")
		return body
	case body.EndsWith(ir.KindBreak) && body.Loose == 1 && runs:
		body.Pop()
		t.Note(s, "W1", "replaced a loop that always breaks by its body")
		return body
	case body.EndsWith(ir.KindBreak) && body.Loose == 1:
		body.Pop()
		t.Note(s, "W1", "replaced a loop that always breaks by an if")
		return rewrite.Branch(ir.If(s.Cond, s.Body(), nil).At(s.Pos), s.Cond, body, rewrite.Block{})
	case endless && t.continues == 0 && !body.IsSkip():
		if stay, rest := breakTest(body.Last.Stmt); stay != nil && len(rest.List()) == 0 {
			t.Unit.MoveTest(body.Pop(), s)
			t.Note(s, "guard", "made the test that closes an endless loop its condition")
			return rewrite.Loop(retyped(s, ir.KindDoWhile), stay, body)
		}
	}
	return rewrite.Loop(s, s.Cond, body)
}

// breakTest matches an if of which one arm is just a break. It
// returns the condition on which the other arm runs, and that arm; or else nil.
func breakTest(s *ir.Stmt) (stay *ir.Test, rest *ir.Stmt) {
	if s.Kind != ir.KindIf {
		return nil, nil
	}
	for i, arm := range s.Parts {
		if list := arm.List(); len(list) == 1 && list[0].Kind == ir.KindBreak {
			return rewrite.GuardOf(s, 1-i), s.Parts[1-i]
		}
	}
	return nil, nil
}

func retyped(s *ir.Stmt, kind ir.Kind) *ir.Stmt {
	t := *s
	t.Kind = kind
	return &t
}
