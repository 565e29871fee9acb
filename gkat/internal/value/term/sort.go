package term

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Sort numbers an [ir.Sort] in a [Store].
type Sort int32

// The sorts that every store begins with.
const (
	Bool Sort = iota
	Int
)

// A SortInfo describes a sort.
type SortInfo struct {
	*ir.Sort
	Parts []Sort
	// For integers that wrap: the least and the greatest, and how many there are.
	Min, Max, Modulus Num
	half              Num // the least signed value of that width
}

// Wraps reports whether the sort is one of n-bit integers.
func (i *SortInfo) Wraps() bool { return i.Kind == ir.SortSigned || i.Kind == ir.SortUnsigned }

// Info describes a sort.
func (s *Store) Info(sort Sort) *SortInfo { return s.sorts[sort] }

// Intern returns the number of a sort, or false if it is malformed.
func (s *Store) Intern(sort *ir.Sort) (Sort, bool) {
	if sort == nil || sort.Kind > ir.SortArray {
		return 0, false
	}
	if sort.Kind <= ir.SortBoolean {
		return [...]Sort{ir.SortInteger: Int, ir.SortBoolean: Bool}[sort.Kind], true
	}
	if id, ok := s.sortIDs[sort]; ok {
		return id, true
	}
	info := &SortInfo{Sort: sort}
	for _, part := range sort.Parts {
		id, ok := s.Intern(part)
		if !ok {
			return 0, false
		}
		info.Parts = append(info.Parts, id)
	}
	if sort.Kind == ir.SortArray && len(sort.Parts) != 2 || info.Wraps() && (sort.Bits < 2 || sort.Bits > 1024) {
		return 0, false
	}
	id := slices.IndexFunc(s.sorts, func(i *SortInfo) bool {
		return i.Kind == sort.Kind && i.Bits == sort.Bits && i.Name == sort.Name && slices.Equal(i.Parts, info.Parts)
	})
	if id < 0 {
		if info.Wraps() {
			info.Modulus = Large(new(big.Int).Lsh(big.NewInt(1), uint(sort.Bits)))
			if info.half = info.Modulus.Floor(Small(2)).Neg(); sort.Kind == ir.SortSigned {
				info.Min = info.half
			}
			info.Max = info.Min.Add(info.Modulus).Add(Small(-1))
		}
		id, s.sorts = len(s.sorts), append(s.sorts, info)
	}
	s.sortIDs[sort] = Sort(id)
	return Sort(id), true
}

// wrap returns the number from least up that is congruent to n in a sort that
// wraps, and n itself in any other.
func (i *SortInfo) wrap(n, least Num) Num {
	if !i.Wraps() || n.Cmp(least) >= 0 && n.bitLen() < i.Bits {
		return n
	}
	return n.Add(n.Add(least.Neg()).Floor(i.Modulus).Mul(i.Modulus).Neg())
}

// within reports whether every integer of the sort i is also one of j.
func (i *SortInfo) within(j *SortInfo) bool {
	return j.Kind == ir.SortInteger || i.Wraps() && j.Wraps() && i.Min.Cmp(j.Min) >= 0 && i.Max.Cmp(j.Max) <= 0
}
