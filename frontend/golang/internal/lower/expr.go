package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/big"
	"slices"
	"strconv"
)

// traits say what code does besides reading and writing local variables.
type traits uint8

const (
	memory    traits = 1 << iota // it uses a package variable, or what a reference leads to
	panics                       // it may
	allocates                    // so evaluating it twice gives two values
	calls                        // or communicates, and so may change all that is not private
)

// A usage collects what some code does.
type usage struct {
	traits
	reads, writes []*variable
	reused        []*variable // written in place, so that their slots must still be theirs
	value         *big.Int    // the constant, if assigning it is all that the code does
}

func (u *usage) add(other *usage) {
	u.traits |= other.traits
	u.reads = append(u.reads, other.reads...)
}

// pure reports whether evaluating the code can be left out or repeated.
func (u *usage) pure() bool { return u.traits&^memory == 0 }

// An operand is a value that is compared or assigned.
type operand struct {
	usage
	node        ast.Expr // nil if the user did not write it
	typ         types.Type
	form        string
	constant    constant.Value
	isNil       bool
	variable    *variable // if it is nothing but this local
	nonNegative bool
}

func (f *function) operand(e ast.Expr) *operand {
	o := &operand{node: e, typ: f.typeOf(e)}
	o.form = f.expr(e, &o.usage)
	e = ast.Unparen(e)
	tv := f.Info.Types[e]
	o.isNil, o.nonNegative = tv.IsNil(), isBasic(o.typ, types.IsUnsigned)
	if tv.Value != nil && (f.origins == nil || !f.unsettled(e)) {
		o.constant = represented(tv.Type, tv.Value)
	}
	switch e := e.(type) {
	case *ast.Ident:
		o.variable = f.variable(e)
	case *ast.CallExpr:
		name := f.builtin(e)
		o.nonNegative = o.nonNegative || name == "len" || name == "cap"
	}
	return o
}

// inert reports whether o has the same value before and after any expression.
func (f *function) inert(o *operand) bool {
	return o.traits == 0 && !slices.ContainsFunc(o.reads, func(x *variable) bool { return !f.settled(x) })
}

// expr returns the form of an expression or type, and adds what it does to u.
func (f *function) expr(e ast.Expr, u *usage) string {
	if e == nil {
		return "_"
	}
	switch tv := f.Info.Types[e]; {
	case tv.Value != nil && f.analysed() && f.unsettled(e):
		return f.symbolicForm(e)
	case tv.Value != nil:
		return f.constantForm(tv.Type, tv.Value)
	case tv.IsType():
		return f.join("type", f.typeForm(tv.Type))
	case tv.IsNil():
		return "nil"
	}
	switch e := e.(type) {
	case *ast.ParenExpr:
		return f.expr(e.X, u)
	case *ast.Ident:
		return f.ident(e, u)
	case *ast.SelectorExpr:
		return f.selector(e, u)
	case *ast.CallExpr:
		return f.call(e, u)
	case *ast.CompositeLit:
		return f.composite(e, u)
	case *ast.FuncLit:
		return f.closure(e, u)
	case *ast.BinaryExpr:
		u.traits |= f.operatorTraits(e.Op, e.X, e.Y)
		return f.join(e.Op.String(), f.expr(e.X, u), f.expr(e.Y, u))
	case *ast.UnaryExpr:
		switch e.Op {
		case token.ARROW:
			u.traits |= calls
		case token.AND:
			u.traits |= allocates
		}
		return f.join(e.Op.String(), f.expr(e.X, u))
	case *ast.StarExpr:
		u.traits |= memory | panics
		return f.join("deref", f.expr(e.X, u))
	case *ast.IndexListExpr:
		return f.expr(e.X, u)
	case *ast.IndexExpr:
		if f.Info.Types[e.Index].IsType() {
			return f.expr(e.X, u) // whose form has the type arguments
		}
		if !is[*types.Array](f.typeOf(e.X)) || f.Info.Types[e.Index].Value == nil {
			u.traits |= memory | panics
		}
		return f.join("index", f.expr(e.X, u), f.expr(e.Index, u))
	case *ast.SliceExpr:
		u.traits |= memory | panics
		return f.join("slice", f.expr(e.X, u), f.expr(e.Low, u), f.expr(e.High, u), f.expr(e.Max, u))
	case *ast.TypeAssertExpr:
		u.traits |= panics
		return f.join("assert", f.expr(e.X, u), f.expr(e.Type, u))
	}
	f.unmodelled(e)
	return ""
}

func (f *function) exprs(list []ast.Expr, u *usage) []string {
	forms := make([]string, len(list))
	for i, e := range list {
		forms[i] = f.expr(e, u)
	}
	return forms
}

func (f *function) ident(id *ast.Ident, u *usage) string {
	if x := f.variable(id); x != nil {
		return f.read(x, id, u)
	}
	obj := f.Info.Uses[id]
	switch obj.(type) {
	case *types.Builtin:
		return f.join("builtin", id.Name)
	case *types.Var:
		u.traits |= memory
	case *types.Func:
	default:
		f.fail(id, "the meaning of "+id.Name+" is not known")
		return ""
	}
	if f.draft {
		return ""
	}
	parts := []string{f.types.name(obj), f.types.of(obj.Type())}
	for arg := range f.Info.Instances[id].TypeArgs.Types() {
		parts = append(parts, f.types.of(arg))
	}
	return join("global", parts...)
}

func (f *function) read(x *variable, at ast.Node, u *usage) string {
	if x.slot == "" {
		f.fail(at, "a variable is used where its declaration is not known")
	}
	u.reads = append(u.reads, x)
	return string(x.slot)
}

func (f *function) selector(e *ast.SelectorExpr, u *usage) string {
	sel := f.Info.Selections[e]
	if sel == nil {
		return f.ident(e.Sel, u)
	}
	if sel.Kind() != types.FieldVal {
		u.traits |= memory | panics | allocates
	} else if sel.Indirect() {
		u.traits |= memory | panics
	}
	operand := f.expr(e.X, u)
	if f.draft {
		return ""
	}
	parts := []string{operand, f.types.member(sel.Obj()), f.types.of(sel.Type())}
	for _, i := range FieldPath(sel) {
		parts = append(parts, strconv.Itoa(i))
	}
	return join("select", parts...)
}

// operatorTraits returns what a binary operator adds to the traits of its operands.
func (f *function) operatorTraits(op token.Token, x, y ast.Expr) traits {
	safe, right := true, f.Info.Types[y].Value
	switch op {
	case token.QUO, token.REM:
		safe = right != nil && constant.Sign(right) != 0 || isBasic(f.typeOf(x), types.IsFloat|types.IsComplex)
	case token.SHL, token.SHR:
		safe = right != nil || isBasic(f.typeOf(y), types.IsUnsigned)
	case token.EQL, token.NEQ:
		safe = f.Info.Types[x].IsNil() || f.Info.Types[y].IsNil() || comparesSafely(f.typeOf(x)) || comparesSafely(f.typeOf(y))
	}
	if safe {
		return 0
	}
	return panics
}

// builtin returns the name of the built-in function that is called, if it is one.
func (f *function) builtin(call *ast.CallExpr) string {
	if id, ok := ast.Unparen(call.Fun).(*ast.Ident); ok {
		if _, ok := f.Info.Uses[id].(*types.Builtin); ok {
			return id.Name
		}
	}
	return ""
}

func (f *function) call(e *ast.CallExpr, u *usage) string {
	u.traits |= f.callTraits(e)
	tag := "call"
	if e.Ellipsis.IsValid() {
		tag = "spread"
	}
	return f.join(tag, append([]string{f.expr(e.Fun, u)}, f.exprs(e.Args, u)...)...)
}

func (f *function) callTraits(e *ast.CallExpr) traits {
	if tv := f.Info.Types[e.Fun]; tv.IsType() {
		return conversionTraits(f.typeOf(e.Args[0]), tv.Type)
	}
	switch f.builtin(e) {
	case "min", "max", "real", "imag", "complex":
		return 0
	case "len", "cap":
		switch t := f.typeOf(e.Args[0]); {
		case mayBe[*types.Chan](t):
			// Another goroutine may change it without a race.
		case mayBe[*types.Map](t):
			return memory
		case mayBe[*types.Pointer](t):
			return panics
		default:
			return 0
		}
	}
	return calls
}

func conversionTraits(from, to types.Type) traits {
	const plain = types.IsBoolean | types.IsNumeric | types.IsString
	if isBasic(from, plain) && isBasic(to, plain) || is[*types.Interface](to) ||
		!isTypeParam(from) && !isTypeParam(to) && types.Identical(from.Underlying(), to.Underlying()) {
		return 0
	}
	return memory | panics | allocates
}

func (f *function) composite(e *ast.CompositeLit, u *usage) string {
	t := f.typeOf(e)
	if !is[*types.Struct](t) && !is[*types.Array](t) {
		u.traits |= allocates | panics
	}
	parts := []string{f.typeForm(t)}
	for _, element := range e.Elts {
		pair, keyed := element.(*ast.KeyValueExpr)
		if !keyed {
			parts = append(parts, f.expr(element, u))
			continue
		}
		if id, ok := pair.Key.(*ast.Ident); ok {
			if field, ok := f.Info.Uses[id].(*types.Var); ok && field.IsField() {
				parts = append(parts, f.join("field", id.Name, f.expr(pair.Value, u)))
				continue
			}
		}
		parts = append(parts, f.join("key", f.expr(pair.Key, u), f.expr(pair.Value, u)))
	}
	return f.join("literal", parts...)
}
