package interp

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

// A value carries its type, so that every operation can check its operands.
// The zero value is that of an unset variable or cell.
type value struct {
	bits       int64  // as in a constant; of a pointer, the offset
	region     uint32 // 0 is no region
	generation uint16
	typ        syntax.Type
}

// undefined is the type of the result of undef.
const undefined = ^syntax.Type(0)

func (v value) usable() bool   { return v.typ != syntax.Void && v.typ != undefined }
func (v value) float() float64 { return math.Float64frombits(uint64(v.bits)) }

func floatBits(x float64) int64 { return int64(math.Float64bits(x)) }

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// parseArgument reads a value as it is spelt on Bril's command line.
func parseArgument(text string, t syntax.Type) (v value, ok bool) {
	v.typ = t
	switch t {
	case syntax.Int:
		n, err := strconv.ParseInt(text, 10, 64)
		v.bits, ok = n, err == nil
	case syntax.Bool:
		v.bits, ok = truth(text == "true"), text == "true" || text == "false"
	case syntax.Float:
		x, err := strconv.ParseFloat(text, 64)
		v.bits, ok = floatBits(x), err == nil && !math.IsNaN(x)
	case syntax.Char:
		r, _ := utf8.DecodeRuneInString(text)
		v.bits, ok = int64(r), text == string(r)
	}
	return v, ok
}

func parseArguments(main *syntax.Function, texts []string) ([]value, error) {
	if len(texts) != len(main.Params) {
		var params []string
		for _, p := range main.Params {
			params = append(params, fmt.Sprintf("%s: %v", main.Vars[p].Name, main.Vars[p].Type))
		}
		return nil, fmt.Errorf("@main(%s) needs an argument for each parameter, and got %d", strings.Join(params, ", "), len(texts))
	}
	values := make([]value, len(texts))
	for i, text := range texts {
		p := main.Vars[main.Params[i]]
		var ok bool
		if values[i], ok = parseArgument(text, p.Type); !ok {
			return nil, fmt.Errorf("parameter %s of @main has type %v, and %q is no such value", p.Name, p.Type, text)
		}
	}
	return values, nil
}

// appendValue prints all pointers alike. Their form is unspecified, so it must
// not tell two runs apart.
func appendValue(out []byte, v value) []byte {
	switch v.typ {
	case syntax.Int:
		return strconv.AppendInt(out, v.bits, 10)
	case syntax.Bool:
		return strconv.AppendBool(out, v.bits != 0)
	case syntax.Float:
		return appendFloat(out, v.float())
	case syntax.Char:
		return utf8.AppendRune(out, rune(v.bits))
	}
	return append(out, "<pointer>"...)
}

// appendFloat follows JavaScript's toFixed and toExponential, which the
// reference interpreter uses. They round a tie away from zero, and Go to even.
func appendFloat(out []byte, x float64) []byte {
	const digits, allDigits = 17, 800
	format := byte('f')
	switch size := math.Abs(x); {
	case math.IsNaN(x):
		return append(out, "NaN"...)
	case math.IsInf(x, 1):
		return append(out, "Infinity"...)
	case math.IsInf(x, -1):
		return append(out, "-Infinity"...)
	case size >= 1e10 || size != 0 && size <= 1e-10:
		format = 'e'
	}
	spell := func(n int) (mantissa, exponent string) {
		mantissa, exponent, _ = strings.Cut(strconv.FormatFloat(x, format, n, 64), "e")
		return mantissa, exponent
	}
	mantissa, exponent := spell(digits)
	out = append(out, mantissa...)
	if longer, _ := spell(digits + 1); longer == mantissa+"5" {
		if exact, _ := spell(allDigits); strings.TrimRight(exact, "0") == longer {
			out[len(out)-1]++ // an even digit, so nothing carries
		}
	}
	if exponent != "" {
		out = append(append(out, 'e'), exponent...)
	}
	return out
}
