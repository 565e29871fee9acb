package randgo

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"math/rand/v2"
	"strings"
)

// A Pair is two versions of a function, each without the "func Name" that starts it.
type Pair struct {
	Before, After string
	// Mutated says that After may behave otherwise. If not, it must behave alike.
	Mutated bool
}

// A Maker makes pairs that compile beside a prelude.
type Maker struct {
	fset    *token.FileSet
	prelude *types.Package
	version string
}

// NewMaker returns a maker of functions for a version of Go, such as "go1.21".
// The prelude is a file without its package clause.
func NewMaker(prelude, version string) (*Maker, error) {
	m := &Maker{fset: token.NewFileSet(), version: version}
	file, err := parser.ParseFile(m.fset, "prelude.go", "package main\n"+prelude, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	m.prelude, err = (&types.Config{Importer: importer.Default()}).Check("main", m.fset, []*ast.File{file}, nil)
	return m, err
}

// Pair returns the pair of a seed. Three in four are mutated.
func (m *Maker) Pair(seed uint64) Pair {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), modern: m.version != "go1.21"}
	mutated := !g.oneIn(4)
	for {
		root := braces(g.function()...)
		before := g.text(root)
		if m.check(before) == nil {
			continue
		}
		for range 10 {
			after := g.variant(&node{kind: block, body: clone(root.body)}, mutated)
			info := m.check(after)
			if info == nil || after == before {
				continue
			}
			if g.oneIn(3) {
				after = m.rename(after, info)
			}
			if g.oneIn(2) {
				before, after = after, before
			}
			return Pair{before, after, mutated}
		}
	}
}

func (g *generator) variant(root *node, mutated bool) string {
	slips := mutated && g.oneIn(3)
	if mutated && !slips {
		g.apply(root, mutations())
	}
	for range g.IntN(4) {
		g.apply(root, rewrites())
	}
	if slips {
		signature, body, _ := strings.Cut(g.text(root), "\n")
		return signature + "\n" + g.slip(body, []string{
			"a b c r g i", "x y", "v w", "ok flag done", "true false", "0 1 2", "< <= > >= == !=", "&& ||", ":= =", "++ --", "+ -",
			"break continue return", "int8 uint8 int16", "int string any", "inc show", `"" "a" "b"`,
		})
	}
	return g.text(root)
}

func (g *generator) text(root *node) string {
	body, results := source(root.body)+"return a, ok\n", "(int, bool)"
	if g.named {
		body, results = source(root.body)+"return\n", "(r int, done bool)"
	}
	return "(a, b int, x, y float64, ok bool, p *node, s []int, m map[int]int, v, w any, t string) " + results + " {\n" + g.locals(body) + body + "}\n"
}

const header = "package main\nfunc f"

// check returns what the type checker knows of a function and the declarations
// after it, or nil if it refuses them.
func (m *Maker) check(function string) *types.Info {
	file, err := parser.ParseFile(m.fset, "f.go", header+function, parser.SkipObjectResolution)
	if err != nil {
		return nil
	}
	pkg := types.NewPackage("main", "main")
	for _, name := range m.prelude.Scope().Names() {
		pkg.Scope().Insert(m.prelude.Scope().Lookup(name))
	}
	for _, imported := range m.prelude.Imports() {
		pkg.Scope().Insert(types.NewPkgName(token.NoPos, pkg, imported.Name(), imported))
	}
	info := &types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}}
	if types.NewChecker(&types.Config{GoVersion: m.version}, m.fset, pkg, info).Files([]*ast.File{file}) != nil {
		return nil
	}
	return info
}

// rename gives each local variable a name of its own.
func (m *Maker) rename(function string, info *types.Info) string {
	offset := func(pos token.Pos) int { return m.fset.Position(pos).Offset - len(header) }
	suffixes := map[int]int{} // by the end of an identifier
	for _, objects := range []map[*ast.Ident]types.Object{info.Defs, info.Uses} {
		for id, obj := range objects {
			if v, ok := obj.(*types.Var); ok && !v.IsField() && v.Kind() != types.PackageVar && id.Name != "_" {
				suffixes[offset(id.End())] = offset(v.Pos())
			} else if obj == nil && id.Name == "v" { // of a type switch
				suffixes[offset(id.End())] = offset(id.Pos())
			}
		}
	}
	var out strings.Builder
	for i := range len(function) {
		if suffix, ok := suffixes[i]; ok {
			fmt.Fprint(&out, suffix)
		}
		out.WriteByte(function[i])
	}
	return out.String()
}
