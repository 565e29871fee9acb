package ir_test

import (
	"fmt"

	"github.com/whilec/whilec/ir"
)

// A compiler hands over its own flow graph: a label for each block, and gotos
// for the edges. Instructions and conditions are only names.
func Example_fromYourOwnIR() {
	type block struct {
		name         string
		instructions []string
		cond, target string // go to target if cond holds, and else to the next block
	}
	blocks := []block{
		{"entry", []string{"open"}, "empty", "exit"},
		{"loop", []string{"read", "write"}, "more", "loop"},
		{"exit", []string{"close"}, "", ""},
	}

	var body []*ir.Stmt
	for _, b := range blocks {
		body = append(body, ir.Label(b.name))
		for _, instruction := range b.instructions {
			body = append(body, ir.Act(instruction))
		}
		if b.cond != "" {
			body = append(body, ir.If(ir.Prim(b.cond), ir.Goto(b.target), nil))
		}
	}
	program := ir.NewProgram(body...)
	fmt.Println(program.Check(), program.Body.Measure().Actions)
	// Output: <nil> 4
}
