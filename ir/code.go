package ir

import (
	"math/big"
	"slices"
)

// A Code says what an action computes, for comparisons by value. Its parts take
// effect in the order of the fields.
type Code struct {
	// Requires, if set, is a Boolean without which the program is in error. A run
	// of the left program that ends in error excuses anything; the right one may
	// be in error only on such a run.
	Requires *Expr
	Event    *Event
	// Assigns take effect at once: all values are computed before any is stored.
	Assigns []Assignment
}

// An Event is something that the outside world sees. Two are the same if their
// names, the values of their arguments and the sorts of their results are.
// An event is taken to return: where one may not, as with a call that loops, let
// a result say so and branch on it.
type Event struct {
	Name string
	Args []*Expr
	// Results are variables, which get whatever values the outside world answers.
	Results []*Expr
	// Opaque says that it also sees, and may change, every public variable. An
	// argument that is a bare public variable then counts by its name too.
	Opaque bool
}

// An Assignment gives a variable a value.
type Assignment struct {
	Var   Var
	Value *Expr
}

// Equal reports whether c and d are the same, spelling aside.
func (c *Code) Equal(d *Code) bool {
	if c == d || c == nil || d == nil {
		return c == d
	}
	e, f := c.Event, d.Event
	return c.Requires.Equal(d.Requires) &&
		(e == f || e != nil && f != nil && e.Name == f.Name && e.Opaque == f.Opaque &&
			slices.EqualFunc(e.Args, f.Args, (*Expr).Equal) && slices.EqualFunc(e.Results, f.Results, (*Expr).Equal)) &&
		slices.EqualFunc(c.Assigns, d.Assigns, func(a, b Assignment) bool { return a.Var == b.Var && a.Value.Equal(b.Value) })
}

// Assign returns the statement v = value. Like the three functions below, it
// derives the name and the other descriptions from the expressions, as trees.
func Assign(v Var, value *Expr) *Stmt {
	a := &Action{Effect: effectOf(value), Code: &Code{Assigns: []Assignment{{v, value}}}}
	a.Effect.Writes = []Var{v}
	a.Name, a.Text = spell(func(s *speller) {
		s.write(string(v) + " = ")
		s.expr(value)
	})
	if value.Op == ExprConst && value.Sort.Kind == SortInteger {
		a.Effect.Value = value.Value
	}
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

// Condition returns the test that the Boolean cond holds.
func Condition(cond *Expr) *Test {
	e := effectOf(cond)
	p := &Primitive{Value: cond, Relation: NotEqual, Constant: new(big.Int)}
	p.Name, p.Text = spell(func(s *speller) { s.expr(cond) })
	p.Subject = &Quantity{Name: p.Name, Reads: e.Reads, Opaque: e.Opaque}
	return Holds(p)
}

func effectOf(todo ...*Expr) *Effect {
	effect := &Effect{}
	for todo = slices.Clone(todo); len(todo) > 0; {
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
