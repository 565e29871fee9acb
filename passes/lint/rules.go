package lint

import (
	"slices"

	"github.com/whilec/whilec/passes/internal/spelling"
)

// A Rule is one kind of finding.
type Rule struct {
	Name    string
	Summary string // one line
	Help    string // what is reported, what is left alone, and what to do
	check   func(*checker)
}

// Rules returns the rules that need no values.
func Rules() []Rule {
	return []Rule{
		unreachableRule(),
		constantRule(),
		doomedRule(),
		endlessRule(),
		spinRule(),
		identicalRule(),
		uselessAssertRule(),
		failingAssertRule(),
		unusedLabelRule(),
	}
}

// ValueRules returns the rules about what a program computes. They run with
// [Options.Values], or if they are chosen.
func ValueRules() []Rule {
	return []Rule{
		deadStoreRule(),
		selfAssignmentRule(),
		unusedVariableRule(),
		divisionRule(),
	}
}

// Select returns the rules of these names, from [Rules] and [ValueRules]. The
// result is not nil, so selecting no name runs no rule.
func Select(names ...string) ([]Rule, error) {
	return spelling.Select(slices.Concat(Rules(), ValueRules()), func(r Rule) string { return r.Name }, "rule", "rules", names)
}
