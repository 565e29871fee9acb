package interp

import (
	"errors"
	"math/big"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/ir"
)

// ParseInput reads name=value, where the value is a numeral of the
// while-language, perhaps with a sign.
func ParseInput(text string) (ir.Var, *big.Int, error) {
	name, numeral, found := strings.Cut(text, "=")
	name, numeral = strings.TrimSpace(name), expr.FoldWord(strings.TrimSpace(numeral))
	switch {
	case !found:
		return "", nil, errors.New("write a variable and its value, such as x=5")
	case !expr.IsName(name):
		return "", nil, errors.New("the name of a variable must stand before the =")
	case numeral == "true":
		return ir.Var(name), big.NewInt(1), nil
	case numeral == "false":
		return ir.Var(name), new(big.Int), nil
	}
	digits, negative := strings.CutPrefix(numeral, "-")
	if !negative {
		digits = strings.TrimPrefix(digits, "+")
	}
	base := 10
	if hex, isHex := strings.CutPrefix(digits, "0x"); isHex {
		digits, base = hex, 16
	}
	value, ok := new(big.Int).SetString(digits, base)
	switch {
	case !ok || strings.ContainsAny(digits, "+-"):
		return "", nil, errors.New("the value must be a whole number such as 5, -12 or 0x1f, or true or false")
	case value.BitLen() > maxBits:
		return "", nil, errors.New("the value has more than 1,048,576 bits, the limit for a number")
	case negative:
		value.Neg(value)
	}
	return ir.Var(name), value, nil
}
