// Package bril holds Bril.g4, the grammar of the Bril text format, and the
// lexer and parser that ANTLR generates from it, in the way of package grammar.
//
// This package is not part of the library: any of its names may change or go.
// Programs are read with package frontend/bril.
package bril

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/grammar"
)

//go:generate npx --yes antlr4ng-cli@2.0.0 -Dlanguage=Go -package bril -no-listener -no-visitor -Werror Bril.g4
//go:generate rm -f Bril.interp Bril.tokens BrilLexer.interp BrilLexer.tokens
//go:generate gofmt -w bril_lexer.go
//go:generate gofmt -w -r "f(p, p.GetParserRuleContext(), p.GetState()) -> newContext(f)" bril_parser.go

type parserBase = grammar.ParserBase

// newContext stands in the generated rules for the call of a context's
// constructor. The parser only runs with a [grammar.Observer], which needs none.
func newContext[C any](func(antlr.Parser, antlr.ParserRuleContext, int) *C) *C { return nil }
