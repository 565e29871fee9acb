package dataflow

import (
	"github.com/whilec/whilec/ir"
)

// An action without a Code is read as the checker reads it: as an event that
// sees all that it may read or leave unchanged, and answers all that it may write.

func isOpaqueEvent(a *ir.Action) bool {
	if a.Code != nil {
		return a.Code.Event != nil && a.Code.Event.Opaque
	}
	return a.Effect == nil || a.Effect.Opaque
}

// answered returns the variables that an action sets to values from outside.
func answered(a *ir.Action) (list []ir.Var) {
	switch {
	case a.Code == nil && a.Effect != nil && a.Effect.Value == nil:
		return a.Effect.Writes
	case a.Code != nil && a.Code.Event != nil:
		for _, result := range a.Code.Event.Results {
			list = append(list, result.Var)
		}
	}
	return list
}

func assignments(a *ir.Action) []ir.Assignment {
	switch {
	case a.Code != nil:
		return a.Code.Assigns
	case a.Effect != nil && a.Effect.Value != nil:
		return []ir.Assignment{{Var: a.Effect.Writes[0], Value: ir.Integer().BigConst(a.Effect.Value)}}
	}
	return nil
}

// AssignmentOf returns the assignment that s is, if it does nothing else.
func AssignmentOf(s *ir.Stmt) (ir.Assignment, bool) {
	a := s.Action
	if a == nil || a.Code != nil && (a.Code.Requires != nil || a.Code.Event != nil) {
		return ir.Assignment{}, false
	}
	if list := assignments(a); len(list) == 1 {
		return list[0], true
	}
	return ir.Assignment{}, false
}

func eachWrite(a *ir.Action, visit func(ir.Var)) {
	for _, v := range answered(a) {
		visit(v)
	}
	for _, assignment := range assignments(a) {
		visit(assignment.Var)
	}
}

// reads visits the variables that a statement's action or condition names as
// operands, and reports whether it also sees every public one. The visitor may be nil.
func (a *Analysis) reads(s *ir.Stmt, visit func(ir.Var)) (opaque bool) {
	r := reader{a, visit, s.Action != nil && isOpaqueEvent(s.Action)}
	for p := range s.Cond.Primitives() {
		r.primitive(p)
	}
	switch action := s.Action; {
	case action == nil:
	case action.Code != nil:
		r.exprs(action.Code.Requires)
		if action.Code.Event != nil {
			r.exprs(action.Code.Event.Args...)
		}
		for _, assignment := range action.Code.Assigns {
			r.exprs(assignment.Value)
		}
	case action.Effect != nil && action.Effect.Value == nil:
		r.names(action.Effect.Reads...)
		r.names(action.Effect.Writes...)
	}
	return r.opaque
}

type reader struct {
	*Analysis
	visit  func(ir.Var)
	opaque bool
}

func (r *reader) names(list ...ir.Var) {
	for i := 0; i < len(list) && r.visit != nil; i++ {
		r.visit(list[i])
	}
}

func (r *reader) primitive(p *ir.Primitive) {
	switch {
	case p.Value != nil:
		r.exprs(p.Value)
	case p.Subject == nil:
		r.opaque = true
	default:
		r.opaque = r.opaque || p.Subject.Opaque
		r.names(p.Subject.Reads...)
	}
}

func (r *reader) exprs(list ...*ir.Expr) {
	for _, e := range list {
		switch {
		case e == nil || !r.terms.Meter.Spend(2):
		case e.Op == ir.ExprVar:
			r.names(e.Var)
		default:
			r.opaque = r.opaque || e.Op == ir.ExprCall && e.Function.Opaque
			r.exprs(e.Args...)
		}
	}
}
