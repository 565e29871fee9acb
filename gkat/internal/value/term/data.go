package term

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// NewFunction returns a function that is unrelated to all others.
func (s *Store) NewFunction(f *ir.Function) Function {
	s.functions = append(s.functions, f)
	return Function(len(s.functions) - 1)
}

// FunctionOf returns the description of the function that t calls.
func (s *Store) FunctionOf(t ID) *ir.Function { return s.functions[s.nodes.At(t).aux] }

// Call returns the result of a function, which has the given sort.
func (s *Store) Call(f Function, result Sort, args ...ID) ID {
	info := s.functions[f]
	if info.Commutative && len(args) == 2 && args[0] > args[1] {
		args = []ID{args[1], args[0]}
	}
	if info.Associative {
		if t := s.regroup(f, result, args[0], args[1]); t != None {
			return t
		}
	}
	unknown := func(t ID) bool { return s.Op(t) != Const || s.Kind(t) == ir.SortArray }
	if info.Eval != nil && s.sorts[result].Kind < ir.SortRecord && !slices.ContainsFunc(args, unknown) {
		values := make([]*big.Int, len(args))
		for i, arg := range args {
			n, _ := s.Value(arg)
			values[i] = n.Big()
			s.Meter.Spend(int64(n.bitLen() / 8))
		}
		if n := info.Eval(values); n != nil && n.BitLen() <= 16*maxBits {
			return s.Const(result, Large(n))
		}
	}
	return s.intern(node{op: Call, sort: result, aux: int64(f)}, args...)
}

// maxRegrouped bounds the size of the operand that is taken apart for regrouping.
const maxRegrouped = 200

// regroup returns the result of an associative function grouped from the left, without
// zeros and with neighbouring constants joined, or None if that changes nothing.
func (s *Store) regroup(f Function, result Sort, a, b ID) ID {
	isCall := func(t ID) bool { return s.Op(t) == Call && s.Index(t) == int(f) }
	switch zero := s.Const(result, Num{}); {
	case a == zero:
		return b
	case b == zero:
		return a
	case isCall(b) && s.Size(b) <= maxRegrouped:
		args := s.Args(b)
		return s.Call(f, result, s.Call(f, result, a, args[0]), args[1])
	case isCall(a) && s.Op(b) == Const && s.Op(s.Args(a)[1]) == Const:
		if joined := s.Call(f, result, s.Args(a)[1], b); s.Op(joined) == Const {
			return s.Call(f, result, s.Args(a)[0], joined)
		}
	}
	return None
}

// Record returns the record of a sort that has these fields.
func (s *Store) Record(sort Sort, fields []ID) ID {
	whole := None // the record whose fields they all are
	for i, field := range fields {
		if s.Op(field) != Field || s.Index(field) != i || i > 0 && s.Args(field)[0] != whole {
			return s.make(Record, sort, fields...)
		}
		whole = s.Args(field)[0]
	}
	if whole == None || s.Sort(whole) != sort {
		return s.make(Record, sort, fields...)
	}
	return whole
}

// Field returns a field of a record.
func (s *Store) Field(record ID, index int) ID {
	if s.Op(record) == Record {
		return s.Args(record)[index]
	}
	return s.intern(node{op: Field, sort: s.sorts[s.Sort(record)].Parts[index], aux: int64(index)}, record)
}

func (s *Store) fieldwise(a, b ID, f func(x, y ID) ID) []ID {
	results := make([]ID, len(s.sorts[s.Sort(a)].Parts))
	for i := range results {
		results[i] = f(s.Field(a, i), s.Field(b, i))
	}
	return results
}

// apart reports whether two values plainly differ, in whole or in a field: they
// are two constants, or the same polynomial but for its constant.
func (s *Store) apart(a, b ID) bool {
	switch {
	case a == b:
		return false
	case s.Op(a) == Const && s.Op(b) == Const:
		return true
	case s.Op(a) == Sum && s.Op(b) == Sum:
		return slices.Equal(s.Args(a)[1:], s.Args(b)[1:])
	case s.Op(a) == Sum:
		args := s.Args(a)
		coef, _ := s.Value(args[1])
		return len(args) == 3 && args[2] == b && coef.Is(1) // a constant of 0 would have made a the atom
	case s.Op(b) == Sum:
		return s.apart(b, a)
	case s.Op(a) == Record || s.Op(b) == Record:
		for i := range s.sorts[s.Sort(a)].Parts {
			if s.apart(s.Field(a, i), s.Field(b, i)) {
				return true
			}
		}
	}
	return false
}

// How many updates a load looks through, and how many an update does.
const (
	loadDepth   = 256
	updateDepth = 32
)

// Load returns the element of an array at a key.
func (s *Store) Load(array, key ID) ID {
	for i := 0; i < loadDepth && s.Op(array) == Update; i++ {
		args := s.Args(array)
		if s.Meter.Spend(2); args[1] == key {
			return args[2]
		}
		if !s.apart(args[1], key) {
			break
		}
		array = args[0]
	}
	element := s.sorts[s.Sort(array)].Parts[1]
	if s.Op(array) == Const {
		return s.Const(element, Num{})
	}
	return s.make(Load, element, array, key)
}

// Update returns an array with one element replaced. An earlier update of that
// key is dropped, and updates of keys that are apart stand in the order of their IDs.
func (s *Store) Update(array, key, element ID) ID {
	if s.Load(array, key) == element {
		return array
	}
	if rest := s.without(array, key, updateDepth); rest != array {
		if array = rest; s.Load(array, key) == element {
			return array
		}
	}
	return s.insert(array, key, element, updateDepth)
}

// without returns an array that differs from the given one at most at key.
func (s *Store) without(array, key ID, depth int) ID {
	if depth == 0 || s.Op(array) != Update {
		return array
	}
	args := s.Args(array)
	if args[1] == key {
		return args[0]
	}
	if rest := s.without(args[0], key, depth-1); rest != args[0] {
		return s.make(Update, s.Sort(array), rest, args[1], args[2])
	}
	return array
}

func (s *Store) insert(array, key, element ID, depth int) ID {
	if args := s.Args(array); depth > 0 && s.Op(array) == Update && args[1] > key && s.apart(args[1], key) {
		array, key, element = s.insert(args[0], key, element, depth-1), args[1], args[2]
	}
	return s.make(Update, s.Sort(array), array, key, element)
}
