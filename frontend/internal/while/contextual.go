package while

import (
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// Contextual keywords are marked here as the parser reaches them, and only
// where the name or sign alone could not go on: so they take no name away.

// isWord reports whether t is the name word, in any letter case.
func isWord(t *token, word string) bool {
	return len(t.text) == len(word) && t.kind == grammar.WhileParserNAME && expr.FoldWord(t.text) == word
}

// markFor marks t, the first token of a statement, if it begins a for loop.
func (b *builder) markFor(t *token) {
	if !isWord(t, "for") {
		return
	}
	if next := b.tokens.following().kind; next == grammar.WhileParserLPAREN || next == grammar.WhileParserNAME {
		t.kind = grammar.WhileParserFOR
	}
}

// updates are the operators that assign in short. None has the index 0.
var updates = [...]string{1: "++", "--", "+=", "-=", "*=", "/=", "%="}

// markSimple marks the tokens of an input or an update, if the statement f is
// one. It begins with a name that no = follows.
func (b *builder) markSimple(f *frame) {
	t, next := f.first, b.tokens.following()
	switch {
	case next.pos.Line != t.pos.Line:
	case next.kind == grammar.WhileParserNAME:
		if isWord(t, "input") {
			t.kind = grammar.WhileParserINPUT
		}
	case len(next.text) == 1 && strings.Contains("+-*/%", next.text):
		for i := 1; i < len(updates); i++ {
			if strings.HasPrefix(b.text[next.offset:], updates[i]) {
				f.update, next.kind = uint8(i), grammar.WhileParserSTEP
				if updates[i][1] == '=' {
					next.kind = grammar.WhileParserUPDATE
				}
				return
			}
		}
	}
	refuseDialect(t)
}

func (b *builder) update(f *frame) ir.Stmt {
	var operand *expr.Expr
	if f.assigns {
		operand = b.exprs[f.exprs]
	} else if next := b.tokens.current(); beginsOperand(next) && next.pos.Line == f.first.pos.Line && updates[f.update] == "--" {
		sign := b.tokens.previous().pos
		fail(ir.Pos{Line: sign.Line, Col: sign.Col - 1}, "%s", foreign("--", decrementAdvice))
	}
	b.noteSet(f.first)
	return *ir.Perform(b.lowering.Action(expr.Update(f.first.text, updates[f.update], operand)))
}
