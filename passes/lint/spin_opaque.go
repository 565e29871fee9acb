package lint

import "github.com/whilec/whilec/ir"

// An opacity tells which tests are opaque: nothing is known of them but what the
// engine knows. Those are bare predicates, and opaque calls compared with constants,
// as long as the program does not compute with the same variable or function.
type opacity struct {
	variables map[ir.Var]bool // that are private, assigned or computed with
	functions map[string]bool // that are computed with, or called in two ways
}

func (s *stmtTable) opaqueTests() opacity {
	o := opacity{map[ir.Var]bool{}, map[string]bool{}}
	for v := range s.decls {
		o.variables[v] = true
	}
	calls, seen := map[string]*ir.Expr{}, map[*ir.Expr]bool{}
	for at := range s.all() {
		if a := at.Action; a != nil && a.Effect != nil && len(a.Effect.Writes) > 0 {
			o.tie(a.Effect.Reads)
			o.tie(a.Effect.Writes)
			if a.Code != nil {
				for _, assignment := range a.Code.Assigns {
					o.tieCalls(assignment.Value, seen)
				}
			}
		}
		for p := range at.Cond.Primitives() {
			if call := testedCall(p); call != nil {
				name := call.Function.Name
				o.functions[name] = o.functions[name] || calls[name] != nil && !calls[name].Equal(call)
				calls[name] = call
			} else if p.Subject != nil && !p.Subject.IsVar {
				o.tie(p.Subject.Reads)
				o.tieCalls(p.Value, seen)
			}
		}
	}
	return o
}

func (o opacity) tie(variables []ir.Var) {
	for _, v := range variables {
		o.variables[v] = true
	}
}

func (o opacity) tieCalls(e *ir.Expr, seen map[*ir.Expr]bool) {
	if e == nil || seen[e] {
		return
	}
	if seen[e] = true; e.Op == ir.ExprCall {
		o.functions[e.Function.Name] = true
	}
	for _, arg := range e.Args {
		o.tieCalls(arg, seen)
	}
}

// testedCall returns the opaque call that p is, or compares with a constant, or nil.
func testedCall(p *ir.Primitive) *ir.Expr {
	e := p.Value
	if e != nil && e.Op == ir.ExprCompare && e.Args[1].Op == ir.ExprConst {
		e = e.Args[0]
	}
	if e == nil || e.Op != ir.ExprCall || !e.Function.Opaque {
		return nil
	}
	return e
}

// all reports whether every primitive test in t, which may be nil, is opaque.
func (o opacity) all(t *ir.Test) bool {
	for p := range t.Primitives() {
		if !o.has(p) {
			return false
		}
	}
	return true
}

func (o opacity) has(p *ir.Primitive) bool {
	switch call, q := testedCall(p), p.Subject; {
	case call != nil:
		return !o.functions[call.Function.Name]
	case q == nil:
		return p.Value == nil
	case q.Name != p.Name:
		return false
	case q.IsVar:
		return !o.variables[q.Reads[0]]
	default:
		return q.Opaque && p.Value == nil
	}
}
