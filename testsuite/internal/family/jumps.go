package family

import (
	"math/rand/v2"
	"strconv"

	"github.com/whilec/whilec/ir"
)

func withJumps() []Family {
	return []Family{
		{Name: "optional-gotos", Jumps: true, plain: optional, other: optionalGotos},
		{Name: "loops-gotos", Jumps: true, plain: loopsInOrder, other: loopsShuffled},
		{Name: "irreducible", Jumps: true, plain: irreducibleUnrolled, other: irreducible},
		{Name: "ladder", Jumps: true, plain: ladder, other: ladderIntoBlocks},
		{Name: "into-blocks", Jumps: true, plain: intoBlocksCopied, other: intoBlocks},
		{Name: "jump-cycle", Jumps: true, plain: noCycle, other: jumpCycle},
		{Name: "breaks", Jumps: true, plain: breaks, other: breaksAsGotos},
	}
}

func name(prefix string, i int) string    { return prefix + strconv.Itoa(i) }
func label(prefix string, i int) *ir.Stmt { return ir.Label(name(prefix, i)) }
func jump(prefix string, i int) *ir.Stmt  { return ir.Goto(name(prefix, i)) }

// scattered returns blocks that end in jumps, in random order. They start at L1
// and finish at End.
func scattered(blocks []*ir.Stmt) *ir.Stmt {
	rand.New(rand.NewPCG(5, 6)).Shuffle(len(blocks), func(i, j int) { blocks[i], blocks[j] = blocks[j], blocks[i] })
	return ir.Seq(jump("L", 1), ir.Seq(blocks...), ir.Label("End"))
}

// following returns the jump to the block after the ith of n.
func following(i, n int) *ir.Stmt {
	if i == n {
		return ir.Goto("End")
	}
	return jump("L", i+1)
}

func optionalGotos(n int, last *ir.Stmt) *ir.Stmt {
	return scattered(append(each(n, func(i int) *ir.Stmt {
		return ir.Seq(label("L", i), ir.If(test(i), jump("A", i), nil), following(i, n))
	}), each(n, func(i int) *ir.Stmt {
		return ir.Seq(label("A", i), actionOr(i, n, last), following(i, n))
	})...))
}

// loopBlocks returns the nested loops, as a block for each.
func loopBlocks(n int, last *ir.Stmt) []*ir.Stmt {
	return each(n, func(i int) *ir.Stmt {
		out := ir.Goto("End")
		if i > 1 {
			out = jump("L", i-1)
		}
		return ir.Seq(label("L", i), ir.If(ir.Not(test(i)), out, nil), actionOr(i, n, last), jump("L", min(i+1, n)))
	})
}

// loopsInOrder stands for the nested form, which no format with jumps can hold.
func loopsInOrder(n int) *ir.Stmt {
	return ir.Seq(ir.Seq(loopBlocks(n, action(n))...), ir.Label("End"))
}

func loopsShuffled(n int, last *ir.Stmt) *ir.Stmt { return scattered(loopBlocks(n, last)) }

// irreducible is a chain of loops, each of which is entered at two places.
func irreducible(n int, last *ir.Stmt) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.Seq(ir.If(test(i), jump("B", i), nil),
			label("A", i), actionOr(i, n, last), label("B", i), ir.Act("q"), ir.If(second(i), jump("A", i), nil))
	})...)
}

func irreducibleUnrolled(n int) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.Seq(ir.If(ir.Not(test(i)), action(i), nil), ir.Act("q"), ir.While(second(i), ir.Seq(action(i), ir.Act("q"))))
	})...)
}

// intoBlocks jumps from before each if into the middle of its arm.
func intoBlocks(n int, last *ir.Stmt) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.Seq(ir.If(second(i), jump("L", i), nil), ir.If(test(i), ir.Seq(ir.Act("q"), label("L", i), actionOr(i, n, last)), nil))
	})...)
}

func intoBlocksCopied(n int) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.If(second(i), action(i), ir.If(test(i), ir.Seq(ir.Act("q"), action(i)), nil))
	})...)
}

func noCycle(n int) *ir.Stmt { return ir.Seq(ir.Assert(test(1)), action(n)) }

func jumpCycle(n int, last *ir.Stmt) *ir.Stmt {
	cycle := scattered(each(n, func(i int) *ir.Stmt { return ir.Seq(label("L", i), jump("L", i%n+1)) }))
	return ir.Seq(ir.If(test(1), ir.Goto("End"), nil), cycle, last)
}

// exits returns n steps, each of which may leave the loop or end the round.
func exits(n int, last *ir.Stmt, leave, again func() *ir.Stmt) *ir.Stmt {
	return ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.Seq(ir.If(test(i), leave(), nil), actionOr(i, n, last), ir.If(second(i), again(), nil))
	})...)
}

func breaks(n int) *ir.Stmt {
	return ir.Seq(ir.While(ir.Prim("c"), exits(n, action(n), ir.Break, ir.Continue)), ir.Act("tail"))
}

func breaksAsGotos(n int, last *ir.Stmt) *ir.Stmt {
	leave, again := func() *ir.Stmt { return ir.Goto("End") }, func() *ir.Stmt { return ir.Goto("Top") }
	return ir.Seq(ir.Label("Top"), ir.If(ir.Not(ir.Prim("c")), leave(), nil), exits(n, last, leave, again), again(),
		ir.Label("End"), ir.Act("tail"))
}

// ladder goes from each step to the next one's action, or else to its test.
func ladder(n int) *ir.Stmt {
	return ir.Seq(ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.Seq(ir.If(ir.Not(test(i)), jump("S", i), nil),
			label("L", i), action(i), ir.If(second(i), following(i, n), nil), label("S", i))
	})...), ir.Label("End"))
}

func ladderIntoBlocks(n int, last *ir.Stmt) *ir.Stmt {
	return ir.Seq(ir.Seq(each(n, func(i int) *ir.Stmt {
		return ir.If(test(i), ir.Seq(label("L", i), actionOr(i, n, last), ir.If(second(i), following(i, n), nil)), nil)
	})...), ir.Label("End"))
}
