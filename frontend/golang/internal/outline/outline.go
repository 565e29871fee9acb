// Package outline reduces a type-checked package to what matters for its
// behaviour: declarations, imports, directives and the order of initialization,
// each in a form that is the same after any change of comments or layout, and
// different after any other.
package outline

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/lower"
)

// An Outline describes some files of a package.
type Outline struct {
	Package *load.Package
	Files   []File
	Decls   []*Decl
	Imports []Item
	// Directives holds those that belong to no declaration, and cgo preambles.
	Directives []Item
	// Initialized names the variables of the whole package whose initialization
	// can be observed, in its order.
	Initialized []string
	// Tests names the tests, benchmarks, fuzz tests and examples, in their order.
	Tests []string
}

// A Place is a line of a file.
type Place struct {
	File *load.File
	Line int
}

// A File is the head of a source file.
type File struct {
	Place
	Package    string
	Constraint string // empty if the file is in every build
}

// An Item is an import or a directive.
type Item struct {
	Place
	Text, Constraint string
}

// A Decl declares one package-level name or method.
type Decl struct {
	Place
	Node   ast.Node // a function or a spec
	Object types.Object
	Inert  bool        // it has no value whose computation could be noticed
	Kind   token.Token // FUNC, TYPE, CONST or VAR
	// Name is such as F or T.M. From the second init or _ on, it ends in #2, #3...
	Name string
	// Form is the declaration without function bodies.
	Form string
	// Signature is a function's, with types given only by name.
	Signature  string
	Constraint string
	Directives []string
	// Preamble identifies the cgo preamble on which it depends, if it uses cgo.
	Preamble string
	// Turn counts an init function among those of the whole package, from 1.
	Turn int
	// Bodies holds a function's body, or the literals in a variable's value.
	Bodies []Body
}

// A Body is a function that can be lowered.
type Body struct {
	Func lower.Func
	// Form is equal for functions that are written alike and whose names mean the same.
	Form string
	// Wording returns the form without the definitions of structs and interfaces.
	Wording func() string
	// Methods holds the signatures of the unexported methods that it uses, as they are
	// declared, by what a use shows: that is neither the receiver nor a type parameter.
	Methods    map[string]string
	Start, End Place
}

type builder struct {
	Outline
	pkg    *load.Package
	file   *load.File
	head   File
	seen   map[string]int
	names  map[types.Object]string
	cgo    *cgoUse
	debug  map[*ast.Comment]int
	turns  map[*ast.FuncDecl]int
	values lower.Values
}

// Of returns the outline of the files of pkg that are wanted. A nil package has
// an empty outline.
func Of(pkg *load.Package, wanted func(*load.File) bool) *Outline {
	if pkg == nil {
		return &Outline{}
	}
	b := &builder{
		pkg: pkg, seen: map[string]int{}, names: map[types.Object]string{},
		cgo: cgoUseOf(pkg), debug: debugRanks(pkg), turns: initTurns(pkg), values: lower.Values{},
	}
	for _, file := range pkg.Files {
		if wanted(file) {
			b.addFile(file)
		}
	}
	b.Package = pkg
	b.addInitialized()
	return &b.Outline
}

func (b *builder) addFile(file *load.File) {
	b.file = file
	lines := &layout{file: file.Written, lines: b.pkg.Fset.File(file.Written.Package)}
	b.head = File{b.writtenPlace(file.Written.Package), file.Written.Name.Name, constraintOf(file, lines)}
	b.Files = append(b.Files, b.head)
	first := len(b.Decls)
	for _, decl := range file.Syntax.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			b.addFunc(decl)
		case *ast.GenDecl:
			b.addGroup(decl)
		}
	}
	b.addImports()
	sites := sitesOf(file.Written, b.Decls[first:])
	b.addDirectives(sites, lines)
	b.addLineDirectives(sites, lines)
	b.addExamples(sites)
	b.addCgo(sites)
}

// SourceLine returns the line, as the user sees it, of a line of the syntax.
func (b Body) SourceLine(line int) int {
	file := b.Func.Fset.File(b.Func.Body.Pos())
	if b.Start.File.Syntax == b.Start.File.Written || line < 1 || line > file.LineCount() {
		return line
	}
	return file.Position(file.LineStart(line)).Line
}

// place ignores line directives, but for those that lead back from cgo's output.
func (b *builder) place(pos token.Pos) Place {
	return Place{b.file, b.pkg.Fset.PositionFor(pos, b.file.Syntax != b.file.Written).Line}
}

// writtenPlace is place for a position in the file as it was written.
func (b *builder) writtenPlace(pos token.Pos) Place {
	return Place{b.file, b.pkg.Fset.PositionFor(pos, false).Line}
}

// item returns an import or directive of the file as it was written.
func (b *builder) item(pos token.Pos, text string) Item {
	return Item{b.writtenPlace(pos), text, b.head.Constraint}
}

func (b *builder) declare(kind token.Token, name string, id *ast.Ident, node ast.Node) *Decl {
	key := kind.String() + " " + name
	if b.seen[key]++; b.seen[key] > 1 {
		name = fmt.Sprintf("%s#%d", name, b.seen[key])
	}
	d := &Decl{Place: b.place(id.Pos()), Node: node, Inert: load.IsInert(node, b.pkg.Info), Kind: kind, Name: name, Constraint: b.head.Constraint}
	if obj := b.pkg.Info.Defs[id]; obj != nil {
		detail := lower.Members // a changed struct is listed once
		if kind == token.FUNC {
			detail = lower.Definitions
		}
		d.Object, d.Form, b.names[obj] = obj, lower.Object(obj, detail), name
	}
	b.Decls = append(b.Decls, d)
	return d
}

// receiverOf returns the name of a method's defined type, if any, and "*" if it takes a pointer.
func receiverOf(f *types.Func) (base, star string) {
	recv := f.Signature().Recv()
	if recv == nil {
		return "", ""
	}
	t := types.Unalias(recv.Type())
	if pointer, ok := t.(*types.Pointer); ok {
		t, star = types.Unalias(pointer.Elem()), "*"
	}
	if named, ok := t.(*types.Named); ok {
		base = named.Obj().Name()
	}
	return base, star
}

func signatureOf(f *types.Func) string {
	_, star := receiverOf(f)
	return star + lower.NewTypes(lower.Names).Form(f.Type())
}

func (b *builder) addFunc(decl *ast.FuncDecl) {
	name, obj := decl.Name.Name, b.pkg.Info.Defs[decl.Name].(*types.Func)
	base, star := receiverOf(obj)
	if base != "" {
		name = base + "." + name
	}
	d := b.declare(token.FUNC, name, decl.Name, decl)
	d.Form, d.Signature = star+d.Form, signatureOf(obj)
	d.Turn = b.turns[decl]
	if decl.Recv == nil && isTest(b.file) && runByTest(name) {
		b.Tests = append(b.Tests, name)
	}
	if decl.Body != nil {
		d.Bodies = []Body{b.body(decl.Recv, decl.Type, decl.Body)}
	} else {
		// Assembly refers to the parameters by name.
		d.Form += b.form(decl.Type).String()
	}
}

func (b *builder) body(recv *ast.FieldList, signature *ast.FuncType, block *ast.BlockStmt) Body {
	form, file := b.form(recv, signature, block), b.file.Syntax
	return Body{
		Func: lower.Func{
			Fset: b.pkg.Fset, Info: b.pkg.Info, Pkg: b.pkg.Types, File: b.file.Syntax,
			Type: signature, Recv: recv, Body: block,
		},
		Form: form.String(), Methods: form.methods,
		Wording: func() string { return b.formIn(file, lower.Members, recv, signature, block).String() },
		Start:   b.place(signature.Pos()),
		End:     b.place(block.Rbrace),
	}
}

func (b *builder) addGroup(group *ast.GenDecl) {
	var values []ast.Expr // a constant without a value repeats the last
	for _, spec := range group.Specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			b.declare(token.TYPE, spec.Name.Name, spec.Name, spec)
		case *ast.ValueSpec:
			if group.Tok == token.VAR || spec.Values != nil {
				values = spec.Values
			}
			for i, id := range spec.Names {
				d := b.declare(group.Tok, id.Name, id, spec)
				switch {
				case group.Tok == token.CONST:
					if !selfContained(values[i]) {
						d.Form += b.form(values[i]).String()
					}
				case len(values) == len(spec.Names):
					b.addValue(d, values[i])
				case len(values) == 1 && i == 0:
					b.addValue(d, values[0])
				case len(values) == 1:
					d.Form += fmt.Sprintf(" result %d after %s", i, b.Decls[len(b.Decls)-1-i].Name)
				}
			}
		}
	}
}

// selfContained reports whether a constant expression has the same value in
// every build, so that its spelling does not matter.
func selfContained(e ast.Expr) bool {
	for node := range ast.Preorder(e) {
		if id, ok := node.(*ast.Ident); ok && id.Name != "iota" {
			return false
		}
	}
	return true
}

// addValue describes a variable's first value. Its outermost function literals
// capture nothing, so each can be compared like a declared function.
func (b *builder) addValue(d *Decl, value ast.Expr) {
	f := b.formIn(b.file.Syntax, lower.Members)
	f.literal = func(lit *ast.FuncLit) { d.Bodies = append(d.Bodies, b.body(nil, lit.Type, lit.Body)) }
	f.node(value)
	d.Form += " = " + f.String()
}

func (b *builder) addImports() {
	for _, spec := range b.file.Written.Imports {
		b.Imports = append(b.Imports, b.item(spec.Pos(), importPath(spec)))
	}
}
