// Package model translates a Go function into a program that says what it
// computes, so that the spin rule can run it on concrete values.
//
// Integers and Booleans are themselves. A string or a slice is its length, a
// float a whole number, and a pointer or the like whether it is not nil. Anything
// else is a guess: the result of an [ir.Function] without Eval, on which no
// finding may rest. An operation that would panic has no result, and ends the run.
package model

import (
	"go/ast"
	"go/token"
	"go/types"
	"math/big"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A Func is a type-checked function or literal, with its package.
type Func struct {
	Files []*ast.File
	Info  *types.Info
	Sizes types.Sizes
	Recv  *ast.FieldList // may be nil
	Type  *ast.FuncType
	Body  *ast.BlockStmt
	// Place says where the statement made for a node stands.
	Place func(ast.Node) ir.Pos
}

type builder struct {
	Func
	usage
	private []ir.Decl
	vars    map[*types.Var]*ir.Expr
	exits   []exit // innermost last
	count   int    // of the names made up
}

// Build returns the model of f. Its inputs are the parameters and what they point to.
func Build(f Func) *ir.Program {
	b := &builder{Func: f, usage: usageOf(f), vars: map[*types.Var]*ir.Expr{}}
	body := b.stmt(f.Body, "")
	return &ir.Program{Body: body, Private: b.private}
}

func (b *builder) fresh() string {
	b.count++
	return "#" + strconv.Itoa(b.count)
}

// declare returns a new variable that is an input, or else starts at zero.
func (b *builder) declare(name string, sort *ir.Sort, input bool) *ir.Expr {
	d := ir.Decl{Var: ir.Var(name + b.fresh())}
	if !input {
		d.Value = new(big.Int)
	}
	b.private = append(b.private, d)
	return sort.Var(d.Var)
}

// variable returns the local variable that e names, or nil if the model does not follow it.
func (b *builder) variable(e ast.Expr) *ir.Expr {
	v := variableOf(b.Info, e)
	if !b.local[v] || b.shared[v] {
		return nil
	}
	if sort := b.sortOf(v.Type()); b.vars[v] == nil && sort != nil {
		name := v.Name()
		if kindOf(v.Type()) == sized {
			name = "len(" + name + ")"
		}
		b.vars[v] = b.declare(name, sort, b.parameter[v])
	}
	return b.vars[v]
}

// A kind says what the model keeps of the values of a type.
type kind uint8

const (
	nothing kind = iota
	boolean
	integer
	float // the whole numbers that every float type holds exactly
	sized // the length
	nilable
)

const floatBits, lengthBits = 24, 31

func kindOf(t types.Type) kind {
	if _, generic := types.Unalias(t).(*types.TypeParam); generic || t == nil {
		return nothing
	}
	switch t := t.Underlying().(type) {
	case *types.Basic:
		for info, k := range map[types.BasicInfo]kind{
			types.IsBoolean: boolean, types.IsInteger: integer, types.IsFloat: float, types.IsString: sized,
		} {
			if t.Info()&info != 0 {
				return k
			}
		}
	case *types.Slice:
		return sized
	case *types.Pointer, *types.Interface, *types.Map, *types.Chan, *types.Signature:
		return nilable
	}
	return nothing
}

// sortOf returns nil for a type of which the model keeps nothing.
func (b *builder) sortOf(t types.Type) *ir.Sort {
	switch kindOf(t) {
	case boolean, nilable:
		return ir.Boolean()
	case float:
		return ir.Signed(floatBits)
	case sized:
		return ir.Unsigned(lengthBits)
	case integer:
		bits := 8 * int(b.Sizes.Sizeof(types.Default(t)))
		if t.Underlying().(*types.Basic).Info()&types.IsUnsigned != 0 {
			return ir.Unsigned(bits)
		}
		return ir.Signed(bits)
	}
	return nil
}

func is[T types.Type](t types.Type) bool {
	if t == nil {
		return false
	}
	_, ok := t.Underlying().(T)
	return ok
}

func isString(t types.Type) bool { return kindOf(t) == sized && is[*types.Basic](t) }

// variableOf returns the variable that e names, or nil.
func variableOf(info *types.Info, e ast.Expr) *types.Var {
	id, ok := ast.Unparen(e).(*ast.Ident)
	if !ok {
		return nil
	}
	v, _ := info.ObjectOf(id).(*types.Var)
	return v
}

// builtin returns the name of the built-in function that call calls, or "".
func builtin(info *types.Info, call *ast.CallExpr) string {
	if id, ok := ast.Unparen(call.Fun).(*ast.Ident); ok && info.Types[call.Fun].IsBuiltin() {
		return id.Name
	}
	return ""
}

// acts reports whether evaluating e may call a function or receive.
func acts(info *types.Info, e ast.Expr) bool {
	for n := range ast.Preorder(e) {
		switch n := n.(type) {
		case *ast.CallExpr:
			if !info.Types[n.Fun].IsType() && builtin(info, n) != "len" {
				return true
			}
		case *ast.UnaryExpr:
			if n.Op == token.ARROW {
				return true
			}
		}
	}
	return false
}
