package golang

import (
	"errors"
	"fmt"
	"go/ast"

	"github.com/whilec/whilec/frontend/golang/internal/lower"
	"github.com/whilec/whilec/ir"
)

// A Lowered is the program of one function, with the way back to its syntax.
type Lowered struct {
	Program *ir.Program
	stmts   map[*ir.Stmt]lower.Origin
	tests   map[*ir.Test]lower.Origin
}

// An Origin says what a statement or a test was made from.
type Origin struct {
	Node ast.Node // nil if nothing in particular
	// Synthetic says that the user did not write it as such.
	Synthetic bool
	// NamedConstant says that it involves a declared constant.
	NamedConstant bool
}

// Stmt returns the origin of a statement of the program.
func (l *Lowered) Stmt(s *ir.Stmt) Origin { return originOf(l.stmts[s]) }

// Test returns the origin of a condition of the program, or of a part of one.
func (l *Lowered) Test(t *ir.Test) Origin { return originOf(l.tests[t]) }

func originOf(o lower.Origin) Origin {
	return Origin{o.Node, o.Synthetic || o.Node == nil, o.NamedConstant}
}

// LowerFunc lowers an [*ast.FuncDecl] or [*ast.FuncLit] in a file of p, to be
// analysed on its own. The function literals in it are parts of plain actions.
// An error says what is not modelled.
func (p Package) LowerFunc(file *ast.File, function ast.Node) (*Lowered, error) {
	f := lower.Func{Fset: p.Fset, Info: p.Info, Pkg: p.Types, File: file}
	switch n := function.(type) {
	case *ast.FuncDecl:
		f.Type, f.Recv, f.Body = n.Type, n.Recv, n.Body
	case *ast.FuncLit:
		f.Type, f.Body = n.Type, n.Body
	}
	if f.Body == nil {
		return nil, errors.New("it is no function with a body")
	}
	l, err := lower.Alone(f)
	if fault, ok := errors.AsType[*lower.Error](err); ok {
		err = fmt.Errorf("line %d: %s", fault.Pos.Line, fault.Reason)
	}
	if err != nil {
		return nil, err
	}
	return &Lowered{l.Program, l.Stmts, l.Tests}, nil
}
