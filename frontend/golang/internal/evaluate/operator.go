package evaluate

import (
	"cmp"
	"go/token"
	"go/types"
	"math"
	"unicode/utf8"

	"golang.org/x/tools/go/ssa"
)

// wrap cuts a number down to an integer type.
func (v *version) wrap(t types.Type, n integer) integer {
	spare := 64 - v.bits(t)
	if isBasic(t, types.IsUnsigned) {
		return integer(uint64(n) << spare >> spare)
	}
	return n << spare >> spare
}

func (v *version) round(t types.Type, f float) float {
	if v.bits(t) == 32 {
		return float(float32(f))
	}
	return f
}

func (m *machine) unary(op token.Token, t types.Type, x value) value {
	switch x := x.(type) {
	case boolean:
		return !x
	case float:
		return -x
	case integer:
		if op == token.XOR {
			return m.wrap(t, ^x)
		}
		return m.wrap(t, -x)
	}
	panic(abandon("a channel or a complex number"))
}

func (m *machine) binary(op token.Token, t, right types.Type, x, y value) value {
	switch op {
	case token.EQL, token.NEQ:
		return boolean(m.equal(t, x, y) == (op == token.EQL))
	case token.SHL, token.SHR:
		m.check(y.(integer) >= 0 || isBasic(right, types.IsUnsigned), "negative shift amount")
	}
	switch x := x.(type) {
	case text:
		m.spend((len(x) + len(y.(text))) / 16)
		return ordered(op, x, y.(text))
	case float:
		result := arithmetic(op, x, y.(float))
		if f, ok := result.(float); ok {
			return m.round(t, f)
		}
		return result
	case integer:
		m.check(y != integer(0) || op != token.QUO && op != token.REM, "integer divide by zero")
		var result value
		if isBasic(t, types.IsUnsigned) {
			result = bitwise(op, unsigned(x), unsigned(y.(integer)))
		} else {
			result = bitwise(op, x, y.(integer))
		}
		switch n := result.(type) {
		case integer:
			return m.wrap(t, n)
		case unsigned:
			return m.wrap(t, integer(n))
		}
		return result
	}
	panic(abandon("a complex number"))
}

// An unsigned is an integer for the length of one operation.
type unsigned uint64

func (unsigned) isValue() {}

func bitwise[T interface {
	integer | unsigned
	value
}](op token.Token, x, y T) value {
	switch op {
	case token.REM:
		return x % y
	case token.AND:
		return x & y
	case token.OR:
		return x | y
	case token.XOR:
		return x ^ y
	case token.AND_NOT:
		return x &^ y
	case token.SHL:
		return x << uint64(y)
	case token.SHR:
		return x >> uint64(y)
	}
	return arithmetic(op, x, y)
}

func arithmetic[T interface {
	integer | unsigned | float
	value
}](op token.Token, x, y T) value {
	switch op {
	case token.SUB:
		return x - y
	case token.MUL:
		return x * y
	case token.QUO:
		return x / y
	}
	return ordered(op, x, y)
}

func ordered[T interface {
	cmp.Ordered
	value
}](op token.Token, x, y T) value {
	switch op {
	case token.ADD:
		return x + y
	case token.LSS:
		return boolean(x < y)
	case token.LEQ:
		return boolean(x <= y)
	case token.GTR:
		return boolean(x > y)
	}
	return boolean(x >= y)
}

func (m *machine) convert(fr *frame, operand, result ssa.Value) value {
	from, to := fr.typeOf(operand), fr.typeOf(result)
	if types.Identical(from.Underlying(), to.Underlying()) || types.IsInterface(to) {
		return m.change(fr, operand, result)
	}
	switch x := m.get(fr, operand).(type) {
	case integer:
		return m.convertInteger(x, isBasic(from, types.IsUnsigned), to)
	case float:
		if isBasic(to, types.IsFloat) {
			return m.round(to, x)
		}
		n := integer(x)
		require(math.Abs(float64(x)) < 1<<63 && m.wrap(to, n) == n && (n >= 0 || !isBasic(to, types.IsUnsigned)), "a float out of range")
		return n
	case text:
		if isKind(elem(to), types.Byte) {
			return m.grown(elem(to), m.bytesOf(string(x)))
		}
		m.spend(len(x))
		runes := []value{}
		for _, r := range x {
			runes = append(runes, integer(r))
		}
		return m.grown(elem(to), runes)
	case slice:
		require(isBasic(to, types.IsString), "a conversion in a generic function")
		if isKind(elem(from), types.Byte) {
			return text(m.stringOf(x))
		}
		m.spend(len(x.elems))
		var encoded []byte
		for _, r := range x.elems {
			encoded = utf8.AppendRune(encoded, rune(r.(integer)))
		}
		return text(encoded)
	case pointer:
		if packageOf(fr.fn) == "sync/atomic" { // Pointer[T] gives back the type that it took
			return x
		}
	}
	panic(abandon("unsafe, or a complex number"))
}

func (m *machine) convertInteger(x integer, isUnsigned bool, to types.Type) value {
	switch {
	case isBasic(to, types.IsInteger):
		return m.wrap(to, x)
	case isBasic(to, types.IsString):
		if x < 0 || x > utf8.MaxRune {
			x = utf8.RuneError
		}
		return text(string(rune(x)))
	case isKind(to, types.Float32) && isUnsigned:
		return float(float32(uint64(x)))
	case isKind(to, types.Float32):
		return float(float32(x))
	}
	require(isKind(to, types.Float64), "unsafe")
	if isUnsigned {
		return float(uint64(x))
	}
	return float(x)
}

func (m *machine) bytesOf(s string) []value {
	m.spend(len(s) / 4)
	elems := make([]value, len(s))
	for i := range elems {
		elems[i] = integer(s[i])
	}
	return elems
}

// stringOf returns a string or the bytes of a slice.
func (m *machine) stringOf(v value) string {
	if s, ok := v.(text); ok {
		return string(s)
	}
	elems := v.(slice).elems
	m.spend(len(elems) / 4)
	bytes := make([]byte, len(elems))
	for i, b := range elems {
		bytes[i] = byte(b.(integer))
	}
	return string(bytes)
}
