package lower

import (
	"go/ast"

	"github.com/whilec/whilec/ir"
)

func (f *function) block(list []ast.Stmt) *ir.Stmt {
	parts := make([]*ir.Stmt, len(list))
	for i, s := range list {
		parts[i] = f.stmt(s)
	}
	return ir.Seq(parts...)
}

func (f *function) stmt(s ast.Stmt) *ir.Stmt { return f.labelled(s, "") }

// labelled lowers a statement that break and continue may call by the given name.
func (f *function) labelled(s ast.Stmt, name string) *ir.Stmt {
	switch s := s.(type) {
	case nil, *ast.EmptyStmt:
		return ir.Skip()
	case *ast.BlockStmt:
		return f.block(s.List)
	case *ast.LabeledStmt:
		if s.Label.Name == "_" {
			return f.stmt(s.Stmt)
		}
		return ir.Seq(f.written(ir.Label(s.Label.Name), s), f.labelled(s.Stmt, s.Label.Name))
	case *ast.DeclStmt:
		return f.declaration(s)
	case *ast.AssignStmt:
		return f.assignStmt(s)
	case *ast.IncDecStmt:
		return f.incDec(s)
	case *ast.ExprStmt:
		action := f.effect(s, f.text(s.X), "do", s.X)
		if call, ok := ast.Unparen(s.X).(*ast.CallExpr); ok && f.builtin(call) == "panic" {
			return ir.Seq(action, f.synthetic(ir.Return(), s))
		}
		return action
	case *ast.SendStmt:
		return f.effect(s, f.commText(s), "send", s.Chan, s.Value)
	case *ast.GoStmt:
		return f.effect(s, "go "+f.text(s.Call), "go", s.Call)
	case *ast.DeferStmt:
		return f.effect(s, "defer "+f.text(s.Call), "defer", s.Call)
	case *ast.ReturnStmt:
		return ir.Seq(f.setResults(s), f.leave(0, s), f.written(ir.Return(), s))
	case *ast.BranchStmt:
		return f.jump(s)
	case *ast.IfStmt:
		init, c := f.stmt(s.Init), f.condition(s.Cond)
		return ir.Seq(init, f.branch(c, f.stmt(s.Body), f.stmt(s.Else), s, false))
	case *ast.ForStmt:
		return f.forStmt(s, name)
	case *ast.RangeStmt:
		return f.rangeStmt(s, name)
	case *ast.SwitchStmt:
		return f.switchStmt(s, name)
	case *ast.TypeSwitchStmt:
		return f.typeSwitch(s, name)
	case *ast.SelectStmt:
		return f.selectStmt(s, name)
	}
	f.unmodelled(s)
	return ir.Skip()
}

// effect returns an action that may do anything to what is not private.
func (f *function) effect(at ast.Node, text, tag string, operands ...ast.Expr) *ir.Stmt {
	u := usage{traits: calls}
	return f.action(at, text, f.join(tag, f.exprs(operands, &u)...), &u)
}
