package while

import (
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/charset"
	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/stack"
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
	elsePos    ir.Pos    // of an ELSE_IF, whose pos is that of the if
	holders    int32     // the stream does not reuse a token that is held
	afterBlank bool      // an empty line stands right before it
	doubled    bool      // it is a semicolon that stands for several
	comments   []comment // those since the token before
}

func (t *token) GetTokenType() int { return t.kind }

// end returns the place just after the token.
func (t *token) end() ir.Pos {
	return ir.Pos{Line: t.pos.Line, Col: t.pos.Col + int32(utf8.RuneCountInString(t.text))}
}

// A comment is small, as millions may wait on one token.
type comment struct {
	offset, size int32
	pos          ir.Pos
	trailing     bool // a token stands before it on its line
	afterBlank   bool
}

// A scanner cuts the text into tokens and hangs comments on the tokens after them.
type scanner struct {
	lexer *grammar.WhileLexer // made when first needed
	chars charset.Stream
	pos   ir.Pos
	ahead *token
	spare []*token
}

func newScanner(text string) *scanner {
	s := &scanner{chars: newChars(text), pos: ir.Pos{Line: 1, Col: 1}}
	s.ahead = s.lex(false)
	return s
}

func (s *scanner) newToken() *token {
	if len(s.spare) == 0 {
		return new(token)
	}
	t := stack.Pop(&s.spare)
	t.afterBlank, t.doubled, t.comments = false, false, nil
	return t
}

// match moves past one token, by the generated lexer.
func (s *scanner) match() (kind int) {
	if s.lexer == nil {
		s.lexer = grammar.NewWhileLexer(&s.chars)
	}
	return s.lexer.Interpreter.Match(&s.chars, antlr.LexerDefaultMode)
}

func (s *scanner) lex(trailing bool) *token {
	t, text := s.newToken(), s.chars.Text
	for {
		if size := plainSpace(text[s.chars.Offset:]); size > 0 {
			lineEnds := s.advance(text[s.chars.Offset:][:size])
			s.chars.Offset += size
			t.afterBlank, trailing = lineEnds > 1, trailing && lineEnds == 0
		}
		t.offset, t.pos = s.chars.Offset, s.pos
		if t.offset == len(text) {
			t.kind, t.text = antlr.TokenEOF, ""
			return t
		}
		if kind, size := plainToken(text[t.offset:]); size > 0 {
			t.kind, t.text = kind, text[t.offset:][:size]
			s.chars.Offset += size
			s.pos.Col += int32(size)
			return t
		}
		t.kind = s.match()
		t.text = text[t.offset:s.chars.Offset]
		lineEnds := s.advance(t.text)
		switch t.kind {
		case grammar.WhileLexerSPACE:
			t.afterBlank = lineEnds > 1
			trailing = trailing && lineEnds == 0
		case grammar.WhileLexerCOMMENT:
			size := len(strings.TrimRight(t.text, " \t"))
			t.comments = append(t.comments, comment{int32(t.offset), int32(size), t.pos, trailing, t.afterBlank})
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
	s.spare = append(s.spare, t)
	return next
}

// next returns the next token as the grammar wants it: see its tokens block.
func (s *scanner) next() *token {
	t := s.shift()
	for t.kind == grammar.WhileParserSEMI && s.makesSemicolonSpare(s.ahead.kind) {
		t = s.merge(t)
		t.doubled = true
	}
	switch {
	case t.kind == grammar.WhileParserELSE && s.ahead.kind == grammar.WhileParserIF:
		elsePos := t.pos
		t = s.merge(t)
		t.kind, t.elsePos = grammar.WhileParserELSE_IF, elsePos
	case s.ahead.kind == grammar.WhileParserCOLON && (t.kind == grammar.WhileParserNAME || t.kind == grammar.WhileParserQUOTED):
		t.kind = grammar.WhileParserLABEL
	}
	return t
}

func (*scanner) makesSemicolonSpare(kind int) bool {
	return kind == grammar.WhileParserSEMI || kind == grammar.WhileParserELSE || kind == grammar.WhileParserTHEN
}

func newChars(text string) charset.Stream {
	return charset.Stream{Text: text, Knows: func(r rune) bool { return expr.ContinuesName(r) || strings.ContainsRune("¬∧∨≤≥≠", r) }}
}
