package model

import (
	"go/ast"
	"go/token"
	"go/types"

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
		if _, _, given := b.path(x); given || k == nilable {
			return left.Is(relation, left.Sort.Const(0))
		}
	}
	right, alike := b.value(y), kindOf(b.Info.TypeOf(y)) == k
	if alike && (k == boolean || k == integer || k == float || k == sized && (b.isEmpty(x) || b.isEmpty(y))) {
		return left.Is(relation, right)
	}
	first, second := types.ExprString(x), types.ExprString(y)
	if first > second {
		first, second, left, right, relation = second, first, right, left, relation.Mirrored()
	}
	// All comparisons of two operands share one guess.
	order := guess(first+" <=> "+second, ir.Integer(), left, right)
	if k == sized && (relation == ir.Equal || relation == ir.NotEqual) && alike && !b.Info.Types[y].IsNil() {
		order = left.Is(ir.Equal, right).Choose(order, order.Sort.Const(1))
	}
	return order.Is(relation, order.Sort.Const(0))
}

func (b *builder) isEmpty(e ast.Expr) bool {
	c := b.Info.Types[e].Value
	return c != nil && c.ExactString() == `""`
}
