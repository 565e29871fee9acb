package bril

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/bril"
	"github.com/whilec/whilec/testsuite/internal/property"
)

func (p program) parse(t *testing.T) *bril.Program {
	t.Helper()
	data, err := json.Marshal(p)
	if err != nil {
		t.Fatal(err)
	}
	return parse(t, "random.json", bytes.ReplaceAll(data, []byte(`"instrs":null`), []byte(`"instrs":[]`)))
}

// rewritten returns a correct rewrite of p, and the names of its steps.
func (g *generator) rewritten(p program) (program, []string) {
	p = p.clone()
	var steps []string
	apply := func(r rewrite) {
		steps = append(steps, r.name)
		for _, f := range p.Functions {
			if g.IntN(4) > 0 {
				r.apply(g, p, f)
			}
		}
	}
	for range 1 + g.IntN(2) {
		apply(pick(g, optimizations()...))
	}
	if g.IntN(2) == 0 {
		apply(pick(g, conversions()...))
	}
	return p, steps
}

// difference runs both programs, and describes a run that Equivalent rules out.
func (g *generator) difference(t *testing.T, old, changed *bril.Program) string {
	const steps = 20_000
	for range 12 {
		args := []string{fmt.Sprint(g.IntN(5) - 1), g.literal("int"), g.literal("bool")}
		var before, after strings.Builder
		err := old.Run(t.Context(), &before, args, steps)
		if errors.Is(err, bril.ErrArguments) {
			t.Fatal(err)
		} else if err != nil {
			continue
		}
		err = changed.Run(t.Context(), &after, args, 20*steps) // SSA form takes more steps
		if (errors.Is(err, bril.ErrSteps) || errors.Is(err, bril.ErrMemory)) && strings.HasPrefix(before.String(), after.String()) {
			continue // a loop that counts to a huge number does end, and memory has no limit in a proof
		}
		if err != nil || before.String() != after.String() {
			return fmt.Sprintf("on %v the old program prints %q, and the new %.200q with the error %v", args, &before, &after, err)
		}
	}
	return ""
}

// TestProofsAgreeWithRuns holds each proof to the interpreter. The pairs are
// random programs, their correct rewrites, and mutants of either.
func TestProofsAgreeWithRuns(t *testing.T) {
	const budget = 1 << 19 // a proof of a mutant would spend all that it is given
	var rewrites, proved, mutants, provedMutants, caught int
	first := property.Setting(t, "WHILEC_SEED", 0)
	for round := range property.Rounds(t, 40) {
		seed := first + round
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
		original := g.program()
		rewritten, steps := g.rewritten(original)
		check := func(old, changed program, how string) (*bril.Result, string) {
			before, after := old.parse(t), changed.parse(t)
			result, difference := compare(t, before, after, budget), g.difference(t, before, after)
			if result.Verdict == bril.Equivalent && difference != "" {
				t.Fatalf("seed %d, %v, %s: equivalent, but %s\n%v\n%v", seed, steps, how, difference, old, changed)
			}
			return result, difference
		}

		rewrites++
		switch result, difference := check(original, rewritten, "no mutation"); {
		case result.Verdict == bril.Different || difference != "":
			t.Fatalf("seed %d: %v is not correct: %s %+v\n%v\n%v", seed, steps, difference, result.Witness, original, rewritten)
		case result.Verdict == bril.Equivalent:
			proved++
		default:
			t.Logf("seed %d, %v: %s", seed, steps, explain(result))
		}

		// The other way round, the rewrite may have dropped an error.
		check(rewritten, original, "reversed")
		for range 3 {
			old, mutant := original, pick(g, original, rewritten).clone()
			how := mutate(g, pick(g, mutant.Functions...))
			if g.IntN(4) == 0 {
				old, mutant, how = mutant, old, how+", reversed"
			}
			mutants++
			if result, difference := check(old, mutant, how); result.Verdict == bril.Equivalent {
				provedMutants++
			} else if difference != "" {
				caught++
			}
		}
	}
	t.Logf("%d of %d rewrites are proved; of %d mutants, %d are proved and %d run differently", proved, rewrites, mutants, provedMutants, caught)
	if 10*proved < 9*rewrites || 10*provedMutants < mutants || 10*caught < mutants {
		t.Error("too few for the test to show much")
	}
}
