package values

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/whilec/whilec/ir"
)

// An order follows the lowering through a function's syntax, to find where Go
// leaves the order of evaluation open, and the compiler may not take that of go/ssa.
//
// In `return v, f(&v)` go/ssa reads v first, and the compiler after the call. Such
// a read, or such a check, is an event named after the form of its statement. So it
// equals only a step that the compiler will treat alike.
type order struct {
	side   *side
	fn     *ssa.Function
	info   *types.Info // nil if the function has no source
	instr  ssa.Instruction
	pos    token.Pos          // of the instruction at hand
	passed map[token.Pos]bool // the positions of the steps that have been lowered
	// awaited holds the calls that an open step may follow, by their positions.
	awaited map[token.Pos]*awaited
	// isUsers says that the function is in the user's code, and dependsOnBuild that
	// it has a condition on declared constants alone, such as runtime.GOOS.
	isUsers, dependsOnBuild bool
	// quirks names the steps that go/ssa does not give exactly, by their positions.
	quirks map[token.Pos]string
	// evaluated holds the values of the expressions that have been lowered.
	evaluated map[ast.Expr]ssa.Value
}

// An awaited call is one that an open read may follow, or the last that some open checks of its block may.
type awaited struct {
	byRead bool
	block  *ssa.BasicBlock
	checks []*ir.Expr
}

func newOrder(s *side, fn *ssa.Function) *order {
	o := &order{side: s, fn: fn, passed: map[token.Pos]bool{}, awaited: map[token.Pos]*awaited{}, quirks: map[token.Pos]string{}}
	o.evaluated = map[ast.Expr]ssa.Value{}
	source := s.program.Source(fn)
	if source == nil || fn.Syntax() == nil {
		return o
	}
	file, _ := s.program.Place(fn.Syntax().Pos())
	o.info, o.isUsers = source.Info, file != nil
	for node := range ast.Preorder(fn.Syntax()) {
		switch o.noteQuirk(node); node := node.(type) {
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

func (o *order) noteQuirk(node ast.Node) {
	isStarMethod := func(e ast.Expr) bool {
		selector, ok := ast.Unparen(e).(*ast.SelectorExpr)
		if !ok || o.info.Selections[selector] == nil || o.info.Selections[selector].Kind() != types.MethodVal {
			return false
		}
		_, star := ast.Unparen(selector.X).(*ast.StarExpr)
		return star && !types.IsInterface(o.info.TypeOf(selector.X))
	}
	switch node := node.(type) {
	case *ast.CallExpr:
		if isStarMethod(node.Fun) {
			o.quirks[node.Lparen] = "a method of *p, which panics on nil"
		}
	case *ast.SelectorExpr:
		if selection := o.info.Selections[node]; isStarMethod(node) {
			o.quirks[node.Sel.Pos()] = "a method value of *p, which panics on nil"
		} else if selection != nil && selection.Kind() == types.MethodVal && types.IsInterface(selection.Obj().(*types.Func).Signature().Recv().Type()) {
			o.quirks[node.Sel.Pos()] = "a method value of an interface"
		}
	case *ast.CompositeLit:
		if form := o.entriesForm(node); form != "" {
			o.quirks[node.Lbrace] = "a map literal, whose constant entries are added first:" + form
		}
	case *ast.AssignStmt:
		index, ok := ast.Unparen(node.Lhs[0]).(*ast.IndexExpr)
		if ok && slices.Contains([]token.Token{token.SHL_ASSIGN, token.SHR_ASSIGN}, node.Tok) && o.info.Types[node.Rhs[0]].Value == nil && is[*types.Map](o.info.TypeOf(index.X)) {
			o.quirks[index.Lbrack] = "a shift of an element, which adds its key first"
		}
	}
}

// entriesForm says which parts of a map literal are constant, if two of its keys may
// be equal and the compiler may add them in another order. Otherwise it returns "".
func (o *order) entriesForm(literal *ast.CompositeLit) (form string) {
	allConstant, allComputed := true, true
	for _, element := range literal.Elts {
		entry, ok := element.(*ast.KeyValueExpr)
		if !ok {
			return ""
		}
		_, variable := o.info.Uses[identOf(entry.Key)].(*types.Var)
		call, calls := entry.Key.(*ast.CallExpr)
		allConstant = allConstant && o.info.Types[entry.Key].Value != nil
		allComputed = allComputed && (variable || calls && typeutil.StaticCallee(o.info, call) != nil)
	}
	if allConstant || allComputed || len(literal.Elts) < 2 { // the keys of a struct count as variables
		return ""
	}
	ast.Inspect(literal, func(n ast.Node) bool {
		if e, ok := n.(ast.Expr); ok && o.info.Types[e].Value != nil {
			form += " constant"
			return false
		}
		form += fmt.Sprintf(" %T %T", n, o.info.Uses[identOf(n)])
		_, function := n.(*ast.FuncLit)
		return !function
	})
	return form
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

// reach moves to the first of some instructions. It returns its position, or else
// that of its first use or of the next instruction.
func (o *order) reach(instrs []ssa.Instruction) token.Pos {
	o.instr = instrs[0]
	if _, mention := o.instr.(*ssa.DebugRef); !mention {
		o.passed[o.instr.Pos()] = true
	}
	o.pos = firstUse(o.instr, 6)
	for i := 1; i < min(len(instrs), 8) && !o.pos.IsValid(); i++ {
		o.pos = instrs[i].Pos()
	}
	return o.pos
}

func firstUse(instr ssa.Instruction, depth int) (first token.Pos) {
	v, ok := instr.(ssa.Value)
	if _, joins := instr.(*ssa.Phi); joins {
		return token.NoPos
	} else if instr.Pos().IsValid() || !ok || depth == 0 {
		return instr.Pos()
	}
	for _, use := range *v.Referrers() {
		if pos := firstUse(use, depth-1); pos.IsValid() && (pos < first || !first.IsValid()) {
			first = pos
		}
	}
	return first
}

// A context is the syntax round the instruction at hand. That is ordered with all
// that lies outside its region: its statement, its operand of && or ||, and its call.
type context struct {
	*order
	path []ast.Node // from the region inwards
	// unevaluated says that it is in an array whose length alone is ranged over.
	unevaluated bool
}

func (o *order) context() (c context) {
	if c.order = o; o.info == nil || !o.pos.IsValid() {
		return c
	}
	var parent ast.Node
	ast.Inspect(o.fn.Syntax(), func(n ast.Node) bool {
		if n == nil || !o.isIn(n) {
			return false
		}
		switch n := n.(type) {
		case *ast.AssignStmt, *ast.ReturnStmt, *ast.SendStmt, *ast.IncDecStmt, *ast.ValueSpec, *ast.ExprStmt:
			c.path = []ast.Node{n}
		case *ast.RangeStmt:
			t := o.info.TypeOf(n.X)
			if p, ok := under(t).(*types.Pointer); ok {
				t = p.Elem()
			}
			c.path, c.unevaluated = nil, n.Value == nil && o.isIn(n.X) && is[*types.Array](t)
		case ast.Stmt:
			c.path = nil
		case *ast.ParenExpr:
			return true
		case ast.Expr:
			if isLogical(parent) || o.isPending(n) {
				c.path = nil
			}
			if !o.isNeedless(n) {
				c.path = append(c.path, n)
			}
		}
		parent = n
		return true
	})
	return c
}

func (o *order) isIn(n ast.Node) bool { return n.Pos() <= o.pos && o.pos < n.End() }

func isLogical(n ast.Node) bool {
	b, ok := n.(*ast.BinaryExpr)
	return ok && (b.Op == token.LAND || b.Op == token.LOR)
}

// isNeedless reports whether n converts a value to the type that it has.
func (o *order) isNeedless(n ast.Node) bool {
	call, ok := n.(*ast.CallExpr)
	return ok && o.info.Types[call.Fun].IsType() && types.Identical(o.info.TypeOf(call), o.info.TypeOf(call.Args[0]))
}

// beside visits what is in the region, and neither holds the instruction nor lies in a function literal.
func (c context) beside(visit func(ast.Node)) {
	if len(c.path) == 0 {
		return
	}
	ast.Inspect(c.path[0], func(n ast.Node) bool {
		if n != nil && !c.isIn(n) {
			visit(n)
		}
		_, literal := n.(*ast.FuncLit)
		return !literal
	})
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

// pending returns the calls that may run before a read of some sort, or for nil
// before a check, and make a difference to it. The one that runs last is last.
func (c context) pending(read *ir.Sort) (calls []token.Pos) {
	var end token.Pos
	c.beside(func(n ast.Node) {
		if !c.isPending(n) || c.isQuiet(n, read) {
			return
		}
		pos := n.Pos()
		if call, ok := n.(*ast.CallExpr); ok {
			pos = call.Lparen
		}
		if n.End() > end {
			calls, end = append(calls, pos), n.End()
		} else {
			calls = slices.Insert(calls, 0, pos)
		}
	})
	return calls
}

// isQuiet reports whether n is a call that plainly writes nothing, or nothing of a sort.
func (c context) isQuiet(n ast.Node, read *ir.Sort) bool {
	call, ok := n.(*ast.CallExpr)
	if !ok {
		return false
	}
	if b, ok := typeutil.Callee(c.info, call).(*types.Builtin); ok && b.Name() == "append" {
		t, ok := under(c.info.TypeOf(call)).(*types.Slice)
		if !ok || read == nil {
			return ok
		}
		isPlain := func(s *ir.Sort) bool {
			return s.Kind < ir.SortRecord && s != c.side.abstract || slices.Contains([]*ir.Sort{c.side.text, c.side.pointer, c.side.slice, c.side.boxed}, s)
		}
		element := c.side.sortOf(t.Elem())
		_, converts := c.instr.(*ssa.Convert)
		return !converts && !c.side.untyped && isPlain(element) && (isPlain(read) || read == c.side.abstract && !c.readsArray()) && !element.Equal(read)
	}
	callee := typeutil.StaticCallee(c.info, call)
	return callee != nil && (c.formatsPlainly(call) || c.side.effectOf(c.fn.Prog.FuncValue(callee)) <= allocates)
}

// formatsPlainly reports whether a call only formats values that have no methods, and so neither writes nor panics.
func (o *order) formatsPlainly(call *ast.CallExpr) bool {
	callee := typeutil.StaticCallee(o.info, call)
	return callee != nil && ruleOf(callee.FullName()) == sprintf &&
		!slices.ContainsFunc(call.Args, func(arg ast.Expr) bool { return !isPlainOperand(o.info.TypeOf(arg), "v") })
}

func (c context) readsArray() bool {
	v, ok := c.instr.(ssa.Value)
	return !ok || is[*types.Array](v.Type()) || is[*types.TypeParam](v.Type())
}

// form is the same for two steps that stand alike in their statements.
func (c context) form(calls int) string {
	form := fmt.Sprint(calls, c.unevaluated)
	for _, n := range c.path {
		switch n := n.(type) {
		case *ast.ReturnStmt, *ast.ExprStmt:
		case *ast.AssignStmt:
			if i := slices.IndexFunc(n.Lhs, func(e ast.Expr) bool { return c.isIn(e) }); i >= 0 {
				form += fmt.Sprint(" target ", i)
			}
			if n.Tok != token.ASSIGN && n.Tok != token.DEFINE {
				form += " " + n.Tok.String()
			}
		case *ast.ValueSpec:
			if len(n.Values) > 1 {
				form += " var"
			}
		case *ast.CallExpr:
			form += fmt.Sprint(" call ", c.isIn(n.Fun), c.info.Types[n.Fun].IsType())
			if b, ok := typeutil.Callee(c.info, n).(*types.Builtin); ok {
				form += b.Name()
			}
		case *ast.Ident:
		default:
			form += fmt.Sprintf(" %T", n)
		}
	}
	return form
}

func (o *order) await(call token.Pos) *awaited {
	if o.awaited[call] == nil {
		o.awaited[call] = &awaited{block: o.instr.Block()}
	}
	return o.awaited[call]
}
