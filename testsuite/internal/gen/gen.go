// Package gen makes programs for property tests: random ones, and from a given
// program others that are equivalent to it or nearly so.
//
// Two unrelated random programs almost always differ on the first atom, which
// tests little. So pairs are made by rewriting with the axioms of figure 1 of
// the paper, by flattening into jumps, and by small mutations of the result.
// Few tests and actions are used, so that they recur and so that the reference
// semantics can enumerate the atoms.
//
// Everything that a [Generator] returns follows from its source of randomness.
package gen

import (
	"fmt"
	"math/rand/v2"

	"github.com/whilec/whilec/ir"
)

// A Config says what random programs are made of.
type Config struct {
	Size    int // the most statements in a program, roughly
	Tests   int // how many primitive tests, or with Variables quantities, there are
	Actions int // how many opaque actions there are

	Spins     bool // a loop's body may finish without an action
	Failures  bool // assertions, fail and constant guards
	Jumps     bool // break, continue, return, do loops, and gotos to anywhere
	Variables bool // described tests and actions, private variables and indicators
}

// A Generator makes programs over one vocabulary, so any two can be compared.
type Generator struct {
	config Config
	rand   *rand.Rand
	vocabulary
}

// New returns the generator for a seed.
func New(seed uint64, config Config) *Generator {
	return FromSource(rand.NewPCG(seed, 0x9e3779b97f4a7c15), config)
}

// FromSource returns a generator that takes its choices from source.
func FromSource(source rand.Source, config Config) *Generator {
	g := &Generator{config: config, rand: rand.New(source)}
	g.chooseVocabulary()
	return g
}

// Program returns a random well-formed program.
func (g *Generator) Program() *ir.Program {
	size := 1 + g.config.Size/3 + g.rand.IntN(g.config.Size-g.config.Size/3)
	if !g.config.Jumps {
		return g.Declare(g.stmt(size, scope{}))
	}
	labels := make([]string, g.rand.IntN(4))
	for i := range labels {
		labels[i] = fmt.Sprint("L", i)
	}
	body := g.stmt(size, scope{jumps: true, labels: labels})
	for _, label := range labels {
		body = g.somewhere(body, func(s *ir.Stmt) *ir.Stmt { return ir.Seq(ir.Label(label), s) })
	}
	return g.Declare(body)
}

// Declare returns the program of a body, with the generator's private variables.
func (g *Generator) Declare(body *ir.Stmt) *ir.Program {
	return &ir.Program{Body: body, Private: g.private}
}

// Stmt returns a small random statement that has no jumps.
func (g *Generator) Stmt() *ir.Stmt { return g.stmt(1+g.rand.IntN(4), scope{}) }

// A scope says which jumps a statement may hold.
type scope struct {
	jumps, inLoop bool
	labels        []string
}

func (g *Generator) stmt(size int, in scope) *ir.Stmt {
	if size <= 1 {
		return g.leaf(in)
	}
	first := 1 + g.rand.IntN(size-1)
	switch roll := g.rand.IntN(100); {
	case roll < 50:
		return ir.Seq(append(g.stmt(first, in).List(), g.stmt(size-first, in).List()...)...)
	case roll < 68:
		return ir.If(g.Test(), g.stmt(first, in), g.stmt(size-first-1, in))
	case roll < 78:
		return ir.If(g.Test(), g.stmt(size-1, in), nil)
	}
	in.inLoop = true
	body := g.stmt(size-1, in)
	if !g.config.Spins || g.chance(25) {
		body = ir.Seq(ir.Perform(pick(g, g.opaque)), body)
	}
	if in.jumps && g.chance(30) {
		return ir.DoWhile(body, g.Test())
	}
	return ir.While(g.Test(), body)
}

func (g *Generator) leaf(in scope) *ir.Stmt {
	switch {
	case in.jumps && g.chance(30):
		return g.jump(in)
	case g.config.Failures && g.chance(10):
		return ir.Assert(g.Test())
	case g.config.Failures && g.chance(5):
		return ir.Fail()
	case g.chance(6):
		return ir.Skip()
	}
	return g.action()
}

func (g *Generator) jump(in scope) *ir.Stmt {
	jump := ir.Return()
	switch {
	case in.inLoop && g.chance(50):
		jump = pick(g, []*ir.Stmt{ir.Break(), ir.Continue()})
	case len(in.labels) > 0 && g.chance(80):
		jump = ir.Goto(pick(g, in.labels))
	}
	if g.chance(70) {
		return ir.If(g.Test(), jump, nil)
	}
	return jump
}

func (g *Generator) action() *ir.Stmt {
	if len(g.described) > 0 && g.chance(75) {
		return ir.Perform(pick(g, g.described))
	}
	return ir.Perform(pick(g, g.opaque))
}

// Test returns a small random guard.
func (g *Generator) Test() *ir.Test { return g.test(2) }

func (g *Generator) test(depth int) *ir.Test {
	switch roll := g.rand.IntN(100); {
	case roll < 3 && g.config.Failures:
		return pick(g, []*ir.Test{ir.True(), ir.False()})
	case roll < 55 || depth == 0:
		return ir.Holds(pick(g, g.tests))
	case roll < 74:
		return ir.Not(g.test(depth - 1))
	case roll < 87:
		return ir.And(g.test(depth-1), g.test(depth-1))
	}
	return ir.Or(g.test(depth-1), g.test(depth-1))
}

func (g *Generator) chance(percent int) bool { return g.rand.IntN(100) < percent }

func pick[T any](g *Generator, choices []T) T { return choices[g.rand.IntN(len(choices))] }
