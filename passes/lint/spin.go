package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

const spin = "spin"

func spinRule() Rule {
	return Rule{
		Name:    spin,
		Summary: "a loop that can go round without an action",
		Help: "With the outcomes shown, the loop goes round without an action. Nothing has then changed, so it does so for ever. " +
			"A run came to the loop with the values shown, or else its tests are opaque. If the inputs rule that out, assert it. " +
			"Otherwise give that case an action or a way out.",
		check: findSpins,
	}
}

// A candidate is a loop with a round that the engine cannot rule out. The engine
// knows little arithmetic, so that alone is no finding.
type candidate struct {
	loop   *site
	round  []unstable.Passage
	opaque bool // so are all the tests of that round
	shown  *unstable.Spin
}

func findSpins(c *checker) {
	var candidates []*candidate
	seen := map[*site]bool{}
	for _, round := range c.routes.Spins() {
		if at := c.loopOf(round); !seen[at] && !c.spinHasOtherCause(at, round) && !c.suppresses(spin, at, at.Cond) {
			seen[at], candidates = true, append(candidates, &candidate{loop: at, round: round})
		}
	}
	if len(candidates) == 0 {
		return
	}
	c.confirm(candidates)
	for _, s := range candidates {
		if s.opaque {
			c.report(spin, s.loop, s.loop.Cond, func() string { return c.goesRound(s.round, nil) })
		} else if s.shown != nil {
			c.report(spin, s.loop, s.loop.Cond, func() string { return c.goesRound(s.shown.Round, s.shown.Values) })
		}
	}
}

func (c *checker) goesRound(round []unstable.Passage, values []unstable.Binding) string {
	text := "this loop goes round for ever without an action"
	tests := slices.DeleteFunc(round, func(p unstable.Passage) bool { return p.Stmt.Cond == nil || isLiteral(p.Stmt.Cond) })
	if len(tests) > 0 {
		text += " if " + list(len(tests), func(i int) string {
			s := tests[i].Stmt
			return fmt.Sprintf("%s is %t on line %d", c.test(s.Cond), tests[i].Holds, s.Pos.Line)
		}, "tests keep it on that way")
	}
	if len(values) > 0 {
		slices.SortFunc(values, func(a, b unstable.Binding) int { return cmp.Compare(a.Var, b.Var) })
		text += ", as when " + list(len(values), func(i int) string {
			// A model tells apart variables of one name by what follows a #.
			name, _, _ := strings.Cut(string(values[i].Var), "#")
			return quote(name + " = " + values[i].Value.String())
		}, "variables have their values")
	}
	return text
}

// loopOf returns the outermost loop that a round repeats, or the earliest label
// that it jumps back to.
func (s *stmtTable) loopOf(round []unstable.Passage) *site {
	var loop *site
	for i, p := range round {
		at, from := s.byStmt[p.Stmt], s.byStmt[round[(i+len(round)-1)%len(round)].Stmt]
		repeats := at.IsLoop() && p.Holds && (at.Kind == ir.KindDoWhile || at.index < from.index && from.index < at.end) ||
			at.Kind == ir.KindLabel && from.Kind == ir.KindGoto && from.index > at.index
		if repeats && (loop == nil || at.index < loop.index) {
			loop = at
		}
	}
	if loop == nil {
		return s.byStmt[round[0].Stmt]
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
