package restate

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

// forgive makes the answer false for a description too malformed to spell.
func forgive() { _ = recover() }

// IsFaithful reports whether an action's text says what it is described to compute.
func IsFaithful(a *ir.Action) bool {
	defer forgive()
	c := a.Code
	switch {
	case c == nil && (a.Effect == nil || a.Effect.Value == nil):
		return true
	case c == nil:
		return a.Name == string(a.Effect.Writes[0])+" = "+a.Effect.Value.String()
	case c.Event != nil && c.Event.Name == "input" && c.Requires == nil && len(c.Event.Args)+len(c.Assigns) == 0 && !c.Event.Opaque:
		names := make([]string, len(c.Event.Results))
		for i, result := range c.Event.Results {
			names[i] = string(result.Var)
		}
		return a.String() == "input "+strings.Join(names, ", ")
	case Operands(a) == nil && (c.Event == nil || c.Requires != nil || len(c.Assigns)+len(c.Event.Results) > 0):
		return false
	}
	b := build(a, Operands(a))
	return a.Name == b.Name && (a.Text == "" || a.Text == b.Text || c.Event == nil && slices.Contains(shorthands(c.Assigns[0]), a.Text))
}

// IsFaithfulTest reports whether a test's text says what it is described to compute.
func IsFaithfulTest(p *ir.Primitive) bool {
	defer forgive()
	sides := Sides(p)
	if sides == nil {
		return p.Value == nil && (p.Subject == nil || !p.Subject.IsVar && p.Subject.Value == nil)
	}
	q := condition(p, sides).Primitive
	return p.Name == q.Name && (p.Text == "" || p.Text == q.Text) && (p.Value != nil || p.Relation == ir.NotEqual && p.Constant.Sign() == 0)
}
