package interp

import (
	"math"
	"math/big"
	"testing"

	"github.com/whilec/whilec/frontend/internal/expr"
)

func TestSmallArithmeticIsExactAtTheEdges(t *testing.T) {
	edges := []int64{math.MinInt64}
	for _, n := range []int64{0, 1, 2, 3, 7, 1 << 31, 3037000499, 3037000500, 1 << 32, 1 << 62, math.MaxInt64 - 1, math.MaxInt64} {
		edges = append(edges, n, -n)
	}
	for _, x := range edges {
		for _, y := range edges {
			for _, op := range []byte("+-*/%") {
				want := big.NewInt(x)
				expr.Apply(want, op, big.NewInt(y))
				got := new(machine).apply(number{small: x}, op, number{small: y})
				if got.big().Cmp(want) != 0 || (got.large == nil) != want.IsInt64() {
					t.Errorf("%d %c %d = %+v, want %v", x, op, y, got, want)
				}
			}
		}
	}
}

func TestTheLimitOnANumberIsExact(t *testing.T) {
	power := func(n uint) number { return numberOf(new(big.Int).Lsh(big.NewInt(1), n)) }
	for i, c := range []struct {
		x    number
		op   byte
		y    number
		fits bool
	}{
		{power(maxBits - 2), '*', power(1), true},
		{power(maxBits - 1), '*', power(1), false},
		{power(maxBits - 1), '*', number{}, true},
		{power(maxBits - 1), '+', power(maxBits - 2), true},
		{power(maxBits - 1), '+', power(maxBits - 1), false},
	} {
		if _, fits := applyLarge(c.x, c.op, c.y); fits != c.fits {
			t.Errorf("case %d: fits is %v, want %v", i, fits, c.fits)
		}
	}
}
