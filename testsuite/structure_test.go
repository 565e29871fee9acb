package testsuite_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
)

func hasJumps(f property.Family) bool { return f.Jumps }

// checkProposals holds every proposal to the reference, the ones that validation would drop too.
func checkProposals(p *ir.Program, flags bool) (unstable.Proposals, error) {
	proposals, err := unstable.Structure(context.Background(), p, flags, 0)
	if err != nil {
		return proposals, err
	}
	for _, q := range proposals.Programs {
		if q.Body.FirstJump() != nil {
			return proposals, fmt.Errorf("a jump is left in %s", gen.Format(q))
		}
		if err := property.Preserved(p, q, gkat.Process); err != nil {
			return proposals, err
		}
		if from, to := p.Body.Measure().Size, q.Body.Measure().Size; !flags && to > 16*from {
			return proposals, fmt.Errorf("the size grew from %d to %d", from, to)
		}
	}
	return proposals, nil
}

func TestStructureProposesOnlyEquivalentPrograms(t *testing.T) {
	property.Run(t, 40, hasJumps, func(r *property.Round) {
		r.Check(r.Program(), func(p *ir.Program) error {
			_, err := checkProposals(p, false)
			if err == nil {
				_, err = checkProposals(p, true)
			}
			return err
		})
	})
}

func TestStructureWithFlagsAlwaysSucceeds(t *testing.T) {
	property.Run(t, 24, hasJumps, func(r *property.Round) {
		r.Check(r.Program(), func(p *ir.Program) error {
			for _, semantics := range property.Semantics() {
				plain, err := passes.Structure(context.Background(), p, passes.StructureOptions{Semantics: semantics})
				if err != nil {
					return err
				}
				flagged, err := passes.Structure(context.Background(), p, passes.StructureOptions{Semantics: semantics, Flags: true})
				switch {
				case err != nil:
					return err
				case flagged.Program == nil:
					return fmt.Errorf("no program: %s", flagged.Reason)
				case plain.Program != nil && len(flagged.Program.Private) > len(p.Private):
					return errors.New("a flag was added that is not needed")
				case len(flagged.Erased) == 0:
					semantics = gkat.Process
				}
				if err := property.Preserved(p, flagged.Program, semantics); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

func TestStructureRoundTrip(t *testing.T) {
	const rounds = 100
	for name, config := range map[string]gen.Config{
		"plain":     {Size: 30, Tests: 4, Actions: 6},
		"failures":  {Size: 30, Tests: 3, Actions: 3, Spins: true, Failures: true},
		"variables": {Size: 20, Tests: 3, Actions: 3, Spins: true, Failures: true, Variables: true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var ratios []float64
			for seed := range uint64(rounds) {
				g := gen.New(seed, config)
				p := g.Program()
				result, err := passes.Structure(context.Background(), g.Flatten(p), passes.StructureOptions{})
				if err != nil || result.Program == nil {
					t.Fatalf("seed %d: %s did not come back: %+v, %v", seed, gen.Format(p), result, err)
				}
				if err := property.Preserved(p, result.Program, gkat.Process); err != nil {
					t.Fatalf("seed %d: %v", seed, err)
				}
				ratios = append(ratios, float64(result.Program.Body.Measure().Size)/float64(max(p.Body.Measure().Size, 1)))
			}
			if slices.Sort(ratios); ratios[rounds/2] > 1.1 {
				t.Errorf("the median size is %.2f times the original", ratios[rounds/2])
			}
		})
	}
}

func TestStructureNeverGrowsAProgramWithoutJumps(t *testing.T) {
	property.Run(t, 20, func(f property.Family) bool { return !f.Jumps }, func(r *property.Round) {
		r.Check(r.Program(), func(p *ir.Program) error {
			result, err := passes.Structure(context.Background(), p, passes.StructureOptions{Flags: true})
			if err == nil && result.Program != p && result.Program.Body.Measure().Size >= p.Body.Measure().Size {
				err = fmt.Errorf("it became %s", gen.Format(result.Program))
			}
			return err
		})
	})
}
