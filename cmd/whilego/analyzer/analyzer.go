// Package analyzer runs the rules of passes/lint on Go code, as a go/analysis
// Analyzer. It needs no facts and no other analyzer.
//
// A diagnostic has its rule as the category, and in brackets after the message.
// See docs/go-lint.md.
package analyzer

import (
	"cmp"
	"context"
	"reflect"

	"golang.org/x/tools/go/analysis"

	"github.com/whilec/whilec/cmd/internal/ruleset"
	"github.com/whilec/whilec/frontend/golang/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

// Analyzer runs all the [Rules], unless its flags rules and disable say otherwise.
var Analyzer = New(Config{})

// Notes are the result of the analyzer on a package: remarks that are no
// findings, in the categories [Incomplete] and [BadDirective].
type Notes []analysis.Diagnostic

// The categories of [Notes].
const (
	Incomplete   = unstable.Incomplete   // a function was not analysed in full
	BadDirective = unstable.BadDirective // a lint:ignore comment names no rule
)

// New returns an analyzer that starts from config, and has flags of its own.
func New(config Config) *analysis.Analyzer {
	a := &analysis.Analyzer{
		Name: "whilego",
		Doc: "report dead code, constant conditions, loops that spin and identical branches\n\n" +
			"The rules are unreachable, constant-condition, spin and identical-branches. The comment\n" +
			"\"// lint:ignore RULE,RULE\" switches rules off for the line that it ends or stands above.",
		ResultType: reflect.TypeFor[Notes](),
		Run:        func(pass *analysis.Pass) (any, error) { return run(pass, &config) },
	}
	config.Register(a.Flags.Func)
	return a
}

func run(pass *analysis.Pass, config *Config) (Notes, error) {
	selected, err := config.Selected()
	if err != nil {
		return nil, err
	}
	rules, err := lint.Select(ruleset.Names(selected)...)
	if err != nil {
		return nil, err
	}
	return unstable.Vet(pass, unstable.Checker{
		Check:        func(f unstable.Function) ([]unstable.Finding, error) { return check(f, rules) },
		IgnoredRules: lint.IgnoredRules,
		CheckName:    checkName,
	}), nil
}

func check(f unstable.Function, rules []lint.Rule) (findings []unstable.Finding, err error) {
	report, err := lint.Check(context.Background(), f.Program, lint.Options{
		Rules: rules, Veto: f.Suppresses, Budget: f.Budget, PrintTest: unstable.PrintTest, PrintBarrier: f.PrintBarrier, Model: f.Model,
		PrintVar: func(ir.Var) string { return "" }, // several of the user's may share one
	})
	for _, found := range report.Findings {
		findings = append(findings, unstable.Finding(found))
	}
	return findings, cmp.Or(err, report.Incomplete)
}
