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
	subject *ir.Quantity
	// Most have one constant, and then no ranking.
	first   *big.Int
	ranking *ranking
	// The quantities that it measures, from 1: the subject, and an indicator's input.
	present, input logic.Quantity
}

type ranking struct {
	constants []*big.Int
	ranks     []logic.Value
}

// add returns the scale's ranking if the constant makes it need one.
func (s *scale) add(constant *big.Int) *ranking {
	switch {
	case s.first == nil:
		s.first = constant
	case s.ranking != nil:
		s.ranking.constants = append(s.ranking.constants, constant)
	case s.first.Cmp(constant) != 0:
		s.ranking = &ranking{constants: []*big.Int{s.first, constant}}
		return s.ranking
	}
	return nil
}

func (r *ranking) finish() {
	slices.SortFunc(r.constants, (*big.Int).Cmp)
	r.constants = slices.CompactFunc(r.constants, func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
	var gap big.Int
	rank := logic.Value(0)
	for i, c := range r.constants {
		if rank++; i > 0 && gap.Sub(c, r.constants[i-1]).BitLen() > 1 {
			rank++
		}
		r.ranks = append(r.ranks, rank)
	}
}

func (s *scale) top() logic.Value {
	if s.ranking == nil {
		return 2
	}
	return s.ranking.ranks[len(s.ranking.ranks)-1] + 1
}

// rank returns the image of n, and whether n is one of the constants.
func (s *scale) rank(n *big.Int) (logic.Value, bool) {
	if s.ranking == nil {
		order := n.Cmp(s.first)
		return logic.Value(1 + order), order == 0
	}
	switch i, found := slices.BinarySearchFunc(s.ranking.constants, n, (*big.Int).Cmp); {
	case found:
		return s.ranking.ranks[i], true
	case i == len(s.ranking.ranks):
		return s.top(), false
	default:
		return s.ranking.ranks[i] - 1, false
	}
}
