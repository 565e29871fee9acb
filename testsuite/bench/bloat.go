package main

import (
	"context"
	"fmt"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

// bloat measures how much of what the axioms add the optimizer takes away.
// Random programs have slack of their own, most of all those that can fail, so
// it also shows what optimizing them without the bloat gives.
func (b *bench) bloat() error {
	b.row("total size of %d random programs\tfirst\tbloated\toptimized\tnever bloated, optimized\tratio to first\ttarget\t", bloatPrograms)
	for _, kind := range []struct {
		name               string
		variables, failing bool
	}{
		{plain, false, false}, {variables, true, false},
		{plain + " with failures", false, true}, {variables + " with failures", true, true},
	} {
		config := gen.Config{Size: 60, Tests: 8, Actions: 8, Spins: kind.failing, Failures: kind.failing, Variables: kind.variables}
		for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
			if err := b.bloatRow(kind.name, config, semantics); err != nil {
				return err
			}
		}
	}
	return nil
}

const bloatPrograms = 300

func (b *bench) bloatRow(name string, config gen.Config, semantics gkat.Semantics) error {
	var first, bloated, optimized, unbloated int
	for seed := range uint64(bloatPrograms) {
		g := gen.New(seed, config)
		p := g.Program()
		q := g.Bloat(p, 1.8, semantics == gkat.Trace)
		sizes, err := optimizedSizes(semantics, q, p)
		if err != nil {
			return fmt.Errorf("%s, seed %d: %w", name, seed, err)
		}
		first, bloated = first+p.Body.Measure().Size, bloated+q.Body.Measure().Size
		optimized, unbloated = optimized+sizes[0], unbloated+sizes[1]
	}
	b.row("%s, %v\t%d\t%d\t%d\t%d\t%.2f\tat most 1\t%s", name, semantics, first, bloated, optimized, unbloated,
		float64(optimized)/float64(first), verdict(optimized <= first))
	return nil
}

func optimizedSizes(semantics gkat.Semantics, programs ...*ir.Program) ([]int, error) {
	var sizes []int
	for _, p := range programs {
		report, err := passes.Optimize(context.Background(), p, passes.Options{Semantics: semantics})
		if err != nil {
			return nil, err
		}
		for _, run := range report.Runs {
			if run.Status > passes.Accepted {
				return nil, fmt.Errorf("%s is %v: %s", run.Pass, run.Status, run.Reason)
			}
		}
		sizes = append(sizes, report.Program.Body.Measure().Size)
	}
	return sizes, nil
}
