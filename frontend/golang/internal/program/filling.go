package program

import (
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"
)

// Filling returns the statement round pos if it returns a struct or an array literal, or assigns
// one to a result, and the function defers. The compiler may fill the result in place, where
// go/ssa stores it at once, and a panic that is recovered shows the difference.
func (p *Program) Filling(fn *ssa.Function, pos token.Pos) (stmt ast.Stmt) {
	defers := false
	for outer := fn; outer != nil; outer = outer.Parent() {
		defers = defers || outer.Recover != nil
	}
	source := p.Source(fn)
	if !defers || source == nil || fn.Syntax() == nil {
		return nil
	}
	ast.Inspect(fn.Syntax(), func(n ast.Node) bool {
		if n == nil || pos < n.Pos() || pos >= n.End() {
			return false
		}
		switch n := n.(type) {
		case *ast.ReturnStmt:
			for _, e := range n.Results {
				if isFilled(source.Info, e) {
					stmt = n
				}
			}
		case *ast.AssignStmt:
			for i, e := range n.Rhs {
				if isFilled(source.Info, e) && namesResult(source.Info, n.Lhs[i]) {
					stmt = n
				}
			}
		}
		return true
	})
	return stmt
}

// isFilled reports whether e is a struct or an array literal, perhaps converted.
func isFilled(info *types.Info, e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.CallExpr:
		return info.Types[e.Fun].IsType() && isFilled(info, e.Args[0])
	case *ast.CompositeLit:
		switch info.TypeOf(e).Underlying().(type) {
		case *types.Struct, *types.Array, *types.Interface: // the last is a type parameter
			return true
		}
	}
	return false
}

func namesResult(info *types.Info, target ast.Expr) bool {
	for node := range ast.Preorder(target) {
		if id, ok := node.(*ast.Ident); ok {
			if v, ok := info.Uses[id].(*types.Var); ok && v.Kind() == types.ResultVar {
				return true
			}
		}
	}
	return false
}
