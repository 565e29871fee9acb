package gkat_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func analyze(t *testing.T, p *ir.Program, budget int64) *gkat.Analysis {
	t.Helper()
	a, err := gkat.Analyze(t.Context(), p, gkat.Options{Budget: budget})
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func condition(t *testing.T, text string) *ir.Test { return parse(t, "assert "+text).Body.Cond }

// lineTwo returns the first statement on the second line.
func lineTwo(p *ir.Program) *ir.Stmt {
	for s := range p.Body.All() {
		if s.Pos.Line == 2 {
			return s
		}
	}
	return nil
}

func TestBefore(t *testing.T) {
	for _, c := range []struct {
		program, claim string
		want           bool
	}{
		{"if b && c {\np }", "b", true},
		{"if b || c {\np }", "b", false},
		{"while b { p }\nq", "!b", true},
		{"assert b; p\nq", "b", false},
		{"assert b; y = 1\nassert b", "b", true},
		{"var t = 3; p\nassert t == 3; print(t)", "t == 3", true},
		{"x = 1\nwhile x == 1 { x = y }", "x == 1", false},
		{"if a { goto L }; assert b; L:\np", "a || b", true},
		{"if a { goto L }; assert b; L:\np", "b", false},
		{"fail\np", "false", true},
		// The inner loop's body seems to run only once the outer loop's facts are weakened.
		{"assert x == 1 && y == 1; while b {\nwhile x == 1 && y == 2 { z = 3 }; assert z == 3 || c; x = 2; y = 2 }", "z == 3", false},
	} {
		p := parse(t, c.program)
		if got := analyze(t, p, 0).Before(lineTwo(p)).Implies(condition(t, c.claim)); got != c.want {
			t.Errorf("%q: %s is implied on line 2: %v, want %v", c.program, c.claim, got, c.want)
		}
	}
}

func TestAtGuardOfDoLoop(t *testing.T) {
	p := parse(t, "assert a\ndo { p; assert b } while c")
	a, loop, b := analyze(t, p, 0), lineTwo(p), condition(t, "b")
	if !a.AtGuard(loop).Implies(b) || a.Before(loop).Implies(b) {
		t.Error("b should be known at the guard, and only there")
	}
}

func TestSharedStatementIsUnknown(t *testing.T) {
	shared := ir.Act("p")
	a := analyze(t, ir.NewProgram(ir.If(ir.Prim("b"), shared, ir.Seq(shared, ir.Fail()))), 0)
	if k := a.Before(shared); k.Implies(ir.Prim("b")) || !k.Allows(ir.Prim("b")) || a.Doomed(shared) {
		t.Error("what holds in one place is claimed for both")
	}
}

func TestSame(t *testing.T) {
	p := parse(t, "var t; assert b && t == 0\nprint(t); assert b && t == 0; t = x")
	a := analyze(t, p, 0)
	for _, c := range []struct {
		s, t string
		want bool
	}{
		{"if b { p } else { q }", "p", true},
		{"if c { p } else { q }", "p", false},
		{"while b { p }", "p; while b { p }", true},
		{"while b { p }", "while true { p }", false},
		{"p; fail", "fail", false},
		{"return", "skip", false},
		{"if b { return }", "return", true},
		{"p; assert t == 0", "p", true},
		{"t = x; assert t == 0", "t = x", false},
		// These have an action or a test that the program lacks.
		{"t = t + 1; assert t == 0", "t = t + 1", false},
		{"if x + t < 7 { t = x; assert x + t < 7 }", "if x + t < 7 { t = x }", false},
		{"if t < 7 { t = x; assert t < 7 }", "if t < 7 { t = x }", false},
	} {
		if got := a.Same(a.Before(lineTwo(p)), parse(t, c.s).Body, parse(t, c.t).Body); got != c.want {
			t.Errorf("Same(%q, %q) = %v, want %v", c.s, c.t, got, c.want)
		}
	}
}

// A states is a set of valuations of x, y and z, two bits each. The constants
// are 1 and 2, so 0 and 3 stand for all integers below and above.
type states uint64

const variables = "xyz"

func shift(v ir.Var) int { return 2 * strings.Index(variables, string(v)) }

func where(holds func(state int) bool) (set states) {
	for state := range 64 {
		if holds(state) {
			set |= 1 << state
		}
	}
	return set
}

func satisfying(t *ir.Test) states {
	switch t.Op {
	case ir.OpFalse:
		return 0
	case ir.OpNot:
		return ^satisfying(t.Args[0])
	case ir.OpAnd:
		return satisfying(t.Args[0]) & satisfying(ir.And(t.Args[1:]...))
	case ir.OpOr:
		return satisfying(t.Args[0]) | satisfying(ir.Or(t.Args[1:]...))
	}
	p := t.Primitive
	return where(func(state int) bool {
		return p.Relation.Holds(cmp.Compare(state>>shift(p.Subject.Reads[0])&3, int(p.Constant.Int64())))
	})
}

func image(a *ir.Action, from states) (to states) {
	for state := range 64 {
		switch {
		case from>>state&1 == 0:
		case a.Effect == nil:
			return ^states(0)
		default:
			at := shift(a.Effect.Writes[0])
			to |= 1 << (state&^(3<<at) | int(a.Effect.Value.Int64())<<at)
		}
	}
	return to
}

// A flood runs a program on all states at once. If extra is set, that action
// also ends in the states of inject.
type flood struct {
	before map[*ir.Stmt]states
	extra  *ir.Stmt
	inject states
}

func (f flood) run(s *ir.Stmt, in states) states {
	switch f.before[s] |= in; s.Kind {
	case ir.KindAction:
		if s == f.extra {
			return image(s.Action, in) | f.inject
		}
		return image(s.Action, in)
	case ir.KindAssert:
		return in & satisfying(s.Cond)
	case ir.KindIf:
		c := satisfying(s.Cond)
		return f.run(s.Then(), in&c) | f.run(s.Else(), in&^c)
	case ir.KindWhile:
		for c := satisfying(s.Cond); ; f.before[s] |= in {
			next := in | f.run(s.Body(), in&c)
			if next == in {
				return in &^ c
			}
			in = next
		}
	}
	for _, part := range s.Parts {
		in = f.run(part, in)
	}
	return in
}

func randomCondition(r *rand.Rand, depth int) string {
	if depth > 0 && r.IntN(2) == 0 {
		return fmt.Sprintf("(%s %s %s)", randomCondition(r, depth-1), [...]string{"&&", "||"}[r.IntN(2)], randomCondition(r, depth-1))
	}
	return fmt.Sprintf("%c %s %d", variables[r.IntN(3)], [...]string{"==", "==", "!=", "<", ">"}[r.IntN(5)], 1+r.IntN(2))
}

func randomProgram(r *rand.Rand, size int, plain bool) string {
	if size <= 1 {
		switch n := r.IntN(10); {
		case n < 2:
			return "assert " + randomCondition(r, 2)
		case n < 3:
			return "skip"
		case n < 4 || plain:
			return "p"
		}
		return fmt.Sprintf("%c = %d", variables[r.IntN(3)], 1+r.IntN(2))
	}
	if r.IntN(4) == 0 {
		return fmt.Sprintf("while %s { %s }", randomCondition(r, 2), randomProgram(r, size-1, plain))
	}
	first := 1 + r.IntN(size-1)
	s, t := randomProgram(r, first, plain), randomProgram(r, size-first, plain)
	if r.IntN(4) == 0 {
		return fmt.Sprintf("if %s { %s } else { %s }", randomCondition(r, 2), s, t)
	}
	return s + "; " + t
}

// An analysis never denies what a run does, whatever its budget. Without
// assignments and with enough budget it also denies everything else.
func TestAnalysisAgreesWithFlood(t *testing.T) {
	const allConstants = "if false { assert x == 1 || x == 2 || y == 1 || y == 2 || z == 1 || z == 2 }; "
	var atoms [64]*ir.Test
	for state := range atoms {
		value := [...]string{"< 1", "== 1", "== 2", "> 2"}
		atoms[state] = condition(t, fmt.Sprintf("x %s && y %s && z %s", value[state&3], value[state>>2&3], value[state>>4]))
	}
	for seed := range uint64(1500) {
		r, plain, budget := rand.New(rand.NewPCG(seed, 0)), seed%3 == 0, int64(0)
		if seed%5 == 0 {
			budget = 1 + r.Int64N(4000)
		}
		text := allConstants + randomProgram(r, 2+r.IntN(14), plain)
		p := parse(t, text)
		a, exact, truth := analyze(t, p, budget), plain && budget == 0, flood{before: map[*ir.Stmt]states{}}
		truth.run(p.Body, ^states(0))
		for s := range p.Body.All() {
			reached := truth.before[s]
			if s.Kind == ir.KindAction {
				finish := flood{map[*ir.Stmt]states{}, s, image(s.Action, reached)}.run(p.Body, 0)
				if got, want := a.Doomed(s), reached != 0 && finish == 0; got && finish != 0 || exact && got != want {
					t.Fatalf("%s\nat %v Doomed is wrongly %v", text, s.Pos, got)
				}
			}
			got := where(func(state int) bool { return a.Before(s).Allows(atoms[state]) })
			if reached&^got != 0 || exact && got != reached {
				t.Fatalf("%s\nat %v Before allows the states %#x, and runs reach %#x", text, s.Pos, got, reached)
			}
		}
	}
}
