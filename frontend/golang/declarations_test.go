package golang_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// isolateGit hides the user's settings, and the variables that are set for a hook.
func isolateGit(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip(err)
	}
	for _, variable := range []string{"GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"} {
		t.Setenv(variable, "")
		if err := os.Unsetenv(variable); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
}

// commit makes root a checkout with one commit.
func commit(t *testing.T, root string) {
	t.Helper()
	for _, args := range []string{"init -q", "add .", "-c user.name=test -c user.email=test@example.com commit -qm first"} {
		cmd := exec.CommandContext(t.Context(), "git", strings.Fields(args)...)
		cmd.Dir = root
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("git %s: %v\n%s", args, err, out)
		}
	}
}

// compareText compares the versions of a text with choices, written «old¦new»: one
// file as equiv does, and an archive as diff does. Package clauses are optional.
func compareText(t *testing.T, text string, opts golang.Options) *golang.Changes {
	t.Helper()
	choice, root := regexp.MustCompile(`«([^¦»]*)¦([^»]*)»`), t.TempDir()
	version := func(i string) *txtar.Archive {
		archive := txtar.Parse([]byte(choice.ReplaceAllString(text, i)))
		archive.Files = append(archive.Files, txtar.File{Name: "p.go", Data: archive.Comment})
		for i, f := range archive.Files {
			if strings.HasSuffix(f.Name, ".go") && !strings.Contains(string(f.Data), "package ") {
				archive.Files[i].Data = append([]byte("package p\n"), f.Data...)
			}
		}
		return archive
	}
	before, after := version("$1"), version("$2")
	var changes *golang.Changes
	var err error
	if len(before.Files) == 1 {
		source := func(name string, a *txtar.Archive) golang.Source {
			return golang.Source{Path: filepath.Join(root, name), Text: a.Files[0].Data}
		}
		changes, err = golang.CompareFiles(t.Context(), source("old.go", before), source("new.go", after), opts)
	} else {
		write(t, root, module(".")+string(txtar.Format(&txtar.Archive{Files: before.Files})))
		commit(t, root)
		write(t, root, string(txtar.Format(&txtar.Archive{Files: after.Files})))
		changes, err = golang.CompareRevisions(t.Context(), root, golang.Revisions{Old: "HEAD"}, opts)
	}
	if err != nil {
		t.Fatal(err)
	}
	return changes
}

// proves makes the two attempts that whilego makes.
func proves(t *testing.T, f *golang.Function) bool {
	if f.Status != golang.Changed {
		return f.Status == golang.Unchanged
	}
	equivalent := func(a, b *ir.Program, values *gkat.Values) bool {
		result, err := gkat.Compare(t.Context(), a, b, gkat.Options{Semantics: gkat.Process, Values: values})
		return err == nil && result.Verdict == gkat.Equivalent
	}
	byText := func(a, b *ir.Program) bool { return equivalent(a, b, nil) }
	if before, after, err := f.Lower(byText); err == nil && byText(before, after) {
		return true
	}
	mismatch, err := f.CompareValues(func(a, b *ir.Program) *[2]golang.Stop {
		if equivalent(a, b, &gkat.Values{Outputs: []ir.Var{}, ProofOnly: true}) {
			return nil
		}
		return &[2]golang.Stop{}
	})
	return mismatch == nil && err == nil
}

// outcome lists the renames as "old>new", and then all that stands in the way of exit code 0.
func outcome(t *testing.T, changes *golang.Changes) string {
	var items []string
	for _, r := range changes.Renames {
		items = append(items, r.Old+">"+r.New)
	}
	proved := map[*golang.Function]bool{}
	for i := range changes.Functions {
		proved[&changes.Functions[i]] = proves(t, &changes.Functions[i])
	}
	covered := changes.Cover(func(f *golang.Function) bool { return proved[f] })
	open := golang.Changes{Uncovered: changes.Uncovered}
	for i := range changes.Functions {
		if f := &changes.Functions[i]; !proved[f] && !covered[f] {
			open.Functions = append(open.Functions, *f)
		}
	}
	return strings.Trim(strings.Join(append(items, digest(&open)), ", "), ", ")
}

// Each case is a line "== name: outcome", and a text for [compareText].
func TestDeclarations(t *testing.T) {
	isolateGit(t)
	paths, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, path := range paths {
		cases, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range strings.Split(string(cases), "\n== ")[1:] {
			head, text, _ := strings.Cut(text, "\n")
			name, want, _ := strings.Cut(head, ":")
			t.Run(strings.TrimSuffix(filepath.Base(path), ".txt")+"/"+name, func(t *testing.T) {
				t.Parallel()
				if got := outcome(t, compareText(t, text, golang.Options{})); got != strings.TrimSpace(want) {
					t.Errorf("got %q, want %q", got, strings.TrimSpace(want))
				}
			})
		}
	}
}

func TestARenamedFunctionHasItsOldName(t *testing.T) {
	const text = "type «a¦b» int\nfunc («a¦b») m() {}\nfunc «f¦g»() {}\nfunc H() {}"
	var names []string
	for _, f := range compareText(t, text, golang.Options{}).Functions {
		names = append(names, f.OldName+">"+f.Name)
	}
	if got, want := strings.Join(names, " "), "a.m>b.m f>g >H"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFilesCanBeLeftAside(t *testing.T) {
	isolateGit(t)
	const text = "func F() int { return k }\n«¦func helper() {}»\n" +
		"-- k.pb.go --\nconst k = «1¦2»\nfunc G() { println(«1¦2») }\n" +
		"-- p_test.go --\nfunc use() { println(«1¦2»); «¦helper()» }\n" +
		"-- testdata/in --\n«1¦2»\n-- site/a/b.css --\n«1¦2»\n"
	for _, c := range []struct {
		opts       golang.Options
		want, note string
	}{
		{golang.Options{}, "changed G, changed F, added helper, changed use, constant k, file site/a/b.css, file testdata/in", ""},
		{golang.Options{SkipTests: true}, "changed G, changed F, constant k, file site/a/b.css", "--tests=false leaves test files aside: p_test.go"},
		{
			golang.Options{Ignore: "*.pb.go\nsite/*\na/*"}, "changed F, added helper, changed use, file testdata/in",
			`--ignore="*.pb.go" leaves files aside: k.pb.go; --ignore="site/*" leaves files aside: site/a/b.css; --ignore="a/*" leaves files aside`,
		},
	} {
		changes := compareText(t, text, c.opts)
		if got, note := outcome(t, changes), strings.Join(changes.Notes, "; "); got != c.want || note != c.note {
			t.Errorf("%+v: got %q and the notes %q, want %q and %q", c.opts, got, note, c.want, c.note)
		}
	}
}
