package vet

import (
	"go/ast"
	"strings"
	"unicode"

	"golang.org/x/tools/go/analysis"

	"github.com/whilec/whilec/ir"
)

// readDirectives collects the file's lint:ignore comments, each anchored at the
// line that it is about, and returns the mistakes in them.
func (f *file) readDirectives() (mistakes []analysis.Diagnostic) {
	var code map[int32]bool
	for _, group := range f.syntax.Comments {
		for _, c := range group.List {
			names := f.checker.IgnoredRules(c.Text)
			if names == nil {
				continue
			}
			for _, name := range names {
				if err := f.checker.CheckName(name); err != nil && name != "" && !isForeign(name) {
					mistakes = append(mistakes, analysis.Diagnostic{Pos: c.Pos(), Category: BadDirective, Message: "lint:ignore: " + err.Error()})
				}
			}
			if code == nil {
				code = f.linesOfCode()
			}
			directive := ir.Comment{Text: c.Text, Pos: f.place(c.Pos()), Anchor: f.place(c.Pos()), Placement: ir.Beside}
			if !code[directive.Pos.Line] {
				directive.Anchor, directive.Placement = ir.Pos{Line: f.place(group.End()).Line + 1, Col: 1}, ir.Above
			}
			f.directives = append(f.directives, directive)
		}
	}
	return mistakes
}

// isForeign reports whether a name has the form of staticcheck's, such as SA4006
// or SA1*. That tool reads the same comments.
func isForeign(name string) bool {
	return !strings.ContainsFunc(name, func(c rune) bool { return !unicode.IsUpper(c) && !unicode.IsDigit(c) && c != '*' })
}

// linesOfCode returns the lines on which some piece of syntax starts or ends.
func (f *file) linesOfCode() map[int32]bool {
	lines := map[int32]bool{}
	for n := range ast.Preorder(f.syntax) {
		switch n.(type) {
		case *ast.Comment, *ast.CommentGroup:
		default:
			lines[f.place(n.Pos()).Line], lines[f.place(n.End()-1).Line] = true, true
		}
	}
	return lines
}
