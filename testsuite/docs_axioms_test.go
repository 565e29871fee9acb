package testsuite_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

const axiomsPage = "docs/axioms.md"

func TestManualAxiomsHold(t *testing.T) {
	row := regexp.MustCompile("(?m)^\\| `([USW]\\d)` \\|[^|]*\\| `(.*?)` \\| `(.*?)` \\|$")
	rows := row.FindAllStringSubmatch(manualPages(t)[axiomsPage].prose, -1)
	if len(rows) != 14 {
		t.Errorf("found %d axioms with an example, want U1 to U5, S1 to S6 and W1 to W3", len(rows))
	}
	for _, m := range rows {
		var sides []*ir.Program
		for _, text := range m[2:] {
			file, err := frontend.Parse(m[1], []byte(text), frontend.While)
			if err != nil {
				t.Fatal(err)
			}
			sides = append(sides, file.Programs[0])
		}
		for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
			want := gkat.Equivalent
			if m[1] == "S3" && semantics == gkat.Process {
				want = gkat.Different
			}
			result, err := gkat.Compare(t.Context(), sides[0], sides[1], gkat.Options{Semantics: semantics})
			if err != nil || result.Verdict != want {
				t.Errorf("%s under %v: got %v, %v; want %v", m[1], semantics, result.Verdict, err, want)
			}
		}
	}
}

func TestManualHasEveryLabel(t *testing.T) {
	var listed []string
	for _, m := range regexp.MustCompile("(?m)^\\| `(\\w+)` \\|").FindAllStringSubmatch(manualPages(t)[axiomsPage].prose, -1) {
		listed = append(listed, m[1])
	}
	printed := ruleLabels(parseSources(t, "../passes", "../cmd/whilec"))
	for _, label := range printed {
		if !slices.Contains(listed, label) {
			t.Errorf("--explain can print [%s], but %s has no row for it", label, axiomsPage)
		}
	}
	for _, label := range listed {
		if !slices.Contains(printed, label) {
			t.Errorf("%s has a row for %s, which no pass prints", axiomsPage, label)
		}
	}
}

// parseSources leaves out tests, and package lint, whose rules are of another kind.
func parseSources(t *testing.T, folders ...string) []*ast.File {
	t.Helper()
	var files []*ast.File
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case entry.Name() == "lint" || entry.Name() == "testdata":
				return fs.SkipDir
			case filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go"):
				return nil
			}
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
			files = append(files, file)
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return files
}

// ruleLabels returns the strings that are given to a parameter, result, variable,
// constant or field whose name ends in "rule".
func ruleLabels(files []*ast.File) []string {
	var labels []string
	isRule := func(name *ast.Ident) bool { return strings.HasSuffix(strings.ToLower(name.Name), "rule") }
	give := func(names []*ast.Ident, values []ast.Expr) {
		for i, name := range names[:min(len(names), len(values))] {
			if text, ok := values[i].(*ast.BasicLit); ok && isRule(name) && text.Kind == token.STRING && text.Value != `""` {
				labels = append(labels, strings.Trim(text.Value, "\"`"))
			}
		}
	}
	parameters := map[string][][]*ast.Ident{} // of the functions of each name
	for _, file := range files {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok {
				parameters[f.Name.Name] = append(parameters[f.Name.Name], fieldNames(f.Type.Params))
			}
		}
	}
	for _, file := range files {
		var results []*ast.Ident
		for node := range ast.Preorder(file) {
			switch n := node.(type) {
			case *ast.FuncDecl:
				results = fieldNames(n.Type.Results)
			case *ast.ReturnStmt:
				give(results, n.Results)
			case *ast.CallExpr:
				for _, names := range parameters[lastNames(n.Fun)[0].Name] {
					give(names, n.Args)
				}
			case *ast.AssignStmt:
				give(lastNames(n.Lhs...), n.Rhs)
			case *ast.ValueSpec:
				give(n.Names, n.Values)
			case *ast.KeyValueExpr:
				give(lastNames(n.Key), []ast.Expr{n.Value})
			}
		}
	}
	slices.Sort(labels)
	return slices.Compact(labels)
}

func fieldNames(list *ast.FieldList) (names []*ast.Ident) {
	if list != nil {
		for _, field := range list.List {
			names = append(names, field.Names...)
		}
	}
	return names
}

// lastNames returns x for x or a.x, and _ for any other expression.
func lastNames(exprs ...ast.Expr) (names []*ast.Ident) {
	for _, e := range exprs {
		switch e := e.(type) {
		case *ast.Ident:
			names = append(names, e)
		case *ast.SelectorExpr:
			names = append(names, e.Sel)
		default:
			names = append(names, ast.NewIdent("_"))
		}
	}
	return names
}
