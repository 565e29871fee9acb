package values_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// spread puts assertions that hold between the top-level statements, more than a
// piece's margin takes in. Labels go unless a goto may need them.
func spread(p *ir.Program) *ir.Program {
	jumps := slices.ContainsFunc(slices.Collect(p.Body.All()), func(s *ir.Stmt) bool { return s.Kind == ir.KindGoto })
	filler := slices.Repeat([]*ir.Stmt{ir.Assert(ir.True())}, 26)
	var list []*ir.Stmt
	for _, s := range p.Body.List() {
		if s.Kind != ir.KindLabel || jumps {
			list = append(append(list, s), filler...)
		}
	}
	return p.WithBody(ir.Seq(append(list, slices.Repeat(filler, 8)...)...))
}

// Most pairs here differ in one statement, whose effect shows only in a later piece, or never.
func TestLongPrograms(t *testing.T) {
	first, count := property.Setting(t, "WHILEC_SEED", 0), property.Rounds(t, defaultRounds)
	var verdicts tally
	for seed := first; seed < first+count; seed++ {
		r := newRound(seed, []dialect{unbounded})
		if g := newGenerator(rand.New(rand.NewPCG(seed, 14)), unbounded); !g.oneIn(4) {
			g.depth = g.IntN(2)
			r.left = seq(&node{op: "label"}, g.block(), g.block(), g.block(), &node{op: "label", n: 1}, form("print", g.expr(0)))
			r.right, r.kind, r.isMutant = g.mutant(r.left), "a mutant", true
		}
		r.long = true
		verdict, err := r.play(t.Context())
		if verdicts[verdict]++; err != nil {
			report(t, r, verdict)
			return
		}
	}
	t.Logf("%d of %d proved", verdicts[gkat.Equivalent], count)
	if count >= defaultRounds && 5*verdicts[gkat.Equivalent] < verdicts.total() {
		t.Error("too few pairs were proved")
	}
}
