package golang

import (
	"bytes"
	"errors"
	"fmt"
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
	return f.blame(m), nil
}

// blame leads from where a proof stopped to the nearest edit that bears on it.
func (f *Function) blame(m *values.Mismatch) *Mismatch {
	var stops, edits [2]Point
	var texts [2]map[string]int // how often each line occurs in the file
	for side, whole := range [...]Span{f.Old, f.New} {
		stops[side], texts[side] = f.point(side, m.Trail[side][0], whole), map[string]int{}
		if file, _ := f.programs[side].Place([...]token.Pos{f.before.Func.Body.Pos(), f.after.Func.Body.Pos()}[side]); file != nil {
			for line := range bytes.Lines(file.Text) {
				texts[side][string(bytes.TrimSpace(line))]++
			}
		}
	}
	for side, whole := range [...]Span{f.Old, f.New} {
		edits[side] = stops[side]
		for _, pos := range m.Trail[side] {
			if p := f.point(side, pos, whole); texts[side][p.Text] > texts[1-side][p.Text] {
				edits[side] = p
				break
			}
		}
	}
	what := m.What
	switch {
	case edits != stops:
		what += fmt.Sprintf(" (line %d), which depends on this edit", stops[1].Where.Line)
	case stops[0].Text == stops[1].Text:
		if contrast := f.changedName(stops[0].Where.Line, stops[1].Where.Line); contrast != "" {
			what += ", where " + contrast
		}
	}
	return &Mismatch{Old: edits[0], New: edits[1], What: what}
}

func (f *Function) point(side int, pos token.Pos, whole Span) Point {
	file, line := f.programs[side].Place(pos)
	if file == nil {
		return Point{Where: whole}
	}
	p := Point{Where: Span{File: file.Label, Line: line, EndLine: line}}
	for text := range bytes.Lines(file.Text) {
		if line--; line == 0 {
			p.Text = string(bytes.TrimSpace(text))
			break
		}
	}
	return p
}

// A Mismatch says why a proof by values stopped. It does not show that the versions differ.
type Mismatch struct {
	// Old and New are the edit that it depends on, or else the place where it stopped.
	Old, New Point
	// What names the thing that could not be matched, such as "argument 2 in the call of copy".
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
