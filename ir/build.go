package ir

import (
	"math/big"
	"slices"
)

// Assign returns the statement v = value. Like the three functions below, it
// derives the name and the other descriptions from the expressions, as trees.
// They are those that the while-language gives to the same text.
func Assign(v Var, value *Expr) *Stmt {
	a := &Action{Effect: effectOf(value), Code: &Code{Assigns: []Assignment{{v, value}}}}
	a.Effect.Writes, a.Effect.Value = []Var{v}, fold(value)
	a.Name, a.Text = spell(func(s *speller) {
		s.write(string(v) + " = ")
		s.expr(value)
	})
	return Perform(a)
}

// Emit returns the statement that shows values to the outside world and changes
// nothing, such as a print.
func Emit(name string, args ...*Expr) *Stmt {
	a := &Action{Effect: effectOf(args...), Code: &Code{Event: &Event{Name: name, Args: args}}}
	a.Name, a.Text = spell(func(s *speller) { s.call(name, args) })
	return Perform(a)
}

// Require returns the statement that is an error unless cond holds; see [Code].
func Require(cond *Expr) *Stmt {
	a := &Action{Effect: effectOf(cond), Code: &Code{Requires: cond}}
	a.Name, a.Text = spell(func(s *speller) {
		s.write("require ")
		s.expr(cond)
	})
	return Perform(a)
}

// Condition returns the test that the Boolean cond holds, or that the integer
// cond is not 0.
func Condition(cond *Expr) *Test {
	if cond.Op == ExprCompare && cond.Args[0].Sort.Kind == SortInteger {
		p := comparison(cond)
		p.Opposite = comparison(cond.Args[0].Is(cond.Relation.Negated(), cond.Args[1]))
		p.Opposite.Opposite = p
		return Holds(p)
	}
	p := &Primitive{Value: cond, Subject: quantityOf(cond), Relation: NotEqual, Constant: new(big.Int)}
	p.Name, p.Text = spell(func(s *speller) { s.expr(cond) })
	switch {
	case p.Subject.IsVar:
		p.Value = nil
	case cond.Sort.IsInteger():
		p.Value = cond.Is(NotEqual, cond.Sort.Const(0))
	}
	return Holds(p)
}

// comparison describes a comparison of unbounded integers. Its subject is the
// side that is not constant, or else the sign of their difference.
func comparison(cond *Expr) *Primitive {
	p := &Primitive{Value: cond, Relation: cond.Relation}
	p.Name, p.Text = spell(func(s *speller) { s.expr(cond) })
	left, right := quantityOf(cond.Args[0]), quantityOf(cond.Args[1])
	if right.Value == nil && (left.Value != nil || left.Name > right.Name) {
		left, right, p.Relation = right, left, p.Relation.Mirrored()
	}
	if p.Subject, p.Constant = left, right.Value; right.Value == nil {
		e := effectOf(cond)
		p.Subject, p.Constant = &Quantity{Name: left.Name + " <=> " + right.Name, Reads: e.Reads, Opaque: e.Opaque}, new(big.Int)
		if left.Name == right.Name {
			p.Subject.Value = p.Constant
		}
	}
	return p
}

func quantityOf(e *Expr) *Quantity {
	if e.Op == ExprVar && e.Sort.Kind == SortInteger {
		return Variable(e.Var)
	}
	effect, s := effectOf(e), speller{canonical: true}
	s.expr(e)
	return &Quantity{Name: string(s.text), Reads: effect.Reads, Opaque: effect.Opaque, Value: fold(e)}
}

// maxFoldBits keeps folding linear in the length of an expression.
const maxFoldBits = 1 << 12

// fold returns the value of arithmetic on unbounded constants, and otherwise nil.
func fold(e *Expr) *big.Int {
	switch {
	case e.Sort.Kind != SortInteger:
		return nil
	case e.Op == ExprConst:
		return e.Value
	case e.Op < ExprNeg || e.Op > ExprSub:
		return nil
	}
	x := fold(e.Args[0])
	if x == nil {
		return nil
	}
	if e.Op == ExprNeg {
		return new(big.Int).Neg(x)
	}
	switch y, z := fold(e.Args[1]), new(big.Int); {
	case y == nil || max(x.BitLen(), y.BitLen()) > maxFoldBits:
		return nil
	case e.Op == ExprAdd:
		return z.Add(x, y)
	case e.Op == ExprSub:
		return z.Sub(x, y)
	case e.Op == ExprMul, e.Op == ExprQuo && y.Sign() == 0:
		return z.Mul(x, y)
	case e.Op == ExprQuo:
		return z.Quo(x, y)
	case y.Sign() != 0:
		return z.Rem(x, y)
	}
	return x
}

func effectOf(exprs ...*Expr) *Effect {
	effect := &Effect{}
	for todo := append(make([]*Expr, 0, 8), exprs...); len(todo) > 0; {
		e := todo[len(todo)-1]
		todo = append(todo[:len(todo)-1], e.Args...)
		if e.Op == ExprVar {
			effect.Reads = append(effect.Reads, e.Var)
		}
		effect.Opaque = effect.Opaque || e.Op == ExprCall && e.Function.Opaque
	}
	slices.Sort(effect.Reads)
	effect.Reads = slices.Clip(slices.Compact(effect.Reads))
	return effect
}
