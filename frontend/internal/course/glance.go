package course

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/charset"
	g "github.com/whilec/whilec/grammar/course"
)

// A tail is the rest of a line after a mark that begins a comment in one
// language and is an operator in another.
type tail uint8

const (
	unclear    tail = iota
	prose           // it opens with two words, as no operand does
	newWord         // it is one word that is no variable so far
	operand         // it is an expression over numbers and the variables so far
	terminated      // it is such an operand, and a ; or the like ends it
)

// glance returns enough of the first line of text to tell code from prose.
func glance(text string) string { return firstLine(text[:min(len(text), 200)]) }

// peek returns the tokens of a short text, and then the end of the file.
func (s *scanner) peek(text string) *source {
	ahead, chars := &source{text: text}, charset.Stream{Text: text}
	for chars.Offset < len(text) {
		start := int32(chars.Offset)
		kind := int32(s.lexer.Interpreter.Match(&chars, antlr.LexerDefaultMode))
		if kind != g.CourseParserSPACE && kind != g.CourseParserCOMMENT {
			ahead.tokens = append(ahead.tokens, token{kind: kind, start: start, end: int32(chars.Offset)})
		}
	}
	ahead.tokens = append(ahead.tokens, token{kind: antlr.TokenEOF})
	return ahead
}

// tailOf tells what the first line of text looks like.
func (s *scanner) tailOf(text string) tail {
	line := s.peek(glance(text))
	isNew := func(t token) bool { return t.is(g.CourseParserNAME) && t.end > t.start+1 && !s.names[line.spelling(t)] }
	switch first, second := line.at(0), line.at(1); {
	case isNew(first) && second.is(antlr.TokenEOF):
		return newWord
	case isNew(first) && second.is(g.CourseParserNAME, g.CourseParserIS) && !s.inGuard && !slices.ContainsFunc(line.tokens, token.marksCode):
		return prose
	}
	wantsOperand, depth, known := true, 0, true
	for _, t := range line.tokens {
		switch {
		case wantsOperand && t.is(g.CourseParserLPAREN):
			depth++
		case wantsOperand && t.is(g.CourseParserMINUS):
		case wantsOperand && t.is(g.CourseParserNAME, g.CourseParserNUMBER):
			wantsOperand, known = false, known && !isNew(t)
		case wantsOperand:
			return unclear
		case t.is(g.CourseParserRPAREN) && depth > 0:
			depth--
		case t.is(g.CourseParserSEMI, g.CourseParserRPAREN, g.CourseParserTHEN, g.CourseParserDO, g.CourseParserLBRACE):
			return terminated
		case t.is(antlr.TokenEOF, g.CourseParserCOLON) && known:
			return operand
		case t.isOperator() && (s.inGuard || !t.compares()) && !t.is(g.CourseParserBECOMES, g.CourseParserUPDATE, g.CourseParserCOMMA):
			wantsOperand = true
		default:
			return unclear
		}
	}
	return unclear
}

func (t token) marksCode() bool {
	return t.is(g.CourseParserBECOMES, g.CourseParserEQUALS, g.CourseParserUPDATE, g.CourseParserSTEP, g.CourseParserLPAREN, g.CourseParserSEMI)
}
