package gkat_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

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
