package load

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A checker serves one request.
type checker struct {
	*Loader
	view      *View
	req       Request
	comparing bool           // keep the roots, and share the rest with other requests
	visit     func(*Package) // otherwise, takes each root
}

// A result has neither types nor faults if the fault is in an import.
type result struct {
	types  *types.Package
	pkg    *Package // only of a root
	faults []string
	// withBodies lists the package, if it was checked in full, and such imports.
	withBodies []*Package
	// initializers lists those among it and all its imports whose initialization may be noticed.
	initializers []string
	sentinels    map[*types.Var]bool
}

// openLibraries are those whose small functions refactorings commonly bring in or take out.
const openLibraries = "bytes cmp errors internal/stringslite io/ioutil maps slices sort strconv strings sync/atomic"

// A digest stands for all that the types of a package depend on.
type digest [sha256.Size]byte

// A source is a file that has been read.
type source struct {
	path string
	text []byte
}

func (c *checker) check(u *unit) result {
	if u.ImportPath == "unsafe" && !u.root {
		return result{types: types.Unsafe}
	}
	var sources []source
	for _, path := range slices.Concat(u.sources(), u.generated()) {
		text, err := c.view.Read(path)
		if err != nil {
			return result{faults: []string{c.view.scrub(err.Error())}}
		}
		sources = append(sources, source{path, text})
	}
	switch {
	case u.ImportPath == "unsafe": // its file is only documentation
		r := result{types: types.Unsafe}
		if c.comparing {
			r.pkg = c.checkSources(u, sources).pkg
		}
		return r
	case !c.comparing:
		r := c.checkSources(u, sources)
		if r.pkg != nil {
			c.visit(r.pkg)
		}
		return result{types: r.types, faults: r.faults}
	}
	u.key = c.digest(u, sources)
	c.mu.Lock()
	once, known := c.shared[u.key]
	if !known {
		once = sync.OnceValue(func() result { return c.checkSources(u, sources) })
		c.shared[u.key] = once
	}
	c.mu.Unlock()
	if r := once(); !known || r.types != nil && u.Error == nil {
		return r
	}
	return c.checkSources(u, sources) // so that the faults name this view's files
}

func (c *checker) digest(u *unit, sources []source) digest {
	text := fmt.Appendf(nil, "%q %q %q\n", c.path(u), u.language(), u.ImportMap)
	if u.root { // a Package also says where it is
		text = fmt.Appendf(text, "%q %q %q\n", u.ImportPath, u.Dir, u.EmbedFiles)
		for _, path := range u.sources() {
			text = fmt.Appendf(text, "%q\n", c.view.Label(path))
		}
	}
	for _, s := range sources {
		text = fmt.Appendf(text, "%q %x\n", filepath.Base(s.path), sha256.Sum256(s.text))
	}
	for _, id := range slices.Sorted(maps.Keys(u.imports)) {
		text = fmt.Appendf(text, "%q %x\n", id, u.imports[id].key)
	}
	return sha256.Sum256(text)
}

func (c *checker) path(u *unit) string {
	if c.req.Path != "" && slices.Contains(u.sources(), c.req.PathOf) {
		return c.req.Path
	}
	return plainPath(u.ImportPath)
}

func (c *checker) checkSources(u *unit, sources []source) result {
	pkg := &Package{Dir: u.Dir, Role: u.role(), Language: u.language(), Fset: c.fset, Embedded: u.EmbedFiles}
	faults := c.parse(u, pkg, sources)
	if faults == nil && u.Error != nil && (!c.view.MayLackEmbedded || !u.lacksEmbedded()) {
		faults = c.view.refusal(c.req.Dir, u.listed)
	}
	if faults != nil {
		return result{faults: faults}
	}
	for _, dep := range u.imports {
		if dep.types == nil {
			return result{}
		}
	}
	if u.needsCgo() && len(u.generated()) == 0 {
		return result{faults: []string{"cgo gave no output for " + c.view.Label(u.Dir)}}
	}
	full := u.root || c.comparing && u.Standard && slices.Contains(strings.Fields(openLibraries), u.ImportPath)
	if full {
		pkg.Info = newInfo()
	}
	for _, dep := range u.imports {
		for _, source := range dep.withBodies {
			if !slices.Contains(pkg.WithBodies, source) {
				pkg.WithBodies = append(pkg.WithBodies, source)
			}
		}
	}
	withBodies := pkg.WithBodies
	if full && c.comparing && u.ImportPath != "unsafe" {
		withBodies = append(slices.Clip(withBodies), pkg)
	}
	fakeC := len(u.CgoFiles) > 0 && !u.needsCgo()
	config := types.Config{
		GoVersion: pkg.Language, Sizes: types.SizesFor("gc", c.Toolchain.Context.GOARCH), Importer: u,
		IgnoreFuncBodies: !full, FakeImportC: fakeC,
		Error: func(err error) {
			fault, ok := errors.AsType[types.Error](err)
			if !ok {
				faults = append(faults, err.Error())
				return
			}
			text := c.view.fault(c.fset.PositionFor(fault.Pos, u.needsCgo()), fault.Msg)
			if strings.HasPrefix(fault.Msg, "\t") && faults != nil {
				faults[len(faults)-1] += "\n" + text
			} else {
				faults = append(faults, text)
			}
		},
	}
	info := pkg.Info
	if info == nil && c.comparing && u.onlyGo() { // enough to judge the values of its variables
		info = &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}}
	}
	pkg.Sizes = config.Sizes
	pkg.Types, _ = config.Check(c.path(u), c.fset, pkg.Compiled, info) // every error has gone to config.Error
	if faults == nil && c.comparing && u.root && u.onlyGo() {
		faults = c.missingBodies(pkg)
	}
	if faults != nil && !fakeC && u.ImportPath != "unsafe" {
		return result{faults: faults}
	}
	r := result{types: pkg.Types, withBodies: withBodies}
	if c.comparing {
		r.initializers, r.sentinels = initializers(u, pkg, info), sentinels(pkg, u.imports)
		pkg.Sentinels, pkg.Standard = r.sentinels, u.Standard
	}
	if u.root {
		r.pkg, pkg.Initializers = pkg, u.initializersByImport()
	}
	return r
}

// parse fills in pkg.Files and pkg.Compiled.
func (c *checker) parse(u *unit, pkg *Package, sources []source) (faults []string) {
	mode := parser.SkipObjectResolution
	if u.root {
		mode |= parser.ParseComments
	}
	translated := map[string]*File{}
	for i, s := range sources {
		tree, err := c.view.parse(c.fset, s.path, s.text, mode)
		if err != nil {
			faults = append(faults, err.Error())
			continue
		}
		name := filepath.Base(s.path)
		if i >= len(u.GoFiles)+len(u.CgoFiles) { // the output of cgo, which names its origin
			if file := translated[filepath.Base(c.fset.Position(tree.Package).Filename)]; file != nil {
				file.Syntax = tree
			}
			pkg.Compiled = append(pkg.Compiled, tree)
			continue
		}
		file := &File{Path: s.path, Syntax: tree, Written: tree, Text: s.text}
		if i >= len(u.GoFiles) && u.needsCgo() {
			translated[name] = file
		} else {
			pkg.Compiled = append(pkg.Compiled, tree)
		}
		if u.root && (pkg.Role != Test || strings.HasSuffix(name, "_test.go")) {
			file.Label, pkg.Files = c.view.Label(s.path), append(pkg.Files, file)
		}
	}
	for _, name := range u.CgoFiles {
		if file := translated[name]; file != nil && file.Syntax == file.Written && len(u.generated()) > 0 {
			faults = append(faults, "cgo gave no output for "+c.view.Label(file.Path))
		}
	}
	return faults
}

// missingBodies finds the functions that nothing can implement. The compiler
// refuses them, but the type checker does not.
func (c *checker) missingBodies(pkg *Package) (faults []string) {
	for _, file := range pkg.Files {
		linked := slices.ContainsFunc(file.Syntax.Comments, func(group *ast.CommentGroup) bool {
			return slices.ContainsFunc(group.List, func(comment *ast.Comment) bool {
				return strings.HasPrefix(comment.Text, "//go:linkname") || strings.HasPrefix(comment.Text, "//go:wasmimport")
			})
		})
		for _, decl := range file.Syntax.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Body == nil && !linked {
				faults = append(faults, c.view.fault(c.fset.PositionFor(f.Name.Pos(), false), "missing function body"))
			}
		}
	}
	return faults
}

// Import makes a unit the importer of its own files.
func (u *unit) Import(path string) (*types.Package, error) {
	if dep := u.imports[cmp.Or(u.ImportMap[path], path)]; dep != nil {
		return dep.types, nil
	}
	return nil, errors.New("the go command does not list it")
}

func newInfo() *types.Info {
	return &types.Info{
		Types:        map[ast.Expr]types.TypeAndValue{},
		Instances:    map[*ast.Ident]types.Instance{},
		Defs:         map[*ast.Ident]types.Object{},
		Uses:         map[*ast.Ident]types.Object{},
		Implicits:    map[ast.Node]types.Object{},
		Selections:   map[*ast.SelectorExpr]*types.Selection{},
		Scopes:       map[ast.Node]*types.Scope{},
		FileVersions: map[*ast.File]string{},
	}
}
