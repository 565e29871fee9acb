package gen

import "github.com/whilec/whilec/ir"

// An Axiom is an equation of figure 1.
type Axiom struct {
	Name string
	// TraceOnly marks S3, the one axiom that bisimilarity does not satisfy.
	TraceOnly bool
	// withJumps says that the equation also holds when its parts have jumps and labels.
	withJumps bool
	// left and right write the two sides, given values for their variables.
	left, right func(v values) *ir.Stmt
}

// values gives a value to each variable of an axiom.
type values struct {
	e, f, g *ir.Stmt
	b, c    *ir.Test
}

// Axioms returns the equations of figure 1. W3 is a rule and no equation, so it
// is not among them.
func Axioms() []Axiom {
	type side = func(v values) *ir.Stmt
	axiom := func(name string, left, right side) Axiom { return Axiom{Name: name, left: left, right: right} }
	withJumps := func(a Axiom) Axiom { a.withJumps = true; return a }
	traceOnly := func(a Axiom) Axiom { a.TraceOnly = true; return a }
	e := func(v values) *ir.Stmt { return v.e }
	zero := func(values) *ir.Stmt { return ir.Fail() }
	union := func(v values) *ir.Stmt { return ir.If(v.b, v.e, v.f) }
	return []Axiom{
		axiom("U1", func(v values) *ir.Stmt { return ir.If(v.b, v.e, v.e) }, e),
		withJumps(axiom("U2", union, func(v values) *ir.Stmt { return ir.If(ir.Not(v.b), v.f, v.e) })),
		withJumps(axiom("U3",
			func(v values) *ir.Stmt { return ir.If(v.c, union(v), v.g) },
			func(v values) *ir.Stmt { return ir.If(ir.And(v.b, v.c), v.e, ir.If(v.c, v.f, v.g)) })),
		withJumps(axiom("U4", union, func(v values) *ir.Stmt { return ir.If(v.b, ir.Seq(ir.Assert(v.b), v.e), v.f) })),
		axiom("U5",
			func(v values) *ir.Stmt { return ir.If(v.b, ir.Seq(v.e, v.g), ir.Seq(v.f, v.g)) },
			func(v values) *ir.Stmt { return ir.Seq(union(v), v.g) }),
		withJumps(axiom("S1",
			func(v values) *ir.Stmt { return ir.Seq(ir.Seq(v.e, v.f), v.g) },
			func(v values) *ir.Stmt { return ir.Seq(v.e, ir.Seq(v.f, v.g)) })),
		axiom("S2", func(v values) *ir.Stmt { return ir.Seq(ir.Fail(), v.e) }, zero),
		traceOnly(axiom("S3", func(v values) *ir.Stmt { return ir.Seq(v.e, ir.Fail()) }, zero)),
		withJumps(axiom("S4", func(v values) *ir.Stmt { return ir.Seq(ir.Skip(), v.e) }, e)),
		withJumps(axiom("S5", e, func(v values) *ir.Stmt { return ir.Seq(v.e, ir.Skip()) })),
		axiom("S6",
			func(v values) *ir.Stmt { return ir.Seq(ir.Assert(v.b), ir.Assert(v.c)) },
			func(v values) *ir.Stmt { return ir.Assert(ir.And(v.b, v.c)) }),
		axiom("W1",
			func(v values) *ir.Stmt { return ir.While(v.b, v.e) },
			func(v values) *ir.Stmt { return ir.If(v.b, ir.Seq(v.e, ir.While(v.b, v.e)), nil) }),
		withJumps(axiom("W2",
			func(v values) *ir.Stmt { return ir.While(v.b, ir.Seq(ir.Assert(v.c), v.e)) },
			func(v values) *ir.Stmt { return ir.While(v.b, ir.If(v.c, v.e, nil)) })),
	}
}

// Instance returns the two sides of an axiom, with random parts.
func (g *Generator) Instance(a Axiom) (left, right *ir.Program) {
	v := g.values()
	return g.Declare(a.left(v)), g.Declare(a.right(v))
}

func (g *Generator) values() values { return values{g.Stmt(), g.Stmt(), g.Stmt(), g.Test(), g.Test()} }

// A matcher binds the variables of one side of an axiom to parts of a statement.
// Every action and primitive test of that side is a variable, one of holes.
type matcher struct {
	holes values
	stmts map[*ir.Stmt]*ir.Stmt
	tests map[*ir.Test]*ir.Test
}

// apply rewrites s from one side of an axiom to the other, or returns nil if it
// does not match. Variables that only the other side has get random values.
func (g *Generator) apply(from, to func(values) *ir.Stmt, s *ir.Stmt) *ir.Stmt {
	m := matcher{
		holes: values{ir.Act("e"), ir.Act("f"), ir.Act("g"), ir.Prim("b"), ir.Prim("c")},
		stmts: map[*ir.Stmt]*ir.Stmt{},
		tests: map[*ir.Test]*ir.Test{},
	}
	if !m.stmt(from(m.holes), s) {
		return nil
	}
	return to(values{
		bound(m.stmts[m.holes.e], g.Stmt), bound(m.stmts[m.holes.f], g.Stmt), bound(m.stmts[m.holes.g], g.Stmt),
		bound(m.tests[m.holes.b], g.Test), bound(m.tests[m.holes.c], g.Test),
	})
}

func bound[T ir.Stmt | ir.Test](value *T, random func() *T) *T {
	if value == nil {
		return random()
	}
	return value
}

func (m matcher) stmt(pattern, s *ir.Stmt) bool {
	if pattern.Kind == ir.KindAction {
		if m.stmts[pattern] == nil {
			m.stmts[pattern] = s
		}
		return m.stmts[pattern].Equal(s)
	}
	parts := s.Parts
	if len(parts) > 2 { // a long sequence associates to the right
		parts = []*ir.Stmt{parts[0], ir.Seq(parts[1:]...)}
	}
	if pattern.Kind != s.Kind || len(pattern.Parts) != len(parts) || pattern.Cond != nil && !m.test(pattern.Cond, s.Cond) {
		return false
	}
	for i, part := range parts {
		if !m.stmt(pattern.Parts[i], part) {
			return false
		}
	}
	return true
}

func (m matcher) test(pattern, t *ir.Test) bool {
	if pattern.Op == ir.OpPrimitive {
		if m.tests[pattern] == nil {
			m.tests[pattern] = t
		}
		return m.tests[pattern].Equal(t)
	}
	if pattern.Op != t.Op || len(pattern.Args) != len(t.Args) {
		return false
	}
	for i, arg := range t.Args {
		if !m.test(pattern.Args[i], arg) {
			return false
		}
	}
	return true
}
