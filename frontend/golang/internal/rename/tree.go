package rename

import (
	"cmp"
	"go/ast"
	"go/types"
	"iter"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A declaration is a name in a tree. Under the package stand its functions,
// types, variables and constants, and under each the methods, fields and local
// types that it declares.
type declaration struct {
	kind     Kind
	name     string
	parent   *declaration
	children []*declaration
	byName   map[string]*declaration

	pkg  *load.Package
	file *load.File
	node ast.Node
	// objects has several if, say, two structs in one function have such a field.
	objects []types.Object
}

// treeOf returns the declarations of a package and its tests.
func treeOf(variants []*load.Package) *declaration {
	root := &declaration{}
	for _, pkg := range variants {
		for _, file := range pkg.Files {
			for _, decl := range file.Syntax.Decls {
				ast.Walk(collector{pkg, file, root}, decl)
			}
		}
	}
	return root
}

// A collector adds what it visits below a parent.
type collector struct {
	pkg    *load.Package
	file   *load.File
	parent *declaration
}

func (c collector) Visit(node ast.Node) ast.Visitor {
	var names []*ast.Ident
	switch node := node.(type) {
	case *ast.FuncDecl:
		if recv := c.pkg.Info.Defs[node.Name].(*types.Func).Signature().Recv(); recv != nil {
			base := types.Unalias(recv.Type())
			if pointer, ok := base.(*types.Pointer); ok {
				base = types.Unalias(pointer.Elem())
			}
			c.parent = c.parent.child(base.(*types.Named).Obj().Name())
		}
		names = []*ast.Ident{node.Name}
	case *ast.TypeSpec:
		names = []*ast.Ident{node.Name}
	case *ast.ValueSpec:
		names = node.Names
	case *ast.Field:
		names = node.Names
	}
	inner := c
	for _, id := range names {
		obj := c.pkg.Info.Defs[id]
		if kind := kindOf(obj); kind != "" {
			d := c.parent.child(id.Name)
			if d.objects = append(d.objects, obj); d.node == nil {
				d.kind, d.pkg, d.file, d.node = kind, c.pkg, c.file, node
			}
			inner.parent = d
		}
	}
	return inner
}

// kindOf returns "" for locals and parameters, whose names count for nothing anyway.
func kindOf(obj types.Object) Kind {
	switch obj := obj.(type) {
	case *types.Func:
		if obj.Signature().Recv() != nil {
			return Method
		}
		return Function
	case *types.TypeName:
		if _, parameter := obj.Type().(*types.TypeParam); !parameter {
			return Type
		}
	case *types.Var:
		if obj.IsField() {
			return Field
		} else if packageLevel(obj) {
			return Variable
		}
	case *types.Const:
		if packageLevel(obj) {
			return Constant
		}
	}
	return ""
}

func packageLevel(obj types.Object) bool {
	return obj.Pkg() != nil && obj.Parent() == obj.Pkg().Scope()
}

func (d *declaration) child(name string) *declaration {
	if d.byName == nil {
		d.byName = map[string]*declaration{}
	}
	if d.byName[name] == nil {
		d.byName[name] = &declaration{name: name, parent: d}
		d.children = append(d.children, d.byName[name])
	}
	return d.byName[name]
}

// descendants leaves out a type that has methods here, but is declared in a file that is not.
func (d *declaration) descendants() iter.Seq[*declaration] {
	return func(yield func(*declaration) bool) {
		for _, child := range d.children {
			if child.node != nil && !yield(child) {
				return
			}
			for below := range child.descendants() {
				if !yield(below) {
					return
				}
			}
		}
	}
}

// path returns a name such as T.M, with some names replaced.
func (d *declaration) path(replaced map[*declaration]string) string {
	name := cmp.Or(replaced[d], d.name)
	if d.parent.parent == nil {
		return name
	}
	return d.parent.path(replaced) + "." + name
}

// line ignores line directives, but for those that lead back from cgo's output.
func (d *declaration) line() int {
	return d.pkg.Fset.PositionFor(d.objects[0].Pos(), d.file.Syntax != d.file.Written).Line
}

// identifiers yields those in the files of some packages, each with its package.
func identifiers(variants []*load.Package) iter.Seq2[*load.Package, *ast.Ident] {
	return func(yield func(*load.Package, *ast.Ident) bool) {
		for _, pkg := range variants {
			for _, file := range pkg.Compiled {
				for node := range ast.Preorder(file) {
					if id, ok := node.(*ast.Ident); ok && !yield(pkg, id) {
						return
					}
				}
			}
		}
	}
}
