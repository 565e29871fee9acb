package golang_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"
)

// A rewriter copies a file's text, and replaces the statements that its rule applies to.
type rewriter struct {
	text  string
	file  *token.File
	decls []ast.Decl
	rule  rule
	count int
	// instead holds the text of the breaks of switches that are gone.
	instead map[ast.Node]string
}

// A rule returns the new text of a statement, or "" to leave it.
type rule func(r *rewriter, n ast.Node) string

// rewrite returns a file's new text, and the number of statements that were replaced.
func rewrite(t *testing.T, text string, rule rule) (string, int) {
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", text, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	r := &rewriter{text: text, file: fset.File(file.FileStart), decls: file.Decls, rule: rule, instead: map[ast.Node]string{}}
	text = r.between(file.FileStart, file.Pos()) + r.copy(file) + r.between(file.End(), file.FileEnd)
	return text, r.count
}

func (r *rewriter) between(from, to token.Pos) string {
	return r.text[r.file.Offset(from):r.file.Offset(to)]
}

func (r *rewriter) copy(root ast.Node) string {
	var out strings.Builder
	done := root.Pos()
	ast.Inspect(root, func(n ast.Node) bool {
		text := r.instead[n]
		if text == "" {
			text = r.rule(r, n)
		}
		if text != "" {
			out.WriteString(r.between(done, n.Pos()) + text)
			done = n.End()
		}
		return text == ""
	})
	return out.String() + r.between(done, root.End())
}

func (r *rewriter) copyAll(list []ast.Stmt) string {
	text := ""
	for _, s := range list {
		text += r.copy(s) + "\n"
	}
	return text
}

func (r *rewriter) init(s ast.Stmt) string {
	if s == nil {
		return ""
	}
	return r.copy(s) + "; "
}

func invertIfElse(r *rewriter, n ast.Node) string {
	s, ok := n.(*ast.IfStmt)
	if !ok || s.Else == nil {
		return ""
	}
	r.count++
	otherwise := r.copy(s.Else)
	if _, chained := s.Else.(*ast.IfStmt); chained {
		otherwise = "{\n" + otherwise + "\n}"
	}
	return fmt.Sprintf("if %s!(%s) %s else %s", r.init(s.Init), r.copy(s.Cond), otherwise, r.copy(s.Body))
}

// switchToIfChain turns a break into a goto, and a fallthrough into a copy of
// the next clause. It leaves a switch whose copied clause would repeat a label.
func switchToIfChain(r *rewriter, n ast.Node) string {
	label := ""
	if labelled, ok := n.(*ast.LabeledStmt); ok {
		label, n = labelled.Label.Name, labelled.Stmt
	}
	s, ok := n.(*ast.SwitchStmt)
	if !ok || s.Tag != nil || repeatsLabel(s) {
		return ""
	}
	r.count++
	end, tail, head := fmt.Sprint("endOfSwitch", r.count), "", ""
	for _, jump := range breaksOut(s, label) {
		r.instead[jump], tail = "goto "+end, end+":\n"
	}
	if label != "" && r.isGotoTarget(s, label) {
		head = label + ":\n"
	}
	chain, otherwise := "", "{}"
	for i, c := range s.Body.List {
		var tests []string
		for _, test := range c.(*ast.CaseClause).List {
			tests = append(tests, "("+r.copy(test)+")")
		}
		if body := r.clauses(s.Body.List[i:]); tests == nil {
			otherwise = body
		} else {
			chain += "if " + strings.Join(tests, " || ") + " " + body + " else "
		}
	}
	return head + "{\n" + r.init(s.Init) + chain + otherwise + "\n" + tail + "}"
}

// clauses returns a block that runs the first clause, and those that it falls into.
func (r *rewriter) clauses(list []ast.Stmt) string {
	body := list[0].(*ast.CaseClause).Body
	if !fallsThrough(list[0]) {
		return "{\n" + r.copyAll(body) + "}"
	}
	return "{\n{\n" + r.copyAll(body[:len(body)-1]) + "}\n" + r.clauses(list[1:]) + "\n}"
}

func fallsThrough(clause ast.Stmt) bool {
	body := clause.(*ast.CaseClause).Body
	if len(body) == 0 {
		return false
	}
	jump, ok := body[len(body)-1].(*ast.BranchStmt)
	return ok && jump.Tok == token.FALLTHROUGH
}

func repeatsLabel(s *ast.SwitchStmt) bool {
	for i, clause := range s.Body.List {
		if !fallsThrough(clause) {
			continue
		}
		if slices.ContainsFunc(slices.Collect(ast.Preorder(s.Body.List[i+1])), is[*ast.LabeledStmt]) {
			return true
		}
	}
	return false
}

func is[T ast.Node](n ast.Node) bool {
	_, ok := n.(T)
	return ok
}

// isGotoTarget reports whether the declaration around s has a goto to label.
func (r *rewriter) isGotoTarget(s ast.Node, label string) bool {
	i := slices.IndexFunc(r.decls, func(d ast.Decl) bool { return d.End() > s.Pos() })
	for n := range ast.Preorder(r.decls[i]) {
		if jump, ok := n.(*ast.BranchStmt); ok && jump.Tok == token.GOTO && jump.Label.Name == label {
			return true
		}
	}
	return false
}

// breaksOut lists the breaks that leave a switch.
func breaksOut(s *ast.SwitchStmt, label string) []ast.Node {
	var found []ast.Node
	ast.PreorderStack(s.Body, nil, func(n ast.Node, stack []ast.Node) bool {
		if jump, ok := n.(*ast.BranchStmt); ok && jump.Tok == token.BREAK {
			if jump.Label == nil && !slices.ContainsFunc(stack, takesBreak) || jump.Label != nil && jump.Label.Name == label {
				found = append(found, jump)
			}
		}
		return !is[*ast.FuncLit](n)
	})
	return found
}

func takesBreak(n ast.Node) bool {
	switch n.(type) {
	case *ast.ForStmt, *ast.RangeStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.SelectStmt:
		return true
	}
	return false
}
