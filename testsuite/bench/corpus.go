package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
)

// corpusSpeed sets the checker against gzip on the benchmark of rust-gkat.
func (b *bench) corpusSpeed() error {
	all, err := filepath.Glob(filepath.Join(b.corpus, "rust-gkat", "*", "*.txt"))
	if err != nil || len(all) == 0 {
		b.row("No corpus: set WHILEC_CORPUS to a folder that holds rust-gkat/SET/*.txt.")
		return err
	}
	b.row("equiv on the corpus\twhilec\tgzip -6\tratio\ttarget\t")
	var peak megabytes
	for _, set := range sets(all) {
		var ours, gzip []command
		for _, file := range set.files {
			text, err := os.ReadFile(file)
			if err != nil {
				return err
			}
			exit := 0
			if bytes.Contains(text, []byte("(equiv 0)")) {
				exit = 1
			}
			ours, gzip = append(ours, b.whilec(exit, "equiv", file)...), append(gzip, compress(file)...)
		}
		costs, err := race(7, ours, gzip)
		if err != nil {
			return err
		}
		if peak = max(peak, costs[0].peak); set.large {
			b.ratio(set.name+", a process a pair", costs, 1.2)
		}
	}
	costs, err := race(7, b.whilec(0, append([]string{"equiv", "--pairs"}, all...)...), compress(all...))
	if err != nil {
		return err
	}
	b.ratio("all pairs, one process", costs, 0.25)
	b.row("peak memory on a pair\t%.1f MB\t\t\t20 MB\t%s", peak, verdict(peak < 20))
	return nil
}

func compress(files ...string) []command {
	return []command{{args: append([]string{"gzip", "-6", "-c"}, files...)}}
}

func (b *bench) ratio(work string, costs []cost, target float64) {
	ratio := costs[0].over(costs[1])
	b.row("%s\t%.3f s\t%.3f s\t%.2f\t%g\t%s", work, costs[0].time.Seconds(), costs[1].time.Seconds(), ratio, target, verdict(ratio <= target))
}

// A set is one folder of pair files.
type set struct {
	name     string
	files    []string
	meanSize int64
	large    bool // one of the four with the largest files
}

func sets(files []string) []*set {
	var all []*set
	for _, file := range files {
		if name := filepath.Base(filepath.Dir(file)); len(all) == 0 || all[len(all)-1].name != name {
			all = append(all, &set{name: name})
		}
		s := all[len(all)-1]
		s.files = append(s.files, file)
		if info, err := os.Stat(file); err == nil {
			s.meanSize += (info.Size() - s.meanSize) / int64(len(s.files))
		}
	}
	slices.SortFunc(all, func(s, t *set) int { return int(t.meanSize - s.meanSize) })
	for i, s := range all {
		s.large = i < 4
	}
	return all
}
