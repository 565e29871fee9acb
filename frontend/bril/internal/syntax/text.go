package syntax

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	g "github.com/whilec/whilec/grammar/bril"
)

// A textReader observes the parser of the text format, and hands the builder
// each instruction as it ends.
type textReader struct {
	b      *builder
	tokens *tokenStream
	rules  []int // under way

	name   string // of the function
	result Type
	param  token
	draft  draft
	types  []token // the names in the type that is being read, outermost first
}

func readText(b *builder, src string) {
	r := &textReader{b: b, tokens: newTokenStream(src)}
	parser := g.NewBrilParser(r.tokens)
	parser.Observe(r)
	parser.Program()
	b.prog.Args = commentedArgs(src)
}

// commentedArgs returns the words of the comment "# ARGS: ...", with which
// Bril's benchmarks give their input.
func commentedArgs(src string) []string {
	for line := range strings.Lines(src) {
		if comment, ok := strings.CutPrefix(strings.TrimSpace(line), "#"); ok {
			if args, ok := strings.CutPrefix(strings.TrimSpace(comment), "ARGS:"); ok {
				return strings.Fields(args)
			}
		}
	}
	return nil
}

func (r *textReader) rule() int { return r.rules[len(r.rules)-1] }

func (r *textReader) Enter(rule int) {
	r.rules = append(r.rules, rule)
	switch next := r.tokens.next; rule {
	case g.BrilParserRULE_function:
		r.name, r.result = next.text[1:], Void
		r.b.beginFunction(next.pos)
	case g.BrilParserRULE_parameter:
		r.param = next
	case g.BrilParserRULE_instruction:
		r.draft.reset(next.pos)
		r.draft.op = next.text
	case g.BrilParserRULE_annotation:
		r.types = r.types[:0]
	}
}

func (r *textReader) Take(kind int) {
	t, d := r.tokens.last, &r.draft
	switch rule := r.rule(); {
	case rule == g.BrilParserRULE_operand:
		r.operand(t)
	case rule == g.BrilParserRULE_assignment && kind == g.BrilParserNAME:
		d.dest, d.hasDest, d.op = d.op, true, t.text
	case rule == g.BrilParserRULE_label && kind == g.BrilParserLABEL:
		r.b.label(t.text[1:], t.pos)
	case rule == g.BrilParserRULE_typeName && kind == g.BrilParserNAME:
		r.types = append(r.types, t)
	case kind == g.BrilParserLT:
		wrapper := r.types[len(r.types)-1]
		checkWrapper(wrapper.text, len(r.types)-1, wrapper.pos)
	}
}

func (r *textReader) Exit() {
	rule := r.rule()
	r.rules = r.rules[:len(r.rules)-1]
	switch rule {
	case g.BrilParserRULE_function:
		r.b.endFunction(r.name, r.result)
	case g.BrilParserRULE_instruction:
		r.b.instruction(&r.draft)
	case g.BrilParserRULE_annotation:
		base := r.types[len(r.types)-1]
		t := baseType(base.text, base.pos)
		for range len(r.types) - 1 {
			t = t.Ptr()
		}
		switch r.rule() {
		case g.BrilParserRULE_function:
			r.result = t
		case g.BrilParserRULE_parameter:
			r.b.parameter(r.param.text, t, r.param.pos)
		default:
			r.draft.typ = t
		}
	}
}

func (r *textReader) operand(t token) {
	d := &r.draft
	switch {
	case d.op == "const" && d.value.kind == Void:
		d.value = textLiteral(t)
	case d.op == "const":
		r.expected("';'", t)
	case t.kind == g.BrilParserNAME:
		d.args = append(d.args, t.text)
	case t.kind == g.BrilParserLABEL:
		d.labels = append(d.labels, t.text[1:])
	case t.kind == g.BrilParserFUNCTION:
		d.funcs = append(d.funcs, t.text[1:])
	default:
		fail(t.pos, "only const takes a literal; give %s to a variable first", t.text)
	}
}

func textLiteral(t token) literal {
	switch {
	case t.kind == g.BrilParserNUMBER:
		l := numberLiteral(t.text)
		if l.kind == Int && strings.Trim(l.text, "+-0") == "" {
			l.text = "0" // bril2json reads -0 as an integer, even for a float
		}
		return l
	case t.kind == g.BrilParserCHARACTER:
		text := t.text[1 : len(t.text)-1]
		if len(text) == 2 && text[0] == '\\' {
			text = string(escaped[strings.IndexByte(escapeLetters, text[1])])
		}
		return literal{Char, text}
	case t.text == "true" || t.text == "false":
		return literal{Bool, t.text}
	case t.text != "nullptr":
		fail(t.pos, "const takes a literal, not %s", t.text)
	}
	return literal{Int, "0"}
}

func (r *textReader) Refuse() {
	next, last := r.tokens.next, r.tokens.last
	what := "';'"
	switch rule := r.rule(); {
	case rule == g.BrilParserRULE_program && next.text == "struct":
		fail(next.pos, "struct belongs to the %s", unsupported("struct"))
	case rule == g.BrilParserRULE_program && next.text == "from":
		fail(next.pos, "from belongs to the %s", unsupported("import"))
	case rule == g.BrilParserRULE_program:
		what = "a function, such as @main { ... }"
	case rule == g.BrilParserRULE_function:
		what = r.expectedInFunction(last)
	case rule == g.BrilParserRULE_parameter:
		what = "a parameter"
	case rule == g.BrilParserRULE_annotation:
		what = "':' and a type"
	case rule == g.BrilParserRULE_label:
		what = "':' after the label"
	case rule == g.BrilParserRULE_typeName && (last.kind == g.BrilParserCOLON || last.kind == g.BrilParserLT):
		what = "a type"
	case rule == g.BrilParserRULE_typeName:
		what = "'>'"
	case rule == g.BrilParserRULE_assignment && last.kind == g.BrilParserEQUALS:
		what = "an operation"
	case rule == g.BrilParserRULE_assignment:
		what = "'='"
	}
	r.expected(what, next)
}

func (r *textReader) expectedInFunction(last token) string {
	switch {
	case last.kind == g.BrilParserLBRACE || len(r.b.fn.Instrs) > 0:
		return "an instruction, a label or '}'"
	case last.kind == g.BrilParserLPAREN:
		return "a parameter or ')'"
	case last.kind == g.BrilParserFUNCTION || last.kind == g.BrilParserRPAREN || r.result != Void:
		return "'{'"
	}
	return "',' or ')'"
}

func (r *textReader) expected(what string, found token) {
	if found.kind == antlr.TokenEOF {
		fail(found.pos, "expected %s, found the end of the file", what)
	}
	if d := &r.draft; what == "';'" && found.pos.Line > d.pos.Line {
		fail(d.pos, "this instruction has no ';' at its end")
	}
	fail(found.pos, "expected %s, found '%s'", what, found.text)
}
