package while

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/grammar"
)

// operatorAdvice knows the operators and comment marks of other languages that begin at t.
func (b *builder) operatorAdvice(t *token) string {
	if t.kind == grammar.WhileParserAND || t.kind == grammar.WhileParserOR {
		return ""
	}
	// The first match counts, so a spelling stands before any that begins it.
	for _, slip := range [...]struct{ spellings, advice string }{
		{"++", "x++ is a statement of its own; in a value write x + 1"},
		{"--", decrementAdvice},
		{"/=", "x /= 2 is a statement of its own; to compare write !=" + orCourse},
		{"+= -= *= %=", "x " + t.text + "= 2 is a statement of its own"},
		{"=== ≡", "write =="},
		{"<>", "write !=" + orCourse},
		{"!== ~= =/= ≢", "write !="},
		{"=< ⩽ ≦ ≯", "write <="},
		{"=> ⇒", "write >= to compare, or !a || b for an implication"},
		{"⩾ ≧ ≮", "write >="},
		{"<- ← ≔ ::= =:", "write = or := to assign"},
		{"-> →", "write if c { ... } or while c { ... } for a guarded command"},
		{"<{ }>", "write the statements without it"},
		{"** ^ ² ³", "there is no power or exclusive or: multiply, as in x * x"},
		{"<< >>", "there are no shifts: multiply or divide by 2"},
		{`& /\`, "write &&"},
		{`| \/`, "write ||"},
		{"~ ∼", "write !"},
		{"⊤", "write true"},
		{"⊥", "write false, or fail as a statement"},
		{"− – — ‐ ‑ ‒", "write the plain minus sign, -"},
		{"× · ∗ ⋅ ⋆ ★ •", "write *"},
		{"÷ ∕ ⁄", "write /"},
		{"(*", "write /* ... */ for a comment" + orCourse},
		{"[ ]", "there are no arrays, and statements are grouped with { }; for numbered blocks pass --from=course"},
		{"?", "write if c { ... } else { ... }"},
		{"“ ” „ « » ‘ ’ '", `a string, or a name that is no identifier, goes between plain " quotes`},
		{"′ ″ ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ .", "a name has only letters, digits and _, as in x1, and a statement ends with ; or a new line"},
		{"```", "remove the lines that fence the code"},
	} {
		for spelling := range strings.FieldsSeq(slip.spellings) {
			if strings.HasPrefix(b.text[t.offset:], spelling) {
				return foreign(spelling, slip.advice)
			}
		}
	}
	return ""
}

const decrementAdvice = "x-- is a statement of its own; for a comment write //" + orCourse

func foreign(spelling, advice string) string {
	if slices.Contains(updates[:], spelling) {
		return fmt.Sprintf("'%s' cannot stand here; %s", spelling, advice)
	}
	if spelling == "'" {
		return `"'" is not part of this language; ` + advice
	}
	return fmt.Sprintf("'%s' is not part of this language; %s", spelling, advice)
}

// refuseDecrement fails if the sign t is the second half of a -- that was not
// meant as two signs. The grammar would read a line `--x`, or `-- note`, as the
// end of a difference.
func (b *builder) refuseDecrement(t *token) {
	first, next := b.tokens.previous(), b.tokens.following()
	if first.kind != grammar.WhileParserMINUS || first.offset+1 != t.offset {
		return
	}
	binary := b.frame(1).rule != grammar.WhileParserRULE_factor
	lead := b.text[:first.offset]
	opensLine := strings.HasSuffix(strings.TrimRight(lead, " \t"), "\n")
	opensNote := strings.HasSuffix(lead, " ") && next.kind == grammar.WhileParserNAME && next.offset > t.offset+1
	if next.pos.Line > t.pos.Line || !beginsOperand(next) || binary && (opensLine || opensNote) {
		fail(first.pos, "%s", foreign("--", decrementAdvice))
	}
}

func beginsOperand(t *token) bool {
	switch t.kind {
	case grammar.WhileParserMINUS, grammar.WhileParserLPAREN, grammar.WhileParserNAME, grammar.WhileParserQUOTED,
		grammar.WhileParserNUMBER, grammar.WhileParserTRUE, grammar.WhileParserFALSE:
		return true
	}
	return false
}

// splitOperatorAdvice knows an operator of two characters with a space between them.
func splitOperatorAdvice(before, t *token) string {
	if t.text == "=" && len(before.text) == 1 && strings.Contains("<>=:!", before.text) {
		return fmt.Sprintf("write %s= without a space inside it", before.text)
	}
	return ""
}

// refuseMalformed fails if t is one of the lexer's tokens for a fault.
func refuseMalformed(t *token) {
	const wideOffset = '！' - '!' // from ASCII to its full-width forms
	switch r, size := utf8.DecodeRuneInString(t.text); {
	case t.kind == grammar.WhileParserOPEN_COMMENT:
		fail(t.pos, "this comment is never closed: expected */")
	case t.kind == grammar.WhileParserBAD_NUMBER:
		fail(t.pos, "%s is not a number; write an integer such as 12 or 0x1f, and 2 * x for a product", describe(t))
	case t.kind != grammar.WhileParserSTRAY:
	case r == '"':
		fail(t.pos, `this quoted name is never closed: expected " on the same line`)
	case r == utf8.RuneError && size == 1:
		fail(t.pos, "the byte 0x%02X is not UTF-8; save the file as UTF-8", t.text[0])
	case r == '\x1b':
		fail(t.pos, "this is a terminal's colour code; save the text without colours")
	case '！' <= r && r <= '～':
		fail(t.pos, "'%c' is a full-width character; write the plain %c", r, r-wideOffset)
	case unicode.IsPrint(r):
		fail(t.pos, "unexpected character '%c'", r)
	default:
		fail(t.pos, "unexpected invisible character %U; delete it", r)
	}
}
