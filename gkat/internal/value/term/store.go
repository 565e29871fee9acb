// Package term holds symbolic values. It is trusted.
//
// Terms are hash-consed, and normalized as they are built, so that most equal
// values have one [ID]. Each constructor returns a term with the value of the
// operation for every value of the symbols and every meaning of the functions.
// Callers give it operands of the right sorts. Terms share their parts, so
// nothing here walks one as a tree.
package term

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An ID numbers a term of a [Store]. A term's parts have smaller IDs than itself.
type ID int32

// The IDs that every store begins with.
const (
	None ID = iota // no term
	False
	True
)

// An Op tells the forms of term apart.
type Op uint8

// The forms of term, with their arguments.
const (
	Const   Op = iota
	Symbol     // an unknown value
	Call       // of a [Function]
	Sum        // a constant, then each coefficient and its monomial; the numbers are of sort Int
	Product    // of atoms, which are neither sums, products nor constants
	Box        // its argument, made an atom because a polynomial grew too large
	Quo        // x / y
	Rem        // x % y
	Convert    // one integer; or any value to its code, see [Store.Code]
	NonNeg     // p >= 0, for an Int
	IsZero     // p == 0, for any integer
	Less       // x < y, for integers that wrap
	Same       // x == y, for abstract values and arrays
	Not        // one Boolean
	And        // Booleans
	Ite        // if, then, else
	Record     // its fields
	Field      // of one record
	Load       // array, key
	Update     // array, key, element
)

type node struct {
	aux          int64 // a constant, or the number of a symbol, function or field
	first, count int32 // of the arguments
	sort         Sort
	newest       ID    // the greatest symbol in the term
	size         int32 // as a tree, up to maxSize
	hash         uint32
	op           Op
	large        bool // aux is an index of a constant
}

const maxSize = 1 << 20

// A Function numbers an uninterpreted operation.
type Function int32

// A Store holds terms. It is not safe for concurrent use.
type Store struct {
	Meter *logic.Meter

	nodes     []node
	args      []ID
	table     []ID // open addressing
	sorts     []*SortInfo
	sortIDs   map[*ir.Sort]Sort
	smalls    [64]ID // the Ints round 0, which every sum has
	larges    []*big.Int
	largeIDs  map[string]int64
	functions []*ir.Function

	memo      []memo // of Replace, by term
	visit     int64
	operands  []ID       // a stack, for Replace
	monomials []Monomial // scratch
	list      []ID       // scratch
}

// NewStore returns a store that charges its work to meter.
func NewStore(meter *logic.Meter) *Store {
	s := &Store{
		Meter: meter, nodes: make([]node, 1, 256), table: make([]ID, 512),
		sorts:   []*SortInfo{Bool: {Sort: ir.Boolean()}, Int: {Sort: ir.Integer()}},
		sortIDs: map[*ir.Sort]Sort{}, largeIDs: map[string]int64{},
	}
	s.intern(node{op: Const, sort: Bool})
	s.intern(node{op: Const, sort: Bool, aux: 1})
	return s
}

// Len returns a bound on all IDs so far.
func (s *Store) Len() ID { return ID(len(s.nodes)) }

// Op returns the form of t.
func (s *Store) Op(t ID) Op { return s.nodes[t].op }

// Sort returns the sort of t.
func (s *Store) Sort(t ID) Sort { return s.nodes[t].sort }

// Kind returns the kind of t's sort.
func (s *Store) Kind(t ID) ir.SortKind { return s.sorts[s.nodes[t].sort].Kind }

// Args returns the arguments of t, which must not be changed.
func (s *Store) Args(t ID) []ID {
	n := &s.nodes[t]
	return s.args[n.first : n.first+n.count : n.first+n.count]
}

// Index returns the number of a symbol, of a call's function, or of a field.
func (s *Store) Index(t ID) int { return int(s.nodes[t].aux) }

// Newest returns the greatest symbol in t, or None.
func (s *Store) Newest(t ID) ID { return s.nodes[t].newest }

// Size returns the size of t as a tree, up to about a million.
func (s *Store) Size(t ID) int { return int(s.nodes[t].size) }

// Value returns the number of a constant.
func (s *Store) Value(t ID) (Num, bool) {
	n := &s.nodes[t]
	if n.large {
		return Num{large: s.larges[n.aux]}, true
	}
	return Small(n.aux), n.op == Const && t != None
}

// NewSymbol returns a symbol that differs from all others. Its index is the caller's to choose.
func (s *Store) NewSymbol(sort Sort, index int) ID {
	s.nodes = append(logic.Grown(s.nodes), node{op: Symbol, sort: sort, aux: int64(index), newest: s.Len(), size: 1})
	return s.Len() - 1
}

// Const returns a constant, wrapped into its sort. Of a record or an array it
// returns the one in which every part is 0.
func (s *Store) Const(sort Sort, n Num) ID {
	if i := uint64(n.small) + uint64(len(s.smalls))/2; sort == Int && n.large == nil && i < uint64(len(s.smalls)) {
		if s.smalls[i] == None {
			s.smalls[i] = s.intern(node{op: Const, sort: Int, aux: n.small})
		}
		return s.smalls[i]
	}
	switch info := s.sorts[sort]; info.Kind {
	case ir.SortBoolean:
		return Truth(!n.Is(0))
	case ir.SortRecord:
		fields := make([]ID, len(info.Parts))
		for i, part := range info.Parts {
			fields[i] = s.Const(part, Num{})
		}
		return s.Record(sort, fields)
	case ir.SortArray:
		n = Num{}
	default:
		n = info.wrap(n, info.Min)
	}
	if n.large == nil {
		return s.intern(node{op: Const, sort: sort, aux: n.small})
	}
	key := string(append(n.large.Bytes(), byte(n.Sign())))
	s.Meter.Spend(int64(len(key)))
	index, ok := s.largeIDs[key]
	if !ok {
		index, s.larges = int64(len(s.larges)), append(s.larges, n.large)
		s.largeIDs[key] = index
	}
	return s.intern(node{op: Const, sort: sort, aux: index, large: true})
}

// Truth returns True or False.
func Truth(holds bool) ID {
	if holds {
		return True
	}
	return False
}

func (s *Store) make(op Op, sort Sort, args ...ID) ID {
	return s.intern(node{op: op, sort: sort}, args...)
}

func (s *Store) intern(n node, args ...ID) ID {
	s.Meter.Spend(8 + int64(len(args)))
	wide := (uint64(n.aux) ^ uint64(n.op)<<56 ^ uint64(n.sort)<<40) * 0x9e3779b97f4a7c15
	for _, arg := range args {
		wide = (wide ^ wide>>29 ^ uint64(arg)) * 0x9e3779b97f4a7c15
	}
	n.hash = uint32(wide >> 32)
	mask := uint32(len(s.table) - 1)
	slot := n.hash & mask
	for ; s.table[slot] != None; slot = (slot + 1) & mask {
		id := s.table[slot]
		if m := &s.nodes[id]; m.hash == n.hash && m.op == n.op && m.sort == n.sort && m.aux == n.aux && m.large == n.large &&
			slices.Equal(s.Args(id), args) {
			return id
		}
	}
	n.first, n.count, n.size = int32(len(s.args)), int32(len(args)), 1
	for _, arg := range args {
		n.newest, n.size = max(n.newest, s.nodes[arg].newest), min(n.size+s.nodes[arg].size, maxSize)
	}
	s.table[slot] = s.Len()
	s.nodes, s.args = append(logic.Grown(s.nodes), n), append(logic.Grown(s.args), args...)
	if 2*len(s.nodes) > len(s.table) {
		s.rehash()
	}
	return s.Len() - 1
}

func (s *Store) rehash() {
	old := s.table
	s.table = make([]ID, 2*len(old))
	mask := uint32(len(s.table) - 1)
	for _, id := range old {
		if id == None {
			continue
		}
		slot := s.nodes[id].hash & mask
		for s.table[slot] != None {
			slot = (slot + 1) & mask
		}
		s.table[slot] = id
	}
}
