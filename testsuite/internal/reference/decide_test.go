package reference

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

// A likeness is the finest relation that holds between two programs.
type likeness string

const (
	alike     likeness = "bisimilar"
	traceOnly likeness = "equivalent under trace alone"
	unlike    likeness = "different"
)

type example struct {
	name        string
	left, right *ir.Program
	want        likeness
}

func checkExamples(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		got := unlike
		if decide(t, e.left, e.right, Trace).Equivalent {
			got = traceOnly
		}
		if decide(t, e.left, e.right, Process).Equivalent {
			got = alike
		}
		if got != e.want {
			t.Errorf("%s: %s, want %s\n%s\n%s", e.name, got, e.want, gen.Format(e.left), gen.Format(e.right))
		}
	}
}

func decide(t *testing.T, left, right *ir.Program, semantics Semantics) Decision {
	t.Helper()
	d, err := Decide(left, right, semantics)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func program(body ...*ir.Stmt) *ir.Program { return ir.NewProgram(body...) }

func when(cond *ir.Test, body ...*ir.Stmt) *ir.Stmt { return ir.If(cond, ir.Seq(body...), nil) }

func while(cond *ir.Test, body ...*ir.Stmt) *ir.Stmt { return ir.While(cond, ir.Seq(body...)) }

func is(v ir.Var, r ir.Relation, constant int64) *ir.Test {
	return ir.Holds(gen.Compare(ir.Variable(v), r, constant))
}

func set(v ir.Var, constant int64) *ir.Stmt { return ir.Perform(gen.Set(v, constant)) }

func private(v ir.Var, value *big.Int, body ...*ir.Stmt) *ir.Program {
	return &ir.Program{Body: ir.Seq(body...), Private: []ir.Decl{{Var: v, Value: value}}}
}

func TestPlainPrograms(t *testing.T) {
	b, c, p, q := ir.Prim("b"), ir.Prim("c"), ir.Act("p"), ir.Act("q")
	checkExamples(t, []example{
		{"two actions", program(p), program(q), unlike},
		{"an action may change a test", program(when(b, p, ir.Assert(b))), program(when(b, p)), unlike},
		{"a loop's guard is false at its end", program(while(b, p), ir.Assert(ir.Not(b))), program(while(b, p)), alike},
		{"a spin rejects", program(while(b)), program(ir.Assert(ir.Not(b))), alike},
		{"W2", program(while(b, when(c, p))), program(while(b, ir.Assert(c), p)), alike},
		{"S3", program(p, ir.Fail()), program(ir.Fail()), traceOnly},
		{"endless loops", program(while(ir.True(), p)), program(while(ir.True(), q)), traceOnly},
	})
}

func TestJumps(t *testing.T) {
	b, c, p, q := ir.Prim("b"), ir.Prim("c"), ir.Act("p"), ir.Act("q")
	to, at := ir.Goto("L"), ir.Label("L")
	checkExamples(t, []example{
		{"break", program(while(b, p, ir.Break(), q)), program(when(b, p)), alike},
		{"break leaves one loop", program(while(b, while(c, ir.Break()), p)), program(while(b, p)), alike},
		{"continue", program(while(b, p, when(c, ir.Continue()), q)), program(while(b, p, when(ir.Not(c), q))), alike},
		{"continue tests a do loop's guard", program(ir.DoWhile(ir.Seq(p, ir.Continue(), q), b)), program(p, while(b, p)), alike},
		{"return", program(while(b, ir.Return()), p), program(when(ir.Not(b), p)), alike},
		{"goto into a loop", program(to, while(b, p, at, q)), program(q, while(b, p, q)), alike},
		{"goto into an arm", program(to, ir.If(b, ir.Seq(at, p), q), q), program(p, q), alike},
		{"a cycle of jumps", program(p, at, to), program(p, ir.Fail()), alike},
		{"a cycle on some atoms", program(at, when(b, to)), program(ir.Assert(ir.Not(b))), alike},
		{"a do loop runs once", program(ir.DoWhile(p, b)), program(while(b, p)), unlike},
	})
}

// Each case asks whether a test is known to hold after some statements.
func TestFacts(t *testing.T) {
	positive, b := is("x", ir.Greater, 0), ir.Prim("b")
	sum := ir.Holds(gen.Compare(&ir.Quantity{Name: "x + y", Reads: []ir.Var{"x", "y"}}, ir.Equal, 0))
	ready := ir.Holds(gen.Compare(&ir.Quantity{Name: "ready()", Opaque: true}, ir.NotEqual, 0))
	seven := &ir.Quantity{Name: "3 + 4", Value: big.NewInt(7)}
	q, assume := ir.Act("q"), ir.Assert
	bump := ir.Perform(gen.Assign("t", "t + 1", "t"))
	show := ir.Perform(gen.Print("t"))
	for _, test := range []struct {
		before *ir.Stmt
		fact   *ir.Test
		known  bool
	}{
		{assume(is("x", ir.Less, 3)), is("x", ir.Less, 5), true},
		{assume(is("x", ir.Less, 5)), is("x", ir.LessEqual, 4), true},
		{assume(is("x", ir.Less, 5)), is("x", ir.LessEqual, 3), false},
		{assume(is("x", ir.Equal, 1)), is("x", ir.NotEqual, 2), true},
		{assume(ir.And(is("x", ir.Equal, 0), is("y", ir.Equal, 0))), sum, false},
		{ir.Skip(), ir.Holds(gen.Compare(seven, ir.Greater, 2)), true},
		{ir.Seq(assume(positive), set("y", 1)), positive, true},
		{ir.Seq(assume(positive), q), positive, false},
		{ir.Seq(assume(positive), ir.Perform(gen.Assign("x", "y", "y"))), positive, false},
		{set("x", 30), positive, true},
		{ir.Seq(assume(sum), set("y", 1)), sum, false},
		{ir.Seq(assume(b), ir.Perform(gen.Print("x"))), b, true},
		{ir.Seq(assume(b), set("y", 1)), b, false},
		{ir.Seq(assume(ready), set("y", 1)), ready, false},
		{ir.Seq(assume(ir.And(b, ready)), bump), ir.And(b, ready), true},
		{ir.Seq(show, q), is("t", ir.Equal, 5), true},
		{bump, is("t", ir.Equal, 5), false},
	} {
		checked := private("t", big.NewInt(5), test.before, ir.Assert(test.fact))
		if got := decide(t, checked, checked.WithBody(test.before), Trace).Equivalent; got != test.known {
			t.Errorf("%s: the last assertion is redundant: %v, want %v", gen.Format(checked), got, test.known)
		}
	}
}

func TestIndicators(t *testing.T) {
	b, c, p, q := ir.Prim("b"), ir.Prim("c"), ir.Act("p"), ir.Act("q")
	zero, one, f := big.NewInt(0), big.NewInt(1), ir.Holds(gen.Truth("f"))
	show := ir.Perform(gen.Print("f"))
	checkExamples(t, []example{
		{
			"a flag in place of break",
			private("f", zero, while(ir.And(ir.Not(f), b), p, ir.If(c, set("f", 1), q))),
			program(while(b, p, when(c, ir.Break()), q)), alike,
		},
		{"each side has its own", private("f", zero, ir.If(f, p, q)), private("f", one, ir.If(f, q, p)), alike},
		{"a public variable is none", program(set("f", 1)), program(), unlike},
		{"nor is a public namesake", private("f", zero, when(f, p)), program(when(f, p)), unlike},
		{"nor is one that either side reads", private("f", zero, set("f", 1), when(ir.False(), show)), private("f", zero), unlike},
		{"a cycle of assignments spins", private("f", zero, while(b, ir.If(f, set("f", 0), set("f", 1)))), program(ir.Assert(ir.Not(b))), alike},
		{"a second visit need not spin", private("f", zero, while(ir.Not(f), set("f", 1))), program(), alike},
		{"an input is shared and survives", private("f", nil, p, when(f, q)), private("f", nil, ir.If(f, ir.Seq(p, q), p)), alike},
		{"an input is unknown", private("f", nil, when(f, q)), program(), unlike},
	})
}

func TestDecisionDetails(t *testing.T) {
	p, q := ir.Act("p"), ir.Act("q")
	for _, test := range []struct {
		left, right *ir.Program
		semantics   Semantics
		want        Decision
	}{
		{program(p, p, p), program(p, q, p, p), Process, Decision{Shortest: 2, Earliest: 2}},
		{program(p, p, p), program(p, q, p, p), Trace, Decision{Shortest: 4, Earliest: 2}},
		{program(ir.Fail()), program(p), Trace, Decision{Shortest: 2, Earliest: 1}},
		{program(ir.If(ir.Prim("b"), ir.Seq(q, ir.Fail()), p), p), program(ir.Assert(ir.Not(ir.Prim("b"))), p, q), Trace, Decision{Shortest: 3, Earliest: 2}},
		{program(p, ir.Fail()), program(ir.Fail()), Trace, Decision{Equivalent: true, Vacuous: true}},
		{program(p, ir.Fail()), program(p, ir.Fail()), Trace, Decision{Equivalent: true}},
	} {
		if got := decide(t, test.left, test.right, test.semantics); got != test.want {
			t.Errorf("%s against %s: %+v, want %+v", gen.Format(test.left), gen.Format(test.right), got, test.want)
		}
	}
}

// The example of section 7.3.
func TestNormalForm(t *testing.T) {
	b, p := ir.Prim("b"), ir.Act("p")
	original := program(ir.If(b, p, ir.Seq(p, ir.Fail())))
	for candidate, want := range map[*ir.Program]bool{program(ir.Assert(b), p): true, original: false, program(p): false} {
		if got, err := IsNormalFormOf(candidate, original); got != want || err != nil {
			t.Errorf("%s: %v, %v; want %v", gen.Format(candidate), got, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	var many []*ir.Test
	for i := range 64 {
		many = append(many, ir.Prim(fmt.Sprint("b", i)))
	}
	show := ir.Perform(gen.Print("t"))
	for name, left := range map[string]*ir.Program{
		"malformed":           program(ir.Break()),
		"too many atoms":      program(ir.Assert(ir.And(many...))),
		"another first value": private("t", big.NewInt(1), show),
		"public on one side":  program(show),
	} {
		if _, err := Decide(left, private("t", big.NewInt(0), show), Trace); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestLiteralSpeaksOfThePublicNamesake(t *testing.T) {
	f := gen.Truth("f")
	body := when(ir.Holds(f), ir.Act("p"))
	steps := []Step{{Tests: []Literal{{f, true}}, Left: &Move{Outcome: Accept}, Right: &Move{Act, "p"}}}
	if err := Replay(private("f", new(big.Int), body), program(body), Process, steps); err != nil {
		t.Error(err)
	}
}
