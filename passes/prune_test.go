package passes_test

import (
	"testing"

	"github.com/whilec/whilec/gkat"
)

func TestPruneRemovesWhatCannotRun(t *testing.T) {
	checkExamples(t, "prune", both(), []example{
		{"if b { if b { p } else { q } }", "if b { p }"},
		{"if a || b { p } else if a { q } else { r }", "if a || b { p } else { r }"},
		{"while b { if !b { p }; q }", "while b { q }"},
		{"while b { p }; if b { q }; r", "while b { p }; r"},
		{"while b { p }; while b { q }", "while b { p }"},
		{"if b { p } else { assert b; q }", "assert b; p"},
		{"p; return; q; r", "p; return"},
		{"while b { p; break; q }", "while b { p; break }"},
		{"do { p; assert !b } while b", "p; assert !b"},
		{"goto L; p; L: q", "goto L; L: q"},
		{"if false { goto L }; return; L: p", "return"},
		{"if c { goto L }; assert b; if !b { p; L: q }", "if c { goto L }; assert b; if !b { L: q }"},

		{program: "if b { p; if b { q } else { r } }"},
		{program: "if b { p }; if b { q }"},
		{program: "while b { p; if c { break } }; if b { q }"},
		{program: "assert b; while c { if b { p } else { q } }"},
		{program: "do { if b { p } else { q } } while b"},
		{program: "do { p; if c { break }; assert !b } while b"},
		{program: "if c { goto L }; if b { L: if b { p } else { q } }"},
		{program: "if b { goto L }; while b { L: assert !b || c; p; assert !b }"},
		{program: "p; L: q"},
	})
}

func TestPruneNormalizesOnlyUnderTrace(t *testing.T) {
	examples := []example{
		{"if b { p } else { p; fail }", "assert b; p"},
		{"while true { serve }", "fail"},
		{"p; if b { q; while true { r } }; s", "p; assert !b; s"},
		{"while b { if c { p } else { q; fail } }", "while b { assert c; p }"},
		{"while b { p; fail }; q", "assert !b; q"},
		{program: "while b { if c { p; assert b } else { q; return } }; fail"},
		{"while b { p; assert b }; q", "assert !b; q"},
		{"if b { p; assert c }; assert !c", "assert !b; assert !c"},
		{"if b { L: p; goto L }; q", "if b { L: fail }; q"},
		{"if b { p } else { fail }", "assert b; p"},
	}
	checkExamples(t, "prune", []gkat.Semantics{gkat.Trace}, examples)
	for i := range examples {
		examples[i].want = ""
	}
	checkExamples(t, "prune", []gkat.Semantics{gkat.Process}, examples)
}

func TestPruneUsesFactsThatSurviveActions(t *testing.T) {
	checkExamples(t, "prune", both(), []example{
		{"if x > 0 { y = 1; if 0 >= x { p } }", "if x > 0 { y = 1 }"},
		{"x = 3; while x < 2 { p }", "x = 3"},
		{program: "if x > 0 { q; if 0 >= x { p } }"},
	})
}
