package driver

import (
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/packages"
)

// maxErrors bounds the errors of one package, as the compiler does.
const maxErrors = 10

// A unit is a package on its way through a run.
type unit struct {
	*packages.Package
	root      bool
	imports   map[string]*unit
	importers []*unit
	waiting   int            // imports not yet checked
	needed    int            // importers not yet checked
	checked   *types.Package // nil if it has errors, or is needed no longer
}

// check type-checks the roots and what they import, and analyses the roots.
func check(ctx context.Context, roots []*packages.Package, opts Options) Outcome {
	units := map[*packages.Package]*unit{}
	var ready []*unit
	for p := range packages.Postorder(roots) {
		u := &unit{Package: p, imports: map[string]*unit{}}
		units[p] = u
		for path, imported := range p.Imports {
			if dep := units[imported]; dep != nil {
				u.imports[path], dep.importers = dep, append(dep.importers, u)
				u.waiting++
				dep.needed++
			}
		}
		if u.waiting == 0 {
			ready = append(ready, u)
		}
	}
	for _, p := range roots {
		units[p].root = true
	}

	var (
		out     Outcome
		workers sync.WaitGroup
		mu      sync.Mutex // guards out, ready, left and the units' counts
		changed = sync.NewCond(&mu)
		left    = len(units)
		fset    = token.NewFileSet()
	)
	work := func() {
		mu.Lock()
		defer mu.Unlock()
		for left > 0 {
			if len(ready) == 0 {
				changed.Wait()
				continue
			}
			// The newest first, so that a test's own copies of packages soon go again.
			u := ready[len(ready)-1]
			ready = ready[:len(ready)-1]
			mu.Unlock()
			found := u.run(ctx, fset, opts)
			mu.Lock()
			out.add(found)
			ready, left = u.finish(ready), left-1
			changed.Broadcast()
		}
	}
	for range runtime.GOMAXPROCS(0) {
		workers.Go(work)
	}
	workers.Wait()
	return out
}

// finish lets go of the types that are needed no longer, and adds the units
// that waited only for u.
func (u *unit) finish(ready []*unit) []*unit {
	for _, dep := range u.imports {
		if dep.needed--; dep.needed == 0 {
			dep.checked = nil
		}
	}
	if u.needed == 0 {
		u.checked = nil
	}
	for _, importer := range u.importers {
		if importer.waiting--; importer.waiting == 0 {
			ready = append(ready, importer)
		}
	}
	return ready
}

// Import makes a unit the importer of its own files.
func (u *unit) Import(path string) (*types.Package, error) {
	if dep := u.imports[path]; dep != nil {
		return dep.checked, nil
	}
	return nil, errors.New("the go command does not list it")
}

func (u *unit) run(ctx context.Context, fset *token.FileSet, opts Options) Outcome {
	if err := ctx.Err(); err != nil {
		return Outcome{Errors: []string{err.Error()}}
	}
	if u.PkgPath == "unsafe" {
		u.checked = types.Unsafe
		return Outcome{}
	}
	files, src, errs := u.parse(fset)
	if errs == nil {
		errs = u.listErrors()
	}
	if errs != nil {
		return Outcome{Errors: errs[:min(len(errs), maxErrors)]}
	}
	for _, dep := range u.imports {
		if dep.checked == nil {
			return Outcome{}
		}
	}
	pass := &analysis.Pass{Analyzer: opts.Analyzer, Fset: fset, Files: files, TypesSizes: u.TypesSizes, ReadFile: src.read}
	if errs := u.typeCheck(pass, src); errs != nil || !u.root {
		return Outcome{Errors: errs[:min(len(errs), maxErrors)]}
	}
	var out Outcome
	message := func(d analysis.Diagnostic) Message {
		at := fset.PositionFor(d.Pos, false)
		if !slices.Contains(u.GoFiles, at.Filename) {
			at = fset.Position(d.Pos) // from cgo's translation back to the user's file
		}
		return Message{shown(at.Filename), at.Line, characterColumn(src.line(at), at), d.Category, d.Message}
	}
	pass.Report = func(d analysis.Diagnostic) { out.Findings = append(out.Findings, message(d)) }
	result, err := opts.Analyzer.Run(pass)
	if err != nil {
		out.Errors = []string{fmt.Sprintf("%s: %v", u.PkgPath, err)}
	} else if opts.Notes != nil {
		for _, note := range opts.Notes(result) {
			out.Notes = append(out.Notes, message(note))
		}
	}
	return out
}

func (u *unit) listErrors() (errs []string) {
	for _, err := range u.Errors {
		text := strings.TrimSpace(err.Msg)
		if err.Pos != "" && err.Pos != "-" {
			text = shown(err.Pos) + ": " + text
		}
		errs = append(errs, text)
	}
	return errs
}

func (u *unit) parse(fset *token.FileSet) (files []*ast.File, src sources, errs []string) {
	mode := parser.SkipObjectResolution
	if u.root {
		mode |= parser.ParseComments
	}
	src = sources{}
	for _, name := range u.CompiledGoFiles {
		text, err := os.ReadFile(name)
		if err != nil {
			errs = append(errs, err.Error())
			continue
		}
		file, err := parser.ParseFile(fset, name, text, mode)
		if list, ok := errors.AsType[scanner.ErrorList](err); ok {
			errs = append(errs, src.located(list[0].Pos, list[0].Msg)) // the others mostly follow from the first
		}
		files, src[name] = append(files, file), text
	}
	return files, src, errs
}

// typeCheck fills in the types of the pass, and of u unless there are errors.
func (u *unit) typeCheck(pass *analysis.Pass, src sources) (errs []string) {
	config := types.Config{Importer: u, Sizes: u.TypesSizes, IgnoreFuncBodies: !u.root, Error: func(err error) {
		e, ok := errors.AsType[types.Error](err)
		if !ok {
			errs = append(errs, err.Error())
			return
		}
		at := e.Fset.Position(e.Pos)
		if strings.HasPrefix(e.Msg, "\t") && errs != nil {
			errs[len(errs)-1] += "\n" + src.located(at, e.Msg[1:])
		} else {
			errs = append(errs, src.located(at, e.Msg))
		}
	}}
	if u.Module != nil && u.Module.GoVersion != "" {
		config.GoVersion = "go" + u.Module.GoVersion
	}
	if u.root {
		pass.TypesInfo = &types.Info{
			Types: map[ast.Expr]types.TypeAndValue{}, Instances: map[*ast.Ident]types.Instance{},
			Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
			Implicits: map[ast.Node]types.Object{}, Selections: map[*ast.SelectorExpr]*types.Selection{},
			Scopes: map[ast.Node]*types.Scope{}, FileVersions: map[*ast.File]string{},
		}
	}
	// Every error has gone to config.Error.
	if pass.Pkg, _ = config.Check(u.PkgPath, pass.Fset, pass.Files, pass.TypesInfo); errs == nil {
		u.checked = pass.Pkg
	}
	return errs
}
