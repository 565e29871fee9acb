package automaton_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

func build(t *testing.T, budget int64, body ...*ir.Stmt) *automaton.Automaton {
	t.Helper()
	a, err := automaton.Build(logic.NewMeter(t.Context(), budget), ir.NewProgram(body...), nil)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func show(t *ir.Test) string {
	var parts []string
	for _, arg := range t.Args {
		parts = append(parts, show(arg))
	}
	switch t.Op {
	case ir.OpPrimitive:
		return t.Primitive.Name
	case ir.OpNot:
		return "!" + parts[0]
	case ir.OpAnd:
		return "(" + strings.Join(parts, " & ") + ")"
	case ir.OpOr:
		return "(" + strings.Join(parts, " | ") + ")"
	}
	return fmt.Sprint(t.Op == ir.OpTrue)
}

func compare(r ir.Relation, n int64) *ir.Test {
	primitive := func(r ir.Relation) *ir.Primitive {
		name := fmt.Sprint("x", [...]string{"!=", "==", "<", ">=", ">", "<="}[r], n)
		return &ir.Primitive{Name: name, Subject: ir.Variable("x"), Relation: r, Constant: big.NewInt(n)}
	}
	p := primitive(r)
	p.Opposite = primitive(r.Negated())
	return ir.Holds(p)
}

func TestGuardsAreWrittenSimply(t *testing.T) {
	a, b, c := ir.Prim("a"), ir.Prim("b"), ir.Prim("c")
	for _, test := range []struct {
		guard, care *ir.Test
		want        string
	}{
		{ir.Or(ir.And(a, b), ir.And(a, ir.Not(b))), ir.True(), "a"},
		{ir.Or(ir.And(a, b), ir.And(c, a)), ir.True(), "(a & (b | c))"},
		{ir.Or(ir.And(a, b), ir.And(ir.Not(a), c), ir.And(b, c)), ir.True(), "((a & b) | (!a & c))"},
		{ir.And(a, b), a, "b"},
		{ir.Or(a, b), ir.And(a, c), "true"},
		{ir.Not(ir.Or(compare(ir.Less, 3), compare(ir.Less, 5))), ir.True(), "x>=5"},
		{ir.And(compare(ir.NotEqual, 1), compare(ir.Equal, 2)), ir.True(), "x==2"},
		{ir.And(compare(ir.LessEqual, 2), compare(ir.GreaterEqual, 2)), ir.Or(ir.True(), compare(ir.NotEqual, 2)), "x==2"},
	} {
		m := build(t, 1e6, ir.Assert(test.guard), ir.Assert(test.care))
		got, err := m.TestWhere(m.Guard(test.guard), m.Guard(test.care))
		if err != nil {
			t.Fatal(err)
		}
		if show(got) != test.want {
			t.Errorf("%s: got %s, want %s", show(test.guard), show(got), test.want)
		}
	}
}

// parity accepts if an even number of n tests hold. Its guard is linear only
// because it shares its parts.
func parity(n int) (body []*ir.Stmt) {
	label := func(i, odd int) string { return fmt.Sprint("l", i, "_", odd) }
	for i := range n {
		for odd := range 2 {
			body = append(body, ir.Label(label(i, odd)),
				ir.If(ir.Prim(fmt.Sprint("b", i)), ir.Goto(label(i+1, 1-odd)), ir.Goto(label(i+1, odd))))
		}
	}
	return append(body, ir.Label(label(n, 1)), ir.Fail(), ir.Label(label(n, 0)))
}

func TestSharedGuardsDoNotExplode(t *testing.T) {
	const n = 40
	a := build(t, 2e8, parity(n)...)
	got, err := a.Test(a.States[0].Accept)
	if err != nil {
		t.Fatal(err)
	}
	if size := strings.Count(show(got), "b"); size < n || size > 2*n*n {
		t.Errorf("a parity of %d tests is written with %d", n, size)
	}
}

func TestGuardsWithNoSmallTreeAreRefused(t *testing.T) {
	const n = 40
	a := build(t, 2e8, ir.Assert(ir.Or(prims(n)...)))
	atLeast := make([]logic.Guard, n/2+1)
	atLeast[0] = logic.True
	for _, test := range prims(n) {
		for k := n / 2; k > 0; k-- {
			atLeast[k] = a.Store.Or(atLeast[k], a.Store.And(atLeast[k-1], a.Guard(test)))
		}
	}
	if _, err := a.Test(atLeast[n/2]); !errors.Is(err, automaton.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func prims(n int) []*ir.Test {
	tests := make([]*ir.Test, n)
	for i := range tests {
		tests[i] = ir.Prim(fmt.Sprint("b", i))
	}
	return tests
}

func TestMinimizingChainsTakesLittleWork(t *testing.T) {
	const n = 20_000
	chain := make([]*ir.Stmt, n)
	for i := range chain {
		chain[i] = ir.Act("p")
	}
	a, err := build(t, 300*n, ir.If(ir.Prim("b"), ir.Seq(chain...), ir.Seq(chain...))).Minimize()
	if err != nil || len(a.States) != n+1 {
		t.Fatalf("got %v, want %d states", err, n+1)
	}
}

// Wide conjunctions all have the same signature.
func TestMinimizingTellsWideGuardsApart(t *testing.T) {
	const n, width = 1000, 24
	var arms [2][]*ir.Stmt
	for i := range n {
		literals := make([]*ir.Test, width)
		for bit := range literals {
			if literals[bit] = ir.Prim(fmt.Sprint("b", bit)); i>>bit&1 == 0 {
				literals[bit] = ir.Not(literals[bit])
			}
		}
		all := ir.And(literals...)
		arms[0] = append(arms[0], ir.Act("p"), ir.Assert(all))
		arms[1] = append(arms[1], ir.Act("p"), ir.Assert(ir.And(all, ir.Or(literals[0], ir.Prim("c")))))
	}
	a, err := build(t, 40_000*n, ir.If(ir.Prim("c"), ir.Seq(arms[0]...), ir.Seq(arms[1]...))).Minimize()
	if err != nil || len(a.States) != n+1 {
		t.Fatalf("got %v, want %d states", err, n+1)
	}
}

func TestBuildObeysTheMeter(t *testing.T) {
	if _, err := automaton.Build(logic.NewMeter(t.Context(), 100), ir.NewProgram(parity(8)...), nil); !errors.Is(err, automaton.ErrStopped) {
		t.Errorf("got %v", err)
	}
}
