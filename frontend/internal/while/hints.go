package while

import (
	"fmt"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
)

// orCourse ends the advice on what the course dialect reads as it stands.
const orCourse = ", or pass --from=course"

// explain fails with the cause and the spelling to use, if the fault at t is a
// slip that people are known to make. Otherwise it returns.
func (b *builder) explain(t *token) {
	before := b.tokens.previous()
	if b.hashOperand(t) != "" && (b.inCondition() || b.afterGuard()) {
		fail(t.comments[0].pos, "# begins a comment; write != to compare"+orCourse)
	}
	refuseDialect(t)
	if advice := b.operatorAdvice(t); advice != "" {
		fail(t.pos, "%s", advice)
	}
	if before.offset+len(before.text) == t.offset && before.text != "" {
		if advice := b.operatorAdvice(before); advice != "" {
			fail(before.pos, "%s", advice)
		}
	}
	if advice := splitOperatorAdvice(before, t); advice != "" {
		fail(before.pos, "%s", advice)
	}
	refuseMalformed(t)
	if advice := operatorWordAdvice(before); advice != "" && before == b.lastSimple && t.pos.Line == before.pos.Line {
		fail(before.pos, "%s", advice) // in `if a mod 2`, the operator was taken for the arm
	}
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
		return "write if c { ... } else { ... }" + orCourse
	case "od", "endwhile":
		return "write while c { ... }" + orCourse
	case "begin", "end":
		return "put statements between { and }" + orCourse
	case "elif", "elsif":
		return "write else if" + orCourse
	case "for":
		return "write for (i = 0; i < n; i++) { ... } or for i := 1 to n do ..."
	case "repeat", "until":
		return "write do { ... } while !c" + orCourse
	case "switch":
		return "write if x == 1 { ... } else if x == 2 { ... }"
	}
	return ""
}

func refuseDialect(t *token) {
	if advice := dialectAdvice(t.text); advice != "" && t.kind != grammar.WhileParserFOR {
		if expr.FoldWord(t.text) == "for" {
			fail(t.pos, "%s does not begin a loop here; %s", describe(t), advice)
		}
		fail(t.pos, "%s is not part of this language; %s", describe(t), advice)
	}
}

func (b *builder) afterGuard() bool {
	rule := b.frame(0).rule
	return rule == grammar.WhileParserRULE_conditional || rule == grammar.WhileParserRULE_whileLoop
}

// phraseAdvice knows the slips that show at t.
func (b *builder) phraseAdvice(before, t *token) string {
	_, compares := relation(t)
	rule := b.frame(0).rule
	afterGuard := b.afterGuard()
	switch word := expr.FoldWord(t.text); {
	case t.kind == grammar.WhileParserLABEL && rule == grammar.WhileParserRULE_variable:
		return "every variable is an integer, so none is given a type; write var " + show(t.text)
	case t.kind == grammar.WhileParserNOT && b.tokens.following().text == "=":
		return "write != without a space inside it"
	case t.kind == grammar.WhileParserREMAINDER && t.pos.Col == 1:
		return "% is the remainder; write // for a comment" + orCourse
	case t.kind == grammar.WhileParserNUMBER && t.pos.Col == 1 && !b.inCondition():
		return "a statement cannot begin with a number; remove line numbers, and write a label as L1:"
	case t.kind == grammar.WhileParserLPAREN && before.kind == grammar.WhileParserNUMBER && t.pos.Line == before.pos.Line:
		return "a product needs its sign; write 2 * (x + 1)"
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
	case word == "done":
		return fmt.Sprintf("%s does not end a loop; write while c { ... }"+orCourse, describe(t))
	case word == "wend":
		return fmt.Sprintf("%s does not end a loop; write while c { ... }", describe(t))
	}
	return operatorWordAdvice(t)
}

func operatorWordAdvice(t *token) string {
	switch expr.FoldWord(t.text) {
	case "mod":
		return "'mod' is not part of this language; write %" + orCourse
	case "div":
		return "'div' is not part of this language; write /" + orCourse
	case "is":
		return "'is' is not part of this language; write == or !="
	case "in":
		return "'in' is not part of this language; there are no collections or local scopes, so compare integers, as in 0 <= x && x < n"
	case "xor":
		return "'xor' is not part of this language; write a && !b || !a && b"
	case "andalso":
		return "'andalso' is not part of this language; write &&"
	case "orelse":
		return "'orelse' is not part of this language; write ||"
	case "invariant":
		return "'invariant' is not part of this language; write it as a comment, or as an assert in the body"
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
	case "print", "write", "output":
		return fmt.Sprintf("write print(...), with parentheses, in place of %s"+orCourse, describe(before))
	case "writeln", "echo":
		return fmt.Sprintf("write print(...), with parentheses, in place of %s", describe(before))
	case "return":
		return "return takes no value; write print(...) before it to show one" + orCourse
	case "break", "continue":
		return word + " takes no label; write goto L to jump further"
	case "call":
		return "'call' is not part of this language; write the action alone, as in p or send(x)"
	case "read", "havoc":
		return foreign(before.text, "write input x"+orCourse)
	case "readln":
		return foreign(before.text, "write input x")
	case "input":
		return "input takes the names of variables, as in input x, y"
	case "int":
		return foreign(before.text, "variables need no declaration, so write x = 1"+orCourse)
	case "fun", "proc", "program":
		return foreign(before.text, "a file is one program, so write its statements alone"+orCourse)
	case "test":
		return fmt.Sprintf("%s is not part of this language; write if c { ... } else { ... }, or assert c", describe(before))
	case "case", "match":
		return foreign(before.text, dialectAdvice("switch"))
	case "integer", "bool", "boolean", "long", "short", "unsigned", "char", "float", "double", "let", "local", "const", "set":
		return fmt.Sprintf("%s is not part of this language; variables need no declaration, so write x = 1", describe(before))
	case "def", "func", "function", "procedure", "void", "definition", "class", "import":
		return fmt.Sprintf("%s is not part of this language; a file is one program, so write its statements alone", describe(before))
	case "elseif":
		return "'elseif' is not part of this language; write else if"
	case "assume":
		return "'assume' is not part of this language; write assert" + orCourse
	case "loop":
		return "'loop' is not part of this language; write while true { ... }"
	}
	return ""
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
