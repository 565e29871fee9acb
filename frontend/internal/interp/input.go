package interp

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math/big"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/ir"
)

var errTooLarge = errors.New("the value has more than 1,048,576 bits, the limit for a number")

// ParseInput reads name=value, where the value is a numeral of the
// while-language, perhaps with a sign.
func ParseInput(text string) (ir.Var, *big.Int, error) {
	name, numeral, found := strings.Cut(text, "=")
	name = strings.TrimSpace(name)
	switch {
	case !found:
		return "", nil, errors.New("write a variable and its value, such as x=5")
	case !expr.IsName(name):
		return "", nil, errors.New("the name of a variable must stand before the =")
	}
	value, err := parseValue(strings.TrimSpace(numeral))
	return ir.Var(name), value, err
}

func parseValue(numeral string) (*big.Int, error) {
	switch numeral = expr.FoldWord(numeral); numeral {
	case "true":
		return big.NewInt(1), nil
	case "false":
		return new(big.Int), nil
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
		return nil, errors.New("the value must be a whole number such as 5, -12 or 0x1f, or true or false")
	case value.BitLen() > maxBits:
		return nil, errTooLarge
	case negative:
		value.Neg(value)
	}
	return value, nil
}

// newWords returns the words of in. Before it waits for more it flushes out, so that a prompt shows.
func newWords(in io.Reader, out *bufio.Writer) *bufio.Scanner {
	if in == nil {
		in = strings.NewReader("")
	}
	words := bufio.NewScanner(flushingReader{in, out})
	words.Split(bufio.ScanWords)
	words.Buffer(nil, maxBits/3) // a digit is worth more than three bits
	return words
}

type flushingReader struct {
	in  io.Reader
	out *bufio.Writer
}

func (r flushingReader) Read(p []byte) (int, error) {
	if err := r.out.Flush(); err != nil {
		return 0, err
	}
	return r.in.Read(p)
}

// input sets each variable to the next value of the input.
func (m *machine) input(variables []term) {
	for i := 0; i < len(variables) && m.fault == nil; i++ {
		if value, err := m.nextValue(); err != nil {
			m.stop(fmt.Errorf("cannot input %s: %w", variables[i].text, err))
		} else {
			m.store(variables[i].variable, numberOf(value))
			m.spend(int64(value.BitLen()))
		}
	}
}

func (m *machine) nextValue() (*big.Int, error) {
	switch found := m.in.Scan(); {
	case errors.Is(m.in.Err(), bufio.ErrTooLong):
		return nil, errTooLarge
	case m.in.Err() != nil:
		return nil, m.in.Err()
	case !found:
		return nil, errors.New("the input has no more values")
	}
	value, err := parseValue(strings.TrimPrefix(m.in.Text(), "\uFEFF"))
	if err != nil {
		return nil, fmt.Errorf("found %.40q, but %w", m.in.Text(), err)
	}
	return value, nil
}
