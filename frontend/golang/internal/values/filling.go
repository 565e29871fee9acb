package values

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// showFilling makes an event of a step that may panic while a literal fills a result, as in
// `return P{1, *p}`. It equals only a step that leaves the same behind: one at the same
// point of a statement of the same form, after operands of the same values.
func (f *frame) showFilling(instr ssa.Instruction) {
	if ref, ok := instr.(*ssa.DebugRef); ok && !ref.IsAddr && !is[*types.Tuple](ref.X.Type()) {
		f.order.evaluated[ref.Expr] = ref.X
	}
	if isSafe(instr) {
		return
	}
	stmt := f.program.Filling(f.fn, f.order.pos)
	if stmt == nil || !f.isResumed(f.fn) {
		return
	}
	if !f.isPlainFilling(stmt) {
		panic("a literal that may panic while it fills a result is not modelled here")
	}
	var form strings.Builder
	var operands []*ir.Expr
	ast.Inspect(stmt, func(n ast.Node) bool {
		fmt.Fprintf(&form, " %T %t", n, n != nil && f.order.isIn(n))
		e, ok := n.(ast.Expr)
		if !ok {
			return true
		}
		if t := f.order.info.Types[e]; t.Value != nil {
			form.WriteString(f.name(t.Type) + t.Value.ExactString())
			return false
		} else if t.IsType() {
			form.WriteString(f.name(t.Type))
			return false
		} else if v := f.order.evaluated[e]; v != nil && e.End() <= f.order.pos {
			form.WriteString(f.name(v.Type()))
			operands = append(operands, f.expr(v))
			for part := range ast.Preorder(e) {
				if v, ok := f.order.info.Uses[identOf(part)].(*types.Var); ok && v.Kind() == types.ResultVar {
					form.WriteString(f.role(v))
				}
			}
			return false
		}
		form.WriteString(f.role(f.order.info.Uses[identOf(e)]))
		return true
	})
	f.add(f.event("filling"+form.String(), "a step that may panic while a literal fills a result", operands, nil, false))
}

// isPlainFilling reports whether the form of a statement decides how it fills a result. That also
// turns on what it has stored before, and on whether the result is read there or has its address taken.
func (f *frame) isPlainFilling(stmt ast.Stmt) bool {
	isAggregate := func(t types.Type) bool { return is[*types.Struct](t) || is[*types.Array](t) || is[*types.TypeParam](t) }
	switch stmt := stmt.(type) {
	case *ast.ReturnStmt:
		if slices.ContainsFunc(stmt.Results[1:], func(e ast.Expr) bool { return isAggregate(f.order.info.TypeOf(e)) }) {
			return false
		}
	case *ast.AssignStmt:
		if len(stmt.Lhs) > 1 {
			return false
		}
	}
	syntax, targets := outermost(f.fn).Syntax(), map[ast.Node]bool{}
	if syntax == nil || f.fn.Parent() != nil && f.fn.Synthetic != "" {
		return false
	}
	ast.Inspect(f.fn.Syntax(), func(n ast.Node) bool {
		if a, ok := n.(*ast.AssignStmt); ok {
			targets[a.Lhs[0]] = true
		}
		_, literal := n.(*ast.FuncLit)
		return !literal || n == f.fn.Syntax()
	})
	for node := range ast.Preorder(syntax) {
		v, ok := f.order.info.Uses[identOf(node)].(*types.Var)
		if ok && v.Kind() == types.ResultVar && isAggregate(v.Type()) && (!targets[node] || v.Pos() < f.fn.Syntax().Pos()) {
			return false
		}
	}
	return true
}

// role tells apart the objects that the compiler may treat differently in a literal or as its target.
func (f *frame) role(obj types.Object) (role string) {
	v, _ := obj.(*types.Var)
	switch {
	case obj == nil:
	case v != nil && v.Kind() == types.ResultVar:
		for outer := f.fn; outer != nil; outer = outer.Parent() {
			for i := range outer.Signature.Results().Len() {
				role += fmt.Sprint(" ", outer.Signature.Results().At(i).Pos() == v.Pos())
			}
		}
	case v != nil && v.IsField():
		return v.Name()
	case obj.Pkg() == nil || obj.Parent() == nil || obj.Parent() == obj.Pkg().Scope():
		return types.ObjectString(obj, nil)
	}
	return role
}

// isResumed reports whether fn, or a function round it, may return after a panic.
func (s *side) isResumed(fn *ssa.Function) bool {
	return fn != nil && (s.mayResume(fn) || s.isResumed(fn.Parent()))
}

// isSafe reports whether an instruction cannot panic, or is a call, which the compiler makes before it fills anything.
func isSafe(instr ssa.Instruction) bool {
	switch instr := instr.(type) {
	case *ssa.DebugRef, *ssa.Alloc, *ssa.Store, *ssa.Phi, *ssa.Jump, *ssa.If, *ssa.Return, *ssa.RunDefers, *ssa.Extract, *ssa.Field,
		*ssa.MakeInterface, *ssa.ChangeInterface, *ssa.ChangeType, *ssa.Convert, *ssa.MakeClosure:
		return true
	case *ssa.Call:
		b, builtin := instr.Call.Value.(*ssa.Builtin)
		return !builtin || b.Name() == "len" || b.Name() == "cap"
	case *ssa.FieldAddr:
		return isAddress(instr.X)
	case *ssa.IndexAddr:
		_, constant := instr.Index.(*ssa.Const)
		return constant && isAddress(instr.X)
	case *ssa.UnOp:
		return instr.Op != token.MUL || isAddress(instr.X)
	case *ssa.BinOp:
		return isBasic(instr.X.Type(), types.IsOrdered) && !slices.Contains([]token.Token{token.QUO, token.REM, token.SHL, token.SHR}, instr.Op)
	}
	return false
}

// isAddress reports whether a pointer was made by taking an address, and so is not nil.
func isAddress(v ssa.Value) bool {
	switch v.(type) {
	case *ssa.Alloc, *ssa.Global, *ssa.FreeVar, *ssa.FieldAddr, *ssa.IndexAddr:
		return true
	}
	return false
}
