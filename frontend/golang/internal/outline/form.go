package outline

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"go/version"
	"reflect"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/lower"
)

// A form is syntax without positions and comments, in which each name stands
// beside what it resolves to. Nodes are walked by reflection, so that no field
// can be forgotten.
type form struct {
	strings.Builder
	info       *types.Info
	types      *lower.Types
	values     lower.Values
	sharedLoop bool              // loop variables are shared between iterations
	methods    map[string]string // see [Body]
	// literal, if set, takes the function literals, which leave only their type.
	literal func(*ast.FuncLit)
}

func (b *builder) form(nodes ...ast.Node) *form {
	return b.formIn(b.file.Syntax, lower.Definitions, nodes...)
}

func (b *builder) formIn(file *ast.File, detail lower.Detail, nodes ...ast.Node) *form {
	language := b.pkg.Info.FileVersions[file]
	f := &form{
		info: b.pkg.Info, types: lower.NewTypes(detail), values: b.values, methods: map[string]string{},
		sharedLoop: language != "" && version.Compare(language, "go1.22") < 0,
	}
	for _, node := range nodes {
		f.value(reflect.ValueOf(node))
	}
	return f
}

func (f *form) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if node, ok := v.Interface().(ast.Node); ok && !v.IsNil() {
			f.node(node)
		} else {
			f.WriteString("-")
		}
	case reflect.Slice:
		f.WriteString("[")
		for i := range v.Len() {
			f.value(v.Index(i))
		}
		f.WriteString("]")
	default:
		fmt.Fprintf(f, "%v,", v.Interface())
	}
}

func (f *form) node(node ast.Node) {
	switch n := node.(type) {
	case *ast.ParenExpr:
		f.node(n.X)
		return
	case *ast.Ident:
		f.name(n)
		return
	case *ast.BasicLit:
		fmt.Fprintf(f, "(%v %s)", n.Kind, constant.MakeFromLiteral(n.Value, n.Kind, 0).ExactString())
		return
	case *ast.FuncLit:
		if f.literal != nil {
			f.literal(n)
			fmt.Fprintf(f, "(literal %s)", f.types.Form(f.info.TypeOf(n)))
			return
		}
	case *ast.SelectorExpr:
		if selection := f.info.Selections[n]; selection != nil {
			f.path(selection)
		} else if id, ok := n.X.(*ast.Ident); ok {
			if _, qualified := f.info.Uses[id].(*types.PkgName); qualified {
				f.name(n.Sel)
				return
			}
		}
	case *ast.CallExpr: // two positions are also flags
		fmt.Fprint(f, n.Ellipsis.IsValid())
		if size := f.info.Types[n].Value; size != nil { // such as that of unsafe.Sizeof
			f.WriteString(f.values.Form(size))
		}
	case *ast.CompositeLit:
		f.positions(n)
	case *ast.TypeSpec:
		fmt.Fprint(f, n.Assign.IsValid())
	case *ast.ForStmt, *ast.RangeStmt:
		fmt.Fprint(f, f.sharedLoop)
	}
	v := reflect.ValueOf(node).Elem()
	f.WriteString("(" + v.Type().Name())
	for i := range v.NumField() {
		switch field := v.Field(i); field.Type() {
		case reflect.TypeFor[token.Pos](), reflect.TypeFor[*ast.CommentGroup]():
		default:
			f.value(field)
		}
	}
	f.WriteString(")")
}

// path spells the fields that a selection goes through.
func (f *form) path(selection *types.Selection) {
	t := selection.Recv()
	for _, i := range lower.FieldPath(selection) {
		field := structOf(t).Field(i)
		t = field.Type()
		fmt.Fprintf(f, "(%s %s)", field.Name(), f.types.Form(t))
	}
}

// positions spells the fields that a literal sets without naming them.
func (f *form) positions(lit *ast.CompositeLit) {
	fields := structOf(f.info.TypeOf(lit))
	if fields == nil || len(lit.Elts) == 0 {
		return
	}
	if _, keyed := lit.Elts[0].(*ast.KeyValueExpr); !keyed {
		f.WriteString(f.types.Form(fields))
	}
}

// structOf returns the struct that a type is or points to, or nil.
func structOf(t types.Type) *types.Struct {
	if t == nil { // it comes from C
		return nil
	}
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	fields, _ := t.Underlying().(*types.Struct)
	return fields
}

func (f *form) name(id *ast.Ident) {
	obj := f.info.ObjectOf(id)
	fmt.Fprintf(f, "(%s %T", id.Name, obj)
	defer f.WriteString(")")
	switch obj := obj.(type) {
	case nil, *types.Label, *types.Builtin, *types.Nil:
		return
	case *types.Const:
		f.WriteString(" = " + f.values.Form(obj.Val()))
	case *types.Func:
		if base, _ := receiverOf(obj); base != "" && !obj.Exported() {
			f.methods[base+"."+obj.Name()+f.types.Form(obj.Type())] = signatureOf(obj.Origin())
		}
	}
	switch {
	case obj.Pkg() == nil:
		f.WriteString(" universe")
	case obj.Parent() == obj.Pkg().Scope():
		f.WriteString(" in " + obj.Pkg().Path())
	}
	f.WriteString(" " + f.types.Form(obj.Type()))
	if basic, ok := obj.Type().Underlying().(*types.Basic); ok {
		fmt.Fprint(f, " ", basic.Kind())
	}
}
