package while

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/whilec/whilec/frontend/internal/stack"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// suspects follows the signs that a valid program was meant in the course dialect.
type suspects struct {
	warnings []ir.Error
	level    int                 // of the sequence under way
	dos      []openDo            // of that sequence and those round it
	sources  map[string]ir.Error // the warning for each spelling of input and read, at its first use
	set      map[string]bool     // those of them that the program sets
}

// An openDo is a loop with a do that no done has followed.
type openDo struct {
	line  int32
	level int
}

func (s *suspects) warn(pos ir.Pos, format string, args ...any) {
	if len(s.warnings) < maxWarnings {
		s.warnings = append(s.warnings, ir.Error{Pos: pos, Message: fmt.Sprintf(format, args...)})
	}
}

func (s *suspects) noteDo(pos ir.Pos) { s.dos = append(s.dos, openDo{pos.Line, s.level}) }

func (s *suspects) hasOpenDo() bool { return len(s.dos) > 0 && s.dos[len(s.dos)-1].level == s.level }

func (s *suspects) endSequence() {
	for s.hasOpenDo() {
		stack.Pop(&s.dos)
	}
	s.level--
}

// checkDone warns if the bare action t is a done that pairs with a do.
func (b *builder) checkDone(t *token) {
	if isWord(t, "done") && b.suspects.hasOpenDo() && b.frame(2).rule == grammar.WhileParserRULE_sequence {
		b.suspects.warn(t.pos, "%s is read as an action, and does not end the loop of line %d; write while c { ... }"+orCourse,
			describe(t), stack.Pop(&b.suspects.dos).line)
	}
}

// checkHash warns if the condition that has just ended seems to go on in a comment.
func (b *builder) checkHash() {
	t := b.tokens.current()
	if len(t.comments) == 0 || len(b.suspects.warnings) == maxWarnings {
		return
	}
	if operand := b.hashOperand(t); operand != "" {
		b.suspects.warn(t.comments[0].pos, "# begins a comment, so the condition ends before '# %s'; write != to compare"+orCourse, show(operand))
	}
}

// hashOperand returns the text after a # that ends the line before t, if it
// reads as the rest of a condition rather than as a remark.
func (b *builder) hashOperand(t *token) string {
	if len(t.comments) == 0 || !t.comments[0].trailing {
		return ""
	}
	c := t.comments[0]
	rest, isHash := strings.CutPrefix(b.text[c.offset:][:c.size], "#")
	if !isHash || !endsOperand(b.tokens.previous()) {
		return ""
	}
	// The condition would end at its keyword, or at a bracket that is not its own.
	s, depth, count := newScanner(rest), 0, 0
	ended := t.kind == grammar.WhileParserTHEN || t.kind == grammar.WhileParserDO
	for wantsOperand := true; ; count++ {
		word := s.shift()
		closes := word.kind == grammar.WhileParserRPAREN
		switch {
		case wantsOperand && word.kind == grammar.WhileParserLPAREN:
			depth++
		case wantsOperand && (word.kind == grammar.WhileParserMINUS || word.kind == grammar.WhileParserNOT):
		case wantsOperand && (closes || !endsOperand(word)):
			return ""
		case wantsOperand:
			wantsOperand = false
		case word.kind == grammar.WhileParserLPAREN:
			depth, wantsOperand = depth+1, true
		case closes && depth > 0:
			depth--
		case isBinary(word):
			wantsOperand = true
		default:
			operand := strings.TrimSpace(rest[:word.offset])
			ended = closes || word.kind == grammar.WhileParserTHEN || word.kind == grammar.WhileParserDO ||
				word.kind == grammar.WhileParserLBRACE || word.kind == grammar.WhileParserSEMI ||
				// With nothing after it, a word or a sentence is more likely a remark.
				word.text == "" && (ended || count == 1 && (len(operand) == 1 || unicode.IsDigit(rune(operand[0]))))
			if !ended {
				return ""
			}
			return operand
		}
	}
}

func endsOperand(t *token) bool {
	return t.kind == grammar.WhileParserNAME || t.kind == grammar.WhileParserNUMBER || t.kind == grammar.WhileParserRPAREN ||
		t.kind == grammar.WhileParserTRUE || t.kind == grammar.WhileParserFALSE
}

func isBinary(t *token) bool {
	_, compares := relation(t)
	return compares || t.kind == grammar.WhileParserAND || t.kind == grammar.WhileParserOR ||
		len(t.text) == 1 && strings.Contains("+-*/%,", t.text) || isWord(t, "mod") || isWord(t, "div")
}

func isSource(t *token) bool { return isWord(t, "input") || isWord(t, "read") }

// noteRead follows the factor t, a variable or a call.
func (b *builder) noteRead(t *token) {
	if !isSource(t) {
		return
	}
	name, what := t.text, "a variable that nothing sets"
	if b.tokens.previous() != t {
		if len(b.exprs) > b.frame(0).exprs {
			return
		}
		name, what = name+"()", "a pure function"
	}
	if _, seen := b.suspects.sources[name]; seen {
		return
	}
	if b.suspects.sources == nil {
		b.suspects.sources = map[string]ir.Error{}
	}
	b.suspects.sources[name] = ir.Error{Pos: t.pos, Message: fmt.Sprintf("'%s' is %s, and reads no input; write input x"+orCourse, name, what)}
}

// noteSet follows the variable t, which is given a value.
func (b *builder) noteSet(t *token) {
	b.checkBound(t)
	if isSource(t) {
		if b.suspects.set == nil {
			b.suspects.set = map[string]bool{}
		}
		b.suspects.set[t.text] = true
	}
}

// allWarnings returns the warnings in the order of the text.
func (b *builder) allWarnings() []ir.Error {
	all := append(b.warnings, b.suspects.warnings...)
	for name, warning := range b.suspects.sources {
		if !b.suspects.set[name] {
			all = append(all, warning)
		}
	}
	slices.SortStableFunc(all, func(a, b ir.Error) int { return a.Pos.Compare(b.Pos) })
	return all
}
