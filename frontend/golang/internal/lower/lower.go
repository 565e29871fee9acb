// Package lower turns Go functions into programs of the IR.
package lower

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/whilec/whilec/ir"
)

// A Func is a function declaration or literal that has been type-checked.
type Func struct {
	Fset *token.FileSet
	Info *types.Info // with every map filled
	Pkg  *types.Package
	File *ast.File
	Type *ast.FuncType
	Recv *ast.FieldList
	Body *ast.BlockStmt
}

// An Error says what is not modelled, and where.
type Error struct {
	Pos    token.Position
	Reason string
}

func (e *Error) Error() string { return e.Pos.String() + ": " + e.Reason }

// An Origin says what a statement or test was made from.
type Origin struct {
	Node ast.Node
	// Synthetic says that the user did not write it as such.
	Synthetic bool
	// NamedConstant says that it involves a declared constant.
	NamedConstant bool
}

// A Lowered is a function's program, with the way back to its syntax.
type Lowered struct {
	Program *ir.Program
	Stmts   map[*ir.Stmt]Origin
	Tests   map[*ir.Test]Origin
}

var errPending = errors.New("functions are not lowered yet")

// Pair lowers two versions of a function, to be compared under process semantics.
func Pair(before, after Func, equivalent func(a, b *ir.Program) bool) (left, right *ir.Program, err error) {
	return nil, nil, errPending
}

// Alone lowers one function. Function literals in it are parts of plain actions.
func Alone(f Func) (*Lowered, error) { return nil, errPending }

// Expr returns the canonical form of an expression outside any function, such
// as the initial value of a package variable. Equal forms mean the same.
func Expr(f Func, e ast.Expr) (string, error) { return "", errPending }

// Type returns the canonical form of a type. Package-level types are given by name.
func Type(t types.Type) string { return types.TypeString(t, nil) }

// Object returns the canonical form of what a package-level name declares: a
// constant's type and value, a variable's type, a function's signature, or a
// type's parameters and structure.
func Object(obj types.Object) string { return types.ObjectString(obj, nil) }
