package syntax

import (
	"fmt"
	"strings"

	"github.com/whilec/whilec/frontend/internal/charset"
)

// An Error is a fault in a program, with its place.
type Error struct {
	File string
	Pos  // zero if the fault is in the file as a whole
	Msg  string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + Printable(e.Msg)
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Col, Printable(e.Msg))
}

// Printable drops the middle of a text that quotes a huge name, and keeps the
// user's names from steering a terminal.
func Printable(text string) string {
	return strings.ReplaceAll(charset.Printable(charset.Abridged(text)), "\t", "\uFFFD")
}

// fail ends the reading of a file; see [Parse].
func fail(pos Pos, format string, args ...any) {
	panic(&Error{Pos: pos, Msg: fmt.Sprintf(format, args...)})
}

// count returns "1 label" or "2 labels".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
