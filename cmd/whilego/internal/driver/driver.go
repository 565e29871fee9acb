// Package driver runs one go/analysis analyzer, which must need neither facts,
// sizes nor other analyzers, over packages or files.
package driver

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/tools/go/analysis"

	"github.com/whilec/whilec/frontend/golang"
)

// Options say what to load and what to run on it.
type Options struct {
	Analyzer *analysis.Analyzer
	Tests    bool   // take in test files
	Tags     string // build tags, as for the go command
	Progress *golang.Progress
	// Notes, if set, picks from the analyzer's result the remarks that are no findings.
	Notes func(result any) []analysis.Diagnostic
}

// A Message is a diagnostic at its place. The column counts characters.
type Message struct {
	File           string // relative, if it lies under the working directory
	Line, Column   int
	Category, Text string
}

// An Outcome is what a run found, each list in the order of the source.
type Outcome struct {
	Findings, Notes []Message
	// Errors are those of the go command and the type checker. A package that has
	// any, or that imports such a one, is not analysed.
	Errors []string
}

// Run analyses the packages that the arguments match, and the Go files that they name.
func Run(ctx context.Context, args []string, opts Options) Outcome {
	var patterns []string
	var out Outcome
	folders := map[string][]string{}
	for _, arg := range args {
		// An import path may end in .go as well.
		info, err := os.Stat(arg)
		switch {
		case !strings.HasSuffix(arg, ".go") || err == nil && info.IsDir() || err != nil && isImportPath(arg):
			patterns = append(patterns, arg)
		case err != nil:
			out.Errors = append(out.Errors, fmt.Sprintf("%s: %v", arg, errors.Unwrap(err)))
		default:
			path := absolute(arg)
			folders[filepath.Dir(path)] = append(folders[filepath.Dir(path)], path)
		}
	}
	if patterns != nil {
		found, _ := runPatterns(ctx, "", patterns, opts)
		out.add(found)
	}
	for folder, files := range folders {
		slices.Sort(files)
		out.add(runFiles(ctx, folder, slices.Compact(files), opts))
	}
	slices.Sort(out.Errors)
	return Outcome{inOrder(out.Findings), inOrder(out.Notes), slices.Compact(out.Errors)}
}

func isImportPath(arg string) bool {
	host, _, nested := strings.Cut(arg, "/")
	_, err := os.Stat(host)
	return nested && strings.Contains(host, ".") && err != nil
}

func (o *Outcome) add(more Outcome) {
	o.Findings = append(o.Findings, more.Findings...)
	o.Notes = append(o.Notes, more.Notes...)
	o.Errors = append(o.Errors, more.Errors...)
}

// runFiles takes files of one folder for a package, as the go command does. If
// they do not compile so, they may need the rest of the folder, or be unrelated.
func runFiles(ctx context.Context, folder string, files []string, opts Options) Outcome {
	opts.Tests = opts.Tests || slices.ContainsFunc(files, func(f string) bool { return strings.HasSuffix(f, "_test.go") })
	together, _ := runPatterns(ctx, folder, files, opts)
	if together.Errors == nil {
		return together
	}
	whole, held := runPatterns(ctx, folder, []string{"."}, opts)
	if !slices.ContainsFunc(files, func(file string) bool { return !slices.Contains(held, file) }) {
		elsewhere := func(m Message) bool { return !slices.Contains(files, absolute(m.File)) }
		return Outcome{slices.DeleteFunc(whole.Findings, elsewhere), slices.DeleteFunc(whole.Notes, elsewhere), whole.Errors}
	}
	if len(files) == 1 {
		return together
	}
	var apart Outcome
	for _, file := range files {
		apart.add(runFiles(ctx, folder, []string{file}, opts))
	}
	return apart
}

// runPatterns also returns the files of the packages that match.
func runPatterns(ctx context.Context, folder string, patterns []string, opts Options) (Outcome, []string) {
	var out Outcome
	var mu sync.Mutex
	query := golang.Query{Dir: folder, Patterns: patterns, Tests: opts.Tests, Tags: opts.Tags, Progress: opts.Progress}
	files, faults := golang.VisitPackages(ctx, query, func(p golang.Package) {
		found := analyse(p, opts)
		mu.Lock()
		defer mu.Unlock()
		out.add(found)
	})
	out.add(Outcome{Errors: faults})
	return out, files
}

func analyse(p golang.Package, opts Options) (out Outcome) {
	message := func(d analysis.Diagnostic) Message {
		at := p.Fset.PositionFor(d.Pos, false)
		if !strings.HasSuffix(at.Filename, ".go") {
			at = p.Fset.Position(d.Pos) // from cgo's translation, in the build cache, back to the user's file
		}
		return Message{shown(at.Filename), at.Line, characterColumn(sourceLine(at), at), d.Category, d.Message}
	}
	result, err := opts.Analyzer.Run(&analysis.Pass{
		Analyzer: opts.Analyzer, Fset: p.Fset, Files: p.Files, Pkg: p.Types, TypesInfo: p.Info, ReadFile: os.ReadFile,
		Report: func(d analysis.Diagnostic) { out.Findings = append(out.Findings, message(d)) },
	})
	if err != nil {
		out.Errors = []string{fmt.Sprintf("%s: %v", p.Types.Path(), err)}
	} else if opts.Notes != nil {
		for _, note := range opts.Notes(result) {
			out.Notes = append(out.Notes, message(note))
		}
	}
	return out
}
