package counterexample_test

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func TestTextIsBoundedAndPrintable(t *testing.T) {
	act := &gkat.Move{Outcome: gkat.Act, Action: &ir.Action{Name: "\x1b[2J" + strings.Repeat("p", 10_000)}}
	tests := make([]gkat.Literal, 10_000)
	for i := range tests {
		tests[i].Test = &ir.Primitive{Name: "b"}
	}
	var run gkat.Counterexample
	for range 10_000 {
		run.Steps = append(run.Steps, gkat.Step{Tests: tests, Left: act, Right: act})
	}
	run.Steps = append(run.Steps, gkat.Step{Left: &gkat.Move{Outcome: gkat.Accept}, Right: &gkat.Move{Spins: true}})

	text := counterexample.Printer{
		Left:  counterexample.Side{File: "a.w"},
		Right: counterexample.Side{File: "b.w"},
		Test:  func(*ir.Test) string { return "!b" },
	}.Text(&run)
	if len(text) > 5000 || strings.Contains(text, "\x1b") {
		t.Errorf("got %d bytes: %.300q", len(text), text)
	}
	for _, want := range []string{"9990 more steps", "9988 more tests", "a.w finishes", "b.w goes round for ever"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
}
