package program

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// StoresOutOfTurn reports whether fn has a statement in which the compiler may store before
// go/ssa does, or after, so that a panic shows it. Whether it will turns on more than the statement.
//
// In `count, v = 1, 5/k` it sets count before it divides. And it clears the array of
// `for i = range a { a[i] = 0 }` at once, and sets i afterwards.
func (p *Program) StoresOutOfTurn(fn *ssa.Function) (found bool) {
	source := p.Source(fn)
	if source == nil || fn.Syntax() == nil {
		return false
	}
	isLate := func(targets, values []ast.Expr) bool {
		first := slices.IndexFunc(targets, func(e ast.Expr) bool { return isInMemory(source.Info, fn, e) })
		later := func(list []ast.Expr) bool {
			return first >= 0 && first < len(list) && slices.ContainsFunc(list[first+1:], func(e ast.Expr) bool { return panicsWithoutReading(source.Info, e) })
		}
		return later(targets) || later(values)
	}
	ast.Inspect(fn.Syntax(), func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.AssignStmt:
			found = found || len(n.Lhs) > 1 && isLate(n.Lhs, n.Rhs)
		case *ast.RangeStmt:
			found = found || n.Tok == token.ASSIGN && (n.Value != nil && isLate([]ast.Expr{n.Key, n.Value}, nil) || mayClear(source.Info, n))
		case *ast.FuncLit:
			return n == fn.Syntax()
		}
		return !found
	})
	return found
}

// isInMemory reports whether a target may be seen after a panic.
func isInMemory(info *types.Info, fn *ssa.Function, target ast.Expr) bool {
	id, ok := ast.Unparen(target).(*ast.Ident)
	if !ok {
		return true
	}
	v, ok := info.Uses[id].(*types.Var)
	if !ok {
		return false
	}
	declares := func(instr ssa.Instruction) bool {
		alloc, ok := instr.(*ssa.Alloc)
		return ok && alloc.Pos() == v.Pos()
	}
	return v.Pos() < fn.Syntax().Pos() || v.Pos() >= fn.Syntax().End() ||
		slices.ContainsFunc(fn.Blocks, func(b *ssa.BasicBlock) bool { return slices.ContainsFunc(b.Instrs, declares) })
}

// panicsWithoutReading reports whether e has an operation that may panic, and that the compiler does not hurry to evaluate.
func panicsWithoutReading(info *types.Info, e ast.Expr) bool {
	for node := range ast.Preorder(e) {
		switch n := node.(type) {
		case *ast.TypeAssertExpr:
			return true
		case *ast.BinaryExpr:
			t, basic := info.TypeOf(n).Underlying().(*types.Basic)
			if slices.Contains([]token.Token{token.QUO, token.REM, token.SHL, token.SHR}, n.Op) && info.Types[n.Y].Value == nil && (!basic || t.Info()&types.IsInteger != 0) {
				return true
			}
		}
	}
	return false
}

// mayClear reports whether a loop over elements sets one to what may be zero.
func mayClear(info *types.Info, loop *ast.RangeStmt) (found bool) {
	if _, basic := info.TypeOf(loop.X).Underlying().(*types.Basic); basic {
		return false
	}
	for node := range ast.Preorder(loop.Body) {
		if a, ok := node.(*ast.AssignStmt); ok && a.Tok == token.ASSIGN && len(a.Lhs) == 1 {
			_, element := ast.Unparen(a.Lhs[0]).(*ast.IndexExpr)
			_, literal := ast.Unparen(a.Rhs[0]).(*ast.CompositeLit)
			t := info.Types[a.Rhs[0]]
			found = found || element && (literal || t.Value != nil || t.IsNil())
		}
	}
	return found
}
