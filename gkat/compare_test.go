package gkat_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func parse(t *testing.T, text string) *ir.Program {
	t.Helper()
	file, err := frontend.Parse("test.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return file.Programs[0]
}

func compare(t *testing.T, left, right *ir.Program, opts gkat.Options) gkat.Result {
	t.Helper()
	result, err := gkat.Compare(t.Context(), left, right, opts)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// A likeness says under which semantics a pair is equivalent.
type likeness uint8

const (
	never likeness = iota
	traceOnly
	always
)

func (l likeness) verdicts() map[gkat.Semantics]gkat.Verdict {
	verdict := map[bool]gkat.Verdict{true: gkat.Equivalent, false: gkat.Different}
	return map[gkat.Semantics]gkat.Verdict{gkat.Trace: verdict[l != never], gkat.Process: verdict[l == always]}
}

type hardPair struct {
	name        string
	equivalent  likeness
	left, right string
}

func hardPairs() []hardPair {
	return []hardPair{
		{"W2", always, "while b { if c { p } }", "while b { assert c; p }"},
		{"unrolled", always, "while b { p }", "if b { p; while b { p; if b { p } } }"},
		{"nested loops", always, "while b { while c { p }; q }", "if b { while c { p }; q; while b { while c { p }; q } }"},
		{"normalized", traceOnly, "if b { p } else { p; fail }", "assert b; p"},
		{"endless", traceOnly, "while true { p }", "while true { q }"},
		{"dead by a guard", traceOnly, "p; while b || c { q }; assert b", "fail"},
		{"late difference", never, "while b { p; p; p }", "while b { p; p; p; if b && c { p; p; q } }"},
		{"classes out of phase", always, "while true { p; p; if b { return }; p; p; if b { return } }", "p; while true { p; if b { return }; p }"},
		{"classes that must not join", never, "while true { p; p; if b { return } }", "while true { p; p; if b { return }; p; if b { return } }"},

		{"spin is failure", always, "while b { skip }; p", "assert !b; p"},
		{"spin is not skip", never, "while b { skip }; p", "p"},
		{"spin at an obligation", never, "p; while b { skip }; q", "p; q"},
		{"spin beside a loop", never, "p; while b { if c { p } }", "p; while b { p }"},
		{"spins in two places", always, "while b { if c { p } }", "while b { while !c { skip }; p }"},
		{"spin while the other branches", never, "p; while b && c { skip }; if d { q }", "p; if d { q }"},
		{"cycle of jumps", always, "A: goto B; B: goto A", "fail"},
		{"irreducible spin", always, "if a { goto B }; A: if b { p; return }; B: if c { goto A }; q",
			"if a && !c { q } else if b { p } else if c { fail } else { q }"},
		{"irreducible spin missed", never, "if a { goto B }; A: if b { p; return }; B: if c { goto A }; q",
			"if a && !c { q } else if b { p } else { q }"},
		{"irreducible loop", always, "if a { goto B }; A: p; B: q; if c { goto A }", "if !a { p }; q; while c { p; q }"},
		{"continue in a do loop", always, "do { p; if b { continue }; q } while c", "p; if !b { q }; while c { p; if !b { q } }"},

		{"related tests", always, "if x < 3 { if x < 5 { p } else { q } }", "if 3 > x { p }"},
		{"no integer between", always, "assert x > 1 && x < 2", "fail"},
		{"an integer between", never, "assert x > 1 && x < 3", "fail"},
		{"all values excluded", always, "assert x > 0 && x < 4 && x != 1 && x != 3", "assert x == 2"},
		{"one pair of operands", always, "assert !(x < y) && !(y < x)", "assert y == x"},
		{"frame", always, "if x < 3 { y = 1; assert x < 3 }", "if x < 3 { y = 1 }"},
		{"written", never, "if x < 3 { x = y; assert x < 3 }", "if x < 3 { x = y }"},
		{"written operand", never, "if x < y { y = 1; assert x < y }", "if x < y { y = 1 }"},
		{"call in an assignment", never, "if x { y = f(1); assert x }", "if x { y = f(1) }"},
		{"call in a print", never, "if x { print(f(1)); assert x }", "if x { print(f(1)) }"},
		{"predicate reads everything", never, "if f(x) { y = 1; assert f(x) }", "if f(x) { y = 1 }"},
		{"fact lost in a loop", never, "x = 1; while f(x) { assert x == 1; x = y }", "x = 1; while f(x) { x = y }"},
		{"correlated facts", always, "if b { x = 1; y = 1 } else { x = 2; y = 2 }; print(); assert x == 1 || y == 2",
			"if b { x = 1; y = 1 } else { x = 2; y = 2 }; print()"},
		{"dead by a fact", traceOnly, "x = 1; while x == 1 { print(x) }", "fail"},

		{"indicator", always, "var d; while !d { p; if b { d = 1 } }", "do { p } while !b"},
		{"indicator spins", always, "var f; while b { if f { f = 0 } else { f = 1 } }", "assert !b"},
		{"indicator is not public", never, "var f; f = 1; p", "f = 1; p"},
		{"private survives", always, "var t; t = x; if t { p; assert t }", "var t; t = x; if t { p }"},
		{"private read by a predicate", never, "var t; if f(t) { t = x; assert f(t) }", "var t; if f(t) { t = x }"},
		{"unlike first values", never, "var t = 1; print(t)", "var t = 2; print(t)"},
		{"private against public", never, "var t; print(t)", "print(t)"},
		{"an action spelt like a declaration", never, "var t; print(t)", `"\x00var t = 0"; print(t)`},

		{"spelling", always, "x := (0x10 + y) + z", "x = 16 + y + z"},
		{"grouping", never, "x = a - (b - c)", "x = a - b - c"},
		{"grouping under a sign", never, "assert -(a + b) > 0", "assert -a + b > 0"},
		{"grouping of a product", never, "print(a * (b / c))", "print(a * b / c)"},
	}
}

// eachCase tries every hard pair both ways round and under both semantics.
func eachCase(t *testing.T, try func(t *testing.T, left, right *ir.Program, semantics gkat.Semantics, want gkat.Verdict)) {
	for _, pair := range hardPairs() {
		t.Run(pair.name, func(t *testing.T) {
			left, right := parse(t, pair.left), parse(t, pair.right)
			for semantics, want := range pair.equivalent.verdicts() {
				try(t, left, right, semantics, want)
				try(t, right, left, semantics, want)
			}
		})
	}
}

func TestHardPairs(t *testing.T) {
	eachCase(t, func(t *testing.T, left, right *ir.Program, semantics gkat.Semantics, want gkat.Verdict) {
		got := compare(t, left, right, gkat.Options{Semantics: semantics})
		if got.Verdict != want || (got.Counterexample != nil) != (want == gkat.Different) {
			t.Errorf("under %v got %+v, want %v", semantics, got, want)
		}
	})
}

func TestEveryBudgetIsRightOrUndecided(t *testing.T) {
	eachCase(t, func(t *testing.T, left, right *ir.Program, semantics gkat.Semantics, want gkat.Verdict) {
		for budget := int64(1); budget < 1_000_000; budget += 1 + budget/32 {
			got := compare(t, left, right, gkat.Options{Semantics: semantics, Budget: budget})
			if got.Verdict == want {
				return
			}
			if got.Verdict != gkat.Undecided || got.Reason != gkat.ErrBudget.Error() {
				t.Fatalf("under %v with a budget of %d got %+v, want %v", semantics, budget, got, want)
			}
		}
		t.Errorf("under %v no budget was enough", semantics)
	})
}

func TestStoppedContext(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	expired, release := context.WithDeadline(t.Context(), time.Time{})
	defer release()
	p := parse(t, "while b { p }")
	for reason, ctx := range map[string]context.Context{"context canceled": cancelled, "the time limit ran out": expired} {
		got, err := gkat.Compare(ctx, p, p, gkat.Options{Budget: gkat.Unlimited})
		if err != nil || got.Verdict != gkat.Undecided || got.Reason != reason {
			t.Errorf("got %+v and error %v, want undecided: %s", got, err, reason)
		}
		a, err := gkat.Analyze(ctx, p, gkat.Options{})
		if err != nil || !errors.Is(a.Err(), ctx.Err()) {
			t.Fatalf("Analyze gave error %v, want an analysis that %v has stopped", err, ctx.Err())
		}
		if action := p.Body.Body(); !a.Before(action).Possible() || a.Doomed(action) {
			t.Error("a stopped analysis makes a false claim")
		}
	}
}

func TestClashingDescriptions(t *testing.T) {
	action := func(e ir.Effect) *ir.Stmt { return ir.Perform(&ir.Action{Name: "a", Effect: &e}) }
	test := func(name string, q *ir.Quantity, r ir.Relation, c int64) *ir.Stmt {
		return ir.Assert(ir.Holds(&ir.Primitive{Name: name, Subject: q, Relation: r, Constant: big.NewInt(c)}))
	}
	x, y, onlyX := ir.Variable("x"), ir.Variable("y"), []ir.Var{"x"}
	for _, c := range []struct {
		culprit     string
		left, right *ir.Stmt
	}{
		{`action "a"`, action(ir.Effect{}), action(ir.Effect{Opaque: true})},
		{`action "a"`, action(ir.Effect{}), action(ir.Effect{Reads: onlyX})},
		{`action "a"`, action(ir.Effect{}), action(ir.Effect{Writes: onlyX})},
		{`action "a"`, action(ir.Effect{Writes: onlyX}), action(ir.Effect{Writes: onlyX, Value: big.NewInt(1)})},
		{`test "b"`, test("b", x, ir.Less, 1), test("b", x, ir.Less, 2)},
		{`test "b"`, test("b", x, ir.Less, 1), test("b", x, ir.Equal, 1)},
		{`test "b"`, test("b", x, ir.Less, 1), test("b", y, ir.Less, 1)},
		{`quantity "q"`, test("b", &ir.Quantity{Name: "q"}, ir.Less, 1), test("c", &ir.Quantity{Name: "q", Reads: onlyX}, ir.Less, 1)},
	} {
		got, err := gkat.Compare(t.Context(), ir.NewProgram(c.left), ir.NewProgram(c.right), gkat.Options{})
		if err == nil || !strings.Contains(err.Error(), c.culprit) || got.Verdict != gkat.Undecided {
			t.Errorf("got %v and error %v, want an error about the %s", got.Verdict, err, c.culprit)
		}
	}
}

func TestMalformedProgram(t *testing.T) {
	for _, bad := range []*ir.Program{nil, ir.NewProgram(ir.Break()), ir.NewProgram(ir.Goto("L"))} {
		if _, err := gkat.Compare(t.Context(), ir.NewProgram(), bad, gkat.Options{}); err == nil {
			t.Errorf("Compare accepts %+v", bad)
		}
		if _, err := gkat.Analyze(t.Context(), bad, gkat.Options{}); err == nil {
			t.Errorf("Analyze accepts %+v", bad)
		}
	}
}

// With too many valuations, assignments to indicators count as actions. That
// can prove programs equivalent, but not different.
func TestTooManyIndicatorValues(t *testing.T) {
	var decls, sets, reads strings.Builder
	for i := range 20 {
		fmt.Fprintf(&decls, "var f%d\n", i)
		fmt.Fprintf(&sets, "if b { f%d = 1 }; p\n", i)
		fmt.Fprintf(&reads, "if f%d { q }\n", i)
	}
	text := decls.String() + sets.String() + reads.String()
	p := parse(t, text)
	if got := compare(t, p, p, gkat.Options{}); got.Verdict != gkat.Equivalent {
		t.Errorf("against itself got %+v", got)
	}
	if got := compare(t, p, parse(t, decls.String()+"f0 = 0\n"+sets.String()+reads.String()), gkat.Options{}); got.Verdict == gkat.Different {
		t.Error("a silent assignment counts as a difference")
	}
}
