package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/findings"
	"github.com/whilec/whilec/frontend/golang"
)

// A report is the outcome of a whole comparison.
type report struct {
	functions []judgement
	uncovered []golang.Uncovered
	renames   []golang.Rename
	notes     []string
}

// report judges the changes, prints the outcome and returns the exit code.
func (c *comparer) report(ctx context.Context, changes *golang.Changes) error {
	functions := c.judgeChanges(ctx, changes)
	return c.print(report{functions, changes.Uncovered, changes.Renames, changes.Notes})
}

// print writes the report in the chosen format, and returns the exit code.
func (c *comparer) print(r report) error {
	for _, note := range r.notes {
		c.console.Notef("note: %s", note)
	}
	var err error
	switch c.format {
	case jsonFormat:
		err = c.console.PrintJSON(r.json())
	case sarifFormat:
		err = r.annotations(c.revisions).Write(c.console, findings.SARIF)
	case markdownFormat:
		c.console.Print([]byte(r.markdown()))
	default:
		c.console.Print([]byte(r.text(c.console)))
	}
	if err != nil {
		return err
	}
	return r.verdict().code()
}

func (v verdict) code() cli.Code {
	switch v {
	case equivalent:
		return cli.OK
	case different:
		return cli.Refuted
	}
	return cli.Undecided
}

// verdict is equivalent only if every change is proved. Even an added function
// can change behaviour: it may be an init, or a method that completes an interface.
func (r report) verdict() verdict {
	switch {
	case r.count(has(different)) > 0:
		return different
	case r.count(judgement.settled) < len(r.functions) || len(r.uncovered) > 0:
		return undecided
	}
	return equivalent
}

func has(v verdict) func(judgement) bool {
	return func(j judgement) bool { return j.verdict == v }
}

func (r report) count(matches func(judgement) bool) int {
	n := 0
	for _, f := range r.functions {
		if matches(f) {
			n++
		}
	}
	return n
}

// tally counts the verdicts, in a sentence.
func (r report) tally() string {
	var counts []string
	for _, v := range []verdict{equivalent, different, undecided, added, removed} {
		n := r.count(has(v))
		if n == 0 {
			continue
		}
		text := fmt.Sprintf("%d %s", n, v)
		if v == different {
			confirmed := r.count(judgement.confirmed)
			kinds := []string{fmt.Sprintf("%d confirmed", confirmed), fmt.Sprintf("%d not proved", n-confirmed)}
			kinds = slices.DeleteFunc(kinds, func(kind string) bool { return kind[0] == '0' })
			text += " (" + strings.Join(kinds, ", ") + ")"
		}
		counts = append(counts, text)
	}
	tally := "No function changed"
	if len(counts) > 0 {
		tally = cli.Count(len(r.functions), "function") + ": " + strings.Join(counts, ", ")
	}
	if len(r.renames) > 0 {
		tally += "; " + cli.Count(len(r.renames), "rename")
	}
	if len(r.uncovered) > 0 {
		tally += "; " + cli.Count(len(r.uncovered), "uncovered change")
	}
	return tally + "."
}

// meaning says what the overall verdict means.
func (r report) meaning() string {
	switch {
	case r.count(judgement.confirmed) > 0:
		return "behaviour changed on the inputs shown."
	case r.verdict() == different:
		return "not proved equivalent, but no input was found that shows a change."
	case r.verdict() == undecided:
		return "no difference was found, but not every change is proved harmless."
	}
	return "behaviour is unchanged in this build."
}
