package vet

import (
	"cmp"
	"go/ast"
	"go/build"
	"go/types"

	"github.com/whilec/whilec/frontend/golang/internal/vet/model"
	"github.com/whilec/whilec/ir"
)

// model returns the program on which the spin rule looks for values.
func (fn *function) model() *ir.Program {
	loops := map[ast.Node]ir.Pos{}
	for s := range fn.program.Body.All() {
		if origin := fn.origin(s); s.IsLoop() || s.Kind == ir.KindLabel && !origin.Synthetic {
			loops[origin.Node] = s.Pos
		}
	}
	f := model.Func{Files: fn.Files, Info: fn.TypesInfo, Sizes: fn.TypesSizes, Place: func(n ast.Node) ir.Pos {
		if pos, ok := loops[n]; ok {
			return pos
		}
		return fn.place(n.Pos())
	}}
	if f.Sizes == nil { // not every driver gives them
		f.Sizes = cmp.Or(types.SizesFor("gc", build.Default.GOARCH), types.SizesFor("gc", "amd64"))
	}
	f.Type, f.Body = signatureAndBody(fn.node)
	if decl, ok := fn.node.(*ast.FuncDecl); ok {
		f.Recv = decl.Recv
	}
	return model.Build(f)
}
