package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"time"

	"github.com/whilec/whilec/testsuite/internal/family"
)

// formats returns the extensions of the formats that can hold a family.
func formats(f family.Family) []string {
	if f.Jumps {
		return []string{".w"}
	}
	if f.Deep {
		return []string{".sexp"}
	}
	return []string{".sexp", ".w"}
}

func memberPath(dir, name, form string, n int, ext string) string {
	return filepath.Join(dir, fmt.Sprintf("%s-%s-%d%s", name, form, n, ext))
}

func (b *bench) writeFamilies(sizes ...int) error {
	for _, n := range sizes {
		if _, err := measure(job(jobFamilies, b.scratch, strconv.Itoa(n))); err != nil {
			return err
		}
	}
	return nil
}

// A scaling is a target for one command at two sizes.
type scaling struct {
	small, large int
	time         time.Duration
	memory       map[string]megabytes // by family and format, where there is a target
	otherMemory  megabytes            // for the rest; zero if there is no target
}

const maxGrowth = 15

// scale runs a command on each form of each family, at both sizes.
func (b *bench) scale(title string, target scaling, forms []string, commandFor func(file func(form string) string, form string) []command) error {
	if err := b.writeFamilies(target.small, target.large); err != nil {
		return err
	}
	b.row("%s\tn = %d\tn = %d\tratio\tmemory\ttarget: %v, ratio %d", title, target.small, target.large, target.time, maxGrowth)
	for _, f := range family.All() {
		for _, ext := range formats(f) {
			for _, form := range forms {
				at := func(n int) []command {
					return commandFor(func(form string) string { return memberPath(b.scratch, f.Name, form, n, ext) }, form)
				}
				costs, err := race(3, at(target.small), at(target.large))
				if err != nil {
					return err
				}
				small, large := costs[0], costs[1]
				outcome := verdict(large.time < target.time && large.over(small) <= maxGrowth)
				if most := cmp.Or(target.memory[f.Name+ext], target.otherMemory); most > 0 {
					outcome += fmt.Sprintf("; %.0f MB %s", most, verdict(large.peak <= most))
				}
				b.row("%s%s, %s\t%.3f s\t%.3f s\t%.1f\t%.0f MB\t%s", f.Name, ext, form,
					small.time.Seconds(), large.time.Seconds(), large.over(small), large.peak, outcome)
			}
		}
	}
	return nil
}

func (b *bench) equivScale() error {
	target := scaling{10_000, 100_000, 2 * time.Second, map[string]megabytes{
		"optional.sexp": 172, "optional.w": 150, "optional-loop.sexp": 201, "optional-loop.w": 232, "compound.sexp": 295, "compound.w": 330,
		"chain.sexp": 166, "loops.sexp": 217, "loop-row.sexp": 200, "loop-row.w": 225, "guard.sexp": 66, "guard.w": 91,
		"optional-gotos.w": 230, "loops-gotos.w": 268, "irreducible.w": 359, "ladder.w": 500, "into-blocks.w": 390, "breaks.w": 402,
	}, 500}
	return b.scale("equiv against the plain form", target, []string{rewritten, changed}, func(file func(string) string, form string) []command {
		exit := 0
		if form == changed {
			exit = 1
		}
		return b.whilec(exit, "equiv", file(plain), file(form))
	})
}

// million compares the optional steps at ten times the size of the other rows.
func (b *bench) million() error {
	const n, maxTime, maxMemory = 1_000_000, 10 * time.Second, 1500
	if _, err := measure(job(jobFamilies, b.scratch, strconv.Itoa(n), "optional.sexp")); err != nil {
		return err
	}
	b.row("equiv, n = %d\ttime\tmemory\ttarget: %v, %d MB", n, maxTime, maxMemory)
	for exit, form := range []string{rewritten, changed} {
		costs, err := race(2, b.whilec(exit, "equiv", memberPath(b.scratch, "optional", plain, n, ".sexp"), memberPath(b.scratch, "optional", form, n, ".sexp")))
		if err != nil {
			return err
		}
		b.row("optional.sexp, %s\t%.2f s\t%.0f MB\t%s", form, costs[0].time.Seconds(), costs[0].peak, verdict(costs[0].time < maxTime && costs[0].peak < maxMemory))
	}
	return nil
}

func (b *bench) optimizeScale() error {
	target := scaling{5_000, 50_000, 5 * time.Second, nil, 0}
	return b.scale("optimize", target, []string{plain, rewritten}, func(file func(string) string, form string) []command {
		return b.whilec(0, "optimize", file(form))
	})
}

// optimizeAgainstParsing sets the whole compiler against ANTLR's share of it.
func (b *bench) optimizeAgainstParsing() error {
	b.row("optimize on 100,000 statements\twhilec\tANTLR alone\tratio\ttarget\t")
	for _, kind := range []string{opaque, variables} {
		file := filepath.Join(b.scratch, kind+".w")
		if _, err := measure(job(jobMixed, file, kind)); err != nil {
			return err
		}
		costs, err := race(3, b.whilec(0, "optimize", file), job(jobParse, file))
		if err != nil {
			return err
		}
		b.ratio("a random program, "+kind, costs, 2)
	}
	return nil
}
