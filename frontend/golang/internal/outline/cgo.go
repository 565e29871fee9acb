package outline

import (
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A preamble is the C source of one Go file. Each is compiled on its own, so two
// with the same text still have their own static variables.
type preamble struct {
	pos  token.Pos
	text string
	// rank counts from 1 in the order of the files, which is that of the #cgo flags
	// and of linking. It is 0 if there is no text.
	rank int
}

// cgoUse describes how a whole package uses cgo.
type cgoUse struct {
	preambles map[*load.File]preamble
	// users holds, for each C name, the ranks of the files that mention it. Cgo takes
	// the name from one of them for all, even if it stands there in dead code.
	users map[string][]int
}

func cgoUseOf(pkg *load.Package) *cgoUse {
	use := &cgoUse{map[*load.File]preamble{}, map[string][]int{}}
	count := 0
	for _, file := range pkg.Files {
		if !imports(file.Written, "C") {
			continue
		}
		p := preambleOf(file.Written)
		if p.text != "" {
			count++
			p.rank = count
		}
		use.preambles[file] = p
		for _, name := range cNames(file.Written) {
			use.users[name] = slices.Compact(append(use.users[name], p.rank))
		}
	}
	return use
}

// preambleOf follows cmd/cgo: the comment above a group counts only if "C" is
// alone in it and has no comment of its own.
func preambleOf(file *ast.File) preamble {
	var p preamble
	var text strings.Builder
	for _, spec := range file.Imports {
		if importPath(spec) != "C" {
			continue
		}
		p.pos = spec.Pos()
		doc := spec.Doc
		if group, ok := declAt(file, spec.Pos()).(*ast.GenDecl); ok && doc == nil && len(group.Specs) == 1 {
			doc = group.Doc
		}
		if doc == nil {
			continue
		}
		for _, comment := range doc.List {
			if line, ok := strings.CutPrefix(comment.Text, "//"); ok {
				text.WriteString(line + "\n")
			} else {
				text.WriteString(comment.Text[len("/*") : len(comment.Text)-len("*/")])
			}
		}
		text.WriteString("\n")
	}
	p.text = text.String()
	return p
}

// cNames returns, sorted, each x of a C.x in node.
func cNames(node ast.Node) []string {
	var names []string
	for n := range ast.Preorder(node) {
		if selector, ok := n.(*ast.SelectorExpr); ok {
			if id, ok := selector.X.(*ast.Ident); ok && id.Name == "C" {
				names = append(names, selector.Sel.Name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// addCgo lists the file's preamble, and what depends on it.
func (b *builder) addCgo(sites []site) {
	p, ok := b.cgo.preambles[b.file]
	if !ok {
		return
	}
	if p.text != "" {
		b.Directives = append(b.Directives, b.item(p.pos, fmt.Sprintf("cgo preamble\n%d\n%s", p.rank, p.text)))
	}
	for _, name := range cNames(b.file.Written) {
		if users := b.cgo.users[name]; len(users) > 1 && !isCNumber(name) {
			b.Directives = append(b.Directives, b.item(p.pos, fmt.Sprintf("a use of C.%s under several cgo preambles\n%v", name, users)))
		}
	}
	for _, s := range sites {
		// The preamble of a file with an export is copied into _cgo_export.h.
		exported := slices.ContainsFunc(s.Directives, func(text string) bool { return strings.HasPrefix(text, "//export ") })
		if exported || len(cNames(s.node)) > 0 {
			s.Preamble = fmt.Sprint(p.rank)
		}
	}
}

// isCNumber reports whether cgo's name for a type is one of C's own numeric types.
func isCNumber(name string) bool {
	const names = "char schar uchar short ushort int uint long ulong longlong ulonglong float double size_t"
	return slices.Contains(strings.Fields(names), name)
}
