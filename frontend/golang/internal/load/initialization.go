package load

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

// selfContained lists the standard packages that, with all that they import,
// initialize only their own state. Others may register a hash, a format, a flag or a handler.
const selfContained = "bufio bytes cmp container/heap container/list container/ring context embed encoding encoding/base32 " +
	"encoding/base64 encoding/binary encoding/csv encoding/hex encoding/json errors fmt io io/fs io/ioutil iter log maps math " +
	"math/big math/bits math/cmplx math/rand math/rand/v2 net/netip net/url os path path/filepath reflect regexp regexp/syntax runtime " +
	"slices sort strconv strings sync sync/atomic syscall text/tabwriter time unicode unicode/utf16 unicode/utf8 unique unsafe weak"

// initializers returns, in order, the packages among a unit and all that it imports
// whose initialization a program may notice.
func initializers(u *unit, pkg *Package, info *types.Info) (paths []string) {
	if u.Standard && slices.Contains(strings.Fields(selfContained), u.ImportPath) {
		return nil
	}
	if !u.onlyGo() || slices.ContainsFunc(pkg.Compiled, func(file *ast.File) bool { return initializes(file, info) }) {
		paths = append(paths, plainPath(u.ImportPath))
	}
	for _, dep := range u.imports {
		paths = append(paths, dep.initializers...)
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

func (u *unit) initializersByImport() map[string][]string {
	byImport := map[string][]string{}
	for id, dep := range u.imports {
		byImport[id] = dep.initializers
	}
	for path, id := range u.ImportMap {
		byImport[path] = byImport[id]
	}
	return byImport
}

// initializes reports whether linking a file may do more than declare things.
func initializes(file *ast.File, info *types.Info) bool {
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if decl.Recv == nil && decl.Name.Name == "init" {
				return true
			}
		case *ast.GenDecl:
			if slices.ContainsFunc(decl.Specs, func(spec ast.Spec) bool { return !IsInert(spec, info) }) {
				return true
			}
		}
	}
	// With unsafe comes linkname, by which a file can define a symbol of another package.
	return slices.ContainsFunc(file.Imports, func(spec *ast.ImportSpec) bool { return strings.Trim(spec.Path.Value, "\"`") == "unsafe" })
}

// IsInert reports whether the values of a declaration, if any, are computed without
// reading a variable, changing anything or panicking.
func IsInert(decl ast.Node, info *types.Info) bool {
	spec, ok := decl.(*ast.ValueSpec)
	return !ok || allInert(spec.Values, info)
}

func allInert(list []ast.Expr, info *types.Info) bool {
	return !slices.ContainsFunc(list, func(e ast.Expr) bool { return !isInertValue(e, info) })
}

func isInertValue(e ast.Expr, info *types.Info) bool {
	if tv := info.Types[e]; tv.Value != nil || tv.IsNil() || tv.IsType() {
		return true
	}
	switch e := ast.Unparen(e).(type) {
	case *ast.FuncLit:
		return true
	case *ast.Ident:
		field, _ := info.Uses[e].(*types.Var) // as the key of a literal
		return function(e, info) != nil || field != nil && field.IsField()
	case *ast.SelectorExpr:
		return function(e, info) != nil
	case *ast.UnaryExpr:
		return e.Op == token.AND && isInertValue(e.X, info)
	case *ast.KeyValueExpr:
		return isInertValue(e.Key, info) && isInertValue(e.Value, info)
	case *ast.CompositeLit:
		if m, ok := info.TypeOf(e).Underlying().(*types.Map); ok && len(e.Elts) > 0 {
			if _, hashable := m.Key().Underlying().(*types.Basic); !hashable {
				return false
			}
		}
		_, elided := info.TypeOf(e).Underlying().(*types.Pointer)
		return !elided && allInert(e.Elts, info)
	case *ast.CallExpr:
		return isInertCall(e, info)
	}
	return false
}

func isInertCall(call *ast.CallExpr, info *types.Info) bool {
	switch callee := info.Types[call.Fun]; {
	case callee.IsType(): // only a conversion of a slice can panic
		_, slice := info.TypeOf(call.Args[0]).Underlying().(*types.Slice)
		return !slice && allInert(call.Args, info)
	case callee.IsBuiltin():
		return len(call.Args) == 1 && info.Types[call.Args[0]].IsType() // new or make
	}
	f := function(call.Fun, info)
	return f != nil && f.FullName() == "errors.New" && allInert(call.Args, info)
}

// function returns the package-level function that an expression names, or nil.
func function(e ast.Expr, info *types.Info) *types.Func {
	id, _ := e.(*ast.Ident)
	if qualified, ok := e.(*ast.SelectorExpr); ok {
		id = qualified.Sel
	}
	if f, ok := info.Uses[id].(*types.Func); ok && f.Signature().Recv() == nil {
		return f
	}
	return nil
}
