package term

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// A Num is an immutable integer. It allocates only if it does not fit 64 bits.
type Num struct {
	small int64
	large *big.Int
}

// Small returns n as a Num.
func Small(n int64) Num { return Num{small: n} }

// Large returns n, which must not change afterwards, as a Num.
func Large(n *big.Int) Num {
	if n.IsInt64() {
		return Num{small: n.Int64()}
	}
	return Num{large: n}
}

// Big returns n. The result must not be changed.
func (n Num) Big() *big.Int {
	if n.large != nil {
		return n.large
	}
	return big.NewInt(n.small)
}

// Is reports whether n is k.
func (n Num) Is(k int64) bool { return n.large == nil && n.small == k }

// Sign returns -1, 0 or 1.
func (n Num) Sign() int {
	if n.large != nil {
		return n.large.Sign()
	}
	return int(n.small>>63) | int(uint64(-n.small)>>63)
}

// Cmp orders two numbers.
func (n Num) Cmp(m Num) int {
	switch {
	case n.large == nil && m.large == nil:
		return cmp.Compare(n.small, m.small)
	case m.large == nil:
		return n.large.Sign()
	case n.large == nil:
		return -m.large.Sign()
	}
	return n.large.Cmp(m.large)
}

func (n Num) bitLen() int {
	if n.large != nil {
		return n.large.BitLen()
	}
	return bits.Len64(uint64(max(n.small, -n.small)))
}

// Add returns n + m.
func (n Num) Add(m Num) Num {
	if sum := n.small + m.small; n.large == nil && m.large == nil && (sum > n.small) == (m.small > 0) {
		return Small(sum)
	}
	return Large(new(big.Int).Add(n.Big(), m.Big()))
}

// Mul returns n * m.
func (n Num) Mul(m Num) Num {
	switch {
	case n.Is(1):
		return m
	case m.Is(1):
		return n
	case n.bitLen()+m.bitLen() < 64:
		return Small(n.small * m.small)
	}
	return Large(new(big.Int).Mul(n.Big(), m.Big()))
}

// Neg returns -n.
func (n Num) Neg() Num { return n.Mul(Small(-1)) }

// QuoRem returns the truncated quotient and the remainder, for an m that is not 0.
func (n Num) QuoRem(m Num) (Num, Num) {
	if n.large == nil && m.large == nil && n.small != math.MinInt64 {
		return Small(n.small / m.small), Small(n.small % m.small)
	}
	q, r := new(big.Int).QuoRem(n.Big(), m.Big(), new(big.Int))
	return Large(q), Large(r)
}

// Floor returns n / m rounded down, for a positive m.
func (n Num) Floor(m Num) Num {
	q, r := n.QuoRem(m)
	if r.Sign() < 0 {
		return q.Add(Small(-1))
	}
	return q
}

// GCD returns the greatest common divisor, which is not negative.
func (n Num) GCD(m Num) Num {
	if n.large != nil || m.large != nil {
		return Large(new(big.Int).GCD(nil, nil, n.Big(), m.Big()))
	}
	for !m.Is(0) {
		_, r := n.QuoRem(m)
		n, m = m, r
	}
	if n.Sign() < 0 {
		return n.Neg()
	}
	return n
}
