package course

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// A fault is the panic that ends a reading.
type fault struct {
	ir.Error
	reached ir.Pos // how far the text was understood
}

func fail(pos ir.Pos, format string, args ...any) { failFrom(pos, pos, format, args...) }

func failFrom(reached, pos ir.Pos, format string, args ...any) {
	panic(&fault{ir.Error{Pos: pos, Message: fmt.Sprintf(format, args...)}, reached})
}

// attempt returns the fault that ended do, if one did.
func attempt(do func()) (f *fault) {
	defer func() {
		r := recover()
		if f, _ = r.(*fault); r != nil && f == nil {
			panic(r)
		}
	}()
	do()
	return nil
}

// The constructs that are refused in several places.
const (
	procedures     = "several procedures"
	nestedScopes   = "nested scopes"
	nondeterminism = "nondeterministic choices"
	stringValues   = "strings, other than as arguments of print,"
	dereferences   = "dereferences such as !x"
	bitwise        = "bitwise operators"
)

func unsupported(construct string) string { return construct + " are not supported" }

// refuse fails on a construct that is recognised for certain, so that no other reading gets further.
func (s *source) refuse(t token, construct, detail string) {
	if detail != "" {
		detail = "; " + detail
	}
	failFrom(s.at(len(s.tokens)).pos, t.pos, "%s%s", unsupported(construct), detail)
}

// constructOfWord names the construct that a word of another language begins.
func constructOfWord(word string) string {
	switch expr.FoldWord(word) {
	case "array", "len", "length":
		return "arrays"
	case "alloc", "malloc", "new", "free", "dispose", "null", "nil", "ref":
		return "pointers"
	case "record", "struct", "class":
		return "records and classes"
	case "string", "char", "printf", "scanf", "puts":
		return stringValues
	case "float", "double", "real":
		return "numbers other than integers"
	case "in", "newvar":
		return nestedScopes
	case "call":
		return procedures
	case "switch", "case", "match":
		return "case statements"
	case "try", "catch", "throw", "raise":
		return "exceptions"
	case "par", "spawn", "cobegin", "parbegin", "thread", "fork", "await":
		return "threads"
	case "random", "rand", "nondet", "unknown", "any", "choose", "either", "flip", "__verifier_nondet_int":
		return nondeterminism
	case "import", "uses", "require", "module", "package":
		return "modules"
	case "step", "by":
		return "for loops with a step"
	case "xor", "shl", "shr":
		return bitwise
	}
	return ""
}

// constructAt names the construct that shows at the token i, which the parser cannot take.
func (b *treeBuilder) constructAt(i int) (at token, construct string) {
	before, t, next := b.at(i-1), b.at(i), b.at(i+1)
	text, touches := b.spelling(t), before.end == t.start
	switch {
	case t.is(g.CourseParserLBRACKET) && sameLine(before, t) && before.is(g.CourseParserNAME, g.CourseParserTYPE):
		return t, "arrays"
	case t.is(g.CourseParserRBRACKET) && before.is(g.CourseParserLBRACKET), t.is(g.CourseParserCOMMA) && b.opener().is(g.CourseParserLBRACKET):
		return t, "arrays"
	case t.is(g.CourseParserTIMES) && before.is(g.CourseParserTIMES) && touches:
		return t, "powers"
	case text == "^":
		return t, "powers, pointers and " + bitwise
	case t.is(g.CourseParserTIMES, g.CourseParserAND) && next.is(g.CourseParserNAME) && t.end == next.start,
		t.is(g.CourseParserBECOMES) && before.is(g.CourseParserRBRACKET):
		return t, "pointers"
	case text == "!" && before.isOperator() && next.is(g.CourseParserNAME):
		return t, dereferences
	case t.is(g.CourseParserCOMMA) && b.isCounter(i):
		return t, constructOfWord("step")
	case text == "?" && before.endsOperand():
		return t, "conditional expressions"
	case text == "?", t.is(g.CourseParserTIMES) && !before.endsOperand() && !next.beginsOperand():
		return t, nondeterminism
	case t.is(g.CourseParserOR) && b.frames[len(b.frames)-1].rule != g.CourseParserRULE_negation:
		return t, "parallel composition and " + nondeterminism
	case t.is(g.CourseParserLT, g.CourseParserGT) && before.kind == t.kind:
		return before, bitwise
	case t.is(g.CourseParserDOT) && touches && next.is(g.CourseParserNAME), before.is(g.CourseParserDOT) && touches,
		t.is(g.CourseParserLBRACE) && before.isOperator():
		return t, "records and classes"
	case t.is(g.CourseParserBAD_NUMBER) && (strings.Contains(text, ".") || strings.HasPrefix(strings.TrimLeft(text, "0123456789"), "e")):
		return t, "numbers other than integers"
	case t.is(g.CourseParserSTEP, g.CourseParserPOSTFIX), t.is(g.CourseParserBECOMES, g.CourseParserUPDATE) && b.inExpression():
		return t, "assignments inside expressions"
	}
	return b.foreignWordNear(i)
}

// foreignWordNear looks for a word of another language on the line of token i, near it.
func (s *source) foreignWordNear(i int) (at token, construct string) {
	for _, j := range [...]int{i - 1, i, i + 1} {
		if t := s.at(j); t.is(g.CourseParserNAME) && sameLine(t, s.at(i)) {
			if construct = constructOfWord(s.spelling(t)); construct != "" {
				return t, construct
			}
		}
	}
	return token{}, ""
}

// isCounter reports whether the head of a loop such as for i = 1, n ends just before token i.
func (b *treeBuilder) isCounter(i int) bool {
	return len(b.done) > 0 && b.done[len(b.done)-1].rule == g.CourseParserRULE_counter && b.done[len(b.done)-1].end == i
}

func (b *treeBuilder) inExpression() bool {
	return slices.ContainsFunc(b.frames, func(f frame) bool { return f.rule == g.CourseParserRULE_expression })
}

// opener returns the first token of the rule under way.
func (b *treeBuilder) opener() token { return b.at(b.frames[len(b.frames)-1].first) }

// Refuse reports that the parser cannot take the current token.
func (b *treeBuilder) Refuse() {
	i, f := b.input.index, b.frames[len(b.frames)-1]
	if f.rule == g.CourseParserRULE_sequence || f.rule == g.CourseParserRULE_statement {
		// The first word decides nothing alone, so the fault is in the second.
		if b.at(i).is(g.CourseParserTYPE) {
			i++
		}
	}
	before, t, opener := b.at(i-1), b.at(i), b.opener()
	if at, construct := b.constructAt(i); construct != "" {
		failFrom(b.at(i+1).pos, at.pos, "%s", unsupported(construct))
	}
	wanted := "a statement"
	switch f.rule {
	case g.CourseParserRULE_program:
		if t.is(g.CourseParserELSE, g.CourseParserELIF, g.CourseParserCLOSED_ELSE, g.CourseParserCLOSED_ELIF) {
			fail(t.pos, "this else follows no if; put an arm of several statements in brackets, or end every if with fi")
		}
		if t.endsSequence() {
			fail(t.pos, "this %s closes nothing", b.describe(t))
		}
	case g.CourseParserRULE_block, g.CourseParserRULE_closedConditional, g.CourseParserRULE_repeatLoop,
		g.CourseParserRULE_whileLoop, g.CourseParserRULE_forLoop, g.CourseParserRULE_doLoop, g.CourseParserRULE_timesLoop:
		closer := closerOf(opener)
		if closer != "" && t.is(antlr.TokenEOF) {
			failFrom(t.pos, opener.pos, "this %s is never closed: expected %s, found the end of the file", b.describe(opener), closer)
		}
		if closer != "" && (t.endsSequence() || f.rule == g.CourseParserRULE_doLoop) {
			wanted = fmt.Sprintf("%s to close the %s at %v", closer, b.describe(opener), opener.pos)
		}
	case g.CourseParserRULE_counter:
		wanted = "the rest of a loop such as for i := 1 to n"
	case g.CourseParserRULE_clauses:
		wanted = "the rest of a loop such as for (i = 0; i < n; i++)"
	case g.CourseParserRULE_declaration, g.CourseParserRULE_variable, g.CourseParserRULE_input, g.CourseParserRULE_prefixed:
		wanted = "a variable's name"
	case g.CourseParserRULE_scan:
		wanted = `the rest of a call such as scanf("%d", &x)`
	case g.CourseParserRULE_heading:
		wanted = "a procedure's name"
	case g.CourseParserRULE_parameters:
		wanted = "a parameter or ')'"
	case g.CourseParserRULE_jump:
		wanted = "a label"
	case g.CourseParserRULE_label:
		if at, construct := b.foreignWordNear(f.first); construct != "" {
			failFrom(t.pos, at.pos, "%s", unsupported(construct))
		}
		fail(opener.pos, "expected a statement, found %s", b.describe(opener))
	case g.CourseParserRULE_arguments, g.CourseParserRULE_factor:
		wanted = fmt.Sprintf("a bracket to close the %s at %v", b.describe(opener), opener.pos)
	}
	if f.rule >= g.CourseParserRULE_expression && f.first == i {
		wanted = "a value after " + b.describe(before)
	} else if t.compares() && before.endsOperand() {
		fail(t.pos, "comparisons do not chain, and are not statements; write a < b && b < c")
	}
	fail(t.pos, "expected %s, found %s", wanted, b.describe(t))
}

func closerOf(opener token) string {
	switch opener.kind {
	case g.CourseParserLBRACE:
		return "'}'"
	case g.CourseParserLPAREN:
		return "')'"
	case g.CourseParserLBRACKET:
		return "']'"
	case g.CourseParserBEGIN:
		return "'end'"
	case g.CourseParserREPEAT:
		return "'until'"
	case g.CourseParserDO_LOOP:
		return "'while'"
	case g.CourseParserCLOSED_IF:
		return "'fi' or 'end'"
	case g.CourseParserCLOSED_WHILE, g.CourseParserCLOSED_FOR, g.CourseParserTIMES_LOOP:
		return "'od', 'done' or 'end'"
	}
	return ""
}

// refuseEvident fails on the constructs that show in the tokens alone, wherever parsing would stop.
func (s *source) refuseEvident() {
	var heading token
	for i, t := range s.tokens {
		before := s.at(i - 1)
		switch {
		case t.is(g.CourseParserPROCEDURE) && heading.kind != 0:
			s.refuse(t, procedures, fmt.Sprintf("%s is a second one, after %s", s.describe(t), s.describe(heading)))
		case t.is(g.CourseParserPROCEDURE):
			heading = t
		case t.is(g.CourseParserARROW) && before.end == t.start && before.is(g.CourseParserNAME):
			failFrom(s.at(i+1).pos, t.pos, "%s", unsupported("pointers and guarded commands"))
		case t.is(g.CourseParserNAME) && before.end == t.start && s.spelling(before) == "''":
			s.refuse(before, "Isabelle's terms, with names such as ''x'',", "")
		case t.is(g.CourseParserARROW):
			failFrom(s.at(i+1).pos, t.pos, "%s", unsupported("guarded commands and implications"))
		case t.is(g.CourseParserLBRACKET) && before.end == t.start && before.is(g.CourseParserNAME, g.CourseParserTYPE):
			failFrom(s.at(i+1).pos, t.pos, "%s", unsupported("arrays"))
		}
	}
}
