package placement

import (
	"bytes"
	"go/ast"
	"go/build/constraint"
	"go/token"
	"os"
	"path/filepath"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A Version is one text of the file. Its Path need not exist.
type Version struct {
	Path      string
	Text      []byte
	Dir, Name string // Dir is empty if the text comes from no regular file
	tree      *ast.File
	declared  map[string]bool
}

// Parse returns a version. A fault of syntax is a [*load.Error].
func Parse(path string, text []byte) (*Version, error) {
	v := &Version{Path: path, Name: filepath.Base(path)}
	v.Text = append([]byte{}, text...) // in an overlay, nil would hide the file
	view := load.View{Overlay: map[string][]byte{path: v.Text}, Label: func(path string) string { return path }}
	tree, err := view.Parse(token.NewFileSet(), path, v.Text)
	if err != nil {
		return nil, err
	}
	v.tree, v.declared = tree, declaredNames(tree)
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		dir, err := filepath.Abs(filepath.Dir(path))
		if err != nil {
			return nil, err
		}
		if v.Dir, err = filepath.EvalSymlinks(dir); err != nil {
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

// withoutConstraints returns the text with its build constraints blanked out.
func withoutConstraints(v *Version) []byte {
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
