package vet

import (
	"go/ast"
	"go/token"

	"golang.org/x/tools/go/ast/astutil"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/ir"
)

// A function is one function or literal under analysis.
type function struct {
	*file
	node    ast.Node
	lowered *golang.Lowered
	program *ir.Program // the lowered one, abstracted
	// These lead from the parts of program back to those of lowered.
	stmts map[*ir.Stmt]*ir.Stmt
	tests map[*ir.Test]*ir.Test
	// abstracted holds the quantities that involve a named constant.
	abstracted map[*ir.Quantity]bool
}

func newFunction(f *file, node ast.Node, lowered *golang.Lowered) *function {
	fn := &function{
		file: f, node: node, lowered: lowered,
		stmts: map[*ir.Stmt]*ir.Stmt{}, tests: map[*ir.Test]*ir.Test{}, abstracted: map[*ir.Quantity]bool{},
	}
	fn.program = lowered.Program.WithBody(fn.abstract(lowered.Program.Body))
	fn.program.Comments = f.directives
	return fn
}

// budget returns the engine's steps that the function may take.
func (fn *function) budget() int64 {
	const base, perStmt = 500_000, 5_000
	return base + perStmt*int64(len(fn.stmts))
}

func (fn *function) origin(s *ir.Stmt) golang.Origin { return fn.lowered.Stmt(fn.stmts[s]) }

// A path is a statement of the user's, and then the syntax around it.
type path []ast.Node

// pathOf returns the innermost statement that s was made for, or nil.
func (fn *function) pathOf(s *ir.Stmt) path {
	n := fn.origin(s).Node
	if n == nil {
		return nil
	}
	nodes, _ := astutil.PathEnclosingInterval(fn.syntax, n.Pos(), n.End())
	for i, outer := range nodes {
		if _, ok := outer.(ast.Stmt); ok && contains(outer, n) {
			return nodes[i:]
		}
	}
	return nil
}

func contains(outer, inner ast.Node) bool {
	return inner != nil && outer.Pos() <= inner.Pos() && inner.End() <= outer.End()
}

// start returns where a finding is reported: for unreachable code at the start
// of the whole statement, and otherwise at what was tested.
func (fn *function) start(found Finding) token.Pos {
	if found.Rule != unreachable {
		return fn.origin(found.Stmt).Node.Pos()
	}
	p := fn.pathOf(found.Stmt)
	if _, listed := p.siblings(); listed < 0 && fn.firstOf(p[1]) == found.Stmt {
		return p[1].Pos()
	}
	return p[0].Pos()
}

// siblings returns the statement list that p[0] is in, and its index there or -1.
func (p path) siblings() ([]ast.Stmt, int) {
	list := statements(p[1])
	for i, s := range list {
		if s == p[0] {
			return list, i
		}
	}
	return nil, -1
}

// firstOf returns the first statement of the program that was made for n or a part of it.
func (fn *function) firstOf(n ast.Node) *ir.Stmt {
	for s := range fn.program.Body.All() {
		if s.Kind != ir.KindLabel && contains(n, fn.origin(s).Node) {
			return s
		}
	}
	return nil
}
