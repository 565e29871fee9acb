package passes

import "github.com/whilec/whilec/ir"

// indicators holds the private variables that a program only assigns constants
// and only compares with constants. Assignments to them are no actions. The set
// decides what users are warned of, and no proof rests on it.
type indicators map[ir.Var]bool

func findIndicators(p *ir.Program) indicators {
	if len(p.Private) == 0 {
		return nil
	}
	set := indicators{}
	for _, d := range p.Private {
		set[d.Var] = true
	}
	for s := range p.Body.All() {
		if s.Cond != nil {
			set.removeDataOf(s.Cond)
		}
		if s.Action != nil && s.Action.Effect != nil {
			e := s.Action.Effect
			if set.remove(e.Reads); e.Value == nil {
				set.remove(e.Writes)
			}
		}
	}
	return set
}

func (set indicators) removeDataOf(t *ir.Test) {
	if t.Op == ir.OpPrimitive {
		if q := t.Primitive.Subject; q != nil && (!q.IsVar || q.Opaque) {
			set.remove(q.Reads)
		}
	}
	for _, arg := range t.Args {
		set.removeDataOf(arg)
	}
}

func (set indicators) remove(vars []ir.Var) {
	for _, v := range vars {
		delete(set, v)
	}
}

func (set indicators) areSetBy(a *ir.Action) bool {
	return a.Effect != nil && a.Effect.Value != nil && set[a.Effect.Writes[0]]
}
