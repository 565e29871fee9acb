// Package lint is the static analyzer. It asks the engine what holds at each
// statement of a program, and reports code that cannot be what was meant.
//
// The engine's knowledge takes in every run and may take in more, so a claim
// that something never happens is proved. The one claim that something can
// happen, a spin, is made only if a run shows it, or its tests are opaque.
//
// One cause gives one finding. A first walk settles which statements run,
// which conditions are constant and which loops are never left. Each rule then
// reports its own causes, and keeps quiet about what follows from another's.
//
// The package knows no syntax: the caller says how a test is printed, chooses
// the rules, and may veto findings.
package lint

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// Options say what to look for, and how to speak of it.
type Options struct {
	// Rules are the rules to run, from [Select]. Nil stands for [Rules], and with
	// Values for [ValueRules] too.
	Rules []Rule
	// Values, if set, has every rule use constants and bounds, and names the outputs.
	Values *gkat.Values
	// PrintTest writes a test as the user would. It is required, and
	// frontend.PrintTest will do. It may be given parts of the program's
	// conditions, and their negations by [ir.Negate].
	PrintTest func(*ir.Test) string
	// PrintVar, if set, writes a variable whose name is not the user's. It
	// returns "" for one that is better not named.
	PrintVar func(ir.Var) string
	// PrintBarrier, if set, says why nothing runs after a statement that the user
	// wrote as something else, as in "it follows the panic on line 3", or returns "".
	PrintBarrier func(*ir.Stmt) string
	// Veto, if set, is asked before a rule reports a statement of the program. The
	// test is the condition or the part of it that is at fault, or nil. What
	// follows from a vetoed cause, such as the dead arm of a constant condition,
	// is not reported either. If the first statement of unreachable code is
	// vetoed, the next one is offered.
	Veto func(rule string, s *ir.Stmt, t *ir.Test) bool
	// Model, if set, returns a program to run in the search for a spin, for a
	// caller whose own program does not say what it computes. Each run of the
	// model must be one of the program, and a loop or label must have the same
	// Pos in both. A variable's name is printed up to any #. Model is called
	// only if some loop may spin.
	Model func() *ir.Program
	// Budget is that of [gkat.Options].
	Budget int64
}

// A Finding is one fault, with its reason.
type Finding struct {
	Rule    string // the name of a [Rule]
	Pos     ir.Pos
	Message string
	Stmt    *ir.Stmt // the statement of the checked program that is at fault
	Test    *ir.Test // the condition or the part of it that is at fault, or nil
	Value   bool     // for constant-condition, the value that Test has
}

// A Report is the outcome of [Check].
type Report struct {
	Findings []Finding // in source order
	// Warnings are about lint:ignore comments that name no rule of this package.
	Warnings []*ir.Error
	// Incomplete says why the analysis stopped early, if it did. The findings are
	// still true, but there may be more.
	Incomplete error
}

// Check analyses p. It returns an error only if p or the options are malformed.
//
// A comment "lint:ignore RULE,RULE" silences those rules, or without names all,
// on the line that it ends or stands above.
func Check(ctx context.Context, p *ir.Program, opts Options) (Report, error) {
	if opts.Rules == nil {
		if opts.Rules = Rules(); opts.Values != nil {
			opts.Rules = append(opts.Rules, ValueRules()...)
		}
	}
	if opts.PrintTest == nil {
		return Report{}, errors.New("lint: Options.PrintTest is not set")
	}
	for _, rule := range opts.Rules {
		if _, err := Select(rule.Name); err != nil {
			return Report{}, err
		}
	}
	c, err := newChecker(ctx, p, opts)
	if err != nil {
		return Report{}, err
	}
	for _, rule := range slices.Concat(Rules(), ValueRules()) {
		if c.runs(rule.Name) {
			rule.check(c)
		}
	}
	if c.err != nil {
		return Report{}, c.err
	}
	ignored, warnings := readDirectives(p.Comments)
	findings := slices.DeleteFunc(c.findings, ignored.covers)
	slices.SortStableFunc(findings, func(a, b Finding) int {
		return cmp.Or(a.Pos.Compare(b.Pos), cmp.Compare(a.Rule, b.Rule))
	})
	return Report{findings, warnings, cmp.Or(c.facts.Err(), c.valuesErr(), c.stopped)}, nil
}

// A checker is the state of one [Check].
type checker struct {
	Options
	*stmtTable
	findings   []Finding
	usages     map[ir.Var]usage // nil until they are needed
	seesPublic bool             // so is this: some statement may read any public variable
	// spins runs a program in search of spins, until the check is cancelled.
	spins   func(unstable.SpinQuestion) (map[*ir.Stmt]bool, error)
	stopped error // why that search was cut short
	err     error // the model is malformed
}

func newChecker(ctx context.Context, p *ir.Program, opts Options) (*checker, error) {
	s, err := newStmtTable(ctx, p, opts)
	spins := func(q unstable.SpinQuestion) (map[*ir.Stmt]bool, error) { return unstable.FindSpins(ctx, q) }
	return &checker{Options: opts, stmtTable: s, spins: spins}, err
}

func (c *checker) runs(rule string) bool {
	return slices.ContainsFunc(c.Rules, func(r Rule) bool { return r.Name == rule })
}

func (c *checker) suppresses(rule string, at *site, t *ir.Test) bool {
	return c.Veto != nil && c.Veto(rule, at.original, t)
}

// answersFor reports whether a cause is dealt with, by its rule or by a veto.
func (c *checker) answersFor(rule string, at *site) bool {
	return c.runs(rule) || c.suppresses(rule, at, at.Cond)
}

// report adds a finding about a condition t, which may be nil, unless it is suppressed. It
// says whether it did. A reason takes work to find, so the message is asked for last.
func (c *checker) report(rule string, at *site, t *ir.Test, message func() string) bool {
	if c.suppresses(rule, at, t) {
		return false
	}
	c.findings = append(c.findings, Finding{rule, at.Pos, message(), at.original, t, false})
	return true
}
