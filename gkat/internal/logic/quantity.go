package logic

import (
	"math/bits"
	"slices"
)

// A Quantity is something that an atom gives a value, independently of all others.
type Quantity int32

// A Value is a member of a quantity's range, which starts at 0.
type Value int32

type quantity struct {
	top   Value // the greatest value
	first int32 // where its comparisons start, two for each value below top
}

// NewQuantity adds a quantity that ranges from 0 to top, which is at least 1.
func (s *Store) NewQuantity(top Value) Quantity {
	s.quantities = append(Grown(s.quantities), quantity{top, s.comparisons.Len()})
	s.comparisons.Cover(s.comparisons.Len() + 2*int32(top))
	return Quantity(len(s.quantities) - 1)
}

// Quantities returns how many quantities there are.
func (s *Store) Quantities() int { return len(s.quantities) }

// AtMost returns the guard q ≤ v.
func (s *Store) AtMost(q Quantity, v Value) Guard {
	switch {
	case v < 0:
		return False
	case v >= s.quantities[q].top:
		return True
	}
	return s.comparison(opAtMost, q, v)
}

// Equal returns the guard q = v, for a v in the range of q.
func (s *Store) Equal(q Quantity, v Value) Guard {
	switch v {
	case 0:
		return s.AtMost(q, 0)
	case s.quantities[q].top:
		return s.AtMost(q, v-1).Not()
	}
	return s.comparison(opEqual, q, v)
}

func (s *Store) comparisonSlot(op op, q Quantity, v Value) *nodeID {
	return s.comparisons.At(s.quantities[q].first + 2*int32(v) + int32(op-opAtMost))
}

func (s *Store) comparison(op op, q Quantity, v Value) Guard {
	slot := s.comparisonSlot(op, q, v)
	if *slot != 0 {
		return slot.guard()
	}
	// Compare all samples with v at once, from the highest bit down.
	var less signature
	equal := less.not()
	for bit := bits.Len32(uint32(s.quantities[q].top)) - 1; bit >= 0; bit-- {
		set := sampleBit(q, bit)
		if v>>bit&1 == 0 {
			equal = equal.and(set.not())
		} else {
			less, equal = less.xor(equal.and(set.not())), equal.and(set)
		}
	}
	if op == opAtMost {
		equal = equal.xor(less)
	}
	*slot = s.nodes.Len()
	s.nodes.Add(node{samples: equal, mask: 1 << (q % 64), a: int32(q), b: int32(v), op: op})
	return slot.guard()
}

func (n *node) holdsAt(v Value) bool {
	return v == Value(n.b) || n.op == opAtMost && v < Value(n.b)
}

// A Literal is a comparison of one quantity, or its negation.
type Literal struct {
	Quantity Quantity
	Value    Value
	Equality bool // the comparison is =, not ≤
	Negated  bool
}

// Literal takes g apart if it is a comparison or the negation of one.
func (s *Store) Literal(g Guard) (Literal, bool) {
	n := s.nodes.At(g.node())
	return Literal{Quantity(n.a), Value(n.b), n.op == opEqual, g.negated()}, n.isComparison()
}

// Pick returns the least value that satisfies the literals, which must all be
// about one quantity and consistent.
func (s *Store) Pick(literals []Guard) Value {
	var least Value
	var excluded []Value
	for _, g := range literals {
		switch l, _ := s.Literal(g); {
		case l.Equality && l.Negated:
			excluded = append(excluded, l.Value)
		case l.Equality:
			return l.Value
		case l.Negated:
			least = max(least, l.Value+1)
		}
	}
	slices.Sort(excluded)
	for _, v := range excluded {
		if v == least {
			least++
		}
	}
	return least
}

// Mask summarises the quantities that g reads. Guards with disjoint masks share none.
func (s *Store) Mask(g Guard) uint64 { return s.nodes.At(g.node()).mask }

// maxSupport bounds the quantities that [Store.Support] lists.
const maxSupport = 32

// Support returns the quantities that g reads, or nil if they are many.
func (s *Store) Support(g Guard) []Quantity {
	list, ok := s.supports[g.node()]
	if ok {
		return list
	}
	if n := s.nodes.At(g.node()); n.isComparison() {
		list = []Quantity{Quantity(n.a)}
	} else {
		for _, arg := range s.operandsOf(n) {
			part := s.Support(arg)
			list = append(list, part...)
			slices.Sort(list)
			if list = slices.Compact(list); part == nil || len(list) > maxSupport {
				list = nil
				break
			}
		}
	}
	if s.supports == nil {
		s.supports = map[nodeID][]Quantity{}
	}
	s.supports[g.node()] = list
	return list
}

func (s *Store) mayRead(g Guard, q Quantity) bool {
	if n := s.nodes.At(g.node()); n.isComparison() {
		return Quantity(n.a) == q
	}
	support := s.Support(g)
	return support == nil || slices.Contains(support, q)
}

// Reader returns a function that calls visit with the quantities that a guard
// reads, leaving out the parts of it that an earlier call has covered. It takes
// the guards that exist now.
func (s *Store) Reader() func(g Guard, visit func(Quantity)) {
	seen := make([]bool, int(s.nodes.Len()))
	var read func(g Guard, visit func(Quantity))
	read = func(g Guard, visit func(Quantity)) {
		if seen[g.node()] {
			return
		}
		seen[g.node()] = true
		n := s.nodes.At(g.node())
		if n.isComparison() {
			visit(Quantity(n.a))
			return
		}
		for _, arg := range s.operandsOf(n) {
			read(arg, visit)
		}
	}
	return read
}
