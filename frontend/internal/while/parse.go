// Package while reads and prints the while-language.
//
// The generated parser recognises the text, with SLL prediction alone, and
// builds no parse tree: an observer turns each rule into its part of the GKAT
// tree as the rule ends. The observer also counts nesting as rules begin, which
// bounds the parser's recursion. Parsing stops at the first fault.
//
// Comments are anchored to the positions of statements. The printer puts them
// only where the parser would anchor them the same way again, which is what
// makes formatting idempotent.
package while

import (
	"fmt"
	"strconv"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

const (
	// MaxDepth bounds the nesting of statements, and that of each expression.
	MaxDepth = 10_000
	// MaxDigits bounds a numeral, whose conversion takes quadratic time.
	MaxDigits = 100_000
)

// Parse reads a program from text whose lines end in \n. If syntax is not nil,
// it receives the trees of the program's actions and tests. An error is an [*ir.Error].
func Parse(text string, syntax *expr.Syntax) (*ir.Program, error) {
	p, _, err := ParseWithWarnings(text, syntax)
	return p, err
}

// ParseWithWarnings is [Parse], and also lists what is valid but looks mistaken.
func ParseWithWarnings(text string, syntax *expr.Syntax) (p *ir.Program, warnings []ir.Error, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case bailout:
			p, err = nil, r.err
		default:
			panic(r)
		}
	}()
	b := &builder{
		text:     text,
		tokens:   newStream(text),
		lowering: expr.NewLowering(syntax),
		comments: anchoring{text: text},
		quoted:   map[string]ir.Pos{},
	}
	parser := grammar.NewWhileParser(b.tokens)
	parser.Observe(b)
	parser.Program()

	if name, found := b.lowering.Clash(); found {
		fail(b.quoted[name], "%s is an opaque name, and is also written without quotes; choose one, or rename the quoted one", show(strconv.Quote(name)))
	}
	p = &ir.Program{Body: ir.Seq(b.stmts...), Private: b.private, Comments: b.comments.finish()}
	if b.hasJumps || len(p.Private) > 0 {
		if err := p.Check(); err != nil {
			return nil, nil, err
		}
	}
	return p, b.allWarnings(), nil
}

// A bailout is the panic that carries a fault out of the generated parser.
type bailout struct{ err *ir.Error }

func fail(pos ir.Pos, format string, args ...any) {
	panic(bailout{&ir.Error{Pos: pos, Message: fmt.Sprintf(format, args...)}})
}
