// Package vet prepares Go code for the rules of passes/lint, and reports their
// findings in Go's terms. The front end may not import passes, so the caller
// hands the rules in as a [Checker].
//
// Each function and function literal is lowered to a program of its own. Named
// constants are then abstracted, so that nothing is concluded from the values
// that they have today. Last, findings are suppressed if they are about what the
// lowering made up, or about Go's ordinary idioms. A spin is reported only if a
// run of the function's model shows it.
package vet

import (
	"fmt"
	"go/ast"

	"golang.org/x/tools/go/analysis"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/ir"
)

// The rules of passes/lint that run on Go.
const (
	unreachable       = "unreachable"
	constantCondition = "constant-condition"
	spin              = "spin"
	identicalBranches = "identical-branches"
)

// The categories of the notes that [Run] returns.
const (
	Incomplete   = "incomplete"
	BadDirective = "bad-directive"
)

// A Checker runs lint rules.
type Checker struct {
	// Check returns the findings in a function. With an error there may be more.
	Check func(Function) ([]Finding, error)
	// IgnoredRules returns the names in a lint:ignore comment, and nil for any other comment.
	IgnoredRules func(comment string) []string
	// CheckName returns an error if no rule has the name.
	CheckName func(name string) error
}

// A Function is a program to check, with its part of lint.Options.
type Function struct {
	Program      *ir.Program
	Budget       int64
	Suppresses   func(rule string, s *ir.Stmt, t *ir.Test) bool
	PrintBarrier func(*ir.Stmt) string
	Model        func() *ir.Program
}

// A Finding has the fields of lint.Finding.
type Finding struct {
	Rule    string
	Pos     ir.Pos
	Message string
	Stmt    *ir.Stmt
	Test    *ir.Test
	Value   bool
}

// Run reports the findings in a package, and returns the notes, which are no findings.
func Run(pass *analysis.Pass, checker Checker) (notes []analysis.Diagnostic) {
	for _, syntax := range pass.Files {
		f := &file{Pass: pass, syntax: syntax, checker: checker}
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
	return notes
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
	checker    Checker
	directives []ir.Comment
}

// check reports the findings in one function, but not in the literals inside it.
func (f *file) check(node ast.Node) error {
	lowered, err := golang.Package{Fset: f.Fset, Files: f.Files, Types: f.Pkg, Info: f.TypesInfo}.LowerFunc(f.syntax, node)
	if err != nil {
		return err
	}
	fn := newFunction(f, node, lowered)
	findings, err := f.checker.Check(Function{fn.program, fn.budget(), fn.suppresses, fn.printBarrier, fn.model})
	for _, found := range findings {
		if !fn.isIdiom(found) {
			f.Report(analysis.Diagnostic{Pos: fn.start(found), Category: found.Rule, Message: found.Message + " [" + found.Rule + "]"})
		}
	}
	return err
}
