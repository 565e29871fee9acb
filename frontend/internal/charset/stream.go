package charset

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// A Stream feeds a lexer straight from the text; its indexes are byte offsets.
// The embedded interface is nil: it stands for the methods that matching never calls.
type Stream struct {
	antlr.CharStream
	Text   string
	Offset int
	// Knows, if set, says which characters beyond ASCII, letters and spaces the grammar names.
	Knows func(rune) bool
}

func (c *Stream) Index() int      { return c.Offset }
func (c *Stream) Seek(offset int) { c.Offset = offset }
func (c *Stream) Mark() int       { return 0 }
func (c *Stream) Release(int)     {}

func (c *Stream) Consume() {
	_, size := utf8.DecodeRuneInString(c.Text[c.Offset:])
	c.Offset += size
}

// LA returns the next character, which is as far as the lexer looks. ANTLR
// caches its moves on ASCII alone, so any other character is presented as an
// ASCII one that the grammar treats alike, if there is one.
func (c *Stream) LA(int) int {
	if c.Offset == len(c.Text) {
		return antlr.TokenEOF
	}
	if b := c.Text[c.Offset]; b < utf8.RuneSelf {
		return int(b)
	}
	r, size := DecodeRune(c.Text[c.Offset:])
	switch {
	case IsSpace(r):
		return ' '
	case size > 1 && unicode.IsLetter(r):
		return '_'
	case size > 1 && (c.Knows == nil || c.Knows(r)):
		return int(r)
	}
	return '?'
}
