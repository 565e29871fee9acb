package logic

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// Operands takes g apart if it is a connective: g is the conjunction of the
// operands, or their parity, negated if so reported. The slice is the store's.
func (s *Store) Operands(g Guard) (operands []Guard, parity, negated bool) {
	n := s.nodes.At(g.node())
	if n.op < opAnd {
		return nil, false, false
	}
	return s.operandsOf(n), n.op == opXor, g.negated()
}

// Equivalent reports whether g and h are proved to agree wherever p holds.
func (s *Store) Equivalent(p Path, g, h Guard) bool {
	return g == h || !s.Allows(p, s.And(g, h.Not())) && !s.Allows(p, s.And(g.Not(), h))
}

// A Setting gives a quantity a value.
type Setting struct {
	Quantity Quantity
	Value    Value
}

// Extreme returns the least or the greatest atom of a satisfiable guard, with
// quantities compared in the given order. It leaves out those that are at that
// end of their range, so the result depends only on what g means.
func (s *Store) Extreme(g Guard, greatest bool, order func(q, r Quantity) int) []Setting {
	defer s.Rewind(s.Checkpoint())
	var atom []Setting
	path := s.Extend(Root, g)
	for _, q := range slices.SortedFunc(slices.Values(s.quantitiesOf(g)), order) {
		top := s.quantities[q].top
		within := func(distance Value) Guard {
			if greatest {
				return s.AtMost(q, top-distance-1).Not()
			}
			return s.AtMost(q, distance)
		}
		near, far := Value(0), top
		for near < far {
			if middle := (near + far) / 2; s.Allows(path, within(middle)) {
				far = middle
			} else {
				near = middle + 1
			}
		}
		path = s.Extend(path, within(near))
		if near > 0 && greatest {
			atom = append(atom, Setting{q, top - near})
		} else if near > 0 {
			atom = append(atom, Setting{q, near})
		}
	}
	return atom
}

func (s *Store) quantitiesOf(g Guard) []Quantity {
	var list []Quantity
	seen := map[nodeID]bool{}
	for todo := []Guard{g}; len(todo) > 0; {
		id := todo[len(todo)-1].node()
		if todo = todo[:len(todo)-1]; seen[id] {
			continue
		}
		seen[id] = true
		if n := s.nodes.At(id); n.isComparison() {
			list = append(list, Quantity(n.a))
		} else {
			todo = append(todo, s.operandsOf(n)...)
		}
	}
	s.Meter.Spend(8 * int64(len(seen)))
	slices.Sort(list)
	return slices.Compact(list)
}

// Classes sorts guards by meaning. Guards are compared by proof, and only with
// those that have the same signature.
type Classes struct {
	store   *Store
	known   map[Guard]Guard
	buckets map[bucket][]Guard
}

// All wide conjunctions have the same signature. Once a signature is crowded,
// its guards are also told apart by their extreme atoms.
type bucket struct {
	samples  signature
	extremes string
}

// NewClasses returns classes that hold no guard yet.
func (s *Store) NewClasses() *Classes {
	return &Classes{s, map[Guard]Guard{}, map[bucket][]Guard{}}
}

// Representative returns the first guard it was given that is equivalent to g.
// Once the meter has run out, it may miss that guard.
func (c *Classes) Representative(g Guard) Guard {
	const crowded = 4
	first, ok := c.known[g]
	if ok {
		return first
	}
	key := bucket{samples: c.store.samples(g)}
	if first, ok = c.find(key, g); !ok && len(c.buckets[key]) >= crowded {
		key.extremes = c.extremes(g.If(key.samples.a&1 == 0))
		first, ok = c.find(key, g)
	}
	if !ok {
		first, c.buckets[key] = g, append(c.buckets[key], g)
	}
	c.known[g] = first
	return first
}

func (c *Classes) find(key bucket, g Guard) (Guard, bool) {
	for _, h := range c.buckets[key] {
		if !c.store.Meter.Spend(8) {
			break
		}
		if c.store.Equivalent(Root, g, h) {
			return h, true
		}
	}
	return g, false
}

func (c *Classes) extremes(g Guard) string {
	key := []byte{0}
	if !c.store.Allows(Root, g) {
		return string(key)
	}
	for _, greatest := range [...]bool{false, true} {
		for _, set := range c.store.Extreme(g, greatest, cmp.Compare) {
			key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(set.Quantity)+1), uint64(set.Value))
		}
		key = append(key, 0)
	}
	return string(key)
}
