// Package grammar holds While.g4 and the lexer and parser that ANTLR generates
// from it. The output is committed, so only a change to the grammar needs Node
// and Java: run `make generate`.
//
// Generation makes one change to ANTLR's output: each rule gets its context
// from newContext, so that a parse with an [Observer] allocates none.
//
// The grammars of the course dialect and of Bril are in the folders course and bril.
//
// This package is not part of the library. Its names are exported only because
// ANTLR writes them so and package frontend needs them: any may change or go.
// Programs are read with package frontend.
package grammar

//go:generate npx --yes antlr4ng-cli@2.0.0 -Dlanguage=Go -package grammar -no-listener -no-visitor -Werror While.g4
//go:generate rm -f While.interp While.tokens WhileLexer.interp WhileLexer.tokens
//go:generate gofmt -w while_lexer.go
//go:generate gofmt -w -r "f(p, p.GetParserRuleContext(), p.GetState()) -> newContext(p, f)" while_parser.go
