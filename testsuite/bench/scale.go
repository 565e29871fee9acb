package main

import (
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
	memory       megabytes // zero if there is no target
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
				costs, err := race(2, at(target.small), at(target.large))
				if err != nil {
					return err
				}
				small, large := costs[0], costs[1]
				met := large.time < target.time && large.over(small) <= maxGrowth && (target.memory == 0 || large.peak < target.memory)
				b.row("%s%s, %s\t%.3f s\t%.3f s\t%.1f\t%.0f MB\t%s", f.Name, ext, form,
					small.time.Seconds(), large.time.Seconds(), large.over(small), large.peak, verdict(met))
			}
		}
	}
	return nil
}

func (b *bench) equivScale() error {
	target := scaling{10_000, 100_000, 2 * time.Second, 500}
	return b.scale("equiv against the plain form", target, []string{rewritten, changed}, func(file func(string) string, form string) []command {
		exit := 0
		if form == changed {
			exit = 1
		}
		return b.whilec(exit, "equiv", file(plain), file(form))
	})
}

func (b *bench) optimizeScale() error {
	target := scaling{5_000, 50_000, 5 * time.Second, 0}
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
