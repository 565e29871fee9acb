package gen

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// Bloat returns a program with the finishing runs of p and about factor times
// its size. Each step draws one of the [Axioms], all equally likely, and applies
// it at a random place, earlier copies included, in the direction that does not
// shrink the program. S3 is left out unless withS3 is set.
func (g *Generator) Bloat(p *ir.Program, factor float64, withS3 bool) *ir.Program {
	axioms := slices.DeleteFunc(Axioms(), func(a Axiom) bool { return a.TraceOnly && !withS3 })
	body, size := p.Body, p.Body.Measure().Size
	goal := int(factor*float64(size) + 0.5)
	// Jumps can bar every axiom that grows, so the steps are bounded.
	for steps := 100 * goal; size < goal && steps > 0; steps-- {
		a := pick(g, axioms)
		next := g.somewhere(body, g.byAxiom(a, g.growsBackwards(a)))
		if next == nil {
			continue
		}
		if grown := next.Measure().Size; grown <= goal+goal/20 {
			body, size = next, grown
		}
	}
	return p.WithBody(body)
}

// growsBackwards reports whether the left side of an axiom is the larger. Sides
// of one size are chosen at random.
func (g *Generator) growsBackwards(a Axiom) bool {
	v := values{ir.Act("e"), ir.Act("f"), ir.Act("g"), ir.Prim("b"), ir.Prim("c")}
	left, right := a.left(v).Measure().Size, a.right(v).Measure().Size
	return left > right || left == right && g.chance(50)
}
