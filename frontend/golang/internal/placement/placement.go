// Package placement finds the package in which to type-check two versions of one
// file. They may be loose, lie side by side, or belong to two copies of a package,
// whose other files are their siblings.
package placement

import (
	"bytes"
	"context"
	"fmt"
	"go/parser"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A Pair is two versions of a file in search of a package.
type Pair struct {
	Versions [2]*Version

	loader   *load.Loader
	language string // for code outside any module
}

// NewPair returns a pair that is loaded by loader.
func NewPair(loader *load.Loader, language string, before, after *Version) *Pair {
	return &Pair{[2]*Version{before, after}, loader, language}
}

// SharedSiblings returns the names of the other files that lie beside both versions.
func (p *Pair) SharedSiblings() []string {
	return sharedSiblings(p.placeOf(p.Versions[0]), p.placeOf(p.Versions[1]))
}

// A Place is a spot in a package that a version can take.
type Place struct {
	Dir, Name string
	Module    string   // its root, if any
	hidden    []string // files of Dir that are no part of the package
	strangers []string // those of them that are not its tests either
	siblings  []string // the names of the package's other files
	lender    *Place   // if set, its siblings stand in for those of Dir
	Renamed   bool     // the build would leave out the file's own name
	Alone     bool     // Dir is an empty, temporary folder
}

// Path returns the file that a version stands for.
func (at *Place) Path() string { return filepath.Join(at.Dir, at.Name) }

// lentBy returns the same place, among the files of another copy of the package.
func (at *Place) lentBy(lender *Place) *Place {
	lent := *at
	lent.lender = lender
	return &lent
}

// sharedSiblings returns the names of the other files that both places have.
func sharedSiblings(a, b *Place) []string {
	return slices.DeleteFunc(slices.Clone(a.siblings), func(name string) bool { return !slices.Contains(b.siblings, name) })
}

// borrow replaces the siblings of at with those of its lender.
func (at *Place) borrow(view *load.View) (err error) {
	for _, name := range at.siblings {
		view.Overlay[filepath.Join(at.Dir, name)] = nil
	}
	for _, name := range at.lender.siblings {
		if view.Overlay[filepath.Join(at.Dir, name)], err = os.ReadFile(filepath.Join(at.lender.Dir, name)); err != nil {
			return err
		}
	}
	return nil
}

// rank is the higher, the more surely this is where the file belongs.
func (at *Place) rank() int {
	rank := 0
	if at.Module != "" {
		rank += 2
	}
	if len(at.siblings) > 0 {
		rank++
	}
	return rank
}

// Arrangements returns the places to try for the two versions, the likeliest first.
func (p *Pair) Arrangements(scratch string) [][2]*Place {
	old, now := p.placeOf(p.Versions[0]), p.placeOf(p.Versions[1])
	var list [][2]*Place
	if old.Dir != now.Dir {
		twoModules := old.Module != "" && now.Module != "" && old.Module != now.Module
		twoPackages := old.rank() == now.rank() && len(now.siblings) > 0
		if twoModules && twoPackages {
			return [][2]*Place{{old, now}}
		}
		switch {
		case twoModules || twoPackages:
			list = append(list, [2]*Place{old, now})
		case len(sharedSiblings(old, now)) == 0:
		case old.Module == "": // a copy of the package needs the module for its imports
			list = append(list, [2]*Place{now.lentBy(old), now})
		default:
			list = append(list, [2]*Place{old, old.lentBy(now)})
		}
	}
	best := max(old.rank(), now.rank())
	if old.Dir == now.Dir && now.Renamed {
		old, now = now, old
	}
	for _, at := range []*Place{now, old} {
		if at.Dir != "" && at.rank() == best && (at == now || old.Dir != now.Dir) {
			list = append(list, [2]*Place{at, at})
		}
	}
	if len(list) == 0 || best == 1 { // loose files may have strangers beside them
		at := &Place{Dir: scratch, Name: now.Name, Alone: true}
		list = append(list, [2]*Place{at, at})
	}
	return list
}

func (p *Pair) placeOf(v *Version) *Place {
	at := &Place{Dir: v.Dir, Name: v.Name}
	if !strings.HasSuffix(at.Name, ".go") || !p.Builds(at.Name, []byte("package p")) {
		at.Name, at.Renamed = strings.NewReplacer("_", "-", ".", "-").Replace(strings.TrimLeft(at.Name, "_.-"))+".go", true
		if strings.HasSuffix(v.Name, "_test.go") {
			at.Name = strings.TrimSuffix(at.Name, ".go") + "_test.go"
		}
	}
	// The go command refuses a name that a compiler might take for a flag.
	if first, _ := utf8.DecodeRuneInString(at.Name); !unicode.IsLetter(first) && !unicode.IsDigit(first) {
		at.Name = "x" + at.Name
	}
	if at.Dir == "" {
		return at
	}
	at.Module = new(load.View).ModuleRoot(at.Dir)
	entries, _ := os.ReadDir(at.Dir) // the go command reports a folder that cannot be read
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(at.Dir, entry.Name())
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || !strings.HasSuffix(name, ".go") {
			continue
		}
		text, err := os.ReadFile(path)
		switch {
		case err != nil || !p.Builds(name, text):
		case p.stranger(v, name, text):
			at.hidden, at.strangers = append(at.hidden, path), append(at.strangers, path)
		case strings.HasSuffix(name, "_test.go") && !strings.HasSuffix(at.Name, "_test.go"):
			at.hidden = append(at.hidden, path)
		default:
			at.siblings = append(at.siblings, name)
		}
	}
	return at
}

// stranger reports whether a file beside v is of another package, or is itself a
// version of the file: it is one of the two, or it clashes with both.
func (p *Pair) stranger(v *Version, name string, text []byte) bool {
	if slices.ContainsFunc(p.Versions[:], func(w *Version) bool { return w.Dir == v.Dir && w.Name == name }) {
		return true
	}
	tree, err := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
	if err != nil {
		return false
	}
	if tree.Name.Name != v.tree.Name.Name {
		return tree.Name.Name+"_test" != v.tree.Name.Name
	}
	for declared := range declaredNames(tree) {
		if p.Versions[0].declared[declared] && p.Versions[1].declared[declared] {
			return true
		}
	}
	return false
}

// Builds reports whether the current build takes a file.
func (p *Pair) Builds(name string, text []byte) bool {
	build := p.loader.Toolchain.Context
	build.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(text)), nil }
	ok, err := build.MatchFile("", name)
	return ok || err != nil
}

// Strangers returns the paths of the files beside a place that are no part of its
// package, such as other versions of the file.
func (p *Pair) Strangers(at *Place) []string {
	paths := slices.Clone(at.strangers)
	for _, v := range p.Versions {
		paths = append(paths, filepath.Join(v.Dir, v.Name))
	}
	return paths
}

// Load type-checks version i in its place, and returns its package and the whole build.
func (p *Pair) Load(ctx context.Context, places [2]*Place, i int) (*load.Package, *load.Build, error) {
	at, v := places[i], p.Versions[i]
	view := &load.View{Overlay: map[string][]byte{}, Label: func(path string) string {
		if path == at.Path() {
			return v.Path
		}
		if at.lender != nil && filepath.Dir(path) == at.Dir {
			path = filepath.Join(at.lender.Dir, filepath.Base(path))
		}
		return load.ShortPath(path)
	}}
	for _, path := range at.hidden {
		view.Overlay[path] = nil
	}
	if at.lender != nil {
		if err := at.borrow(view); err != nil {
			return nil, nil, err
		}
	}
	view.Overlay[at.Path()] = v.Text
	if !p.Builds(at.Name, v.Text) {
		view.Unconstrained = map[string][]byte{at.Path(): withoutConstraints(v)}
	} else if text, err := os.ReadFile(at.Path()); err == nil && bytes.Equal(text, v.Text) {
		delete(view.Overlay, at.Path()) // the module cache allows no overlay
	}
	if at.Module == "" {
		view.AssumeModule(at.Dir, p.language)
	}
	req := load.Request{Dir: at.Dir, Patterns: []string{"."}, Tests: strings.HasSuffix(at.Name, "_test.go")}
	if places[0] != places[1] {
		req.Path, req.PathOf = p.Versions[1].tree.Name.Name+" (compared)", at.Path()
	}
	build, err := p.loader.Load(ctx, view, req)
	if err != nil {
		return nil, nil, err
	}
	for _, pkg := range build.Packages {
		if slices.ContainsFunc(pkg.Files, func(f *load.File) bool { return f.Path == at.Path() }) {
			return pkg, build, nil
		}
	}
	return nil, nil, fmt.Errorf("the current build leaves out %s; if it imports \"C\", set CGO_ENABLED=1", v.Path)
}
