package while

import (
	"slices"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// beginOperand counts the nesting of a rule that can recurse inside an expression.
func (b *builder) beginOperand(f *frame) {
	t := f.first
	switch {
	case f.rule == grammar.WhileParserRULE_arguments:
		if t.kind == grammar.WhileParserLPAREN && t.pos.Line > b.tokens.previous().pos.Line {
			fail(t.pos, "a line cannot begin with (; keep arguments on the line of their name, and group statements with { }")
		}
		b.nest(ofExpressions)
	case f.rule == grammar.WhileParserRULE_negation:
		if t.kind == grammar.WhileParserNOT {
			b.nest(ofExpressions)
		}
	case t.kind == grammar.WhileParserMINUS:
		b.refuseDecrement(t)
		if b.tokens.following().pos.Line > t.pos.Line {
			fail(t.end(), "expected a value after '-', found the end of the line")
		}
		b.nest(ofExpressions)
	case t.kind == grammar.WhileParserLPAREN:
		// A sign and the parentheses that it needs are one level.
		if b.tokens.previous().kind != grammar.WhileParserNOT && b.frame(1).rule != grammar.WhileParserRULE_factor {
			b.nest(ofExpressions)
		}
	}
}

// operator notes a token that stands between the operands of the rule f.
func (b *builder) operator(f *frame, t *token) {
	switch f.rule {
	case grammar.WhileParserRULE_sum, grammar.WhileParserRULE_product:
		b.operators = append(b.operators, t.text[0])
	case grammar.WhileParserRULE_negation:
		f.relation, _ = relation(t)
	default:
		f.assigns = f.assigns || isAssignment(t)
	}
}

func relation(t *token) (r ir.Relation, ok bool) {
	switch t.kind {
	case grammar.WhileParserLT:
		return ir.Less, true
	case grammar.WhileParserLE:
		return ir.LessEqual, true
	case grammar.WhileParserGT:
		return ir.Greater, true
	case grammar.WhileParserGE:
		return ir.GreaterEqual, true
	case grammar.WhileParserEQ, grammar.WhileParserEQUALS:
		return ir.Equal, true
	}
	return ir.NotEqual, t.kind == grammar.WhileParserNE
}

// reduce ends a rule of the expression grammar.
func (b *builder) reduce(f *frame) {
	switch f.rule {
	case grammar.WhileParserRULE_value:
		b.requireValues(f)
	case grammar.WhileParserRULE_negation:
		if f.first.kind == grammar.WhileParserNOT {
			b.combine(f, expr.Not)
		} else {
			b.run(f, expr.Compare)
		}
	case grammar.WhileParserRULE_product:
		b.run(f, expr.Product)
	case grammar.WhileParserRULE_sum:
		b.run(f, expr.Sum)
	case grammar.WhileParserRULE_conjunction:
		b.run(f, expr.And)
	case grammar.WhileParserRULE_disjunction:
		b.run(f, expr.Or)
	}
}

// run joins the rule's operands, unless there is only one.
func (b *builder) run(f *frame, kind expr.Kind) {
	if len(b.exprs) > f.exprs+1 {
		b.combine(f, kind)
	}
}

func (b *builder) combine(f *frame, kind expr.Kind) *expr.Expr {
	if kind <= expr.Compare {
		b.requireValues(f)
	}
	var e *expr.Expr
	if b.lowering.IsPlain() {
		e = b.operands.Next()
	} else {
		e = new(expr.Expr)
	}
	*e = expr.Expr{Kind: kind, Relation: f.relation, Text: string(b.operators[f.operators:]), Args: slices.Clone(b.exprs[f.exprs:])}
	b.exprs, b.operators = append(b.exprs[:f.exprs], e), b.operators[:f.operators]
	return e
}

func (b *builder) requireValues(f *frame) {
	for _, e := range b.exprs[f.exprs:] {
		if e.Kind == expr.Quoted {
			fail(f.first.pos, "a quoted name is an action or a test, not a value: values are integers, and a string can only be a whole argument of print")
		}
		if e.IsCondition() {
			b.refuseMisspelling(f.first)
			fail(f.first.pos, "a condition is not a value; to store one, write if c { x = 1 } else { x = 0 }")
		}
	}
}

func (b *builder) factor(f *frame) {
	switch t := f.first; t.kind {
	case grammar.WhileParserMINUS:
		b.combine(f, expr.Minus)
	case grammar.WhileParserLPAREN:
		// Leaves are shared, and parentheses round one help no reader.
		if e := b.exprs[f.exprs]; e.Kind > expr.Call {
			e.Parenthesized = true
		}
	case grammar.WhileParserQUOTED:
		b.exprs = append(b.exprs, b.quotedOperand(t))
	case grammar.WhileParserNAME:
		b.noteRead(t)
		if b.tokens.previous() == t {
			b.leaf(expr.Variable, t.text)
		} else {
			b.combine(f, expr.Call).Text = t.text
		}
	case grammar.WhileParserNUMBER:
		if len(t.text) > MaxDigits {
			fail(t.pos, "this number has more than 100,000 digits, the limit for a numeral")
		}
		b.leaf(expr.Number, t.text)
	default:
		b.leaf(expr.Number, expr.FoldWord(t.text))
	}
}

// leaf pushes a number or a variable. Its text settles its kind, so a recent
// leaf of the same text serves again.
func (b *builder) leaf(kind expr.Kind, text string) {
	if b.lowering.IsPlain() {
		b.exprs = slab.Push(b.exprs, b.operands.New(expr.Expr{Kind: kind, Text: text}))
		return
	}
	var hash byte
	for i := range len(text) {
		hash = hash*31 + text[i]
	}
	recent := &b.leaves[hash]
	if *recent == nil || (*recent).Text != text {
		*recent = &expr.Expr{Kind: kind, Text: text}
	}
	b.exprs = append(b.exprs, *recent)
}
