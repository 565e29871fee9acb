package passes_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
)

func TestSimplifyUnions(t *testing.T) {
	checkExamples(t, "simplify", both(), []example{
		{"if b { p; q } else { p; q }", "p; q"},
		{"if b { }; p", "p"},
		{"if b { assert b || c; p } else { assert b || c; p }", "assert b || c; p"},
		{"if b { assert b; p } else { p }", "p"},
		{"if b { } else { p }", "if !b { p }"},
		{"if !b { p } else { q }", "if b { q } else { p }"},
		{"if a { if b { if c { p } } }", "if a && b && c { p }"},
		{"if a { if b { p } else { q } } else { q }", "if a && b { p } else { q }"},
		{"if a { if b { q } else { p } } else { q }", "if a && !b { p } else { q }"},
		{"if a { p } else if b { p } else if c { p } else { q }", "if a || b || c { p } else { q }"},
		{"if a { } else if b { p }", "if !a && b { p }"},
		{"if b { p } else { fail }", "assert b; p"},
		{"if b { fail }; p", "assert !b; p"},
		{"if true { p } else { q }", "p"},
		{"while b { fail }", "assert !b"},
		{"do { p } while false", "p"},

		{program: "if b { p } else { q }"},
		{program: "if !b { p }"},
		{program: "if !a { p } else if b { q } else { r }"},
		{program: "if !b { // the rare case\np } else { q }"},
		{program: "if a { if b { p } } else { q }"},
		{program: "if a { p; if b { q } }"},
		{program: "if a { goto L }; if false { L: p }"},
		{program: "if a { goto L }; if b { L: if c { p } }"},
		{program: "while a { do { if b { break }; p } while false }"},
	})
}

func TestSimplifySequences(t *testing.T) {
	checkExamples(t, "simplify", both(), []example{
		{"skip; p; assert true; q; skip", "p; q"},
		{"assert a; assert b; assert c; p", "assert a && b && c; p"},
		{"assert a; if b { assert c; p } else { fail }", "assert a && b && c; p"},
		{"if b { assert c; fail; p }; q", "assert !b; q"},
		{"if a { goto L }; fail; p; L: q", "if a { goto L }; fail; L: q"},

		{program: "assert a; p; assert a"},
		{program: "if c { goto L }; assert a; L: assert b"},
		{program: "p; if b { return }; fail"},
		{program: "while a { p; if b { break }; fail }"},
		{program: "if b { goto L }; p; L: skip"},
	})
}

func TestSimplifyUsesS3OnlyUnderTrace(t *testing.T) {
	const program = "if b { p; while c { q; break }; fail } else { r }"
	checkExamples(t, "simplify", []gkat.Semantics{gkat.Trace}, []example{{program, "assert !b; r"}})
	checkExamples(t, "simplify", []gkat.Semantics{gkat.Process}, []example{{program: program}})
}

func TestSimplifyConditions(t *testing.T) {
	var tests []string
	for i := range 50 {
		tests = append(tests, fmt.Sprintf("t%d", i))
	}
	wide := strings.Join(tests, " && ")
	checkExamples(t, "simplify", both(), []example{
		{"assert !!a && true", "assert a"},
		{"assert a && b && a", "assert a && b"},
		{"assert a && (a || b)", "assert a"},
		{"assert (a || b) && a", "assert a"},
		{"assert a || !a && b", "assert a || b"},
		{"assert !a && b || a", "assert b || a"},
		{"p; assert a || !a", "p"},
		{"if a { p } else if !a && b { q }", "if a { p } else if b { q }"},
		{"while a { assert a && b; p }", "while a { assert b; p }"},
		{"while a { p }; assert a || b", "while a { p }; assert b"},
		{"assert a; while a && b { p; assert a }", "assert a; while b { p; assert a }"},
		{"assert x < 5 && x < 3", "assert x < 3"},
		{"assert (t7 || u) && " + wide + " && t3", "assert " + wide},

		{program: "assert a && (b && c) || !(d || e)"},
		{program: "assert a; while a && b { p }"},
		{program: "assert a; do { p } while a && b"},
		{program: "if a { p; assert a && b }"},
		{program: "if c { goto L }; if a { L: assert a && b }"},
		{program: "return; assert a"},
	})
}
