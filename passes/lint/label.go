package lint

import "github.com/whilec/whilec/ir"

const unusedLabel = "unused-label"

func unusedLabelRule() Rule {
	return Rule{
		Name:    unusedLabel,
		Summary: "a label that no goto names",
		Help:    "No goto names this label. Remove it, or mend the goto that should name it. A label on unreachable code is left to the rule for that.",
		check:   findUnusedLabels,
	}
}

func findUnusedLabels(c *checker) {
	for at := range c.all() {
		if at.Kind != ir.KindLabel || len(c.gotos[at.Label]) > 0 {
			continue
		}
		next := &c.sites[at.end]
		if onDeadCode := !at.live && next.original != nil && !next.live; !onDeadCode || !c.runs(unreachable) {
			c.report(unusedLabel, at, nil, func() string { return "no goto names the label " + quote(at.Label) })
		}
	}
}
