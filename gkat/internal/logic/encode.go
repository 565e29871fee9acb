package logic

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/sat"
)

// A cut is the solver's literal for quantity ≤ value. A quantity may have
// several for one value, which the clauses make equal.
type cut struct {
	quantity Quantity
	value    Value
	lit      sat.Lit
}

// solveCore hands the core to the CDCL solver, and adopts the model it finds.
func (o *oracle) solveCore() sat.Status {
	o.solver.Reset()
	o.cuts = o.cuts[:0]
	o.newVisit()
	for _, id := range o.core {
		o.solver.AddClause(o.encode(o.constraints[id].guard))
	}
	slices.SortFunc(o.cuts, func(x, y cut) int {
		return cmp.Or(cmp.Compare(x.quantity, y.quantity), cmp.Compare(x.value, y.value))
	})
	o.orderCuts()
	status := o.solver.Solve(o.store.Meter.Spend)
	if status == sat.Sat {
		o.adoptModel()
	}
	return status
}

// encode returns a literal that the clauses make equal to g.
func (o *oracle) encode(g Guard) sat.Lit {
	if o.firstVisit(g.node()) {
		o.store.Meter.Spend(16)
		o.marks.At(g.node()).lit = o.define(g.node())
	}
	if g.negated() {
		return o.marks.At(g.node()).lit.Not()
	}
	return o.marks.At(g.node()).lit
}

func (o *oracle) define(id nodeID) sat.Lit {
	n := o.store.nodes.At(id)
	if n.isComparison() {
		return o.defineComparison(n)
	}
	args := o.store.operandsOf(n)
	if n.op == opXor {
		sum, value := o.encode(args[0]), o.holds(args[0])
		for _, arg := range args[1:] {
			value = value != o.holds(arg)
			x, y, z := sum, o.encode(arg), o.solver.NewVar(value).Lit(true)
			o.solver.AddClause(x.Not(), y.Not(), z.Not())
			o.solver.AddClause(x, y, z.Not())
			o.solver.AddClause(x, y.Not(), z)
			o.solver.AddClause(x.Not(), y, z)
			sum = z
		}
		return sum
	}
	for _, arg := range args {
		o.encode(arg)
	}
	all := o.solver.NewVar(o.holds(id.guard())).Lit(true)
	o.clause = append(o.clause[:0], all)
	for _, arg := range args {
		lit := o.encode(arg)
		o.solver.AddClause(all.Not(), lit)
		o.clause = append(o.clause, lit.Not())
	}
	o.solver.AddClause(o.clause...)
	return all
}

func (o *oracle) defineComparison(n *node) sat.Lit {
	q, c := Quantity(n.a), Value(n.b)
	v := o.variables.At(q)
	if v.visitedAt != o.visit {
		v.visitedAt = o.visit
		for i := v.excluded; i != 0; i = o.trail.At(i - 1).excluded {
			o.store.Meter.Spend(16)
			gap := Value(o.store.nodes.At(o.trail.At(i - 1).guard.node()).b)
			o.solver.AddClause(o.newCut(q, gap).Not(), o.newCut(q, gap-1))
		}
	}
	atMost := o.newCut(q, c)
	if n.op == opAtMost {
		return atMost
	}
	below, equal := o.newCut(q, c-1), o.solver.NewVar(v.value == c).Lit(true)
	o.solver.AddClause(equal.Not(), atMost)
	o.solver.AddClause(equal.Not(), below.Not())
	o.solver.AddClause(equal, atMost.Not(), below)
	return equal
}

func (o *oracle) newCut(q Quantity, c Value) sat.Lit {
	v := o.variables.At(q)
	lit := o.solver.NewVar(v.value <= c).Lit(true)
	if c < v.low {
		o.solver.AddClause(lit.Not())
	} else if c >= v.high {
		o.solver.AddClause(lit)
	}
	o.cuts = append(o.cuts, cut{q, c, lit})
	return lit
}

// orderCuts makes each cut imply the next of its quantity.
func (o *oracle) orderCuts() {
	for i := 1; i < len(o.cuts); i++ {
		if x, y := o.cuts[i-1], o.cuts[i]; x.quantity == y.quantity {
			o.solver.AddClause(x.lit.Not(), y.lit)
			if x.value == y.value {
				o.solver.AddClause(y.lit.Not(), x.lit)
			}
		}
	}
}

// adoptModel moves each value the least way into the interval that its cuts
// leave. Excluded values have cuts on both sides, so none lies in there.
func (o *oracle) adoptModel() {
	for i := 0; i < len(o.cuts); {
		q := o.cuts[i].quantity
		value := o.variables.At(q).value
		for ; i < len(o.cuts) && o.cuts[i].quantity == q; i++ {
			if c := o.cuts[i]; o.solver.Value(c.lit.Var()) {
				value = min(value, c.value)
			} else {
				value = max(value, c.value+1)
			}
		}
		o.assign(q, value)
	}
}
