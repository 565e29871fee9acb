package dataflow

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// evaluate returns the value of an expression, or None.
func (a *Analysis) evaluate(s state, e *ir.Expr) term.ID {
	if !isArithmetic(e) || !a.terms.Meter.Spend(4) {
		return term.None
	}
	var args [2]term.ID
	for i, arg := range e.Args {
		args[i] = a.evaluate(s, arg)
	}
	return a.apply(s, e, args)
}

func isArithmetic(e *ir.Expr) bool {
	switch {
	case e == nil || e.Sort == nil || e.Sort.Kind != ir.SortInteger:
		return false
	case e.Op <= ir.ExprConst:
		return len(e.Args) == 0
	case e.Op == ir.ExprNeg:
		return len(e.Args) == 1
	}
	return ir.ExprMul <= e.Op && e.Op <= ir.ExprSub && len(e.Args) == 2
}

// apply returns the value of arithmetic, given those of its operands.
func (a *Analysis) apply(s state, e *ir.Expr, args [2]term.ID) term.ID {
	switch t, x, y := a.terms, args[0], args[1]; {
	case e.Op == ir.ExprVar:
		return a.valueOf(s, a.variable(e.Var))
	case e.Op == ir.ExprConst:
		return a.constant(e.Value)
	case x == term.None:
	case e.Op == ir.ExprNeg:
		return t.Affine(-1, x, 0)
	case y == term.None:
	case e.Op == ir.ExprAdd:
		return a.bounded(t.Add(x, y))
	case e.Op == ir.ExprSub:
		return a.bounded(t.Sub(x, y))
	case e.Op == ir.ExprMul:
		return a.bounded(t.Mul(x, y))
	case e.Op == ir.ExprQuo:
		return a.bounded(t.Divide(term.Quo, x, y))
	default:
		return a.bounded(t.Divide(term.Rem, x, y))
	}
	return term.None
}

// maxTermSize keeps the work on one value constant.
const maxTermSize = 48

// bounded returns t, or for a large one a symbol that always stands for it. The
// symbol is defined where the last of t's own is.
func (a *Analysis) bounded(t term.ID) term.ID {
	if a.terms.Size(t) <= maxTermSize {
		return t
	}
	alias, ok := a.aliases[t]
	if !ok {
		d := a.add(definition{kind: inherited, variable: -1, node: a.birth(t)})
		alias = a.defs[d].value
		a.aliases[t] = alias
	}
	return alias
}

// birth returns the node from which on a value can be computed.
func (a *Analysis) birth(t term.ID) (latest flow.NodeID) {
	a.eachSymbol(t, func(symbol term.ID) {
		if at := a.defs[a.terms.Index(symbol)].node; a.rank[at] > a.rank[latest] {
			latest = at
		}
	})
	return latest
}

func (a *Analysis) eachSymbol(t term.ID, visit func(term.ID)) {
	a.terms.Replace(t, term.None, func(symbol term.ID) term.ID {
		visit(symbol)
		return symbol
	})
}

// necessary returns a condition that holds whenever the test comes out as given.
func (a *Analysis) necessary(s state, t *ir.Test, outcome bool) term.ID {
	switch t.Op {
	case ir.OpFalse, ir.OpTrue:
		return term.Truth((t.Op == ir.OpTrue) == outcome)
	case ir.OpNot:
		return a.necessary(s, t.Args[0], !outcome)
	case ir.OpPrimitive:
		if cond := a.primitive(s, t.Primitive); cond != term.None {
			return a.terms.If(outcome, cond)
		}
		return term.True
	}
	all, args := (t.Op == ir.OpAnd) == outcome, make([]term.ID, len(t.Args))
	for i, arg := range t.Args {
		args[i] = a.terms.If(all, a.necessary(s, arg, outcome))
	}
	return a.terms.If(all, a.terms.And(args...))
}

// primitive returns the value of a comparison of integers, and otherwise None.
func (a *Analysis) primitive(s state, p *ir.Primitive) term.ID {
	x, r, y := term.None, p.Relation, term.None
	switch q, e := p.Subject, p.Value; {
	case e != nil && e.Op == ir.ExprCompare && len(e.Args) == 2:
		x, r, y = a.evaluate(s, e.Args[0]), e.Relation, a.evaluate(s, e.Args[1])
	case e != nil || q == nil:
	case q.Value != nil:
		x, y = a.constant(q.Value), a.constant(p.Constant)
	case q.IsVar:
		x, y = a.valueOf(s, a.variable(q.Reads[0])), a.constant(p.Constant)
	}
	switch t := a.terms; {
	case x == term.None || y == term.None:
		return term.None
	case r <= ir.Equal:
		return t.If(r == ir.Equal, t.Equal(x, y))
	case r <= ir.GreaterEqual:
		return t.If(r == ir.Less, t.Less(x, y))
	default:
		return t.If(r == ir.Greater, t.Less(y, x))
	}
}

// distance returns y - x if that is a constant.
func (a *Analysis) distance(x, y term.ID) (term.Num, bool) {
	return a.terms.Value(a.terms.Sub(y, x))
}

func (a *Analysis) atMost(x, y term.ID) term.ID { return a.terms.Nonnegative(a.terms.Sub(y, x)) }
