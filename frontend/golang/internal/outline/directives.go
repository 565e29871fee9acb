package outline

import (
	"fmt"
	"go/ast"
	"go/doc"
	"go/token"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// addDirectives lists the comments that the toolchain reads. Each is spelled with
// all that decides whether it is obeyed, ignored or refused, so that it is equal
// only to one that has the same effect.
func (b *builder) addDirectives(sites []site, l *layout) {
	file := b.file.Written
	for comment := range comments(file) {
		pos, name := comment.Pos(), directiveName(comment)
		if isImportComment(comment, l) {
			b.Directives = append(b.Directives, b.item(pos, "the import comment "+commentBody(comment)))
		}
		if !strings.HasPrefix(name, "//go:") && name != "//export" && name != "//extern" {
			continue
		}
		var owner *site
		var remarks []string
		remark := func(applies bool, text string) {
			if applies {
				remarks = append(remarks, text)
			}
		}
		header := pos < file.Package
		switch {
		case name == "//go:build" && header && l.startsLine(comment):
			continue // it is the file's constraint
		case name == "//go:debug" && header:
			remark(b.debug[comment] > 0, fmt.Sprintf("setting %d of that name", b.debug[comment]+1))
			remark(isTest(b.file), "in a test")
		case name == "//go:debug", name == "//go:build", name == "//go:binary-only-package":
			remark(!header, "below the package clause")
		case name == "//go:linkname":
			remark(!imports(file, "unsafe") && !imports(file, "C"), "without unsafe")
		case name == "//go:generate", strings.HasPrefix(name, "//go:cgo_") && name != "//go:cgo_unsafe_args":
		case header:
			remark(true, "above the package clause")
		default:
			var where string
			owner, where = attachment(file, sites, pos)
			remark(where != "", where)
			remark(name == "//go:embed" && !imports(file, "embed"), "without embed")
			if !strings.HasPrefix(name, "//go:") {
				remark(owner == nil || !documents(comment, owner.node), "detached")
				remark(name == "//export" && !imports(file, "C"), "without cgo")
			}
		}
		remark(!l.startsLine(comment), "not on a line of its own")
		text := strings.TrimRight(comment.Text, " ")
		if remarks != nil {
			text += " (" + strings.Join(remarks, ", ") + ")"
		}
		if owner != nil {
			owner.Directives = append(owner.Directives, text)
		} else {
			b.Directives = append(b.Directives, b.item(pos, text))
		}
	}
}

func directiveName(comment *ast.Comment) string {
	if i := strings.IndexAny(comment.Text, " \t"); i >= 0 {
		return comment.Text[:i]
	}
	return comment.Text
}

// commentBody returns a comment without its markers and outer white space.
func commentBody(comment *ast.Comment) string {
	if body, ok := strings.CutPrefix(comment.Text, "/*"); ok {
		return strings.TrimSpace(strings.TrimSuffix(body, "*/"))
	}
	return strings.TrimSpace(comment.Text[len("//"):])
}

func isTest(file *load.File) bool { return strings.HasSuffix(file.Path, "_test.go") }

// attachment returns the declaration to which a pragma belongs, if any, and its
// place unless that is the usual one. The compiler gives a pragma to the next
// function or spec, even across blank lines, but not across a group's parenthesis.
func attachment(file *ast.File, sites []site, pos token.Pos) (owner *site, where string) {
	decl, owner := declAt(file, pos), siteAt(sites, pos)
	if owner == nil || !holds(decl, owner.node.Pos()) {
		return nil, "above no declaration"
	}
	switch decl := decl.(type) {
	case *ast.GenDecl:
		if pos < decl.Lparen {
			return owner, "above its group"
		}
	case *ast.FuncDecl:
		if decl.Body != nil && holds(decl.Body, pos) {
			return owner, "in its body"
		}
	}
	if holds(owner.node, pos) {
		return owner, "inside it"
	}
	return owner, ""
}

// documents reports whether a comment is part of a function's doc comment, which
// is the only place where cgo looks for an export.
func documents(comment *ast.Comment, node ast.Node) bool {
	f, ok := node.(*ast.FuncDecl)
	return ok && f.Doc != nil && slices.Contains(f.Doc.List, comment)
}

// isImportComment reports whether a comment fixes the package's import path, as
// it does outside module mode.
func isImportComment(comment *ast.Comment, l *layout) bool {
	name := l.file.Name
	if comment.Pos() < name.End() || l.line(comment.Pos()) != l.line(name.Pos()) {
		return false
	}
	rest, ok := strings.CutPrefix(commentBody(comment), "import")
	return ok && strings.IndexAny(strings.TrimSpace(rest), "\"`") == 0
}

// debugRanks counts, for each //go:debug line, the earlier ones of the package
// for the same setting. The last one wins.
func debugRanks(pkg *load.Package) map[*ast.Comment]int {
	ranks, seen := map[*ast.Comment]int{}, map[string]int{}
	for _, file := range pkg.Files {
		for comment := range comments(file.Written) {
			if comment.Pos() > file.Written.Package {
				break
			}
			if setting, ok := strings.CutPrefix(comment.Text, "//go:debug"); ok {
				key, _, _ := strings.Cut(strings.TrimSpace(setting), "=")
				ranks[comment] = seen[key]
				seen[key]++
			}
		}
	}
	return ranks
}

// addLineDirectives gives each declaration the file names that line directives
// give to its parts. Their numbers are not behaviour.
func (b *builder) addLineDirectives(sites []site, l *layout) {
	var directives []*ast.Comment
	for comment := range comments(l.file) {
		if strings.HasPrefix(comment.Text, "/*line ") ||
			strings.HasPrefix(comment.Text, "//line ") && l.lines.PositionFor(comment.Pos(), false).Column == 1 {
			if strings.Contains(comment.Text, ":") {
				directives = append(directives, comment)
			}
		}
	}
	current := ""
	for _, s := range sites {
		var names []string
		for ; len(directives) > 0 && directives[0].Pos() < s.node.End(); directives = directives[1:] {
			if names == nil && directives[0].Pos() > s.node.Pos() {
				names = append(names, current)
			}
			current = "//line " + lineFile(directives[0])
			if names != nil {
				names = append(names, current)
			}
		}
		if names == nil {
			names = append(names, current)
		}
		if names = slices.Compact(names); names[0] == "" && len(names) > 1 {
			names[1] += " (inside it)"
		}
		s.Directives = append(s.Directives, slices.DeleteFunc(names, func(name string) bool { return name == "" })...)
	}
}

// lineFile returns the file that a line directive names.
func lineFile(directive *ast.Comment) string {
	name := strings.TrimPrefix(commentBody(directive), "line ")
	for range 2 { // a line and a column
		if rest, ok := strings.CutSuffix(strings.TrimRight(name, "0123456789"), ":"); ok {
			name = rest
		}
	}
	return name
}

// addExamples gives each example the comment that ends it, which the test checks.
func (b *builder) addExamples(sites []site) {
	if !isTest(b.file) {
		return
	}
	for _, example := range doc.Examples(b.file.Written) {
		for _, s := range sites {
			if s.Kind == token.FUNC && s.Name == "Example"+example.Name && (example.Output != "" || example.EmptyOutput) {
				s.Directives = append(s.Directives, fmt.Sprintf("// Output (unordered: %t): %q", example.Unordered, example.Output))
			}
		}
	}
}
