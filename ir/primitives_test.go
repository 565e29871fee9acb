package ir_test

import (
	"testing"

	"github.com/whilec/whilec/ir"
)

func TestPrimitivesComeInOrderAndStopWhenAsked(t *testing.T) {
	cond := ir.Or(ir.And(ir.Prim("a"), ir.Not(ir.Prim("b")), ir.True()), ir.Prim("a"), ir.Prim("c"), ir.Prim("d"))
	got := ""
	for p := range cond.Primitives() {
		if got += p.Name; p.Name == "c" {
			break
		}
	}
	for p := range ir.Act("p").Cond.Primitives() {
		got += p.Name
	}
	if got != "abac" {
		t.Errorf("got %q, want abac", got)
	}
}
