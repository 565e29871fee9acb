package lint

import (
	"fmt"

	"github.com/whilec/whilec/ir"
)

const endlessLoop = "endless-loop"

func endlessRule() Rule {
	return Rule{
		Name:    endlessLoop,
		Summary: "a loop that is never left",
		Help: "Once its condition has held, the loop is never left: nothing makes the condition false, and no jump leads out. " +
			"A loop with a break or a return is left alone. " +
			"For a server that is meant to run for ever, switch the rule off at that line.",
		check: findEndless,
	}
}

func findEndless(c *checker) {
	for at := range c.all() {
		if at.trap && c.isEndless(at) {
			c.report(endlessLoop, at, at.Cond, func() string { return c.neverEnds(at) })
		}
	}
}

// isEndless reports whether a trap is a cause of its own. It is not if it has a
// way out that another finding shows to be barred, or if all it does is spin.
func (c *checker) isEndless(at *site) bool {
	in := c.inside(at)
	barred := in.deadExits > 0 || at.Kind == ir.KindLabel && in.constantIfs > 0
	if barred && c.runs(constantCondition) && c.runs(unreachable) {
		return false
	}
	return in.liveActions > 0 || !c.runs(spin) || at.constant || at.Kind == ir.KindLabel
}

func (c *checker) neverEnds(at *site) string {
	ends := "never ends"
	if c.inside(at).liveAsserts > 0 {
		ends = "can end only by failing"
	}
	switch {
	case at.Kind == ir.KindLabel:
		return fmt.Sprintf("the loop at %s %s: no way leads out of it", quote(at.Label), ends)
	case isLiteral(at.Cond):
		return fmt.Sprintf("this loop %s: its condition is always true, and no jump leaves it", ends)
	case at.constant:
		return fmt.Sprintf("this loop %s, since no jump leaves it and %s is %s", ends, c.test(at.Cond), c.always(at, at.Cond, true))
	}
	return fmt.Sprintf("once %s holds, this loop %s: it still holds after every round, and no jump leads out", c.test(at.Cond), ends)
}
