// Package diagram shows an automaton: as a Graphviz graph, as JSON, as a system
// of equations, and as the first levels of its behaviour tree.
//
// Rejection is left implicit, as in the paper. Tests and actions are written by
// the front end, which quotes every name that could be taken for anything else.
// Writers are buffered, and their errors left to the caller's Flush.
package diagram

import (
	"strings"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A Format is a way to show an automaton.
type Format uint8

// The formats.
const (
	DOT Format = iota
	JSON
	Equations
	Tree
)

func (f Format) String() string { return [...]string{"dot", "json", "equations", "tree"}[f] }

// statement returns an action or an assertion on one line. Those of an
// automaton are well formed, and every format can hold them.
func statement(s *ir.Stmt, format frontend.Format) string {
	text, _ := frontend.Print(ir.NewProgram(s), format)
	return strings.TrimSuffix(string(text), "\n")
}

// label returns the paper's b | p, or the action alone if the guard always holds.
func label(t gkat.Transition) string {
	action := statement(ir.Perform(t.Action), frontend.While)
	switch t.Guard.Op {
	case ir.OpTrue:
		return action
	case ir.OpOr:
		return "(" + frontend.PrintTest(t.Guard) + ") | " + action
	}
	return frontend.PrintTest(t.Guard) + " | " + action
}
