package golang

import (
	"bytes"
	"errors"
	"go/token"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/values"
	"github.com/whilec/whilec/ir"
)

// A Stop is one side of a failed comparison by values: the position of a statement
// in the lowered program, and the operand in question, if any, as it is printed.
type Stop struct {
	Pos     ir.Pos
	Operand string
}

// CompareValues returns nil if it proves that the two versions of a changed
// function compute the same. It lowers them, perhaps several times, and calls prove
// to compare the programs by values, under process semantics and with no outputs.
// That must return nil only if they are equivalent. An error says what is not modelled.
func (f *Function) CompareValues(prove func(before, after *ir.Program) *[2]Stop) (*Mismatch, error) {
	if f.obstacle != "" {
		return nil, errors.New(f.obstacle)
	}
	forms, err := f.ssaForms()
	if err != nil {
		return nil, err
	}
	m, err := values.Compare(f.programs, forms, func(before, after *ir.Program) *[2]values.Stop {
		if stops := prove(before, after); stops != nil {
			return &[2]values.Stop{values.Stop(stops[0]), values.Stop(stops[1])}
		}
		return nil
	})
	if m == nil {
		return nil, err
	}
	return &Mismatch{Old: f.point(0, m.Pos[0], f.Old), New: f.point(1, m.Pos[1], f.New), What: m.What}, nil
}

func (f *Function) point(side int, pos token.Pos, whole Span) Point {
	file, line := f.programs[side].Place(pos)
	if file == nil {
		return Point{Where: whole}
	}
	p := Point{Where: Span{File: file.Label, Line: line, EndLine: line}}
	if lines := bytes.Split(file.Text, []byte("\n")); 0 < line && line <= len(lines) {
		p.Text = string(bytes.TrimSpace(lines[line-1]))
	}
	return p
}

// A Mismatch is where a proof by values stopped. It does not show that the versions differ.
type Mismatch struct {
	Old, New Point
	// What names the thing that could not be matched, such as "the second argument of strconv.Itoa".
	What string
}

// A Point is one version's side of a [Mismatch].
type Point struct {
	Where Span
	Text  string // the source line, without its indentation
}

// ssaForms returns both versions of a changed function.
func (f *Function) ssaForms() (forms [2]*ssa.Function, err error) {
	if forms[0], err = f.programs[0].Function(f.before.Func.Body); err == nil {
		forms[1], err = f.programs[1].Function(f.after.Func.Body)
	}
	return forms, err
}
