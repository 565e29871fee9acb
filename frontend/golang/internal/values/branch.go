package values

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

func (f *frame) branch(instr *ssa.If) {
	b := instr.Block()
	counter := rotatedCounter(b.Succs[0])
	if counter == nil {
		f.add(ir.If(test(f.condition(instr.Cond)), f.edge(b, 0), f.edge(b, 1)))
		return
	}
	// Both copies of the test go to one, so that the loop has the form of any other.
	exit, head := b.Succs[1], f.label(b.Succs[0])+" test"
	_, made := f.exits[counter]
	if !made {
		f.exits[counter] = f.phis(b, 1)
		for i, a := range f.exits[counter] {
			f.exits[counter][i].Value = f.variable(a.Value.Sort)
		}
	}
	assigns := f.phis(b, 0)
	for i, a := range f.phis(b, 1) {
		assigns = append(assigns, ir.Assignment{Var: f.exits[counter][i].Value.Var, Value: a.Value})
	}
	if f.add(f.jump(assigns, head)); !made {
		goesOn := f.expr(counter).Is(ir.Less, f.expr(instr.Cond.(*ssa.BinOp).Y))
		f.add(ir.Label(head), ir.If(test(goesOn), ir.Goto(f.label(b.Succs[0])), f.jump(f.exits[counter], f.label(exit))))
	}
}

// rotatedCounter returns the counter of a range over an integer, given the first
// block of its body. go/ssa tests that before the loop, and again after each round.
func rotatedCounter(body *ssa.BasicBlock) *ssa.Phi {
	if body.Comment != "rangeint.body" || len(body.Preds) != 2 {
		return nil
	}
	var tests [2]*ssa.BinOp
	for i, pred := range body.Preds {
		branch, ok := pred.Instrs[len(pred.Instrs)-1].(*ssa.If)
		if !ok || !slices.Equal(pred.Succs, body.Preds[0].Succs) || pred.Succs[0] != body || pred.Succs[1] == body {
			return nil
		}
		if tests[i], ok = branch.Cond.(*ssa.BinOp); !ok || tests[i].Op != token.LSS || tests[i].Y != tests[0].Y {
			return nil
		}
	}
	same := func(v, w ssa.Value) bool {
		c, ok := v.(*ssa.Const)
		d, also := w.(*ssa.Const)
		return v == w || ok && also && c.Name() == d.Name()
	}
	for _, instr := range body.Instrs {
		if phi, ok := instr.(*ssa.Phi); ok && same(phi.Edges[0], tests[0].X) && same(phi.Edges[1], tests[1].X) {
			return phi
		}
	}
	return nil
}

// edge returns the jump to a successor.
func (f *frame) edge(from *ssa.BasicBlock, successor int) *ir.Stmt {
	return f.jump(f.phis(from, successor), f.label(from.Succs[successor]))
}

// phis returns the assignments to the phis of a successor.
func (f *frame) phis(from *ssa.BasicBlock, successor int) (assigns []ir.Assignment) {
	to := from.Succs[successor]
	way := slices.Index(to.Preds, from)
	if successor == 1 && from.Succs[0] == to {
		way += 1 + slices.Index(to.Preds[way+1:], from)
	}
	for _, instr := range to.Instrs {
		if phi, ok := instr.(*ssa.Phi); ok {
			assigns = append(assigns, ir.Assignment{Var: f.values[phi].expr.Var, Value: f.expr(phi.Edges[way])})
		}
	}
	return assigns
}

func (f *frame) jump(assigns []ir.Assignment, label string) *ir.Stmt {
	if assigns == nil {
		return ir.Goto(label)
	}
	return ir.Seq(f.action(&ir.Code{Assigns: assigns}, site{}), ir.Goto(label))
}

// condition takes both ways where another build may take the other.
func (f *frame) condition(v ssa.Value) *ir.Expr {
	cond := f.expr(v)
	if f.order.dependsOnBuild && isConstant(v) {
		return f.apply("in this build", f.boolean, cond)
	}
	return cond
}

func isConstant(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.BinOp:
		return isConstant(v.X) && isConstant(v.Y)
	case *ssa.UnOp:
		return v.Op == token.NOT && isConstant(v.X)
	}
	_, ok := v.(*ssa.Const)
	return ok
}

// extreme returns the min or the max. Of integers it branches, as the code that it replaces does.
func (f *frame) extreme(name string, args []ssa.Value) *ir.Expr {
	operands := f.exprs(args)
	if operands[0].Sort.IsInteger() && f.losesTies(name) {
		slices.Reverse(operands)
	}
	best := operands[0]
	for _, x := range operands[1:] {
		if !best.Sort.IsInteger() {
			best = f.apply(name+" of "+f.name(under(args[0].Type())), best.Sort, best, x)
			continue
		}
		best = f.keep(best)
		better := x.Is(map[string]ir.Relation{"min": ir.Less, "max": ir.Greater}[name], best)
		f.add(ir.If(test(better), f.action(&ir.Code{Assigns: []ir.Assignment{{Var: best.Var, Value: x}}}, site{}), nil))
	}
	return best
}

// losesTies guesses whether the other version takes the second operand of the min or max
// at hand when the two are equal. Either answer is right; the same one is easier to prove.
func (f *frame) losesTies(name string) bool {
	path, other := f.order.context().path, f.other().top.Syntax()
	if len(path) == 0 || other == nil {
		return false
	}
	call, ok := path[len(path)-1].(*ast.CallExpr)
	if !ok || len(call.Args) != 2 {
		return false
	}
	for node := range ast.Preorder(other) {
		choice, ok := node.(*ast.IfStmt)
		if !ok || len(choice.Body.List) != 1 {
			continue
		}
		cond, compares := choice.Cond.(*ast.BinaryExpr)
		_, assigns := choice.Body.List[0].(*ast.AssignStmt)
		if !compares || !assigns || !slices.Contains([]token.Token{token.LSS, token.LEQ, token.GTR, token.GEQ}, cond.Op) {
			continue
		}
		winner := cond.X
		if (cond.Op == token.LSS || cond.Op == token.LEQ) != (name == "min") {
			winner = cond.Y
		}
		if i := slices.IndexFunc(call.Args, func(arg ast.Expr) bool { return types.ExprString(arg) == types.ExprString(winner) }); i >= 0 {
			return (i == 0) == (cond.Op == token.LSS || cond.Op == token.GTR)
		}
	}
	return false
}
