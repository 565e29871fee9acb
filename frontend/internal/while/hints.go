package while

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
)

// explain fails with the cause and the spelling to use, if the fault at t is a
// slip that people are known to make. Otherwise it returns.
func (b *builder) explain(t *token) {
	before := b.tokens.previous()
	refuseDialect(t)
	if advice := b.operatorAdvice(t); advice != "" {
		fail(t.pos, "%s", advice)
	}
	if before.offset+len(before.text) == t.offset && before.text != "" {
		if advice := b.operatorAdvice(before); advice != "" {
			fail(before.pos, "%s", advice)
		}
	}
	refuseMalformed(t)
	b.refuseMisspelling(t)
	if advice := b.phraseAdvice(before, t); advice != "" {
		fail(t.pos, "%s", advice)
	}
	if advice := b.leadAdvice(before, t); advice != "" {
		fail(before.pos, "%s", advice)
	}
}

// dialectAdvice says what to write for a word of another dialect, or nothing for any other name.
func dialectAdvice(name string) string {
	switch expr.FoldWord(name) {
	case "fi", "endif":
		return "write if c { ... } else { ... }"
	case "od", "endwhile":
		return "write while c { ... }"
	case "begin", "end":
		return "put statements between { and }"
	case "elif", "elsif":
		return "write else if"
	case "for":
		return "write i = 0; while i < n { ...; i = i + 1 }"
	case "repeat", "until":
		return "write do { ... } while !c"
	case "switch":
		return "write if x == 1 { ... } else if x == 2 { ... }"
	}
	return ""
}

func refuseDialect(t *token) {
	if advice := dialectAdvice(t.text); advice != "" {
		fail(t.pos, "%s is not part of this language; %s", describe(t), advice)
	}
}

// operatorAdvice knows the operators and comment marks of other languages that begin at t.
func (b *builder) operatorAdvice(t *token) string {
	if t.kind == grammar.WhileParserAND || t.kind == grammar.WhileParserOR {
		return ""
	}
	for _, slip := range [...]struct{ spellings, advice string }{
		{"++", "write x = x + 1"},
		{"--", "write x = x - 1, or // for a comment"},
		{"+= -= *= /= %=", "write it out, as in x = x + 1"},
		{"=== ≡", "write =="},
		{"!== <> ~= =/=", "write !="},
		{"=<", "write <="},
		{"=> ⩾", "write >= to compare, or !a || b for an implication"},
		{"<- ← ≔", "write = to assign"},
		{"** ^", "there is no power or exclusive or: multiply, as in x * x"},
		{"<< >>", "there are no shifts: multiply or divide by 2"},
		{`& /\`, "write &&"},
		{`| \/`, "write ||"},
		{"~", "write !"},
		{"− – —", "write -"},
		{"× · ∗ ⋅", "write *"},
		{"÷", "write /"},
		{"(*", "write /* ... */ for a comment"},
		{"[ ]", "there are no arrays, and statements are grouped with { }"},
		{"?", "write if c { ... } else { ... }"},
		{"“ ” ‘ ’ '", `a name that is no identifier goes between plain " quotes`},
	} {
		for spelling := range strings.FieldsSeq(slip.spellings) {
			if strings.HasPrefix(b.text[t.offset:], spelling) {
				return fmt.Sprintf("'%s' is not part of this language; %s", spelling, slip.advice)
			}
		}
	}
	return ""
}

// refuseMalformed fails if t is one of the lexer's tokens for a fault.
func refuseMalformed(t *token) {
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
	case unicode.IsPrint(r):
		fail(t.pos, "unexpected character '%c'", r)
	default:
		fail(t.pos, "unexpected character %U", r)
	}
}

// phraseAdvice knows the slips that show at t.
func (b *builder) phraseAdvice(before, t *token) string {
	_, compares := relation(t)
	rule := b.frame(0).rule
	afterGuard := rule == grammar.WhileParserRULE_conditional || rule == grammar.WhileParserRULE_whileLoop
	switch word := expr.FoldWord(t.text); {
	case t.kind == grammar.WhileParserCOLON, t.kind == grammar.WhileParserLABEL && b.inCondition():
		return "a colon follows only a label; put a body between { and }, and write = or := to assign"
	case t.kind == grammar.WhileParserEQ && before == b.lastSimple && before.kind == grammar.WhileParserNAME:
		return "== compares; write = to assign"
	case t.kind == grammar.WhileParserBECOMES && (afterGuard || b.inCondition()):
		return ":= assigns; write == to compare"
	case compares && (afterGuard || b.inCondition()) && rule != grammar.WhileParserRULE_negation && b.frame(0).first != t:
		return "comparisons do not chain; write a < b && b < c"
	case t.kind == grammar.WhileParserSEMI && afterGuard:
		return "expected '{' or a statement after the condition, found ';'; write { } for an empty body"
	case t.kind == grammar.WhileParserTHEN && rule == grammar.WhileParserRULE_whileLoop:
		return "then belongs to if; write while c do ... or while c { ... }"
	case t.kind == grammar.WhileParserCOMMA && before == b.lastSimple:
		return "assign one variable at a time, and separate statements with ;"
	case word == "done", word == "wend":
		return fmt.Sprintf("%s does not end a loop; write while c { ... }", describe(t))
	}
	return operatorWordAdvice(t)
}

func operatorWordAdvice(t *token) string {
	switch expr.FoldWord(t.text) {
	case "mod":
		return "'mod' is not part of this language; write %"
	case "div":
		return "'div' is not part of this language; write /"
	}
	return ""
}

// leadAdvice knows the slips that begin with the word before t.
func (b *builder) leadAdvice(before, t *token) string {
	if before != b.lastSimple || t.pos.Line > before.pos.Line && before.kind != grammar.WhileParserPRINT {
		return ""
	}
	word := expr.FoldWord(before.text)
	if isAssignment(t) && before.kind != grammar.WhileParserQUOTED {
		return fmt.Sprintf("%s is a keyword and cannot name a variable", describe(before))
	}
	switch word {
	case "print", "write", "writeln", "output", "echo":
		return fmt.Sprintf("write print(...), with parentheses, in place of %s", describe(before))
	case "return":
		return "return takes no value; write print(...) before it to show one"
	case "break", "continue":
		return word + " takes no label; write goto L to jump further"
	case "read", "input":
		return fmt.Sprintf("an action's arguments need parentheses: write %s(x)", before.text)
	case "int", "integer", "bool", "boolean", "long", "let", "const", "set":
		return fmt.Sprintf("%s is not part of this language; variables need no declaration, so write x = 1", describe(before))
	case "def", "func", "function", "proc", "procedure", "program", "void":
		return fmt.Sprintf("%s is not part of this language; a file is one program, so write its statements alone", describe(before))
	case "elseif":
		return "'elseif' is not part of this language; write else if"
	case "assume":
		return "'assume' is not part of this language; write assert"
	case "loop":
		return "'loop' is not part of this language; write while true { ... }"
	}
	// In `if a mod 2`, the operator was taken for the arm.
	return operatorWordAdvice(before)
}

// refuseMisspelling fails if the fault at t lies in what was read as an action,
// but whose name is one slip of the hand from a keyword.
func (b *builder) refuseMisspelling(t *token) {
	first := b.lastSimple
	if first == nil || first.kind != grammar.WhileParserNAME || first.pos.Line != t.pos.Line ||
		strings.ContainsAny(b.text[first.offset:t.offset], "=;}") {
		return
	}
	word := expr.FoldWord(first.text)
	for _, keyword := range [...]string{"while", "if", "else", "assert", "print", "goto", "return", "var", "then"} {
		if len(word) > 1 && oneSlipApart(word, keyword) {
			fail(first.pos, "%s is not a keyword; did you mean '%s'? If it is an action, end it with ; or a new line", describe(first), keyword)
		}
	}
}

// oneSlipApart reports whether a letter added, dropped, changed or swapped with the next turns a into b.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return len(a)+len(b) == 1
	}
	swapped := len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	return swapped || a[1:] == b || a == b[1:] || a[1:] == b[1:]
}
