// Package driver runs one go/analysis analyzer, which must need neither facts
// nor other analyzers, over packages or files.
//
// Nothing is compiled. The go command lists the packages, and they are checked
// from source on all cores, imports first: those asked for in full, the others
// without their function bodies. Syntax is dropped as soon as a package has been
// analysed, and its types once the last importer has been checked.
package driver

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/packages"
)

// Options say what to load and what to run on it.
type Options struct {
	Analyzer *analysis.Analyzer
	Tests    bool   // take in test files
	Tags     string // build tags, as for the go command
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
		out.add(runPatterns(ctx, "", patterns, opts))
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
	together := runPatterns(ctx, folder, files, opts)
	if together.Errors == nil {
		return together
	}
	if roots, err := list(ctx, folder, []string{"."}, opts); err == nil && holdAll(roots, files) {
		whole := check(ctx, roots, opts)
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

func holdAll(roots []*packages.Package, files []string) bool {
	return !slices.ContainsFunc(files, func(file string) bool {
		return !slices.ContainsFunc(roots, func(p *packages.Package) bool { return slices.Contains(p.GoFiles, file) })
	})
}

func runPatterns(ctx context.Context, folder string, patterns []string, opts Options) Outcome {
	roots, err := list(ctx, folder, patterns, opts)
	if err != nil {
		return Outcome{Errors: []string{err.Error()}}
	}
	return check(ctx, roots, opts)
}

// list returns the packages to analyse, so that each file is in one of them.
func list(ctx context.Context, folder string, patterns []string, opts Options) ([]*packages.Package, error) {
	config := &packages.Config{
		Context: ctx, Dir: folder, Tests: opts.Tests,
		Mode: packages.NeedName | packages.NeedFiles | packages.NeedCompiledGoFiles | packages.NeedImports |
			packages.NeedDeps | packages.NeedTypesSizes | packages.NeedModule | packages.NeedForTest,
	}
	if opts.Tags != "" {
		config.BuildFlags = []string{"-tags=" + opts.Tags}
	}
	roots, err := packages.Load(config, patterns...)
	if err != nil {
		return nil, goCommandError(err)
	}
	if len(roots) == 0 {
		return nil, fmt.Errorf("%s: no Go package matches", strings.Join(patterns, " "))
	}
	// Of a tested package, drop the main that go test makes, and the form without tests.
	spare := map[string]bool{}
	for _, p := range roots {
		if p.ForTest != "" {
			spare[p.ForTest+".test"] = true
			spare[p.ForTest] = spare[p.ForTest] || p.PkgPath == p.ForTest
		}
	}
	return slices.DeleteFunc(roots, func(p *packages.Package) bool { return spare[p.ID] }), nil
}

// goCommandError keeps only what the go command itself said.
func goCommandError(err error) error {
	if _, said, ok := strings.Cut(err.Error(), "stderr: "); ok && strings.TrimSpace(said) != "" {
		return errors.New(strings.TrimSpace(said))
	}
	return err
}
