package while

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// maxWarnings bounds the warnings about one file.
const maxWarnings = 5

// checkIndentation warns if the statement after the braceless body f is lined
// up under it. Whoever writes so takes the body to go on, as in Python or up to a done.
func (b *builder) checkIndentation(f, owner *frame) {
	body := f.first
	if body.kind == grammar.WhileParserLBRACE || body.kind == grammar.WhileParserLPAREN || body.kind == grammar.WhileParserLABEL ||
		body.pos.Line == owner.keyword.Line || body.pos.Col <= owner.first.pos.Col {
		return
	}
	next := b.tokens.current()
	if next.kind == grammar.WhileParserSEMI {
		next = b.tokens.following()
	}
	switch next.kind {
	case antlr.TokenEOF, grammar.WhileParserRBRACE, grammar.WhileParserRPAREN, grammar.WhileParserELSE, grammar.WhileParserELSE_IF:
		return
	}
	if next.pos.Col == body.pos.Col && owner.rule != grammar.WhileParserRULE_doLoop && len(b.warnings) < maxWarnings {
		b.warnings = append(b.warnings, ir.Error{Pos: next.pos, Message: fmt.Sprintf(
			"this statement is indented like the body of the %s on line %d, but is not in it; a body of several statements needs { }",
			describe(owner.first), owner.first.pos.Line)})
	}
}

// elseReach is how many rules checkElse looks outwards, which keeps deep nesting linear.
const elseReach = 64

// checkElse warns if an else follows the arm of owner, but is lined up with an outer if that could take it.
func (b *builder) checkElse(owner *frame) {
	t := b.tokens.current()
	pos := t.pos
	if t.kind == grammar.WhileParserELSE_IF {
		pos = t.elsePos
	} else if t.kind != grammar.WhileParserELSE {
		return
	}
	if owner.rule != grammar.WhileParserRULE_conditional || owner.inElse || pos.Col >= owner.first.pos.Col ||
		pos.Line == b.tokens.previous().pos.Line || len(b.warnings) == maxWarnings {
		return
	}
	for up := 2; up < elseReach && b.frame(up).rule != grammar.WhileParserRULE_sequence; up++ {
		if outer := b.frame(up); outer.rule == grammar.WhileParserRULE_conditional && !outer.inElse && pos.Col <= outer.first.pos.Col {
			b.warnings = append(b.warnings, ir.Error{Pos: pos, Message: fmt.Sprintf(
				"this else is indented for an outer if, but belongs to the nearest, at %v; put { } round the inner if", owner.keyword)})
			return
		}
	}
}
