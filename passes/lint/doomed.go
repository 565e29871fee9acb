package lint

import (
	"fmt"

	"github.com/whilec/whilec/ir"
)

const doomed = "doomed"

func doomedRule() Rule {
	return Rule{
		Name:    doomed,
		Summary: "an action after which the program can never finish",
		Help: "Every run that performs this action fails or goes on for ever, so trace semantics lets the optimizer remove it. " +
			"Actions that lead to the same failure are reported once, at the first. " +
			"Those that lead to an endless loop or a failing assertion are left to the rule for that. " +
			"A report, which is an action other than an assignment that fail follows at once, is left alone.",
		check: findDoomed,
	}
}

func findDoomed(c *checker) {
	var actions []*site
	var reported, fails, asserts []*ir.Stmt
	reports := map[*ir.Stmt]bool{}
	for at := range c.all() {
		switch s := &at.Stmt; {
		case at.Kind == ir.KindSeq:
			markReports(s, reports)
		case reports[s]:
		case at.Kind == ir.KindAction && c.facts.Doomed(s):
			actions = append(actions, at)
		case at.trap || at.alwaysFails():
			reported = append(reported, s)
		case at.IsFail() && at.live:
			fails = append(fails, s)
		case at.Kind == ir.KindAssert && at.live && !at.constant:
			asserts = append(asserts, s)
		}
	}
	if actions == nil {
		return
	}
	toReported, toFail, toAssert := c.routes.Nearest(reported), c.routes.Nearest(fails), c.routes.Nearest(asserts)
	covered := map[*ir.Stmt]bool{}
	for _, at := range actions {
		end, how := toFail(&at.Stmt), "the fail"
		if end == nil {
			end, how = toAssert(&at.Stmt), "the assertion"
		}
		if covered[end] || toReported(&at.Stmt) != nil {
			continue
		}
		covered[end] = c.report(doomed, at, nil, func() string {
			text := "the program can never finish after " + quote(at.Action.String())
			if end == nil {
				return text + ": every way from here goes round for ever"
			}
			return fmt.Sprintf("%s: it leads to %s on line %d, and no way leads to the end", text, how, end.Pos.Line)
		})
	}
}

// markReports adds the actions of a sequence that tell of the fail right after
// them. The author means those to be doomed.
func markReports(seq *ir.Stmt, reports map[*ir.Stmt]bool) {
	for i := 1; i < len(seq.Parts); i++ {
		s, next := seq.Parts[i-1], seq.Parts[i]
		for s.Kind == ir.KindSeq && !s.IsSkip() {
			s = s.Parts[len(s.Parts)-1]
		}
		for next.Kind == ir.KindSeq && !next.IsSkip() {
			next = next.Parts[0]
		}
		if next.IsFail() && s.Kind == ir.KindAction && (s.Action.Effect == nil || len(s.Action.Effect.Writes) == 0) {
			reports[s] = true
		}
	}
}
