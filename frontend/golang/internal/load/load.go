// Package load type-checks Go packages from source, and compiles no Go code.
// It is the one loader: diff, equiv and lint all use it.
//
// The go command lists the packages of the current build, as a [View] of the
// disk has them. They are checked on all cores, imports first: the roots, which
// are those asked for, in full, and the others without their function bodies.
// Nothing is written outside a temporary folder and the go command's caches.
//
// For a comparison a few small libraries are checked in full too.
//
// Importers see the very [types.Package] of a root. A [Loader] remembers
// what it has checked, and a second request checks again only the new roots and
// what imports them. Use the packages of one request together, and no others.
package load

import (
	"context"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// A Loader loads any number of views, also at once. A package that has the same
// text and imports in several of them is checked once.
type Loader struct {
	Toolchain *Toolchain

	progress *Progress
	fset     *token.FileSet
	mu       sync.Mutex
	shared   map[digest]func() result
}

// New returns a loader. Progress may be nil.
func New(toolchain *Toolchain, progress *Progress) *Loader {
	if progress == nil {
		progress = new(Progress)
	}
	return &Loader{Toolchain: toolchain, progress: progress, fset: token.NewFileSet(), shared: map[digest]func() result{}}
}

// A Progress counts packages while they are loaded. The zero value is ready to use.
type Progress struct{ checked, listed atomic.Int64 }

// Packages returns how many packages have been checked, and how many are known.
// It may be called at any time.
func (p *Progress) Packages() (checked, listed int) {
	return int(p.checked.Load()), int(p.listed.Load())
}

// A Request names packages as for a go command that runs in Dir.
type Request struct {
	Dir      string
	Patterns []string
	Tests    bool
	Tags     string
	// Path, if set, replaces the import path of the package that holds the file
	// PathOf, so that copies in two folders declare the same names.
	Path, PathOf string
}

// A Role says which of a folder's files a Package stands for.
type Role uint8

// The roles.
const (
	Ordinary     Role = iota
	Test              // the test files of the same package
	ExternalTest      // package p_test
)

// A Package is type-checked source.
type Package struct {
	Dir      string
	Role     Role
	Language string
	Fset     *token.FileSet
	Types    *types.Package
	Info     *types.Info
	Files    []*File  // in the compiler's order
	Embedded []string // relative to Dir
	// Compiled is all that was type-checked: also what cgo adds, and for the role
	// Test the ordinary files.
	Compiled []*ast.File
	// WithBodies lists the imports, direct or not, that were checked in full: other
	// roots, and the libraries whose functions a proof may look into.
	WithBodies []*Package
	// Initializers holds, for the path of each import, the packages that come with it and
	// whose initialization a program may notice. It is nil if the caller loaded the package.
	Initializers map[string][]string
	// Sentinels are the variables, here and in direct imports, that always hold one error.
	Sentinels map[*types.Var]bool
	Standard  bool
	Sizes     types.Sizes
}

// A Site is where something stands in a file. Unlike a position or an object, it is
// the same in a package and in the copy that its tests see.
type Site struct {
	Path   string
	Offset int
}

// SiteOf returns the site of a position, which may be in an import.
func (p *Package) SiteOf(pos token.Pos) Site {
	file := p.Fset.File(pos)
	if file == nil {
		return Site{}
	}
	return Site{file.Name(), file.Offset(pos)}
}

// A File is one source file of a package.
type File struct {
	Path  string
	Label string
	// Syntax is what was type-checked. For a file that imports "C" that is the
	// output of cgo, and otherwise it is Written.
	Syntax, Written *ast.File
	Text            []byte // as it was written; nil if the caller parsed it
}

// A Build is what a request loaded.
type Build struct {
	Packages []*Package
	// Sources holds the Go files of the packages and of all that they import,
	// except those of the standard library and the module cache.
	Sources []string

	checker *checker
	listing []*listed
}

// Load returns the packages that the current build makes of a request, with each
// role apart. It passes over folders that the build has no use for.
func (l *Loader) Load(ctx context.Context, v *View, req Request) (*Build, error) {
	all, err := l.list(ctx, v, req, "GO111MODULE=on")
	if err != nil {
		return nil, fmt.Errorf("cannot load the module of %s: %w", v.Label(filepath.Join(req.Dir, req.Patterns[0])), err)
	}
	return (&checker{Loader: l, view: v, req: req, comparing: true}).build(ctx, all)
}

// Read returns a file as the build saw it.
func (b *Build) Read(path string) ([]byte, error) { return b.checker.view.Read(path) }

// Edited type-checks a build again with other texts for some of its files, which
// must keep their imports and constraints. The packages come in the same order.
func (b *Build) Edited(ctx context.Context, texts map[string][]byte) (*Build, error) {
	c, view := *b.checker, *b.checker.view
	view.Overlay, c.view = map[string][]byte{}, &view
	maps.Copy(view.Overlay, b.checker.view.Overlay)
	maps.Copy(view.Overlay, texts)
	return c.build(ctx, b.listing)
}

func (c *checker) build(ctx context.Context, all []*listed) (*Build, error) {
	units := graph(all, func(p *listed) bool { return p.asked() && !p.leftOut() })
	c.checkAll(ctx, units)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	build := &Build{checker: c, listing: all}
	for _, u := range units {
		if len(u.faults) > 0 {
			return nil, &Error{u.faults}
		}
		if u.root {
			build.Packages = append(build.Packages, u.pkg)
		}
		if !u.Standard && !strings.HasPrefix(u.Dir, c.Toolchain.modCache+string(filepath.Separator)) {
			build.Sources = append(build.Sources, u.sources()...)
		}
	}
	return build, nil
}

// Visit calls visit, on several goroutines, for each package of a request that
// compiles, so that every file is in one of them. It keeps a package only until
// its importers are checked. It returns the Go files of the packages, and a
// message for each fault.
func (l *Loader) Visit(ctx context.Context, v *View, req Request, visit func(*Package)) (files, faults []string) {
	all, err := l.list(ctx, v, req)
	if err != nil {
		return nil, []string{err.Error()}
	}
	if len(all) == 0 {
		return nil, []string{strings.Join(req.Patterns, " ") + ": no Go package matches"}
	}
	tested := map[string]bool{}
	for _, p := range all {
		if p.role() == Test {
			tested[p.ForTest] = true
		}
	}
	units := graph(all, func(p *listed) bool { return p.asked() && !tested[p.ImportPath] && (!p.empty() || p.Error != nil) })
	c := &checker{Loader: l, view: v, req: req, visit: visit}
	c.checkAll(ctx, units)
	if err := ctx.Err(); err != nil {
		return nil, []string{err.Error()}
	}
	for _, u := range units {
		faults = append(faults, u.faults[:min(len(u.faults), maxFaults)]...)
		if u.root {
			files = append(files, u.sources()...)
		}
	}
	slices.Sort(faults)
	return files, slices.Compact(faults)
}
