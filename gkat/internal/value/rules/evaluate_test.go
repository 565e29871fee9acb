package rules

import (
	"fmt"
	"hash/fnv"
	"maps"
	"math/big"
	"slices"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A value is a number, or the parts of a record or an array that are not zero.
// The zero value is the 0 of every sort.
type value struct {
	n     *big.Int
	parts map[string]value
}

func number(n int64) value { return value{n: big.NewInt(n)} }

func truth(holds bool) value { return number(bit(holds)) }

func bit(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func (v value) number() *big.Int {
	if v.n == nil {
		return new(big.Int)
	}
	return v.n
}

func (v value) holds() bool { return len(v.parts) > 0 || v.n != nil && v.n.Sign() != 0 }

func (v value) equal(w value) bool {
	return v.number().Cmp(w.number()) == 0 && maps.EqualFunc(v.parts, w.parts, value.equal)
}

func (v value) String() string {
	if len(v.parts) > 0 {
		return fmt.Sprint(v.parts)
	}
	return v.number().String()
}

func (v value) with(key string, part value) value {
	parts := map[string]value{}
	maps.Copy(parts, v.parts)
	if delete(parts, key); part.holds() {
		parts[key] = part
	}
	return value{parts: parts}
}

func wraps(sort *ir.Sort) bool { return sort.Kind == ir.SortSigned || sort.Kind == ir.SortUnsigned }

func power(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

// fit returns the value of a sort that n stands for.
func fit(sort *ir.Sort, n *big.Int) value {
	switch {
	case sort.Kind == ir.SortBoolean:
		return number(int64(n.Bit(0)))
	case wraps(sort):
		modulus := power(sort.Bits)
		if n = new(big.Int).Mod(n, modulus); sort.Kind == ir.SortSigned && n.Bit(sort.Bits-1) == 1 {
			n.Sub(n, modulus)
		}
	}
	return value{n: n}
}

func related(r ir.Relation, order int) bool {
	return [...]bool{
		ir.Equal: order == 0, ir.NotEqual: order != 0, ir.Less: order < 0,
		ir.LessEqual: order <= 0, ir.Greater: order > 0, ir.GreaterEqual: order >= 0,
	}[r]
}

// A world gives values to variables, and remembers those of expressions.
type world struct {
	variable func(*ir.Expr) value
	known    map[*ir.Expr]value
}

func newWorld(variable func(*ir.Expr) value) world { return world{variable, map[*ir.Expr]value{}} }

func (w world) eval(e *ir.Expr) value {
	v, ok := w.known[e]
	if !ok {
		args := make([]value, len(e.Args))
		for i, arg := range e.Args {
			args[i] = w.eval(arg)
		}
		v = w.apply(e, args)
		w.known[e] = v
	}
	return v
}

func (w world) apply(e *ir.Expr, args []value) value {
	switch e.Op {
	case ir.ExprVar:
		return w.variable(e)
	case ir.ExprConst:
		return fit(e.Sort, e.Value)
	case ir.ExprCall:
		return call(e, args)
	case ir.ExprCompare:
		if !e.Args[0].Sort.IsInteger() {
			return truth(args[0].equal(args[1]) == (e.Relation == ir.Equal))
		}
		return truth(related(e.Relation, args[0].number().Cmp(args[1].number())))
	case ir.ExprNot:
		return truth(!args[0].holds())
	case ir.ExprAnd:
		return truth(args[0].holds() && args[1].holds())
	case ir.ExprOr:
		return truth(args[0].holds() || args[1].holds())
	case ir.ExprChoose:
		return args[2-bit(args[0].holds())]
	case ir.ExprConvert:
		if len(args[0].parts) > 0 { // a code: any number of its own will do
			return value{n: new(big.Int).SetBytes([]byte(args[0].String()))}
		}
		return fit(e.Sort, args[0].number())
	case ir.ExprRecord:
		var record value
		for i, field := range args {
			record = record.with(strconv.Itoa(i), field)
		}
		return record
	case ir.ExprField:
		return args[0].parts[strconv.Itoa(int(e.Index))]
	case ir.ExprLoad:
		return args[0].parts[args[1].String()]
	case ir.ExprStore:
		return args[0].with(args[1].String(), args[2])
	}
	n, x, y := new(big.Int), args[0].number(), args[len(args)-1].number()
	switch {
	case e.Op == ir.ExprNeg:
		n.Neg(x)
	case e.Op == ir.ExprAdd:
		n.Add(x, y)
	case e.Op == ir.ExprSub:
		n.Sub(x, y)
	case e.Op == ir.ExprMul:
		n.Mul(x, y)
	case y.Sign() != 0 && e.Op == ir.ExprQuo:
		n.Quo(x, y)
	case y.Sign() != 0:
		n.Rem(x, y)
	case e.Op == ir.ExprRem:
		n = x
	}
	return fit(e.Sort, n)
}

// call gives a function the meaning that its description has, and otherwise a haphazard one.
func call(e *ir.Expr, args []value) value {
	words, numbers := make([]string, len(args)), make([]*big.Int, len(args))
	for i, arg := range args {
		words[i], numbers[i] = arg.String(), arg.number()
	}
	if e.Function.Eval != nil {
		if n := e.Function.Eval(numbers); n != nil {
			return fit(e.Sort, n)
		}
	}
	if e.Function.Commutative {
		slices.Sort(words)
	}
	hash := fnv.New32a()
	_, _ = fmt.Fprint(hash, e.Function.Name, words)
	return fit(e.Sort, big.NewInt(int64(hash.Sum32()>>8%7)-3))
}

// A grid evaluates scalar expressions on every assignment at once, a column for
// each. Its numbers must fit 64 bits.
type grid struct {
	rows      int
	variables map[ir.Var][]int64
	known     map[*ir.Expr][]int64
}

// newGrid lists all values of the variables; for an Int, those from -4 to 3.
func newGrid(variables ...*ir.Expr) grid {
	g := grid{rows: 1, variables: map[ir.Var][]int64{}, known: map[*ir.Expr][]int64{}}
	sorts := make([]*ir.Sort, len(variables))
	for i, v := range variables {
		switch sorts[i] = v.Sort; v.Sort.Kind {
		case ir.SortInteger:
			sorts[i] = ir.Signed(3)
		case ir.SortBoolean:
			sorts[i] = ir.Unsigned(1)
		}
		g.rows <<= sorts[i].Bits
	}
	shift := 0
	for i, v := range variables {
		column := make([]int64, g.rows)
		for row := range column {
			column[row] = int64(row >> shift)
		}
		g.variables[v.Var], shift = narrow(sorts[i], column), shift+sorts[i].Bits
	}
	return g
}

func narrow(sort *ir.Sort, column []int64) []int64 {
	if wraps(sort) {
		mask, half := int64(1)<<sort.Bits-1, bit(sort.Kind == ir.SortSigned)<<(sort.Bits-1)
		for row, n := range column {
			column[row] = (n+half)&mask - half
		}
	}
	return column
}

func (g grid) row(row int) map[ir.Var]int64 {
	values := map[ir.Var]int64{}
	for v, column := range g.variables {
		values[v] = column[row]
	}
	return values
}

func (g grid) eval(e *ir.Expr) []int64 {
	if e.Op == ir.ExprVar {
		return g.variables[e.Var]
	}
	if column, ok := g.known[e]; ok {
		return column
	}
	column := make([]int64, g.rows)
	args := [3][]int64{column, column, column}
	for i, arg := range e.Args {
		args[i] = g.eval(arg)
	}
	for row := range column {
		var n int64
		switch x, y := args[0][row], args[1][row]; e.Op {
		case ir.ExprConst:
			n = e.Value.Int64()
		case ir.ExprNeg:
			n = -x
		case ir.ExprAdd:
			n = x + y
		case ir.ExprSub:
			n = x - y
		case ir.ExprMul, ir.ExprAnd:
			n = x * y
		case ir.ExprQuo:
			if y != 0 {
				n = x / y
			}
		case ir.ExprRem:
			if n = x; y != 0 {
				n = x % y
			}
		case ir.ExprCompare:
			n = bit(related(e.Relation, int(bit(x > y)-bit(x < y))))
		case ir.ExprNot:
			n = 1 - x
		case ir.ExprOr:
			n = x | y
		case ir.ExprChoose:
			n = args[2-x][row]
		case ir.ExprConvert:
			n = x
		default:
			panic("a grid cannot evaluate " + e.String())
		}
		column[row] = n
	}
	g.known[e] = narrow(e.Sort, column)
	return column
}
