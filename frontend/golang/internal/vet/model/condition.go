package model

import (
	"cmp"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math"
	"math/big"

	"github.com/whilec/whilec/ir"
)

func holds(text string, cond *ir.Expr) *ir.Test {
	return ir.Holds(&ir.Primitive{Name: text, Value: cond})
}

// test returns the condition e, whose parts are evaluated only as far as Go does.
func (b *builder) test(e ast.Expr) *ir.Test {
	switch e := ast.Unparen(e).(type) {
	case *ast.UnaryExpr:
		if e.Op == token.NOT {
			return ir.Not(b.test(e.X))
		}
	case *ast.BinaryExpr:
		switch {
		case b.Info.Types[e].Value != nil:
		case e.Op == token.LAND:
			return ir.And(b.test(e.X), b.test(e.Y))
		case e.Op == token.LOR:
			return ir.Or(b.test(e.X), b.test(e.Y))
		default:
			return holds(types.ExprString(e), b.compare(e.X, e.Op, e.Y))
		}
	}
	return holds(types.ExprString(ast.Unparen(e)), b.value(e))
}

// truthOf returns a test as a value.
func truthOf(t *ir.Test) *ir.Expr {
	switch t.Op {
	case ir.OpPrimitive:
		return t.Primitive.Value
	case ir.OpNot:
		return truthOf(t.Args[0]).Not()
	case ir.OpAnd:
		return truthOf(t.Args[0]).And(truthOf(t.Args[1]))
	}
	return truthOf(t.Args[0]).Or(truthOf(t.Args[1]))
}

func (b *builder) compare(x ast.Expr, op token.Token, y ast.Expr) *ir.Expr {
	if b.Info.Types[x].IsNil() {
		x, y = y, x
	}
	relation := map[token.Token]ir.Relation{
		token.EQL: ir.Equal, token.NEQ: ir.NotEqual, token.LSS: ir.Less, token.LEQ: ir.LessEqual, token.GTR: ir.Greater, token.GEQ: ir.GreaterEqual,
	}[op]
	k, left := kindOf(b.Info.TypeOf(x)), b.value(x)
	if b.Info.Types[y].IsNil() && (k == nilable || k == sized) {
		// An empty slice is nil, unless the function made it.
		if b.isGiven(x) || k == nilable {
			return left.Is(relation, left.Sort.Const(0))
		}
	}
	right, alike := b.value(y), kindOf(b.Info.TypeOf(y)) == k
	if alike && k == float {
		return b.doubled(x).Is(relation, b.doubled(y))
	}
	if alike && (k == boolean || k == integer) {
		return left.Is(relation, right)
	}
	first, second := types.ExprString(x), types.ExprString(y)
	if first > second {
		first, second, relation = second, first, relation.Mirrored()
		x, y, left, right = y, x, right, left
	}
	// All comparisons of two operands share one guess.
	order := guess(first+" <=> "+second, ir.Integer(), left, right)
	zero, one := order.Sort.Const(0), order.Sort.Const(1)
	switch equality := relation == ir.Equal || relation == ir.NotEqual; {
	case alike && k == sized && (b.isEmpty(x) || b.isEmpty(y)):
		return left.Is(relation, right)
	case !alike || !equality:
	case isString(b.Info.TypeOf(x)), k == nilable && types.IsInterface(b.Info.TypeOf(x)) == types.IsInterface(b.Info.TypeOf(y)):
		if same := cmp.Or(b.spells(x, y), b.spells(y, x)); same != nil {
			order = same.Choose(zero, one)
		}
		// Values differ if their lengths do, or one alone is nil. If both are empty or nil, they are equal.
		order = left.Is(ir.Equal, right).Choose(left.Is(ir.Equal, left.Sort.Const(0)).Choose(zero, order), one)
	}
	return order.Is(relation, zero)
}

// doubled returns twice a float. A constant with a fraction gives the odd number
// that stands to the even ones as it does to the whole numbers.
func (b *builder) doubled(e ast.Expr) *ir.Expr {
	integer := ir.Integer()
	if c := b.Info.Types[e].Value; c != nil {
		if f, _ := constant.Float64Val(c); f != math.Floor(f) && math.Abs(f) < 1<<(floatBits-2) {
			return integer.Const(2*int64(math.Floor(f)) + 1)
		}
	}
	return b.value(e).Convert(integer).Mul(integer.Const(2))
}

// spells returns whether the string x, given that it has the right length, is the
// constant y. It returns nil unless x is the caller's, and its bytes are not looked at.
func (b *builder) spells(x, y ast.Expr) *ir.Expr {
	c := b.Info.Types[y].Value
	name, indices, given := b.path(x)
	if c == nil || !given || b.indexed[rootOf(b.Info, x)] {
		return nil
	}
	code := ir.Integer().BigConst(new(big.Int).SetBytes([]byte(constant.StringVal(c))))
	return input("bytes of "+name, code.Sort, indices...).Is(ir.Equal, code)
}

func (b *builder) isEmpty(e ast.Expr) bool {
	c := b.Info.Types[e].Value
	return c != nil && c.ExactString() == `""`
}
