package while

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// Spellings gives quoted names their meaning, for every reader. A name that is
// the canonical spelling of an assignment, a call, a print of values or a test
// is that thing, and any other is opaque. The zero value is ready to use.
type Spellings struct {
	// One parser reads all names, as making it costs more than reading one.
	parser  *grammar.WhileParser
	builder *builder
	syntax  expr.Syntax     // of all that was read, by canonical spelling
	tried   map[string]bool // the texts that were read
}

// Action returns the action that name stands for.
func (s *Spellings) Action(l *expr.Lowering, name string) *ir.Action {
	if looksLikeInput(name) || strings.HasPrefix(name, "print(") && strings.Contains(name, `"`) {
		return l.Opaque(name)
	}
	if strings.HasSuffix(name, ")") || strings.Contains(name, " = ") {
		s.read(name)
		if tree := s.syntax.Actions[name]; tree != nil {
			return l.Action(*tree)
		}
	}
	return l.Action(expr.Action{Name: name})
}

// Test returns the condition that name, which is not empty, stands for.
func (s *Spellings) Test(name string) *expr.Expr {
	if strings.ContainsAny(name, "<>=+*/%(") || strings.Contains(name, " - ") || name[0] == '-' || isDigit(name[0]) {
		s.read("assert " + name)
		if tree := s.syntax.Tests[name]; tree != nil {
			return tree
		}
	}
	return &expr.Expr{Kind: expr.Quoted, Text: name}
}

func looksLikeInput(name string) bool {
	list, found := strings.CutPrefix(name, "input ")
	return found && !slices.ContainsFunc(strings.Split(list, ", "), func(v string) bool { return !expr.IsName(v) })
}

// read adds the trees of text, up to its first fault, to the syntax. It passes
// over text with quotes, so that reading a name never leads to reading another.
func (s *Spellings) read(text string) {
	if s.tried[text] || strings.Contains(text, `"`) {
		return
	}
	if s.parser == nil {
		s.builder = &builder{tokens: newStream(""), lowering: expr.NewLowering(&s.syntax)}
		s.parser, s.tried = grammar.NewWhileParser(s.builder.tokens), map[string]bool{}
		s.parser.Observe(s.builder)
	}
	s.tried[text] = true
	defer func() {
		if r := recover(); r != nil {
			if _, isFault := r.(bailout); !isFault {
				panic(r)
			}
			s.parser.SetError(nil)
		}
	}()
	b := s.builder
	*b.tokens = *newStream(text)
	*b = builder{
		text: text, tokens: b.tokens, lowering: b.lowering, comments: anchoring{text: text},
		nodes: b.nodes, parts: b.parts, frames: b.frames[:0],
	}
	s.parser.Program()
}

// quotedOperand returns the string or the test that the factor t is.
func (b *builder) quotedOperand(t *token) *expr.Expr {
	// A value lies this many rules above its only factor, and an action two more.
	const toValue = 6
	next := b.tokens.current().kind
	if value := b.frame(toValue); value.rule == grammar.WhileParserRULE_value && value.first == t &&
		b.frame(toValue+2).first.kind == grammar.WhileParserPRINT &&
		(next == grammar.WhileParserCOMMA || next == grammar.WhileParserRPAREN) {
		return &expr.Expr{Kind: expr.String, Text: unquote(t, "string")}
	}
	return &expr.Expr{Kind: expr.Quoted, Text: b.name(t)}
}

// test lowers the condition e, with each quoted name in it as what it spells.
func (b *builder) test(e *expr.Expr) *ir.Test {
	if len(b.quoted) > 0 {
		b.spellOut(e)
	}
	return b.lowering.Test(e)
}

func (b *builder) spellOut(e *expr.Expr) {
	switch e.Kind {
	case expr.Quoted:
		*e = *b.spellings.Test(e.Text)
	case expr.Not, expr.And, expr.Or:
		for _, arg := range e.Args {
			b.spellOut(arg)
		}
	}
}
