package main

import (
	"bytes"
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/testsuite/internal/execute"
	"github.com/whilec/whilec/testsuite/internal/family"
)

//go:embed course/*.w
var coursePrograms embed.FS

// runsPerProgram is on how many inputs each program is run.
const runsPerProgram = 100

// saved measures optimize --values: the operations that it saves, and its speed.
func (b *bench) saved() error {
	entries, err := coursePrograms.ReadDir("course")
	if err != nil {
		return err
	}
	b.row("operations executed on %d inputs\tbefore\tafter\tsaved", runsPerProgram)
	mean := 0.0
	for _, entry := range entries {
		before, after, err := b.operations("course/" + entry.Name())
		if err != nil {
			return fmt.Errorf("%s: %w", entry.Name(), err)
		}
		share := 100 * float64(before-after) / float64(before)
		mean += share / float64(len(entries))
		b.row("%s\t%d\t%d\t%.1f%%", entry.Name(), before, after, share)
	}
	b.row("mean of %d programs\t\t\t%.1f%%\n", len(entries), mean)
	if err := b.out.Flush(); err != nil {
		return err
	}
	return b.optimizeValuesScale()
}

// operations counts the work of a program before and after it is optimized.
func (b *bench) operations(name string) (before, after int, err error) {
	texts := make([][]byte, 2)
	if texts[0], err = coursePrograms.ReadFile(name); err != nil {
		return 0, 0, err
	}
	cmd := exec.Command(b.binary, "optimize", "--outputs=none", "-")
	cmd.Stdin = bytes.NewReader(texts[0])
	if texts[1], err = cmd.Output(); err != nil {
		return 0, 0, err
	}
	var counts [2]int
	var events [2][]string
	for i, text := range texts {
		file, err := frontend.Parse(name, text, frontend.While)
		if err != nil {
			return 0, 0, err
		}
		for seed := range uint64(runsPerProgram) {
			run := execute.Program(file.Programs[0], execute.World{Seed: seed, Steps: 1_000_000})
			counts[i], events[i] = counts[i]+run.Operations, append(events[i], run.Events...)
		}
	}
	if !slices.Equal(events[0], events[1]) {
		return 0, 0, fmt.Errorf("the optimized program prints something else")
	}
	return counts[0], counts[1], nil
}

// rounds returns about size statements, of which most can be improved.
func rounds(size int) []byte {
	var b strings.Builder
	b.WriteString("var i, a, b, c\n")
	for k := range size / 15 {
		fmt.Fprintf(&b, "a = %d; b = a * 4; c = x; i = 0\n", k%7+2)
		b.WriteString("while i < n { if i < 0 { print(i) }; s = s + c * w + b; i++ }\n")
		b.WriteString("y = (s + x) * 2; if y > z { print((s + x) * 3) } else { z++ }; c = y + 1; input x\n")
	}
	return []byte(b.String())
}

func (b *bench) optimizeValuesScale() error {
	const size, target = 100_000, 3
	b.row("optimize on 100,000 statements\twithout\t--values\tratio\ttarget\tgrowth\ttarget")
	for _, kind := range []struct {
		title string
		text  func(size int) []byte
	}{
		{"a random program, opaque", func(size int) []byte { return family.Mixed(size, false) }},
		{"a random program, variables", func(size int) []byte { return family.Mixed(size, true) }},
		{"work for six passes throughout", rounds},
	} {
		small, large := filepath.Join(b.scratch, "small.w"), filepath.Join(b.scratch, "large.w")
		for file, n := range map[string]int{small: size / 10, large: size} {
			if err := os.WriteFile(file, kind.text(n), 0o600); err != nil {
				return err
			}
		}
		costs, err := race(1, b.whilec(0, "optimize", large), b.whilec(0, "optimize", "--values", large), b.whilec(0, "optimize", "--values", small))
		if err != nil {
			return err
		}
		ratio, growth := costs[1].over(costs[0]), costs[1].over(costs[2])
		b.row("%s\t%.2f s\t%.2f s\t%.1f\t%d %s\t%.1f\t%d %s", kind.title, costs[0].time.Seconds(), costs[1].time.Seconds(),
			ratio, target, verdict(ratio <= target), growth, maxGrowth, verdict(growth <= maxGrowth))
	}
	return nil
}
