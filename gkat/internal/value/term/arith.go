package term

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/ir"
)

// An integer is a polynomial over atoms. Only ring laws are used to normalize
// it, and those survive wrap-around. Past these limits operands become atoms.
const (
	maxMonomials = 24
	maxDegree    = 8
	maxBits      = 4096
)

// A Monomial is a multiple of a term.
type Monomial struct {
	Coef Num
	Of   ID
}

// AppendLinear takes the integer t apart into a constant, and monomials that it
// appends to list in the order of their IDs. The parts add up to t only modulo
// the sort's width.
func (s *Store) AppendLinear(list []Monomial, t ID) ([]Monomial, Num) {
	if n, ok := s.Value(t); ok {
		return list, n
	}
	if s.Op(t) != Sum {
		return append(list, Monomial{Small(1), t}), Num{}
	}
	args := s.Args(t)
	for i := 1; i < len(args); i += 2 {
		coef, _ := s.Value(args[i])
		list = append(list, Monomial{coef, args[i+1]})
	}
	constant, _ := s.Value(args[0])
	return list, constant
}

// Combine returns the constant plus the multiples, which may be of any terms of the sort.
func (s *Store) Combine(sort Sort, constant Num, parts ...Monomial) ID {
	list, sum := s.collect(sort, constant, parts, false)
	if len(list) > maxMonomials {
		list, sum = s.collect(sort, constant, parts, true)
	}
	switch {
	case len(list) == 0:
		return s.Const(sort, sum)
	case len(list) == 1 && sum.Is(0) && list[0].Coef.Is(1):
		if s.Op(list[0].Of) == Box {
			return s.Args(list[0].Of)[0]
		}
		return list[0].Of
	}
	args := append(s.list[:0], s.Const(Int, sum))
	for _, m := range list {
		args = append(args, s.Const(Int, m.Coef), m.Of)
	}
	s.list = args
	return s.make(Sum, sort, args...)
}

// collect multiplies out the parts, and adds up like monomials.
func (s *Store) collect(sort Sort, sum Num, parts []Monomial, boxed bool) ([]Monomial, Num) {
	list, info := s.monomials[:0], s.sorts[sort]
	for _, part := range parts {
		if bits := part.Coef.bitLen(); boxed && s.Op(part.Of) == Sum || bits > 1 && bits+s.bits(part.Of) > maxBits {
			part.Of = s.box(part.Of)
		}
		own := len(list)
		var constant Num
		list, constant = s.AppendLinear(list, part.Of)
		sum = sum.Add(constant.Mul(part.Coef))
		for i := own; i < len(list); i++ {
			list[i].Coef = list[i].Coef.Mul(part.Coef)
		}
	}
	s.monomials = list
	slices.SortFunc(list, func(a, b Monomial) int { return cmp.Compare(a.Of, b.Of) })
	merged := list[:0]
	for i := 0; i < len(list); {
		m := list[i]
		for i++; i < len(list) && list[i].Of == m.Of; i++ {
			m.Coef = m.Coef.Add(list[i].Coef)
		}
		if m.Coef = info.wrap(m.Coef, info.half); !m.Coef.Is(0) {
			merged = append(merged, m)
		}
	}
	return merged, info.wrap(sum, info.half)
}

// bits returns the length of the longest number in the polynomial t.
func (s *Store) bits(t ID) int {
	if n, ok := s.Value(t); ok {
		return n.bitLen()
	}
	longest := 0
	if s.Op(t) == Sum {
		for _, arg := range s.Args(t) {
			if n, ok := s.Value(arg); ok {
				longest = max(longest, n.bitLen())
			}
		}
	}
	return longest
}

func (s *Store) box(t ID) ID {
	if op := s.Op(t); op == Sum || op == Product || op == Const && s.bits(t) > maxBits/2 {
		return s.make(Box, s.Sort(t), t)
	}
	return t
}

// Add returns a + b.
func (s *Store) Add(a, b ID) ID {
	return s.Combine(s.Sort(a), Num{}, Monomial{Small(1), a}, Monomial{Small(1), b})
}

// Sub returns a - b.
func (s *Store) Sub(a, b ID) ID {
	return s.Combine(s.Sort(a), Num{}, Monomial{Small(1), a}, Monomial{Small(-1), b})
}

// Affine returns factor * t + offset.
func (s *Store) Affine(factor int64, t ID, offset int64) ID {
	return s.Combine(s.Sort(t), Small(offset), Monomial{Small(factor), t})
}

// Mul returns a * b.
func (s *Store) Mul(a, b ID) ID {
	sort := s.Sort(a)
	if s.Op(b) == Const {
		a, b = b, a
	}
	if n, ok := s.Value(a); ok {
		return s.Combine(sort, Num{}, Monomial{n, b})
	}
	left, k := s.AppendLinear(make([]Monomial, 0, 4), a)
	right, l := s.AppendLinear(make([]Monomial, 0, 4), b)
	if len(left)*len(right) > maxMonomials/2 || s.degree(left)+s.degree(right) > maxDegree || s.bits(a)+s.bits(b) > maxBits {
		return s.product(s.box(a), s.box(b))
	}
	// With a = A + k and b = B + l, the product is AB + l*a + k*b - k*l.
	parts := append(make([]Monomial, 0, 8), Monomial{l, a}, Monomial{k, b})
	for _, m := range left {
		for _, n := range right {
			parts = append(parts, Monomial{m.Coef.Mul(n.Coef), s.product(m.Of, n.Of)})
		}
	}
	return s.Combine(sort, k.Mul(l).Neg(), parts...)
}

func (s *Store) factors(t ID) []ID {
	if s.Op(t) == Product {
		return s.Args(t)
	}
	return []ID{t}
}

func (s *Store) degree(list []Monomial) (degree int) {
	for _, m := range list {
		degree = max(degree, len(s.factors(m.Of)))
	}
	return degree
}

func (s *Store) product(a, b ID) ID {
	factors := slices.Concat(s.factors(a), s.factors(b))
	slices.Sort(factors)
	return s.make(Product, s.Sort(a), factors...)
}

// Divided returns the t / n that ring laws give: that for which every number in
// the polynomial is a multiple of n, which is not 0. Otherwise it returns None.
func (s *Store) Divided(t ID, n Num) ID {
	if n.Is(1) {
		return t
	}
	list, constant := s.AppendLinear(make([]Monomial, 0, 4), t)
	constant, rest := constant.QuoRem(n)
	for i := 0; i < len(list) && rest.Is(0); i++ {
		list[i].Coef, rest = list[i].Coef.QuoRem(n)
	}
	if !rest.Is(0) {
		return None
	}
	return s.Combine(s.Sort(t), constant, list...)
}

// Divide returns a / b for the op Quo, and a % b for Rem.
func (s *Store) Divide(op Op, a, b ID) ID {
	sort := s.Sort(a)
	zero := s.Const(sort, Num{})
	quotient, remainder := None, None
	m, aIsConst := s.Value(a)
	switch n, bIsConst := s.Value(b); {
	case a == zero || b == zero:
		quotient, remainder = zero, a
	case aIsConst && bIsConst:
		s.Meter.Spend(int64(m.bitLen()/64) * int64(n.bitLen()/64))
		q, r := m.QuoRem(n)
		quotient, remainder = s.Const(sort, q), s.Const(sort, r)
	case bIsConst && (sort == Int || n.Is(1) || n.Is(-1)):
		if quotient = s.Divided(a, n); quotient != None {
			remainder = zero
		}
	case a == b:
		remainder = zero
	}
	if op == Rem {
		quotient = remainder
	}
	if quotient == None {
		return s.make(op, sort, a, b)
	}
	return quotient
}

// Convert returns the integer t, wrapped into another sort of integers.
func (s *Store) Convert(t ID, to Sort) ID {
	if s.Sort(t) == to {
		return t
	}
	if n, ok := s.Value(t); ok {
		return s.Const(to, n)
	}
	from, target := s.sorts[s.Sort(t)], s.sorts[to]
	// Keeping no more bits than there are is a homomorphism of rings.
	truncates := target.Wraps() && (!from.Wraps() || target.Bits <= from.Bits)
	switch args := s.Args(t); {
	case s.Op(t) == Convert && s.sorts[s.Sort(args[0])].IsInteger() && (truncates || s.sorts[s.Sort(args[0])].within(from)):
		return s.Convert(args[0], to)
	case s.Op(t) == Sum && truncates:
		list, constant := s.AppendLinear(nil, t)
		for i := range list {
			list[i].Of = s.Convert(list[i].Of, to)
		}
		return s.Combine(to, constant, list...)
	case s.Op(t) == Product && truncates:
		product := s.Convert(args[0], to)
		for _, factor := range args[1:] {
			product = s.Mul(product, s.Convert(factor, to))
		}
		return product
	}
	return s.make(Convert, to, t)
}

// Code returns an Int that is the same for two values of a sort exactly when
// they are equal. That of an integer or of an abstract constant is its number.
func (s *Store) Code(t ID) ID {
	if n, ok := s.Value(t); ok && s.Kind(t) == ir.SortAbstract {
		return s.Const(Int, n)
	}
	if s.sorts[s.Sort(t)].IsInteger() {
		return s.Convert(t, Int)
	}
	return s.make(Convert, Int, t)
}
