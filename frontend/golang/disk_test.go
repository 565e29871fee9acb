package golang_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/whilec/whilec/frontend/golang"
)

// write stores an archive under root. A file that reads "-> target" is a symbolic link.
func write(t *testing.T, root, archive string) {
	t.Helper()
	for _, file := range txtar.Parse([]byte(archive)).Files {
		path := filepath.Join(root, file.Name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if target, ok := strings.CutPrefix(string(file.Data), "-> "); ok {
			if err := os.Symlink(strings.TrimSpace(target), path); err != nil {
				t.Skip(err)
			}
		} else if err := os.WriteFile(path, file.Data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func file(name, text string) string { return "-- " + name + " --\n" + text + "\n" }

func source(name, text string) string { return file(name, "package p\n"+text) }

func module(dir string) string { return file(dir+"/go.mod", "module m\ngo 1.22") }

func TestTheRestOfThePackageCounts(t *testing.T) {
	const f, one, two = "func F() int { return k }", "const k = 1\n", "const k = 2\n"
	const embeds = "import _ \"embed\"\n//go:embed x\nvar s string"
	copies := source("old/f.go", f) + source("new/f.go", f) + source("old/k.go", one)
	for _, c := range []struct{ name, files, want string }{
		{"alike", module(".") + copies + source("new/k.go", one), ""},
		{"method", module(".") + copies + source("old/t.go", "type T int") + source("new/k.go", one+"type T int\nfunc (T) M() {}"), "function T.M"},
		{"old copy outside the module", module("new") + copies + source("new/k.go", two), "changed F, constant k"},
		{"new copy outside the module", module("old") + copies + source("new/k.go", two), "changed F, constant k"},
		{"layout outside the module", module("new") + copies + source("new/k.go", "// k is one.\n"+one), ""},
		{"broken copy", module(".") + copies + source("new/k.go", two+"var _ int = ``"), "file k.go"},
		{"lone copy", module("new") + source("old/f.go", f) + source("new/f.go", f) + source("new/k.go", two), ""},
		{"embedded", module(".") + source("old/f.go", embeds) + source("new/f.go", embeds) + file("old/x", "1") + file("new/x", "2"), "file x"},
		{
			"another build", module("new") + file("old/f.go", "//go:build special\n\npackage p\n"+f) + file("new/f.go", "//go:build special\n\npackage p\n"+f) +
				file("new/k.go", "//go:build !special\n\npackage p\n"+one), "constraint new/f.go",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			write(t, ".", c.files)
			read := func(path string) golang.Source {
				text, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				return golang.Source{Path: path, Text: text}
			}
			changes, err := golang.CompareFiles(t.Context(), read("old/f.go"), read("new/f.go"), golang.Options{})
			if err != nil {
				t.Fatal(err)
			}
			if got := digest(changes); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestAFileMayHaveAnyName(t *testing.T) {
	for _, name := range []string{"-b é.go", "(copy).go"} {
		t.Chdir(t.TempDir())
		before := golang.Source{Path: "-a.go", Text: []byte("package p\nfunc F() {}\n")}
		after := golang.Source{Path: name, Text: []byte("package p\nfunc F() { print() }\n")}
		write(t, ".", file(before.Path, string(before.Text))+file(after.Path, string(after.Text)))
		changes, err := golang.CompareFiles(t.Context(), before, after, golang.Options{})
		if err != nil || digest(changes) != "changed F" {
			t.Errorf("%s: got %+v and the error %v, want only F changed", name, changes, err)
		}
	}
}

func TestDiffSeesThroughLinks(t *testing.T) {
	isolateGit(t)
	root := t.TempDir()
	edited := func(text string) string {
		return source("a/f.go", "func F() { print("+text+") }") + source("c/g.go", "func G() { print("+text+") }") +
			source("d/h.go", "func H() { print("+text+") }") + file("README.md", text) + file("input.md", text)
	}
	write(t, root, module(".")+edited("1")+file("b/f.go", "-> ../a/f.go")+file("e", "-> c")+
		file("index.md", "-> README.md")+file("testdata/in", "-> ../input.md"))
	commit(t, root)
	write(t, root, edited("2"))
	changes, err := golang.CompareRevisions(t.Context(), root, golang.Revisions{Old: "HEAD"}, golang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := digest(changes), "changed F, changed G, changed H, file a/f.go, file c/g.go, file input.md"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
