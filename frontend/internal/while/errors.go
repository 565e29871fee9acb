package while

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/grammar"
)

// Refuse reports that the parser cannot take the current token. What it
// expected is worded from the rule under way.
func (b *builder) Refuse() {
	t, before, f := b.tokens.current(), b.tokens.previous(), b.frame(0)
	b.explain(t)
	var wanted string
	switch f.rule {
	case grammar.WhileParserRULE_program, grammar.WhileParserRULE_block, grammar.WhileParserRULE_group:
		b.sequenceError(t, f)
	case grammar.WhileParserRULE_doLoop:
		if b.frame(1).rule == grammar.WhileParserRULE_bareArm {
			fail(f.first.pos, "do belongs to while; write if c then ... or if c { ... }")
		}
		fail(t.pos, "expected 'while' to end the do loop of line %d, found %s; a body of several statements needs { }", f.first.pos.Line, describe(t))
	case grammar.WhileParserRULE_conditional, grammar.WhileParserRULE_whileLoop:
		wanted = "'{' or a statement after the condition"
	case grammar.WhileParserRULE_arm, grammar.WhileParserRULE_bareArm, grammar.WhileParserRULE_bareBody:
		wanted = "'{' or a statement after " + describe(before)
	case grammar.WhileParserRULE_forLoop:
		wanted = "'do', '{' or a statement as the body of the for loop"
	case grammar.WhileParserRULE_clauses, grammar.WhileParserRULE_forTest:
		fail(t.pos, "unexpected %s; write for (i = 0; i < n; i++), with at most one statement before and after the condition", describe(t))
	case grammar.WhileParserRULE_bounds, grammar.WhileParserRULE_counter:
		fail(t.pos, "unexpected %s; write for i := 1 to n do ...", describe(t))
	case grammar.WhileParserRULE_target:
		wanted = "a variable's name after " + describe(before)
	case grammar.WhileParserRULE_arguments:
		wanted = "',' or ')'"
		if before == f.first {
			wanted = "a value or ')'"
		}
	case grammar.WhileParserRULE_factor:
		if f.first != t {
			wanted = fmt.Sprintf("')' to close the '(' at %v", f.first.pos)
			break
		}
		fallthrough
	default:
		wanted = b.wantedOperand(before) + " after " + describe(before)
	}
	pos := t.pos
	if t.kind == antlr.TokenEOF || t.pos.Line > before.pos.Line && t.kind != grammar.WhileParserSTRAY {
		pos = before.end()
	}
	fail(pos, "expected %s, found %s", wanted, describe(t))
}

// sequenceError reports a token that neither begins a statement nor ends the sequence of f.
func (b *builder) sequenceError(t *token, f *frame) {
	closer := t.kind == grammar.WhileParserRBRACE || t.kind == grammar.WhileParserRPAREN
	switch {
	case t.kind == antlr.TokenEOF:
		fail(f.first.pos, "this %s is never closed: expected '%s', found the end of the file", describe(f.first), closerOf(f.first))
	case closer && f.rule == grammar.WhileParserRULE_program:
		fail(t.pos, "this %s closes nothing", describe(t))
	case closer:
		fail(t.pos, "expected '%s' to close the %s at %v, found %s", closerOf(f.first), describe(f.first), f.first.pos, describe(t))
	case t.kind == grammar.WhileParserELSE || t.kind == grammar.WhileParserELSE_IF:
		fail(t.pos, "this else follows no if; an arm of several statements needs { }")
	case t.kind == grammar.WhileParserLPAREN:
		fail(t.pos, "expected a statement, found '('; group statements with { }")
	case b.unended && t.pos.Line == b.tokens.previous().pos.Line:
		fail(t.pos, "expected ; or a new line, found %s", describe(t))
	}
	fail(t.pos, "expected a statement, found %s", describe(t))
}

func closerOf(opener *token) string {
	if opener.kind == grammar.WhileParserLBRACE {
		return "}"
	}
	return ")"
}

func (b *builder) wantedOperand(before *token) string {
	if wanted := wantedAfter(before); wanted != "" {
		return wanted
	}
	if b.frame(0).rule == grammar.WhileParserRULE_variable {
		return "a variable's name"
	}
	if before.kind == grammar.WhileParserLPAREN && b.inCondition() {
		return "a condition"
	}
	return "a value"
}

// wantedAfter says what must follow t, if t alone settles that.
func wantedAfter(t *token) string {
	switch t.kind {
	case grammar.WhileParserIF, grammar.WhileParserELSE_IF, grammar.WhileParserWHILE, grammar.WhileParserASSERT,
		grammar.WhileParserNOT, grammar.WhileParserAND, grammar.WhileParserOR:
		return "a condition"
	case grammar.WhileParserGOTO:
		return "a label"
	case grammar.WhileParserVAR:
		return "a variable's name"
	}
	return ""
}

func (b *builder) inCondition() bool {
	return slices.ContainsFunc(b.frames, func(f frame) bool { return f.rule == grammar.WhileParserRULE_condition })
}

func describe(t *token) string {
	switch t.kind {
	case antlr.TokenEOF:
		return "the end of the file"
	case grammar.WhileParserELSE_IF:
		return "'else if'"
	}
	return "'" + show(t.text) + "'"
}

// show shortens a piece of the user's text for a message.
func show(text string) string {
	const limit = 40
	if utf8.RuneCountInString(text) > limit {
		return fmt.Sprintf("%.*s...", limit, text)
	}
	return text
}
