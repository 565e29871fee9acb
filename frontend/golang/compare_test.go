package golang_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/whilec/whilec/frontend/golang"
)

// digest lists what is not unchanged, as "status name" and "kind name".
func digest(changes *golang.Changes) string {
	var items []string
	for _, f := range changes.Functions {
		if f.Status != golang.Unchanged {
			items = append(items, [...]string{golang.Changed: "changed", golang.Added: "added", golang.Removed: "removed"}[f.Status]+" "+f.Name)
		}
	}
	for _, u := range changes.Uncovered {
		items = append(items, u.Kind+" "+u.Name)
	}
	return strings.Join(items, ", ")
}

// twinImporter makes up packages that all declare the function F.
type twinImporter struct{}

func (twinImporter) Import(path string) (*types.Package, error) {
	pkg := types.NewPackage(path, "lib")
	pkg.Scope().Insert(types.NewFunc(token.NoPos, pkg, "F", types.NewSignatureType(nil, nil, nil, nil, nil, false)))
	pkg.MarkComplete()
	return pkg, nil
}

// check type-checks one file or an archive of files. The package clause is optional.
func check(t *testing.T, text string) golang.Package {
	t.Helper()
	files := txtar.Parse([]byte(text)).Files
	if len(files) == 0 {
		files = []txtar.File{{Name: "a.go", Data: []byte(text)}}
	}
	pkg := golang.Package{Fset: token.NewFileSet(), Info: &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Instances: map[*ast.Ident]types.Instance{},
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}, Implicits: map[ast.Node]types.Object{},
		Selections: map[*ast.SelectorExpr]*types.Selection{}, Scopes: map[ast.Node]*types.Scope{}, FileVersions: map[*ast.File]string{},
	}}
	for _, file := range files {
		source := string(file.Data)
		if !strings.Contains(source, "package ") {
			source = "package p\n" + source
		}
		tree, err := parser.ParseFile(pkg.Fset, file.Name, source, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		pkg.Files = append(pkg.Files, tree)
	}
	var err error
	if pkg.Types, err = (&types.Config{Importer: twinImporter{}, FakeImportC: true}).Check("p", pkg.Fset, pkg.Files, pkg.Info); err != nil {
		t.Fatal(err)
	}
	return pkg
}

func TestEveryChangeIsListed(t *testing.T) {
	const effects = "func f() int { return 0 }\n"
	for _, c := range []struct{ name, old, new, want string }{
		{"layout", "func F(a int) int { return (a + 0x10) }", "// F adds.\nfunc F(a int) (int) {\n\treturn a + 16 // so\n}", ""},
		{"local type moved", "func F() { type T int; var x T; _ = x }", "\n\n\nfunc F() {\ntype T int; var x T; _ = x }", ""},
		{"grouping", "const a = 1\nconst b = 2\ntype T struct{ x, y int }", "const (b = 2; a = 1)\ntype T struct{ x int; y int }", ""},
		{"loop clauses", "func F(i int) { for i++; ; {} }", "func F(i int) { for ; ; i++ {} }", "changed F"},
		{"slice bounds", "func F(s string) { _ = s[1:] }", "func F(s string) { _ = s[:1] }", "changed F"},
		{"spread", "func F(a ...any) { F(a) }", "func F(a ...any) { F(a...) }", "changed F"},
		{"local alias", "func F() { type T int }", "func F() { type T = int }", "changed F"},
		{"renamed parameter", "func F(a int) {}\nfunc G() { F(1) }", "func F(b int) {}\nfunc G() { F(1) }", "changed F"},
		{"renamed type parameter", "type T[A any] []A", "type T[B any] []B", ""},
		{"parameter of a type", "type T func(a int)", "type T func(b int)", ""},
		{"parameter type", "func F(a int) {}", "func F(a uint) {}", "changed F, signature F"},
		{"variadic", "func F(a []int) {}", "func F(a ...int) {}", "changed F, signature F"},
		{"type constraint", "func F[T any]() {}", "func F[T comparable]() {}", "changed F, signature F"},
		{"receiver", "type T int\nfunc (T) M() {}", "type T int\nfunc (*T) M() {}", "changed T.M, signature T.M"},
		{"methods", "type T int\ntype U int\nfunc (T) M() {}", "type T int\ntype U int\nfunc (U) M() {}", "added U.M, removed T.M"},
		{"inits", "func init() { print(1) }\nfunc init() { print(2) }", "func init() { print(1) }\nfunc init() {}\nfunc init() {}", "changed init#2, added init#3"},
		{"blanks", "type T int\nfunc (T) _() {}\nfunc _() {}\nfunc _() {}", "type T int\nfunc (T) _() {}\nfunc _() {}\nfunc _() { print() }", "changed _#2"},
		{"blank types", "type _ int\nconst _ = 1\nvar _ int", "type _ uint\nconst _ = 2\nvar _ uint", "type _, constant _, variable _"},
		{"tag", "type T struct{ x int `a` }", "type T struct{ x int `b` }", "type T"},
		{"field order", "type T struct{ x, y int }", "type T struct{ y, x int }", "type T"},
		{"embedding", "type U int\ntype T struct{ U }", "type U int\ntype T struct{ U U }", "type T"},
		{"alias", "type T int", "type T = int", "type T"},
		{"interface", "type T interface{ ~int }", "type T interface{ int }", "type T"},
		{"underlying type", "type T int\nfunc F(a T) T { return a / 2 }", "type T float64\nfunc F(a T) T { return a / 2 }", "changed F, type T"},
		{"constant", "const k = 1\nfunc F() int { return k }", "const k = 2\nfunc F() int { return k }", "changed F, constant k"},
		{"constant kind", "const k = 1", "const k = 1.0", "constant k"},
		{"iota", "const (a = iota; b)", "const (b = iota; a)", "constant b, constant a"},
		{"constant of the platform", "const k = 32 << (^uint(0) >> 63)", "const k = 64", "constant k"},
		{"shadowed builtin", "func F(s string) int { return len(s) }", "func F(s string) int { return len(s) }\nfunc len(string) int { return 0 }", "changed F, added len"},
		{
			"promoted method", "type U int\nfunc (U) M() {}\ntype T struct{ U }\nfunc F(t T) { t.M() }",
			"type U int\nfunc (U) M() {}\ntype T struct{ U }\nfunc F(t T) { t.M() }\nfunc (T) M() {}", "changed F, added T.M",
		},
		{"other import", "import \"a\"\nfunc F() { lib.F() }", "import \"b\"\nfunc F() { lib.F() }", "changed F, import a, import b"},
		{"swapped imports", "import (x \"a\"; y \"b\")\nfunc F() { x.F(); y.F() }", "import (x \"b\"; y \"a\")\nfunc F() { x.F(); y.F() }", "changed F"},
		{"renamed import", "import \"a\"\nfunc F() { lib.F() }", "import x \"a\"\nfunc F() { x.F() }", ""},
		{"blank import", "import _ \"a\"", "", "import a"},
		{"value", "var v = 1", "var v = 2", "variable v"},
		{"results", "func f() (int, int)\nvar a, b = f()", "func f() (int, int)\nvar b, a = f()", "variable b, variable a"},
		{"literal", "var v = []func(){func() {}, func() {}}", "var v = []func(){func() {}, func() { print() }}", "changed var v (literal 2)"},
		{"around a literal", "var v = func(int) int { return 0 }(1)", "var v = func(int) int { return 0 }(2)", "variable v"},
		{"order", effects + "var a = f()\nvar b = f()", effects + "var b = f()\nvar a = f()", "initialization b"},
		{
			"order through dead code", effects + "var a, b = g(), f()\nfunc g() int { return f() }",
			effects + "var a, b = g(), f()\nfunc g() int { return f(); return b }", "changed g, initialization b",
		},
		{"package name", "package p", "package q", "package q"},
		{"constraint", "//go:build a\n\npackage p", "//go:build b\n\npackage p", "constraint a.go"},
		{"old constraint dropped", "//go:build a\n// +build a\n\npackage p", "//go:build a\n\npackage p", ""},
		{"directive moved", "//go:noinline\n\nfunc F() {}\nfunc G() {}", "func F() {}\n//go:noinline\nfunc G() {}", "directive F, directive G"},
		{"embed", "var (\n//go:embed a\nv string\n)", "//go:embed b\nvar v string", "directive v"},
		{"linkname", "import _ \"unsafe\"\nfunc F() {}\n//go:linkname F a.b", "import _ \"unsafe\"\nfunc F() {}", "directive //go:linkname F a.b"},
		{"debug", "//go:debug panicnil=1\npackage p", "package p", "directive //go:debug panicnil=1"},
		{
			"method order", "type T int\nfunc (T) A() {}\nfunc (T) B() {}\nfunc F(t T) { t.A(); _ = T.B }",
			"type T int\nfunc (T) B() {}\nfunc (T) A() {}\nfunc F(t T) { t.A(); _ = T.B }", "",
		},
		{"no body", "func F()\nfunc G(a, b int)", "func F() {}\nfunc G(b, a int)\nfunc H()", "function F, function G, function H"},
		{"moved", "-- a.go --\nimport \"a\"\nfunc F() { lib.F() }\n-- b.go --\n", "-- a.go --\n-- b_c.go --\nimport \"a\"\nfunc F() { lib.F() }", ""},
		{"moved to a platform", "-- a.go --\nfunc F() {}", "-- a_linux.go --\nfunc F() {}", "constraint F"},
		{"moved among platforms", "-- a_linux_amd64.go --\nfunc F() {}", "-- a_amd64.go --\nfunc F() {}", "constraint F"},
		{"moved within a platform", "-- a_linux.go --\nfunc F() {}", "-- b_c_linux.go --\nfunc F() {}", ""},
		{"import moved to a platform", "-- a.go --\nimport _ \"a\"\n-- b_linux.go --\n", "-- a.go --\n-- b_linux.go --\nimport _ \"a\"", "import a"},
		{"example", "-- a_test.go --\nfunc Example() {\n// Output: 1\n}", "-- a_test.go --\nfunc Example() {\n// Output: 2\n}", "directive Example"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := digest(golang.ComparePackages(check(t, c.old), check(t, c.new))); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			if got := digest(golang.ComparePackages(check(t, c.new), check(t, c.new))); got != "" {
				t.Errorf("a version differs from itself: %s", got)
			}
		})
	}
}

func TestReorderedTestsAreNoted(t *testing.T) {
	changes := golang.ComparePackages(
		check(t, "-- a_test.go --\nfunc TestA() {}\nfunc TestB() {}"),
		check(t, "-- a_test.go --\nfunc TestB() {}\nfunc TestA() {}"))
	if len(changes.Notes) != 1 || !strings.HasPrefix(changes.Notes[0], "TestB now runs before TestA") || digest(changes) != "" {
		t.Errorf("got the notes %q and the changes %q", changes.Notes, digest(changes))
	}
}

// Each text stands for two, with choices written «old¦new».
func TestCommentsThatTheToolchainReads(t *testing.T) {
	const c, static = "import \"C\"\n", "// static int n;\nimport \"C\"\n"
	const use, other = "func F() { C.f() }\n", "func G() { C.g() }\n"
	choice := regexp.MustCompile(`«([^¦»]*)¦([^»]*)»`)
	for _, c := range []struct{ name, text, want string }{
		{"export detached", c + "//export F\n«¦\n»func F() {}", "directive F"},
		{"export among documentation", c + "«¦// F is.\n»//export F\n«// F is.\n¦»func F() {}", ""},
		{"export moved", "-- a.go --\n" + static + "«//export F\nfunc F() {}¦»\n-- b.go --\n" + c + "«¦//export F\nfunc F() {}»", "directive F"},
		{"preamble detached", "// int n;\n«¦\n»" + c, "directive cgo preamble"},
		{"preamble above a group", "import _ \"a\"\n// int n;\nimport (\"C\"«¦; _ \"a\"»)", "directive cgo preamble"},
		{"preamble in a group", "«// int n;\nimport \"C\"¦// Ignored.\nimport (\n// int n;\n\"C\"\n)»", ""},
		{"preambles reordered", "-- «a¦c».go --\n//«1¦2»\n" + c + "-- «b¦d».go --\n//«2¦1»\n" + c, "directive cgo preamble, directive cgo preamble, directive cgo preamble, directive cgo preamble"},
		{"preamble repeated", "-- a.go --\n" + static + "-- b.go --\n«¦// static int n;»\n" + c, "directive cgo preamble"},
		{"another preamble", "-- a.go --\n" + static + "«" + use + "¦»\n-- b.go --\n" + static + "«¦" + use + "»", "directive F"},
		{"moved without using C", "-- a.go --\n" + static + "«func F() {}¦»\n-- b.go --\n" + static + other + "«¦func F() {}»", ""},
		{
			"dead use of a C name", "-- a.go --\n" + static + "func F() { C.f(); return; «C.g()¦» }\n-- b.go --\n" + static + other,
			"changed F, directive a use of C.g under several cgo preambles",
		},
		{"debug below the clause", "«//go:debug a=1¦»\npackage p\n«¦//go:debug a=1»", "directive //go:debug a=1, directive //go:debug a=1 (below the package clause)"},
		{"debug in another file", "-- a.go --\n«//go:debug a=1¦»\npackage p\n-- b.go --\n«¦//go:debug a=1»\npackage p", ""},
		{"debug reordered", "«//go:debug a=1\n//go:debug b=1¦//go:debug b=1\n//go:debug a=1»\npackage p", ""},
		{"debug overridden", "//go:debug a=1\n//go:debug a=0\n«¦//go:debug a=1\n»package p", "directive //go:debug a=1 (setting 3 of that name)"},
		{"pragma above a blank line", "//go:noinline\n«¦\n»func F() {}", ""},
		{"pragma in the body", "«//go:noinline¦»\nfunc F() {\n«¦//go:noinline»\n}", "directive F"},
		{"pragma after code", "var v int«\n¦ »//go:noinline\nfunc F() {}", "directive F"},
		{"pragma with a tab", "//go:noinline«¦\t»\nfunc F() {}", "directive F"},
		{"embed above a group", "import _ \"embed\"\n//go:embed a\nvar «v string¦(v string)»", "directive v"},
		{"embed in a group", "import _ \"embed\"\n«//go:embed a\nvar v string¦var (\n//go:embed a\nv string\n)»", ""},
		{"constraint after a comment", "«¦/**/ »//go:build a\n\npackage p", "constraint a.go, directive //go:build a (not on a line of its own)"},
		{"old constraint below a block", "«¦/**/\n\n»// +build a\n\npackage p", "constraint a.go"},
		{"old constraint above a block", "// +build a\n«¦/**/\n»\npackage p", "constraint a.go"},
		{"old constraint as documentation", "// +build a\n«\n¦»package p", "constraint a.go"},
		{"line of another file", "//line «a¦b».y:1\nfunc F() {}", "directive F"},
		{"line renumbered", "//line a.y:«1¦7:2»\nfunc F() {\n//line a.y:«2¦9»\n}", ""},
		{"line indented", "«¦ »//line a.y:1\nfunc F() {}", "directive F"},
		{"line inside", "func F() { «¦/*line a.y:1*/» print() }", "directive F"},
		{"import comment", "package p «// import \"a\"¦»", "directive the import comment import \"a\""},
		{"output no longer last", "-- a_test.go --\nfunc Example() {\n// Output: 1\n«¦\n// So.\n»}", "directive Example"},
	} {
		t.Run(c.name, func(t *testing.T) {
			before, after := check(t, choice.ReplaceAllString(c.text, "$1")), check(t, choice.ReplaceAllString(c.text, "$2"))
			if got := digest(golang.ComparePackages(before, after)); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}
