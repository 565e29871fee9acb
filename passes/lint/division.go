package lint

import (
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
)

const divisionByZero = "division-by-zero"

func divisionRule() Rule {
	return Rule{
		Name:    divisionByZero,
		Summary: "a division or remainder whose divisor is always 0",
		Help: "The divisor is 0 whenever this is evaluated. The language then gives 0 for a quotient and the dividend for a remainder, " +
			"which is seldom what was meant. A divisor that is 0 only for some inputs is left alone.",
		check: findDivisions,
	}
}

func findDivisions(c *checker) {
	first, dividing := len(c.findings), map[*ir.Stmt]bool{}
	for at := range c.all() {
		switch {
		case at.Action != nil && at.live:
			c.divisionIn(at, c.known().At(&at.Stmt), restate.Operands(at.Action))
		case at.Cond != nil && c.facts.AtGuard(&at.Stmt).Possible():
			c.divisionInTest(at, c.known().At(&at.Stmt), at.Cond)
		}
	}
	// A condition that divides by zero is often constant for that reason.
	for _, f := range c.findings[first:] {
		dividing[f.Stmt] = true
	}
	c.findings = slices.DeleteFunc(c.findings, func(f Finding) bool { return f.Rule == constantCondition && dividing[f.Stmt] })
}

// divisionInTest follows a condition as far as it is evaluated.
func (c *checker) divisionInTest(at *site, state unstable.State, t *ir.Test) (found bool) {
	if t.Op == ir.OpPrimitive {
		return c.divisionIn(at, state, restate.Sides(t.Primitive))
	}
	for i, arg := range t.Args {
		if i > 0 {
			state = state.Assume(withValue(t.Args[i-1], t.Op == ir.OpAnd))
		}
		if c.divisionInTest(at, state, arg) {
			return true
		}
	}
	return false
}

// divisionIn reports the first division by zero in some expressions, and says whether there is one.
func (c *checker) divisionIn(at *site, state unstable.State, list []*ir.Expr) (found bool) {
	return state.Reached() && slices.ContainsFunc(list, func(e *ir.Expr) bool {
		if c.divisionIn(at, state, e.Args) {
			return true
		}
		if e.Op != ir.ExprQuo && e.Op != ir.ExprRem || e.Sort.Kind != ir.SortInteger {
			return false
		}
		divisor := restate.Bare(e.Args[1])
		nonzero := ir.Holds(&ir.Primitive{Value: divisor.Is(ir.NotEqual, e.Sort.Const(0))})
		if state.Allows(nonzero, true) {
			return false
		}
		c.report(divisionByZero, at, nil, func() string {
			text := quote(e.String()) + " divides by zero"
			if origins := c.origins(state, nonzero, false); origins != "" {
				return text + ", since " + quote(divisor.String()) + " is always 0 here: " + origins
			}
			return text
		})
		return true
	})
}
