// Package jumps removes useless jumps and labels, and turns gotos into ifs and loops.
package jumps

import (
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// maxSweeps keeps one run of the pass linear. A sweep takes in a whole chain or
// nest of jumps, so few are needed.
const maxSweeps = 24

// Run removes the jumps and labels that say nothing, and writes those that
// spell an if or a loop as one. It reads no condition but true and false, and
// neither copies nor reorders actions.
//
// Threading comes last in a sweep, and only if nothing else applies: it would
// turn the goto that closes an if into a return or a jump to somewhere else.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	body := u.Program.Body
	if !hasJumpOrLabel(body) {
		return u.Program, nil
	}
	r := &rewrite.Rewriter{Unit: u}
	paths := rewrite.FindRoutes(body)
	apply := func(step func(*rewrite.Rewriter, *rewrite.Routes, *ir.Stmt) *ir.Stmt) bool {
		mark := r.Noted()
		result := step(r, paths, body)
		if r.Noted() == mark {
			return false
		}
		body, paths = result, rewrite.FindRoutes(result)
		return true
	}
	for range maxSweeps {
		if err := u.Ctx.Err(); err != nil {
			return nil, err
		}
		if !apply(trimJumps) && !apply(foldJumps) && !apply(threadJumps) {
			break
		}
	}
	if r.Noted() == 0 {
		return u.Program, nil
	}
	return u.Program.WithBody(body), nil
}

func hasJumpOrLabel(root *ir.Stmt) bool {
	for s := range root.All() {
		if s.IsJump() || s.Kind == ir.KindLabel || s.Kind == ir.KindDoWhile {
			return true
		}
	}
	return false
}

// jumpText returns a jump as a message shows it.
func jumpText(s *ir.Stmt) string {
	switch s.Kind {
	case ir.KindBreak:
		return "`break`"
	case ir.KindContinue:
		return "`continue`"
	case ir.KindReturn:
		return "`return`"
	}
	return "`goto " + s.Label + "`"
}
