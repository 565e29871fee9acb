// Package term prints a program as a GKAT term, in the paper's notation:
// p · q for sequence, p +[b] q for guarded union, p^(b) for the guarded loop,
// and 1 and 0 for skip and fail. The loop binds tightest and the union loosest.
// Tests are written with ¬, ∧ and ∨, and a name that is no plain identifier
// stands in double quotes.
package term

import (
	"strconv"
	"unicode"

	"github.com/whilec/whilec/ir"
)

// Append appends the term of p to dst, on one line, after a line for each
// private variable. It returns an [*ir.Error] if p has a jump or a do loop.
func Append(dst []byte, p *ir.Program) ([]byte, error) {
	if jump := p.Body.FirstJump(); jump != nil {
		return nil, &ir.Error{Pos: jump.Pos, Message: "a GKAT term has no jumps or do loops; " +
			"remove them first with `whilec structure`"}
	}
	w := printer{out: dst}
	for _, d := range p.Private {
		w.write("var ")
		w.name(string(d.Var))
		if d.Value != nil {
			w.write(" = " + d.Value.String())
		}
		w.write("\n")
	}
	w.stmt(p.Body, loosest)
	return append(w.out, '\n'), nil
}

// A binding says how tightly an operator holds its operands.
type binding uint8

const (
	loosest binding = iota
	sum             // +[b] and ∨
	product         // · and ∧
	unary           // ^(b) and ¬
	tightest
)

type printer struct{ out []byte }

func (p *printer) write(text string) { p.out = append(p.out, text...) }

// stmt prints s, in parentheses if it binds less tightly than need.
func (p *printer) stmt(s *ir.Stmt, need binding) {
	switch {
	case s.Kind == ir.KindAction:
		p.name(s.Action.Name)
	case s.Kind == ir.KindAssert && need == loosest:
		p.test(s.Cond, loosest)
	case s.Kind == ir.KindAssert:
		p.test(s.Cond, max(need, unary))
	case s.Kind == ir.KindIf:
		p.bracket("(", sum, need)
		p.stmt(s.Then(), product)
		p.write(" +[")
		p.test(s.Cond, loosest)
		p.write("] ")
		p.stmt(s.Else(), product)
		p.bracket(")", sum, need)
	case s.Kind == ir.KindWhile:
		p.bracket("(", unary, need)
		p.stmt(s.Body(), tightest)
		p.write("^(")
		p.test(s.Cond, loosest)
		p.write(")")
		p.bracket(")", unary, need)
	default:
		p.sequence(s.Parts, need)
	}
}

func (p *printer) sequence(parts []*ir.Stmt, need binding) {
	switch len(parts) {
	case 0:
		p.write("1")
	case 1:
		p.stmt(parts[0], need)
	default:
		p.bracket("(", product, need)
		for i, part := range parts {
			if i > 0 {
				p.write(" · ")
			}
			p.stmt(part, product)
		}
		p.bracket(")", product, need)
	}
}

func (p *printer) test(t *ir.Test, need binding) {
	switch t.Op {
	case ir.OpFalse:
		p.write("0")
	case ir.OpTrue:
		p.write("1")
	case ir.OpPrimitive:
		p.name(t.Primitive.Name)
	case ir.OpNot:
		p.bracket("(", unary, need)
		p.write("¬")
		p.test(t.Args[0], unary)
		p.bracket(")", unary, need)
	case ir.OpAnd:
		p.junction(t.Args, " ∧ ", product, need)
	case ir.OpOr:
		p.junction(t.Args, " ∨ ", sum, need)
	}
}

func (p *printer) junction(args []*ir.Test, operator string, own, need binding) {
	p.bracket("(", own, need)
	for i, arg := range args {
		if i > 0 {
			p.write(operator)
		}
		p.test(arg, own)
	}
	p.bracket(")", own, need)
}

func (p *printer) bracket(text string, own, need binding) {
	if own < need {
		p.write(text)
	}
}

func (p *printer) name(name string) {
	for i, r := range name {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r) && !unicode.IsMark(r)) {
			p.out = strconv.AppendQuote(p.out, name)
			return
		}
	}
	p.write(name)
}
