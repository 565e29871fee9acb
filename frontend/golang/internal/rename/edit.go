package rename

import (
	"context"
	"go/ast"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/lower"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// An edit replaces names in the source of the old version.
type edit struct {
	pairs    []pair
	packages []*load.Package
	// declared holds the rename of each declaring identifier. An embedded field has that of its type.
	declared map[load.Site]pair
	// replaced holds the rename of every identifier, by file and offset.
	replaced map[string]map[int]pair
}

func newEdit(scopes []*Scope, pairs []pair) *edit {
	e := &edit{pairs: pairs, declared: map[load.Site]pair{}, replaced: map[string]map[int]pair{}}
	for _, s := range scopes {
		e.packages = append(e.packages, s.Versions[0]...)
	}
	for _, p := range pairs {
		for _, obj := range p.old.objects {
			e.declared[p.old.pkg.SiteOf(obj.Pos())] = p
		}
	}
	for pkg, id := range identifiers(e.packages) {
		if field, ok := pkg.Info.Defs[id].(*types.Var); ok && field.Embedded() {
			if p, ok := e.renameOf(pkg, pkg.Info.Uses[id]); ok {
				e.declared[pkg.SiteOf(field.Pos())] = p
			}
		}
	}
	for pkg, id := range identifiers(e.packages) {
		if p, ok := e.renameOf(pkg, pkg.Info.ObjectOf(id)); ok {
			at := pkg.SiteOf(id.Pos())
			if e.replaced[at.Path] == nil {
				e.replaced[at.Path] = map[int]pair{}
			}
			e.replaced[at.Path][at.Offset] = p
		}
	}
	return e
}

func (e *edit) renameOf(pkg *load.Package, obj types.Object) (p pair, ok bool) {
	if obj != nil {
		p, ok = e.declared[pkg.SiteOf(obj.Pos())]
	}
	return p, ok
}

// apply returns the renamed version, or else the names that may be at fault.
func (e *edit) apply(ctx context.Context, builds []*load.Build) (result *Result, suspects []string) {
	result = &Result{packages: map[*load.Package]*load.Package{}}
	for _, build := range builds {
		texts, err := e.texts(build)
		if err != nil {
			return nil, nil
		}
		edited, err := build.Edited(ctx, texts)
		if err != nil {
			for line := range strings.Lines(err.Error()) {
				_, message, _ := strings.Cut(line, ": ")
				suspects = append(suspects, unchecked.Words(message)...)
			}
			return nil, suspects
		}
		for i, old := range build.Packages {
			result.packages[old] = edited.Packages[i]
		}
	}
	if suspects = e.verify(result); suspects != nil {
		return nil, suspects
	}
	slices.Sort(result.touched)
	return result, nil
}

func (e *edit) texts(build *load.Build) (map[string][]byte, error) {
	texts := map[string][]byte{}
	for path, replaced := range e.replaced {
		old, err := build.Read(path)
		if err != nil {
			return nil, err
		}
		var text []byte
		done := 0
		for _, offset := range slices.Sorted(maps.Keys(replaced)) {
			p := replaced[offset]
			text, done = append(append(text, old[done:offset]...), p.now.name...), offset+len(p.old.name)
		}
		texts[path] = append(text, old[done:]...)
	}
	return texts, nil
}

// verify returns the names of the identifiers that no longer resolve as they did,
// and notes those that were replaced.
func (e *edit) verify(result *Result) (suspects []string) {
	type twins struct {
		old, now *load.Package
		nodes    [2][]ast.Node
	}
	var all []twins
	origins := map[load.Site]load.Site{} // of what may declare something in the renamed source
	for _, old := range e.packages {
		t := twins{old, result.Of(old), [2][]ast.Node{resolvable(old), resolvable(result.Of(old))}}
		for i, node := range t.nodes[1] {
			origins[old.SiteOf(node.Pos())] = old.SiteOf(t.nodes[0][i].Pos())
		}
		all = append(all, t)
	}
	same := func(pkg *load.Package, old, now types.Object) bool {
		if old == nil || now == nil || !old.Pos().IsValid() {
			return old == now
		}
		at := pkg.SiteOf(now.Pos())
		if e.replaced[at.Path] != nil {
			at = origins[at]
		}
		return at == pkg.SiteOf(old.Pos())
	}
	for _, t := range all {
		for i, node := range t.nodes[0] {
			switch old := node.(type) {
			case *ast.Ident:
				now := t.nodes[1][i].(*ast.Ident)
				if now.Name != old.Name {
					result.touched = append(result.touched, now.Pos())
				}
				if !same(t.old, t.old.Info.Uses[old], t.now.Info.Uses[now]) {
					suspects = append(suspects, now.Name)
				}
			case *ast.SelectorExpr: // one field may be embedded along two paths
				now := t.nodes[1][i].(*ast.SelectorExpr)
				a, b := t.old.Info.Selections[old], t.now.Info.Selections[now]
				if a != nil && b != nil && !slices.Equal(lower.FieldPath(a), lower.FieldPath(b)) {
					suspects = append(suspects, now.Sel.Name)
				}
			}
		}
	}
	return suspects
}

// resolvable returns the nodes that declare a name or refer to one, in order.
func resolvable(pkg *load.Package) (nodes []ast.Node) {
	for _, file := range pkg.Compiled {
		for node := range ast.Preorder(file) {
			switch node.(type) {
			case *ast.Ident, *ast.SelectorExpr, *ast.ImportSpec:
				nodes = append(nodes, node)
			}
		}
	}
	return nodes
}
