package while

import (
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// A token is all that the parser and the builder need of a word. The embedded
// interface is nil: it stands for the methods that neither calls.
type token struct {
	antlr.Token
	kind       int
	text       string
	offset     int
	pos        ir.Pos
	afterBlank bool      // an empty line stands right before it
	comments   []comment // those since the token before
}

func (t *token) GetTokenType() int { return t.kind }

// end returns the place just after the token.
func (t *token) end() ir.Pos {
	return ir.Pos{Line: t.pos.Line, Col: t.pos.Col + int32(utf8.RuneCountInString(t.text))}
}

type comment struct {
	text       string
	pos        ir.Pos
	trailing   bool // a token stands before it on its line
	afterBlank bool
}

// A scanner runs the generated lexer and hangs comments on the tokens after them.
type scanner struct {
	lexer *grammar.WhileLexer
	chars *chars
	pos   ir.Pos
	ahead *token
}

func newScanner(text string) *scanner {
	s := &scanner{chars: &chars{text: text}, pos: ir.Pos{Line: 1, Col: 1}}
	s.lexer = grammar.NewWhileLexer(s.chars)
	s.ahead = s.lex(false)
	return s
}

func (s *scanner) lex(trailing bool) *token {
	t := &token{}
	for {
		t.offset, t.pos = s.chars.offset, s.pos
		if t.offset == len(s.chars.text) {
			t.kind, t.text = antlr.TokenEOF, ""
			return t
		}
		t.kind = s.lexer.Interpreter.Match(s.chars, antlr.LexerDefaultMode)
		t.text = s.chars.text[t.offset:s.chars.offset]
		lineEnds := s.advance(t.text)
		switch t.kind {
		case grammar.WhileLexerSPACE:
			t.afterBlank = lineEnds > 1
			trailing = trailing && lineEnds == 0
		case grammar.WhileLexerCOMMENT:
			t.comments = append(t.comments, comment{strings.TrimRight(t.text, " \t"), t.pos, trailing, t.afterBlank})
			t.afterBlank = false
		default:
			return t
		}
	}
}

func (s *scanner) advance(text string) (lineEnds int) {
	for _, r := range text {
		if s.pos.Col++; r == '\n' {
			s.pos = ir.Pos{Line: s.pos.Line + 1, Col: 1}
			lineEnds++
		}
	}
	return lineEnds
}

func (s *scanner) shift() *token {
	t := s.ahead
	s.ahead = s.lex(true)
	return t
}

// merge drops t in favour of the token after it.
func (s *scanner) merge(t *token) *token {
	next := s.shift()
	next.comments = append(t.comments, next.comments...)
	return next
}

// next returns the next token as the grammar wants it: see its tokens block.
func (s *scanner) next() *token {
	t := s.shift()
	for t.kind == grammar.WhileParserSEMI && s.makesSemicolonSpare(s.ahead.kind) {
		t = s.merge(t)
	}
	switch {
	case t.kind == grammar.WhileParserELSE && s.ahead.kind == grammar.WhileParserIF:
		t = s.merge(t)
		t.kind = grammar.WhileParserELSE_IF
	case s.ahead.kind == grammar.WhileParserCOLON && (t.kind == grammar.WhileParserNAME || t.kind == grammar.WhileParserQUOTED):
		t.kind = grammar.WhileParserLABEL
	}
	return t
}

func (*scanner) makesSemicolonSpare(kind int) bool {
	return kind == grammar.WhileParserSEMI || kind == grammar.WhileParserELSE || kind == grammar.WhileParserTHEN
}

// A stream is the parser's input. It forgets tokens once the parser is past
// them, so a large file costs no more than its tree.
type stream struct {
	antlr.TokenStream // nil: the methods that parsing never calls
	scanner           *scanner
	window            []*token // from the token before the earliest one needed
	first             int      // the index of window[0]
	index             int
	marks             int
}

func newStream(text string) *stream {
	return &stream{scanner: newScanner(text), window: []*token{{}}, first: -1}
}

func (s *stream) at(index int) *token {
	for index-s.first >= len(s.window) {
		s.window = append(s.window, s.scanner.next())
	}
	return s.window[index-s.first]
}

func (s *stream) previous() *token  { return s.at(s.index - 1) }
func (s *stream) current() *token   { return s.at(s.index) }
func (s *stream) following() *token { return s.at(s.index + 1) }

func (s *stream) token(k int) *token {
	if k < 0 {
		return s.at(s.index + k)
	}
	return s.at(s.index + k - 1)
}

func (s *stream) LT(k int) antlr.Token      { return s.token(k) }
func (s *stream) LA(k int) int              { return s.token(k).kind }
func (s *stream) Get(index int) antlr.Token { return s.at(index) }
func (s *stream) Index() int                { return s.index }
func (s *stream) Seek(index int)            { s.index = index }
func (s *stream) Mark() int                 { s.marks++; return s.marks }
func (s *stream) Release(int)               { s.marks-- }

func (s *stream) Consume() {
	s.index++
	if passed := s.index - 1 - s.first; passed >= 64 && s.marks == 0 {
		s.window = s.window[:copy(s.window, s.window[passed:])]
		s.first += passed
	}
}
