package structure

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An effectTable says what the actions of a program may do to its tests. The program
// has no private variable.
type effectTable struct {
	tests    []*ir.Primitive // one for each name, described if any is
	effects  map[string]*ir.Effect
	changers map[string]bool // the answers of changesAll
}

func newEffectTable(p *ir.Program) *effectTable {
	w := &effectTable{effects: map[string]*ir.Effect{}, changers: map[string]bool{}}
	for s := range p.Body.All() {
		if s.Action != nil && s.Action.Effect != nil {
			w.effects[s.Action.Name] = s.Action.Effect
		}
	}
	places := map[string]int{}
	eachPrimitive(p.Body, func(t *ir.Primitive) {
		if i, seen := places[t.Name]; !seen {
			places[t.Name], w.tests = len(w.tests), append(w.tests, t)
		} else if t.Subject != nil {
			w.tests[i] = t
		}
	})
	return w
}

// assigns reports whether an action assigns a constant.
func (w *effectTable) assigns(a *ir.Action) bool {
	e := w.effects[a.Name]
	return e != nil && e.Value != nil
}

// changesAll reports whether any atom can follow an action, whatever came before.
func (w *effectTable) changesAll(a *ir.Action) bool {
	all, known := w.changers[a.Name]
	if !known {
		all = !w.assigns(a) && !slices.ContainsFunc(w.tests, func(t *ir.Primitive) bool { return keeps(w.effects[a.Name], t.Subject) })
		w.changers[a.Name] = all
	}
	return all
}

// keeps reports whether something about a quantity survives an effect.
func keeps(e *ir.Effect, q *ir.Quantity) bool {
	switch opaque := q == nil || q.Opaque; {
	case q != nil && q.Value != nil:
		return false
	case e == nil || e.Opaque:
		return !opaque && len(q.Reads) == 0
	case opaque:
		return len(e.Writes) == 0
	}
	return !slices.ContainsFunc(e.Writes, func(v ir.Var) bool { return slices.Contains(q.Reads, v) })
}

// settled returns the atoms that an action can leave as they are.
func (w *effectTable) settled(a *automaton.Automaton, action *ir.Action) logic.Guard {
	if !w.assigns(action) {
		return logic.True
	}
	e := w.effects[action.Name]
	var all []logic.Guard
	a.Store.Meter.Spend(int64(len(w.tests)))
	for _, t := range w.tests {
		if q := t.Subject; q != nil && q.IsVar && q.Reads[0] == e.Writes[0] {
			all = append(all, a.Guard(ir.Holds(t)).If(t.Relation.Holds(e.Value.Cmp(t.Constant))))
		}
	}
	return a.Store.And(all...)
}
