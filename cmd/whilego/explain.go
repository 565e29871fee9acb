package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/frontend/golang/unstable"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// confirmed reports whether concrete inputs show that the versions differ.
func (j judgement) confirmed() bool { return j.verdict == different && j.witness != nil }

// settled reports whether the function is no obstacle to exit code 0.
func (j judgement) settled() bool {
	return j.verdict == equivalent || j.covered && (j.verdict == added || j.verdict == removed)
}

// remark qualifies the verdict in a few words, or is empty.
func (j judgement) remark() string {
	switch {
	case j.confirmed():
		return "confirmed"
	case j.verdict == different:
		return "not proved"
	case j.covered:
		return "all its uses are proved"
	}
	return ""
}

// explanation returns the lines that say why a function is not equivalent, with the witness first.
func (j judgement) explanation() []string {
	var lines []string
	switch {
	case j.confirmed():
		lines = append(lines, witnessSentence(j.witness))
		for _, standIn := range j.witness.StandIns {
			lines = append(lines, "  where "+counterexample.Brief(standIn))
		}
	case j.verdict == different:
		lines = append(lines, "No input was found on which the versions differ.")
	case j.verdict == undecided:
		lines = append(lines, cli.Printable(j.reason))
	default:
		return nil
	}
	if j.mismatch != nil {
		return append(lines, mismatchLines(j.mismatch)...)
	}
	if j.counterexample != nil {
		return append(lines, j.partingLines()...)
	}
	return lines
}

func witnessSentence(w *golang.Witness) string {
	call := cli.Printable(w.Call)
	before, after := aroundDifference(cli.Printable(w.Old), cli.Printable(w.New))
	if result, ok := strings.CutPrefix(after, "returns "); ok && strings.HasPrefix(before, "returns ") && !strings.Contains(before+after, " and ") {
		return fmt.Sprintf("%s %s before and %s after.", call, before, result)
	}
	return fmt.Sprintf("%s %s before, but %s after.", call, before, after)
}

// aroundDifference cuts two long texts down to their beginnings and the place where they first differ.
func aroundDifference(a, b string) (string, string) {
	const long, lead, kept = 300, 40, 160
	x, y := []rune(a), []rune(b)
	if max(len(x), len(y)) <= long {
		return a, b
	}
	same := 0
	for same < min(len(x), len(y)) && x[same] == y[same] {
		same++
	}
	cut := func(text []rune) string {
		head := ""
		if same > 3*lead {
			head, text = string(text[:lead])+" ... ", text[same-lead:]
		}
		if len(text) > kept {
			return head + string(text[:kept]) + " ..."
		}
		return head + string(text)
	}
	return cut(x), cut(y)
}

func mismatchLines(m *golang.Mismatch) []string {
	lines := []string{"The proof stops at " + cli.Printable(m.What) + ":"}
	for _, point := range []golang.Point{m.Old, m.New} {
		if place := places(point.Where); place != "" {
			lines = append(lines, "  "+place+": "+counterexample.Brief(strings.ReplaceAll(point.Text, "\t", " ")))
		}
	}
	return lines
}

// partingLines shows the last step of the path. Of the shared steps before it only
// the last can matter to the reader, since the tests may speak of its result.
func (j judgement) partingLines() []string {
	printer := counterexample.Printer{
		Left:  counterexample.Side{File: counterexample.Brief(j.Old.File)},
		Right: counterexample.Side{File: counterexample.Brief(j.New.File)},
		Test:  unstable.PrintTest,
	}
	steps := withoutRepeats(j.counterexample).Steps
	shared, last := steps[:len(steps)-1], steps[len(steps)-1]
	text := printer.Text(&gkat.Counterexample{Steps: []gkat.Step{last}})
	if len(shared) > 0 {
		lead := "After " + cli.Count(len(shared), "shared step")
		if len(last.Tests) > 0 {
			lead = "After both perform " + counterexample.Brief(shared[len(shared)-1].Left.Action.String())
		}
		text = strings.Replace(text, "At the start", lead, 1)
	}
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if last.Left.Outcome == gkat.Act && last.Right.Outcome == gkat.Act && last.Left.Action.String() == last.Right.Action.String() {
		contrast := j.Contrast(int(last.Left.Pos.Line), int(last.Right.Pos.Line))
		lines = append(lines, "These read alike, but "+cli.Printable(contrast)+".")
	}
	return lines
}

// culprit returns the place in the new version that best explains the verdict.
func (j judgement) culprit() golang.Span {
	switch {
	case j.mismatch != nil && j.mismatch.New.Where.Line > 0:
		return j.mismatch.New.Where
	case j.counterexample != nil:
		last := j.counterexample.Steps[len(j.counterexample.Steps)-1]
		return golang.Span{File: j.New.File, Line: int(last.Right.Pos.Line)}
	case j.verdict == removed:
		return j.Old
	}
	return j.New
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
			text := unstable.PrintTest(test)
			repeated := seen[text]
			seen[text] = true
			return repeated
		})
	}
	return &gkat.Counterexample{Steps: steps}
}
