package logic

import "slices"

// Siblings reports whether p and q differ in their last conjunct at most.
func (s *Store) Siblings(p, q Path) bool { return s.links.At(p).parent == s.links.At(q).parent }

// Merge returns the path p ∨ q. What they share stays outside the disjunction.
func (s *Store) Merge(p, q Path) Path {
	if p == Root || q == Root {
		return Root
	}
	if s.Siblings(p, q) && s.links.At(p).guard == s.links.At(q).guard.Not() {
		return s.links.At(p).parent
	}
	left, right := s.leftRest[:0], s.rightRest[:0]
	for p != q {
		if l, r := s.links.At(p), s.links.At(q); l.depth >= r.depth {
			left, p = s.AppendConjuncts(left, l.guard), l.parent
		} else {
			right, q = s.AppendConjuncts(right, r.guard), r.parent
		}
	}
	s.leftRest, s.rightRest = left, right
	s.Meter.Spend(4 * int64(len(left)+len(right)))
	if len(left) == 0 || len(right) == 0 {
		return p
	}
	left, right = s.takeCommon(left, right)
	p = s.Extend(p, s.And(s.common...))
	right = absorb(left, right)
	left = absorb(right, left)
	return s.extendMerged(p, s.Or(s.And(left...), s.And(right...)))
}

// Union is [Store.Merge] for a path that will be asked about, but not walked on.
// It does not copy the conjuncts of paths that parted long ago. In a nest of
// loops each head is reached from outside and from inside by two such paths, and
// the copies would be quadratic in its depth.
func (s *Store) Union(p, q Path) Path {
	shared := s.commonPrefix(p, q)
	if shared == p || shared == q {
		return shared
	}
	if s.links.At(p).depth+s.links.At(q).depth-2*s.links.At(shared).depth <= 2*maxSplice {
		return s.Merge(p, q)
	}
	return s.extendMerged(shared, s.Or(s.whole(p), s.whole(q)))
}

// Flatten returns p, which merged so many paths, with the disjunction that the
// merges nested as a single wide one. The oracle is quick on those.
func (s *Store) Flatten(p Path, merges int) Path {
	l := *s.links.At(p)
	if merges <= maxSplice || !l.merged {
		return p
	}
	var flat []Guard
	for todo := []Guard{l.guard.Not()}; len(todo) > 0; {
		g := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; s.nodes.At(g.node()).op == opAnd && !g.negated() && len(flat)+len(todo) < 4*merges {
			todo = s.AppendConjuncts(todo, g)
		} else {
			flat = append(flat, g)
		}
	}
	return s.extendMerged(l.parent, s.And(flat...).Not())
}

func (s *Store) extendMerged(p Path, either Guard) Path {
	if either != True {
		p = s.Extend(p, either)
		s.links.At(p).merged = true
	}
	return p
}

// takeCommon moves the guards that both lists hold to s.common.
func (s *Store) takeCommon(left, right []Guard) (leftOnly, rightOnly []Guard) {
	slices.Sort(left)
	slices.Sort(right)
	left, right = slices.Compact(left), slices.Compact(right)
	s.common, leftOnly, rightOnly = s.common[:0], left[:0], right[:0]
	for len(left) > 0 && len(right) > 0 {
		switch g, h := left[0], right[0]; {
		case g < h:
			leftOnly, left = append(leftOnly, g), left[1:]
		case g > h:
			rightOnly, right = append(rightOnly, h), right[1:]
		default:
			s.common, left, right = append(s.common, g), left[1:], right[1:]
		}
	}
	return append(leftOnly, left...), append(rightOnly, right...)
}

// absorb applies x ∨ (¬x ∧ y) = x ∨ y to the conjuncts of two disjuncts, and
// returns what is left of the second.
func absorb(single, other []Guard) []Guard {
	if len(single) == 1 {
		if i, found := slices.BinarySearch(other, single[0].Not()); found {
			return slices.Delete(other, i, i+1)
		}
	}
	return other
}
