package passes_test

import (
	"context"
	"fmt"
	"log"
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

// A pass of one's own, which takes every assertion for useless. That is right
// after the loop, and wrong after an action that may change the test.
func ExampleOptimize() {
	dropAsserts := passes.Pass{Name: "drop-asserts", Run: func(u *passes.Unit) (*ir.Program, error) {
		kept := slices.DeleteFunc(u.Program.Body.List(), func(s *ir.Stmt) bool { return s.Kind == ir.KindAssert })
		return u.Program.WithBody(ir.Seq(kept...)), nil
	}}

	wait, idle := ir.While(ir.Prim("busy"), ir.Act("wait")), ir.Assert(ir.Not(ir.Prim("busy")))
	for _, program := range []*ir.Program{
		ir.NewProgram(wait, idle, ir.Act("send")),
		ir.NewProgram(wait, ir.Act("send"), idle),
	} {
		report, err := passes.Optimize(context.Background(), program, passes.Options{Passes: []passes.Pass{dropAsserts}})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(report.Status(), "with", len(report.Program.Body.List()), "statements")
	}
	// Output:
	// accepted with 2 statements
	// rejected with 3 statements
}
