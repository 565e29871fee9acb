// Package expr is the syntax of the while-language's values, conditions and
// actions, and what the checker is told about them.
//
// The checker identifies tests and actions by name. A name here is the
// canonical spelling of a syntax tree, which parses back to that tree, so
// different trees never share a name.
package expr

import (
	"math/big"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A Kind tells the forms of expression apart.
type Kind uint8

// The kinds of expression, with the fields that each uses. Those from Quoted on
// are conditions and never stand inside a value.
const (
	Number   Kind = iota // Text: decimal, hex, true or false
	Variable             // Text
	String               // Text, without its quotes; only as an argument of print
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
	Input                    // input Args, which are variables
)

// An Action is the syntax of a primitive statement.
type Action struct {
	Kind ActionKind
	Name string
	Args []*Expr
	// Shorthand is the operator of an assignment that [Update] made; no part of the meaning.
	Shorthand string
}

// Update returns the assignment that is written with the operator op, which is
// one of += -= *= /= %=, or else ++ or --, for which operand is ignored.
func Update(name, op string, operand *Expr) Action {
	if op[1] != '=' {
		operand = &Expr{Kind: Number, Text: "1"}
	}
	value := &Expr{Kind: Product, Text: op[:1], Args: []*Expr{{Kind: Variable, Text: name}, operand}}
	if op[0] == '+' || op[0] == '-' {
		value.Kind = Sum
	}
	return Action{Kind: Assign, Name: name, Args: []*Expr{value}, Shorthand: op}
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

// shortSpelling is the room on the stack for a spelling under way.
const shortSpelling = 64

func (s style) action(a *Action) string {
	if a.Kind == Bare || a.Kind == Invoke && len(a.Args) == 0 && s == canonical {
		return a.Name
	}
	text := append(make([]byte, 0, shortSpelling), a.Name...)
	switch {
	case a.Kind == Input:
		return string(s.list(append(text[:0], "input "...), a.Args))
	case a.Kind != Assign:
		return string(s.arguments(text, a.Args))
	case a.Shorthand == "" || s == canonical:
		return string(s.write(append(text, " = "...), a.Args[0]))
	case a.Shorthand[1] == '=':
		return string(s.write(append(text, ' ', a.Shorthand[0], '=', ' '), a.Args[0].Args[1]))
	}
	return a.Name + a.Shorthand
}

func (s style) value(e *Expr) string {
	switch {
	case e.Kind == Variable, e.Kind == Number && (s == asWritten || isCanonicalNumeral(e.Text)):
		return e.Text
	case e.Kind == Number:
		return numeral(e.Text).String()
	}
	return string(s.write(make([]byte, 0, shortSpelling), e))
}

func (s style) write(dst []byte, e *Expr) []byte {
	switch e.Kind {
	case Number, Variable:
		if e.Kind == Number && s == canonical && !isCanonicalNumeral(e.Text) {
			return append(dst, numeral(e.Text).String()...)
		}
		return append(dst, e.Text...)
	case String:
		return append(dst, strconv.Quote(e.Text)...)
	case Call:
		return s.arguments(append(dst, e.Text...), e.Args)
	case Minus:
		return s.operand(append(dst, '-'), e.Args[0], e.Args[0].Kind > Minus)
	}
	dst = s.operand(dst, e.Args[0], e.Args[0].Kind > e.Kind)
	for i, arg := range e.Args[1:] {
		dst = s.operand(append(dst, ' ', e.Text[i], ' '), arg, arg.Kind >= e.Kind)
	}
	return dst
}

func (s style) arguments(dst []byte, args []*Expr) []byte {
	return append(s.list(append(dst, '('), args), ')')
}

func (s style) list(dst []byte, args []*Expr) []byte {
	for i, arg := range args {
		if i > 0 {
			dst = append(dst, ", "...)
		}
		dst = s.write(dst, arg)
	}
	return dst
}

func (s style) operand(dst []byte, e *Expr, needsParens bool) []byte {
	if !needsParens && (s == canonical || !e.Parenthesized) {
		return s.write(dst, e)
	}
	return append(s.write(append(dst, '('), e), ')')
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
		if small, err := strconv.ParseUint(text, 10, 64); err == nil {
			return n.SetUint64(small)
		}
		n.SetString(text, 10)
	}
	return n
}
