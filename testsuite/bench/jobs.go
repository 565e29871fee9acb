package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/family"
)

// Jobs run in a process of their own. A child's peak memory counts from its
// parent's, so the process that measures has to stay small.
const (
	jobFamilies = "families" // FOLDER N [FAMILY.EXT]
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
		return writeMembers(args[0], n, strings.Join(args[2:], ""))
	case jobMixed:
		return os.WriteFile(args[0], family.Mixed(100_000, args[1] == variables), 0o600)
	case jobShapes:
		return errors.Join(writeShapes(args[0], 10), writeShapes(args[0], 1))
	case jobParse:
		return parseWithANTLR(args[0])
	}
	return fmt.Errorf("unknown job %q", name)
}

// writeMembers writes one family in one format, or all for "".
func writeMembers(dir string, n int, only string) error {
	for _, f := range family.All() {
		extensions := slices.DeleteFunc(formats(f), func(ext string) bool { return only != "" && only != f.Name+ext })
		if len(extensions) == 0 {
			continue
		}
		for form, p := range map[string]*ir.Program{plain: f.Plain(n), rewritten: f.Rewritten(n), changed: f.Changed(n)} {
			for _, ext := range extensions {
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
