package guard

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// Redescribes returns the name of an action, test or quantity of its base to which
// n gives another meaning, or "". The checker believes such descriptions, so a
// pass must not be their source. Nor may it leave one out: the checker would
// supply it from the input, and the result on its own would mean something else.
func (n *Snapshot) Redescribes() string {
	var known *symbolTable // built only for a pass that makes actions or tests of its own
	lookup := func() *symbolTable {
		if known == nil {
			known = n.base.symbolTable()
		}
		return known
	}
	for _, e := range n.actions {
		if a := e.place; !lookup().admitsAction(a) || n.code != nil && !lookup().admitsCode(a) {
			return a.Name
		}
	}
	for _, e := range n.primitives {
		if p := e.place; !lookup().admitsPrimitive(p) || n.code != nil && !lookup().admitsValue(p) {
			return p.Name
		}
	}
	return ""
}

// A symbolTable holds the description of each name in a program.
type symbolTable struct {
	actions    map[string]*ir.Action
	primitives map[string]*ir.Primitive
	quantities map[string]*ir.Quantity
	foreign    *bool // see hasForeignNames
}

func (n *Snapshot) symbolTable() *symbolTable {
	v := &symbolTable{map[string]*ir.Action{}, map[string]*ir.Primitive{}, map[string]*ir.Quantity{}, nil}
	for ; n != nil; n = n.base {
		v.add(n)
	}
	return v
}

func (v *symbolTable) add(n *Snapshot) {
	for _, e := range n.actions {
		if a := e.place; a.Effect != nil || v.actions[a.Name] == nil {
			v.actions[a.Name] = a
		}
	}
	for _, e := range n.primitives {
		if p := e.place; p.Subject != nil || v.primitives[p.Name] == nil {
			v.primitives[p.Name] = p
		}
	}
	for _, e := range n.quantities {
		v.quantities[e.place.Name] = e.place
	}
}

func (v *symbolTable) admitsAction(a *ir.Action) bool {
	if v.actions[a.Name] == nil {
		return true
	}
	was, now := v.actions[a.Name].Effect, a.Effect
	if was == nil || now == nil {
		return was == now
	}
	return was.Opaque == now.Opaque && SameInt(was.Value, now.Value) &&
		slices.Equal(was.Reads, now.Reads) && slices.Equal(was.Writes, now.Writes)
}

func (v *symbolTable) admitsPrimitive(p *ir.Primitive) bool {
	if p.Subject == nil {
		was := v.primitives[p.Name]
		return was == nil || was.Subject == nil
	}
	if was := v.primitives[p.Name]; was != nil && (was.Subject == nil || was.Subject.Name != p.Subject.Name ||
		was.Relation != p.Relation || !SameInt(was.Constant, p.Constant)) {
		return false
	}
	was, now := v.quantities[p.Subject.Name], p.Subject
	return was == nil || was.Opaque == now.Opaque && was.IsVar == now.IsVar &&
		SameInt(was.Value, now.Value) && slices.Equal(was.Reads, now.Reads)
}

// SameInt reports whether two numbers are equal, or both nil.
func SameInt(a, b *big.Int) bool { return a == b || a != nil && b != nil && a.Cmp(b) == 0 }
