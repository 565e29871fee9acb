package golang

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// loadClashingTests loads both sides again with their tests, if the names that
// those declare can break a changed file or give it another meaning, or if they spell
// an unexported name that only one side declares. Otherwise unchanged tests, and all
// that they import, need not be loaded.
func (d *diff) loadClashingTests(ctx context.Context) error {
	if d.opts.SkipTests || slices.ContainsFunc(d.changed, isTestFile) { // then they are loaded already
		return nil
	}
	if d.tests = slices.ContainsFunc(d.sides[:], d.testsClash) || d.testsSpellLoneName(); !d.tests {
		return nil
	}
	for _, s := range slices.Backward(d.sides[:]) {
		if err := d.loadPackages(ctx, s); err != nil {
			return err
		}
	}
	return nil
}

func isTestFile(name string) bool { return inPackage(name) && strings.HasSuffix(name, "_test.go") }

func (d *diff) testsSpellLoneName() bool {
	for u, after := range d.sides[1].packages {
		before := d.sides[0].packages[u]
		if before == nil {
			continue
		}
		old, now := privateNames(before), privateNames(after)
		if maps.Equal(old, now) {
			continue
		}
		tests := newFinder(nil, nil, func(path string) bool { return !strings.HasSuffix(path, "_test.go") }).Beside(after)
		for _, names := range []map[string]bool{old, now} {
			for name := range names {
				if old[name] != now[name] && tests.Declaration(name)+tests.Member(name) != "" {
					return true
				}
			}
		}
	}
	return false
}

// privateNames returns the unexported package-level names, fields and methods of a package.
func privateNames(pkg *load.Package) map[string]bool {
	names := map[string]bool{}
	for _, obj := range pkg.Info.Defs {
		if obj != nil && !obj.Exported() && obj.Name() != "_" && (obj.Parent() == nil || obj.Parent() == pkg.Types.Scope()) {
			names[obj.Name()] = true
		}
	}
	return names
}

func (d *diff) testsClash(s *side) bool {
	for u, pkg := range s.packages {
		if u.role != load.Ordinary {
			continue
		}
		declared := testNames(pkg)
		for _, file := range d.changedFiles(u, pkg) {
			outer := slices.Concat(predeclaredIn(pkg, file), pkg.Info.Scopes[file.Syntax].Names())
			if slices.ContainsFunc(outer, func(name string) bool { return declared[name] }) {
				return true
			}
		}
	}
	return false
}

func (d *diff) changedFiles(u unit, pkg *load.Package) []*load.File {
	return slices.DeleteFunc(slices.Clone(pkg.Files), func(file *load.File) bool {
		_, changed := slices.BinarySearch(d.changed, path.Join(u.dir, filepath.Base(file.Path)))
		return !changed
	})
}

// testNames returns the names that test files of any build add to a package.
func testNames(pkg *load.Package) map[string]bool {
	names := map[string]bool{}
	for _, name := range filesIn(pkg.Dir, "_test.go") {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		if err != nil || file.Name.Name != pkg.Types.Name() {
			continue
		}
		ast.Inspect(file, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.File, *ast.GenDecl:
				return true
			case *ast.FuncDecl:
				if node.Recv == nil {
					names[node.Name.Name] = true
				}
			case *ast.TypeSpec:
				names[node.Name.Name] = true
			case *ast.ValueSpec:
				for _, id := range node.Names {
					names[id.Name] = true
				}
			}
			return false
		})
	}
	return names
}

// predeclaredIn returns the predeclared names that a file uses, in order.
func predeclaredIn(pkg *load.Package, file *load.File) []string {
	names := map[string]bool{}
	for node := range ast.Preorder(file.Syntax) {
		if id, ok := node.(*ast.Ident); ok && pkg.Info.Uses[id] != nil && pkg.Info.Uses[id].Parent() == types.Universe {
			names[id.Name] = true
		}
	}
	return slices.Sorted(maps.Keys(names))
}

// addShadowed objects to changed files that mean something else under test, since
// they are compared only as the ordinary build has them.
func (d *diff) addShadowed(changes *Changes) {
	found := map[string]Uncovered{}
	for _, s := range d.sides {
		for u, pkg := range s.packages {
			test := s.packages[unit{u.dir, load.Test}]
			if u.role != load.Ordinary || test == nil {
				continue
			}
			for _, file := range d.changedFiles(u, pkg) {
				shadowed := slices.DeleteFunc(predeclaredIn(pkg, file), func(name string) bool { return test.Types.Scope().Lookup(name) == nil })
				if name := path.Join(u.dir, filepath.Base(file.Path)); len(shadowed) > 0 {
					found[name] = Uncovered{"file", name, "a changed file uses " + abridged(shadowed) + ", which the tests declare anew", Span{File: file.Label}}
				}
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(found)) {
		changes.Uncovered = append(changes.Uncovered, found[name])
	}
}
