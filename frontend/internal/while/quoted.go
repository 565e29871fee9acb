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
	actions map[string]*expr.Action // nil for an opaque name
	tests   map[string]*expr.Expr
}

// Action returns the action that name stands for.
func (s *Spellings) Action(l *expr.Lowering, name string) *ir.Action {
	if looksLikeInput(name) || strings.HasPrefix(name, "print(") && strings.Contains(name, `"`) {
		return l.Opaque(name)
	}
	tree, known := s.actions[name]
	if !known && strings.ContainsAny(name, "=(") {
		if s.actions == nil {
			s.actions = map[string]*expr.Action{}
		}
		tree = syntaxOf(name).Actions[name]
		s.actions[name] = tree
	}
	if tree == nil {
		return l.Action(expr.Action{Name: name})
	}
	return l.Action(*tree)
}

// Test returns the condition that name, which is not empty, stands for.
func (s *Spellings) Test(name string) *expr.Expr {
	tree, known := s.tests[name]
	if !known && (strings.ContainsAny(name, "<>=+-*/%(") || isDigit(name[0])) {
		if s.tests == nil {
			s.tests = map[string]*expr.Expr{}
		}
		tree = syntaxOf("assert " + name).Tests[name]
		s.tests[name] = tree
	}
	if tree == nil {
		return &expr.Expr{Kind: expr.Quoted, Text: name}
	}
	return tree
}

func looksLikeInput(name string) bool {
	list, found := strings.CutPrefix(name, "input ")
	return found && !slices.ContainsFunc(strings.Split(list, ", "), func(v string) bool { return !expr.IsName(v) })
}

// syntaxOf returns the trees of text, or none if it is no program. Text with
// quotes has none either, so that reading a name never leads to reading another.
func syntaxOf(text string) (syntax expr.Syntax) {
	if strings.Contains(text, `"`) {
		return syntax
	}
	if _, err := Parse(text, &syntax); err != nil {
		return expr.Syntax{}
	}
	return syntax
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
