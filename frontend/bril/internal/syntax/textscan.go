package syntax

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/charset"
	g "github.com/whilec/whilec/grammar/bril"
)

type token struct {
	kind int
	text string
	pos  Pos
}

// A tokenStream scans as the parser reads, one token ahead. It follows the
// grammar's lexer rules, at a fraction of the generated lexer's cost.
type tokenStream struct {
	antlr.TokenStream // nil: the methods that parsing never calls
	cursor
	last, next token
}

func newTokenStream(src string) *tokenStream {
	s := &tokenStream{cursor: cursor{src: src, line: 1}}
	s.Consume()
	return s
}

func (s *tokenStream) LA(int) int { return s.next.kind }

func (s *tokenStream) Consume() {
	s.skipSpace()
	start, pos := s.at, s.pos()
	kind := s.scan()
	s.last, s.next = s.next, token{kind, s.src[start:s.at], pos}
}

// skipSpace also skips comments, and the odd spaces that come with pasted text.
func (s *tokenStream) skipSpace() {
	for {
		switch c := s.peek(); {
		case c == '#':
			comment, _, _ := strings.Cut(s.src[s.at:], "\n")
			s.at += len(comment)
		case c == '\f':
			s.at++
		case c < 0x80:
			return
		default:
			r, size := charset.DecodeRune(s.src[s.at:])
			if !charset.IsSpace(r) {
				return
			}
			s.at += size
			s.margin += size - 1
		}
	}
}

// signs is in the order of the grammar's rules, from LPAREN on.
const signs = "(){}<>,:;="

func (s *tokenStream) scan() int {
	c := s.byteAt(s.at)
	switch {
	case s.at == len(s.src):
		return antlr.TokenEOF
	case beginsWord(c):
		return s.word(g.BrilParserNAME)
	case c == '@' && beginsWord(s.byteAt(s.at+1)):
		return s.word(g.BrilParserFUNCTION)
	case c == '.' && beginsWord(s.byteAt(s.at+1)):
		return s.word(g.BrilParserLABEL)
	case c == '\'':
		s.character()
		return g.BrilParserCHARACTER
	case s.takeAny(signs):
		return g.BrilParserLPAREN + strings.IndexByte(signs, c)
	case !s.number():
		fail(s.pos(), "unexpected character %s", s.describeNext())
	}
	return g.BrilParserNUMBER
}

func (s *tokenStream) word(kind int) int {
	for s.at++; ; s.at++ {
		if c := s.byteAt(s.at); !beginsWord(c) && !isDigit(c) && c != '.' {
			return kind
		}
	}
}

func (s *tokenStream) number() bool {
	start := s.at
	s.takeAny("+-")
	whole := s.takeDigits()
	if fraction := s.takeAny(".") && s.takeDigits(); !whole && !fraction {
		s.at = start
		return false
	}
	if end := s.at; s.takeAny("eE") {
		if s.takeAny("+-"); !s.takeDigits() {
			s.at = end
		}
	}
	return true
}

func (s *tokenStream) character() {
	pos := s.pos()
	s.at++
	switch c := s.byteAt(s.at); {
	case c == '\\' && strings.IndexByte(escapeLetters, s.byteAt(s.at+1)) >= 0:
		s.at += 2
	case c != '\n' && s.at < len(s.src):
		s.takeRune()
	}
	if !s.takeAny("'") {
		fail(pos, `a char is one character between single quotes, or one of \0 \a \b \t \n \v \f \r`)
	}
}
