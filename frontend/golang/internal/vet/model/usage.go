package model

import (
	"go/ast"
	"go/token"
	"go/types"
)

// A usage says what a function does with its variables.
type usage struct {
	local, parameter map[*types.Var]bool
	shared           map[*types.Var]bool // other code may assign it
	touched          map[*types.Var]bool // it, or what it points to, may change
	indexed          map[*types.Var]bool // the bytes of a string in it may be read
}

func usageOf(f Func) usage {
	u := usage{
		local: map[*types.Var]bool{}, parameter: map[*types.Var]bool{},
		shared: map[*types.Var]bool{}, touched: map[*types.Var]bool{}, indexed: map[*types.Var]bool{},
	}
	for _, list := range []*ast.FieldList{f.Recv, f.Type.Params, f.Type.Results} {
		if list == nil {
			continue
		}
		for _, field := range list.List {
			for _, name := range field.Names {
				if v := variableOf(f.Info, name); v != nil {
					u.local[v], u.parameter[v] = true, list != f.Type.Results
				}
			}
		}
	}
	u.scan(f.Info, f.Body, false)
	return u
}

func (u usage) scan(info *types.Info, body *ast.BlockStmt, inLiteral bool) {
	change := func(share bool, list ...ast.Expr) {
		for _, e := range list {
			u.touched[rootOf(info, e)] = true
			if share {
				u.shared[variableOf(info, e)] = true
			}
		}
	}
	handOn := func(list ...ast.Expr) {
		for _, e := range list {
			if !is[*types.Basic](info.TypeOf(e)) {
				change(false, e)
			}
		}
	}
	ast.Inspect(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			u.scan(info, n.Body, true)
			return false
		case *ast.Ident:
			if v, ok := info.Defs[n].(*types.Var); ok {
				u.local[v] = true
			}
		case *ast.AssignStmt:
			change(inLiteral, n.Lhs...)
			handOn(n.Rhs...)
		case *ast.ValueSpec:
			handOn(n.Values...)
		case *ast.IncDecStmt:
			change(inLiteral, n.X)
		case *ast.RangeStmt:
			change(inLiteral, n.Key, n.Value)
			u.noteBytes(info, n.X)
		case *ast.IndexExpr:
			u.noteBytes(info, n.X)
		case *ast.UnaryExpr:
			if n.Op == token.AND {
				change(true, n.X)
			}
		case *ast.SelectorExpr:
			if s := info.Selections[n]; s != nil && s.Kind() == types.MethodVal {
				byAddress := is[*types.Pointer](s.Obj().(*types.Func).Signature().Recv().Type()) && !is[*types.Pointer](s.Recv())
				change(byAddress, n.X)
			}
		case *ast.CallExpr:
			if builtin(info, n) != "len" {
				handOn(n.Args...)
			}
		case *ast.CompositeLit:
			handOn(n.Elts...)
		case *ast.KeyValueExpr:
			handOn(n.Value)
		case *ast.SliceExpr:
			handOn(n.X)
		}
		return true
	})
}

func (u usage) noteBytes(info *types.Info, e ast.Expr) {
	if isString(info.TypeOf(e)) {
		u.indexed[rootOf(info, e)] = true
	}
}

// rootOf returns the variable from which e selects, indexes or dereferences, or nil.
func rootOf(info *types.Info, e ast.Expr) *types.Var {
	for {
		switch x := ast.Unparen(e).(type) {
		case *ast.SelectorExpr:
			e = x.X
		case *ast.IndexExpr:
			e = x.X
		case *ast.StarExpr:
			e = x.X
		default:
			return variableOf(info, e)
		}
	}
}
