package ir

import "slices"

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
