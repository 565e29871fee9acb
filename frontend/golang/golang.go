// Package golang finds what changed between two versions of Go code, and lowers
// the changed functions to programs that package gkat can compare.
//
// Both versions are type-checked, and their declarations are matched by name.
// Every difference ends up in one of two lists. A function whose body differs,
// or whose names now mean something else, can be lowered and compared under
// process semantics, by its statements or by its values. Any other difference is uncovered: no proof speaks of it.
// The versions behave alike if every function is equivalent and nothing is
// uncovered. See docs/go.md for the assumptions.
//
// The stages are the packages under internal:
//
//	git        reads revisions
//	snapshot   writes one to a temporary folder
//	placement  finds the package for two versions of a file
//	load       type-checks packages from source
//	rename     gives the old version the names of the new one
//	outline    lists the declarations of a package
//	compare    matches those of two versions
//	cover      finds the changed declarations that only their users can reach
//	lower      turns function bodies into programs whose actions are statements
//	program    builds SSA form
//	values     turns that into programs that are compared by their values
//	evaluate   runs that in search of a witness
package golang

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/whilec/whilec/frontend/golang/internal/compare"
	"github.com/whilec/whilec/frontend/golang/internal/cover"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/lower"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/frontend/golang/internal/reach"
	"github.com/whilec/whilec/ir"
)

// Changes are the differences between two versions.
type Changes struct {
	Functions []Function
	Uncovered []Uncovered
	// Renames lists each renamed declaration once. One that a program could tell is also uncovered.
	Renames []Rename
	// Notes say what was assumed or left aside.
	Notes []string

	candidates []*cover.Candidate
}

// A Rename is a declaration that has another name in the new version.
type Rename struct {
	Kind     string // function, method, field, type, variable or constant
	Old, New string // such as T.size and T.length
	Where    Span
}

// A Status says how a function's two versions relate before any proof.
type Status uint8

// The statuses.
const (
	Changed   = Status(compare.Changed)
	Unchanged = Status(compare.Unchanged) // written alike, with names that mean the same
	Added     = Status(compare.Added)
	Removed   = Status(compare.Removed)
)

// A Span is some lines of a file. The zero Span is no place.
type Span struct {
	File          string
	Line, EndLine int
}

// A Function is a function, a method, or a function literal in the value of a
// package variable.
type Function struct {
	Package  string // the folder, where several packages are compared
	Name     string // such as F, T.M, init#2 or var handler
	Status   Status
	Old, New Span
	// OldName is the former name of a function that was renamed. Its Status is what is
	// left once the old version has the new names.
	OldName string

	renamed       bool // it has or mentions a name that was renamed
	programs      [2]*program.Program
	before, after *outline.Body // pointers keep a Function comparable
	declaration   *compare.Declaration
	obstacle      string // why the two cannot be compared
	textObstacle  string // why they can be compared only by values
}

// Lower returns the two versions of a function that is neither added nor
// removed, to be compared under process semantics. It calls equivalent to make
// that comparison on function literals. An error says what is not modelled.
func (f *Function) Lower(equivalent func(a, b *ir.Program) bool) (before, after *ir.Program, err error) {
	if obstacle := cmp.Or(f.obstacle, f.textObstacle); obstacle != "" {
		return nil, nil, errors.New(obstacle)
	}
	before, after, err = lower.Pair(f.before.Func, f.after.Func, equivalent)
	if fault, ok := errors.AsType[*lower.Error](err); ok {
		// Both versions may have been loaded under one path, so only the line is sure.
		err = fmt.Errorf("line %d: %s", fault.Pos.Line, fault.Reason)
	}
	if err == nil {
		renumber(before, *f.before)
		renumber(after, *f.after)
	}
	return before, after, err
}

// renumber leads the positions of a new program back from the output of cgo.
func renumber(p *ir.Program, body outline.Body) {
	moved := map[*ir.Stmt]bool{} // a statement may stand in several places
	for s := range p.Body.All() {
		if line := int32(body.SourceLine(int(s.Pos.Line))); line != s.Pos.Line && !moved[s] {
			s.Pos.Line, moved[s] = line, true
		}
	}
}

// An Uncovered is a change outside function bodies.
type Uncovered struct {
	// Kind is one of signature, function, type, constant, variable,
	// initialization, import, constraint, directive, package and file.
	Kind    string
	Name    string
	Message string // a sentence that includes the name
	Where   Span
}

// A CompileError says why a version does not compile, as file:line:col: message.
type CompileError = load.Error

// A Package is a package that the caller has parsed, with comments, and
// type-checked without errors, with every map of Info filled.
type Package struct {
	Fset  *token.FileSet
	Files []*ast.File
	Types *types.Package
	Info  *types.Info
}

// ComparePackages compares two versions of a package that have the same path.
// It has no source to check again, so it finds no renames.
func ComparePackages(before, after Package) *Changes {
	changes := &Changes{}
	packages := [2]*load.Package{before.loaded(), after.loaded()}
	declarations := changes.compare("", outline.Of(packages[0], everyFile), outline.Of(packages[1], everyFile))
	changes.addCandidates(packages, declarations, newFinder(nil, nil, func(string) bool { return false }))
	return changes
}

// compare adds the differences between two outlines of a package, and returns its declarations.
func (c *Changes) compare(pkg string, before, after *outline.Outline) []*compare.Declaration {
	result := compare.Outlines(pkg, before, after)
	programs := [2]*program.Program{program.New(before.Package), program.New(after.Package)}
	for _, f := range result.Functions {
		function := Function{
			Package: f.Package, Name: f.Name, Status: Status(f.Status), Old: Span(f.Old), New: Span(f.New),
			before: &f.Before, after: &f.After, declaration: f.Declaration, obstacle: f.Obstacle, textObstacle: f.TextObstacle, programs: programs,
		}
		if f.Retyped && !function.inspectsChangedType() {
			function.Status = Unchanged
		}
		c.Functions = append(c.Functions, function)
	}
	for _, u := range result.Uncovered {
		c.Uncovered = append(c.Uncovered, uncovered(u))
	}
	c.Notes = append(c.Notes, result.Notes...)
	return result.Declarations
}

func uncovered(u compare.Uncovered) Uncovered {
	return Uncovered{u.Kind, u.Name, u.Message, Span(u.Where)}
}

// inspectsChangedType reports whether a function whose two versions read alike may
// depend on more of a changed type than the members that it names.
func (f *Function) inspectsChangedType() bool {
	forms, err := f.ssaForms()
	if err != nil {
		return true
	}
	for i, form := range forms {
		changed := func(t *types.TypeName) bool {
			if t.Pkg() == nil || t.Parent() != t.Pkg().Scope() { // the form of a local type is whole
				return false
			}
			var other types.Object
			if pkg := f.programs[1-i].Package(t.Pkg().Path()); pkg != nil {
				other = pkg.Scope().Lookup(t.Name())
			}
			return other == nil || other != t && lower.Object(t, lower.Names) != lower.Object(other, lower.Names)
		}
		if reach.Inspects(form, changed) {
			return true
		}
	}
	return false
}

func (p Package) loaded() *load.Package {
	pkg := &load.Package{Fset: p.Fset, Types: p.Types, Info: p.Info, Compiled: p.Files}
	for _, tree := range p.Files {
		path := p.Fset.File(tree.Package).Name()
		pkg.Files = append(pkg.Files, &load.File{Path: path, Label: path, Syntax: tree, Written: tree})
	}
	return pkg
}

func everyFile(*load.File) bool { return true }
