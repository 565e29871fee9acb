package witness

import (
	"math/big"

	"github.com/whilec/whilec/ir"
)

// compute runs the operations, or says why the run ends there.
func (m *machine) compute(code []operation) (end Ending, ok bool) {
	for i := range code {
		o := &code[i]
		v, ok := m.evaluate(o)
		if !ok {
			return stuck, false
		}
		if m.work++; v.large != nil {
			if m.work += 4 + v.weight(); v.weight() > maxWeight {
				return Cut, false
			}
		}
		m.cells[o.result] = v
	}
	return end, true
}

func (m *machine) evaluate(o *operation) (v value, ok bool) {
	arg := func(i int) value { return m.get(o.args[i]) }
	switch e := o.expr; e.Op {
	case ir.ExprCall:
		return m.call(o)
	case ir.ExprNeg:
		v = arithmetic(ir.ExprSub, value{}, arg(0)).into(e.Sort)
	case ir.ExprCompare:
		v = truth(e.Relation.Holds(arg(0).compare(arg(1))))
	case ir.ExprNot:
		v = truth(arg(0).isZero())
	case ir.ExprAnd:
		v = truth(!arg(0).isZero() && !arg(1).isZero())
	case ir.ExprOr:
		v = truth(!arg(0).isZero() || !arg(1).isZero())
	case ir.ExprChoose:
		if arg(0).isZero() {
			return arg(2), true
		}
		v = arg(1)
	case ir.ExprConvert:
		v = arg(0).into(e.Sort)
	case ir.ExprRecord:
		var parts []part
		for i := range o.args {
			if !arg(i).isZero() {
				parts = append(parts, part{value{small: int64(i)}, arg(i)})
			}
		}
		v = compound(parts)
	case ir.ExprField:
		v = arg(0).load(value{small: int64(e.Index)})
	case ir.ExprLoad:
		v = arg(0).load(arg(1))
	case ir.ExprStore:
		v = arg(0).store(arg(1), arg(2))
	default:
		v = arithmetic(e.Op, arg(0), arg(1)).into(e.Sort)
	}
	return v, true
}

func (m *machine) call(o *operation) (v value, ok bool) {
	f := o.expr.Function
	if f.Opaque || f.Eval == nil || isCompound(f.Result) {
		return v, false
	}
	args := make([]*big.Int, len(o.args))
	for i, at := range o.args {
		if isCompound(o.expr.Args[i].Sort) {
			return v, false
		}
		args[i] = m.get(at).big()
	}
	m.work += 8
	result := f.Eval(args)
	if result == nil {
		return v, false
	}
	return number(result).into(f.Result), true
}
