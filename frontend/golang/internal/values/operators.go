package values

import (
	"go/constant"
	"go/token"
	"go/types"
	"math"
	"math/big"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

func relation(op token.Token) (ir.Relation, bool) {
	r, ok := map[token.Token]ir.Relation{
		token.EQL: ir.Equal, token.NEQ: ir.NotEqual, token.LSS: ir.Less, token.GEQ: ir.GreaterEqual, token.GTR: ir.Greater, token.LEQ: ir.LessEqual,
	}[op]
	return r, ok
}

func (f *frame) binary(b *ssa.BinOp) (value, bool) {
	r, compares := relation(b.Op)
	if compares && r <= ir.Equal {
		equal := f.equal(b.X, b.Y)
		if equal != nil && r == ir.NotEqual {
			equal = equal.Not()
		}
		return value{expr: equal}, equal != nil
	}
	x, y := f.expr(b.X), f.expr(b.Y)
	switch kind := f.name(under(b.X.Type())); {
	case x.Sort.IsInteger() && compares:
		return value{expr: x.Is(r, y)}, true
	case x.Sort.IsInteger():
		return value{expr: f.arithmetic(b.Op, x, y)}, true
	case x.Sort == f.text && !compares:
		return value{expr: f.concatenate(x, y)}, true
	case compares:
		if r == ir.Greater || r == ir.GreaterEqual {
			x, y, r = y, x, r.Mirrored()
		}
		if r == ir.Less {
			return value{expr: f.apply("< of "+kind, f.boolean, x, y)}, true
		}
		if x.Sort == f.text {
			return value{expr: f.apply("< of "+kind, f.boolean, y, x).Not()}, true
		}
		return value{expr: f.apply("<= of "+kind, f.boolean, x, y)}, true
	default:
		return value{expr: f.apply(b.Op.String()+" of "+kind, x.Sort, x, y)}, true
	}
}

func (f *frame) arithmetic(op token.Token, x, y *ir.Expr) *ir.Expr {
	switch op {
	case token.ADD:
		return x.Add(y)
	case token.SUB:
		return x.Sub(y)
	case token.MUL:
		return x.Mul(y)
	case token.QUO, token.REM:
		if f.check(y.Is(ir.NotEqual, y.Sort.Const(0)), divisionByZero); op == token.QUO {
			return x.Quo(y)
		}
		return x.Rem(y)
	case token.SHL, token.SHR:
		return f.shift(op, x, y)
	case token.AND_NOT:
		op, y = token.AND, complement(y)
	}
	operation := map[token.Token]func(z, x, y *big.Int) *big.Int{token.AND: (*big.Int).And, token.OR: (*big.Int).Or, token.XOR: (*big.Int).Xor}[op]
	eval := func(args []*big.Int) *big.Int { return operation(new(big.Int), args[0], args[1]) }
	return (&ir.Function{Name: op.String(), Result: x.Sort, Commutative: true, Eval: eval}).Call(x, y)
}

func complement(x *ir.Expr) *ir.Expr { return x.Neg().Sub(x.Sort.Const(1)) }

func (f *frame) shift(op token.Token, x, count *ir.Expr) *ir.Expr {
	if count.Sort.Kind == ir.SortSigned {
		f.check(count.Is(ir.GreaterEqual, count.Sort.Const(0)), "a negative shift")
	}
	if count = count.Convert(ir.Unsigned(64)); op == token.SHL {
		power := func(args []*big.Int) *big.Int {
			if args[0].BitLen() > 8 {
				return new(big.Int)
			}
			return new(big.Int).Lsh(big.NewInt(1), uint(args[0].Uint64()))
		}
		return x.Mul((&ir.Function{Name: "two to the", Result: x.Sort, Eval: power}).Call(count))
	}
	eval := func(args []*big.Int) *big.Int {
		if args[1].BitLen() > 8 {
			return nil
		}
		return new(big.Int).Rsh(args[0], uint(args[1].Uint64()))
	}
	return (&ir.Function{Name: op.String(), Result: x.Sort, Eval: eval}).Call(x, count)
}

// equal returns x == y, or nil if there is no model of it.
func (f *frame) equal(a, b ssa.Value) *ir.Expr {
	if c, ok := a.(*ssa.Const); ok && c.IsNil() {
		a, b = b, a
	}
	t := a.Type()
	if c, ok := b.(*ssa.Const); ok && c.IsNil() {
		return f.equalsNil(f.value(a))
	}
	switch x, y := f.expr(a), f.expr(b); {
	case x.Sort == f.text:
		return f.equalTexts(x, y)
	case hasPlainEquality(t):
		return x.Is(ir.Equal, y)
	case isBasic(t, types.IsFloat|types.IsComplex):
		return (&ir.Function{Name: "== of " + f.name(under(t)), Result: f.boolean, Commutative: true}).Call(x, y)
	case is[*types.Interface](t):
		// Two values of one type that cannot be compared panic, with its name.
		safe := (&ir.Function{Name: "comparable", Result: f.boolean, Commutative: true}).Call(x, y)
		xNil, yNil := f.equalsNil(f.value(a)), f.equalsNil(f.value(b))
		if !holdsPlain(a) && !holdsPlain(b) {
			f.check(xNil.Or(yNil).Or(safe), "values that cannot be compared", x, y)
		}
		same := (&ir.Function{Name: "== of interfaces", Result: f.boolean, Commutative: true}).Call(x, y)
		return xNil.And(yNil).Or(xNil.Not().And(yNil.Not()).And(same))
	}
	return nil
}

// equalTexts compares with "" by the length, and a substring with one byte by that byte.
func (f *frame) equalTexts(x, y *ir.Expr) *ir.Expr {
	if _, constant := textOf(x); constant && !isEmpty(y) {
		x, y = y, x
	}
	switch text, constant := textOf(y); {
	case constant && text == "":
		return x.Field(1).Is(ir.Equal, f.length.Const(0))
	case len(text) == 1 && x.Op == ir.ExprRecord && x.Args[0].Op == ir.ExprCall && x.Args[0].Function.Name == "substring" && f.offer("a test of one byte"):
		first := f.apply("byte of", ir.Unsigned(8), x.Args[0].Args[:2]...)
		return x.Field(1).Is(ir.Equal, f.length.Const(1)).And(first.Is(ir.Equal, first.Sort.Const(int64(text[0]))))
	}
	return x.Is(ir.Equal, y)
}

func holdsPlain(v ssa.Value) bool {
	m, ok := v.(*ssa.MakeInterface)
	return ok && hasPlainEquality(m.X.Type())
}

func (f *frame) equalsNil(v value) *ir.Expr {
	if v.nonNil {
		return f.truth(false)
	}
	return v.expr.Is(ir.Equal, v.expr.Sort.Const(0))
}

func (f *frame) unary(u *ssa.UnOp) (value, bool) {
	switch u.Op {
	case token.MUL:
		return f.load(u.X, u.Type()), true
	case token.ARROW:
		return value{}, false
	case token.NOT:
		return value{expr: f.expr(u.X).Not()}, true
	case token.XOR:
		return value{expr: complement(f.expr(u.X))}, true
	}
	x := f.expr(u.X)
	if x.Sort.IsInteger() {
		return value{expr: x.Neg()}, true
	}
	return value{expr: f.apply("negated "+f.name(under(u.Type())), x.Sort, x)}, true
}

// float returns the bits of a constant, which are 0 for the zero value.
func (f *frame) float(c *ssa.Const) *ir.Expr {
	x := c.Float64()
	if under(c.Type()).(*types.Basic).Kind() == types.Float32 {
		rounded, _ := constant.Float32Val(constant.ToFloat(c.Value))
		x = float64(rounded)
	}
	if x == 0 { // a constant is never a negative zero
		return f.abstract.Const(0)
	}
	return f.abstract.BigConst(new(big.Int).SetUint64(math.Float64bits(x)))
}

func (f *frame) convert(v ssa.Value) (value, bool) {
	if is[*types.TypeParam](v.Type()) {
		return value{}, false
	}
	switch v := v.(type) {
	case *ssa.ChangeType:
		return f.value(v.X), f.sortOf(v.Type()).Equal(f.sortOf(v.X.Type()))
	case *ssa.ChangeInterface:
		return f.value(v.X), true
	case *ssa.MakeInterface:
		if f.isPrintedTo(v) {
			inside := f.value(v.X)
			return value{nonNil: true, dynamic: v.X.Type(), inside: &inside}, true
		}
		return f.box(v.X.Type(), f.value(v.X)), true
	case *ssa.TypeAssert:
		return f.assertType(v)
	}
	return f.convertValue(v.(*ssa.Convert))
}

func (f *frame) box(dynamic types.Type, inside value) value {
	t := f.dynamicType(dynamic)
	return value{expr: f.boxed.Make(t, f.apply("box", f.abstract, t, f.materialize(inside))), nonNil: true, dynamic: dynamic, inside: &inside}
}

func (n *names) conversion(from, to types.Type) string {
	return "convert " + n.name(from) + " to " + n.name(to)
}

func (f *frame) convertValue(c *ssa.Convert) (value, bool) {
	x, from, to := f.expr(c.X), under(c.X.Type()), under(c.Type())
	name, sort := f.conversion(from, to), f.sortOf(to)
	switch {
	case isUnsafe(from) || isUnsafe(to):
		f.untyped = true
		return value{expr: f.apply(name, sort, x)}, true
	case types.Identical(from, to):
		return f.value(c.X), true
	case x.Sort.IsInteger() && sort.IsInteger():
		return value{expr: x.Convert(sort)}, true
	case x.Sort.IsInteger() && sort == f.text:
		return value{expr: f.character(x, true)}, true
	case isGeneric(name):
		return value{}, false
	case x.Sort == f.slice || sort == f.slice:
		return f.convertText(name, x, from, to), true
	}
	return value{expr: f.apply(name, sort, x)}, true
}

func (f *frame) assertType(a *ssa.TypeAssert) (value, bool) {
	if isGeneric(f.name(a.AssertedType)) {
		return value{}, false
	}
	x, sort := f.expr(a.X), f.sortOf(a.AssertedType)
	ok, inside := x.Field(0).Is(ir.Equal, f.dynamicType(a.AssertedType)), f.apply("unbox", sort, x)
	if t, isInterface := under(a.AssertedType).(*types.Interface); isInterface {
		ok, inside = f.equalsNil(value{expr: x}).Not().And(f.apply("implements "+f.name(t), f.boolean, x.Field(0))), x
	}
	if known := f.value(a.X); known.dynamic != nil && !isGeneric(f.name(known.dynamic)) {
		if t, isInterface := under(a.AssertedType).(*types.Interface); isInterface {
			ok = f.truth(types.Implements(known.dynamic, t))
		} else if types.Identical(known.dynamic, a.AssertedType) {
			inside = f.materialize(*known.inside)
		}
	}
	if !a.CommaOk {
		f.check(ok, "a failed type assertion", f.tag(f.name(a.X.Type())), f.tag(f.name(a.AssertedType)), x.Field(0))
		return value{expr: inside}, true
	}
	return value{tuple: []value{{expr: ok.Choose(inside, sort.Const(0))}, {expr: ok}}}, true
}

func isGeneric(name string) bool { return strings.Contains(name, parameter) }
