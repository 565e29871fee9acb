package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
)

func equivCommand(console *cli.Console) *cobra.Command {
	c := &comparer{console: console}
	cmd := &cobra.Command{
		Use:   "equiv {A B | PAIRFILE | --pairs PAIRFILE...}",
		Short: "Decide whether two programs are equivalent",
		Long: `Equiv decides whether two programs perform the same actions under the same
conditions. It prints equivalent (exit 0), undecided (exit 3), or different
(exit 1) with a run that shows it. Actions are compared as written.

With --values it compares what the programs compute: what they print and read,
their opaque actions, and their public variables at the end. Different then
comes with inputs on which they differ. Bril is always compared so.

Under --semantics=trace only runs that finish count. Under --semantics=process
actions before a failure or in an endless loop count too.

A pair file holds two s-expressions and, optionally, (equiv 1) or (equiv 0).
With --pairs, many are checked on all cores, and the exit code is 0 when each
has the verdict that it expects; one that states none expects equivalent.`,
		Example: `  whilec equiv old.w new.w
  whilec equiv --values --outputs=sum old.w new.w
  whilec equiv old.bril new.json
  whilec equiv --semantics=process --json old.w new.w
  mypass < prog.w | whilec equiv prog.w -
  whilec equiv --pairs --timeout=10s tests/`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if !c.batch && (len(paths) == 0 || len(paths) > 2) {
				return cli.UsageError("equiv takes two programs or one pair file; for many pair files, add --pairs")
			}
			if err := checkPaths(paths, false); err != nil {
				return err
			}
			if c.batch {
				return c.runPairs(cmd.Context(), paths)
			}
			cli.Economize(cmd.Context())
			return c.runEquiv(cmd.Context(), paths)
		},
	}
	c.register(cmd)
	cmd.Flags().BoolVar(&c.batch, "pairs", false, "check many pair files, a line each")
	return cmd
}

func (c *comparer) runEquiv(ctx context.Context, paths []string) error {
	report, _, err := c.compareFiles(ctx, paths...)
	if err != nil {
		return err
	}
	code := exitCode(report.Verdict, gkat.Equivalent)
	if c.json {
		if err := c.console.PrintJSON(report.JSON()); err != nil {
			return err
		}
	} else {
		c.console.Print([]byte(c.console.Verdict(code, report.Verdict.String()) + "\n" + report.Details()))
	}
	if note := report.Note(); note != "" {
		c.console.Notef("%s", note)
	}
	return code
}

// compareFiles compares the programs of two files, or the two of one pair file.
// It also returns the verdict that the input expects.
func (c *comparer) compareFiles(ctx context.Context, paths ...string) (report verdict.Report, expected gkat.Verdict, err error) {
	ctx, cancel := c.limits.Start(ctx)
	defer cancel()

	var sides []side
	expected = gkat.Equivalent
	parser := frontend.Parse
	if c.values.values() == nil {
		parser = new(frontend.PlainParser).Parse
	}
	sources, errs := loadAll(ctx, c.console, paths, c.from, parser)
	for i, src := range sources {
		switch err := errs[i]; {
		case errors.Is(err, cli.ErrTimeout):
			return c.undecided(cli.ErrTimeout), expected, nil
		case err != nil:
			return report, expected, err
		case len(paths) == 1 && src.count() == 1:
			return report, expected, fmt.Errorf("%s holds one program, not a pair; to compare two files, run 'whilec equiv A B'", src.Name)
		case len(paths) == 2 && src.count() == 2:
			return report, expected, fmt.Errorf("%s holds a pair of programs; name it alone, or add --pairs", src.Name)
		case src.Expected == frontend.ExpectDifferent:
			expected = gkat.Different
		}
		src.warn(c.console)
		for index := range src.count() {
			sides = append(sides, side{Side: counterexample.Side{File: src.Name}, src: src, index: index, path: paths[i], once: true})
		}
	}
	if len(paths) == 1 {
		sides[0].Role, sides[1].Role = "the first program", "the second program"
	}
	report, err = c.compare(ctx, sides[0], sides[1])
	return report, expected, err
}

func exitCode(found, wanted gkat.Verdict) cli.Code {
	switch found {
	case gkat.Undecided:
		return cli.Undecided
	case wanted:
		return cli.OK
	}
	return cli.Refuted
}
