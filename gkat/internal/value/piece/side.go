package piece

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A side is one program, with what its top-level statements read and write.
type side struct {
	list     []*ir.Stmt
	private  map[ir.Var]ir.Decl
	mentions map[ir.Var]*[]mention
	// observers are the statements that may see all public variables, as an opaque action or a return does.
	observers []int
}

// A mention is a top-level statement that names a variable.
type mention struct {
	at         int32
	overwrites bool // it is an action that sets the variable, and does not read it
}

// newSide returns nil for a program that may not be cut.
func newSide(p *ir.Program, list []*ir.Stmt) *side {
	s := &side{list: list, private: make(map[ir.Var]ir.Decl, len(p.Private)), mentions: map[ir.Var]*[]mention{}}
	for _, d := range p.Private {
		s.private[d.Var] = d
	}
	var at int
	r := reader{visit: func(v ir.Var, writes bool) {
		all, m := s.mentions[v], mention{int32(at), writes && list[at].Kind == ir.KindAction}
		if all == nil {
			s.mentions[v] = &[]mention{m}
		} else if last := &(*all)[len(*all)-1]; last.at == m.at {
			last.overwrites = last.overwrites && m.overwrites
		} else {
			*all = append(*all, m)
		}
	}}
	for at = range list {
		if r.read(list[at]); r.unfit {
			return nil
		}
		if r.opaque || r.returns {
			s.observers = append(s.observers, at)
		}
	}
	return s
}

// isLive reports false only if the value that v has before a top-level statement cannot matter.
func (s *side) isLive(v ir.Var, at int, outputs []ir.Var) bool {
	_, private := s.private[v]
	next := mention{int32(len(s.list)), private || outputs != nil && !slices.Contains(outputs, v)}
	if all := s.mentions[v]; all != nil {
		if i, _ := slices.BinarySearchFunc(*all, at, func(m mention, at int) int { return int(m.at) - at }); i < len(*all) {
			next = (*all)[i]
		}
	}
	i, _ := slices.BinarySearch(s.observers, at)
	return !next.overwrites || !private && i < len(s.observers) && s.observers[i] <= int(next.at)
}

// A reader visits the variables that a statement names.
type reader struct {
	visit           func(v ir.Var, writes bool)
	opaque, returns bool
	// unfit says that the statement has a goto, or a variable that is no unbounded
	// integer: a piece alone might take that for one of another sort.
	unfit bool
	work  int // left for an expression, whose parts may be shared
}

func (r *reader) read(top *ir.Stmt) {
	r.opaque, r.returns = false, false
	r.statement(top)
}

func (r *reader) statement(s *ir.Stmt) {
	r.work = 10_000
	r.returns, r.unfit = r.returns || s.Kind == ir.KindReturn, r.unfit || s.Kind == ir.KindGoto || s.Kind == ir.KindLabel
	if s.Action != nil {
		r.action(s.Action)
	}
	for p := range s.Cond.Primitives() {
		switch {
		case p.Value != nil:
			r.exprs(p.Value)
		case p.Subject == nil:
			r.opaque = true
		default:
			r.opaque = r.opaque || p.Subject.Opaque
			r.names(p.Subject.Reads, false)
		}
	}
	for _, part := range s.Parts {
		r.statement(part)
	}
}

func isOpaque(a *ir.Action) bool {
	switch {
	case a == nil:
		return false
	case a.Code != nil:
		return a.Code.Event != nil && a.Code.Event.Opaque
	}
	return a.Effect == nil || a.Effect.Opaque
}

func (r *reader) action(a *ir.Action) {
	r.opaque, r.unfit = r.opaque || isOpaque(a), r.unfit || a.Name == end
	code := a.Code
	if code == nil {
		if e := a.Effect; e != nil {
			r.names(e.Reads, false)
			if r.names(e.Writes, true); e.Value == nil {
				r.names(e.Writes, false) // it may leave them unchanged
			}
		}
		return
	}
	if code.Requires != nil {
		r.exprs(code.Requires)
	}
	if e := code.Event; e != nil {
		r.exprs(e.Args...)
		for _, result := range e.Results {
			if r.unfit = r.unfit || !isInteger(result) || result.Op != ir.ExprVar; !r.unfit {
				r.visit(result.Var, true)
			}
		}
		r.unfit = r.unfit || e.Name == end
	}
	for _, assignment := range code.Assigns {
		r.unfit = r.unfit || !isInteger(assignment.Value)
		r.exprs(assignment.Value)
		r.visit(assignment.Var, true)
	}
}

func (r *reader) names(list []ir.Var, writes bool) {
	for _, v := range list {
		r.visit(v, writes)
	}
}

func (r *reader) exprs(list ...*ir.Expr) {
	for _, e := range list {
		switch r.work--; {
		case e == nil || r.work < 0 || e.Op == ir.ExprVar && !isInteger(e):
			r.unfit = true
			return
		case e.Op == ir.ExprVar:
			r.visit(e.Var, false)
		default:
			r.opaque = r.opaque || e.Function != nil && e.Function.Opaque
			r.exprs(e.Args...)
		}
	}
}

func isInteger(e *ir.Expr) bool { return e != nil && e.Sort != nil && e.Sort.Kind == ir.SortInteger }
