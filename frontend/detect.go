package frontend

import (
	"bytes"
	"errors"
	"strings"

	"github.com/whilec/whilec/frontend/internal/course"
	"github.com/whilec/whilec/frontend/internal/sexp"
	"github.com/whilec/whilec/ir"
)

// readByContent reads a file whose name does not tell its format. Spaced is its
// text with plain spaces.
func (f *File) readByContent(spaced []byte, size int) error {
	if !sexp.Looks(spaced) {
		_, err := f.readEitherDialect(size)
		return err
	}
	head := bytes.TrimLeft(spaced, " \t\n")
	// Either format may open with a quoted name, and what is valid in both is a while-program.
	if bytes.HasPrefix(head, []byte(`"`)) && f.readWhile(size) == nil {
		return nil
	}
	f.Warnings = nil
	err := f.readSexp(spaced)
	// `print "Hello"` is also a pair of names, but no pair is written so.
	if size > MaxWhileSize || err == nil && !opensWithStatement(head) {
		return err
	}
	other := *f
	reached, otherErr := other.readEitherDialect(size)
	if otherErr == nil || err == nil || bytes.HasPrefix(head, []byte("(*")) ||
		bytes.Contains(head, []byte(":=")) && reached.Compare(placeOf(err)) > 0 {
		*f = other
		return otherErr
	}
	return err
}

// opensWithStatement reports whether text begins with a keyword that takes a value on its line.
func opensWithStatement(text []byte) bool {
	end := bytes.IndexAny(text, " \t\n\"(")
	if end < 0 || text[end] == '\n' {
		return false
	}
	switch strings.ToLower(string(text[:end])) {
	case "print", "println", "write", "writeln", "output", "return", "assert", "assume", "read", "input":
		return !bytes.Contains(text, []byte("(equiv"))
	}
	return false
}

// readEitherDialect prefers the while-language, unless it takes a closer for an
// action. If neither dialect reads the text, the error is from the one that
// understood more, and reached says how much.
func (f *File) readEitherDialect(size int) (reached ir.Pos, err error) {
	err = f.readWhile(size)
	if size > MaxWhileSize {
		return ir.Pos{}, err
	}
	if err == nil && !performsCloser(f.Programs[0]) {
		f.checkRival(true)
		return ir.Pos{}, nil
	}
	r, courseErr := course.Read(string(f.text), f.syntax)
	switch {
	case courseErr == nil && (err != nil || r.Closed):
		f.hold(Course, r.Program, r.Warnings)
		return ir.Pos{}, nil
	case err == nil:
		f.checkRival(true)
	case r.Reached.Compare(placeOf(err)) > 0, r.Named && r.Reached.Compare(placeOf(err)) >= 0:
		return r.Reached, courseErr
	}
	return placeOf(err), err
}

func performsCloser(p *ir.Program) bool {
	for s := range p.Body.All() {
		if s.Action != nil && s.Action.Effect == nil && course.IsCloser(s.Action.Name) {
			return true
		}
	}
	return false
}

func placeOf(err error) ir.Pos {
	if e, ok := errors.AsType[*ir.Error](err); ok {
		return e.Pos
	}
	return ir.Pos{}
}

// maxSuggestSize keeps the error about a huge file from waiting for a second reading.
const maxSuggestSize = 1 << 20

// suggestCourse adds to the error of another format that the course dialect reads the file, if it does.
func (f *File) suggestCourse(err error) error {
	e, ok := errors.AsType[*ir.Error](err)
	if !ok || len(f.text) > maxSuggestSize || strings.Contains(e.Message, "--from=course") {
		return err
	}
	if _, courseErr := course.Parse(string(f.text), nil); courseErr != nil {
		return err
	}
	return &ir.Error{Pos: e.Pos, Message: e.Message + "; --from=course reads this file as it is"}
}
