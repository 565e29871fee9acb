package syntax

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A literal is the value of a constant as it is spelt.
type literal struct {
	kind Type // that the spelling suggests; Void if there is no value
	text string
}

func numberLiteral(text string) literal {
	if strings.ContainsAny(text, ".eE") {
		return literal{Float, text}
	}
	return literal{Int, text}
}

// assign makes l the value of the constant in.
func (l literal) assign(in *Instr) {
	if l.kind == Void {
		fail(in.Pos, "const needs a value")
	}
	if in.Type == Void {
		in.Type = l.kind
	}
	number := l.kind == Int || l.kind == Float
	switch {
	case in.Type == Int && number:
		in.Value = l.integer(in.Pos)
	case in.Type == Float && number:
		x, _ := strconv.ParseFloat(l.text, 64) // too large a number is infinite
		in.Value = int64(math.Float64bits(x))
		in.Whole = l.kind == Int && !math.IsInf(x, 0) && in.Value != math.MinInt64
	case in.Type == Bool && l.kind == Bool:
		if l.text == "true" {
			in.Value = 1
		}
	case in.Type == Char && l.kind == Char:
		r, size := utf8.DecodeRuneInString(l.text)
		if size == 0 || size != len(l.text) {
			fail(in.Pos, "a char is one character, and %q is not", l.text)
		}
		in.Value = int64(r)
	case in.Type.IsPtr() && l == literal{Int, "0"}:
	case l.kind == Char:
		fail(in.Pos, "%q is not a constant of type %v", l.text, in.Type)
	default:
		fail(in.Pos, "%s is not a constant of type %v", l.text, in.Type)
	}
}

// integer also accepts 2.0, which a pass that folds with floats writes for 2.
func (l literal) integer(pos Pos) int64 {
	digits, fraction, _ := strings.Cut(l.text, ".")
	n, err := strconv.ParseInt(digits, 10, 64)
	switch {
	case strings.Trim(fraction, "0") != "" || errors.Is(err, strconv.ErrSyntax):
		fail(pos, "%s is not a constant of type int", l.text)
	case err != nil:
		fail(pos, "%s does not fit in an int, which has 64 bits", l.text)
	}
	return n
}
