package course

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/charset"
	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// A scanner cuts the text into tokens and comments.
type scanner struct {
	*source
	lexer     *g.CourseLexer
	names     map[string]bool // those so far
	chars     charset.Stream
	pos       ir.Pos
	last      token
	lastLine  int32 // on which the latest token or comment ended
	inGuard   bool  // a condition is under way
	compared  bool  // and its latest operand of && or || has its comparison
	becomes   bool  // the text holds :=
	pascal    bool  // the text holds begin, and ends in end and a full stop
	closes    bool  // the text holds od or fi
	assigning bool  // the line under way has an assignment
	percent   bool  // a comment has begun with %
}

func scan(text string) *source {
	s := &scanner{
		source: &source{text: text}, chars: charset.Stream{Text: text}, pos: ir.Pos{Line: 1, Col: 1},
		becomes: strings.Contains(text, ":="), names: map[string]bool{},
	}
	if strings.ContainsAny(text, "{?!") {
		folded := strings.TrimSpace(expr.FoldWord(text))
		for word := range strings.FieldsFuncSeq(folded, func(r rune) bool { return r <= ' ' || r == ';' }) {
			s.pascal = s.pascal || word == "begin" && strings.HasSuffix(folded, "end.")
			s.closes = s.closes || word == "od" || word == "fi"
		}
	}
	s.lexer = g.NewCourseLexer(&s.chars)
	// No reading gets past a stray character.
	for s.chars.Offset < len(text) && s.last.kind != g.CourseParserSTRAY {
		t := token{start: int32(s.chars.Offset), pos: s.pos}
		t.kind = int32(s.lexer.Interpreter.Match(&s.chars, antlr.LexerDefaultMode))
		t.end = int32(s.chars.Offset)
		if t.kind == g.CourseParserSPACE {
			s.advance(t)
			continue
		}
		if t.pos.Line > s.lastLine+1 && s.lastLine > 0 {
			s.comments = append(s.comments, comment{offset: t.start, pos: ir.Pos{Line: t.pos.Line - 1, Col: 1}})
		}
		if size, canonical := s.comment(t); size > 0 {
			t.end = t.start + int32(size)
			s.comments = append(s.comments, comment{canonical, t.start, t.pos, sameLine(s.last, t)})
		} else {
			s.take(t)
		}
		s.advance(t)
		s.lastLine = s.pos.Line
	}
	size := int32(len(text))
	s.tokens = append(s.tokens, token{kind: antlr.TokenEOF, start: size, end: size, pos: s.pos})
	return s.source
}

func (s *scanner) advance(t token) {
	for _, r := range s.spelling(t) {
		if s.pos.Col++; r == '\n' {
			s.pos = ir.Pos{Line: s.pos.Line + 1, Col: 1}
		}
	}
	s.chars.Offset = int(t.end)
}

func (s *scanner) take(t token) {
	if t.indent = t.pos.Col; sameLine(s.last, t) {
		t.indent = s.last.indent
	} else {
		s.assigning = false
	}
	switch t.kind {
	case g.CourseParserNAME:
		s.names[s.spelling(t)] = true
	case g.CourseParserEQUALS, g.CourseParserBECOMES, g.CourseParserUPDATE:
		s.assigning = true
	case g.CourseParserSTRAY, g.CourseParserNOT:
		t.kind = s.signKind(t)
	case g.CourseParserHASH:
		t.kind = g.CourseParserNE
	case g.CourseParserTEST:
		t.kind = g.CourseParserIF
	}
	switch {
	case t.opensGuard():
		s.inGuard, s.compared = true, false
	case t.is(g.CourseParserAND, g.CourseParserOR):
		s.compared = false
	case t.compares():
		s.compared = true
	case t.is(g.CourseParserTHEN, g.CourseParserDO, g.CourseParserLBRACE, g.CourseParserSEMI, g.CourseParserBECOMES),
		s.last.endsOperand() && t.is(g.CourseParserNAME, g.CourseParserPRINT):
		s.inGuard = false
	}
	// Left to append, a long list would grow by quarters and be copied five times over.
	if len(s.tokens) == cap(s.tokens) {
		s.tokens = slices.Grow(s.tokens, min(len(s.tokens), len(s.text)-int(t.start)))
	}
	s.tokens, s.last = append(s.tokens, t), t
}

// signKind returns the kind of t, which in PL/0 may be the ? that reads or the ! that writes.
func (s *scanner) signKind(t token) int32 {
	if s.pascal && s.last.is(g.CourseParserSEMI, g.CourseParserBEGIN, g.CourseParserTHEN, g.CourseParserELSE, g.CourseParserDO) {
		switch s.spelling(t) {
		case "?":
			return g.CourseParserREAD
		case "!":
			return g.CourseParserPRINT
		}
	}
	return t.kind
}
