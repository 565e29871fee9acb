package flow

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A survey holds what some programs say about their tests and actions. A name
// that one of them describes has that description in all.
type survey struct {
	tests      map[string]*ir.Primitive
	effects    map[string]*ir.Effect
	scales     map[quantityKey]*scale
	sizes      []int // the statements of each program
	conditions int
	err        error
}

func newSurvey(programs []*ir.Program) *survey {
	v := &survey{tests: map[string]*ir.Primitive{}, effects: map[string]*ir.Effect{}, scales: map[quantityKey]*scale{}}
	for _, p := range programs {
		v.sizes = append(v.sizes, v.addStatements(p.Body))
	}
	for _, s := range v.scales {
		s.finish()
	}
	return v
}

// addStatements returns how many there are. It does not recurse into a last
// part, so a chain takes no stack.
func (v *survey) addStatements(s *ir.Stmt) (count int) {
	for {
		if count++; s.Cond != nil {
			v.conditions++
			v.addTests(s.Cond, s.Pos)
		} else if s.Action != nil && s.Action.Effect != nil {
			v.addAction(s.Action, s.Pos)
		}
		last := len(s.Parts) - 1
		if last < 0 {
			return count
		}
		for _, part := range s.Parts[:last] {
			count += v.addStatements(part)
		}
		s = s.Parts[last]
	}
}

func (v *survey) addTests(t *ir.Test, pos ir.Pos) {
	if t.Op == ir.OpPrimitive && t.Primitive.Subject != nil {
		v.addTest(t.Primitive, pos)
	}
	for _, arg := range t.Args {
		if arg.Op != ir.OpPrimitive || arg.Primitive.Subject != nil {
			v.addTests(arg, pos)
		}
	}
}

func (v *survey) addTest(p *ir.Primitive, pos ir.Pos) {
	if known := v.tests[p.Name]; known != nil {
		if known != p && (known.Relation != p.Relation || !sameNumber(known.Constant, p.Constant) ||
			!sameQuantity(known.Subject, p.Subject)) {
			v.clash(pos, "test", p.Name)
		}
		return
	}
	v.tests[p.Name] = p
	s := v.scales[keyOf(p.Subject)]
	if s == nil {
		s = &scale{subject: p.Subject}
		v.scales[keyOf(p.Subject)] = s
	} else if !sameQuantity(s.subject, p.Subject) {
		v.clash(pos, "quantity", p.Subject.Name)
	}
	s.constants = append(s.constants, p.Constant)
}

func (v *survey) addAction(action *ir.Action, pos ir.Pos) {
	e, known := action.Effect, v.effects[action.Name]
	if known == nil {
		v.effects[action.Name] = e
	} else if known != e && (known.Opaque != e.Opaque || !sameNumber(known.Value, e.Value) ||
		!sameVars(known.Reads, e.Reads) || !sameVars(known.Writes, e.Writes)) {
		v.clash(pos, "action", action.Name)
	}
}

func (v *survey) clash(pos ir.Pos, kind, name string) {
	if v.err == nil {
		v.err = &ir.Error{Pos: pos, Message: fmt.Sprintf("the %s %q is described in two different ways", kind, name)}
	}
}

func sameQuantity(q, r *ir.Quantity) bool {
	return q == r || keyOf(q) == keyOf(r) && q.Opaque == r.Opaque && sameNumber(q.Value, r.Value) && sameVars(q.Reads, r.Reads)
}

func sameNumber(m, n *big.Int) bool { return m == n || m != nil && n != nil && m.Cmp(n) == 0 }

func sameVars(u, v []ir.Var) bool {
	asSet := func(vars []ir.Var) []ir.Var { return slices.Compact(slices.Sorted(slices.Values(vars))) }
	return slices.Equal(u, v) || slices.Equal(asSet(u), asSet(v))
}

// effect returns the description of an action, or nil if it has none.
func (v *survey) effect(action *ir.Action) *ir.Effect { return v.effects[action.Name] }

// description returns the description of a test, or nil if it has none.
func (v *survey) description(p *ir.Primitive) *ir.Primitive { return v.tests[p.Name] }

// A use says how a program treats a variable.
type use uint8

const (
	unused use = iota
	asFlag     // it only assigns constants to it and compares it with constants
	asData
)

func (v *survey) uses(p *ir.Program) map[ir.Var]use {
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
