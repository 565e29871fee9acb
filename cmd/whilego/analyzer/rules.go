package analyzer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/ruleset"
)

// A Rule describes one kind of finding.
type Rule struct{ Name, Summary, Help string }

// Rules returns the rules that make sense for Go.
func Rules() []Rule {
	return []Rule{
		{Name: "unreachable", Summary: "code that no run reaches",
			Help: "No run reaches this statement. A stretch of such code is reported once, at its start. " +
				"A panic is left alone, and so is a return that follows a panic or that the compiler demands. " +
				"Remove the code, or mend the jump before it."},
		{Name: "constant-condition", Summary: "a condition, or a part of one, that decides nothing",
			Help: "The condition has the same value whenever it is tested, or a part of it never changes the outcome. " +
				"Often an earlier test covers it, or it names the wrong variable. " +
				"The values of named constants are never relied on."},
		{Name: "spin", Summary: "a loop that can go round without doing anything",
			Help: "With the outcomes shown, the loop goes round without running a statement. Nothing has then changed, so it does so for ever. " +
				"It is reported only if values were found that lead there. " +
				"An empty for {} is left alone, and so is a loop that tests what another goroutine could change. " +
				"Give that case a statement or a way out."},
		{Name: "identical-branches", Summary: "an if whose branches do the same",
			Help: "Both branches run the same statements on every input, though their text may differ, so the condition decides nothing. " +
				"Often one was copied and not edited. Empty branches and the cases of a switch are left alone."},
	}
}

// A Config chooses among the [Rules]. The zero Config runs them all.
type Config struct {
	Only, Disabled []string
}

// Register declares the flags rules and disable, through the method Func of a flag set.
func (c *Config) Register(declare func(name, usage string, set func(string) error)) {
	(*ruleset.Selection)(c).Register(declare)
}

// Selected returns the rules that c chooses. It is an error if there are none,
// or if a name is no rule.
func (c *Config) Selected() ([]Rule, error) {
	return ruleset.Select(ruleset.Selection(*c), Rules(), checkName)
}

func checkName(name string) error {
	if all := ruleset.Names(Rules()); !slices.Contains(all, name) {
		return fmt.Errorf("unknown rule %q; the rules are %s", name, strings.Join(all, ", "))
	}
	return nil
}
