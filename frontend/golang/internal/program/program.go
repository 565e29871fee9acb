// Package program builds the SSA form of a package, and of the imports whose
// bodies were loaded, as far as it is asked for.
package program

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"sync"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A Program is one version of a package. It may be used from several goroutines.
type Program struct {
	Root *load.Package

	create    sync.Once
	fault     error
	ssa       *ssa.Program
	sources   map[*types.Package]*load.Package
	byPath    map[string]*types.Package
	functions map[*ast.BlockStmt]*ssa.Function
	namesakes map[token.Pos]bool // the declarations that are named as a purpose is
}

// A Purpose says why go/ssa made an object that the source does not declare.
type Purpose string

// The purposes, as go/ssa spells them.
const (
	CompositeLiteral Purpose = "complit"
	SliceLiteral     Purpose = "slicelit"
	Arguments        Purpose = "varargs"
	MadeSlice        Purpose = "makeslice"
)

func (p Purpose) isKnown() bool {
	return p == CompositeLiteral || p == SliceLiteral || p == Arguments || p == MadeSlice
}

// New returns the program of a package, or nil for none. It does no work yet.
func New(root *load.Package) *Program {
	if root == nil {
		return nil
	}
	return &Program{Root: root}
}

// Function returns a function of the root package, by its body.
func (p *Program) Function(body *ast.BlockStmt) (*ssa.Function, error) {
	p.create.Do(p.build)
	if f := p.functions[body]; f != nil || p.fault != nil {
		return f, p.fault
	}
	return nil, fmt.Errorf("the function has no SSA form")
}

func (p *Program) build() {
	defer func() {
		if cause := recover(); cause != nil {
			p.fault, p.functions = fmt.Errorf("its package has no SSA form: %v", cause), nil
		}
	}()
	p.ssa = ssa.NewProgram(p.Root.Fset, ssa.InstantiateGenerics)
	p.sources, p.byPath = map[*types.Package]*load.Package{p.Root.Types: p.Root}, map[string]*types.Package{}
	for _, source := range p.Root.WithBodies {
		p.sources[source.Types] = source
	}
	p.namesakes = map[token.Pos]bool{}
	p.add(p.Root.Types)
	root := p.ssa.Package(p.Root.Types)
	root.Build()
	p.functions = map[*ast.BlockStmt]*ssa.Function{}
	for _, file := range p.Root.Compiled {
		for _, decl := range file.Decls {
			if decl, ok := decl.(*ast.FuncDecl); ok && decl.Body != nil {
				p.functions[decl.Body] = p.ssa.FuncValue(p.Root.Info.Defs[decl.Name].(*types.Func))
			}
		}
	}
	for _, f := range root.Func("init").AnonFuncs {
		if literal, ok := f.Syntax().(*ast.FuncLit); ok {
			p.functions[literal.Body] = f
		}
	}
}

func (p *Program) add(pkg *types.Package) {
	if p.ssa.Package(pkg) != nil {
		return
	}
	if source := p.sources[pkg]; source != nil {
		p.ssa.CreatePackage(pkg, source.Compiled, source.Info, true).SetDebugMode(true)
		for id := range source.Info.Defs {
			if Purpose(id.Name).isKnown() {
				p.namesakes[id.Pos()] = true
			}
		}
	} else {
		p.ssa.CreatePackage(pkg, nil, nil, true)
	}
	p.byPath[pkg.Path()] = pkg
	for _, imported := range pkg.Imports() {
		p.add(imported)
	}
}

// The methods below may be called once Function has succeeded.

// HasBody builds a function if its source was loaded, and reports whether it has code.
func (p *Program) HasBody(f *ssa.Function) bool {
	if f.Pkg != nil && p.sources[f.Pkg.Pkg] != nil {
		f.Pkg.Build()
	}
	return len(f.Blocks) > 0
}

// IsFor reports whether an object has one of some purposes. go/ssa notes that
// where it notes the name of a variable, which may read the same.
func (p *Program) IsFor(object *ssa.Alloc, purposes ...Purpose) bool {
	return slices.Contains(purposes, Purpose(object.Comment)) && !p.namesakes[object.Pos()]
}

// FuncValue returns a function or a method that is declared in the root or an import, or nil.
func (p *Program) FuncValue(f *types.Func) *ssa.Function { return p.ssa.FuncValue(f) }

// IsSentinel reports whether a package variable always holds one error.
func (p *Program) IsSentinel(path, name string) bool {
	if p.byPath[path] == nil {
		return false
	}
	v, _ := p.byPath[path].Scope().Lookup(name).(*types.Var)
	own := p.sources[p.byPath[path]]
	return p.Root.Sentinels[v] || own != nil && own.Standard && own.Sentinels[v] && !v.Exported()
}

// Package returns the root or an import by its path, or nil.
func (p *Program) Package(path string) *types.Package { return p.byPath[path] }

// Source returns the loaded package in which a function is written, or nil.
func (p *Program) Source(f *ssa.Function) *load.Package {
	for f.Parent() != nil {
		f = f.Parent()
	}
	if f.Origin() != nil {
		f = f.Origin()
	}
	if f.Pkg == nil {
		return nil
	}
	return p.sources[f.Pkg.Pkg]
}

// Place returns the file and line of a position in the user's code, or nil.
func (p *Program) Place(pos token.Pos) (file *load.File, line int) {
	for _, source := range p.sources {
		for _, f := range source.Files {
			if f.Syntax.FileStart <= pos && pos <= f.Syntax.FileEnd {
				return f, source.Fset.PositionFor(pos, f.Syntax != f.Written).Line
			}
		}
	}
	return nil, 0
}

// Declaration returns the top-level declaration that holds a position, or nil.
func (p *Program) Declaration(pos token.Pos) ast.Decl {
	for _, source := range p.sources {
		for _, file := range source.Compiled {
			if pos < file.FileStart || pos > file.FileEnd {
				continue
			}
			for _, decl := range file.Decls {
				if decl.Pos() <= pos && pos < decl.End() {
					return decl
				}
			}
		}
	}
	return nil
}
