package prover

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// atMost returns a <= b for two Ints, as one inequality.
func (p *Prover) atMost(a, b term.ID) term.ID { return p.Nonnegative(p.Sub(b, a)) }

// equal returns a == b, in terms of inequalities where it can.
func (p *Prover) equal(a, b term.ID) term.ID {
	switch p.Kind(a) {
	case ir.SortBoolean:
		return p.Equal(a, b)
	case ir.SortRecord:
		all := term.True
		for i := range p.Info(p.Sort(a)).Parts {
			all = p.And(all, p.equal(p.Field(a, i), p.Field(b, i)))
		}
		return all
	}
	a, b = p.Code(a), p.Code(b)
	return p.And(p.atMost(a, b), p.atMost(b, a))
}

// Axiom returns a Boolean about t that always holds.
func (p *Prover) Axiom(t term.ID) term.ID {
	info := p.Info(p.Sort(t))
	switch args := p.Args(t); p.Op(t) {
	case term.Box:
		return p.equal(t, args[0])
	case term.Ite:
		return p.Ite(args[0], p.equal(t, args[1]), p.equal(t, args[2]))
	case term.Load:
		switch inner := p.Args(args[0]); p.Op(args[0]) {
		case term.Update:
			return p.Ite(p.Equal(inner[1], args[1]), p.equal(t, inner[2]), p.equal(t, p.Load(inner[0], args[1])))
		case term.Ite:
			return p.Ite(inner[0], p.equal(t, p.Load(inner[1], args[1])), p.equal(t, p.Load(inner[2], args[1])))
		}
	case term.Same:
		return p.extensionality(t)
	case term.Field:
		if p.Op(args[0]) == term.Load {
			return p.Axiom(args[0])
		}
	case term.Sum:
		if info.Wraps() {
			return p.wrapped(t, p.exact(t))
		}
	case term.Convert:
		if info.Wraps() {
			return p.wrapped(t, p.Code(args[0]))
		}
	case term.Product:
		if p.Sort(t) == term.Int && len(args) == 2 {
			return p.signs(t, args[0], args[1])
		}
	case term.Quo, term.Rem:
		return p.division(args[0], args[1])
	}
	return term.True
}

// exact returns the Int that a sum would be if it did not wrap.
func (p *Prover) exact(sum term.ID) term.ID {
	list, constant := p.AppendLinear(nil, sum)
	for i := range list {
		list[i].Of = p.Code(list[i].Of)
	}
	return p.Combine(term.Int, constant, list...)
}

// extensionality says that a few updates of one array are equal if they agree at their keys,
// and takes a choice between arrays by cases.
func (p *Prover) extensionality(same term.ID) term.ID {
	a, b := p.Args(same)[0], p.Args(same)[1]
	for _, sides := range [...][2]term.ID{{a, b}, {b, a}} {
		if choice := p.Args(sides[0]); p.Op(sides[0]) == term.Ite && p.Kind(a) == ir.SortArray {
			return p.Implies(p.Ite(choice[0], p.Equal(choice[1], sides[1]), p.Equal(choice[2], sides[1])), same)
		}
	}
	agree, x, y := term.True, a, b
	for range 8 {
		if x == y {
			return p.Implies(agree, same)
		}
		if x, y = max(x, y), min(x, y); p.Op(x) != term.Update {
			x, y = y, x
		}
		if p.Op(x) != term.Update {
			break
		}
		key := p.Args(x)[1]
		agree, x = p.And(agree, p.Equal(p.Load(a, key), p.Load(b, key))), p.Args(x)[0]
	}
	return term.True
}

// wrapped says that t is the Int exact, wrapped around: it is exact itself, or
// one modulus away, or exact lies farther out than that.
func (p *Prover) wrapped(t, exact term.ID) term.ID {
	info, value := p.Info(p.Sort(t)), p.Code(t)
	modulus := p.Const(term.Int, info.Modulus)
	return p.Not(p.And(
		p.Not(p.equal(value, exact)), p.Not(p.equal(value, p.Sub(exact, modulus))), p.Not(p.equal(value, p.Add(exact, modulus))),
		p.atMost(exact, p.Const(term.Int, info.Max.Add(info.Modulus))),
		p.atMost(p.Const(term.Int, info.Min.Add(info.Modulus.Neg())), exact)))
}

// signs gives the sign of the product t of two Ints.
func (p *Prover) signs(t, a, b term.ID) term.ID {
	all := term.True
	for _, i := range [...]int64{1, -1} {
		for _, j := range [...]int64{1, -1} {
			x, y, product := p.Affine(i, a, 0), p.Affine(j, b, 0), p.Affine(i*j, t, 0)
			all = p.And(all, p.Implies(p.And(p.Nonnegative(x), p.Nonnegative(y)), p.Nonnegative(product)))
		}
	}
	return all
}

// division relates a and b to their quotient and remainder.
func (p *Prover) division(a, b term.ID) term.ID {
	quotient, remainder := p.Divide(term.Quo, a, b), p.Divide(term.Rem, a, b)
	x, y, q, r, zero := p.Code(a), p.Code(b), p.Code(quotient), p.Code(remainder), p.Const(term.Int, term.Num{})
	between := func(low, t, high term.ID) term.ID { return p.And(p.atMost(low, t), p.atMost(t, high)) }
	positive, negative := p.Not(p.atMost(y, zero)), p.Not(p.atMost(zero, y))
	if a == b {
		return p.Implies(p.Or(positive, negative), p.equal(quotient, p.Const(p.Sort(a), term.Small(1))))
	}
	// The quotient wraps only for a divisor of -1, and Divide has none for that constant.
	exact := p.equal(a, p.Add(p.Mul(quotient, b), remainder))
	if n, ok := p.Value(y); ok && !n.Is(-1) {
		exact = p.equal(x, p.Add(p.Mul(q, y), r))
	}
	return p.And(exact,
		p.Ite(p.atMost(zero, x), between(zero, r, x), between(x, r, zero)),
		p.Implies(positive, between(p.Affine(-1, y, 1), r, p.Affine(1, y, -1))),
		p.Implies(negative, between(p.Affine(1, y, 1), r, p.Affine(-1, y, -1))),
		p.Implies(positive, p.Ite(p.atMost(zero, x), between(zero, q, x), between(x, q, zero))))
}

func (p *Prover) sameOperation(t, u term.ID) bool {
	return p.Op(t) == p.Op(u) && p.Index(t) == p.Index(u) && p.Sort(t) == p.Sort(u) &&
		slices.EqualFunc(p.Args(t), p.Args(u), func(a, b term.ID) bool { return p.Sort(a) == p.Sort(b) })
}

// congruence says that one operation gives equal results on equal arguments.
func (p *Prover) congruence(t, u term.ID) term.ID {
	same, mine, others := term.True, p.Args(t), slices.Clone(p.Args(u))
	// Where order does not matter, each argument that both have is paired with itself.
	if p.Op(t) == term.Product || p.Op(t) == term.Call && len(mine) == 2 && p.FunctionOf(t).Commutative {
		for i, arg := range mine {
			if k := slices.Index(others, arg); k >= 0 {
				others[i], others[k] = others[k], others[i]
			}
		}
	}
	for i, arg := range mine {
		same = p.And(same, p.Equal(arg, others[i]))
	}
	return p.Implies(same, p.equal(t, u))
}
