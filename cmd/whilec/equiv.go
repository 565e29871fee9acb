package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

const vacuousNote = "note: equivalent only because neither program can ever finish; " +
	"use --semantics=process to compare what they do on the way"

// ignoredNote takes the place or the example of what was ignored.
const ignoredNote = "note: the programs differ in actions that trace semantics ignores, since no run through them can finish (%s); " +
	"use --semantics=process to compare those too"

type comparer struct {
	console     *cli.Console
	from        frontend.Format
	semantics   gkat.Semantics
	limits      cli.Limits
	values      valueFlags
	json, pairs bool
}

// verdictJSON is the JSON form of a comparison. Only --pairs names the file and
// its expectation.
type verdictJSON struct {
	File           string              `json:"file,omitempty"`
	Verdict        string              `json:"verdict"`
	Expected       string              `json:"expected,omitempty"`
	Semantics      string              `json:"semantics"`
	Counterexample *counterexample.Run `json:"counterexample,omitempty"`
	Reason         string              `json:"reason,omitempty"`
	Vacuous        bool                `json:"vacuous,omitempty"`
	Ignored        *string             `json:"ignored,omitempty"` // a pointer, since "" may name an action
}

func equivCommand(console *cli.Console) *cobra.Command {
	c := &comparer{console: console}
	cmd := &cobra.Command{
		Use:   "equiv {A B | PAIRFILE | --pairs PAIRFILE...}",
		Short: "Decide whether two programs are equivalent",
		Long: `Equiv decides whether two programs perform the same actions under the same
conditions. It prints equivalent (exit 0), undecided (exit 3), or different
(exit 1) with a run that shows it. Actions are compared as written.

Under --semantics=trace only runs that finish count. Under --semantics=process
actions before a failure or in an endless loop count too.

A pair file holds two s-expressions and, optionally, (equiv 1) or (equiv 0).
With --pairs, many are checked on all cores, and the exit code is 0 when each
has the verdict that it expects; one that states none expects equivalent.`,
		Example: `  whilec equiv old.w new.w
  whilec equiv --semantics=process --json old.w new.w
  mypass < prog.w | whilec equiv prog.w -
  whilec equiv --pairs --timeout=10s tests/`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if !c.pairs && (len(paths) == 0 || len(paths) > 2) {
				return cli.UsageError("equiv takes two programs or one pair file; for many pair files, add --pairs")
			}
			if err := checkPaths(paths, false); err != nil {
				return err
			}
			if c.pairs {
				return c.runPairs(cmd.Context(), paths)
			}
			return c.run(cmd.Context(), paths)
		},
	}
	fromFlag(cmd, &c.from)
	semanticsFlag(cmd, &c.semantics)
	c.values.register(cmd)
	c.limits.Register(cmd.Flags())
	cmd.Flags().BoolVar(&c.json, "json", false, "print the result as JSON")
	cmd.Flags().BoolVar(&c.pairs, "pairs", false, "check many pair files, a line each")
	return cmd
}

func (c *comparer) run(ctx context.Context, paths []string) error {
	result, _, err := c.compare(ctx, paths...)
	if err != nil {
		return err
	}
	code := exitCode(result.Verdict, gkat.Equivalent)
	if c.json {
		if err := c.console.PrintJSON(c.verdictJSON(result)); err != nil {
			return err
		}
	} else {
		text := c.console.Verdict(code, result.Verdict.String()) + "\n"
		if result.Counterexample != nil {
			text += comparisonPrinter(paths).Text(result.Counterexample)
		}
		c.console.Print([]byte(text))
	}
	if note := verdictNote(result); note != "" {
		c.console.Notef("%s", note)
	}
	return code
}

// compare compares the programs of two files, or the two of one pair file. It
// also returns the verdict that the input expects.
func (c *comparer) compare(ctx context.Context, paths ...string) (result gkat.Result, expected gkat.Verdict, err error) {
	ctx, cancel := c.limits.Start(ctx)
	defer cancel()

	var programs []*ir.Program
	expected = gkat.Equivalent
	sources, errs := loadAll(ctx, c.console, paths, c.from)
	for i, src := range sources {
		switch err := errs[i]; {
		case errors.Is(err, cli.ErrTimeout):
			return gkat.Result{Reason: cli.ErrTimeout.Error()}, expected, nil
		case err != nil:
			return result, expected, err
		case len(paths) == 1 && len(src.Programs) == 1:
			return result, expected, fmt.Errorf("%s holds one program, not a pair; to compare two files, run 'whilec equiv A B'", src.Name)
		case len(paths) == 2 && len(src.Programs) == 2:
			return result, expected, fmt.Errorf("%s holds a pair of programs; name it alone, or add --pairs", src.Name)
		case src.Expected == frontend.ExpectDifferent:
			expected = gkat.Different
		}
		src.warn(c.console)
		programs = append(programs, src.Programs...)
	}
	if err := c.values.check(programs...); err != nil {
		return result, expected, err
	}
	options := gkat.Options{Semantics: c.semantics, Budget: c.limits.Budget(), Values: c.values.values()}
	result, err = cli.Within(ctx, func() (gkat.Result, error) { return gkat.Compare(ctx, programs[0], programs[1], options) })
	if cli.Stopped(err) {
		return gkat.Result{Reason: err.Error()}, expected, nil
	}
	return result, expected, err
}

// verdictNote returns what the user should know besides the verdict, if anything.
func verdictNote(result gkat.Result) string {
	switch {
	case result.Vacuous:
		return vacuousNote
	case result.Ignored != nil:
		return fmt.Sprintf(ignoredNote, "`"+counterexample.Brief(result.Ignored.String())+"`, for one")
	case result.Verdict == gkat.Different:
		return counterexample.Note
	case result.Verdict == gkat.Undecided:
		return "note: " + withHint(result.Reason)
	}
	return ""
}

func (c *comparer) verdictJSON(result gkat.Result) verdictJSON {
	var ignored *string
	if result.Ignored != nil {
		ignored = new(result.Ignored.String())
	}
	return verdictJSON{
		Verdict:        result.Verdict.String(),
		Semantics:      c.semantics.String(),
		Counterexample: counterexample.JSON(result.Counterexample),
		Reason:         result.Reason,
		Vacuous:        result.Vacuous,
		Ignored:        ignored,
	}
}

func comparisonPrinter(paths []string) counterexample.Printer {
	p := counterexample.Printer{Test: frontend.PrintTest}
	p.Left.File, p.Right.File = displayName(paths[0]), displayName(paths[len(paths)-1])
	if len(paths) == 1 {
		p.Left.Role, p.Right.Role = "the first program", "the second program"
	}
	return p
}

func exitCode(verdict, wanted gkat.Verdict) cli.Code {
	switch verdict {
	case gkat.Undecided:
		return cli.Undecided
	case wanted:
		return cli.OK
	}
	return cli.Refuted
}
