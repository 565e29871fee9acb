package passes_test

import (
	"fmt"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A family is a shape of program that grows with n, and the size to which the
// passes must bring it.
type family struct {
	name  string
	build func(n int) *ir.Stmt
	size  func(n int) int
}

func families() []family {
	test := func(i int) *ir.Test { return ir.Prim(fmt.Sprint("b", i)) }
	act := func(i int) *ir.Stmt { return ir.Act(fmt.Sprint("p", i)) }
	nest := func(level func(i int, inner *ir.Stmt) *ir.Stmt) func(int) *ir.Stmt {
		return func(n int) *ir.Stmt {
			s := act(n)
			for i := n - 1; i >= 0; i-- {
				s = level(i, s)
			}
			return s
		}
	}
	looped := func(build func(int) *ir.Stmt) func(int) *ir.Stmt {
		return func(n int) *ir.Stmt { return ir.While(ir.Prim("c"), build(n)) }
	}
	linear := func(a, b int) func(int) int { return func(n int) int { return a*n + b } }
	merged := func(a, b int) func(int) int { return func(n int) int { return a*((n+31)/32) + b } }
	optional := nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.Seq(ir.If(test(i), act(i), nil), s) })
	ifs := nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.If(test(i), s, nil) })
	chain := nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.If(test(i), act(i), s) })
	guard := func(n int) *ir.Stmt {
		tests := make([]*ir.Test, n)
		for i := range tests {
			tests[i] = test(i % (n - 1))
		}
		return ir.If(ir.And(tests...), act(0), act(1))
	}
	return []family{
		{"optional steps", optional, linear(2, 1)},
		{"optional steps in a loop", looped(optional), linear(2, 2)},
		{"chain", chain, linear(2, 1)},
		{"chain in a loop", looped(chain), linear(2, 2)},
		{"chain of equal arms", nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.If(test(i), act(0), s) }), merged(2, 1)},
		{"negated chain", nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.If(ir.Not(test(i)), s, act(i)) }), linear(2, 1)},
		{"chain of doomed arms", nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.If(test(i), ir.Seq(act(i), ir.Fail()), s) }), merged(1, 1)},
		{"nested ifs", ifs, merged(1, 1)},
		{"nested ifs in a loop", looped(ifs), merged(1, 2)},
		{"nested loops", nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.While(test(i), ir.Seq(act(i), s)) }), linear(2, 1)},
		{"long common tail", func(n int) *ir.Stmt { return ir.If(ir.Prim("c"), ir.Seq(act(-1), optional(n)), optional(n)) }, linear(2, 3)},
		{"chain with one tail", func(n int) *ir.Stmt {
			return nest(func(i int, s *ir.Stmt) *ir.Stmt { return ir.If(test(i), ir.Seq(act(i), act(n)), s) })(n)
		}, linear(2, 1)},
		{"peeled loops", nest(func(i int, s *ir.Stmt) *ir.Stmt {
			return ir.Seq(ir.If(test(i), ir.Seq(act(i), ir.While(test(i), act(i))), nil), s)
		}), linear(2, 1)},
		{"wide guard", guard, linear(0, 3)},
	}
}

func TestLargeProgramsSettleInFewRounds(t *testing.T) {
	const n = 2000
	for _, f := range families() {
		t.Run(f.name, func(t *testing.T) {
			report := optimize(t, ir.NewProgram(f.build(n)), gkat.Trace)
			if got := report.Program.Body.Measure().Size; got != f.size(n) {
				t.Errorf("size %d, want %d", got, f.size(n))
			}
			if rounds := report.Runs[len(report.Runs)-1].Round; rounds > 3 {
				t.Errorf("took %d rounds", rounds)
			}
		})
	}
}
