package main

import (
	"context"
	"fmt"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/gkat"
)

// A checkedPair is the outcome for one pair file.
type checkedPair struct {
	report   verdict.Report
	expected gkat.Verdict
	err      error
}

func (c *comparer) runPairs(ctx context.Context, paths []string) error {
	paths, worst := expand(c.console, pairSearch(), paths)
	check := func(ctx context.Context, path string) (pair checkedPair) {
		pair.report, pair.expected, pair.err = c.compareFiles(ctx, path)
		if !c.json {
			pair.report.Counterexample = nil // not shown, and it may wait long
		}
		return pair
	}
	var notes verdict.Tally
	surprised := false
	inParallel(ctx, c.console, paths, "pair", check, func(path string, pair checkedPair) {
		worst = worst.Worst(c.printPair(displayName(path), pair))
		notes.Add(pair.report)
		surprised = surprised || pair.report.Verdict == gkat.Different && pair.expected != gkat.Different
	})
	if surprised && c.values.values() == nil {
		c.console.Notef("%s", counterexample.Note)
	}
	for _, note := range notes.Notes("pair") {
		c.console.Notef("%s", note)
	}
	return worst
}

func (c *comparer) printPair(name string, pair checkedPair) cli.Code {
	if pair.err != nil {
		c.console.Report(pair.err)
		return cli.Trouble
	}
	found := pair.report.Verdict
	code := exitCode(found, pair.expected)
	switch {
	case c.json:
		line := pair.report.JSON()
		line.File, line.Expected = name, pair.expected.String()
		if err := c.console.PrintJSON(line); err != nil {
			c.console.Report(err)
			return cli.Trouble
		}
	case code == cli.Refuted:
		c.console.Print(fmt.Appendf(nil, "%s: %s (expected %v)\n", name, c.console.Verdict(code, found.String()), pair.expected))
	default:
		c.console.Print(fmt.Appendf(nil, "%s: %s\n", name, c.console.Verdict(code, found.String())))
	}
	if code == cli.Undecided {
		c.console.Notef("%s: %s", name, pair.report.Note())
	}
	return code
}
