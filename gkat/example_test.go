package gkat_test

import (
	"context"
	"fmt"
	"log"
	"math/big"
	"strconv"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// Rotating a loop is right only if the first round keeps its test.
func ExampleCompare() {
	more, read := ir.Prim("more"), ir.Act("read")
	loop := ir.NewProgram(ir.While(more, read))
	rotated := ir.NewProgram(ir.If(more, ir.DoWhile(read, more), nil))
	careless := ir.NewProgram(ir.DoWhile(read, more))

	for _, candidate := range []*ir.Program{rotated, careless} {
		result, err := gkat.Compare(context.Background(), loop, candidate, gkat.Options{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(result.Verdict)
		if result.Verdict == gkat.Different {
			step := result.Counterexample.Steps[0]
			fmt.Printf("if %v is %v: %v against %v\n", step.Tests[0].Test, step.Tests[0].Value, step.Left.Outcome, step.Right.Action)
		}
	}
	// Output:
	// equivalent
	// different
	// if more is false: accept against read
}

// An opaque action may change any test. One with an effect keeps the tests that
// read nothing it writes, so here it can be hoisted above the branch.
func ExampleCompare_effects() {
	positive := ir.Holds(&ir.Primitive{Name: "x > 0", Subject: ir.Variable("x"), Relation: ir.Greater, Constant: big.NewInt(0)})
	opaque := &ir.Action{Name: "y++"}
	described := &ir.Action{Name: "y++", Effect: &ir.Effect{Reads: []ir.Var{"y"}, Writes: []ir.Var{"y"}}}

	for _, action := range []*ir.Action{opaque, described} {
		count, p, q := ir.Perform(action), ir.Act("p"), ir.Act("q")
		inside := ir.NewProgram(ir.If(positive, ir.Seq(count, p), ir.Seq(count, q)))
		hoisted := ir.NewProgram(count, ir.If(positive, p, q))
		result, err := gkat.Compare(context.Background(), inside, hoisted, gkat.Options{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(result.Verdict)
	}
	// Output:
	// different
	// equivalent
}

// A compiler describes its own three-address code, and has a strength reduction checked.
func ExampleCompare_values() {
	type instruction struct{ op, to, a, b string }
	word := ir.Signed(32)
	operand := func(text string) *ir.Expr {
		if n, err := strconv.ParseInt(text, 10, 32); err == nil {
			return word.Const(n)
		}
		return word.Var(ir.Var(text))
	}
	operators := map[string]func(a, b *ir.Expr) *ir.Expr{"add": (*ir.Expr).Add, "mul": (*ir.Expr).Mul, "div": (*ir.Expr).Quo}
	describe := func(code ...instruction) *ir.Program {
		var body []*ir.Stmt
		for _, in := range code {
			a, b := operand(in.a), operand(in.b)
			switch in.op {
			case "label":
				body = append(body, ir.Label(in.to))
			case "jlt":
				body = append(body, ir.If(ir.Condition(a.Is(ir.Less, b)), ir.Goto(in.to), nil))
			case "out":
				body = append(body, ir.Emit("print", a))
			default:
				body = append(body, ir.Assign(ir.Var(in.to), operators[in.op](a, b)))
			}
		}
		return ir.NewProgram(body...)
	}

	top, out := instruction{op: "label", to: "top"}, instruction{op: "out", a: "t"}
	step, again := instruction{"add", "i", "i", "1"}, instruction{"jlt", "top", "i", "n"}
	before := describe(top, instruction{"mul", "t", "i", "4"}, out, step, again)
	for _, stride := range []string{"4", "2"} {
		after := describe(instruction{"mul", "t", "i", "4"}, top, out, instruction{"add", "t", "t", stride}, step, again)
		options := gkat.Options{Values: &gkat.Values{Outputs: []ir.Var{"i"}}}
		result, err := gkat.Compare(context.Background(), before, after, options)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(result.Verdict)
		if w := result.Witness; w != nil {
			fmt.Println(w.Inputs, w.Left.Output, w.Right.Output)
		}
	}
	// Output:
	// equivalent
	// different
	// map[i:0 n:2] [0 4] [0 2]
}
