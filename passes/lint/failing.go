package lint

const failingAssert = "failing-assert"

func failingAssertRule() Rule {
	return Rule{
		Name:    failingAssert,
		Summary: "an assertion that never holds",
		Help: "Every run that reaches the assertion fails there. " +
			"If that is meant, write fail or assert false, which are left alone.",
		check: findFailingAsserts,
	}
}

func findFailingAsserts(c *checker) {
	for at := range c.all() {
		if at.alwaysFails() {
			c.report(failingAssert, at, at.Cond, func() string {
				return "this assertion never holds, since " + c.test(at.Cond) + " is " + c.always(at, at.Cond, false)
			})
		}
	}
}
