package course

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// A token is a word or a sign of the text.
type token struct {
	kind       int32
	start, end int32
	pos        ir.Pos
	indent     int32 // the column of the first token of its line
}

// A comment is spelt as in the while-language. An empty one is an empty line.
type comment struct {
	text     string
	offset   int32
	pos      ir.Pos
	trailing bool // a token stands before it on its line
}

// A source is a text with its tokens, of which the last is the end of the file.
type source struct {
	text     string
	tokens   []token
	comments []comment
	warnings []ir.Error
	doubts   []ir.Error // see [Reading]
}

// maxWarnings bounds the warnings about one file.
const maxWarnings = 5

func (s *source) warn(pos ir.Pos, format string, args ...any) {
	if len(s.warnings) < maxWarnings {
		s.warnings = append(s.warnings, ir.Error{Pos: pos, Message: fmt.Sprintf(format, args...)})
	}
}

// warnBoth is warn for a form that the while-language reads in the same way.
func (s *source) warnBoth(pos ir.Pos, message string) {
	if s.warn(pos, "%s", message); len(s.doubts) < maxWarnings {
		s.doubts = append(s.doubts, ir.Error{Pos: pos, Message: message})
	}
}

// at returns the token at index i. Before the first is a token of no kind.
func (s *source) at(i int) token {
	if i < 0 {
		return token{}
	}
	return s.tokens[min(i, len(s.tokens)-1)]
}

func (s *source) spelling(t token) string { return s.text[t.start:t.end] }

func (s *source) describe(t token) string {
	const limit = 40
	text := s.spelling(t)
	switch {
	case t.is(antlr.TokenEOF):
		return "the end of the file"
	case utf8.RuneCountInString(text) > limit:
		return fmt.Sprintf("'%.*s...'", limit, text)
	}
	return "'" + text + "'"
}

func sameLine(a, b token) bool { return a.pos.Line == b.pos.Line }

func (t token) is(kinds ...int32) bool { return slices.Contains(kinds, t.kind) }

func (t token) opensGuard() bool {
	return t.is(g.CourseParserIF, g.CourseParserELIF, g.CourseParserWHILE, g.CourseParserUNTIL, g.CourseParserASSERT)
}

func (t token) opensBlock() bool {
	return t.is(g.CourseParserLBRACE, g.CourseParserLPAREN, g.CourseParserBEGIN)
}

func (t token) isCloser() bool { return t.is(g.CourseParserEND, g.CourseParserFI, g.CourseParserOD) }

func (t token) endsSequence() bool {
	return t.isCloser() || t.is(antlr.TokenEOF, g.CourseParserRBRACE, g.CourseParserRPAREN, g.CourseParserRBRACKET, g.CourseParserDOT,
		g.CourseParserUNTIL, g.CourseParserELSE, g.CourseParserELIF, g.CourseParserCLOSED_ELSE, g.CourseParserCLOSED_ELIF, g.CourseParserEND_PROGRAM)
}

func (t token) beginsOperand() bool {
	return t.is(g.CourseParserNAME, g.CourseParserNUMBER, g.CourseParserSTRING, g.CourseParserTRUE, g.CourseParserFALSE, g.CourseParserREAD,
		g.CourseParserLPAREN, g.CourseParserLBRACKET, g.CourseParserMINUS, g.CourseParserNOT)
}

func (t token) endsOperand() bool {
	return t.is(g.CourseParserNAME, g.CourseParserNUMBER, g.CourseParserTRUE, g.CourseParserFALSE, g.CourseParserRPAREN, g.CourseParserRBRACKET) ||
		t.isOftenName()
}

// isOftenName reports whether t is a keyword that programs also use as a variable.
func (t token) isOftenName() bool {
	return t.is(g.CourseParserREAD, g.CourseParserANNOTATION, g.CourseParserFROM, g.CourseParserIS)
}

func (t token) compares() bool {
	return t.is(g.CourseParserLT, g.CourseParserLE, g.CourseParserGT, g.CourseParserGE, g.CourseParserEQ, g.CourseParserNE,
		g.CourseParserEQUALS, g.CourseParserSLASH_EQUALS)
}

// isOperator reports whether only an operand can follow t.
func (t token) isOperator() bool {
	return t.compares() || t.is(g.CourseParserPLUS, g.CourseParserMINUS, g.CourseParserTIMES, g.CourseParserDIVIDE, g.CourseParserREMAINDER,
		g.CourseParserAND, g.CourseParserOR, g.CourseParserNOT, g.CourseParserBECOMES, g.CourseParserUPDATE, g.CourseParserCOMMA)
}

// wantsOperand reports whether a word after t is taken for an operand.
func (t token) wantsOperand() bool {
	return t.isOperator() || t.opensGuard() || t.is(g.CourseParserLPAREN, g.CourseParserLBRACKET,
		g.CourseParserPRINT, g.CourseParserRETURN, g.CourseParserTO, g.CourseParserDOWNTO)
}
