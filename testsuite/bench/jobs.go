package main

import (
	"errors"
	"fmt"
	"os"
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/family"
)

// Jobs run in a process of their own. A child's peak memory counts from its
// parent's, so the process that measures has to stay small.
const (
	jobFamilies = "families" // FOLDER N
	jobMixed    = "mixed"    // FILE KIND
	jobShapes   = "shapes"   // FOLDER
	jobParse    = "parse"    // FILE
)

// The forms of a family's members, and the kinds of mixed program.
const (
	plain     = "plain"
	rewritten = "rewritten"
	changed   = "changed"

	opaque    = "opaque"
	variables = "variables"
)

func job(name string, args ...string) []command {
	return []command{{args: append([]string{os.Args[0], "-job", name}, args...)}}
}

func runJob(name string, args []string) error {
	switch name {
	case jobFamilies:
		n, err := strconv.Atoi(args[1])
		if err != nil {
			return err
		}
		return writeMembers(args[0], n)
	case jobMixed:
		return os.WriteFile(args[0], family.Mixed(100_000, args[1] == variables), 0o600)
	case jobShapes:
		return errors.Join(writeShapes(args[0], 10), writeShapes(args[0], 1))
	case jobParse:
		return parseWithANTLR(args[0])
	}
	return fmt.Errorf("unknown job %q", name)
}

func writeMembers(dir string, n int) error {
	for _, f := range family.All() {
		for form, p := range map[string]*ir.Program{plain: f.Plain(n), rewritten: f.Rewritten(n), changed: f.Changed(n)} {
			for _, ext := range formats(f) {
				format := frontend.Sexp
				if ext == ".w" {
					format = frontend.While
				}
				text, err := frontend.Print(p, format)
				if err != nil {
					return err
				}
				if err := os.WriteFile(memberPath(dir, f.Name, form, n, ext), text, 0o600); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// parseWithANTLR runs the generated lexer and parser as they come, in SLL mode.
// The text must hold no label and no else-if, whose tokens the front end makes.
func parseWithANTLR(path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	tokens := antlr.NewCommonTokenStream(grammar.NewWhileLexer(antlr.NewInputStream(string(text))), antlr.TokenDefaultChannel)
	parser := grammar.NewWhileParser(tokens)
	parser.Interpreter.SetPredictionMode(antlr.PredictionModeSLL)
	parser.SetErrorHandler(antlr.NewBailErrorStrategy())
	if parser.Program(); tokens.LA(1) != antlr.TokenEOF {
		return fmt.Errorf("%s: ANTLR stopped before the end", path)
	}
	return nil
}
