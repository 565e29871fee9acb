package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// values measures comparison by values: on the Bril corpus, and on large functions.
func (b *bench) values() error {
	if err := b.brilCorpus(); err != nil {
		return err
	}
	b.row("")
	if err := b.out.Flush(); err != nil {
		return err
	}
	return b.valuesScale()
}

// A share counts the pairs of one kind, and those of them that got some answer.
type share struct{ of, got int }

func (s *share) add(got bool) {
	if s.of++; got {
		s.got++
	}
}

func (b *bench) shareRow(title string, s share, target float64) {
	percent := 100 * float64(s.got) / float64(s.of)
	b.row("%s\t%d of %d\t%.1f%%\t%.0f%%\t%s", title, s.got, s.of, percent, target, verdict(percent >= target))
}

func (b *bench) brilCorpus() error {
	dir := filepath.Join(b.corpus, "bril")
	table, err := os.ReadFile(filepath.Join(dir, "pairs.tsv"))
	if err != nil {
		b.row("No corpus: set WHILEC_CORPUS to a folder that holds bril/pairs.tsv.")
		return nil
	}
	var accepted, proved, shown share
	var agreeing []command
	for _, line := range strings.Split(strings.TrimRight(string(table), "\n"), "\n")[1:] {
		fields := strings.Split(line, "\t")
		if len(fields) < 4 {
			return fmt.Errorf("pairs.tsv has the short line %q", line)
		}
		pass, program, label, result := fields[0], fields[1]+".json", fields[2], fields[3]
		files := []string{filepath.Join(dir, "programs", program), filepath.Join(dir, pass, program)}
		exit, hasWitness, err := b.answer(files)
		if err != nil {
			return err
		}
		if label == "agrees" {
			proved.add(exit == 0)
			agreeing = append(agreeing, b.whilec(exit, "equiv", files[0], files[1])...)
			continue
		}
		if accepted.add(exit == 0); label == "wrong" && result != "runs on" {
			shown.add(hasWitness)
		}
	}
	costs, err := race(3, agreeing, slices.Repeat(b.whilec(0, "--version"), len(agreeing)))
	if err != nil {
		return err
	}
	b.row("equiv on the Bril corpus\t\t\ttarget\t")
	b.row("wrong or ill-formed pairs called equivalent\t%d of %d\t\tnone\t%s", accepted.got, accepted.of, verdict(accepted.got == 0))
	b.shareRow("agreeing pairs proved", proved, 98)
	b.shareRow("wrong pairs with a witness, of those that end", shown, 90)
	ratio := costs[0].over(costs[1])
	b.row("agreeing pairs against --version, a process each\t%.2f s, %.2f s\t%.2f\t1.5\t%s",
		costs[0].time.Seconds(), costs[1].time.Seconds(), ratio, verdict(ratio <= 1.5))
	return nil
}

// answer returns the exit code of equiv on two files, and whether it gave a witness.
func (b *bench) answer(files []string) (exit int, hasWitness bool, err error) {
	cmd := exec.Command(b.binary, "equiv", "--json", files[0], files[1])
	output, err := cmd.Output()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		return 0, false, err
	}
	var printed struct{ Witness json.RawMessage }
	if len(output) > 0 {
		if err := json.Unmarshal(output, &printed); err != nil {
			return 0, false, fmt.Errorf("equiv --json on %s: %w", files[1], err)
		}
	}
	return cmd.ProcessState.ExitCode(), printed.Witness != nil, nil
}

func (b *bench) valuesScale() error {
	const maxTime, maxMemory = 5 * time.Second, 500
	if _, err := measure(job(jobShapes, b.scratch)); err != nil {
		return err
	}
	b.row("equiv --values\ta tenth\twhole\tratio\tmemory\ttarget: %v, %d MB, ratio %d", maxTime, maxMemory, maxGrowth)
	for _, s := range shapes() {
		for _, form := range []struct{ ext, title string }{{".json", "Bril against its SSA form"}, {".w", "while, renamed and commuted"}} {
			at := func(n int) []command {
				return b.whilec(0, "equiv", "--values", memberPath(b.scratch, s.name, plain, n, form.ext), memberPath(b.scratch, s.name, rewritten, n, form.ext))
			}
			costs, err := race(2, at(s.size/10), at(s.size))
			if errors.Is(err, errExitCode) {
				b.row("%s: %s\tnot proved\t\t\t\t%s", s.title, form.title, verdict(false))
				continue
			}
			if err != nil {
				return err
			}
			small, large := costs[0], costs[1]
			b.row("%s: %s\t%.3f s\t%.3f s\t%.1f\t%.0f MB\t%s", s.title, form.title, small.time.Seconds(), large.time.Seconds(),
				large.over(small), large.peak, verdict(large.time < maxTime && large.peak < maxMemory && large.over(small) <= maxGrowth))
		}
	}
	return nil
}
