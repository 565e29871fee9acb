package cover

import (
	"go/token"
	"go/types"
	"slices"
	"strings"
	"sync"

	"github.com/whilec/whilec/frontend/golang/internal/compare"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// An index says where one version of a package uses its changed declarations.
type index struct {
	version  int
	variants []*load.Package
	byFile   map[string][]*compare.Declaration
	types    map[string]*compare.Declaration
	uses     map[load.Site][]load.Site // by the site of the declaration
	required map[string]bool           // the methods of interfaces
	outside  func() *unchecked.Names
}

func (p *Package) newIndex(version int, finder *unchecked.Finder) *index {
	x := &index{
		version: version, variants: p.Versions[version], byFile: map[string][]*compare.Declaration{},
		types: map[string]*compare.Declaration{}, uses: map[load.Site][]load.Site{}, required: map[string]bool{},
		outside: sync.OnceValue(func() *unchecked.Names { return finder.Beside(p.Versions[version]...) }),
	}
	changed := map[string]bool{}
	for _, pair := range p.Declarations {
		d := pair.Versions[version]
		if d == nil {
			continue
		}
		path := x.siteOf(d.Node.Pos()).Path
		x.byFile[path] = append(x.byFile[path], pair)
		if d.Kind == token.TYPE {
			x.types[d.Name] = pair
		}
		if pair.Differs && d.Object != nil {
			changed[d.Object.Name()] = true
		}
	}
	for _, pkg := range x.variants {
		for id, obj := range pkg.Info.Uses {
			if changed[id.Name] {
				declared := x.siteOf(obj.Pos())
				x.uses[declared] = append(x.uses[declared], x.siteOf(id.Pos()))
			}
		}
		for _, obj := range pkg.Info.Defs {
			if f, ok := obj.(*types.Func); ok && f.Signature().Recv() != nil && types.IsInterface(f.Signature().Recv().Type()) {
				x.required[f.Name()] = true
			}
		}
	}
	return x
}

func (x *index) siteOf(pos token.Pos) load.Site { return x.variants[0].SiteOf(pos) }

func (x *index) holds(start, end token.Pos, at load.Site) bool {
	return x.siteOf(start).Offset <= at.Offset && at.Offset < x.siteOf(end).Offset
}

// holders returns the declarations around a site: none in a file that is not
// compared, and several in a spec with several names.
func (x *index) holders(at load.Site) []*compare.Declaration {
	return slices.DeleteFunc(slices.Clone(x.byFile[at.Path]), func(d *compare.Declaration) bool {
		node := d.Versions[x.version].Node
		return !x.holds(node.Pos(), node.End(), at)
	})
}

func (x *index) inBody(d *outline.Decl, at load.Site) bool {
	return slices.ContainsFunc(d.Bodies, func(b outline.Body) bool { return x.holds(b.Func.Body.Pos(), b.Func.Body.End(), at) })
}

func (x *index) hasName(name string) bool {
	return slices.ContainsFunc(x.variants, func(pkg *load.Package) bool { return pkg.Types.Scope().Lookup(name) != nil })
}

// declares reports whether the name of the other version's declaration means something
// here: it may have moved to a file that is not compared, or be of another kind.
func (x *index) declares(d *outline.Decl) bool {
	receiver, _, method := strings.Cut(d.Name, ".")
	if !method {
		return x.hasName(d.Object.Name())
	}
	return slices.ContainsFunc(x.variants, func(pkg *load.Package) bool {
		base := pkg.Types.Scope().Lookup(receiver)
		if base == nil {
			return false
		}
		_, path, _ := types.LookupFieldOrMethod(base.Type(), true, pkg.Types, d.Object.Name())
		return len(path) == 1 // and so is not promoted
	})
}
