package outline

import (
	"go/ast"
	"go/build"
	"go/build/constraint"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// constraintOf returns the conditions under which a file is built: those of its
// name, its header and its imports.
func constraintOf(file *load.File, l *layout) string {
	parts := append(headerConstraints(l), platformSuffix(filepath.Base(file.Path))...)
	if imports(file.Written, "C") {
		parts = append(parts, "cgo")
	}
	return strings.Join(parts, ", ")
}

// headerConstraints reads a header as go/build does. A "+build" line counts only
// if there is no "go:build" line, and if a blank line follows it before anything
// that is not a line comment.
func headerConstraints(l *layout) []string {
	var modern, legacy, pending []string
	leading, last := true, 0
	reach := func(line int) {
		if leading && line > last+1 {
			legacy, pending = append(legacy, pending...), nil
		}
		last = line
	}
	for comment := range comments(l.file) {
		if comment.Pos() > l.file.Package {
			break
		}
		reach(l.line(comment.Pos()))
		leading = leading && strings.HasPrefix(comment.Text, "//")
		switch expr, err := constraint.Parse(comment.Text); {
		case err != nil || !l.startsLine(comment):
		case constraint.IsGoBuild(comment.Text):
			modern = append(modern, expr.String())
		default:
			pending = append(pending, expr.String())
		}
	}
	if modern != nil {
		return modern
	}
	reach(l.line(l.file.Package))
	return legacy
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

func imports(file *ast.File, path string) bool {
	return slices.ContainsFunc(file.Imports, func(spec *ast.ImportSpec) bool { return importPath(spec) == path })
}
