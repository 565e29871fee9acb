package lint

import (
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

const spin = "spin"

func spinRule() Rule {
	return Rule{
		Name:    spin,
		Summary: "a loop that can go round without an action",
		Help: "With the outcomes shown, the loop goes round without an action. Nothing has then changed, so it does so for ever. " +
			"The analyzer knows of nothing that rules those outcomes out; if something does, assert it. " +
			"Otherwise give that case an action or a way out.",
		check: findSpins,
	}
}

func findSpins(c *checker) {
	seen := map[*site]bool{}
	for _, round := range c.routes.Spins() {
		at := c.loopOf(round)
		if seen[at] || c.spinHasOtherCause(at, round) {
			continue
		}
		seen[at] = true
		tests := slices.DeleteFunc(round, func(p unstable.Passage) bool { return p.Stmt.Cond == nil || isLiteral(p.Stmt.Cond) })
		c.report(spin, at, at.Cond, func() string {
			const text = "this loop goes round for ever without an action"
			if len(tests) == 0 {
				return text
			}
			return text + " if " + list(len(tests), func(i int) string {
				s := tests[i].Stmt
				return fmt.Sprintf("%s is %t on line %d", c.test(s.Cond), tests[i].Holds, s.Pos.Line)
			}, "tests keep it on that way")
		})
	}
}

// loopOf returns the outermost loop that a round repeats, or the earliest label
// that it jumps back to.
func (c *checker) loopOf(round []unstable.Passage) *site {
	var loop *site
	for i, p := range round {
		at, from := c.byStmt[p.Stmt], c.byStmt[round[(i+len(round)-1)%len(round)].Stmt]
		repeats := at.IsLoop() && p.Holds && (at.Kind == ir.KindDoWhile || at.index < from.index && from.index < at.end) ||
			at.Kind == ir.KindLabel && from.Kind == ir.KindGoto && from.index > at.index
		if repeats && (loop == nil || at.index < loop.index) {
			loop = at
		}
	}
	if loop == nil {
		return c.byStmt[round[0].Stmt]
	}
	return loop
}

// spinHasOtherCause reports whether the loop is reported as endless and has no
// action at all, or a constant condition bars an action or an exit of the round.
func (c *checker) spinHasOtherCause(at *site, round []unstable.Passage) bool {
	if at.trap && c.runs(endlessLoop) && c.isEndless(at) && c.inside(at).liveActions == 0 {
		return true
	}
	return slices.ContainsFunc(round, func(p unstable.Passage) bool {
		test := c.byStmt[p.Stmt]
		if test.Kind != ir.KindIf || !test.constant {
			return false
		}
		barred := c.inside(c.deadArm(test))
		return barred.actions+barred.deadExits > 0 && c.answersFor(constantCondition, test)
	})
}
