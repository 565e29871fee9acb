// Package analyzer runs the rules of passes/lint on Go code, as a go/analysis
// Analyzer. It needs no facts and no other analyzer.
//
// Each function and function literal is lowered to a program of its own. What
// holds only for today's values of named constants is then blurred out of the
// program, so that nothing can be concluded from it. Last, a veto keeps the
// rules from reporting what the lowering made up, and Go's ordinary idioms.
// A spin is reported only if a run of the function's model shows it.
//
// A diagnostic has its rule as the category, and in brackets after the message.
// See docs/go-lint.md.
package analyzer

import (
	"context"
	"fmt"
	"go/ast"
	"reflect"

	"golang.org/x/tools/go/analysis"

	"github.com/whilec/whilec/cmd/internal/ruleset"
	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

// Analyzer runs all the [Rules], unless its flags rules and disable say otherwise.
var Analyzer = New(Config{})

// Notes are the result of the analyzer on a package: remarks that are no
// findings, in the categories [Incomplete] and [BadDirective].
type Notes []analysis.Diagnostic

// The categories of [Notes].
const (
	Incomplete   = "incomplete"    // a function was not analysed in full
	BadDirective = "bad-directive" // a lint:ignore comment names no rule
)

// New returns an analyzer that starts from config, and has flags of its own.
func New(config Config) *analysis.Analyzer {
	a := &analysis.Analyzer{
		Name: "whilego",
		Doc: "report dead code, constant conditions, loops that spin and identical branches\n\n" +
			"The rules are unreachable, constant-condition, spin and identical-branches. The comment\n" +
			"\"// lint:ignore RULE,RULE\" switches rules off for the line that it ends or stands above.",
		ResultType: reflect.TypeFor[Notes](),
		Run:        func(pass *analysis.Pass) (any, error) { return run(pass, &config) },
	}
	config.Register(a.Flags.Func)
	return a
}

func run(pass *analysis.Pass, config *Config) (Notes, error) {
	selected, err := config.Selected()
	if err != nil {
		return nil, err
	}
	rules, err := lint.Select(ruleset.Names(selected)...)
	if err != nil {
		return nil, err
	}
	var notes Notes
	for _, syntax := range pass.Files {
		f := &file{Pass: pass, syntax: syntax, rules: rules}
		if f.cgo = f.isCgoCopy(); f.isGenerated() {
			continue
		}
		notes = append(notes, f.readDirectives()...)
		for n := range ast.Preorder(syntax) {
			if _, body := signatureAndBody(n); body == nil {
				continue
			}
			if err := f.check(n); err != nil {
				notes = append(notes, analysis.Diagnostic{
					Pos: n.Pos(), Category: Incomplete, Message: fmt.Sprintf("this function was not analysed in full: %v", err),
				})
			}
		}
	}
	return notes, nil
}

func signatureAndBody(n ast.Node) (*ast.FuncType, *ast.BlockStmt) {
	switch n := n.(type) {
	case *ast.FuncDecl:
		return n.Type, n.Body
	case *ast.FuncLit:
		return n.Type, n.Body
	}
	return nil, nil
}

// A file is one file of a pass.
type file struct {
	*analysis.Pass
	syntax     *ast.File
	cgo        bool // see isCgoCopy
	rules      []lint.Rule
	directives []ir.Comment
}

// check reports the findings in one function, but not in the literals inside it.
func (f *file) check(node ast.Node) error {
	lowered, err := golang.Package{Fset: f.Fset, Files: f.Files, Types: f.Pkg, Info: f.TypesInfo}.LowerFunc(f.syntax, node)
	if err != nil {
		return err
	}
	fn := newFunction(f, node, lowered)
	report, err := lint.Check(context.Background(), fn.program, lint.Options{
		Rules: f.rules, Veto: fn.vetoes, Budget: fn.budget(), PrintTest: printTest, PrintBarrier: fn.printBarrier, Model: fn.model,
		PrintVar: func(ir.Var) string { return "" }, // several of the user's may share one
	})
	if err != nil {
		return err
	}
	for _, found := range report.Findings {
		if !fn.spellsOut(found) {
			f.Report(analysis.Diagnostic{Pos: fn.start(found), Category: found.Rule, Message: found.Message + " [" + found.Rule + "]"})
		}
	}
	return report.Incomplete
}
