package library_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/passes/lint"
)

const goroutines = 4

type input struct {
	name string
	text []byte
}

func inputs(t *testing.T) []input {
	t.Helper()
	list := []input{
		{"slip.w", []byte("while { p }")},
		{"slip.sexp", []byte("(if b p")},
		{"variables.w", []byte("var f = 0\nwhile x < 3 && f == 0 { x = x + 1; if x > 5 { f = 1 } }\nprint(x)")},
	}
	for _, pattern := range []string{"*.w", "*.sexp"} {
		paths, err := filepath.Glob(filepath.Join("..", "..", "examples", pattern))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no example is called %s: %v", pattern, err)
		}
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			list = append(list, input{path, text})
		}
	}
	return list
}

// exercise puts a file through each entry point, and describes the outcomes.
func exercise(ctx context.Context, file *frontend.File, err error) string {
	if err != nil {
		return err.Error()
	}
	var b strings.Builder
	note := func(outcome ...any) { fmt.Fprintln(&b, outcome...) }
	p := file.Programs[0]
	for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
		report, err := passes.Optimize(ctx, p, passes.Options{Semantics: semantics})
		if err != nil {
			return err.Error()
		}
		text, err := frontend.Print(report.Program, file.Format)
		note(report.Status(), string(text), err)
		for _, other := range []*ir.Program{report.Program, ir.NewProgram(p.Body, ir.Act("extra"))} {
			result, err := gkat.Compare(ctx, p, other, gkat.Options{Semantics: semantics})
			note(result.Verdict, err)
		}
	}
	structured, err := passes.Structure(ctx, p, passes.StructureOptions{Flags: true})
	note(structured.Program.Body.Measure(), err)
	automaton, err := gkat.NewAutomaton(ctx, p, gkat.AutomatonOptions{Minimize: true})
	note(len(automaton.States), err)
	report, err := lint.Check(ctx, p, lint.Options{PrintTest: frontend.PrintTest})
	note(len(report.Findings), err)
	note(file.Run(ctx, &b, frontend.RunOptions{MaxSteps: 100}))
	return b.String()
}

// agree does a job on several goroutines, and only then alone, so that whatever
// is set up on first use is set up in the race.
func agree(t *testing.T, name string, job func() string) {
	t.Helper()
	var outcomes [goroutines]string
	var all sync.WaitGroup
	for i := range outcomes {
		all.Go(func() { outcomes[i] = job() })
	}
	all.Wait()
	want := job()
	for _, got := range outcomes {
		if got != want {
			t.Errorf("%s gives\n%s\nbut alone\n%s", name, got, want)
		}
	}
}

func TestConcurrentCallsOnSeparatePrograms(t *testing.T) {
	for _, in := range inputs(t) {
		agree(t, in.name, func() string {
			file, err := frontend.Parse(in.name, in.text, frontend.Auto)
			return exercise(t.Context(), file, err)
		})
	}
}

func TestConcurrentCallsOnASharedProgram(t *testing.T) {
	for _, in := range inputs(t) {
		file, err := frontend.Parse(in.name, in.text, frontend.Auto)
		agree(t, in.name, func() string { return exercise(t.Context(), file, err) })
	}
}
