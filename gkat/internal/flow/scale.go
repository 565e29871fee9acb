package flow

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A scale maps the integers onto a small range, so that every comparison with
// one of its constants keeps its outcome and every member of the range stands
// for some integer.
type scale struct {
	subject   *ir.Quantity
	constants []*big.Int
	ranks     []logic.Value
}

func (s *scale) finish() {
	slices.SortFunc(s.constants, (*big.Int).Cmp)
	s.constants = slices.CompactFunc(s.constants, func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
	var gap big.Int
	rank := logic.Value(0)
	for i, c := range s.constants {
		if rank++; i > 0 && gap.Sub(c, s.constants[i-1]).BitLen() > 1 {
			rank++
		}
		s.ranks = append(s.ranks, rank)
	}
}

func (s *scale) top() logic.Value { return s.ranks[len(s.ranks)-1] + 1 }

// rank returns the image of n, and whether n is one of the constants.
func (s *scale) rank(n *big.Int) (logic.Value, bool) {
	switch i, found := slices.BinarySearchFunc(s.constants, n, (*big.Int).Cmp); {
	case found:
		return s.ranks[i], true
	case i == len(s.ranks):
		return s.top(), false
	default:
		return s.ranks[i] - 1, false
	}
}
