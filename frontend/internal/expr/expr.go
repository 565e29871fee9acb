// Package expr is the syntax of the while-language's values, conditions and
// actions, and what the checker is told about them.
//
// The checker identifies tests and actions by name. A name here is the
// canonical spelling of a syntax tree, which parses back to that tree, so
// different trees never share a name.
package expr

import (
	"math/big"
	"strings"

	"github.com/whilec/whilec/ir"
)

// A Kind tells the forms of expression apart.
type Kind uint8

// The kinds of expression, with the fields that each uses. Those from Quoted on
// are conditions and never stand inside a value.
const (
	Number   Kind = iota // Text: decimal, hex, true or false
	Variable             // Text
	Call                 // Text, Args
	Minus                // one of Args
	Product              // Args, and Text: the operator between each two
	Sum                  // Args, and Text: the operator between each two
	Quoted               // Text, without its quotes
	Compare              // Relation, two of Args
	Not                  // one of Args
	And                  // Args
	Or                   // Args
)

// An Expr is a value or a condition. A run of operators is one node, which
// associates to the left.
type Expr struct {
	Kind          Kind
	Relation      ir.Relation
	Parenthesized bool // as the user wrote it; no part of the meaning
	Text          string
	Args          []*Expr
}

// IsCondition reports whether e has a truth value but no number.
func (e *Expr) IsCondition() bool { return e.Kind >= Quoted }

// An ActionKind tells the forms of action apart.
type ActionKind uint8

// The kinds of action.
const (
	Bare   ActionKind = iota // Name
	Invoke                   // Name(Args)
	Assign                   // Name = Args[0]
	Print                    // print(Args)
)

// An Action is the syntax of a primitive statement.
type Action struct {
	Kind ActionKind
	Name string
	Args []*Expr
}

// A style is a way to spell a tree.
type style bool

const (
	canonical style = false
	asWritten style = true // with the user's numerals and parentheses
)

func symbol(r ir.Relation) string {
	return [...]string{" != ", " == ", " < ", " >= ", " > ", " <= "}[r]
}

func (s style) action(a *Action) string {
	switch {
	case a.Kind == Assign:
		return a.Name + " = " + s.value(a.Args[0])
	case a.Kind == Bare, a.Kind == Invoke && len(a.Args) == 0 && s == canonical:
		return a.Name
	}
	return s.value(&Expr{Kind: Call, Text: a.Name, Args: a.Args})
}

func (s style) value(e *Expr) string {
	switch {
	case e.Kind == Variable, e.Kind == Number && (s == asWritten || isCanonicalNumeral(e.Text)):
		return e.Text
	case e.Kind == Number:
		return numeral(e.Text).String()
	}
	var b strings.Builder
	s.write(&b, e)
	return b.String()
}

func (s style) write(b *strings.Builder, e *Expr) {
	switch e.Kind {
	case Number, Variable:
		b.WriteString(s.value(e))
	case Call:
		b.WriteString(e.Text)
		b.WriteByte('(')
		for i, arg := range e.Args {
			if i > 0 {
				b.WriteString(", ")
			}
			s.write(b, arg)
		}
		b.WriteByte(')')
	case Minus:
		b.WriteByte('-')
		s.operand(b, e.Args[0], e.Args[0].Kind > Minus)
	default:
		s.operand(b, e.Args[0], e.Args[0].Kind > e.Kind)
		for i, arg := range e.Args[1:] {
			b.Write([]byte{' ', e.Text[i], ' '})
			s.operand(b, arg, arg.Kind >= e.Kind)
		}
	}
}

func (s style) operand(b *strings.Builder, e *Expr, needsParens bool) {
	if !needsParens && (s == canonical || !e.Parenthesized) {
		s.write(b, e)
		return
	}
	b.WriteByte('(')
	s.write(b, e)
	b.WriteByte(')')
}

func isCanonicalNumeral(text string) bool {
	return text == "0" || '1' <= text[0] && text[0] <= '9'
}

func numeral(text string) *big.Int {
	n := new(big.Int)
	switch {
	case text == "true":
		n.SetInt64(1)
	case text == "false":
	case len(text) > 2 && (text[1] == 'x' || text[1] == 'X'):
		n.SetString(text[2:], 16)
	default:
		n.SetString(text, 10)
	}
	return n
}
