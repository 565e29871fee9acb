package while

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/charset"
	"github.com/whilec/whilec/frontend/internal/expr"
)

// chars feeds the lexer straight from the text; its indexes are byte offsets.
// The embedded interface is nil: it stands for the methods that matching never calls.
type chars struct {
	antlr.CharStream
	text   string
	offset int
}

func (c *chars) Index() int      { return c.offset }
func (c *chars) Seek(offset int) { c.offset = offset }
func (c *chars) Mark() int       { return 0 }
func (c *chars) Release(int)     {}

func (c *chars) Consume() {
	_, size := utf8.DecodeRuneInString(c.text[c.offset:])
	c.offset += size
}

// LA returns the next character, which is as far as the lexer looks. ANTLR
// caches its moves on ASCII alone, so any other character is presented as an
// ASCII one that the grammar treats alike, if there is one.
func (c *chars) LA(int) int {
	if c.offset == len(c.text) {
		return antlr.TokenEOF
	}
	if b := c.text[c.offset]; b < utf8.RuneSelf {
		return int(b)
	}
	r, size := charset.DecodeRune(c.text[c.offset:])
	switch {
	case charset.IsSpace(r):
		return ' '
	case size > 1 && unicode.IsLetter(r):
		return '_'
	case size > 1 && expr.ContinuesName(r), r == '¬', r == '∧', r == '∨', r == '≤', r == '≥', r == '≠':
		return int(r)
	}
	return '?'
}
