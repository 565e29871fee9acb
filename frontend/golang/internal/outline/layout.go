package outline

import (
	"go/ast"
	"go/token"
	"iter"
	"sort"
	"strings"
)

func comments(file *ast.File) iter.Seq[*ast.Comment] {
	return func(yield func(*ast.Comment) bool) {
		for _, group := range file.Comments {
			for _, comment := range group.List {
				if !yield(comment) {
					return
				}
			}
		}
	}
}

// A layout tells where comments stand on the lines of a file, whatever line
// directives say.
type layout struct {
	file  *ast.File
	lines *token.File
	first map[int]token.Pos // by line; filled when first needed
}

func (l *layout) line(pos token.Pos) int { return l.lines.PositionFor(pos, false).Line }

// startsLine reports whether only white space precedes a comment on its line.
func (l *layout) startsLine(comment *ast.Comment) bool {
	if l.first == nil {
		l.first = map[int]token.Pos{}
		note := func(pos token.Pos, line int) {
			if first, ok := l.first[line]; !ok || pos < first {
				l.first[line] = pos
			}
		}
		for node := range ast.Preorder(l.file) {
			note(node.Pos(), l.line(node.Pos()))
			note(node.End()-1, l.line(node.End()-1))
		}
		// The end of a comment is not exact if it had carriage returns.
		for c := range comments(l.file) {
			note(c.Pos(), l.line(c.Pos()))
			note(c.Pos(), l.line(c.Pos())+strings.Count(c.Text, "\n"))
		}
	}
	return l.first[l.line(comment.Pos())] == comment.Pos()
}

// A site is where a declaration stands in the file as it was written.
type site struct {
	*Decl
	node ast.Node // a function or a spec
}

// sitesOf pairs the declarations of a file with their source. Cgo changes neither
// their number nor their order.
func sitesOf(file *ast.File, decls []*Decl) []site {
	var sites []site
	add := func(node ast.Node) { sites = append(sites, site{decls[len(sites)], node}) }
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			add(decl)
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					add(spec)
				case *ast.ValueSpec:
					for range spec.Names {
						add(spec)
					}
				}
			}
		}
	}
	return sites
}

// siteAt returns the first site that ends after pos, or nil.
func siteAt(sites []site, pos token.Pos) *site {
	if i := sort.Search(len(sites), func(i int) bool { return sites[i].node.End() > pos }); i < len(sites) {
		return &sites[i]
	}
	return nil
}

// declAt returns the first declaration or group that ends after pos, or nil.
func declAt(file *ast.File, pos token.Pos) ast.Decl {
	if i := sort.Search(len(file.Decls), func(i int) bool { return file.Decls[i].End() > pos }); i < len(file.Decls) {
		return file.Decls[i]
	}
	return nil
}

func holds(node ast.Node, pos token.Pos) bool { return node.Pos() <= pos && pos < node.End() }
