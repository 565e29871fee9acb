package passes_test

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

func TestFactorTails(t *testing.T) {
	checkExamples(t, "factor", both(), []example{
		{"if b { p; r; s } else { q; r; s }", "if b { p } else { q }; r; s"},
		{"if b { r } else { q; r }", "if !b { q }; r"},
		{"if b { p; r } else { p; r }", "p; r"},
		{"if a { p; s } else if b { q; s } else { r; s }", "if a { p } else if b { q } else { r }; s"},
		{"if a { p; s } else if b { return } else { r; s }; q", "if a { p } else if b { return } else { r }; s; q"},
		{"while a { if b { p; break } else { q; break } }", "while a { if b { p } else { q }; break }"},
		{"if a { p; if b { r } else { s } } else { q; if !b { s } else { r } }", "if a { p } else { q }; if b { r } else { s }"},
		{"if b { r } else { q; if b { r } else { s } }", "if !b { q }; if b { r } else { s }"},
		{"if a { p; s; return }; q; if b { r; s; return }; s", "if a { p } else { q; if b { r } }; s"},
		{"while a { if b { p; s; continue }; q; s }", "while a { if b { p } else { q }; s }"},
		{"while a { if b { p; s; break }; q; s; break }", "while a { if b { p } else { q }; s; break }"},
		{"if a { goto L }; if b { p; L: q; r } else { r }", "if a { goto L }; if b { p; L: q }; r"},

		{"if a { p; r } else if b { q; r }", ""},
		{"if a { p; r } else { r; p }", ""},
		{"if a { p; return }; q; return", ""},
		{"while a { if b { p; s; break }; q; s }", ""},
		{"if c { goto L }; if a { p; s; return }; L: q; s", ""},
		{"if a { goto L }; if b { p; if c { L: r } } else { q; if c { r } }", ""},
		{strings.Repeat("if a { s; return }; q; ", 17) + "s", ""},
	})
}

func TestFactorHeads(t *testing.T) {
	checkExamples(t, "factor", both(), []example{
		{"if x > 0 { y = 1; print(x); p } else { y = 1; print(x); q }", "y = 1; print(x); if x > 0 { p } else { q }"},
		{"if ready(x) { assert c; p } else { assert c; q }", "assert c; if ready(x) { p } else { q }"},
		{"var t; t = x; if t > 0 { r; p } else { r; q }", "var t; t = x; r; if t > 0 { p } else { q }"},
		{"if x > 0 { y = 1; x = y; p } else { y = 1; x = y; q }", "y = 1; if x > 0 { x = y; p } else { x = y; q }"},

		{"if x > 0 { r; p } else { r; q }", ""},
		{"if ready(x) { y = 1; p } else { y = 1; q }", ""},
		{"if x > 0 { while c { x = y }; p } else { while c { x = y }; q }", ""},
	})
}

func TestReroll(t *testing.T) {
	const loop, long = "while b { p }", "p; q; r; s; p; p; q; q; r; r; s"
	checkExamples(t, "reroll", both(), []example{
		{"if b { p; while b { p } }", loop},
		{"if b { p; if b { p; while b { p } } }", loop},
		{"if b { p }; if b { p }; while b { p }", loop},
		{"if !b { } else { while b { p } }", loop},
		{"if b || c { while b { p } }", loop},
		{"if b { do { p } while b }", loop},
		{"while b { p; if b { p } }", loop},
		{"while b { p; if b { p; if b { p } } }", loop},
		{"while b { p; if !b { break }; p }", loop},
		{"while b { p; if !b { break } }", loop},
		{"while b { p; while b { p } }", loop},
		{"while b { while b { p } }", loop},
		{"assert b; p; while b { p }", "assert b; while b { p }"},
		{"i = 0; print(i); i = i + 1; while i < 9 { print(i); i = i + 1 }", "i = 0; while i < 9 { print(i); i = i + 1 }"},
		{"if b { " + long + "; while b { " + long + " } }", "while b { " + long + " }"},
		{"if b { p; while b { if b { p } else { q } } }", "while b { if b { p } else { q } }"},

		{"p; while b { p }", ""},
		{"if b && c { while b { p } }", ""},
		{"if b || c { do { p } while b }", ""},
		{"if b { while b { p } } else { q }", ""},
		{"while b { p; if b { q } }", ""},
		{"while b { p; if b { p }; q }", ""},
		{"while b { while b { p; if c { break }; q } }", ""},
		{"while a { assert b; p; if c { break }; while b { p; if c { break } }; q }", ""},
		{"if c { goto L }; while b { p; if b { L: p } }", ""},
		{"if c { goto L }; if b { L: p }; while b { p }", ""},
	})
}

func TestMerge(t *testing.T) {
	const one, other = "if c { p } else { q }", "if !c { q } else { p }"
	checkExamples(t, "merge", both(), []example{
		{"if b { " + one + " } else { " + other + " }", one},
		{"if b { if c { p; while c { p } } } else { while c { p } }", "while c { p }"},
		{"if x == 1 { p } else { if x > 0 { p } else { q } }", "if x > 0 { p } else { q }"},
		{"if a { r; " + one + " } else if b { r; " + other + " } else { s }", "if a || b { r; " + one + " } else { s }"},
		{"if a { if b { s } else { r; " + other + " } } else { r; " + one + " }", "if a && b { s } else { r; " + one + " }"},
		{"if a { if b { p } else { q } } else { if b { p } else { r } }", "if b { p } else if a { q } else { r }"},

		{"if b { " + one + " } else { if c { q } else { p } }", ""},
		{"if a { p } else if b { q } else if c { p }", ""},
		{"if a { goto L }; if b { L: p } else { p }", ""},
		{"while a { if b { p; break } else { p; continue } }", ""},
	})
}

// A statement that came with an earlier result is as safe as the input's own.
func TestChangingAnEarlierResultIsRejected(t *testing.T) {
	added := ir.Act("p")
	report := runCustom(t, parse(t, "assert true; p"), gkat.Trace,
		returning(added), mutating(func(p *ir.Program) { p.Body.Action.Name = "q" }))
	if run := report.Runs[1]; run.Status != passes.Rejected || added.Action.Name != "p" {
		t.Errorf("the change is %v, and the action is now %s", run.Status, added.Action.Name)
	}
}

// A result that was turned down vouches for nothing in a later one.
func TestARejectedDescriptionIsRejectedAgain(t *testing.T) {
	harmless := returning(ir.Perform(&ir.Action{Name: "p", Effect: &ir.Effect{}}))
	for _, run := range runCustom(t, parse(t, "assert true; p"), gkat.Trace, harmless, harmless).Runs {
		if run.Status != passes.Rejected {
			t.Errorf("%s is %v", run.Pass, run.Status)
		}
	}
}
