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
	user, next   ID    // see intern
	op           Op
	large        bool // aux is an index of a constant
}

const maxSize = 1 << 20

// A Function numbers an uninterpreted operation.
type Function int32

// A Store holds terms. It is not safe for concurrent use.
type Store struct {
	Meter *logic.Meter

	nodes     logic.Paged[ID, node]
	args      [][]ID // in chunks
	table     []ID   // open addressing
	hashed    int    // the terms in the table
	sorts     []*SortInfo
	sortIDs   map[*ir.Sort]Sort
	smalls    [64]ID // the Ints round 0, which every sum has
	larges    []*big.Int
	largeIDs  map[string]int64
	functions []*ir.Function

	memo      logic.Paged[ID, memo] // of Replace, by term
	visit     int64
	operands  []ID       // a stack, for Replace
	monomials []Monomial // scratch
	list      []ID       // scratch
}

// NewStore returns a store that charges its work to meter.
func NewStore(meter *logic.Meter) *Store {
	s := &Store{
		Meter: meter, args: [][]ID{make([]ID, 0, 256)}, table: make([]ID, 256),
		sorts:   []*SortInfo{Bool: {Sort: ir.Boolean()}, Int: {Sort: ir.Integer()}},
		sortIDs: map[*ir.Sort]Sort{}, largeIDs: map[string]int64{},
	}
	s.nodes.Add(node{})
	s.intern(node{op: Const, sort: Bool})
	s.intern(node{op: Const, sort: Bool, aux: 1})
	return s
}

// Len returns a bound on all IDs so far.
func (s *Store) Len() ID { return s.nodes.Len() }

// Op returns the form of t.
func (s *Store) Op(t ID) Op { return s.nodes.At(t).op }

// Sort returns the sort of t.
func (s *Store) Sort(t ID) Sort { return s.nodes.At(t).sort }

// Kind returns the kind of t's sort.
func (s *Store) Kind(t ID) ir.SortKind { return s.sorts[s.nodes.At(t).sort].Kind }

// Args returns the arguments of t, which must not be changed.
func (s *Store) Args(t ID) []ID {
	n := s.nodes.At(t)
	first := n.first & (chunkSize - 1)
	return s.args[n.first>>chunkBits][first : first+n.count : first+n.count]
}

// Index returns the number of a symbol, of a call's function, or of a field.
func (s *Store) Index(t ID) int { return int(s.nodes.At(t).aux) }

// Newest returns the greatest symbol in t, or None.
func (s *Store) Newest(t ID) ID { return s.nodes.At(t).newest }

// Size returns the size of t as a tree, up to about a million.
func (s *Store) Size(t ID) int { return int(s.nodes.At(t).size) }

// Value returns the number of a constant.
func (s *Store) Value(t ID) (Num, bool) {
	n := s.nodes.At(t)
	if n.large {
		return Num{large: s.larges[n.aux]}, true
	}
	return Small(n.aux), n.op == Const && t != None
}

// NewSymbol returns a symbol that differs from all others. Its index is the caller's to choose.
func (s *Store) NewSymbol(sort Sort, index int) ID {
	return s.nodes.Add(node{op: Symbol, sort: sort, aux: int64(index), newest: s.Len(), size: 1})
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
