package lint

import "github.com/whilec/whilec/ir"

const uselessAssert = "useless-assert"

func uselessAssertRule() Rule {
	return Rule{
		Name:    uselessAssert,
		Summary: "an assertion that always holds",
		Help:    "What comes before the assertion already proves it, so it checks nothing. Remove it, or assert what was meant.",
		check:   findUselessAsserts,
	}
}

func findUselessAsserts(c *checker) {
	for at := range c.all() {
		if at.Kind == ir.KindAssert && at.constant && at.value {
			c.report(uselessAssert, at, at.Cond, func() string {
				return "this assertion checks nothing, since " + c.test(at.Cond) + " is " + c.always(at, at.Cond, true)
			})
		}
	}
}
