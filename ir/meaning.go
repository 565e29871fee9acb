package ir

import (
	"cmp"
	"math/big"
)

// An Action is a primitive program. Actions of the same Name are the same
// action, and must be described alike wherever they are described.
type Action struct {
	Name   string
	Text   string  // the user's spelling, where it differs from Name
	Effect *Effect // nil for an opaque action that names no variable
	// Code, if set, says what the action computes. Only a comparison by values
	// reads it; any other goes by Name and Effect.
	Code *Code
}

// String returns the action as the user wrote it.
func (a *Action) String() string { return cmp.Or(a.Text, a.Name) }

// An Effect bounds what an action reads and changes. The checker relies on it,
// so it must leave nothing out.
type Effect struct {
	Reads  []Var // the variables on which what it does may depend
	Writes []Var // the variables that it may change
	// Opaque says that the action may also read and change everything that is
	// not private.
	Opaque bool
	// Value, if set, says that the action does nothing but assign this constant
	// to the one variable in Writes.
	Value *big.Int
}

// A Primitive is a primitive test. Tests of the same Name are the same test,
// and must be described alike wherever they are described.
//
// With a Subject, the test holds when the subject stands in Relation to
// Constant, so tests of one subject constrain each other. Without one it is
// opaque: it may depend on anything that is not private.
type Primitive struct {
	Name     string
	Text     string // the user's spelling, where it differs from Name
	Subject  *Quantity
	Relation Relation
	Constant *big.Int
	// Opposite, if set, is the test to write in place of this one's negation.
	Opposite *Primitive
	// Value, if set, is the Boolean that the test computes. Only a comparison by
	// values reads it, and needs none if the Subject is an integer variable.
	Value *Expr
}

// String returns the test as the user wrote it.
func (p *Primitive) String() string { return cmp.Or(p.Text, p.Name) }

// A Quantity is an integer that tests compare with constants: a variable, an
// expression, the sign of a difference, or a predicate's truth as 0 or not 0.
// Quantities of the same Name are the same; others are taken to be unrelated.
type Quantity struct {
	Name  string
	Reads []Var // the variables on which its value may depend
	// Opaque says that the quantity may also depend on anything that is not private.
	Opaque bool
	// IsVar says that the quantity is the one variable in Reads itself.
	IsVar bool
	// Value, if set, says that the quantity always has this value.
	Value *big.Int
}

// Variable returns the quantity that is the value of v.
func Variable(v Var) *Quantity { return &Quantity{Name: string(v), Reads: []Var{v}, IsVar: true} }

// A Relation is a way to compare a quantity with a constant.
type Relation uint8

// The relations: ≠, =, <, ≥, > and ≤.
const (
	NotEqual Relation = iota
	Equal
	Less
	GreaterEqual
	Greater
	LessEqual
)

// Negated returns the relation that holds exactly when r does not.
func (r Relation) Negated() Relation { return r ^ 1 }

// Mirrored returns the relation that holds between the operands swapped.
func (r Relation) Mirrored() Relation {
	return [...]Relation{NotEqual, Equal, Greater, LessEqual, Less, GreaterEqual}[r]
}

// Holds reports whether r holds between two values whose comparison, as by
// [cmp.Compare], gave order.
func (r Relation) Holds(order int) bool {
	return [...]bool{order != 0, order == 0, order < 0, order >= 0, order > 0, order <= 0}[r]
}
