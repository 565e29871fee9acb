package lint

import (
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/junction"
)

const constantCondition = "constant-condition"

func constantRule() Rule {
	return Rule{
		Name:    constantCondition,
		Summary: "a condition, or a part of one, that decides nothing",
		Help: "The condition has the same value whenever it is tested, or a part of it never changes the outcome. " +
			"Often an earlier test covers it, or it names the wrong variable. " +
			"A loop whose condition is the word true, and a do loop whose condition is the word false, are left alone.",
		check: findConstants,
	}
}

func findConstants(c *checker) {
	for at := range c.all() {
		switch {
		case at.Cond == nil:
		case !at.constant:
			if known := c.facts.AtGuard(&at.Stmt); known.Possible() {
				c.findRedundant(at, at.Cond, known, nil)
			}
		case at.Kind == ir.KindAssert:
		case at.IsLoop() && isLiteral(at.Cond) && (at.value || at.Kind == ir.KindDoWhile):
		case at.trap && c.runs(endlessLoop) && c.isEndless(at):
		default:
			c.reportValue(at, at.Cond, at.value, func() string {
				if isLiteral(at.Cond) {
					return "the condition is " + c.always(at, at.Cond, at.value)
				}
				return c.test(at.Cond) + " is " + c.always(at, at.Cond, at.value)
			})
		}
	}
}

func (c *checker) reportValue(at *site, t *ir.Test, value bool, message func() string) {
	if c.report(constantCondition, at, t, message) {
		c.findings[len(c.findings)-1].Value = value
	}
}

// These bounds keep the search for a redundant part linear.
const (
	maxPartDepth = 4
	// An operand is set against all the others only if there are so few, and
	// otherwise against those before it.
	maxOperands = 8
)

// findRedundant reports the first operand in t that cannot change the outcome,
// and says whether there is one. Without that operand a second may be needed.
// The condition depends on t only where the tests in context hold, one a level.
func (c *checker) findRedundant(at *site, t *ir.Test, known gkat.Knowledge, context []*ir.Test) bool {
	for t.Op == ir.OpNot {
		t = t.Args[0]
	}
	if len(t.Args) == 0 || len(context) == maxPartDepth {
		return false
	}
	// An operand matters only where the others are neutral.
	neutral := t.Op == ir.OpAnd
	operands := junction.AppendOperands(nil, t.Op, t)
	assumed := make([]*ir.Test, len(operands))
	for i, operand := range operands {
		assumed[i] = withValue(operand, neutral)
	}
	before := make([]gkat.Knowledge, len(operands))
	for i := range operands {
		if before[i] = known; known.Implies(assumed[i]) {
			return c.reportPart(at, operands[i], neutral, slices.Concat(context, assumed[:i]))
		}
		known = known.Assume(assumed[i])
	}
	for i, operand := range operands {
		known, others := before[i], assumed[:i]
		if len(operands) <= maxOperands && i < len(operands)-1 {
			known, others = known.Assume(ir.And(assumed[i+1:]...)), slices.Concat(others, assumed[i+1:])
			if known.Implies(assumed[i]) {
				return c.reportPart(at, operand, neutral, slices.Concat(context, others))
			}
		}
		if c.findRedundant(at, operand, known, append(slices.Clip(context), ir.And(others...))) {
			return true
		}
	}
	return false
}

// reportPart reports a part that has the given value wherever the others hold.
// It returns true even if that is suppressed, which may be for the whole condition.
func (c *checker) reportPart(at *site, part *ir.Test, value bool, others []*ir.Test) bool {
	c.reportValue(at, part, value, func() string {
		text, claim := c.test(part)+" is redundant, being ", withValue(part, value)
		known := c.facts.AtGuard(&at.Stmt)
		if known.Implies(claim) {
			return text + c.always(at, part, value)
		}
		if slices.ContainsFunc(others, claim.Equal) {
			return c.test(part) + " is redundant: the condition tests that twice"
		}
		given, where := ir.And(others...), "wherever the rest of the condition leaves the outcome open"
		if i := slices.IndexFunc(others, func(t *ir.Test) bool { return known.Assume(t).Implies(claim) }); i >= 0 && others[i].Op != ir.OpAnd {
			given, where = others[i], "wherever "+c.test(others[i])+" holds"
		}
		text += fmt.Sprintf("%t %s", value, where)
		whole := ir.Or(ir.Not(given), claim)
		if passages, _ := c.routes.Why(&at.Stmt, whole); len(passages) > 0 {
			text += ": " + c.established(passages, whole)
		}
		return text
	})
	return true
}
