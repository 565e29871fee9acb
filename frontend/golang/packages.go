package golang

import (
	"context"
	"path/filepath"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A Progress counts packages while they are loaded. The zero value is ready to use.
type Progress = load.Progress

// A Query names packages, or the files of one, as for a go command that runs in Dir.
type Query struct {
	Dir      string
	Patterns []string
	Tests    bool      // take in test files
	Tags     string    // build tags, separated by commas
	Progress *Progress // may be nil
}

// VisitPackages type-checks the packages of a query from source, and calls visit,
// on several goroutines, for each that compiles. It returns the Go files of all
// the packages, and a message for each fault that kept one from being visited.
func VisitPackages(ctx context.Context, q Query, visit func(Package)) (files, faults []string) {
	toolchain, err := load.FindToolchain(ctx)
	if err != nil {
		return nil, []string{err.Error()}
	}
	dir, err := filepath.Abs(q.Dir)
	if err != nil {
		return nil, []string{err.Error()}
	}
	req := load.Request{Dir: dir, Patterns: q.Patterns, Tests: q.Tests, Tags: q.Tags}
	return load.New(toolchain, q.Progress).Visit(ctx, &load.View{Label: load.ShortPath}, req, func(p *load.Package) {
		visit(Package{p.Fset, p.Compiled, p.Types, p.Info})
	})
}
