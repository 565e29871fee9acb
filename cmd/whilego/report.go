package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

const differentNote = "statements are compared as written, so a difference is not yet proof of a bug"

// A report is the outcome of a whole comparison.
type report struct {
	functions []judgement
	uncovered []golang.Uncovered
	notes     []string
}

// report judges the changes, prints the outcome and returns the exit code.
func (c *comparer) report(ctx context.Context, changes *golang.Changes) error {
	judgements := c.judgeChanges(ctx, changes)
	r := report{judgements, changes.Uncovered, changes.Notes}
	if r.verdict() == different {
		r.notes = append(r.notes, differentNote)
	}
	for _, note := range r.notes {
		c.console.Notef("note: %s", note)
	}
	if !c.json {
		c.console.Print([]byte(r.text()))
	} else if err := c.console.PrintJSON(r.json()); err != nil {
		return err
	}
	switch r.verdict() {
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
	case r.count(different) > 0:
		return different
	case r.count(equivalent) < len(r.functions) || len(r.uncovered) > 0:
		return undecided
	}
	return equivalent
}

func (r report) count(v verdict) int {
	n := 0
	for _, f := range r.functions {
		if f.verdict == v {
			n++
		}
	}
	return n
}

func (r report) text() string {
	var b strings.Builder
	for _, f := range r.functions {
		if f.Status == golang.Unchanged {
			fmt.Fprintf(&b, "%-10s  %s  (unchanged)\n", f.verdict, f.Name)
			continue
		}
		fmt.Fprintf(&b, "%-10s  %s  (%s)\n", f.verdict, f.Name, places(f.Old, f.New))
		for line := range strings.Lines(f.details()) {
			b.WriteString("    " + line)
		}
	}
	for _, u := range r.uncovered {
		fmt.Fprintf(&b, "%-10s  %s  (%s)\n", "uncovered", counterexample.Brief(u.Message), places(u.Where))
	}
	if b.Len() > 0 {
		b.WriteString("\n")
	}
	return b.String() + r.summary()
}

func places(spans ...golang.Span) string {
	var list []string
	for _, span := range spans {
		if file := counterexample.Brief(span.File); span.Line > 0 {
			list = append(list, fmt.Sprintf("%s:%d", file, span.Line))
		} else if file != "" {
			list = append(list, file)
		}
	}
	return strings.Join(list, ", ")
}

func (j judgement) details() string {
	switch j.verdict {
	case undecided:
		return j.reason + "\n"
	case different:
		printer := counterexample.Printer{
			Left:  counterexample.Side{File: counterexample.Brief(j.Old.File)},
			Right: counterexample.Side{File: counterexample.Brief(j.New.File)},
			Test:  goCondition,
		}
		run := withoutRepeats(j.counterexample)
		path := strings.Replace(printer.Text(run), "Both programs", "Both", 1)
		if last := run.Steps[len(run.Steps)-1]; last.Left.Outcome == gkat.Act && last.Right.Outcome == gkat.Act &&
			last.Left.Action.String() == last.Right.Action.String() {
			path += "These read alike, but differ in what a name or function literal means, or in how the result is used.\n"
		}
		return "The two versions perform different statements on this path.\n" + path
	}
	return ""
}

// withoutRepeats drops the tests of a step that read like an earlier one, as
// "n >= 0" in one version does like the negation of "n < 0" in the other.
func withoutRepeats(run *gkat.Counterexample) *gkat.Counterexample {
	steps := slices.Clone(run.Steps)
	for i, step := range steps {
		seen := map[string]bool{}
		steps[i].Tests = slices.DeleteFunc(slices.Clone(step.Tests), func(literal gkat.Literal) bool {
			test := ir.Holds(literal.Test)
			if !literal.Value {
				test = ir.Negate(test)
			}
			text := goCondition(test)
			repeated := seen[text]
			seen[text] = true
			return repeated
		})
	}
	return &gkat.Counterexample{Steps: steps}
}

// goCondition writes a primitive test, or its negation, as Go.
func goCondition(t *ir.Test) string {
	if t.Op == ir.OpPrimitive {
		return t.Primitive.String()
	}
	text := goCondition(t.Args[0])
	if strings.Contains(text, " ") {
		text = "(" + text + ")"
	}
	return "!" + text
}

// summary returns the last lines, which make sense on their own in a pull request.
func (r report) summary() string {
	var counts []string
	for _, v := range []verdict{equivalent, different, undecided, added, removed} {
		if n := r.count(v); n > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", n, v))
		}
	}
	tally := "No function changed"
	if len(counts) > 0 {
		tally = cli.Count(len(r.functions), "function") + ": " + strings.Join(counts, ", ")
	}
	if len(r.uncovered) > 0 {
		tally += "; " + cli.Count(len(r.uncovered), "uncovered change")
	}
	meaning := map[verdict]string{
		equivalent: "behaviour is unchanged in this build",
		different:  "the two versions perform different statements on a path shown above",
		undecided:  "no difference was found, but not every change is proved harmless",
	}
	return fmt.Sprintf("%s.\n%s: %s.\n", tally, r.verdict(), meaning[r.verdict()])
}
