package main

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/gkat"
)

// testRun is validate with files: a line each, and then the totals.
func (v *validator) testRun(ctx context.Context, paths []string) error {
	paths, worst := expand(v.console, passInputSearch(v.from), paths)
	counts := map[string]int{}
	var notes verdict.Tally
	inParallel(ctx, v.console, paths, "file", v.try, func(path string, t trial) {
		worst = worst.Worst(t.code())
		counts[t.status()]++
		notes.Add(t.report)
		if err := v.printTrial(displayName(path), t); err != nil {
			v.console.Report(err)
			worst = cli.Trouble
		}
	})
	if !v.json && len(paths) > 0 {
		v.console.Print([]byte(totals(len(paths), counts)))
	}
	for _, note := range notes.Notes("file") {
		v.console.Notef("%s", note)
	}
	return worst
}

func totals(files int, counts map[string]int) string {
	var parts []string
	for _, status := range []string{gkat.Equivalent.String(), gkat.Different.String(), gkat.Undecided.String(), statusFailed, statusUnreadable} {
		if n := counts[status]; n > 0 || status != statusUnreadable {
			parts = append(parts, fmt.Sprintf("%d %s", n, status))
		}
	}
	return cli.Count(files, "file") + ": " + strings.Join(parts, ", ") + "\n"
}

func (v *validator) printTrial(name string, t trial) error {
	if t.src != nil {
		t.src.warn(v.console)
	}
	if t.err != nil {
		v.console.Report(t.err)
	}
	if v.json {
		line := t.report.JSON()
		line.File, line.Verdict = name, t.status()
		if t.err != nil {
			line.Reason = t.err.Error()
		} else if t.failure != nil {
			line.Reason = t.failure.Error()
			relay(v.console, name, t.stderr)
		}
		return v.console.PrintJSON(line)
	}
	line := bytes.NewBufferString(name + ": " + v.console.Verdict(t.code(), t.status()))
	if t.failure != nil {
		fmt.Fprintf(line, " (%s)", strings.TrimSuffix(firstLine(t.failure), ":"))
	} else if t.report.Witness != nil {
		fmt.Fprintf(line, " (%s)", t.report.Witness.Setting())
	}
	v.console.Print(append(line.Bytes(), '\n'))
	if t.err == nil && t.code() != cli.OK {
		relay(v.console, "  the command says", t.stderr)
		v.explain(t, "  ")
	}
	return nil
}
