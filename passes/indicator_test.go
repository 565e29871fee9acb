package passes_test

import (
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

func TestOnlyAssignmentsToDataAreErasedActions(t *testing.T) {
	for program, want := range map[string]bool{
		"var t; t = 1; fail":                        false,
		"var t; while t < 2 { t = 1 }":              false,
		"t = 1; fail":                               true,
		"var t; if false { print(t) }; t = 1; fail": true,
	} {
		got := slices.ContainsFunc(optimize(t, parse(t, program), gkat.Trace).Runs, func(run passes.Run) bool {
			return slices.ContainsFunc(run.Rewrites, func(r passes.Rewrite) bool { return r.Erased != nil })
		})
		if got != want {
			t.Errorf("%s: an action is reported as erased: %v, want %v", program, got, want)
		}
	}
}

// Each program is equivalent to the next, but the first is not to the last.
func TestTheResultIsEquivalentToTheOriginal(t *testing.T) {
	steps := []string{"var t; t = 1; if false { print(t) }; p", "var t; t = 1; p", "var t; p"}
	for range 2 {
		becomes := func(text string) passes.Pass {
			return passes.Pass{Name: text, Run: func(*passes.Unit) (*ir.Program, error) { return parse(t, text), nil }}
		}
		options := passes.Options{Passes: []passes.Pass{becomes(steps[1]), becomes(steps[2])}}
		report, err := passes.Optimize(t.Context(), parse(t, steps[0]), options)
		if err != nil {
			t.Fatal(err)
		}
		if first, second := report.Runs[0], report.Runs[1]; first.Status != passes.Accepted ||
			second.Status != passes.Rejected || second.Counterexample == nil {
			t.Errorf("from %s: the steps are %v and %v, want accepted and rejected", steps[0], first.Status, second.Status)
		}
		slices.Reverse(steps)
	}
}
