// Package ruleset lists lint rules, and chooses among them by the flags rules and
// disable. It imports no flag package, since go vet brings its own.
package ruleset

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Rule describes one kind of finding.
type Rule struct{ Name, Summary, Help string }

// AnyRule is Rule, or a type like it in a public package.
type AnyRule interface {
	~struct{ Name, Summary, Help string }
}

// Names returns the names of the rules.
func Names[R AnyRule](rules []R) []string {
	names := make([]string, len(rules))
	for i, rule := range rules {
		names[i] = Rule(rule).Name
	}
	return names
}

// Table returns a paragraph that lists the rules, to end a help text.
func Table[R AnyRule](title string, rules []R) string {
	table := "\n\n" + title
	for _, rule := range rules {
		table += fmt.Sprintf("\n  %-20s%s", Rule(rule).Name, Rule(rule).Summary)
	}
	return table
}

// A Selection holds the names given to the two flags. The zero Selection takes every rule.
type Selection struct{ Only, Disabled []string }

// Register declares the flags, through the method Func of a flag set.
func (s *Selection) Register(declare func(name, usage string, set func(string) error)) {
	declare("rules", "run only the rules in this comma-separated `list`", addNames(&s.Only))
	declare("disable", "do not run the rules in this comma-separated `list`", addNames(&s.Disabled))
}

func addNames(names *[]string) func(string) error {
	return func(list string) error {
		for name := range strings.SplitSeq(list, ",") {
			*names = append(*names, strings.TrimSpace(name))
		}
		return nil
	}
}

// Select returns the rules that s takes. It is an error if there are none, or if
// checkName rejects a name.
func Select[R AnyRule](s Selection, rules []R, checkName func(string) error) ([]R, error) {
	for _, name := range slices.Concat(s.Only, s.Disabled) {
		if err := checkName(name); err != nil {
			return nil, err
		}
	}
	rules = slices.DeleteFunc(slices.Clone(rules), func(r R) bool {
		name := Rule(r).Name
		return len(s.Only) > 0 && !slices.Contains(s.Only, name) || slices.Contains(s.Disabled, name)
	})
	if len(rules) == 0 {
		return nil, errors.New("every rule is switched off")
	}
	return rules, nil
}
