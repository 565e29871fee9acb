package term

import "slices"

// Rebuild returns the operation of t on other arguments of the same sorts.
func (s *Store) Rebuild(t ID, args []ID) ID {
	if slices.Equal(s.Args(t), args) {
		return t
	}
	switch sort := s.Sort(t); s.Op(t) {
	case Call:
		return s.Call(Function(s.Index(t)), sort, args...)
	case Sum:
		parts, constant := s.AppendLinear(make([]Monomial, 0, 4), t)
		for i := range parts {
			parts[i].Of = args[2*i+2]
		}
		return s.Combine(sort, constant, parts...)
	case Product:
		product := args[0]
		for _, factor := range args[1:] {
			product = s.Mul(product, factor)
		}
		return product
	case Box:
		return s.box(args[0])
	case Quo, Rem:
		return s.Divide(s.Op(t), args[0], args[1])
	case Convert:
		if sort == Int {
			return s.Code(args[0])
		}
		return s.Convert(args[0], sort)
	case NonNeg:
		return s.atLeastZero(args[0])
	case IsZero:
		return s.isZero(args[0])
	case Less:
		return s.Less(args[0], args[1])
	case Same:
		return s.Equal(args[0], args[1])
	case Not:
		return s.Not(args[0])
	case And:
		return s.And(args...)
	case Ite:
		return s.Ite(args[0], args[1], args[2])
	case Record:
		return s.Record(sort, args)
	case Field:
		return s.Field(args[0], s.Index(t))
	case Load:
		return s.Load(args[0], args[1])
	default:
		return s.Update(args[0], args[1], args[2])
	}
}

type memo struct {
	visit  int64
	result ID
}

// Replace replaces all symbols from oldest up at once, each by a term of its
// sort. If value gives None for one of them, so does Replace.
func (s *Store) Replace(t, oldest ID, value func(symbol ID) ID) ID {
	s.visit++
	return s.replace(t, max(oldest, 1), value)
}

func (s *Store) replace(t, oldest ID, value func(ID) ID) ID {
	switch {
	case s.Newest(t) < oldest:
		return t
	case s.Op(t) == Symbol:
		return value(t)
	case t >= s.memo.Len():
		s.memo.Cover(t + 1)
	case s.memo.At(t).visit == s.visit:
		return s.memo.At(t).result
	}
	s.Meter.Spend(4)
	own, result := len(s.operands), None
	for _, arg := range s.Args(t) {
		arg = s.replace(arg, oldest, value)
		s.operands = append(s.operands, arg)
	}
	if args := s.operands[own:]; !slices.Contains(args, None) {
		result = s.Rebuild(t, args)
	}
	s.operands, *s.memo.At(t) = s.operands[:own], memo{s.visit, result}
	return result
}

// A Substitution gives values to some symbols. The zero value is the identity.
type Substitution struct {
	values map[ID]ID
	oldest ID
}

// Bind gives a symbol a value.
func (b *Substitution) Bind(symbol, value ID) {
	if b.values == nil {
		b.values, b.oldest = map[ID]ID{}, symbol
	}
	b.values[symbol], b.oldest = value, min(b.oldest, symbol)
}

// Values returns the bindings, which must not be changed.
func (b *Substitution) Values() map[ID]ID { return b.values }

// Oldest returns an ID below which no symbol has a value.
func (b *Substitution) Oldest() ID {
	if b.values == nil {
		return 1<<31 - 1
	}
	return b.oldest
}

// Apply returns t under a substitution.
func (s *Store) Apply(b *Substitution, t ID) ID {
	return s.Replace(t, b.Oldest(), func(symbol ID) ID {
		if value, ok := b.values[symbol]; ok {
			return value
		}
		return symbol
	})
}
