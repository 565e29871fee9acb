package lint

import "github.com/whilec/whilec/ir"

const identicalBranches = "identical-branches"

func identicalRule() Rule {
	return Rule{
		Name:    identicalBranches,
		Summary: "an if whose arms do the same",
		Help: "Both arms perform the same actions on every input, though their text may differ, so the condition decides nothing. " +
			"Often one arm was copied and not edited. An if with an empty arm is left alone.",
		check: findIdentical,
	}
}

func findIdentical(c *checker) {
	covered := 0 // the sites before this one lie in an if that has been dealt with
	for at := range c.all() {
		if at.index < covered || at.Kind != ir.KindIf || !at.live || at.constant || at.Then().IsSkip() || at.Else().IsSkip() {
			continue
		}
		if !c.facts.Same(c.facts.AtGuard(&at.Stmt), at.Then(), at.Else()) {
			continue
		}
		reported := c.report(identicalBranches, at, at.Cond, func() string {
			how := "do the same here"
			if at.Then().Equal(at.Else()) {
				how = "are the same"
			}
			return "both arms " + how + ", so " + c.test(at.Cond) + " decides nothing"
		})
		if reported {
			covered = at.end
		}
	}
}
