package lower_test

import (
	"context"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"testing"

	"github.com/whilec/whilec/frontend/golang/internal/lower"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func newInfo() *types.Info {
	return &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Instances: map[*ast.Ident]types.Instance{},
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
		Implicits: map[ast.Node]types.Object{}, Selections: map[*ast.SelectorExpr]*types.Selection{},
		Scopes: map[ast.Node]*types.Scope{}, FileVersions: map[*ast.File]string{},
	}
}

// load returns the function F of a file.
func load(t *testing.T, source string) lower.Func {
	t.Helper()
	f := lower.Func{Fset: token.NewFileSet(), Info: newInfo()}
	var err error
	if f.File, err = parser.ParseFile(f.Fset, "p.go", source, parser.ParseComments); err != nil {
		t.Fatal(err)
	}
	config := types.Config{Importer: importer.Default()}
	if f.Pkg, err = config.Check("p", f.Fset, []*ast.File{f.File}, f.Info); err != nil {
		t.Fatal(err)
	}
	for _, decl := range f.File.Decls {
		if decl, ok := decl.(*ast.FuncDecl); ok && decl.Name.Name == "F" {
			f.Type, f.Recv, f.Body = decl.Type, decl.Recv, decl.Body
		}
	}
	return f
}

func compare(t *testing.T, before, after lower.Func) gkat.Result {
	t.Helper()
	run := func(a, b *ir.Program) gkat.Result {
		result, err := gkat.Compare(context.Background(), a, b, gkat.Options{Semantics: gkat.Process})
		if err != nil {
			t.Errorf("%v: %v", before.Fset.Position(before.Type.Pos()), err)
			return gkat.Result{Verdict: gkat.Undecided}
		}
		return result
	}
	left, right, err := lower.Pair(before, after, func(a, b *ir.Program) bool { return run(a, b).Verdict == gkat.Equivalent })
	if err != nil {
		t.Error(err)
		return gkat.Result{Verdict: gkat.Undecided}
	}
	return run(left, right)
}
