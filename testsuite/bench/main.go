// Bench measures the whilec command, and prints each figure beside its target.
//
//	go run ./testsuite/bench [-corpus DIR] [-only NAME] BINARY
//
// Times are compared only with others taken in the same run. Each is the least
// of several, since noise only ever adds.
package main

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"text/tabwriter"
)

// A bench is one run of the benchmarks.
type bench struct {
	binary, corpus, scratch string
	out                     *tabwriter.Writer
}

type section struct {
	name string
	run  func(*bench) error
}

func sections() []section {
	return []section{
		{"corpus", (*bench).corpusSpeed},
		{"equiv", (*bench).equivScale},
		{"million", (*bench).million},
		{"values", (*bench).values},
		{"optimize", (*bench).optimizeScale},
		{"saved", (*bench).saved},
		{"parse", (*bench).optimizeAgainstParsing},
		{"bloat", (*bench).bloat},
		{"structure", (*bench).structureFigures},
		{"commits", (*bench).commits},
		{"cold", (*bench).coldDiff},
		{vetSection, (*bench).lintAgainstVet},
	}
}

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() (err error) {
	corpus := flag.String("corpus", os.Getenv("WHILEC_CORPUS"), "the `folder` that holds rust-gkat, bril and go-commits")
	only := flag.String("only", "", "run only the sections with these `names`")
	job := flag.String("job", "", "for the benchmark's own use")
	flag.Parse()
	if *job != "" {
		return runJob(*job, flag.Args())
	}
	if flag.NArg() != 1 {
		return fmt.Errorf("name the whilec binary to measure")
	}
	b := &bench{binary: flag.Arg(0), corpus: *corpus, out: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)}
	if b.scratch, err = os.MkdirTemp("", "whilec-bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.scratch) }()
	for _, s := range sections() {
		if (*only != "" || s.name == vetSection) && !strings.Contains(*only, s.name) {
			continue
		}
		if err := s.run(b); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		b.row("")
		if err := b.out.Flush(); err != nil {
			return err
		}
	}
	return nil
}

// row prints a line of cells separated by tabs. Flush reports any failure.
func (b *bench) row(format string, args ...any) { _, _ = fmt.Fprintf(b.out, format+"\n", args...) }

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}
