// Package family builds programs of any size in shapes that make a naive
// checker quadratic or worse. Each shape is written in two equivalent ways, so
// the verdict is known at every size, and tests can watch how the work grows.
package family

import (
	"math/rand/v2"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A Family is a shape of program, written in two equivalent ways.
type Family struct {
	Name string
	// Deep says that one of the forms nests n levels, more than a .w file may.
	Deep bool
	// Jumps says that one of the forms has jumps, which a .sexp file cannot hold.
	Jumps bool
	plain func(n int) *ir.Stmt
	// other builds the rewritten form, in which last stands for the last action.
	other func(n int, last *ir.Stmt) *ir.Stmt
}

// Plain returns the member of size n as a person would write it.
func (f Family) Plain(n int) *ir.Program { return ir.NewProgram(f.plain(n)) }

// Rewritten returns a program that is equivalent to the plain one.
func (f Family) Rewritten(n int) *ir.Program { return ir.NewProgram(f.other(n, action(n))) }

// Changed returns the rewritten program with another last action.
func (f Family) Changed(n int) *ir.Program { return ir.NewProgram(f.other(n, ir.Act("other"))) }

// All returns the families.
func All() []Family {
	return append([]Family{
		{Name: "optional", plain: optional, other: optionalNegated},
		{Name: "optional-loop", plain: optionalLoop, other: optionalLoopTightened},
		{Name: "compound", plain: compound, other: compoundNested},
		{Name: "chain", Deep: true, plain: chain, other: chainNested},
		{Name: "loops", Deep: true, plain: loops, other: loopsRotated},
		{Name: "loop-row", plain: loopRow, other: loopRowRotated},
		{Name: "guard", plain: wideGuard, other: wideGuardShuffled},
		{Name: "parity", plain: parity, other: parityShuffled},
	}, withJumps()...)
}

func test(i int) *ir.Test   { return ir.Prim("b" + strconv.Itoa(i)) }
func second(i int) *ir.Test { return ir.Prim("c" + strconv.Itoa(i)) }
func action(i int) *ir.Stmt { return ir.Act("p" + strconv.Itoa(i)) }

func actionOr(i, n int, last *ir.Stmt) *ir.Stmt {
	if i == n {
		return last
	}
	return action(i)
}

// each returns what build makes of 1 to n.
func each[T *ir.Stmt | *ir.Test](n int, build func(i int) T) []T {
	list := make([]T, n)
	for i := range list {
		list[i] = build(i + 1)
	}
	return list
}

func optional(n int) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt { return ir.If(test(i), action(i), nil) })...)
}

func optionalNegated(n int, last *ir.Stmt) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt { return ir.If(ir.Not(test(i)), nil, actionOr(i, n, last)) })...)
}

func optionalLoop(n int) *ir.Stmt { return ir.While(ir.Prim("c"), optional(n)) }

// optionalLoopTightened fails where the plain form spins.
func optionalLoopTightened(n int, last *ir.Stmt) *ir.Stmt {
	return ir.While(ir.Prim("c"), ir.Seq(ir.Assert(ir.Or(each(n, test)...)), optionalNegated(n, last)))
}

func compound(n int) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt { return ir.If(ir.And(test(i), second(i)), action(i), nil) })...)
}

func compoundNested(n int, last *ir.Stmt) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt { return ir.If(second(i), ir.If(test(i), actionOr(i, n, last), nil), nil) })...)
}

func chain(n int) *ir.Stmt {
	s := ir.Act("tail")
	for i := n; i > 0; i-- {
		s = ir.If(test(i), ir.Seq(action(i), ir.Act("tail")), s)
	}
	return s
}

func chainNested(n int, last *ir.Stmt) *ir.Stmt {
	s := ir.Skip()
	for i := n; i > 0; i-- {
		s = ir.If(ir.Not(test(i)), s, actionOr(i, n, last))
	}
	return ir.Seq(s, ir.Act("tail"))
}

func loops(n int) *ir.Stmt {
	s := ir.While(test(n), action(n))
	for i := n - 1; i > 0; i-- {
		s = ir.While(test(i), ir.Seq(action(i), s))
	}
	return s
}

// loopsRotated tests each guard once more before its loop.
func loopsRotated(n int, last *ir.Stmt) *ir.Stmt {
	s := ir.While(test(n), last)
	for i := n - 1; i > 0; i-- {
		s = ir.If(test(i), ir.While(test(i), ir.Seq(action(i), s)), nil)
	}
	return s
}

func loopRow(n int) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt { return ir.While(test(i), action(i)) })...)
}

func loopRowRotated(n int, last *ir.Stmt) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt { return ir.If(test(i), ir.While(test(i), actionOr(i, n, last)), nil) })...)
}

func shuffled(tests []*ir.Test) []*ir.Test {
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(tests), func(i, j int) { tests[i], tests[j] = tests[j], tests[i] })
	return tests
}

func wideGuard(n int) *ir.Stmt { return ir.If(ir.And(each(n, test)...), action(n), ir.Act("q")) }

func wideGuardShuffled(n int, last *ir.Stmt) *ir.Stmt {
	return ir.If(ir.Or(shuffled(each(n, func(i int) *ir.Test { return ir.Not(test(i)) }))...), ir.Act("q"), last)
}

// parityWidth does not grow with n: written out, a parity has quadratic size.
const parityWidth = 64

// odd holds if an odd number of the tests do. It puts a share of them on the left.
func odd(tests []*ir.Test, share float64) *ir.Test {
	if len(tests) == 1 {
		return tests[0]
	}
	cut := max(1, int(float64(len(tests))*share))
	x, y := odd(tests[:cut], share), odd(tests[cut:], share)
	return ir.Or(ir.And(x, ir.Not(y)), ir.And(ir.Not(x), y))
}

func parity(n int) *ir.Stmt { return ir.If(odd(each(parityWidth, test), 0.5), action(n), ir.Act("q")) }

func parityShuffled(_ int, last *ir.Stmt) *ir.Stmt {
	return ir.If(odd(shuffled(each(parityWidth, test)), 0.4), last, ir.Act("q"))
}
