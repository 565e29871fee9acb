package outline

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/doc"
	"go/token"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// addDirectives gives each directive of the file to the declaration that it
// governs, which is the next one, even across blank lines.
func (b *builder) addDirectives(decls []*Decl) {
	for _, group := range b.file.Syntax.Comments {
		for _, comment := range group.List {
			name, _, _ := strings.Cut(strings.ReplaceAll(comment.Text, "\t", " "), " ")
			if name == "//go:build" || !strings.HasPrefix(name, "//go:") && name != "//export" && name != "//extern" {
				continue
			}
			text := strings.TrimSpace(comment.Text)
			next := slices.IndexFunc(decls, func(d *Decl) bool { return d.node.End() > comment.Pos() })
			if next < 0 || governsPackage(name) || comment.Pos() < b.file.Syntax.Package {
				b.Directives = append(b.Directives, Item{b.place(comment.Pos()), text, b.head.Constraint})
			} else {
				decls[next].Directives = append(decls[next].Directives, text)
			}
		}
	}
	if !strings.HasSuffix(b.file.Path, "_test.go") {
		return
	}
	// The comment that ends an example is what the test checks.
	for _, example := range doc.Examples(b.file.Syntax) {
		for _, d := range decls {
			if d.Kind == token.FUNC && d.Name == "Example"+example.Name && (example.Output != "" || example.EmptyOutput) {
				d.Directives = append(d.Directives, fmt.Sprintf("// Output (unordered: %t): %q", example.Unordered, example.Output))
			}
		}
	}
}

func governsPackage(directive string) bool {
	return directive == "//go:linkname" || directive == "//go:generate" || strings.HasPrefix(directive, "//go:cgo_")
}

// constraintOf returns the conditions under which a file is built: those of its
// name, its header and its imports.
func constraintOf(file *load.File) string {
	var modern, legacy []string
	for _, group := range file.Written.Comments {
		for _, comment := range group.List {
			if comment.Pos() > file.Written.Package {
				break
			}
			switch expr, err := constraint.Parse(comment.Text); {
			case err != nil:
			case constraint.IsGoBuild(comment.Text):
				modern = append(modern, expr.String())
			case group != file.Written.Doc: // the old form counts only above a blank line
				legacy = append(legacy, expr.String())
			}
		}
	}
	parts := modern
	if parts == nil {
		parts = legacy
	}
	parts = append(parts, platformSuffix(filepath.Base(file.Path))...)
	if slices.ContainsFunc(file.Written.Imports, func(spec *ast.ImportSpec) bool { return importPath(spec) == "C" }) {
		parts = append(parts, "cgo")
	}
	return strings.Join(parts, ", ")
}

// platformSuffix returns the system and architecture that end a file name. Only
// go/build knows which words those are.
func platformSuffix(name string) []string {
	nowhere := build.Context{OpenFile: func(string) (io.ReadCloser, error) {
		return io.NopCloser(strings.NewReader("package p")), nil
	}}
	matches := func(words ...string) bool {
		ok, _ := nowhere.MatchFile("", "x_"+strings.Join(words, "_")+".go")
		return ok
	}
	stem, _, _ := strings.Cut(name, ".")
	words := strings.Split(strings.TrimSuffix(stem, "_test"), "_")[1:]
	if len(words) == 0 || matches(words...) {
		return nil
	}
	last := len(words) - 1
	if nowhere.GOARCH = words[last]; !matches(words...) {
		return words[last-1:]
	}
	return words[last:]
}

func importPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value) // the parser has checked it
	return path
}
