package vet

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// terminates reports whether s is a terminating statement, as the Go
// specification defines it: one after which the compiler demands no return.
func terminates(info *types.Info, s ast.Stmt, label string) bool {
	switch s := s.(type) {
	case *ast.ReturnStmt:
		return true
	case *ast.BranchStmt:
		return s.Tok == token.GOTO || s.Tok == token.FALLTHROUGH
	case *ast.LabeledStmt:
		return terminates(info, s.Stmt, s.Label.Name)
	case *ast.BlockStmt:
		return listTerminates(info, s.List)
	case *ast.IfStmt:
		return terminates(info, s.Body, "") && terminates(info, s.Else, "")
	case *ast.ForStmt:
		return s.Cond == nil && !breaks(s.Body, label, true)
	case *ast.SwitchStmt:
		return hasDefault(s.Body) && clausesTerminate(info, s.Body, label)
	case *ast.TypeSwitchStmt:
		return hasDefault(s.Body) && clausesTerminate(info, s.Body, label)
	case *ast.SelectStmt:
		return clausesTerminate(info, s.Body, label)
	}
	return isPanic(info, s)
}

func listTerminates(info *types.Info, list []ast.Stmt) bool {
	return len(list) > 0 && terminates(info, list[len(list)-1], "")
}

func clausesTerminate(info *types.Info, body *ast.BlockStmt, label string) bool {
	goesOn := func(clause ast.Stmt) bool { return !listTerminates(info, statements(clause)) }
	return !slices.ContainsFunc(body.List, goesOn) && !breaks(body, label, true)
}

func hasDefault(body *ast.BlockStmt) bool {
	return slices.ContainsFunc(body.List, func(s ast.Stmt) bool { return s.(*ast.CaseClause).List == nil })
}

// breaks reports whether body has a break with the label, or, if bare is set,
// one without a label that leaves body.
func breaks(body ast.Node, label string, bare bool) (found bool) {
	ast.Inspect(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.BranchStmt:
			found = found || n.Tok == token.BREAK && (n.Label == nil && bare || n.Label != nil && n.Label.Name == label)
		case *ast.ForStmt, *ast.RangeStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.SelectStmt:
			if bare {
				found = found || breaks(n, label, false)
				return false
			}
		case *ast.FuncLit:
			return false
		}
		return !found
	})
	return found
}

// statements returns the statement list that n holds, if any.
func statements(n ast.Node) []ast.Stmt {
	switch n := n.(type) {
	case *ast.BlockStmt:
		return n.List
	case *ast.CaseClause:
		return n.Body
	case *ast.CommClause:
		return n.Body
	}
	return nil
}

func isPanic(info *types.Info, s ast.Stmt) bool {
	stmt, ok := s.(*ast.ExprStmt)
	if !ok {
		return false
	}
	call, ok := ast.Unparen(stmt.X).(*ast.CallExpr)
	if !ok {
		return false
	}
	name, ok := ast.Unparen(call.Fun).(*ast.Ident)
	return ok && info.Uses[name] == types.Universe.Lookup("panic")
}
