package frontend

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/charset"
	"github.com/whilec/whilec/ir"
)

// An Error is a fault in a file.
type Error struct {
	File    string
	Pos     ir.Pos // zero if the fault is in the file as a whole
	Message string
	excerpt string // the source line and a caret, each after a line end
}

// Error returns "file:line:col: message", and below it the source line and a caret.
func (e *Error) Error() string {
	if e.Pos == (ir.Pos{}) {
		return fmt.Sprintf("%s: %s", e.File, e.Message)
	}
	return fmt.Sprintf("%s:%v: %s%s", e.File, e.Pos, e.Message, e.excerpt)
}

// Errorf returns an [*Error] about the place pos in f.
func (f *File) Errorf(pos ir.Pos, format string, args ...any) error {
	return &Error{File: f.Name, Pos: pos, Message: charset.Printable(charset.Abridged(fmt.Sprintf(format, args...))), excerpt: excerpt(f.text, pos)}
}

// excerptReach is how many characters of a long line are shown on each side of the caret.
const excerptReach = 80

func excerpt(text []byte, pos ir.Pos) string {
	line, ok := sourceLine(text, int(pos.Line))
	if !ok {
		return ""
	}
	var before string
	hidden := max(int(pos.Col)-1-excerptReach, 0)
	if hidden > 0 {
		_, line = cutRunes(line, hidden)
		before = "..."
	}
	head, line := cutRunes(line, int(pos.Col)-1-hidden)
	tail, line := cutRunes(line, excerptReach)
	before += charset.Printable(string(head))
	after := charset.Printable(string(tail))
	if len(line) > 0 {
		after += "..."
	}
	return "\n" + before + after + "\n" + blankOut(before) + "^"
}

func sourceLine(text []byte, number int) (line []byte, ok bool) {
	for ok = number > 0 && len(text) > 0; ok && number > 1; number-- {
		_, text, ok = bytes.Cut(text, []byte("\n"))
	}
	line, _, _ = bytes.Cut(text, []byte("\n"))
	return line, ok
}

func cutRunes(text []byte, count int) (head, rest []byte) {
	end := 0
	for ; count > 0 && end < len(text); count-- {
		_, size := utf8.DecodeRune(text[end:])
		end += size
	}
	return text[:end], text[end:]
}

// blankOut returns the white space that is as wide as text on a terminal.
func blankOut(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			b.WriteByte('\t')
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul):
			b.WriteString("  ")
		default:
			b.WriteByte(' ')
		}
	}
	return b.String()
}
