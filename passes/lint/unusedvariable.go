package lint

import (
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

const unusedVariable = "unused-variable"

func unusedVariableRule() Rule {
	return Rule{
		Name:    unusedVariable,
		Summary: "a variable that nothing reads",
		Help: "The variable is private or is no output, and nothing reads it but its own assignments. " +
			"Remove it, or use it where it was meant. One that input sets is left alone, since that may be how a value is skipped.",
		check: findUnusedVariables,
	}
}

// A usage sums up the statements that name a variable.
type usage struct {
	firstSet   *site
	feedsSelf  bool
	used       bool // by anything but its own assignments
	inDeadCode bool // some statement that never runs reads it
}

// usage counts the uses of the variables, the first time that it is needed.
func (c *checker) usage() map[ir.Var]usage {
	if c.usages != nil {
		return c.usages
	}
	c.usages = map[ir.Var]usage{}
	for at := range c.all() {
		a, assigns := unstable.AssignmentOf(&at.Stmt)
		opaque := c.written().Reads(&at.Stmt, func(v ir.Var) {
			u, own := c.usages[v], assigns && v == a.Var
			u.feedsSelf, u.used, u.inDeadCode = u.feedsSelf || own, u.used || !own, u.inDeadCode || !at.live && at.Kind != ir.KindDoWhile
			c.usages[v] = u
		})
		c.seesPublic = c.seesPublic || opaque
		unstable.Writes(&at.Stmt, func(v ir.Var) {
			u := c.usages[v]
			if u.used = u.used || !assigns; u.firstSet == nil && at.live {
				u.firstSet = at
			}
			c.usages[v] = u
		})
	}
	return c.usages
}

func (c *checker) isUnused(v ir.Var) bool {
	_, private := c.decls[v]
	return !c.usage()[v].used && c.written().Err() == nil &&
		(private || !c.seesPublic && c.Values != nil && c.Values.Outputs != nil && !slices.Contains(c.Values.Outputs, v))
}

func findUnusedVariables(c *checker) {
	message := func(v ir.Var) func() string {
		return func() string {
			switch u, name := c.usage()[v], quote(c.variable(v)); {
			case u.feedsSelf:
				return name + " is read only by its own assignments, so nothing depends on it"
			case u.firstSet != nil:
				return name + " is set, but never read"
			default:
				return name + " is declared, but never used"
			}
		}
	}
	for _, d := range c.private {
		if c.isUnused(d.Var) {
			// A declaration is no statement, so a skip stands for it.
			standIn := ir.Skip().At(d.Pos)
			c.report(unusedVariable, &site{Stmt: *standIn, original: standIn}, nil, message(d.Var))
		}
	}
	for at := range c.all() {
		a, assigns := unstable.AssignmentOf(&at.Stmt)
		if _, private := c.decls[a.Var]; assigns && !private && c.usage()[a.Var].firstSet == at && c.isUnused(a.Var) {
			c.report(unusedVariable, at, nil, message(a.Var))
		}
	}
}
