package model

import (
	"go/ast"
	"go/token"
	"go/types"

	"github.com/whilec/whilec/ir"
)

func perform(code *ir.Code) *ir.Stmt { return ir.Perform(&ir.Action{Name: "statement", Code: code}) }

func set(v, value *ir.Expr) ir.Assignment { return ir.Assignment{Var: v.Var, Value: value} }

func assign(list ...ir.Assignment) *ir.Stmt { return perform(&ir.Code{Assigns: list}) }

// discard evaluates e only because that may panic.
func (b *builder) discard(e ast.Expr) ir.Assignment {
	v := b.value(e)
	return set(b.declare("_", v.Sort, false), v)
}

func (b *builder) assignment(s *ast.AssignStmt) *ir.Stmt {
	if s.Tok == token.ASSIGN || s.Tok == token.DEFINE {
		return b.assignAll(s.Lhs, s.Rhs)
	}
	v := b.variable(s.Lhs[0])
	if v == nil {
		return assign(b.discard(s.Lhs[0]), b.discard(s.Rhs[0]))
	}
	if value := b.binary(s.Lhs[0], s.Tok-token.ADD_ASSIGN+token.ADD, s.Rhs[0]); value != nil {
		return assign(set(v, value))
	}
	return assign(set(v, unknown(b.fresh(), v.Sort, v)))
}

func (b *builder) step(s *ast.IncDecStmt) *ir.Stmt {
	switch v := b.variable(s.X); {
	case v == nil:
		return assign(b.discard(s.X))
	case kindOf(b.Info.TypeOf(s.X)) != integer:
		return assign(set(v, unknown(b.fresh(), v.Sort, v)))
	case s.Tok == token.INC:
		return assign(set(v, v.Add(v.Sort.Const(1))))
	default:
		return assign(set(v, v.Sub(v.Sort.Const(1))))
	}
}

// assignAll gives the targets a value each, the results of one expression, or with none their zero values.
func (b *builder) assignAll(targets, values []ast.Expr) *ir.Stmt {
	code := &ir.Code{}
	for i, target := range targets {
		v, t := b.variable(target), b.Info.TypeOf(target)
		switch source := min(i, len(values)-1); {
		case v == nil && source < 0:
		case v == nil && len(values) < len(targets):
			code.Assigns = append(code.Assigns, b.discard(target))
		case v == nil:
			code.Assigns = append(code.Assigns, b.discard(target), b.discard(values[source]))
		case source < 0:
			code.Assigns = append(code.Assigns, set(v, v.Sort.Const(0)))
		case len(values) == 1 && b.callsParameter(values[0]) && types.IsInterface(t) == types.IsInterface(b.resultType(values[0], i)):
			if code.Event == nil {
				code.Event = &ir.Event{Name: "call"}
			}
			code.Event.Results = append(code.Event.Results, v)
		case len(values) == len(targets):
			code.Assigns = append(code.Assigns, set(v, b.valueAs(values[i], t)))
		default:
			code.Assigns = append(code.Assigns, set(v, b.result(values[0], i, t)))
		}
	}
	return perform(code)
}

// callsParameter reports whether e calls a function of the caller's, which may return anything.
func (b *builder) callsParameter(e ast.Expr) bool {
	call, ok := ast.Unparen(e).(*ast.CallExpr)
	return ok && b.isGiven(call.Fun)
}

func (b *builder) resultType(e ast.Expr, i int) types.Type {
	if tuple, ok := b.Info.TypeOf(e).(*types.Tuple); ok {
		return tuple.At(i).Type()
	}
	return b.Info.TypeOf(e)
}

// result returns one of the several results of e, for a variable of type t.
func (b *builder) result(e ast.Expr, i int, t types.Type) *ir.Expr {
	e = ast.Unparen(e)
	name, sort := types.ExprString(e)+b.fresh(), b.sortOf(t)
	opaque := true // a call is, and so is what the caller gives
	switch e := e.(type) {
	case *ast.IndexExpr:
		opaque = b.isGiven(e.X)
	case *ast.TypeAssertExpr:
		opaque = b.isGiven(e.X)
	case *ast.UnaryExpr:
		opaque = b.isGiven(e.X)
	}
	// Results often depend on each other, so only the last, such as ok or err, is trusted.
	if tuple, ok := b.Info.TypeOf(e).(*types.Tuple); ok && opaque && i == tuple.Len()-1 && types.Identical(types.Default(tuple.At(i).Type()), t) {
		return guess(name, sort, b.parts(e)...)
	}
	return unknown(name, sort, b.parts(e)...)
}

func (b *builder) declaration(d *ast.GenDecl) *ir.Stmt {
	var parts []*ir.Stmt
	for _, spec := range d.Specs {
		if s, ok := spec.(*ast.ValueSpec); ok && d.Tok == token.VAR {
			targets := make([]ast.Expr, len(s.Names))
			for i, name := range s.Names {
				targets[i] = name
			}
			parts = append(parts, b.assignAll(targets, s.Values))
		}
	}
	return ir.Seq(parts...)
}

// effect returns the statement that evaluates e.
func (b *builder) effect(e ast.Expr) *ir.Stmt {
	if call, ok := ast.Unparen(e).(*ast.CallExpr); ok {
		if checks, always := b.mayStop(call); always {
			return ir.Return()
		} else if checks {
			return perform(&ir.Code{Requires: unknown(types.ExprString(call), ir.Boolean(), b.parts(call)...)})
		}
	}
	// A call that is not tested says nothing of its arguments, so only they are evaluated.
	var list []ir.Assignment
	for _, part := range b.parts(ast.Unparen(e)) {
		list = append(list, set(b.declare("_", part.Sort, false), part))
	}
	return assign(list...)
}
