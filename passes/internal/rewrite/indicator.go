package rewrite

import "github.com/whilec/whilec/ir"

// Indicators holds the private variables that a program only assigns constants
// and only compares with constants. Assignments to them are no actions. The set
// decides what users are warned of, and no proof rests on it.
type Indicators map[ir.Var]bool

// FindIndicators returns the indicators of p.
func FindIndicators(p *ir.Program) Indicators {
	if len(p.Private) == 0 {
		return nil
	}
	set := Indicators{}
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

func (set Indicators) removeDataOf(t *ir.Test) {
	if t.Op == ir.OpPrimitive {
		if q := t.Primitive.Subject; q != nil && (!q.IsVar || q.Opaque) {
			set.remove(q.Reads)
		}
	}
	for _, arg := range t.Args {
		set.removeDataOf(arg)
	}
}

func (set Indicators) remove(vars []ir.Var) {
	for _, v := range vars {
		delete(set, v)
	}
}

func (set Indicators) areSetBy(a *ir.Action) bool {
	return a.Effect != nil && a.Effect.Value != nil && set[a.Effect.Writes[0]]
}
