package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// Cover returns the functions that were added, removed or given another signature,
// and that no program can tell: they are unexported, and every use of them is in a
// function that is proved or is itself covered. It takes their signatures off the
// list of uncovered changes.
func (c *Changes) Cover(proved func(*Function) bool) map[*Function]bool {
	type key struct {
		root *load.Package
		name string
	}
	byName, users := map[key]*Function{}, map[*Function][]key{}
	for i := range c.Functions {
		f := &c.Functions[i]
		for _, p := range f.programs {
			if p != nil {
				byName[key{p.Root, f.Name}] = f
			}
		}
		sides := f.helperSides(c.Uncovered)
		for _, side := range sides {
			root := f.programs[side].Root
			names, private := usersOf(root, f.Name)
			if !private {
				delete(users, f)
				break
			}
			users[f] = append(make([]key, 0, len(names)), users[f]...)
			for _, name := range names {
				users[f] = append(users[f], key{root, name})
			}
		}
	}
	for again := true; again; {
		again = false
		for f, list := range users {
			if slices.ContainsFunc(list, func(k key) bool { return byName[k] == nil || users[byName[k]] == nil && !proved(byName[k]) }) {
				again = true
				delete(users, f)
			}
		}
	}
	covered := map[*Function]bool{}
	for f := range users {
		covered[f], c.Uncovered = true, slices.DeleteFunc(c.Uncovered, f.isSignature)
	}
	return covered
}

func (f *Function) isSignature(u Uncovered) bool {
	return u.Kind == "signature" && u.Name == f.Name && u.Where.File == f.New.File
}

// helperSides returns the versions in which a function has a form that the other lacks.
func (f *Function) helperSides(uncovered []Uncovered) []int {
	switch {
	case f.Status == Added:
		return []int{1}
	case f.Status == Removed:
		return []int{0}
	case slices.ContainsFunc(uncovered, f.isSignature):
		return []int{0, 1}
	}
	return nil
}

// usersOf names the declarations that mention a function, such as f or T.m. It
// returns false if anything else may reach the function.
func usersOf(pkg *load.Package, name string) (users []string, private bool) {
	var target types.Object
	for _, file := range pkg.Files {
		for _, decl := range file.Syntax.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && declaredName(pkg, f) == name {
				target = pkg.Info.Defs[f.Name]
			}
		}
	}
	if target == nil || target.Exported() || name == "init" || name == "main" || isNamedElsewhere(pkg, target.Name()) {
		return nil, false
	}
	private = true
	for _, file := range pkg.Compiled {
		for _, decl := range file.Decls {
			for node := range ast.Preorder(decl) {
				id, _ := node.(*ast.Ident)
				if f, ok := pkg.Info.Uses[id].(*types.Func); ok && f.Origin() == target {
					users = append(users, userName(pkg, decl, id.Pos()))
				}
				// A method can complete an interface.
				if f, ok := pkg.Info.Defs[id].(*types.Func); ok && name != target.Name() && f.Name() == target.Name() && f.Signature().Recv() != nil {
					private = private && !types.IsInterface(f.Signature().Recv().Type())
				}
			}
		}
	}
	return users, private
}

// isNamedElsewhere reports whether a directive, or source that was not type-checked, has a name.
func isNamedElsewhere(pkg *load.Package, name string) bool {
	word := regexp.MustCompile(`(^|[^\pL\pN_])` + regexp.QuoteMeta(name) + `($|[^\pL\pN_])`)
	if slices.ContainsFunc(pkg.Aside, func(text []byte) bool { return strings.Contains(string(text), name) && word.Match(text) }) {
		return true
	}
	for _, file := range pkg.Files {
		for _, group := range file.Written.Comments {
			for _, c := range group.List {
				if (strings.HasPrefix(c.Text, "//go:") || strings.HasPrefix(c.Text, "//export ")) && word.MatchString(c.Text) ||
					strings.HasPrefix(c.Text, "//go:wasm") {
					return true
				}
			}
		}
	}
	return false
}

func declaredName(pkg *load.Package, f *ast.FuncDecl) string {
	recv := pkg.Info.Defs[f.Name].(*types.Func).Signature().Recv()
	if recv == nil {
		return f.Name.Name
	}
	base := types.Unalias(recv.Type())
	if pointer, ok := base.(*types.Pointer); ok {
		base = types.Unalias(pointer.Elem())
	}
	return base.(*types.Named).Obj().Name() + "." + f.Name.Name
}

// userName returns the [Function.Name] of what holds a position, if it has a plain one.
func userName(pkg *load.Package, decl ast.Decl, pos token.Pos) string {
	if f, ok := decl.(*ast.FuncDecl); ok {
		return declaredName(pkg, f)
	}
	for _, spec := range decl.(*ast.GenDecl).Specs {
		if v, ok := spec.(*ast.ValueSpec); ok && len(v.Values) == 1 && v.Pos() <= pos && pos < v.End() {
			if _, literal := v.Values[0].(*ast.FuncLit); literal {
				return "var " + v.Names[0].Name
			}
		}
	}
	return ""
}
