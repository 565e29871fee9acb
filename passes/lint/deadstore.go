package lint

import "github.com/whilec/whilec/gkat/unstable"

const deadStore = "dead-store"

func deadStoreRule() Rule {
	return Rule{
		Name:    deadStore,
		Summary: "an assignment whose value is never used",
		Help: "On every way from here the variable is set again, or the program ends, before anything reads it. " +
			"Often the wrong variable is assigned or read. " +
			"Opaque actions and calls count as reading every public variable, and the end as reading the outputs.",
		check: findDeadStores,
	}
}

func findDeadStores(c *checker) {
	uses := c.written().AllUses()
	for at := range c.all() {
		a, assigns := unstable.AssignmentOf(&at.Stmt)
		if !assigns || uses == nil || !at.live || uses.Of(&at.Stmt) > 0 {
			continue
		}
		u := c.usage()[a.Var]
		if u.inDeadCode || c.facts.Doomed(&at.Stmt) || c.isUnused(a.Var) && c.runs(unusedVariable) || c.runs(selfAssignment) && c.whyIdle(at) != "" {
			continue
		}
		c.report(deadStore, at, nil, func() string {
			return "the value of " + quote(at.Action.String()) + " is never used: nothing reads " + quote(c.variable(a.Var)) + " before it is set again or the program ends"
		})
	}
}
