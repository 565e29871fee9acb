package gen

import "github.com/whilec/whilec/ir"

// Mutate returns a well-formed program whose text differs from p in one small
// way. Its meaning usually differs too, but need not.
func (g *Generator) Mutate(p *ir.Program) *ir.Program {
	var labels []string
	for s := range p.Body.All() {
		if s.Kind == ir.KindLabel {
			labels = append(labels, s.Label)
		}
	}
	all := sites(p.Body)
	for {
		at := pick(g, all)
		q := p.WithBody(at.replace(pick(g, g.mutants(at.stmt, labels))))
		if q.Check() == nil && !q.Body.Equal(p.Body) {
			return q
		}
	}
}

func (g *Generator) mutants(s *ir.Stmt, labels []string) []*ir.Stmt {
	anywhere := scope{jumps: g.config.Jumps, inLoop: true, labels: labels}
	mutants := []*ir.Stmt{ir.Seq(s, g.leaf(anywhere)), ir.Seq(g.action(), s)}
	if s.Cond != nil {
		mutants = append(mutants,
			withCond(s, ir.Negate(s.Cond)),
			withCond(s, g.Test()),
			withCond(s, ir.And(s.Cond, g.Test())),
			withCond(s, ir.Or(s.Cond, g.Test())))
	}
	switch {
	case len(s.Parts) == 0:
		mutants = append(mutants, ir.Skip(), g.leaf(anywhere), ir.If(g.Test(), s, nil))
	case s.Kind == ir.KindIf:
		mutants = append(mutants, s.Then(), s.Else(), ir.While(s.Cond, s.Then()))
	case s.IsLoop():
		mutants = append(mutants, ir.If(s.Cond, s.Body(), nil), ir.While(s.Cond, s.Body()))
		if g.config.Jumps {
			mutants = append(mutants, ir.DoWhile(s.Body(), s.Cond))
		}
	default:
		mutants = append(mutants, ir.Seq(ir.Seq(s.Parts[1:]...), s.Parts[0]))
	}
	if s.IsJump() && len(labels) > 0 {
		mutants = append(mutants, ir.Goto(pick(g, labels)))
	}
	return mutants
}
