package load

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
)

// A Request names packages of one module.
type Request struct {
	Root  string   // a folder of the module that exists on disk
	Dirs  []string // the packages' folders
	Tests bool
	// Path, if set, replaces the import path of the one package, so that copies
	// in two folders declare the same names.
	Path string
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
}

// A File is one source file of a package.
type File struct {
	Path  string
	Label string
	// Syntax is what was type-checked. For a file that imports "C" that is the
	// output of cgo, and otherwise it is Written.
	Syntax, Written *ast.File
}

// Load returns the packages that the current build makes of the folders.
func (v *View) Load(ctx context.Context, req Request) ([]*Package, error) {
	all, err := v.list(ctx, req)
	if err != nil {
		return nil, err
	}
	exports := make(map[string]string, len(all))
	var roots []*listed
	var refusal error // the go command's first complaint
	for _, p := range all {
		exports[p.ImportPath] = p.Export
		testMain := p.Name == "main" && p.ForTest == "" && strings.HasSuffix(p.ImportPath, ".test") &&
			len(p.GoFiles) == 1 && filepath.IsAbs(p.GoFiles[0])
		if !p.DepOnly && p.leftOut() {
			continue
		}
		if p.Error != nil && refusal == nil {
			refusal = v.refusal(req.Root, p)
			if p.DepOnly {
				return nil, refusal
			}
		}
		rebuilt := p.ForTest != "" && plainPath(p.ImportPath) != p.ForTest && plainPath(p.ImportPath) != p.ForTest+"_test"
		if !p.DepOnly && !testMain && !rebuilt && !p.empty() {
			roots = append(roots, p)
		}
	}

	packages, errs := make([]*Package, len(roots)), make([]error, len(roots))
	var group sync.WaitGroup
	cores := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i, p := range roots {
		group.Go(func() {
			cores <- struct{}{}
			packages[i], errs[i] = v.check(p, req.Path, exports)
			<-cores
		})
	}
	group.Wait()
	for i, err := range errs {
		// After cgo has failed, the type checker has nothing useful to add.
		if err != nil && (refusal == nil || len(roots[i].CgoFiles) == 0) {
			return nil, err
		}
	}
	return packages, refusal
}

func (v *View) check(p *listed, path string, exports map[string]string) (*Package, error) {
	pkg := &Package{Dir: p.Dir, Language: p.language(), Fset: token.NewFileSet(), Info: newInfo(), Embedded: p.EmbedFiles}
	switch {
	case p.ForTest == plainPath(p.ImportPath):
		pkg.Role = Test
	case p.ForTest != "":
		pkg.Role = ExternalTest
	}
	syntax, err := v.parse(p, pkg)
	if err != nil {
		return nil, err
	}
	resolved := func(path string) string { return cmp.Or(p.ImportMap[path], path) }
	files := map[string]string{}
	compiled := importer.ForCompiler(pkg.Fset, "gc", func(path string) (io.ReadCloser, error) {
		if files[path] == "" {
			return nil, errors.New("it does not compile")
		}
		return os.Open(files[path])
	})
	var faults Error
	config := types.Config{
		GoVersion: pkg.Language,
		Sizes:     types.SizesFor("gc", v.Toolchain.Context.GOARCH),
		Importer: importerFunc(func(path string) (*types.Package, error) {
			id := resolved(path)
			files[plainPath(id)] = exports[id]
			return compiled.Import(plainPath(id))
		}),
		Error: func(err error) {
			if fault, ok := errors.AsType[types.Error](err); ok {
				faults.add(v, pkg.Fset.PositionFor(fault.Pos, len(p.CgoFiles) > 0), fault.Msg)
			}
		},
	}
	pkg.Types, err = config.Check(cmp.Or(path, plainPath(p.ImportPath)), pkg.Fset, syntax, pkg.Info)
	if len(faults.faults) > 0 {
		return nil, &faults
	}
	return pkg, err
}

// parse fills in pkg.Files, and returns all that the compiler reads.
func (v *View) parse(p *listed, pkg *Package) ([]*ast.File, error) {
	var syntax []*ast.File
	fromCgo := map[string]*File{}
	for _, name := range slices.Concat(p.GoFiles, p.CgoFiles) {
		path := filepath.Join(p.Dir, name)
		text, err := v.Read(path)
		if err != nil {
			return nil, err
		}
		tree, err := v.Parse(pkg.Fset, path, text)
		if err != nil {
			return nil, err
		}
		file := &File{Path: path, Label: v.Label(path), Syntax: tree, Written: tree}
		if slices.Contains(p.CgoFiles, name) {
			fromCgo[name] = file
		} else {
			syntax = append(syntax, tree)
		}
		if pkg.Role != Test || strings.HasSuffix(name, "_test.go") {
			pkg.Files = append(pkg.Files, file)
		}
	}
	for _, path := range p.CompiledGoFiles {
		if !filepath.IsAbs(path) || filepath.Dir(path) == p.Dir {
			continue
		}
		tree, err := parser.ParseFile(pkg.Fset, path, nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		syntax = append(syntax, tree)
		name := filepath.Base(pkg.Fset.Position(tree.Package).Filename)
		if file := fromCgo[name]; file != nil {
			file.Syntax = tree
			delete(fromCgo, name)
		}
	}
	if len(fromCgo) > 0 {
		return nil, fmt.Errorf("cgo gave no output for a file of %s", v.Label(p.Dir))
	}
	return syntax, nil
}

type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }

func newInfo() *types.Info {
	return &types.Info{
		Types:        map[ast.Expr]types.TypeAndValue{},
		Instances:    map[*ast.Ident]types.Instance{},
		Defs:         map[*ast.Ident]types.Object{},
		Uses:         map[*ast.Ident]types.Object{},
		Implicits:    map[ast.Node]types.Object{},
		Selections:   map[*ast.SelectorExpr]*types.Selection{},
		Scopes:       map[ast.Node]*types.Scope{},
		FileVersions: map[*ast.File]string{},
	}
}
