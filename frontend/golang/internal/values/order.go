package values

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/types/typeutil"
)

// An order follows the lowering through a function's syntax.
//
// In `return v, f(&v)` go/ssa reads v first, and the compiler after the call. Such
// a read gets a value of its own, equal only to that of another such read.
type order struct {
	side   *side
	fn     *ssa.Function
	info   *types.Info // nil if the function has no source
	pos    token.Pos   // of the instruction at hand
	passed map[token.Pos]bool
	// isUsers says that the function is in the user's code, and dependsOnBuild that
	// it has a condition on declared constants alone, such as runtime.GOOS.
	isUsers, dependsOnBuild bool
}

func newOrder(s *side, fn *ssa.Function) *order {
	o := &order{side: s, fn: fn, passed: map[token.Pos]bool{}}
	source := s.program.Source(fn)
	if source == nil || fn.Syntax() == nil {
		return o
	}
	file, _ := s.program.Place(fn.Syntax().Pos())
	o.info, o.isUsers = source.Info, file != nil
	for node := range ast.Preorder(fn.Syntax()) {
		switch node := node.(type) {
		case *ast.SwitchStmt:
			o.noteConstant(node.Tag, node.Tag != nil)
		case ast.Expr:
			t := o.info.TypeOf(node)
			id, _ := node.(*ast.Ident)
			o.noteConstant(node, t != nil && isBasic(t, types.IsBoolean) || id != nil && (id.Name == "GOOS" || id.Name == "GOARCH"))
		}
	}
	return o
}

// noteConstant notes whether an expression that may decide a branch is a constant that names another.
func (o *order) noteConstant(e ast.Expr, decides bool) {
	if !decides || !o.isUsers || o.info.Types[e].Value == nil && o.info.Uses[identOf(e)] == nil {
		return
	}
	for node := range ast.Preorder(e) {
		if c, ok := o.info.Uses[identOf(node)].(*types.Const); ok && c.Pkg() != nil {
			o.dependsOnBuild = true
		}
	}
}

func identOf(n ast.Node) *ast.Ident {
	id, _ := n.(*ast.Ident)
	return id
}

// reach moves to the first of some instructions, and returns its position or that of the next.
func (o *order) reach(instrs []ssa.Instruction) token.Pos {
	switch instr := instrs[0].(type) {
	case *ssa.Call:
		o.passed[instr.Pos()] = true
	case *ssa.UnOp:
		o.passed[instr.Pos()] = o.passed[instr.Pos()] || instr.Op == token.ARROW
	}
	o.pos = token.NoPos
	for i := 0; i < min(len(instrs), 8) && !o.pos.IsValid(); i++ {
		o.pos = instrs[i].Pos()
	}
	return o.pos
}

// isOpen reports whether a call that is still to come may run before the read at hand.
func (o *order) isOpen() bool {
	if o.info == nil || !o.pos.IsValid() {
		return false
	}
	// The read is ordered with all that lies outside its statement, its operand of && or ||, and its call.
	var region ast.Node
	var parent ast.Node
	ast.Inspect(o.fn.Syntax(), func(n ast.Node) bool {
		if n == nil || o.pos < n.Pos() || o.pos >= n.End() {
			return false
		}
		b, _ := parent.(*ast.BinaryExpr)
		switch n.(type) {
		case *ast.AssignStmt, *ast.ReturnStmt, *ast.SendStmt, *ast.IncDecStmt, *ast.ValueSpec, *ast.ExprStmt:
			region = n
		case ast.Stmt:
			region = nil
		case ast.Expr:
			if region == nil || b != nil && (b.Op == token.LAND || b.Op == token.LOR) || o.isPending(n) {
				region = n
			}
		}
		parent = n
		return true
	})
	open := false
	if region != nil {
		ast.Inspect(region, func(n ast.Node) bool {
			_, literal := n.(*ast.FuncLit)
			open = open || n != nil && n != region && (o.pos < n.Pos() || o.pos >= n.End()) && o.isPending(n) && !o.isQuiet(n)
			return !literal && !open
		})
	}
	return open
}

// isPending reports whether n is a call or a receive that has not been lowered yet.
func (o *order) isPending(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.UnaryExpr:
		return n.Op == token.ARROW && !o.passed[n.OpPos]
	case *ast.CallExpr:
		if b, ok := typeutil.Callee(o.info, n).(*types.Builtin); ok && !slices.Contains([]string{"append", "clear", "copy", "delete"}, b.Name()) {
			return false
		}
		return !o.passed[n.Lparen] && !o.info.Types[n.Fun].IsType() && o.info.Types[n].Value == nil
	}
	return false
}

// isQuiet reports whether n is a call that plainly writes nothing.
func (o *order) isQuiet(n ast.Node) bool {
	call, ok := n.(*ast.CallExpr)
	if !ok {
		return false
	}
	callee := typeutil.StaticCallee(o.info, call)
	return callee != nil && o.side.isQuiet(o.fn.Prog.FuncValue(callee), 3)
}

func (s *side) isQuiet(fn *ssa.Function, depth int) bool {
	if fn == nil {
		return false
	}
	if r := ruleOf(fn.String()); pure <= r && r <= decimal || r == newError {
		return true
	}
	return depth > 0 && s.program.HasBody(fn) && !anyInstruction(fn, func(instr ssa.Instruction) bool {
		switch instr := instr.(type) {
		case *ssa.Store, *ssa.MapUpdate, *ssa.Send, *ssa.Select, *ssa.Go, *ssa.Defer:
			return true
		case *ssa.UnOp:
			return instr.Op == token.ARROW
		case *ssa.Call:
			return !slices.Contains([]string{"len", "cap", "min", "max"}, calleeName(instr)) && !s.isQuiet(instr.Call.StaticCallee(), depth-1)
		}
		return false
	})
}
