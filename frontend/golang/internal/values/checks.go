package values

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/whilec/whilec/ir"
)

// The causes of a panic whose message has no operands.
const (
	nilPointer     = "a nil pointer"
	divisionByZero = "division by zero"
)

func (f *frame) panicking(name, what string, args ...*ir.Expr) *ir.Stmt {
	return ir.Seq(f.event(name, what, args, nil, false), ir.Fail().At(f.newPos(site{})))
}

// check panics unless a condition holds. The arguments are those of the message.
func (f *frame) check(cond *ir.Expr, fault string, args ...*ir.Expr) {
	c, what := f.order.context(), "a possible panic on "+fault
	calls := c.pending(nil)
	switch {
	case len(calls) > 0 || c.unevaluated || c.isLateTarget():
		// The panic may come later or never, so what follows has to agree as well.
		f.add(ir.If(test(cond), nil, f.event(fault+" in "+c.form(len(calls)), what+inOpenOrder, args, nil, false)))
		if len(calls) == 0 || c.unevaluated {
			break
		} else if last := f.order.await(calls[len(calls)-1]); last.block == c.instr.Block() {
			last.checks = append(last.checks, cond)
		}
	case c.hasRival(fault):
		f.add(ir.If(test(cond), nil, f.panicking(fault+" in "+c.form(0), what+inOpenOrder, args...)))
	default:
		f.add(ir.If(test(cond), nil, f.panicking(fault, what, args...)))
	}
}

const inOpenOrder = " (whose turn in its statement is open)"

// read takes the present value of an expression over memory.
func (f *frame) read(e *ir.Expr) value {
	c := f.order.context()
	calls := c.pending(e.Sort)
	if len(calls) == 0 {
		return value{expr: f.keep(e)}
	}
	for _, call := range calls {
		f.order.await(call).byRead = true
	}
	var args []*ir.Expr
	for _, operand := range c.instr.Operands(nil) {
		if _, builtin := (*operand).(*ssa.Builtin); !builtin {
			args = append(args, f.expr(*operand))
		}
	}
	result, name := f.variable(e.Sort), "read "+calleeName(c.instr)+f.name(c.instr.(ssa.Value).Type())+" in "+c.form(len(calls))
	f.add(f.event(name, "a read that may come after a call in its statement", args, []*ir.Expr{result}, false))
	return value{expr: result}
}

// before marks a step that go/ssa does not give exactly, so that it equals only its like.
func (f *frame) before(instr ssa.Instruction) {
	f.showFilling(instr)
	pos := instr.Pos()
	if call, ok := instr.(ssa.CallInstruction); ok {
		pos = call.Common().Pos() // a go or a defer statement has that of its keyword
	}
	if quirk := f.order.quirks[pos]; quirk != "" {
		switch instr.(type) {
		case ssa.CallInstruction, *ssa.MakeClosure, *ssa.TypeAssert, *ssa.Lookup, *ssa.MakeMap:
			what, _, _ := strings.Cut(quirk, ":")
			f.add(f.event(quirk, what, nil, nil, false))
		}
	}
}

// after shows the memory that an open read may find once a call is over, and ends the runs on which an open check fails.
func (f *frame) after(instr ssa.Instruction) {
	if u, ok := instr.(*ssa.UnOp); ok && u.Op != token.ARROW {
		return
	} else if _, calls := instr.(*ssa.Call); !ok && !calls {
		return
	}
	if a := f.order.awaited[instr.Pos()]; a != nil {
		if a.byRead {
			f.add(f.event("between calls", "the end of a call", nil, nil, false))
		}
		for i := 0; i < len(a.checks) && a.block == instr.Block(); i++ {
			f.add(ir.If(test(a.checks[i]), nil, f.panicking("a late panic", "a panic after a call")))
		}
	}
}

// isLateTarget reports whether the compiler may store to an earlier target of an
// assignment before it makes the check. go/ssa takes all but the last step to each first.
func (c context) isLateTarget() bool {
	if len(c.path) < 3 {
		return false
	}
	a, assigns := c.path[0].(*ast.AssignStmt)
	_, loads := c.instr.(*ssa.UnOp)
	return assigns && !loads && slices.ContainsFunc(a.Lhs[1:], func(e ast.Expr) bool { return c.isIn(e) })
}

// hasRival reports whether the statement has a step that may panic for another cause,
// and that go/ssa takes after the check at hand while the compiler may take it before.
// The compiler takes first what it treats as a call.
func (c context) hasRival(fault string) (found bool) {
	var others []ast.Expr // the other parts of an assignment
	if len(c.path) > 0 {
		if a, ok := c.path[0].(*ast.AssignStmt); ok && len(a.Lhs) > 1 {
			others = slices.Concat(a.Lhs, a.Rhs)
		} else if ok && c.pos < a.TokPos {
			others = a.Rhs
		} else if ok && a.Tok != token.ASSIGN {
			others = a.Lhs
		}
	}
	c.beside(func(n ast.Node) {
		e, ok := n.(ast.Expr)
		if ok && !found && (slices.Contains(others, e) || c.isLikeCall(n)) {
			for part := range ast.Preorder(n) {
				cause := c.faultOf(part)
				found = found || cause != "" && cause != fault
			}
		}
	})
	return found
}

func (c context) isLikeCall(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.CallExpr, *ast.SliceExpr, *ast.TypeAssertExpr, *ast.CompositeLit:
		return true
	case *ast.IndexExpr:
		return is[*types.Map](c.info.TypeOf(n.X))
	}
	return isLogical(n)
}

// faultOf says why a step that is still to come may panic, or returns "".
func (c context) faultOf(n ast.Node) string {
	const other = "another cause"
	if e, ok := n.(ast.Expr); !ok || c.info.Types[e].IsType() || c.info.Types[e].Value != nil {
		return ""
	}
	unless := func(pos token.Pos, cause string) string {
		if c.passed[pos] {
			return ""
		}
		return cause
	}
	switch n := n.(type) {
	case *ast.StarExpr:
		return unless(n.Star, nilPointer)
	case *ast.SelectorExpr:
		if s := c.info.Selections[n]; s != nil && s.Indirect() && s.Kind() == types.FieldVal {
			return unless(n.Sel.Pos(), nilPointer)
		}
	case *ast.IndexExpr:
		if t := c.info.TypeOf(n.X); t != nil && !is[*types.Map](t) && !is[*types.Signature](t) {
			return unless(n.Lbrack, other)
		}
	case *ast.SliceExpr:
		return unless(n.Lbrack, other)
	case *ast.TypeAssertExpr:
		return unless(n.Lparen, other)
	case *ast.BinaryExpr:
		if c.passed[n.OpPos] || c.info.Types[n.Y].Value != nil || !isBasic(c.info.TypeOf(n), types.IsInteger) {
			break
		} else if n.Op == token.QUO || n.Op == token.REM {
			return divisionByZero
		} else if n.Op == token.SHL || n.Op == token.SHR {
			return other
		}
	case *ast.CallExpr:
		if callee := typeutil.StaticCallee(c.info, n); callee != nil && c.isPending(n) && !c.formatsPlainly(n) {
			return c.side.summaryOf(c.fn.Prog.FuncValue(callee)).fault
		}
	}
	return ""
}
