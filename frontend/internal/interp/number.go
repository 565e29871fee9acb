package interp

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/whilec/whilec/frontend/internal/expr"
)

// maxBits bounds a number, and so the time of one operation. The longest numeral fits.
const maxBits = 1 << 20

// A number is an integer. It is large only if it does not fit in small, and a
// large one is never changed, so numbers may be copied.
type number struct {
	small int64
	large *big.Int
}

func numberOf(n *big.Int) number {
	if n.IsInt64() {
		return number{small: n.Int64()}
	}
	return number{large: n}
}

func (n number) big() *big.Int {
	if n.large != nil {
		return n.large
	}
	return big.NewInt(n.small)
}

// weight is the bits that n takes beyond a small number's.
func (n number) weight() int64 {
	if n.large == nil {
		return 0
	}
	return int64(n.large.BitLen())
}

func (n number) compare(m number) int {
	if n.large == nil && m.large == nil {
		return cmp.Compare(n.small, m.small)
	}
	return n.big().Cmp(m.big())
}

func (n number) appendTo(text []byte) []byte {
	if n.large != nil {
		return n.large.Append(text, 10)
	}
	return strconv.AppendInt(text, n.small, 10)
}

// applySmall returns x op y, unless that may overflow.
func applySmall(x int64, op byte, y int64) (z int64, ok bool) {
	switch {
	case op == '+':
		z = x + y
		return z, z > x == (y > 0)
	case op == '-':
		z = x - y
		return z, z < x == (y > 0)
	case op == '*':
		high, low := bits.Mul64(magnitude(x), magnitude(y))
		return x * y, high == 0 && low <= math.MaxInt64
	case op == '/' && y == 0:
		return 0, true
	case op == '/':
		return x / y, x != math.MinInt64
	case y == 0:
		return x, true
	}
	return x % y, true
}

func magnitude(x int64) uint64 {
	if x < 0 {
		return -uint64(x)
	}
	return uint64(x)
}

// applyLarge returns x op y, unless that has more than maxBits.
func applyLarge(x number, op byte, y number) (z number, ok bool) {
	left, right := x.big(), y.big()
	// A product has as many bits as its factors together, or one fewer.
	if op == '*' && left.BitLen()+right.BitLen()-1 > maxBits {
		return number{}, false
	}
	result := new(big.Int).Set(left)
	expr.Apply(result, op, right)
	if op == '/' || op == '%' {
		result = new(big.Int).Set(result) // lets go of the dividend's room
	}
	return numberOf(result), result.BitLen() <= maxBits
}
