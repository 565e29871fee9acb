// Package ir is the GKAT tree: the form in which front ends hand programs to
// the checker, and the form that passes rewrite.
//
// A program is built from primitive tests and actions by sequence, if and
// while, and may also jump. Tests and actions are identified by name. By
// default nothing else is known about them, which is plain GKAT: any action
// may change any test. A front end that knows more says so with an [Effect] or
// a [Quantity]. One that says what they compute, with an [Expr], can have
// programs compared by their values.
//
// Trees are immutable once built, so a rewrite returns new nodes and shares
// the rest, and goroutines may share a tree.
package ir

import (
	"cmp"
	"fmt"
	"math/big"
)

// A Program is a statement with its declarations and comments.
type Program struct {
	Body     *Stmt     // never nil; [Skip] is the empty program
	Private  []Decl    // all other variables are public
	Comments []Comment // in source order
}

// NewProgram returns the program that runs the statements in order.
func NewProgram(body ...*Stmt) *Program { return &Program{Body: Seq(body...)} }

// WithBody returns a copy of p that has another body.
func (p *Program) WithBody(body *Stmt) *Program {
	q := *p
	q.Body = body
	return &q
}

// A Var names a variable. It is public unless the program declares it private.
type Var string

// A Decl makes a variable private: neither opaque actions nor the outside
// world can see or change it.
type Decl struct {
	Var Var
	// Value is the variable's first value. Nil stands for an input: an unknown
	// value that is the same in both programs of a comparison.
	Value *big.Int
	Pos   Pos
}

// A Pos is a place in the source. Lines and columns count from 1, columns in
// characters. The zero Pos is no place.
type Pos struct{ Line, Col int32 }

// Compare orders positions as they stand in the source.
func (p Pos) Compare(q Pos) int {
	return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Col, q.Col))
}

// String returns "line:col".
func (p Pos) String() string { return fmt.Sprintf("%d:%d", p.Line, p.Col) }

// A Comment belongs to the statement or declaration whose position is Anchor.
// Comments stand beside the tree, so a pass keeps them by keeping positions.
// The optimizer drops those of code that it removes; a printer drops none. One
// that is [Above] the zero Pos is the file's header, and is printed first.
type Comment struct {
	Text      string // with its markers; empty for a blank line worth keeping
	Pos       Pos
	Anchor    Pos
	Placement Placement
}

// A Placement says where a comment stands relative to its statement.
type Placement uint8

// The placements of a comment.
const (
	Above        Placement = iota // on its own line before the statement
	Beside                        // at the end of the statement's first line
	EndOfBody                     // last in a loop's body or an if's first arm
	EndOfElse                     // last in an if's second arm
	AfterEnd                      // at the end of a compound statement's last line
	EndOfProgram                  // after the last statement; Anchor is unused
)
