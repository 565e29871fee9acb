package ir

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// A SortKind tells the forms of [Sort] apart.
type SortKind uint8

// The kinds of sort, with the fields that each uses.
const (
	SortInteger  SortKind = iota // unbounded integers
	SortBoolean                  // false is 0 and true is 1
	SortSigned                   // Bits; two's complement, and arithmetic wraps
	SortUnsigned                 // Bits; arithmetic wraps
	SortAbstract                 // Name; values that only functions work on, such as floats
	SortRecord                   // Parts: the fields
	SortArray                    // Parts: the key and the element; every key has an element
)

// A Sort is the type of a value. Sorts are the same if their fields are.
type Sort struct {
	Kind  SortKind
	Bits  int
	Name  string
	Parts []*Sort
}

// Integer returns the sort of unbounded integers.
func Integer() *Sort { return &Sort{Kind: SortInteger} }

// Boolean returns the sort of truth values.
func Boolean() *Sort { return &Sort{Kind: SortBoolean} }

// Signed returns the sort of two's complement integers of a width from 2 to 1,024.
func Signed(bits int) *Sort { return &Sort{Kind: SortSigned, Bits: bits} }

// Unsigned returns the sort of integers modulo 2 to a power from 2 to 1,024.
func Unsigned(bits int) *Sort { return &Sort{Kind: SortUnsigned, Bits: bits} }

// Abstract returns a sort of which only equality is known. Its constants are
// numbers in a code of the front end's choice, such as a float's bits. Different
// numbers are different values.
func Abstract(name string) *Sort { return &Sort{Kind: SortAbstract, Name: name} }

// Record returns the sort of tuples with these fields.
func Record(fields ...*Sort) *Sort { return &Sort{Kind: SortRecord, Parts: fields} }

// Array returns the sort of total maps from keys to elements, such as a memory.
func Array(key, element *Sort) *Sort { return &Sort{Kind: SortArray, Parts: []*Sort{key, element}} }

// IsInteger reports whether s has arithmetic and order.
func (s *Sort) IsInteger() bool {
	return s.Kind == SortInteger || s.Kind == SortSigned || s.Kind == SortUnsigned
}

// Equal reports whether s and t are the same sort.
func (s *Sort) Equal(t *Sort) bool {
	return s == t || s != nil && t != nil && s.Kind == t.Kind && s.Bits == t.Bits && s.Name == t.Name &&
		slices.EqualFunc(s.Parts, t.Parts, (*Sort).Equal)
}

// String returns a name such as int, uint8 or [int64]bool.
func (s *Sort) String() string {
	switch s.Kind {
	case SortInteger:
		return "int"
	case SortBoolean:
		return "bool"
	case SortSigned:
		return fmt.Sprintf("int%d", s.Bits)
	case SortUnsigned:
		return fmt.Sprintf("uint%d", s.Bits)
	case SortAbstract:
		return fmt.Sprintf("%q", s.Name)
	}
	parts := make([]string, len(s.Parts))
	for i, part := range s.Parts {
		parts[i] = part.String()
	}
	if s.Kind == SortArray {
		return "[" + strings.Join(parts, "]")
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// Var returns the value of a variable of this sort. In one program a variable
// has one sort.
func (s *Sort) Var(v Var) *Expr { return &Expr{Op: ExprVar, Sort: s, Var: v} }

// Const returns a constant of this sort, wrapped if it does not fit. A record or
// an array has only the constant 0, of which every part is 0.
func (s *Sort) Const(n int64) *Expr { return s.BigConst(big.NewInt(n)) }

// BigConst is [Sort.Const] for a number of any size.
func (s *Sort) BigConst(n *big.Int) *Expr { return &Expr{Op: ExprConst, Sort: s, Value: n} }

// Make returns the record of this sort that has these fields.
func (s *Sort) Make(fields ...*Expr) *Expr { return &Expr{Op: ExprRecord, Sort: s, Args: fields} }
