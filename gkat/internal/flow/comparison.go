package flow

import (
	"cmp"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A comparison is a primitive test in the terms of the store.
type comparison struct {
	number     int32       // of the test's name
	guard      logic.Guard // a constant if the subject is one
	indicator  indicator
	quantity   logic.Quantity
	rank       logic.Value
	relation   ir.Relation
	ofVariable bool
	made       bool
}

func (c *comparison) holdsAt(v logic.Value) bool { return c.relation.Holds(cmp.Compare(v, c.rank)) }

// settled returns the comparison's outcome if it does not depend on the atom.
func (c *comparison) settled(values valuation) (holds, ok bool) {
	if c.indicator != noIndicator && values[c.indicator] != unset {
		return c.holdsAt(values[c.indicator]), true
	}
	return c.guard == logic.True, c.guard <= logic.True
}

func (s *Scope) comparison(p *ir.Primitive) comparison {
	number, entry := s.tests.intern(p.Name)
	if !entry.made {
		entry.comparison = s.newComparison(cmp.Or(entry.description, p))
		entry.number, entry.made = number, true
	}
	c := entry.comparison
	if s.indicators == nil || !c.ofVariable {
		return c
	}
	if known, ok := s.flags[number]; ok {
		return known
	}
	subject := cmp.Or(entry.description, p).Subject
	if i, ok := s.indicators[subject.Reads[0]]; ok {
		c.indicator = i
		c.compare(s.Store, s.input(s.scaleOf(subject)))
	}
	s.flags[number] = c
	return c
}

func (a *Alphabet) newComparison(p *ir.Primitive) comparison {
	c, reads := comparison{indicator: noIndicator}, everything
	if q := p.Subject; q != nil {
		if q.Value != nil {
			c.guard = logic.True.If(p.Relation.Holds(q.Value.Cmp(p.Constant)))
			return c
		}
		// A test from outside the programs may have no place on a scale.
		// It is then unrelated to all others.
		if scale := a.scaleOf(q); scale != nil {
			if rank, ok := scale.rank(p.Constant); ok {
				c.rank, c.relation, c.ofVariable = rank, p.Relation, q.IsVar
				c.compare(a.Store, a.quantity(scale))
				return c
			}
		}
		reads = a.footprint(q.Reads, q.Opaque)
	}
	c.compare(a.Store, a.newQuantity(1, reads))
	return c
}

// compare makes c a comparison of q.
func (c *comparison) compare(store *logic.Store, q logic.Quantity) {
	c.quantity = q
	switch c.relation {
	case ir.Equal, ir.NotEqual:
		c.guard = store.Equal(q, c.rank).If(c.relation == ir.Equal)
	case ir.Less, ir.GreaterEqual:
		c.guard = store.AtMost(q, c.rank-1).If(c.relation == ir.Less)
	default:
		c.guard = store.AtMost(q, c.rank).If(c.relation == ir.LessEqual)
	}
}
