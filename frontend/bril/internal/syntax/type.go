package syntax

import "strings"

// A Type is a base type under any number of pointers.
type Type uint16

// The base types. Void stands for no type.
const (
	Void Type = iota
	Int
	Bool
	Float
	Char

	pointer Type = 8 // what each level of pointer adds
)

// Ptr returns the type of a pointer to t.
func (t Type) Ptr() Type { return t + pointer }

// IsPtr reports whether t is a pointer type.
func (t Type) IsPtr() bool { return t >= pointer }

// Elem returns the type that the pointer type t points to.
func (t Type) Elem() Type { return t - pointer }

var baseNames = [pointer]string{Void: "nothing", Int: "int", Bool: "bool", Float: "float", Char: "char"}

// String spells t as the text format does.
func (t Type) String() string {
	depth := int(t / pointer)
	return strings.Repeat("ptr<", depth) + baseNames[t%pointer] + strings.Repeat(">", depth)
}
