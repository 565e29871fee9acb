// Package bril reads, runs and compares programs in Bril, the IR of many
// compiler courses. docs/bril.md is the manual.
//
// It takes JSON and text, with the core language, memory, floats, characters,
// bit casts and both SSA forms.
package bril

import "github.com/whilec/whilec/frontend/bril/internal/syntax"

// MaxSize is the size in bytes of the largest file that [Parse] reads.
const MaxSize = syntax.MaxSize

// A Program is a well-typed Bril program. It is safe for concurrent use.
type Program struct {
	tree *syntax.Program
}

// Parse reads a program as JSON or as text, whichever data holds. An error
// begins with name and the place of the fault.
//
// A missing label or function, an unset variable and a bad return are errors
// only when a run gets there, as in Bril's reference interpreter.
func Parse(name string, data []byte) (*Program, error) {
	tree, err := syntax.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return &Program{tree}, nil
}

// Looks reports whether data begins like Bril, in either form.
func Looks(data []byte) bool { return syntax.Looks(data) }

// JSON returns the program as bril2json writes it.
func (p *Program) JSON() []byte { return p.tree.JSON() }
