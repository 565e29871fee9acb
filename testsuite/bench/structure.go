package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

const structureRounds = 1000

// structureFigures structures random programs. It counts and takes no time, so
// it calls the library and not the binary.
func (b *bench) structureFigures() error {
	b.row("structure, round trip of %d\tcame back\tmedian size\tlargest\ttarget: 99%%, 1.1", structureRounds)
	for _, kind := range []struct {
		name   string
		config gen.Config
	}{
		{"plain, up to 30 statements", gen.Config{Size: 30, Tests: 4, Actions: 6}},
		{"plain, up to 300", gen.Config{Size: 300, Tests: 20, Actions: 50}},
		{"failures and spins, up to 30", gen.Config{Size: 30, Tests: 3, Actions: 3, Spins: true, Failures: true}},
		{"variables, up to 30", gen.Config{Size: 30, Tests: 3, Actions: 3, Spins: true, Failures: true, Variables: true}},
	} {
		if err := b.roundTrip(kind.name, kind.config); err != nil {
			return err
		}
	}
	b.row("")
	return b.randomJumps()
}

func (b *bench) roundTrip(name string, config gen.Config) error {
	var ratios []float64
	for seed := range uint64(structureRounds) {
		g := gen.New(seed, config)
		p := g.Program()
		result, err := passes.Structure(context.Background(), g.Flatten(p), passes.StructureOptions{})
		switch {
		case err != nil:
			return err
		case result.Obstacle != nil:
			return fmt.Errorf("a while-program was called impossible: %s", gen.Format(p))
		case result.Program != nil:
			ratios = append(ratios, sizeOf(result.Program)/sizeOf(p))
		}
	}
	if len(ratios) == 0 {
		return fmt.Errorf("%s: no program came back", name)
	}
	slices.Sort(ratios)
	share, median := 100*float64(len(ratios))/structureRounds, ratios[len(ratios)/2]
	b.row("%s\t%.1f%%\t%.2f\t%.2f\t%s", name, share, median, slices.Max(ratios), verdict(share >= 99 && median <= 1.1))
	return nil
}

func sizeOf(p *ir.Program) float64 { return float64(max(p.Body.Measure().Size, 1)) }

// randomJumps counts the answers on programs whose jumps follow no pattern.
func (b *bench) randomJumps() error {
	b.row("structure, %d with random jumps\tfound\timpossible\tundecided\tfound with --flags", structureRounds)
	for _, variables := range []bool{false, true} {
		var found, impossible, flagged int
		for seed := range uint64(structureRounds) {
			p := gen.New(seed, gen.Config{Size: 30, Tests: 4, Actions: 6, Jumps: true, Variables: variables}).Program()
			plain, err := passes.Structure(context.Background(), p, passes.StructureOptions{})
			if err != nil {
				return err
			}
			withFlags, err := passes.Structure(context.Background(), p, passes.StructureOptions{Flags: true})
			if err != nil {
				return err
			}
			if plain.Program != nil {
				found++
			} else if plain.Obstacle != nil {
				impossible++
			}
			if withFlags.Program != nil {
				flagged++
			}
		}
		name := "plain, up to 30 statements"
		if variables {
			name = "variables, up to 30"
		}
		b.row("%s\t%d\t%d\t%d\t%d", name, found, impossible, structureRounds-found-impossible, flagged)
	}
	return nil
}
