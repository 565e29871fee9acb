package outline

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// addInitialized lists the variables with computed values, each under a name of its own.
func (b *builder) addInitialized() {
	var order, blanks []*types.Var
	for _, init := range b.pkg.Info.InitOrder {
		_, literal := ast.Unparen(init.Rhs).(*ast.FuncLit)
		if literal || b.pkg.Info.Types[init.Rhs].Value != nil {
			continue
		}
		v := init.Lhs[0]
		if order = append(order, v); v.Name() == "_" && b.names[v] == "" {
			blanks = append(blanks, v)
		}
	}
	// The blanks of files outside the outline are told apart by their order in the source.
	slices.SortFunc(blanks, func(x, y *types.Var) int {
		p, q := b.pkg.Fset.Position(x.Pos()), b.pkg.Fset.Position(y.Pos())
		return cmp.Or(cmp.Compare(filepath.Base(p.Filename), filepath.Base(q.Filename)), cmp.Compare(p.Offset, q.Offset))
	})
	for i, v := range blanks {
		b.names[v] = fmt.Sprintf("_#%d of the other files", i+1)
	}
	for _, v := range order {
		b.Initialized = append(b.Initialized, cmp.Or(b.names[v], v.Name()))
	}
}

func initTurns(pkg *load.Package) map[*ast.FuncDecl]int {
	turns := map[*ast.FuncDecl]int{}
	for _, file := range pkg.Files {
		for _, decl := range file.Syntax.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv == nil && f.Name.Name == "init" {
				turns[f] = len(turns) + 1
			}
		}
	}
	return turns
}

// runByTest reports whether "go test" runs a function of a test file in turn.
func runByTest(name string) bool {
	return name != "TestMain" && slices.ContainsFunc([]string{"Test", "Benchmark", "Fuzz", "Example"}, func(prefix string) bool {
		return strings.HasPrefix(name, prefix)
	})
}
