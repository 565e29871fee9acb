package load

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"strconv"
)

// sentinels returns the package variables that hold an error and keep it, as far
// as one package can tell: its own, and those of its imports. Such a variable starts
// as a new error or as another of them, and the package neither sets it nor takes
// its address. This goes by syntax, since the bodies of imports are not checked.
func sentinels(pkg *Package, imports map[string]*unit) map[*types.Var]bool {
	found, packages := map[*types.Var]bool{}, map[string]*types.Package{}
	for _, dep := range imports {
		packages[dep.types.Path()] = dep.types
		for v := range dep.sentinels {
			if v.Pkg() == dep.types && v.Exported() {
				found[v] = true
			}
		}
	}
	for _, file := range pkg.Compiled {
		for name, value := range initialValues(file) {
			v, _ := pkg.Types.Scope().Lookup(name).(*types.Var)
			if v != nil && v.Type() == types.Universe.Lookup("error").Type() && isError(value, file, packages, found) {
				found[v] = true
			}
		}
	}
	if len(found) == 0 {
		return nil
	}
	written := writtenNames(pkg.Compiled)
	maps.DeleteFunc(found, func(v *types.Var, _ bool) bool { return written[v.Name()] })
	return found
}

func initialValues(file *ast.File) map[string]ast.Expr {
	values := map[string]ast.Expr{}
	for _, decl := range file.Decls {
		if decl, ok := decl.(*ast.GenDecl); ok && decl.Tok == token.VAR {
			for _, spec := range decl.Specs {
				if spec := spec.(*ast.ValueSpec); len(spec.Names) == 1 && len(spec.Values) == 1 {
					values[spec.Names[0].Name] = spec.Values[0]
				}
			}
		}
	}
	return values
}

// isError reports whether an expression outside any function is never a nil error.
func isError(e ast.Expr, file *ast.File, packages map[string]*types.Package, known map[*types.Var]bool) bool {
	imported := func(e ast.Expr) types.Object {
		if selector, ok := e.(*ast.SelectorExpr); ok {
			for _, spec := range file.Imports {
				path, _ := strconv.Unquote(spec.Path.Value) // it has been parsed
				if p := packages[path]; p != nil && spec.Name == nil && p.Name() == types.ExprString(selector.X) {
					return p.Scope().Lookup(selector.Sel.Name)
				}
			}
		}
		return nil
	}
	switch e := e.(type) {
	case *ast.CompositeLit:
		return true
	case *ast.UnaryExpr:
		return e.Op == token.AND
	case *ast.CallExpr:
		f, ok := imported(e.Fun).(*types.Func)
		return ok && (f.FullName() == "errors.New" || f.FullName() == "fmt.Errorf")
	}
	v, _ := imported(e).(*types.Var)
	return known[v]
}

// writtenNames returns each name that is assigned to or has its address taken, alone or after a dot.
func writtenNames(files []*ast.File) map[string]bool {
	written := map[string]bool{}
	note := func(targets ...ast.Expr) {
		for _, e := range targets {
			switch e := ast.Unparen(e).(type) {
			case *ast.Ident:
				written[e.Name] = true
			case *ast.SelectorExpr:
				written[e.Sel.Name] = true
			}
		}
	}
	for _, file := range files {
		for node := range ast.Preorder(file) {
			switch node := node.(type) {
			case *ast.AssignStmt:
				note(node.Lhs...)
			case *ast.RangeStmt:
				note(node.Key, node.Value)
			case *ast.UnaryExpr:
				if node.Op == token.AND {
					note(node.X)
				}
			}
		}
	}
	return written
}
