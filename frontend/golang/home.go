package golang

import (
	"bytes"
	"context"
	"fmt"
	"go/ast"
	"go/build/constraint"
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

// A filePair is two versions of a file in search of a package.
type filePair struct {
	loader   *load.Loader
	opts     Options
	versions [2]*fileVersion
}

type fileVersion struct {
	Source
	dir, name string // dir is empty if the text comes from no regular file
	tree      *ast.File
	declared  map[string]bool
}

func parseVersion(src Source) (*fileVersion, error) {
	v := &fileVersion{Source: src, name: filepath.Base(src.Path)}
	v.Text = append([]byte{}, src.Text...) // in an overlay, nil would hide the file
	view := load.View{Overlay: map[string][]byte{src.Path: v.Text}, Label: func(path string) string { return path }}
	tree, err := view.Parse(token.NewFileSet(), src.Path, v.Text)
	if err != nil {
		return nil, err
	}
	v.tree, v.declared = tree, declaredNames(tree)
	if info, err := os.Stat(src.Path); err == nil && info.Mode().IsRegular() {
		dir, err := filepath.Abs(filepath.Dir(src.Path))
		if err != nil {
			return nil, err
		}
		if v.dir, err = filepath.EvalSymlinks(dir); err != nil {
			return nil, err
		}
	}
	return v, nil
}

// declaredNames returns the names that no other file of the package can declare.
func declaredNames(file *ast.File) map[string]bool {
	names := map[string]bool{}
	for _, decl := range file.Decls {
		ast.Inspect(decl, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.GenDecl:
				return true
			case *ast.TypeSpec:
				names[node.Name.Name] = true
			case *ast.ValueSpec:
				for _, id := range node.Names {
					names[id.Name] = true
				}
			case *ast.FuncDecl:
				names[receiverPrefix(node)+node.Name.Name] = true
			}
			return false
		})
	}
	delete(names, "_")
	delete(names, "init")
	return names
}

func receiverPrefix(decl *ast.FuncDecl) string {
	if decl.Recv.NumFields() > 0 {
		for node := range ast.Preorder(decl.Recv.List[0].Type) {
			if id, ok := node.(*ast.Ident); ok {
				return id.Name + "."
			}
		}
	}
	return ""
}

// A home is a place in a package that a version can take.
type home struct {
	dir, name string
	module    string   // its root, if any
	hidden    []string // files of dir that are no part of the package
	company   []string // the names of the package's other files
	lender    *home    // if set, its company stands in for that of dir
	renamed   bool     // the build would leave out the file's own name
	alone     bool     // dir is an empty, temporary folder
}

func (h *home) path() string { return filepath.Join(h.dir, h.name) }

// lentBy returns the same place, among the files of another copy of the package.
func (h *home) lentBy(lender *home) *home {
	lent := *h
	lent.lender = lender
	return &lent
}

// sharedCompany returns the names of the other files that both homes have.
func sharedCompany(a, b *home) []string {
	return slices.DeleteFunc(slices.Clone(a.company), func(name string) bool { return !slices.Contains(b.company, name) })
}

// borrow replaces the company of h with that of its lender.
func (h *home) borrow(view *load.View) (err error) {
	for _, name := range h.company {
		view.Overlay[filepath.Join(h.dir, name)] = nil
	}
	for _, name := range h.lender.company {
		if view.Overlay[filepath.Join(h.dir, name)], err = os.ReadFile(filepath.Join(h.lender.dir, name)); err != nil {
			return err
		}
	}
	return nil
}

// rank is the higher, the more surely this is where the file belongs.
func (h *home) rank() int {
	rank := 0
	if h.module != "" {
		rank += 2
	}
	if len(h.company) > 0 {
		rank++
	}
	return rank
}

// arrangements returns the homes to try for the two versions, the likeliest first.
func (p *filePair) arrangements(scratch string) [][2]*home {
	old, now := p.homeOf(p.versions[0]), p.homeOf(p.versions[1])
	var list [][2]*home
	if old.dir != now.dir {
		twoModules := old.module != "" && now.module != "" && old.module != now.module
		twoPackages := old.rank() == now.rank() && len(now.company) > 0
		if twoModules && twoPackages {
			return [][2]*home{{old, now}}
		}
		switch {
		case twoModules || twoPackages:
			list = append(list, [2]*home{old, now})
		case len(sharedCompany(old, now)) == 0:
		case old.module == "": // a copy of the package needs the module for its imports
			list = append(list, [2]*home{now.lentBy(old), now})
		default:
			list = append(list, [2]*home{old, old.lentBy(now)})
		}
	}
	best := max(old.rank(), now.rank())
	if old.dir == now.dir && now.renamed {
		old, now = now, old
	}
	for _, h := range []*home{now, old} {
		if h.dir != "" && h.rank() == best && (h == now || old.dir != now.dir) {
			list = append(list, [2]*home{h, h})
		}
	}
	if len(list) == 0 || best == 1 { // loose files may have strangers beside them
		h := &home{dir: scratch, name: now.name, alone: true}
		list = append(list, [2]*home{h, h})
	}
	return list
}

func (p *filePair) homeOf(v *fileVersion) *home {
	h := &home{dir: v.dir, name: v.name}
	if !strings.HasSuffix(h.name, ".go") || !p.builds(h.name, []byte("package p")) {
		h.name, h.renamed = strings.NewReplacer("_", "-", ".", "-").Replace(strings.TrimLeft(h.name, "_.-"))+".go", true
		if strings.HasSuffix(v.name, "_test.go") {
			h.name = strings.TrimSuffix(h.name, ".go") + "_test.go"
		}
	}
	// The go command refuses a name that a compiler might take for a flag.
	if first, _ := utf8.DecodeRuneInString(h.name); !unicode.IsLetter(first) && !unicode.IsDigit(first) {
		h.name = "x" + h.name
	}
	if h.dir == "" {
		return h
	}
	h.module = new(load.View).ModuleRoot(h.dir)
	entries, _ := os.ReadDir(h.dir) // the go command reports a folder that cannot be read
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(h.dir, entry.Name())
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || !strings.HasSuffix(name, ".go") {
			continue
		}
		text, err := os.ReadFile(path)
		switch {
		case err != nil || !p.builds(name, text):
		case p.stranger(v, name, text), strings.HasSuffix(name, "_test.go") && !strings.HasSuffix(h.name, "_test.go"):
			h.hidden = append(h.hidden, path)
		default:
			h.company = append(h.company, name)
		}
	}
	return h
}

// stranger reports whether a file beside v is of another package, or is itself a
// version of the file: it is one of the two, or it clashes with both.
func (p *filePair) stranger(v *fileVersion, name string, text []byte) bool {
	if slices.ContainsFunc(p.versions[:], func(w *fileVersion) bool { return w.dir == v.dir && w.name == name }) {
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
		if p.versions[0].declared[declared] && p.versions[1].declared[declared] {
			return true
		}
	}
	return false
}

// builds reports whether the current build takes a file.
func (p *filePair) builds(name string, text []byte) bool {
	build := p.loader.Toolchain.Context
	build.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(text)), nil }
	ok, err := build.MatchFile("", name)
	return ok || err != nil
}

// load type-checks version i in its home.
func (p *filePair) load(ctx context.Context, homes [2]*home, i int) (*load.Package, error) {
	h, v := homes[i], p.versions[i]
	view := &load.View{Overlay: map[string][]byte{}, Label: func(path string) string {
		if path == h.path() {
			return v.Path
		}
		if h.lender != nil && filepath.Dir(path) == h.dir {
			path = filepath.Join(h.lender.dir, filepath.Base(path))
		}
		return shortPath(path)
	}}
	for _, path := range h.hidden {
		view.Overlay[path] = nil
	}
	if h.lender != nil {
		if err := h.borrow(view); err != nil {
			return nil, err
		}
	}
	view.Overlay[h.path()] = v.Text
	if !p.builds(h.name, v.Text) {
		view.Unconstrained = map[string][]byte{h.path(): withoutConstraints(v)}
	} else if text, err := os.ReadFile(h.path()); err == nil && bytes.Equal(text, v.Text) {
		delete(view.Overlay, h.path()) // the module cache allows no overlay
	}
	if h.module == "" {
		view.AssumeModule(h.dir, p.opts.Language)
	}
	req := load.Request{Dir: h.dir, Patterns: []string{"."}, Tests: strings.HasSuffix(h.name, "_test.go")}
	if homes[0] != homes[1] {
		req.Path, req.PathOf = p.versions[1].tree.Name.Name+" (compared)", h.path()
	}
	build, err := p.loader.Load(ctx, view, req)
	if err != nil {
		return nil, err
	}
	for _, pkg := range build.Packages {
		if slices.ContainsFunc(pkg.Files, func(f *load.File) bool { return f.Path == h.path() }) {
			return pkg, nil
		}
	}
	return nil, fmt.Errorf("the current build leaves out %s; if it imports \"C\", set CGO_ENABLED=1", v.Path)
}

// withoutConstraints returns the text with its build constraints blanked out.
func withoutConstraints(v *fileVersion) []byte {
	text := bytes.Clone(v.Text)
	for _, group := range v.tree.Comments {
		for _, comment := range group.List {
			if constraint.IsGoBuild(comment.Text) || constraint.IsPlusBuild(comment.Text) {
				copy(text[comment.Pos()-v.tree.FileStart:], strings.Repeat(" ", len(comment.Text)))
			}
		}
	}
	return text
}
