// Package unchecked finds the names of a package in text that the type checker has
// not seen: tests that were not loaded, files of other builds, C, assembly,
// linkname directives and flags of the linker. It goes by spelling alone.
package unchecked

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"unicode"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A Finder searches one version of the code.
type Finder struct {
	// Checkout holds the paths of files anywhere that may name a symbol by its package.
	Checkout []string
	Label    func(path string) string
	Native   func(path string) bool // it is C or assembly
	Skip     func(path string) bool // it is left aside

	symbols index // of Checkout; filled when first needed
}

// An index holds, for each word, the label of a file that has it.
type index map[string]string

func (x index) add(word, label string) { x[word] = cmp.Or(x[word], label) }

// Names are those that a package's unchecked files mention.
type Names struct{ outer, members, symbols, native index }

// Declaration returns a file that may mention a package-level name, or "".
func (n *Names) Declaration(name string) string {
	return cmp.Or(n.outer[name], n.native[name], n.symbols[name])
}

// Member returns a file that may mention a field or method, or "".
func (n *Names) Member(name string) string {
	return cmp.Or(n.members[name], n.native[name], n.symbols[name])
}

// Beside returns the names around a package, given with or without its tests.
func (f *Finder) Beside(variants ...*load.Package) *Names {
	if f.symbols == nil {
		f.symbols = index{}
		for _, path := range f.Checkout {
			f.addSymbols(path)
		}
	}
	names := &Names{outer: index{}, members: index{}, native: index{}, symbols: f.symbols}
	checked := map[string]bool{}
	for _, pkg := range variants {
		for _, tree := range pkg.Compiled {
			checked[pkg.Fset.File(tree.Package).Name()] = true
		}
		for _, file := range pkg.Files {
			checked[file.Path] = true
			names.addComments(file.Written, file.Label)
		}
	}
	pkg := variants[0]
	entries, _ := os.ReadDir(pkg.Dir) // the go command reports a folder that cannot be read
	for _, entry := range entries {
		switch path := filepath.Join(pkg.Dir, entry.Name()); {
		case checked[path] || f.Skip(path):
		case f.Native(path):
			text, _ := os.ReadFile(path) // what cannot be read is in no build
			names.native.addWords(string(text), f.Label(path))
		case strings.HasSuffix(path, ".go"):
			tree, _ := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments|parser.SkipObjectResolution)
			if tree != nil && tree.Name.Name == pkg.Types.Name() {
				names.addIdentifiers(tree, f.Label(path))
			}
			if tree != nil {
				names.addComments(tree, f.Label(path))
			}
		}
	}
	return names
}

// addSymbols takes the lines of a file that may name a symbol of another package.
func (f *Finder) addSymbols(path string) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || f.Skip(path) {
		return
	}
	text, _ := os.ReadFile(path) // what cannot be read is in no build
	marker, symbol := "-X", `-X[\s="']+\S*\.([\pL\pN_]+)=`
	switch {
	case strings.HasSuffix(path, ".go"):
		marker, symbol = "//go:linkname", `//go:linkname[ \t]+\S+[ \t]+[^\s.]*\.(\S+)`
	case f.Native(path):
		marker, symbol = "·", `[\pL\pN_]·(\S+)`
	}
	if bytes.Contains(text, []byte(marker)) {
		for _, match := range regexp.MustCompile(symbol).FindAllSubmatch(text, -1) {
			f.symbols.addWords(string(match[1]), f.Label(path))
		}
	}
}

// addComments takes the linkname directives, and all comments of a cgo file.
func (n *Names) addComments(file *ast.File, label string) {
	cgo := false
	for _, spec := range file.Imports {
		cgo = cgo || spec.Path.Value == `"C"`
	}
	for _, group := range file.Comments {
		for _, comment := range group.List {
			export := strings.HasPrefix(comment.Text, "//export ") || strings.HasPrefix(comment.Text, "//go:linkname")
			if export || cgo && comment.Pos() < file.Imports[len(file.Imports)-1].Pos() {
				n.native.addWords(comment.Text, label)
			}
		}
	}
}

func (n *Names) addIdentifiers(file *ast.File, label string) {
	fields := func(list *ast.FieldList) {
		for node := range ast.Preorder(list) {
			if id, ok := node.(*ast.Ident); ok {
				n.members.add(id.Name, label)
			}
		}
	}
	selected := map[*ast.Ident]bool{file.Name: true}
	for node := range ast.Preorder(file) {
		switch node := node.(type) {
		case *ast.Ident:
			if !selected[node] {
				n.outer.add(node.Name, label)
			}
		case *ast.SelectorExpr:
			selected[node.Sel] = true
			n.members.add(node.Sel.Name, label)
		case *ast.KeyValueExpr:
			if key, ok := node.Key.(*ast.Ident); ok {
				n.members.add(key.Name, label)
			}
		case *ast.FuncDecl:
			if node.Recv != nil {
				n.members.add(node.Name.Name, label)
			}
		case *ast.StructType:
			fields(node.Fields)
		case *ast.InterfaceType:
			fields(node.Methods)
		}
	}
}

// addWords takes each word, and its parts on either side of an underscore:
// assembly writes T_field and const_name.
func (x index) addWords(text, label string) {
	for _, word := range Words(text) {
		x.add(word, label)
		for i, c := range word {
			if c == '_' {
				x.add(word[:i], label)
				x.add(word[i+1:], label)
			}
		}
	}
}

// Words returns the parts of a text that could be identifiers.
func Words(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c) })
}
