package structure

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
)

func newMeter() *logic.Meter { return logic.NewMeter(context.Background(), 10_000_000) }

func automatonOf(t *testing.T, p *ir.Program) *automaton.Automaton {
	t.Helper()
	a := minimal(newMeter(), p)
	if a == nil {
		t.Fatal("no automaton")
	}
	return a
}

func bisimilar(t *testing.T, p, q *ir.Program) bool {
	t.Helper()
	_, sources, err := flow.Lower(newMeter(), flow.AsControl, p, q)
	if err != nil {
		t.Fatal(err)
	}
	g, starts := flow.NewGraph(sources...)
	return g != nil && walk.Question{Graph: g, Left: starts[0], Right: starts[1]}.Decide().Proved
}

// randomWhile returns a statement without jumps, over so few names that its
// minimal automaton has little of its shape.
func randomWhile(r *rand.Rand, size int) *ir.Stmt {
	test := func() *ir.Test {
		t := ir.Prim(fmt.Sprint("b", r.IntN(3)))
		return []*ir.Test{t, ir.Not(t), ir.And(t, ir.Prim("b0")), ir.Or(ir.Not(t), ir.Prim("b1"))}[r.IntN(4)]
	}
	if size <= 1 {
		if r.IntN(10) == 0 {
			return ir.Assert(test())
		}
		return ir.Act(fmt.Sprint("p", r.IntN(3)))
	}
	switch part := 1 + r.IntN(size-1); r.IntN(6) {
	case 0:
		return ir.If(test(), randomWhile(r, part), randomWhile(r, size-part))
	case 1:
		return ir.If(test(), randomWhile(r, size-1), nil)
	case 2:
		return ir.While(test(), randomWhile(r, size-1))
	default:
		return ir.Seq(randomWhile(r, part), randomWhile(r, size-part))
	}
}

func TestAutomataOfWhileProgramsAreSolved(t *testing.T) {
	const rounds = 1000
	solved := 0
	for seed := range uint64(rounds) {
		p := ir.NewProgram(randomWhile(rand.New(rand.NewPCG(seed, 1)), 14))
		a := automatonOf(t, p)
		if findObstacle(a, p) != nil {
			t.Fatalf("seed %d: a while-program has an obstacle", seed)
		}
		if body := solveAutomaton(a); body != nil {
			if solved++; !bisimilar(t, p, ir.NewProgram(body)) {
				t.Fatalf("seed %d: the solution is wrong", seed)
			}
		}
	}
	if t.Logf("solved %d of %d", solved, rounds); solved < rounds*99/100 {
		t.Fail()
	}
}

func TestObstaclesRestOnRunsThatExist(t *testing.T) {
	x := ir.Holds(&ir.Primitive{Name: "x", Subject: ir.Variable("x"), Constant: new(big.Int)})
	assign := func(v ir.Var, name string, value *big.Int) *ir.Stmt {
		return ir.Perform(&ir.Action{Name: name, Effect: &ir.Effect{Writes: []ir.Var{v}, Value: value}})
	}
	show := ir.Perform(&ir.Action{Name: "print(1)", Effect: &ir.Effect{}})
	figure3 := func(p, q *ir.Stmt) *ir.Stmt { return ir.While(x, ir.Seq(p, ir.If(x, ir.Break(), nil), q)) }
	p, q := ir.Act("p"), ir.Act("q")
	for _, c := range []struct {
		name string
		body *ir.Stmt
		want bool
	}{
		{"opaque actions", figure3(p, q), true},
		{"assignments to the tested variable", figure3(assign("x", "x = y", nil), assign("x", "x = z", nil)), true},
		{"an action that changes nothing besides", figure3(ir.Seq(show, p), q), true},
		{"a constant on the way that enters the loop", ir.Seq(assign("x", "x = 1", big.NewInt(1)), figure3(p, q)), true},
		{"a constant on the way that skips the loop", ir.Seq(assign("x", "x = 0", big.NewInt(0)), figure3(p, q)), false},
		{"a fact that ends the first round", figure3(show, q), false},
		{"a fact that ends the second round", figure3(p, assign("y", "y = z", nil)), false},
		{"constants that can serve as a flag", figure3(ir.Seq(p, assign("y", "y = 1", big.NewInt(1))), ir.Seq(q, assign("y", "y = 0", big.NewInt(0)))), false},
	} {
		program := ir.NewProgram(c.body)
		if got := findObstacle(automatonOf(t, program), program) != nil; got != c.want {
			t.Errorf("%s: obstacle is %v, want %v", c.name, got, c.want)
		}
	}
}

func TestFlagsStayWithinTheLimitsOfIndicators(t *testing.T) {
	const blocks = 3000
	r := rand.New(rand.NewPCG(1, 1))
	var list []*ir.Stmt
	for i := range blocks {
		list = append(list, ir.Label(fmt.Sprint(i)), ir.Act(fmt.Sprint("p", i)), ir.If(ir.Prim("b"), ir.Goto(fmt.Sprint(r.IntN(blocks))), nil))
	}
	p := ir.NewProgram(list...)
	programs, err := Task{Program: p, Budget: 1}.SolveWithFlags(context.Background())
	if err != nil {
		t.Fatal(err)
	}
	if last := programs[len(programs)-1]; last.Body.FirstJump() != nil || !bisimilar(t, p, last) {
		t.Error("the last resort is not valid")
	}
}
