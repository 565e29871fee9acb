// Package logic decides questions about guards without enumerating atoms.
//
// An atom gives every [Quantity] a value from a finite range. A [Guard] is a
// Boolean function of the atom, held in a hash-consed graph of conjunctions
// and parities with sorted operands, so that most rewritings of a guard end as
// the same id. A [Path] is a conjunction of guards that shares its prefix with
// other paths.
//
// Satisfiability is settled by the cheapest means that works. Every guard and
// path carries its value on 128 sample atoms, and one set bit is a proof. What
// is left goes to an oracle that keeps a model of the path it saw last and
// repairs it, first greedily and then with a CDCL solver.
package logic

import "slices"

// A Guard is a node of a [Store], possibly negated.
type Guard int32

// The constant guards.
const (
	False Guard = iota
	True
)

// Not returns the negation of g.
func (g Guard) Not() Guard { return g ^ 1 }

// If returns g if value is true, and otherwise its negation.
func (g Guard) If(value bool) Guard {
	if value {
		return g
	}
	return g.Not()
}

func (g Guard) negated() bool { return g&1 != 0 }
func (g Guard) node() nodeID  { return nodeID(g >> 1) }

type nodeID int32

func (n nodeID) guard() Guard { return Guard(n << 1) }

type op uint8

const (
	opFalse op = iota
	opAtMost
	opEqual
	opAnd
	opXor
)

type node struct {
	samples signature
	mask    uint64 // bit q%64 is set for each quantity q that the node reads
	// A connective's operands are args[a:a+b]. A comparison sets quantity a
	// against the value b.
	a, b int32
	hash uint32
	op   op
}

func (n *node) isComparison() bool { return n.op == opAtMost || n.op == opEqual }

// A Store holds guards and paths. It is not safe for concurrent use.
type Store struct {
	Meter *Meter

	nodes       Paged[nodeID, node]
	args        []Guard
	table       []nodeID // open addressing over connectives; 0 is a free slot
	connectives int
	quantities  []quantity
	comparisons Paged[int32, nodeID]
	links       Paged[Path, link]
	wholes      []Guard // by path, as far as [Store.whole] has been asked; False for unknown
	supports    map[nodeID][]Quantity
	// Moving an oracle from a long path to a short one and back would cost the
	// long one's length each time, so each kind has its own.
	shallow, deep oracle
	model         Model // the latest

	operands, leftRest, rightRest, common []Guard // scratch
}

// NewStore returns an empty store that charges its work to meter.
func NewStore(meter *Meter) *Store {
	s := &Store{Meter: meter, table: make([]nodeID, 64)}
	s.nodes.Add(node{})
	s.links.Add(link{samples: signature{}.not()})
	s.shallow.store, s.deep.store = s, s
	return s
}

// Size measures the guards built so far.
func (s *Store) Size() int { return int(s.nodes.Len()) + len(s.args) }

func (s *Store) operandsOf(n *node) []Guard { return s.args[n.a : n.a+n.b : n.a+n.b] }

// maxSplice bounds the operands that one connective takes over from another.
// Splicing all of them would be quadratic in a chain.
const maxSplice = 64

// And returns the conjunction of the guards.
func (s *Store) And(guards ...Guard) Guard {
	args := s.operands[:0]
	for _, g := range guards {
		switch n := s.nodes.At(g.node()); {
		case g == False:
			return False
		case g == True:
		case n.op == opAnd && !g.negated() && n.b <= maxSplice:
			args = append(args, s.operandsOf(n)...)
		default:
			args = append(args, g)
		}
	}
	s.operands = args
	slices.Sort(args)
	args = slices.Compact(args)
	for i := 1; i < len(args); i++ {
		if args[i] == args[i-1].Not() {
			return False
		}
	}
	switch len(args) {
	case 0:
		return True
	case 1:
		return args[0]
	case 2:
		if x, y, ok := s.asXor(args[0], args[1]); ok {
			return s.xor(x, y)
		}
	}
	return s.intern(opAnd, args)
}

// Or returns the disjunction of two guards.
func (s *Store) Or(g, h Guard) Guard { return s.And(g.Not(), h.Not()).Not() }

// asXor recognises g ∧ h as ¬(x ∧ y) ∧ ¬(¬x ∧ ¬y). Clause learning needs
// exponential time for parities that differ only in their order.
func (s *Store) asXor(g, h Guard) (x, y Guard, ok bool) {
	m, n := s.nodes.At(g.node()), s.nodes.At(h.node())
	if !g.negated() || !h.negated() || m.op != opAnd || n.op != opAnd || m.b != 2 || n.b != 2 {
		return 0, 0, false
	}
	x, y = s.args[m.a], s.args[m.a+1]
	return x, y, s.args[n.a] == x.Not() && s.args[n.a+1] == y.Not()
}

// xor keeps the operands of a parity positive, sorted and distinct.
func (s *Store) xor(x, y Guard) Guard {
	args := s.operands[:0]
	for _, g := range [...]Guard{x, y} {
		if n := s.nodes.At(g.node()); n.op == opXor {
			args = append(args, s.operandsOf(n)...)
		} else {
			args = append(args, g.node().guard())
		}
	}
	s.operands = args
	slices.Sort(args)
	odd := args[:0]
	for _, g := range args {
		if last := len(odd) - 1; last >= 0 && odd[last] == g {
			odd = odd[:last]
		} else {
			odd = append(odd, g)
		}
	}
	sign := (x ^ y) & 1
	switch len(odd) {
	case 0:
		return False ^ sign
	case 1:
		return odd[0] ^ sign
	}
	return s.intern(opXor, odd) ^ sign
}

func (s *Store) intern(op op, args []Guard) Guard {
	wide := uint64(op)
	for _, g := range args {
		wide = (wide ^ uint64(g)) * 0x9e3779b97f4a7c15
		wide ^= wide >> 29
	}
	hash, mask := uint32(wide>>32), uint32(len(s.table)-1)
	slot := hash & mask
	for ; s.table[slot] != 0; slot = (slot + 1) & mask {
		id := s.table[slot]
		if n := s.nodes.At(id); n.hash == hash && n.op == op && slices.Equal(s.operandsOf(n), args) {
			return id.guard()
		}
	}
	n := node{a: int32(len(s.args)), b: int32(len(args)), hash: hash, op: op}
	if op == opAnd {
		n.samples = n.samples.not()
	}
	for _, g := range args {
		n.mask |= s.Mask(g)
		if op == opAnd {
			n.samples = n.samples.and(s.samples(g))
		} else {
			n.samples = n.samples.xor(s.samples(g))
		}
	}
	id := s.nodes.Len()
	s.table[slot] = id
	s.nodes.Add(n)
	s.args = append(Grown(s.args), args...)
	if s.connectives++; 2*s.connectives > len(s.table) {
		s.rehash()
	}
	return id.guard()
}

func (s *Store) rehash() {
	size := 2 * len(s.table)
	s.table = make([]nodeID, size)
	mask := uint32(size - 1)
	for id := range s.nodes.Len() {
		if n := s.nodes.At(id); n.op >= opAnd {
			slot := n.hash & mask
			for s.table[slot] != 0 {
				slot = (slot + 1) & mask
			}
			s.table[slot] = id
		}
	}
}

// AppendConjuncts appends the operands of g if it is a conjunction, and
// otherwise g itself. True has none.
func (s *Store) AppendConjuncts(list []Guard, g Guard) []Guard {
	if n := s.nodes.At(g.node()); n.op == opAnd && !g.negated() {
		return append(list, s.operandsOf(n)...)
	}
	if g == True {
		return list
	}
	return append(list, g)
}
