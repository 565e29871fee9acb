package ir

import (
	"iter"
	"slices"
)

// An Op tells the forms of test apart.
type Op uint8

// The forms of test.
const (
	OpFalse     Op = iota
	OpTrue         // no operand
	OpPrimitive    // Primitive
	OpNot          // one of Args
	OpAnd          // two or more of Args
	OpOr           // two or more of Args
)

// A Test is a Boolean expression over primitive tests. Its [Op] says which
// field is set.
type Test struct {
	Op Op
	// Parenthesized says that the author wrote the test between parentheses.
	// It is no part of the meaning.
	Parenthesized bool
	Primitive     *Primitive
	Args          []*Test
}

// True returns the test that always holds.
func True() *Test { return &Test{Op: OpTrue} }

// False returns the test that never holds.
func False() *Test { return &Test{Op: OpFalse} }

// Prim returns an opaque primitive test, which may depend on every public variable.
func Prim(name string) *Test { return Holds(&Primitive{Name: name}) }

// Holds returns the test that consists of p.
func Holds(p *Primitive) *Test { return &Test{Op: OpPrimitive, Primitive: p} }

// Not returns t under a negation sign. [Negate] gives a tidier result.
func Not(t *Test) *Test { return &Test{Op: OpNot, Args: []*Test{t}} }

// And returns the conjunction of the tests: true for none.
func And(args ...*Test) *Test { return connect(OpAnd, OpTrue, args) }

// Or returns the disjunction of the tests: false for none.
func Or(args ...*Test) *Test { return connect(OpOr, OpFalse, args) }

func connect(op, unit Op, args []*Test) *Test {
	switch len(args) {
	case 0:
		return &Test{Op: unit}
	case 1:
		return args[0]
	}
	return &Test{Op: op, Args: args}
}

// Negate returns the negation of t as a person would write it: with no double
// negation, and with a primitive test's opposite where it has one.
func Negate(t *Test) *Test {
	switch {
	case t.Op == OpTrue:
		return False()
	case t.Op == OpFalse:
		return True()
	case t.Op == OpNot:
		return t.Args[0]
	case t.Op == OpPrimitive && t.Primitive.Opposite != nil:
		return Holds(t.Primitive.Opposite)
	}
	return Not(t)
}

// Equal reports whether t and u are the same tree.
func (t *Test) Equal(u *Test) bool {
	if t == u {
		return true
	}
	return t.Op == u.Op &&
		(t.Op != OpPrimitive || t.Primitive.Name == u.Primitive.Name) &&
		slices.EqualFunc(t.Args, u.Args, (*Test).Equal)
}

// Primitives yields the primitive tests in t from left to right, with repeats.
// A nil t, such as the Cond of an action, has none.
func (t *Test) Primitives() iter.Seq[*Primitive] {
	return func(yield func(*Primitive) bool) {
		if t != nil {
			t.yieldPrimitives(yield)
		}
	}
}

func (t *Test) yieldPrimitives(yield func(*Primitive) bool) bool {
	if t.Op == OpPrimitive {
		return yield(t.Primitive)
	}
	for _, arg := range t.Args {
		if !arg.yieldPrimitives(yield) {
			return false
		}
	}
	return true
}
