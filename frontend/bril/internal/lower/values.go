package lower

import (
	"math"
	"math/big"
	"unicode"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
	"github.com/whilec/whilec/ir"
)

// values holds the sorts and operations of Bril's types. A character is its code
// point, a float is coded by its bits, and a pointer is a region and an offset.
type values struct {
	integer, boolean, float, count, pointer *ir.Sort

	yes, no, zero, count0, count1 *ir.Expr
	functions                     [syntax.NumOps]*ir.Function
}

// newValues is told whether a program can see the bits of a float. Which NaN an
// operation returns may then matter, and it depends on the order of the operands.
func newValues(showsBits bool) values {
	v := values{integer: ir.Signed(64), boolean: ir.Boolean(), float: ir.Abstract("float"), count: ir.Integer()}
	v.pointer = ir.Record(v.count, v.integer)
	v.yes, v.no, v.zero = v.boolean.Const(1), v.boolean.Const(0), v.integer.Const(0)
	v.count0, v.count1 = v.count.Const(0), v.count.Const(1)

	arithmetic := func(op syntax.Op, commutative bool, f func(x, y float64) float64) {
		v.functions[op] = &ir.Function{Name: op.String(), Result: v.float, Commutative: commutative, Eval: func(args []*big.Int) *big.Int {
			z := f(floatOf(args[0]), floatOf(args[1]))
			if math.IsNaN(z) {
				return nil
			}
			return new(big.Int).SetUint64(math.Float64bits(z))
		}}
	}
	arithmetic(syntax.OpFAdd, !showsBits, func(x, y float64) float64 { return x + y })
	arithmetic(syntax.OpFMul, !showsBits, func(x, y float64) float64 { return x * y })
	arithmetic(syntax.OpFSub, false, func(x, y float64) float64 { return x - y })
	arithmetic(syntax.OpFDiv, false, func(x, y float64) float64 { return x / y })

	comparison := func(op syntax.Op, f func(x, y float64) bool) {
		v.functions[op] = &ir.Function{Name: op.String(), Result: v.boolean, Commutative: op == syntax.OpFEq, Eval: func(args []*big.Int) *big.Int {
			if f(floatOf(args[0]), floatOf(args[1])) {
				return big.NewInt(1)
			}
			return new(big.Int)
		}}
	}
	comparison(syntax.OpFEq, func(x, y float64) bool { return x == y })
	comparison(syntax.OpFLt, func(x, y float64) bool { return x < y })
	comparison(syntax.OpFLe, func(x, y float64) bool { return x <= y })

	v.functions[syntax.OpFloat2Bits] = &ir.Function{Name: "float2bits", Result: v.integer, Eval: func(args []*big.Int) *big.Int {
		return big.NewInt(int64(bitsOf(args[0])))
	}}
	v.functions[syntax.OpBits2Float] = &ir.Function{Name: "bits2float", Result: v.float, Eval: func(args []*big.Int) *big.Int {
		return new(big.Int).SetUint64(bitsOf(args[0]))
	}}
	return v
}

func bitsOf(n *big.Int) uint64 {
	if n.Sign() < 0 {
		return uint64(n.Int64())
	}
	return n.Uint64()
}

func floatOf(n *big.Int) float64 { return math.Float64frombits(bitsOf(n)) }

func (v *values) sort(t syntax.Type) *ir.Sort {
	switch {
	case t.IsPtr():
		return v.pointer
	case t == syntax.Bool:
		return v.boolean
	case t == syntax.Float:
		return v.float
	}
	return v.integer
}

func (v *values) constant(t syntax.Type, n int64) *ir.Expr {
	if t == syntax.Float {
		return v.float.BigConst(new(big.Int).SetUint64(uint64(n)))
	}
	return v.sort(t).Const(n)
}

// compute returns the result of an operation that has a signature, or of ptradd.
func (v *values) compute(op syntax.Op, x, y *ir.Expr) *ir.Expr {
	switch op {
	case syntax.OpAdd:
		return x.Add(y)
	case syntax.OpSub:
		return x.Sub(y)
	case syntax.OpMul:
		return x.Mul(y)
	case syntax.OpDiv:
		return x.Quo(y)
	case syntax.OpEq, syntax.OpCEq:
		return x.Is(ir.Equal, y)
	case syntax.OpLt, syntax.OpCLt:
		return x.Is(ir.Less, y)
	case syntax.OpGt, syntax.OpCGt:
		return x.Is(ir.Greater, y)
	case syntax.OpLe, syntax.OpCLe:
		return x.Is(ir.LessEqual, y)
	case syntax.OpGe, syntax.OpCGe:
		return x.Is(ir.GreaterEqual, y)
	case syntax.OpNot:
		return x.Not()
	case syntax.OpAnd:
		return x.And(y)
	case syntax.OpOr:
		return x.Or(y)
	case syntax.OpChar2Int, syntax.OpInt2Char:
		return x
	case syntax.OpPtrAdd:
		return v.pointer.Make(x.Field(region), x.Field(offset).Add(y))
	case syntax.OpFGt:
		return v.functions[syntax.OpFLt].Call(y, x)
	case syntax.OpFGe:
		return v.functions[syntax.OpFLe].Call(y, x)
	case syntax.OpFloat2Bits, syntax.OpBits2Float:
		return v.functions[op].Call(x)
	}
	return v.functions[op].Call(x, y)
}

// precondition returns what such an operation needs of its operands, or nil.
func (v *values) precondition(op syntax.Op, x, y *ir.Expr) *ir.Expr {
	switch op {
	case syntax.OpDiv:
		return y.Is(ir.NotEqual, v.zero)
	case syntax.OpInt2Char:
		within := func(low, high int64) *ir.Expr {
			return x.Is(ir.GreaterEqual, v.integer.Const(low)).And(x.Is(ir.LessEqual, v.integer.Const(high)))
		}
		return within(0, unicode.MaxRune).And(within(0xD800, 0xDFFF).Not())
	}
	return nil
}
