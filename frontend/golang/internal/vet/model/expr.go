package model

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// value returns what the model keeps of e. Where that is nothing, it is a guess
// that depends on the parts of e.
func (b *builder) value(e ast.Expr) *ir.Expr {
	sort := b.sortOf(b.Info.TypeOf(e))
	if sort == nil {
		sort = ir.Integer()
	} else if v := b.exact(ast.Unparen(e), sort); v != nil {
		return v
	}
	if call, ok := ast.Unparen(e).(*ast.CallExpr); ok && !b.Info.Types[call.Fun].IsType() {
		return guess(types.ExprString(call), sort, b.parts(call)...)
	}
	return unknown(types.ExprString(e), sort, b.parts(ast.Unparen(e))...)
}

// valueAs returns the value that a variable of type t gets from e.
func (b *builder) valueAs(e ast.Expr, t types.Type) *ir.Expr {
	from, sort := b.Info.TypeOf(e), b.sortOf(t)
	switch _, generic := types.Unalias(from).(*types.TypeParam); {
	case b.Info.Types[e].IsNil():
		return sort.Const(0)
	case types.IsInterface(t) && !types.IsInterface(from):
		return sort.Const(1)
	case !generic && kindOf(from) == kindOf(t) && sort.Equal(b.sortOf(from)):
		return b.value(e)
	}
	return unknown(types.ExprString(e), sort, b.value(e))
}

// parts returns the values of the operands of e.
func (b *builder) parts(e ast.Expr) (values []*ir.Expr) {
	if x, ok := e.(*ast.IndexExpr); ok {
		if index := b.index(x.X, b.value(x.Index)); index != nil {
			return []*ir.Expr{index}
		}
	}
	ast.Inspect(e, func(n ast.Node) bool {
		part, ok := n.(ast.Expr)
		if !ok || n == e {
			_, literal := n.(*ast.FuncLit)
			return n == e && !literal
		}
		t := b.Info.Types[part]
		if t.IsValue() && !is[*types.Signature](t.Type) {
			values = append(values, b.value(part))
			return false
		}
		_, literal := n.(*ast.FuncLit)
		return !t.IsType() && !literal
	})
	return values
}

// exact returns nil if the model does not compute e.
func (b *builder) exact(e ast.Expr, sort *ir.Sort) *ir.Expr {
	if c := b.Info.Types[e].Value; c != nil {
		return constantOf(c, kindOf(b.Info.TypeOf(e)), sort)
	}
	switch e := e.(type) {
	case *ast.Ident:
		return b.variable(e)
	case *ast.UnaryExpr:
		return b.unary(e, sort)
	case *ast.BinaryExpr:
		if sort.Kind == ir.SortBoolean {
			return truthOf(b.test(e))
		}
		return b.binary(e.X, e.Op, e.Y)
	case *ast.CallExpr:
		return b.call(e, sort)
	case *ast.SliceExpr:
		return b.slice(e)
	case *ast.FuncLit:
		return sort.Const(1)
	case *ast.CompositeLit:
		if sort.Kind == ir.SortBoolean {
			return sort.Const(1)
		}
		keyed := func(e ast.Expr) bool { _, ok := e.(*ast.KeyValueExpr); return ok }
		if !slices.ContainsFunc(e.Elts, keyed) {
			return sort.Const(int64(len(e.Elts)))
		}
	case *ast.IndexExpr:
		return b.element(e.X, b.value(e.Index), sort)
	case *ast.SelectorExpr, *ast.StarExpr:
		if name, args, ok := b.path(e); ok {
			return input(name, sort, args...)
		}
	}
	return nil
}

func constantOf(c constant.Value, k kind, sort *ir.Sort) *ir.Expr {
	switch {
	case c.Kind() == constant.String:
		return sort.Const(int64(len(constant.StringVal(c))))
	case c.Kind() == constant.Bool && constant.BoolVal(c):
		return sort.Const(1)
	case c.Kind() == constant.Bool:
		return sort.Const(0)
	}
	n, whole := new(big.Int).SetString(constant.ToInt(c).ExactString(), 10)
	if !whole || k == float && n.BitLen() >= floatBits {
		return nil
	}
	return sort.BigConst(n)
}

func (b *builder) unary(e *ast.UnaryExpr, sort *ir.Sort) *ir.Expr {
	switch isInteger := kindOf(b.Info.TypeOf(e)) == integer; {
	case e.Op == token.NOT:
		return b.value(e.X).Not()
	case e.Op == token.AND:
		return sort.Const(1)
	case e.Op == token.ARROW && b.isGiven(e.X):
		return guess(types.ExprString(e), sort)
	case e.Op == token.ADD:
		return b.value(e.X)
	case e.Op == token.SUB && isInteger:
		return b.value(e.X).Neg()
	case e.Op == token.XOR:
		return sort.Const(-1).Sub(b.value(e.X))
	}
	return nil
}

// binary returns nil if the model does not compute the operation.
func (b *builder) binary(x ast.Expr, op token.Token, y ast.Expr) *ir.Expr {
	switch kindOf(b.Info.TypeOf(x)) {
	case integer:
		return arithmetic(op, b.value(x), b.value(y))
	case sized:
		return addLengths(b.value(x), b.value(y))
	}
	return nil
}

func (b *builder) call(e *ast.CallExpr, sort *ir.Sort) *ir.Expr {
	t := b.Info.TypeOf(e)
	if b.Info.Types[e.Fun].IsType() {
		switch from := b.Info.TypeOf(e.Args[0]); {
		case kindOf(from) == integer && kindOf(t) == integer:
			return b.value(e.Args[0]).Convert(sort)
		case kindOf(t) == sized && isString(from) != isString(t) && !isBytes(from) && !isBytes(t):
			return nil
		}
		return b.valueAs(e.Args[0], t)
	}
	switch name := builtin(b.Info, e); {
	case kindOf(t) == nilable && constructs(b.Info, e):
		return sort.Const(1)
	case name == "len" && b.length(e.Args[0]) != nil:
		return b.value(e.Args[0]).Convert(sort)
	case name == "make" && kindOf(t) == sized:
		return asLength(b.value(e.Args[1]))
	case name == "make" || name == "new":
		return sort.Const(1)
	case name == "append" && e.Ellipsis.IsValid() && kindOf(b.Info.TypeOf(e.Args[1])) == sized:
		return addLengths(b.value(e.Args[0]), b.value(e.Args[1]))
	case name == "append" && !e.Ellipsis.IsValid():
		return addLengths(b.value(e.Args[0]), sort.Const(int64(len(e.Args)-1)))
	case (name == "min" || name == "max") && kindOf(t) != sized:
		relation, best := ir.Less, b.value(e.Args[0])
		if name == "max" {
			relation = ir.Greater
		}
		for _, arg := range e.Args[1:] {
			v := b.value(arg)
			best = v.Is(relation, best).Choose(v, best)
		}
		return best
	}
	return nil
}

func isBytes(t types.Type) bool {
	s, ok := t.Underlying().(*types.Slice)
	return ok && types.Identical(s.Elem().Underlying(), types.Typ[types.Byte])
}

// length returns the length of a string, a slice or an array, and nil for anything else.
func (b *builder) length(e ast.Expr) *ir.Expr {
	t := b.Info.TypeOf(e)
	if kindOf(t) == sized {
		return b.value(e)
	}
	if a, ok := t.Underlying().(*types.Array); ok && !acts(b.Info, e) {
		return ir.Integer().Const(a.Len())
	}
	return nil
}

// index returns an index that must be within x, or nil if x has no length.
func (b *builder) index(x ast.Expr, index *ir.Expr) *ir.Expr {
	if length := b.length(x); length != nil {
		return inBounds(index, length)
	}
	return nil
}

func (b *builder) slice(e *ast.SliceExpr) *ir.Expr {
	limit := b.length(e.X)
	if limit == nil {
		return nil
	}
	low, high := limit.Sort.Const(0), limit
	if e.Low != nil {
		low = b.value(e.Low)
	}
	if e.High != nil {
		high = b.value(e.High)
	}
	return span(low, high, limit)
}

// element returns an element of x, or nil if that is not for the caller to choose.
func (b *builder) element(x ast.Expr, index *ir.Expr, sort *ir.Sort) *ir.Expr {
	name, args, ok := b.path(x)
	if !ok {
		return nil
	}
	switch index = b.index(x, index); {
	case index == nil:
		return nil
	case isString(b.Info.TypeOf(x)):
		// In ASCII, bytes and runes are the same.
		return input(name+"[]", ir.Unsigned(7), append(args, index)...).Convert(sort)
	}
	return input(name+"[]", sort, append(args, index)...)
}

// isGiven reports whether e is a part of a parameter that the function leaves as it is.
func (b *builder) isGiven(e ast.Expr) bool {
	_, _, ok := b.path(e)
	return ok
}

// path names a part of a parameter that the function leaves as it is, and gives the indices on the way.
func (b *builder) path(e ast.Expr) (name string, indices []*ir.Expr, ok bool) {
	switch e := ast.Unparen(e).(type) {
	case *ast.SelectorExpr:
		name, indices, ok = b.path(e.X)
		return name + "." + e.Sel.Name, indices, ok
	case *ast.StarExpr:
		return b.path(e.X)
	case *ast.IndexExpr:
		if name, indices, ok = b.path(e.X); !ok {
			return "", nil, false
		}
		index := b.index(e.X, b.value(e.Index))
		return name + "[]", append(indices, index), index != nil
	}
	v := variableOf(b.Info, e)
	return types.ExprString(ast.Unparen(e)), nil, b.parameter[v] && !b.touched[v]
}
