package golang_test

import (
	"go/types"
	"os"
	"slices"
	"testing"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/txtar"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/gkat"
)

// A census counts functions. Those that did not lower are not among the proved.
type census struct{ statements, functions, lowered, proved int }

func TestStandardLibrary(t *testing.T) {
	patterns := []string{"bufio", "fmt", "go/scanner", "regexp/syntax", "slices", "strconv", "text/template/parse"}
	if os.Getenv("WHILEC_STD") == "1" {
		patterns = []string{"std"}
	}
	mode := packages.NeedName | packages.NeedCompiledGoFiles | packages.NeedImports | packages.NeedDeps | packages.NeedTypes
	loaded, err := packages.Load(&packages.Config{Context: t.Context(), Mode: mode}, patterns...)
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatal("cannot load the standard library: ", err)
	}
	loaded = slices.DeleteFunc(loaded, func(pkg *packages.Package) bool { return len(pkg.CompiledGoFiles) == 0 })

	for _, trial := range []struct {
		name string
		rule rule
	}{{"itself", nil}, {"inverted", invertIfElse}, {"if-chains", switchToIfChain}} {
		t.Run(trial.name, func(t *testing.T) {
			t.Parallel()
			var sum census
			for _, pkg := range loaded {
				sum.add(t, pkg, trial.rule)
			}
			t.Logf("%d packages: %+v", len(loaded), sum)
			if sum.functions < 20 || sum.lowered*100 < sum.functions*99 {
				t.Errorf("%d of %d functions were lowered, want 99%% of 20 or more", sum.lowered, sum.functions)
			}
		})
	}
}

// add compares a package with what a rule makes of it, or without a rule with itself.
func (sum *census) add(t *testing.T, pkg *packages.Package, rule rule) {
	var before, after []txtar.File
	for _, name := range pkg.CompiledGoFiles {
		text := read(t, name)
		before = append(before, txtar.File{Name: name, Data: []byte(text)})
		if rule != nil {
			var count int
			text, count = rewrite(t, text, rule)
			sum.statements += count
		}
		after = append(after, txtar.File{Name: name, Data: []byte(text)})
	}
	changes := golang.ComparePackages(typeCheck(t, pkg.PkgPath, before, importsOf{pkg}), typeCheck(t, pkg.PkgPath, after, importsOf{pkg}))
	for _, change := range changes.Uncovered {
		t.Errorf("%s: only bodies were rewritten, yet %s", pkg.PkgPath, change.Message)
	}
	for _, f := range changes.Functions {
		if rule == nil && f.Status != golang.Unchanged {
			t.Errorf("%s:%d: %s counts as changed", f.Old.File, f.Old.Line, f.Name)
		}
		if rule != nil && f.Status == golang.Unchanged {
			continue
		}
		sum.functions++
		verdict, err := judge(t, f)
		if err != nil {
			t.Logf("%s: %s: %v", f.Old.File, f.Name, err)
			continue
		}
		sum.lowered++
		if verdict == gkat.Equivalent {
			sum.proved++
		} else {
			t.Errorf("%s:%d: %s is %v", f.Old.File, f.Old.Line, f.Name, verdict)
		}
	}
}

type importsOf struct{ *packages.Package }

func (pkg importsOf) Import(path string) (*types.Package, error) { return pkg.Imports[path].Types, nil }
