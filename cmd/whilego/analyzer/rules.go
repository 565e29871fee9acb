package analyzer

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	unreachable       = "unreachable"
	constantCondition = "constant-condition"
	spin              = "spin"
	identicalBranches = "identical-branches"
)

// A Rule describes one kind of finding.
type Rule struct{ Name, Summary, Help string }

// Rules returns the rules that make sense for Go.
func Rules() []Rule {
	return []Rule{
		{unreachable, "code that no run reaches",
			"No run reaches this statement. A stretch of such code is reported once, at its start. " +
				"A panic is left alone, and so is a return that follows a panic or that the compiler demands. " +
				"Remove the code, or mend the jump before it."},
		{constantCondition, "a condition, or a part of one, that decides nothing",
			"The condition has the same value whenever it is tested, or a part of it never changes the outcome. " +
				"Often an earlier test covers it, or it names the wrong variable. " +
				"The values of named constants are never relied on."},
		{spin, "a loop that can go round without doing anything",
			"With the outcomes shown, the loop goes round without running a statement. Nothing has then changed, so it does so for ever. " +
				"It is reported only if values were found that lead there. " +
				"An empty for {} is left alone, and so is a loop that tests what another goroutine could change. " +
				"Give that case a statement or a way out."},
		{identicalBranches, "an if whose branches do the same",
			"Both branches run the same statements on every input, though their text may differ, so the condition decides nothing. " +
				"Often one was copied and not edited. Empty branches and the cases of a switch are left alone."},
	}
}

// A Config chooses among the [Rules]. The zero Config runs them all.
type Config struct {
	Only, Disabled []string
}

// Register declares the flags rules and disable, through the method Func of a flag set.
func (c *Config) Register(declare func(name, usage string, set func(string) error)) {
	declare("rules", "run only the rules in this comma-separated `list`", addNames(&c.Only))
	declare("disable", "do not run the rules in this comma-separated `list`", addNames(&c.Disabled))
}

func addNames(names *[]string) func(string) error {
	return func(list string) error {
		for name := range strings.SplitSeq(list, ",") {
			*names = append(*names, strings.TrimSpace(name))
		}
		return nil
	}
}

// Selected returns the rules that c chooses. It is an error if there are none,
// or if a name is no rule.
func (c *Config) Selected() ([]Rule, error) {
	for _, name := range slices.Concat(c.Only, c.Disabled) {
		if err := checkName(name); err != nil {
			return nil, err
		}
	}
	rules := slices.DeleteFunc(Rules(), func(r Rule) bool {
		return len(c.Only) > 0 && !slices.Contains(c.Only, r.Name) || slices.Contains(c.Disabled, r.Name)
	})
	if len(rules) == 0 {
		return nil, errors.New("every rule is switched off")
	}
	return rules, nil
}

func checkName(name string) error {
	if all := namesOf(Rules()); !slices.Contains(all, name) {
		return fmt.Errorf("unknown rule %q; the rules are %s", name, strings.Join(all, ", "))
	}
	return nil
}

func namesOf(rules []Rule) []string {
	names := make([]string, len(rules))
	for i, rule := range rules {
		names[i] = rule.Name
	}
	return names
}
