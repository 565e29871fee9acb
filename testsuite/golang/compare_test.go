package golang_test

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func typeCheck(t *testing.T, path string, files []txtar.File, imports types.Importer) golang.Package {
	pkg := golang.Package{Fset: token.NewFileSet(), Info: &types.Info{
		Types:        map[ast.Expr]types.TypeAndValue{},
		Instances:    map[*ast.Ident]types.Instance{},
		Defs:         map[*ast.Ident]types.Object{},
		Uses:         map[*ast.Ident]types.Object{},
		Implicits:    map[ast.Node]types.Object{},
		Selections:   map[*ast.SelectorExpr]*types.Selection{},
		Scopes:       map[ast.Node]*types.Scope{},
		FileVersions: map[*ast.File]string{},
	}}
	for _, file := range files {
		tree, err := parser.ParseFile(pkg.Fset, file.Name, file.Data, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		pkg.Files = append(pkg.Files, tree)
	}
	config := types.Config{GoVersion: "go1.26", Importer: imports, Error: func(err error) { t.Error(err) }}
	var err error
	if pkg.Types, err = config.Check(path, pkg.Fset, pkg.Files, pkg.Info); err != nil {
		t.FailNow()
	}
	return pkg
}

// changesBetween compares two versions of a package. Each is an archive of files, or one file.
func changesBetween(t *testing.T, before, after string) *golang.Changes {
	load := func(text string) golang.Package {
		archive := txtar.Parse([]byte(text))
		return typeCheck(t, "p", append(archive.Files, txtar.File{Name: "p.go", Data: archive.Comment}), importer.Default())
	}
	return golang.ComparePackages(load(before), load(after))
}

// loadChanges compares two versions of a file as the command does, with the source of the libraries at hand.
func loadChanges(t *testing.T, before, after string) *golang.Changes {
	source := func(text string) golang.Source {
		return golang.Source{Path: write(t, t.TempDir(), "p.go", text), Text: []byte(text)}
	}
	changes, err := golang.CompareFiles(t.Context(), source(before), source(after), golang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return changes
}

// judge compares the control flow of a function's two versions. An error says that they were not lowered.
func judge(t *testing.T, f golang.Function) (gkat.Verdict, error) {
	compare := func(a, b *ir.Program) gkat.Verdict {
		result, err := gkat.Compare(t.Context(), a, b, gkat.Options{Semantics: gkat.Process})
		if err != nil {
			t.Errorf("%s: %v", f.Name, err)
		}
		return result.Verdict
	}
	before, after, err := f.Lower(func(a, b *ir.Program) bool { return compare(a, b) == gkat.Equivalent })
	if err != nil {
		return gkat.Undecided, err
	}
	return compare(before, after), nil
}

// The steps for one comparison by values: as many as the command gives it, and fewer
// for random pairs. Those are small, and nearly all that they spend beyond is on proofs that fail.
const (
	fullBudget  = 12_000_000
	quickBudget = 1_500_000
)

// isProved reports whether whilego would call a function equivalent: by its control flow, or else by its values.
func isProved(t *testing.T, f golang.Function, budget int64) bool {
	if f.Status != golang.Changed {
		return f.Status == golang.Unchanged
	}
	if verdict, _ := judge(t, f); verdict == gkat.Equivalent {
		return true
	}
	options := gkat.Options{Semantics: gkat.Process, Budget: budget, Values: &gkat.Values{Outputs: []ir.Var{}, ProofOnly: true}}
	mismatch, err := f.CompareValues(func(before, after *ir.Program) *[2]golang.Stop {
		result, err := gkat.Compare(t.Context(), before, after, options)
		if err != nil {
			t.Errorf("%s: %v", f.Name, err)
		} else if result.Verdict == gkat.Equivalent {
			return nil
		}
		return &[2]golang.Stop{}
	})
	return mismatch == nil && err == nil
}

// unproved returns the functions that are neither proved nor covered, and takes the latter off the uncovered changes.
func unproved(t *testing.T, changes *golang.Changes, budget int64) (rest []*golang.Function) {
	proved := map[*golang.Function]bool{}
	for i := range changes.Functions {
		proved[&changes.Functions[i]] = isProved(t, changes.Functions[i], budget)
	}
	covered := changes.Cover(func(f *golang.Function) bool { return proved[f] })
	for i := range changes.Functions {
		if f := &changes.Functions[i]; !proved[f] && !covered[f] {
			rest = append(rest, f)
		}
	}
	return rest
}

func provedFunctions(t *testing.T, before, after string) map[string]bool {
	proved := map[string]bool{}
	for _, f := range changesBetween(t, before, after).Functions {
		proved[f.Name] = isProved(t, f, quickBudget)
	}
	return proved
}
