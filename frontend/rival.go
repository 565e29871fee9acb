package frontend

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/internal/course"
	"github.com/whilec/whilec/ir"
)

// maxRivalSize bounds the while-programs that are also read in the course dialect.
// That reader is the slower one, and nobody writes an exercise so long.
const maxRivalSize = 64 << 10

// checkRival warns if the course dialect makes another program of a text that was read as
// the while-language. Unless the format was guessed, it only adds to a warning that is there.
func (f *File) checkRival(guessed bool) {
	if len(f.text) > maxRivalSize || !guessed && len(f.Warnings) == 0 {
		return
	}
	r, err := course.Read(string(f.text), nil)
	if err != nil {
		return
	}
	own, rival := firstDifference(f.Programs[0].Body, r.Program.Body)
	told := slices.ContainsFunc(f.Warnings, func(w *Error) bool { return strings.Contains(w.Message, "--from=course") })
	if (own != nil || rival != nil) && !told {
		pos, how := describeDifference(own, rival, r.Program)
		if w := f.warningBefore(pos); w != nil {
			w.Message += fmt.Sprintf("; --from=course reads line %d %s", pos.Line, how)
		} else if guessed {
			f.warn(ir.Error{Pos: pos, Message: "this is read as the while-language, but --from=course reads it " + how})
		}
	}
	if guessed {
		f.warn(r.Doubts...)
	}
}

// warningBefore returns the last warning that is not after pos, or nil.
func (f *File) warningBefore(pos ir.Pos) *Error {
	for _, w := range slices.Backward(f.Warnings) {
		if w.Pos.Compare(pos) <= 0 {
			return w
		}
	}
	return nil
}

// firstDifference returns the first statements at which two bodies part. One is
// nil if its sequence has ended there, and both are if the bodies are the same.
func firstDifference(a, b *ir.Stmt) (*ir.Stmt, *ir.Stmt) {
	as, bs := a.List(), b.List()
	for i := range min(len(as), len(bs)) {
		s, t := as[i], bs[i]
		if !head(s).Equal(head(t)) {
			return s, t
		}
		for j := range s.Parts {
			if s, t := firstDifference(s.Parts[j], t.Parts[j]); s != nil || t != nil {
				return s, t
			}
		}
	}
	switch {
	case len(as) > len(bs):
		return as[len(bs)], nil
	case len(as) < len(bs):
		return nil, bs[len(as)]
	}
	return nil, nil
}

// head returns s without the statements inside it.
func head(s *ir.Stmt) *ir.Stmt {
	alone := *s
	alone.Parts = nil
	return &alone
}

// describeDifference places what [firstDifference] found, and says how the dialect's program has it.
func describeDifference(own, rival *ir.Stmt, dialect *ir.Program) (pos ir.Pos, how string) {
	switch {
	case own == nil:
		return rival.Pos, "as part of the body before it"
	case rival != nil && rival.Pos == own.Pos && rival.Action != nil:
		return own.Pos, fmt.Sprintf("as '%s'", rival.Action.Name)
	case rival != nil && rival.Pos == own.Pos && rival.IsFail():
		return own.Pos, "as 'fail'"
	case rival != nil && rival.Pos == own.Pos || own.Pos == ir.Pos{}:
		return cmp.Or(rival, own).Pos, "with another meaning"
	}
	for s := range dialect.Body.All() {
		if rival == nil && s.Pos == own.Pos {
			return own.Pos, "as part of another body"
		}
	}
	if slices.ContainsFunc(dialect.Comments, func(c ir.Comment) bool {
		return c.Pos.Compare(own.Pos) <= 0 && int(own.Pos.Line-c.Pos.Line) <= strings.Count(c.Text, "\n")
	}) {
		return own.Pos, "as a comment"
	}
	return own.Pos, "with another meaning"
}
