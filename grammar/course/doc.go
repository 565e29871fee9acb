// Package course holds Course.g4, the grammar of the course dialect, and the
// lexer and parser that ANTLR generates from it, in the way of package grammar.
//
// This package is not part of the library: any of its names may change or go.
// Programs are read with package frontend.
package course

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/grammar"
)

//go:generate npx --yes antlr4ng-cli@2.0.0 -Dlanguage=Go -package course -no-listener -no-visitor -Werror Course.g4
//go:generate rm -f Course.interp Course.tokens CourseLexer.interp CourseLexer.tokens
//go:generate gofmt -w course_lexer.go
//go:generate gofmt -w -r "f(p, p.GetParserRuleContext(), p.GetState()) -> newContext(f)" course_parser.go

type parserBase = grammar.ParserBase

// newContext stands in the generated rules for the call of a context's
// constructor. The parser only runs with a [grammar.Observer], which needs none.
func newContext[C any](func(antlr.Parser, antlr.ParserRuleContext, int) *C) *C { return nil }
