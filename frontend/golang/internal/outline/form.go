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
	sharedLoop bool // loop variables are shared between iterations
	// literal, if set, takes the function literals, which leave only their type.
	literal func(*ast.FuncLit)
}

func (b *builder) form(nodes ...ast.Node) *form {
	language := b.pkg.Info.FileVersions[b.file.Syntax]
	f := &form{info: b.pkg.Info, types: lower.NewTypes(), values: b.values, sharedLoop: language != "" && version.Compare(language, "go1.22") < 0}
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
			fmt.Fprint(f, lower.FieldPath(selection))
		} else if id, ok := n.X.(*ast.Ident); ok {
			if _, qualified := f.info.Uses[id].(*types.PkgName); qualified {
				f.name(n.Sel)
				return
			}
		}
	case *ast.CallExpr: // two positions are also flags
		fmt.Fprint(f, n.Ellipsis.IsValid())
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

func (f *form) name(id *ast.Ident) {
	obj := f.info.ObjectOf(id)
	fmt.Fprintf(f, "(%s %T", id.Name, obj)
	defer f.WriteString(")")
	switch obj := obj.(type) {
	case nil, *types.Label, *types.Builtin, *types.Nil:
		return
	case *types.Const:
		f.WriteString(" = " + f.values.Form(obj.Val()))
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
