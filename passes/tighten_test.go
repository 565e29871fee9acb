package passes_test

import "testing"

func TestTighten(t *testing.T) {
	checkExamples(t, "tighten", both(), []example{
		{"while b { if c { p } }", "while b { assert c; p }"},
		{"while b { if c { } else { p } }", "while b { assert !c; p }"},
		{"while b { if c { if d { p } } }", "while b { assert c; assert d; p }"},
		{"while b { if c { if d { p } } else { q } }", "while b { if c { assert d; p } else { q } }"},
		{"while b { if c { p } else if d { q } }", "while b { if c { p } else { assert d; q } }"},
		{"while b { if c { p } else if d { } else { q } }", "while b { if c { p } else { assert !d; q } }"},
		{"while a { p; while b { if c { q } } }", "while a { p; while b { assert c; q } }"},

		// Idle by meaning.
		{"while b { if c { p } else { assert d } }", "while b { assert c; p }"},
		{"while b { if c { p } else { if c { q } } }", "while b { assert c; p }"},
		{"while b { if c { p } else { while !b { q } } }", "while b { assert c; p }"},
		{"while b { if !b { q }; if c { p }; assert d }", "while b { if !b { q }; assert c; p; assert d }"},
		{"while b { if c { p }; if c && d { q } }", "while b { assert c; p; if c && d { q } }"},
		{"while b { if c { p }; while c { q } }", "while b { assert c; p; while c { q } }"},
		{"while b { }", "assert !b"},
		{"while b { if !b { p } }; q", "assert !b; q"},
		{"do { assert c } while b", "assert c; assert !b"},

		// With jumps.
		{"while b { if c { continue }; p }", "while b { assert !c; p }"},
		{"while b { continue }", "assert !b"},
		{"while b { if a { break }; if c { p } }", "while b { if a { break }; assert c; p }"},
		{"while b { if a { p; continue }; if c { q } }", "while b { if a { p; continue }; assert c; q }"},
		{"while b { if c { break } }", "while b { assert c; break }"},
		{"assert b; do { if c { p } } while b", "assert b; do { assert c; p } while b"},
		{"if a { goto L }; while b { if c { L: p } }", "if a { goto L }; while b { assert c; L: p }"},
	})
}

func TestTightenLeavesRoundsThatMayActOrLeave(t *testing.T) {
	checkExamples(t, "tighten", both(), []example{
		{program: "if c { p }"},
		{program: "while b { if c { p } else { q } }"},
		{program: "while b { q; if c { p } }"},
		{program: "while b { if c { p }; q }"},
		{program: "while b { if c { p }; if d { q } }"},
		{program: "while b { if c { p; if d { q } } else { r } }"},
		{program: "while b { while a { q }; if c { p } }"},
		{program: "while b { if c { p }; if d { break } }"},
		{program: "while b { if c { p } else { return } }"},
		{program: "while b { p; if c { continue }; q }"},
		{program: "while b { if c { p } else { fail } }"},
		{program: "while b { do { if c { continue }; p } while d }"},
		{program: "do { if c { p } } while b"},
		{program: "do { if false { break } } while b"},
		{program: "if a { goto L }; while b { L: if c { p } }"},
		{program: "if a { goto L }; while b { if c { p } else { L: skip } }"},
		{program: "var seen; while b && !seen { if c { p } else { seen = 1 } }"},
	})
}
