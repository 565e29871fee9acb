package term

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// Not returns the negation of t.
func (s *Store) Not(t ID) ID {
	switch {
	case t == True || t == False:
		return Truth(t == False)
	case s.Op(t) == Not:
		return s.Args(t)[0]
	}
	return s.make(Not, Bool, t)
}

// If returns t if holds, and otherwise its negation.
func (s *Store) If(holds bool, t ID) ID {
	if holds {
		return t
	}
	return s.Not(t)
}

// maxSplice bounds the operands that one conjunction takes over from another.
const maxSplice = 64

// And returns the conjunction of the terms.
func (s *Store) And(terms ...ID) ID {
	args := s.list[:0]
	for _, t := range terms {
		switch {
		case t == False:
			return False
		case s.Op(t) == And && len(s.Args(t)) <= maxSplice:
			args = append(args, s.Args(t)...)
		case t != True:
			args = append(args, t)
		}
	}
	s.list = args
	slices.Sort(args)
	args = slices.Compact(args)
	for _, t := range args {
		if s.Op(t) != Not {
			continue
		}
		if _, clash := slices.BinarySearch(args, s.Args(t)[0]); clash {
			return False
		}
	}
	switch len(args) {
	case 0:
		return True
	case 1:
		return args[0]
	}
	return s.make(And, Bool, args...)
}

// Or returns the disjunction of a and b.
func (s *Store) Or(a, b ID) ID { return s.Not(s.And(s.Not(a), s.Not(b))) }

// Implies returns whether b holds or a does not.
func (s *Store) Implies(a, b ID) ID { return s.Not(s.And(a, s.Not(b))) }

// Ite returns a if cond holds, and otherwise b.
func (s *Store) Ite(cond, a, b ID) ID {
	if s.Op(cond) == Not {
		cond, a, b = s.Not(cond), b, a
	}
	if s.Op(a) == Ite && s.Args(a)[0] == cond {
		a = s.Args(a)[1]
	}
	if s.Op(b) == Ite && s.Args(b)[0] == cond {
		b = s.Args(b)[2]
	}
	switch {
	case cond == True || a == b:
		return a
	case cond == False:
		return b
	case a == True || a == cond:
		return s.Or(cond, b)
	case b == True:
		return s.Implies(cond, a)
	case s.Sort(a) == Bool:
		return s.Or(s.And(cond, a), s.And(s.Not(cond), b))
	case s.Kind(a) == ir.SortRecord:
		return s.Record(s.Sort(a), s.fieldwise(a, b, func(x, y ID) ID { return s.Ite(cond, x, y) }))
	}
	return s.make(Ite, s.Sort(a), cond, a, b)
}

// isChoice reports whether t is a small conditional between constants, such as
// a flag. Comparing it with a constant compares each of those.
func (s *Store) isChoice(t ID) bool {
	return s.Op(t) == Ite && s.choosesConstant(t, 4)
}

func (s *Store) choosesConstant(t ID, depth int) bool {
	if s.Op(t) != Ite || depth == 0 {
		return s.Op(t) == Const
	}
	return s.choosesConstant(s.Args(t)[1], depth-1) && s.choosesConstant(s.Args(t)[2], depth-1)
}

func (s *Store) byCases(choice ID, test func(ID) ID) ID {
	args := s.Args(choice)
	return s.Ite(args[0], test(args[1]), test(args[2]))
}

// Equal returns whether a and b are the same value.
func (s *Store) Equal(a, b ID) ID {
	switch kind := s.Kind(a); {
	case a == b:
		return True
	case kind == ir.SortBoolean:
		return s.Ite(min(a, b), max(a, b), s.Not(max(a, b)))
	case kind == ir.SortRecord:
		return s.And(s.fieldwise(a, b, s.Equal)...)
	case s.sorts[s.Sort(a)].IsInteger():
		return s.isZero(s.Sub(a, b))
	case s.Op(a) == Const && s.Op(b) == Const: // an array has only one constant
		return False
	case s.Op(a) == Const && s.isChoice(b):
		return s.Equal(b, a)
	case s.Op(b) == Const && s.isChoice(a):
		return s.byCases(a, func(x ID) ID { return s.Equal(x, b) })
	}
	return s.make(Same, Bool, min(a, b), max(a, b))
}

func (s *Store) isZero(p ID) ID {
	sort := s.Sort(p)
	list, constant := s.AppendLinear(make([]Monomial, 0, 4), p)
	if len(list) == 0 {
		return Truth(constant.Is(0))
	}
	first, divisor := list[0], Small(int64(list[0].Coef.Sign()))
	if len(list) == 1 && s.isChoice(first.Of) {
		return s.byCases(first.Of, func(x ID) ID { return s.isZero(s.Combine(sort, constant, Monomial{first.Coef, x})) })
	}
	if narrow := s.widened(first.Of); len(list) == 1 && narrow != None && first.Coef.Cmp(divisor) == 0 {
		info := s.sorts[sort]
		n := info.wrap(constant.Mul(divisor).Neg(), info.Min)
		if info = s.sorts[s.Sort(narrow)]; n.Cmp(info.Min) < 0 || n.Cmp(info.Max) > 0 {
			return False
		}
		return s.Equal(narrow, s.Const(s.Sort(narrow), n))
	}
	if sort == Int {
		divisor = divisor.Mul(gcd(list))
	}
	if p = s.Divided(p, divisor); p == None {
		return False
	}
	return s.make(IsZero, Bool, p)
}

func gcd(list []Monomial) (divisor Num) {
	for _, m := range list {
		divisor = divisor.GCD(m.Coef)
	}
	return divisor
}

// widened returns x if t is the same number as x in a wider sort that wraps, or else None.
func (s *Store) widened(t ID) ID {
	if info := s.sorts[s.Sort(t)]; s.Op(t) == Convert && info.Wraps() && s.sorts[s.Sort(s.Args(t)[0])].within(info) {
		return s.Args(t)[0]
	}
	return None
}

// Less returns whether the integer a is less than b. Order does not survive
// wrap-around, so only for Int does anything move from one side to the other.
func (s *Store) Less(a, b ID) ID {
	sort := s.Sort(a)
	if sort == Int {
		return s.atLeastZero(s.Combine(Int, Small(-1), Monomial{Small(1), b}, Monomial{Small(-1), a}))
	}
	m, aIsConst := s.Value(a)
	n, bIsConst := s.Value(b)
	switch {
	case a == b:
		return False
	case aIsConst && bIsConst:
		return Truth(m.Cmp(n) < 0)
	case aIsConst:
		return s.Not(s.below(b, m.Add(Small(1))))
	case bIsConst:
		return s.below(a, n)
	}
	return s.make(Less, Bool, a, b)
}

// below returns whether t, which wraps, is less than any number n.
func (s *Store) below(t ID, n Num) ID {
	sort := s.Sort(t)
	switch info := s.sorts[sort]; {
	case n.Cmp(info.Min) <= 0 || n.Cmp(info.Max) > 0:
		return Truth(n.Cmp(info.Max) > 0)
	case s.widened(t) != None:
		return s.below(s.widened(t), n)
	case s.isChoice(t):
		return s.byCases(t, func(x ID) ID { return s.Less(x, s.Const(sort, n)) })
	case n.Add(Small(-1)).Cmp(info.Min) == 0:
		return s.Equal(t, s.Const(sort, info.Min))
	case n.Cmp(info.Max) == 0:
		return s.Not(s.Equal(t, s.Const(sort, n)))
	case s.Op(t) == Sum:
		// Wrapping keeps the low bits. So if those are constant, they can go, and the bound be rounded up.
		list, constant := s.AppendLinear(make([]Monomial, 0, 4), t)
		unit := gcd(list)
		if unit.Is(1) {
			break
		}
		unit = unit.GCD(info.Modulus)
		high := constant.Floor(unit).Mul(unit)
		if bound := constant.Add(high.Add(n).Neg()).Floor(unit).Mul(unit).Neg(); high.Cmp(constant) != 0 || bound.Cmp(n) != 0 {
			return s.below(s.Combine(sort, high, list...), bound)
		}
	}
	return s.make(Less, Bool, t, s.Const(sort, n))
}

func (s *Store) atLeastZero(p ID) ID {
	if list, constant := s.AppendLinear(make([]Monomial, 0, 4), p); len(list) == 1 && s.isChoice(list[0].Of) {
		m := list[0]
		return s.byCases(m.Of, func(x ID) ID { return s.atLeastZero(s.Combine(Int, constant, Monomial{m.Coef, x})) })
	}
	return s.Nonnegative(p)
}

// Nonnegative returns whether the Int p is at least 0, as a constant, a NonNeg
// or the negation of one.
func (s *Store) Nonnegative(p ID) ID {
	list, constant := s.AppendLinear(make([]Monomial, 0, 4), p)
	if len(list) == 0 {
		return Truth(constant.Sign() >= 0)
	}
	divisor, holds := gcd(list), list[0].Coef.Sign() > 0
	if holds && divisor.Is(1) {
		return s.make(NonNeg, Bool, p)
	}
	if !holds { // p >= 0 is the negation of -p - 1 >= 0
		constant = constant.Neg().Add(Small(-1))
	}
	constant = constant.Floor(divisor)
	if !holds {
		divisor = divisor.Neg()
	}
	for i := range list {
		list[i].Coef, _ = list[i].Coef.QuoRem(divisor)
	}
	return s.If(holds, s.make(NonNeg, Bool, s.Combine(Int, constant, list...)))
}
