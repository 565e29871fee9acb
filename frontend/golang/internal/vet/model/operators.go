package model

import (
	"go/token"
	"math/big"

	"github.com/whilec/whilec/ir"
)

// compute returns the result of eval, which gives nil where Go panics.
func compute(name string, sort *ir.Sort, eval func(args []*big.Int) *big.Int, args ...*ir.Expr) *ir.Expr {
	return (&ir.Function{Name: name, Result: sort, Eval: eval}).Call(args...)
}

// arithmetic returns x op y on integers, wrapped into the sort of x.
func arithmetic(op token.Token, x, y *ir.Expr) *ir.Expr {
	return compute(op.String(), x.Sort, func(args []*big.Int) *big.Int { return apply(op, args[0], args[1]) }, x, y)
}

func apply(op token.Token, x, y *big.Int) *big.Int {
	z := new(big.Int)
	switch op {
	case token.ADD:
		return z.Add(x, y)
	case token.SUB:
		return z.Sub(x, y)
	case token.MUL:
		return z.Mul(x, y)
	case token.AND:
		return z.And(x, y)
	case token.OR:
		return z.Or(x, y)
	case token.XOR:
		return z.Xor(x, y)
	case token.AND_NOT:
		return z.AndNot(x, y)
	case token.SHL, token.SHR:
		return shift(op, x, y)
	}
	switch {
	case y.Sign() == 0:
		return nil
	case op == token.QUO:
		return z.Quo(x, y)
	}
	return z.Rem(x, y)
}

func shift(op token.Token, x, y *big.Int) *big.Int {
	if y.Sign() < 0 {
		return nil
	}
	count := uint(64) // shifts every bit out
	if y.BitLen() <= 6 {
		count = uint(y.Uint64())
	}
	if op == token.SHL {
		return new(big.Int).Lsh(x, count)
	}
	return new(big.Int).Rsh(x, count)
}

// inBounds returns an index that must be less than a length.
func inBounds(index, length *ir.Expr) *ir.Expr {
	return compute("index", ir.Integer(), func(args []*big.Int) *big.Int {
		if args[0].Sign() < 0 || args[0].Cmp(args[1]) >= 0 {
			return nil
		}
		return args[0]
	}, index, length)
}

// span returns the length high - low, where 0 <= low <= high <= limit must hold.
func span(low, high, limit *ir.Expr) *ir.Expr {
	return compute("span", ir.Unsigned(lengthBits), func(args []*big.Int) *big.Int {
		if args[0].Sign() < 0 || args[0].Cmp(args[1]) > 0 || args[1].Cmp(args[2]) > 0 || args[1].BitLen() > lengthBits {
			return nil
		}
		return new(big.Int).Sub(args[1], args[0])
	}, low, high, limit)
}

// asLength returns n, which must be a possible length.
func asLength(n *ir.Expr) *ir.Expr { return span(n.Sort.Const(0), n, n) }

func addLengths(x, y *ir.Expr) *ir.Expr {
	return asLength(x.Convert(ir.Integer()).Add(y.Convert(ir.Integer())))
}

// guess returns a value that the model does not know. If it is a Boolean, it is
// taken to have both outcomes.
func guess(name string, sort *ir.Sort, args ...*ir.Expr) *ir.Expr {
	return (&ir.Function{Name: name, Result: sort}).Call(args...)
}

// unknown is a guess on which nothing may rest, even if it is a Boolean.
func unknown(name string, sort *ir.Sort, args ...*ir.Expr) *ir.Expr {
	if sort.Kind == ir.SortBoolean {
		return guess(name, ir.Integer(), args...).Is(ir.NotEqual, ir.Integer().Const(0))
	}
	return guess(name, sort, args...)
}

// input returns a value that the caller of the function is free to choose.
func input(name string, sort *ir.Sort, args ...*ir.Expr) *ir.Expr {
	return (&ir.Function{Name: name, Result: sort, Opaque: true}).Call(args...)
}
