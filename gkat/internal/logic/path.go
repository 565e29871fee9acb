package logic

import "slices"

// A Path is a conjunction of guards: the conditions on the way to some place.
type Path int32

// Root is the path of no conditions.
const Root Path = 0

// A link is the last conjunct of a path.
type link struct {
	samples signature // of the whole path
	parent  Path
	first   Path // the ancestor at depth 1
	skip    Path // a farther ancestor, such that any is a logarithmic number of steps away
	guard   Guard
	depth   int32
	merged  bool // the guard is a disjunction that a merge made up
}

// A Checkpoint is the number of paths at some time.
type Checkpoint int

// Checkpoint returns the present, for [Store.Rewind].
func (s *Store) Checkpoint() Checkpoint { return Checkpoint(s.links.Len()) }

// Rewind frees the paths that were made since a checkpoint. They must not be used again.
func (s *Store) Rewind(c Checkpoint) {
	for _, o := range [...]*oracle{&s.shallow, &s.deep} {
		for o.frames.Len() > 0 && o.frames.At(o.frames.Len()-1).path >= Path(c) {
			o.pop()
		}
	}
	s.links.Cut(Path(c))
	s.wholes = s.wholes[:min(len(s.wholes), int(c))]
}

// Close frees all paths and what was learnt about them. Guards stay as they are.
func (s *Store) Close() {
	s.links, s.wholes, s.model = Paged[Path, link]{}, nil, Model{}
	s.shallow, s.deep = oracle{}, oracle{}
}

// Extend returns the path p ∧ g.
func (s *Store) Extend(p Path, g Guard) Path {
	if g == True {
		return p
	}
	id, parent := s.links.Len(), s.links.At(p)
	l := link{parent.samples.and(s.samples(g)), p, parent.first, p, g, parent.depth + 1, false}
	if p == Root {
		l.first = id
	}
	if far := s.links.At(parent.skip); parent.depth-far.depth == far.depth-s.links.At(far.skip).depth {
		l.skip = far.skip
	}
	s.links.Add(l)
	return id
}

// Allows reports whether some atom satisfies both p and g. The answer false is
// always a proof; true is one unless the meter has run out.
func (s *Store) Allows(p Path, g Guard) bool {
	l := s.links.At(p)
	if !l.samples.and(s.samples(g)).isZero() {
		return true
	}
	if g == False || p != Root && l.guard == g.Not() {
		return false
	}
	return s.Meter.Out() || s.oracleFor(p).allows(p, g)
}

// Implies reports whether g is proved to hold wherever p does.
func (s *Store) Implies(p Path, g Guard) bool { return !s.Allows(p, g.Not()) }

func (s *Store) oracleFor(p Path) *oracle {
	if s.links.At(p).depth > 24 {
		return &s.deep
	}
	return &s.shallow
}

// Extends reports whether p is prefix, or was built on it.
func (s *Store) Extends(p, prefix Path) bool {
	return s.ancestor(p, s.links.At(prefix).depth) == prefix
}

// ancestor returns the longest prefix of p that has at most depth conjuncts.
func (s *Store) ancestor(p Path, depth int32) Path {
	for s.links.At(p).depth > depth {
		if l := s.links.At(p); s.links.At(l.skip).depth >= depth {
			p = l.skip
		} else {
			p = l.parent
		}
	}
	return p
}

// commonPrefix returns the longest path that both p and q extend.
func (s *Store) commonPrefix(p, q Path) Path {
	p, q = s.ancestor(p, s.links.At(q).depth), s.ancestor(q, s.links.At(p).depth)
	for p != q {
		// Links of one depth skip equally far.
		if l, r := s.links.At(p), s.links.At(q); l.skip != r.skip {
			p, q = l.skip, r.skip
		} else {
			p, q = l.parent, r.parent
		}
	}
	return p
}

// whole returns p as one guard that is built on the guard of its prefix. Those
// of all paths together take room linear in the number of paths.
func (s *Store) whole(p Path) Guard {
	s.wholes = append(s.wholes, make([]Guard, int(s.links.Len())-len(s.wholes))...)
	s.wholes[Root] = True
	var missing []Path
	for at := p; s.wholes[at] == False; at = s.links.At(at).parent {
		missing = append(missing, at)
	}
	s.Meter.Spend(maxSplice * int64(len(missing)))
	for _, at := range slices.Backward(missing) {
		s.wholes[at] = s.And(s.wholes[s.links.At(at).parent], s.links.At(at).guard)
	}
	return s.wholes[p]
}

// IsShort reports whether p has at most limit conjuncts, counting their operands.
func (s *Store) IsShort(p Path, limit int32) bool {
	for ; p != Root && limit >= 0; p = s.links.At(p).parent {
		l := s.links.At(p)
		if n := s.nodes.At(l.guard.node()); n.op == opAnd {
			limit -= n.b
		} else {
			limit--
		}
	}
	return limit >= 0
}

// Guard returns p as one guard.
func (s *Store) Guard(p Path) Guard {
	guards := s.common[:0]
	for ; p != Root; p = s.links.At(p).parent {
		guards = append(guards, s.links.At(p).guard)
	}
	s.common = guards
	s.Meter.Spend(4 * int64(len(guards)))
	return s.And(guards...)
}

// RecentMask is the [Store.Mask] of the last few conjuncts of p.
func (s *Store) RecentMask(p Path) uint64 {
	var mask uint64
	for range 4 {
		mask |= s.Mask(s.links.At(p).guard)
		p = s.links.At(p).parent
	}
	return mask
}

// AppendTested appends the conjuncts of the last limit guards of p, newest
// first, and those of its first guard. It leaves out what merges made up.
func (s *Store) AppendTested(list []Guard, p Path, limit int) []Guard {
	for ; p != Root; limit-- {
		l := s.links.At(p)
		if !l.merged {
			list = s.AppendConjuncts(list, l.guard)
		}
		if p = l.parent; limit <= 0 {
			p = s.links.At(p).first
		}
	}
	s.Meter.Spend(int64(len(list)))
	return list
}
