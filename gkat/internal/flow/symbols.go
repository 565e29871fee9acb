package flow

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// symbols holds what some programs say about their tests and actions, and what
// the alphabet makes of each. A name that one program describes has that description in all.
type symbols struct {
	tests   nameTable[testEntry]
	actions nameTable[Action]
	// The scales of variables, which are numbered here too, and those of other quantities.
	variables, expressions nameTable[scale]

	sizes    []int // the nodes of each program's source
	rankings []*ranking
	// described says that some action has an effect, and Framed that something known
	// before an action may still hold after it.
	described, Framed bool
	err               error
}

type testEntry struct {
	description *ir.Primitive
	comparison  // made on first use
}

func newSymbols(programs []*ir.Program) *symbols {
	v := &symbols{}
	for _, p := range programs {
		count := 0
		for s := range p.Body.All() {
			if count++; s.Kind == ir.KindDoWhile {
				count++
			}
			if s.Cond != nil {
				v.addTests(s.Cond, s.Pos)
			} else if s.Action != nil && s.Action.Effect != nil {
				v.addAction(s.Action, s.Pos)
			}
		}
		v.sizes = append(v.sizes, count)
	}
	for _, r := range v.rankings {
		r.finish()
	}
	return v
}

func (v *symbols) addTests(t *ir.Test, pos ir.Pos) {
	if t.Op == ir.OpPrimitive && t.Primitive.Subject != nil {
		v.addTest(t.Primitive, pos)
	}
	for _, arg := range t.Args {
		if arg.Op != ir.OpPrimitive || arg.Primitive.Subject != nil {
			v.addTests(arg, pos)
		}
	}
}

func (v *symbols) addTest(p *ir.Primitive, pos ir.Pos) {
	_, entry := v.tests.intern(p.Name)
	if known := entry.description; known != nil {
		if known != p && (known.Relation != p.Relation || !sameNumber(known.Constant, p.Constant) ||
			!sameQuantity(known.Subject, p.Subject)) {
			v.clash(pos, "test", p.Name)
		}
		return
	}
	entry.description = p
	q := p.Subject
	table, name := v.tableOf(q)
	_, s := table.intern(name)
	if s.subject == nil {
		s.subject, v.Framed = q, v.Framed || !q.Opaque && len(q.Reads) == 0 && q.Value == nil
	} else if !sameQuantity(s.subject, q) {
		v.clash(pos, "quantity", q.Name)
	}
	if r := s.add(p.Constant); r != nil {
		v.rankings = append(v.rankings, r)
	}
}

// tableOf returns where a quantity's scale is kept, and under which name.
func (v *symbols) tableOf(q *ir.Quantity) (*nameTable[scale], string) {
	if q.IsVar {
		return &v.variables, nameOf(q)
	}
	return &v.expressions, nameOf(q)
}

func nameOf(q *ir.Quantity) string {
	if q.IsVar {
		return string(q.Reads[0])
	}
	return q.Name
}

// scaleOf returns nil for a quantity that no test compares.
func (v *symbols) scaleOf(q *ir.Quantity) *scale {
	table, name := v.tableOf(q)
	_, s := table.intern(name)
	return measuring(s)
}

func (v *symbols) scaleOfVariable(name ir.Var) *scale {
	return measuring(v.variables.find(string(name)))
}

func measuring(s *scale) *scale {
	if s == nil || s.subject == nil {
		return nil
	}
	return s
}

func (v *symbols) addAction(action *ir.Action, pos ir.Pos) {
	_, entry := v.actions.intern(action.Name)
	if e, known := action.Effect, entry.effect; known == nil {
		entry.effect, v.described, v.Framed = e, true, v.Framed || !e.Opaque
	} else if known != e && (known.Opaque != e.Opaque || !sameNumber(known.Value, e.Value) ||
		!sameVars(known.Reads, e.Reads) || !sameVars(known.Writes, e.Writes)) {
		v.clash(pos, "action", action.Name)
	}
}

func (v *symbols) clash(pos ir.Pos, kind, name string) {
	if v.err == nil {
		v.err = &ir.Error{Pos: pos, Message: fmt.Sprintf("the %s %q is described in two different ways", kind, name)}
	}
}

func sameQuantity(q, r *ir.Quantity) bool {
	return q == r || q.IsVar == r.IsVar && nameOf(q) == nameOf(r) && q.Opaque == r.Opaque && sameNumber(q.Value, r.Value) && sameVars(q.Reads, r.Reads)
}

func sameNumber(m, n *big.Int) bool { return m == n || m != nil && n != nil && m.Cmp(n) == 0 }

func sameVars(u, v []ir.Var) bool {
	asSet := func(vars []ir.Var) []ir.Var { return slices.Compact(slices.Sorted(slices.Values(vars))) }
	return slices.Equal(u, v) || slices.Equal(asSet(u), asSet(v))
}

// effect returns the description of an action, or nil if it has none.
func (v *symbols) effect(action *ir.Action) *ir.Effect {
	if !v.described {
		return nil
	}
	if entry := v.actions.find(action.Name); entry != nil {
		return entry.effect
	}
	return nil
}

// description returns the description of a test, or nil if it has none.
func (v *symbols) description(p *ir.Primitive) *ir.Primitive {
	if entry := v.tests.find(p.Name); entry != nil {
		return entry.description
	}
	return nil
}

// A use says how a program treats a variable.
type use uint8

const (
	unused use = iota
	asFlag     // it only assigns constants to it and compares it with constants
	asData
)

func (v *symbols) uses(p *ir.Program) map[ir.Var]use {
	uses := map[ir.Var]use{}
	note := func(vars []ir.Var, flag bool) {
		for _, name := range vars {
			if flag {
				uses[name] = max(uses[name], asFlag)
			} else {
				uses[name] = asData
			}
		}
	}
	for s := range p.Body.All() {
		if s.Cond != nil {
			for test := range s.Cond.Primitives() {
				if d := v.description(test); d != nil {
					note(d.Subject.Reads, d.Subject.IsVar && !d.Subject.Opaque)
				}
			}
		} else if s.Action != nil {
			if e := v.effect(s.Action); e != nil {
				note(e.Reads, false)
				note(e.Writes, e.Value != nil)
			}
		}
	}
	return uses
}
