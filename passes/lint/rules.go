package lint

import (
	"fmt"
	"slices"
	"strings"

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
	all := slices.Concat(Rules(), ValueRules())
	selected := make([]Rule, 0, len(names))
	for _, name := range names {
		i := slices.IndexFunc(all, func(r Rule) bool { return r.Name == name })
		if i < 0 {
			return nil, unknownRule(name, all)
		}
		selected = append(selected, all[i])
	}
	return selected, nil
}

func unknownRule(name string, all []Rule) error {
	var names []string
	for _, rule := range all {
		names = append(names, rule.Name)
	}
	return fmt.Errorf("unknown rule %q%s; the rules are %s", name, spelling.Hint(name, names), strings.Join(names, ", "))
}
