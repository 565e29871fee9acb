package lint

import (
	"fmt"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

const selfAssignment = "self-assignment"

func selfAssignmentRule() Rule {
	return Rule{
		Name:    selfAssignment,
		Summary: "an assignment that gives a variable its own value",
		Help: "The assignment changes nothing, whatever the variables hold: x = x, x = x + 0, or the second half of a swap that has no temporary. " +
			"Setting a variable to a number that it happens to have already is left alone.",
		check: func(c *checker) {
			for at := range c.all() {
				if why := c.whyIdle(at); why != "" {
					c.report(selfAssignment, at, nil, func() string { return quote(at.Action.String()) + " changes nothing: " + why })
				}
			}
		},
	}
}

// whyIdle says why a statement is a self-assignment, or returns "".
func (c *checker) whyIdle(at *site) string {
	a, assigns := unstable.AssignmentOf(&at.Stmt)
	if !assigns || !at.live {
		return ""
	}
	name := quote(c.variable(a.Var))
	if anywhere := c.written().Anywhere(); anywhere.Value(a.Value) == anywhere.Of(a.Var) {
		return "it gives " + name + " its own value"
	}
	here := c.written().At(&at.Stmt)
	if a.Value.Op != ir.ExprVar || here.Assignment(a.Value.Var) == nil {
		return ""
	}
	first := here.Assignment(a.Value.Var)
	copied, ok := unstable.AssignmentOf(first)
	if !ok || copied.Value.Op != ir.ExprVar || copied.Value.Var != a.Var || here.Age(a.Var) >= here.Age(copied.Var) {
		return ""
	}
	return fmt.Sprintf("line %d set %s, and %s is as it was then", first.Pos.Line, quote(first.Action.String()), name)
}
