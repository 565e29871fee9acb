package witness

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/ir"
)

// A value has one form only, and the zero value is the constant 0 of every sort.
type value struct {
	small int64  // the number; or, with a large part, its hash
	large *large // nil for a number that fits in small
}

// A large value is a number, or else the parts of a record or an array that are
// not 0, in the order of their keys. A field's key is its index.
type large struct {
	number *big.Int
	parts  []part
	weight int64 // about its size in words
}

type part struct{ key, element value }

// mix combines a hash with a number.
func mix(hash uint64, n int64) uint64 {
	hash = (hash<<23 | hash>>41 + 0x9e3779b97f4a7c15) ^ uint64(n)
	hash = (hash ^ hash>>32) * 0xd6e8feb86659fd93
	return hash ^ hash>>29
}

func truth(holds bool) value {
	if holds {
		return value{small: 1}
	}
	return value{}
}

func number(n *big.Int) value {
	if n.IsInt64() {
		return value{small: n.Int64()}
	}
	hash := uint64(n.Sign())
	for _, word := range n.Bits() {
		hash = mix(hash, int64(word))
	}
	return value{int64(hash), &large{number: n, weight: int64(n.BitLen()/64 + 1)}}
}

func compound(parts []part) value {
	if len(parts) == 0 {
		return value{}
	}
	var hash uint64
	var weight int64
	for _, p := range parts {
		hash = mix(mix(hash, p.key.small), p.element.small)
		weight += 1 + p.key.weight() + p.element.weight()
	}
	return value{int64(hash), &large{parts: parts, weight: weight}}
}

func (v value) isZero() bool { return v == value{} }

func (v value) weight() int64 {
	if v.large == nil {
		return 0
	}
	return v.large.weight
}

// big returns the number v, which the caller must not change.
func (v value) big() *big.Int {
	if v.large == nil || v.large.number == nil {
		return big.NewInt(v.small)
	}
	return v.large.number
}

func (v value) parts() []part {
	if v.large == nil {
		return nil
	}
	return v.large.parts
}

// compare orders numbers by size, and records or arrays in some fixed way.
func (v value) compare(w value) int {
	switch {
	case v.large == w.large:
		return cmp.Compare(v.small, w.small)
	case v.parts() == nil && w.parts() == nil:
		return v.big().Cmp(w.big())
	}
	return slices.CompareFunc(v.parts(), w.parts(), func(p, q part) int {
		return cmp.Or(p.key.compare(q.key), p.element.compare(q.element))
	})
}

func (v value) find(key value) (at int, found bool) {
	return slices.BinarySearchFunc(v.parts(), key, func(p part, key value) int { return p.key.compare(key) })
}

func (v value) load(key value) value {
	if at, found := v.find(key); found {
		return v.parts()[at].element
	}
	return value{}
}

func (v value) store(key, element value) value {
	at, found := v.find(key)
	parts := append(make([]part, 0, len(v.parts())+1), v.parts()[:at]...)
	if !element.isZero() {
		parts = append(parts, part{key, element})
	}
	if found {
		at++
	}
	return compound(append(parts, v.parts()[at:]...))
}

func isCompound(s *ir.Sort) bool { return s.Kind == ir.SortRecord || s.Kind == ir.SortArray }

// into returns the value of a sort that the number v stands for.
func (v value) into(s *ir.Sort) value {
	switch {
	case s.Kind == ir.SortInteger || s.Kind == ir.SortAbstract:
		return v
	case isCompound(s):
		return value{}
	case s.Kind == ir.SortBoolean:
		return value{small: int64(v.big().Bit(0))}
	case v.large == nil && s.Kind == ir.SortSigned:
		spare := max(64-s.Bits, 0)
		return value{small: v.small << spare >> spare}
	case v.large == nil && s.Bits < 64:
		return value{small: v.small & (1<<s.Bits - 1)}
	}
	modulus := new(big.Int).Lsh(big.NewInt(1), uint(s.Bits))
	n := new(big.Int).Mod(v.big(), modulus)
	if s.Kind == ir.SortSigned && n.BitLen() == s.Bits {
		n.Sub(n, modulus)
	}
	return number(n)
}

// arithmetic returns x op y in unbounded integers.
func arithmetic(op ir.ExprOp, x, y value) value {
	switch {
	case y.isZero() && op == ir.ExprQuo:
		return value{}
	case y.isZero() && op == ir.ExprRem:
		return x
	}
	if a, b := x.small, y.small; x.large == nil && y.large == nil && a == int64(int32(a)) && b == int64(int32(b)) {
		switch op {
		case ir.ExprAdd:
			return value{small: a + b}
		case ir.ExprSub:
			return value{small: a - b}
		case ir.ExprMul:
			return value{small: a * b}
		case ir.ExprQuo:
			return value{small: a / b}
		}
		return value{small: a % b}
	}
	z := new(big.Int)
	switch op {
	case ir.ExprAdd:
		return number(z.Add(x.big(), y.big()))
	case ir.ExprSub:
		return number(z.Sub(x.big(), y.big()))
	case ir.ExprMul:
		return number(z.Mul(x.big(), y.big()))
	case ir.ExprQuo:
		return number(z.Quo(x.big(), y.big()))
	}
	return number(z.Rem(x.big(), y.big()))
}

// spell writes v as a constant of its sort.
func (v value) spell(s *ir.Sort) string {
	var parts []string
	switch s.Kind {
	case ir.SortBoolean:
		return strconv.FormatBool(!v.isZero())
	case ir.SortAbstract:
		if text, ok := v.text(s); ok {
			return strconv.Quote(text)
		}
		return s.String() + "#" + v.big().String()
	case ir.SortRecord:
		for i, field := range s.Parts {
			parts = append(parts, v.load(value{small: int64(i)}).spell(field))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case ir.SortArray:
		for _, p := range v.parts() {
			parts = append(parts, p.key.spell(s.Parts[0])+": "+p.element.spell(s.Parts[1]))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	}
	if v.large == nil {
		return strconv.FormatInt(v.small, 10)
	}
	return v.big().String()
}

// text returns the string of the while-language that v codes, if it is one.
func (v value) text(s *ir.Sort) (string, bool) {
	if s.Kind != ir.SortAbstract || s.Name != "string" || v.big().Sign() <= 0 {
		return "", false
	}
	return strings.CutPrefix(string(v.big().Bytes()), "\x01")
}
