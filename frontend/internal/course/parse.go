// Package course reads while-programs as courses and textbooks write them.
//
// The stages are: scan the text into tokens and comments; give each token its
// role; parse, with SLL prediction alone; and lower the tree to a program that
// prints as the while-language.
//
// Courses differ most in how they end a body: `while b do S1; S2 od` has two
// statements in the loop, and `while b do S1; S2` has one. A file keeps to one
// style, so it is parsed in each style that its closers allow, and is refused
// if two of them succeed and disagree.
package course

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// A Reading is what [Read] made of a text.
type Reading struct {
	Program  *ir.Program
	Warnings []ir.Error // each place where the text could have meant something else
	Doubts   []ir.Error // those of them that hold in the while-language too
	Closed   bool       // a closer such as done pairs with an opener
	Reached  ir.Pos     // after an error, how far the text was understood
	Named    bool       // the error names a construct that the dialect lacks
}

// Parse reads a program from text whose lines end in \n. If syntax is not nil,
// it receives the trees of the program's actions and tests. An error is an [*ir.Error].
func Parse(text string, syntax *expr.Syntax) (*ir.Program, error) {
	r, err := Read(text, syntax)
	return r.Program, err
}

// Read is [Parse], and also tells what is needed to choose between two formats.
func Read(text string, syntax *expr.Syntax) (r Reading, err error) {
	if f := attempt(func() { r = read(text, syntax) }); f != nil {
		return Reading{Reached: f.reached, Named: strings.Contains(f.Message, unsupported(""))}, &f.Error
	}
	slices.SortStableFunc(r.Warnings, func(a, b ir.Error) int { return a.Pos.Compare(b.Pos) })
	return r, nil
}

// IsCloser reports whether name ends a loop here, though it is an action in the while-language.
func IsCloser(name string) bool {
	switch expr.FoldWord(name) {
	case "done", "wend", "endfor", "enddo", "endloop", "end_for", "end_do", "end_loop", "end_while", "end_if":
		return true
	}
	return false
}

func read(text string, syntax *expr.Syntax) Reading {
	s := scan(text)
	s.reserveNothing()
	s.assignRoles()
	s.refuseEvident()

	var chosen Reading
	var furthest *fault
	for _, st := range s.styles() {
		var r Reading
		f := attempt(func() { r = s.readIn(st, syntax) })
		switch {
		case f != nil:
			if furthest == nil || f.reached.Compare(furthest.reached) > 0 {
				furthest = f
			}
		case chosen.Program == nil:
			chosen, syntax = r, nil
		case !chosen.Program.Body.Equal(r.Program.Body):
			i := slices.IndexFunc(s.tokens, token.isCloser)
			failFrom(s.at(len(s.tokens)).pos, s.at(i).pos,
				"it is not clear which if or loop each end closes; end every if with fi, and every loop with od")
		}
	}
	if chosen.Program == nil {
		panic(furthest)
	}
	return chosen
}

// readIn reads the file in one style. Where nothing but indentation marks the
// bodies of a file, that decides.
func (s *source) readIn(st style, syntax *expr.Syntax) (r Reading) {
	var doubt ir.Pos
	f := attempt(func() { r, doubt = s.in(st).lower(syntax) })
	if (f != nil || doubt != ir.Pos{}) && st == (style{}) && !s.groupsBodies() {
		var indented Reading
		if attempt(func() { indented, _ = s.in(style{indented: true}).lower(nil) }) == nil {
			indented, _ = s.in(style{indented: true}).lower(syntax)
			if f != nil {
				doubt = f.Pos
			}
			indented.Warnings = append(indented.Warnings, ir.Error{Pos: doubt,
				Message: "nothing closes the bodies in this file, so they are read by their indentation; brackets, or od and fi, would settle it"})
			return indented
		}
	}
	if f != nil {
		panic(f)
	}
	r.Closed = st.closedIfs || st.closedLoops || slices.ContainsFunc(s.tokens, func(t token) bool { return t.is(g.CourseParserBEGIN) })
	return r
}
