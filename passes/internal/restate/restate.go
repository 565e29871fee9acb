// Package restate gives an action or a primitive test other operands, and spells
// the result as the author of the old one would have.
package restate

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

// Operands returns the expressions that an action evaluates, if it is a single
// assignment or an event without results. They must not be changed.
func Operands(a *ir.Action) []*ir.Expr {
	switch c := a.Code; {
	case c == nil || c.Requires != nil:
	case c.Event == nil && len(c.Assigns) == 1:
		return []*ir.Expr{c.Assigns[0].Value}
	case c.Event != nil && len(c.Assigns)+len(c.Event.Results) == 0:
		return c.Event.Args
	}
	return nil
}

// Action returns a with other [Operands], or nil if it has a name of some front end's own.
func Action(a *ir.Action, operands []*ir.Expr) *ir.Action {
	if build(a, Operands(a)).Name != a.Name {
		return nil
	}
	b := build(a, operands)
	if a.Code.Event == nil && a.Text != "" && !strings.HasPrefix(a.Text, string(a.Code.Assigns[0].Var)+" = ") {
		if short := shorthands(b.Code.Assigns[0]); len(short) > 0 {
			b.Text = short[len(short)-1]
			if strings.Contains(a.Text, "=") {
				b.Text = short[0]
			}
		}
	}
	return b
}

func build(like *ir.Action, operands []*ir.Expr) *ir.Action {
	event := like.Code.Event
	if event == nil {
		return ir.Assign(like.Code.Assigns[0].Var, operands[0]).Action
	}
	a := ir.Emit(event.Name, operands...).Action
	if event.Opaque {
		a.Code.Event.Opaque, a.Effect.Opaque = true, true
	}
	return a
}

// shorthands returns the ways to write an assignment such as x = x + 1: x += 1, and x++.
func shorthands(a ir.Assignment) []string {
	e := a.Value
	if e.Op < ir.ExprMul || e.Op > ir.ExprSub || e.Args[0].Op != ir.ExprVar || e.Args[0].Var != a.Var {
		return nil
	}
	name, operator := string(a.Var), string("*/%+-"[e.Op-ir.ExprMul])
	operand := strings.TrimPrefix(ir.Assign(a.Var, e.Args[1]).Action.String(), name+" = ")
	if operand == "1" && e.Op >= ir.ExprAdd {
		return []string{name + " " + operator + "= 1", name + operator + operator}
	}
	return []string{name + " " + operator + "= " + operand}
}

// Sides returns the integers that a primitive test evaluates: two for a
// comparison, and one for a number that stands as a condition.
func Sides(p *ir.Primitive) []*ir.Expr {
	switch e := p.Value; {
	case e == nil && p.Subject != nil && p.Subject.IsVar && p.Name == p.Subject.Name:
		return []*ir.Expr{ir.Integer().Var(p.Subject.Reads[0])}
	case e == nil || e.Op != ir.ExprCompare || e.Args[0].Sort.Kind != ir.SortInteger:
		return nil
	case p.Opposite == nil && e.Relation == ir.NotEqual && e.Args[1].Op == ir.ExprConst && e.Args[1].Value.Sign() == 0:
		return e.Args[:1]
	default:
		return e.Args
	}
}

// Test returns p with other [Sides], or nil if it has a name of some front end's own.
func Test(p *ir.Primitive, sides []*ir.Expr) *ir.Test {
	if condition(p, Sides(p)).Primitive.Name != p.Name {
		return nil
	}
	t := condition(p, sides)
	if q := t.Primitive; q.Subject.Value != nil {
		if q.Relation.Holds(q.Subject.Value.Cmp(q.Constant)) {
			return ir.True()
		}
		return ir.False()
	}
	return t
}

func condition(like *ir.Primitive, sides []*ir.Expr) *ir.Test {
	if len(sides) == 1 {
		return ir.Condition(sides[0])
	}
	return ir.Condition(sides[0].Is(like.Value.Relation, sides[1]))
}

// WithArgs returns e with other operands: e itself, if they are its own.
func WithArgs(e *ir.Expr, args []*ir.Expr) *ir.Expr {
	if slices.Equal(e.Args, args) {
		return e
	}
	changed := *e
	changed.Args = args
	return &changed
}

// Bare returns e without the parentheses that its author put round it.
func Bare(e *ir.Expr) *ir.Expr {
	if !e.Parenthesized {
		return e
	}
	bare := *e
	bare.Parenthesized = false
	return &bare
}

// IsLiteral reports whether e is a number, with or without a minus sign.
func IsLiteral(e *ir.Expr) bool {
	return e.Op == ir.ExprConst || e.Op == ir.ExprNeg && e.Args[0].Op == ir.ExprConst
}
