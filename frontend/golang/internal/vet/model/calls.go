package model

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"
)

// stops reports whether a call is one of the well-known ones that do not return.
func stops(info *types.Info, call *ast.CallExpr) bool {
	callee, ok := typeutil.Callee(info, call).(*types.Func)
	if !ok {
		return builtin(info, call) == "panic"
	}
	return hasPrefix(callee.Name(), "fatal", "panic", "exit", "goexit", "failnow", "throw") ||
		callee.Pkg() != nil && callee.Pkg().Path() == "testing" && hasPrefix(callee.Name(), "skip")
}

// constructs reports whether a call looks like one that never returns nil.
func constructs(info *types.Info, call *ast.CallExpr) bool {
	callee, ok := typeutil.Callee(info, call).(*types.Func)
	return ok && hasPrefix(callee.Name(), "new", "make", "must", "errorf")
}

func hasPrefix(name string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(strings.ToLower(name), prefix) })
}

// mayStop reports whether a call looks like a check of its arguments, and whether
// it looks as if it never returns. It reads a function of the same package.
func (b *builder) mayStop(call *ast.CallExpr) (checks, always bool) {
	callee, ok := typeutil.Callee(b.Info, call).(*types.Func)
	if always = stops(b.Info, call); always || !ok {
		return always, always
	}
	checks = hasPrefix(callee.Name(), "assert", "check", "must", "require", "ensure", "validate", "verify") ||
		callee.Pkg() != nil && hasPrefix(callee.Pkg().Name(), "assert", "require")
	body := b.bodyOf(callee)
	if body == nil {
		return checks, false
	}
	for n := range ast.Preorder(body) {
		if s, ok := n.(*ast.ExprStmt); ok {
			if inner, ok := s.X.(*ast.CallExpr); ok && stops(b.Info, inner) {
				checks, always = true, always || n == body.List[len(body.List)-1]
			}
		}
	}
	return checks, always
}

func (b *builder) bodyOf(f *types.Func) *ast.BlockStmt {
	for _, file := range b.Files {
		if f.Pos() < file.Pos() || f.Pos() > file.End() {
			continue
		}
		for _, decl := range file.Decls {
			if d, ok := decl.(*ast.FuncDecl); ok && d.Name.Pos() == f.Pos() {
				return d.Body
			}
		}
	}
	return nil
}
