package gen

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// Rewrite returns a program that is bisimilar to p. It takes a number of steps,
// each by an axiom other than S3, in either direction, or by a Boolean law.
func (g *Generator) Rewrite(p *ir.Program, steps int) *ir.Program {
	return g.rewrite(p, steps, slices.DeleteFunc(Axioms(), func(a Axiom) bool { return a.TraceOnly }))
}

// RewriteWithS3 is like [Generator.Rewrite], but keeps only the finishing runs.
func (g *Generator) RewriteWithS3(p *ir.Program, steps int) *ir.Program {
	return g.rewrite(p, steps, Axioms())
}

func (g *Generator) rewrite(p *ir.Program, steps int, axioms []Axiom) *ir.Program {
	body := p.Body
	for steps > 0 {
		change := g.restateGuard
		if g.chance(85) {
			change = g.byAxiom(pick(g, axioms), g.chance(50))
		}
		if next := g.somewhere(body, change); next != nil {
			body = next
			steps--
		}
	}
	return p.WithBody(body)
}

func (g *Generator) byAxiom(a Axiom, backwards bool) edit {
	from, to := a.left, a.right
	if backwards {
		from, to = to, from
	}
	return func(s *ir.Stmt) *ir.Stmt {
		if !a.withJumps && hasJumpOrLabel(s) {
			return nil
		}
		return g.apply(from, to, s)
	}
}

func hasJumpOrLabel(s *ir.Stmt) bool {
	return s.IsJump() || s.Kind == ir.KindLabel || slices.ContainsFunc(s.Parts, hasJumpOrLabel)
}

func (g *Generator) restateGuard(s *ir.Stmt) *ir.Stmt {
	if s.Cond == nil {
		return nil
	}
	return withCond(s, g.restate(s.Cond))
}

// restate applies a law of Boolean algebra somewhere in t.
func (g *Generator) restate(t *ir.Test) *ir.Test {
	if len(t.Args) > 0 && g.chance(40) {
		args := slices.Clone(t.Args)
		i := g.rand.IntN(len(args))
		args[i] = g.restate(args[i])
		return &ir.Test{Op: t.Op, Args: args}
	}
	if (t.Op == ir.OpAnd || t.Op == ir.OpOr) && g.chance(70) {
		return pick(g, connectiveLaws(t))
	}
	c := g.test(1)
	return pick(g, []*ir.Test{
		ir.Not(ir.Negate(t)),
		ir.And(t, t),
		ir.Or(t, ir.False()),
		ir.Or(t, ir.And(t, c)),
		ir.And(t, ir.Or(c, ir.Not(c))),
		ir.Or(ir.And(t, c), ir.And(ir.Negate(c), t)),
	})
}

// connectiveLaws restates a conjunction or disjunction by commutativity, De
// Morgan's law and, where they fit, associativity and distributivity.
func connectiveLaws(t *ir.Test) []*ir.Test {
	same, dual := ir.And, ir.Or
	if t.Op == ir.OpOr {
		same, dual = dual, same
	}
	first, rest := t.Args[0], same(t.Args[1:]...)
	laws := []*ir.Test{same(rest, first), ir.Not(dual(ir.Negate(first), ir.Negate(rest)))}
	switch {
	case rest.Op == t.Op:
		laws = append(laws, same(append([]*ir.Test{first}, rest.Args...)...))
	case len(rest.Args) > 1:
		laws = append(laws, dual(same(first, rest.Args[0]), same(first, dual(rest.Args[1:]...))))
	}
	return laws
}
