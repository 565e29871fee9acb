package syntax

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A cursor is a place in a text.
type cursor struct {
	src    string
	at     int
	line   int32
	margin int // at minus margin is the number of characters before it on its line
}

func (c *cursor) pos() Pos { return Pos{c.line, int32(c.at-c.margin) + 1} }

// byteAt returns 0 past the end.
func (c *cursor) byteAt(i int) byte {
	if i < len(c.src) {
		return c.src[i]
	}
	return 0
}

// peek skips white space and returns the next byte.
func (c *cursor) peek() byte {
	for ; c.at < len(c.src); c.at++ {
		switch b := c.src[c.at]; b {
		case '\n':
			c.line, c.margin = c.line+1, c.at+1
		case ' ', '\t', '\r':
		default:
			return b
		}
	}
	return 0
}

// takeRune moves past one character.
func (c *cursor) takeRune() rune {
	r, size := utf8.DecodeRuneInString(c.src[c.at:])
	if r == utf8.RuneError && size == 1 {
		fail(c.pos(), "the text is not UTF-8")
	}
	c.at += size
	c.margin += size - 1
	return r
}

func (c *cursor) takeDigits() bool {
	start := c.at
	for isDigit(c.byteAt(c.at)) {
		c.at++
	}
	return c.at > start
}

// takeAny moves past the next byte if it is in the set.
func (c *cursor) takeAny(set string) bool {
	if strings.IndexByte(set, c.byteAt(c.at)) < 0 {
		return false
	}
	c.at++
	return true
}

func (c *cursor) describeNext() string {
	if c.at >= len(c.src) {
		return "the end of the file"
	}
	r, _ := utf8.DecodeRuneInString(c.src[c.at:])
	return fmt.Sprintf("%q", r)
}

// A jsonScanner reads JSON values in place. The standard decoder gives no
// positions, and takes several times as long as the proof of a typical program.
type jsonScanner struct{ cursor }

func (s *jsonScanner) expected(what string) {
	fail(s.pos(), "expected %s, found %s", what, s.describeNext())
}

// start returns the place of the next value.
func (s *jsonScanner) start() Pos {
	s.peek()
	return s.pos()
}

// open enters an array or object, and reports whether it has an element.
func (s *jsonScanner) open(opener, closer byte, what string) bool {
	if s.peek() != opener {
		s.expected(what)
	}
	s.at++
	if s.peek() == closer {
		s.at++
		return false
	}
	return true
}

// more follows an element, and reports whether there is another.
func (s *jsonScanner) more(closer byte) bool {
	c := s.peek()
	if c != ',' && c != closer {
		s.expected(fmt.Sprintf("',' or %q", closer))
	}
	s.at++
	return c == ','
}

func (s *jsonScanner) key() string {
	key := s.string("a key in double quotes")
	if s.peek() != ':' {
		s.expected("':'")
	}
	s.at++
	return key
}

// word moves past w if it comes next.
func (s *jsonScanner) word(w string) bool {
	if s.peek() != w[0] || !strings.HasPrefix(s.src[s.at:], w) {
		return false
	}
	s.at += len(w)
	return true
}

func (s *jsonScanner) string(what string) string {
	if s.peek() != '"' {
		s.expected(what)
	}
	s.at++
	for i := s.at; i < len(s.src); i++ {
		c := s.src[i]
		if c == '"' {
			text := s.src[s.at:i]
			s.at = i + 1
			return text
		}
		if c < ' ' || c == '\\' || c >= utf8.RuneSelf {
			break
		}
	}
	var text []byte
	for !s.takeAny(`"`) {
		switch c := s.byteAt(s.at); {
		case c < ' ':
			s.expected("the closing quote of the string")
		case c == '\\':
			text = utf8.AppendRune(text, s.escape())
		default:
			text = utf8.AppendRune(text, s.takeRune())
		}
	}
	return string(text)
}

func (s *jsonScanner) escape() rune {
	pos := s.pos()
	if i := strings.IndexByte(`"\/bfnrt`, s.byteAt(s.at+1)); i >= 0 {
		s.at += 2
		return rune("\"\\/\b\f\n\r\t"[i])
	}
	r, ok := s.codeUnit()
	if !ok {
		fail(pos, "the string has a bad escape")
	}
	if utf16.IsSurrogate(r) {
		low, _ := s.codeUnit()
		if r = utf16.DecodeRune(r, low); r == utf8.RuneError {
			fail(pos, "the string has half of a surrogate pair")
		}
	}
	return r
}

func (s *jsonScanner) codeUnit() (rune, bool) {
	digits, ok := strings.CutPrefix(s.src[s.at:], `\u`)
	if !ok || len(digits) < 4 {
		return 0, false
	}
	n, err := strconv.ParseUint(digits[:4], 16, 16)
	s.at += len(`\u0000`)
	return rune(n), err == nil
}

// scalar reads a string, a number or a truth value. Infinity and NaN are not
// JSON, but Python writes them.
func (s *jsonScanner) scalar() literal {
	c := s.peek()
	start := s.at
	switch {
	case c == '"':
		return literal{Char, s.string("")}
	case isDigit(c):
	case s.word("true"), s.word("false"):
		return literal{Bool, s.src[start:s.at]}
	case s.word("Infinity"), s.word("-Infinity"), s.word("NaN"):
		return literal{Float, s.src[start:s.at]}
	case !s.takeAny("-"):
		s.expected("a value")
	}
	ok := s.takeAny("0") || s.takeDigits()
	if ok && s.takeAny(".") {
		ok = s.takeDigits()
	}
	if ok && s.takeAny("eE") {
		s.takeAny("+-")
		ok = s.takeDigits()
	}
	if !ok {
		s.expected("a digit")
	}
	return numberLiteral(s.src[start:s.at])
}

// skip moves past a value that lies inside depth others that are skipped.
func (s *jsonScanner) skip(depth int) {
	if depth >= MaxDepth {
		fail(s.start(), "the JSON is nested more than %d deep", MaxDepth)
	}
	switch c := s.peek(); {
	case c == '[':
		for ok := s.open('[', ']', ""); ok; ok = s.more(']') {
			s.skip(depth + 1)
		}
	case c == '{':
		for ok := s.open('{', '}', ""); ok; ok = s.more('}') {
			s.key()
			s.skip(depth + 1)
		}
	case !s.word("null"):
		s.scalar()
	}
}
