package vet

import (
	"go/ast"
	"go/token"
	"go/types"
	"strconv"
	"strings"

	"github.com/whilec/whilec/ir"
)

// abstract returns a copy of s in which nothing depends on the value that a named
// constant has today. What follows from its name alone is kept: x == c still
// excludes x != c, but says nothing of x == d or x == 1.
func (fn *function) abstract(s *ir.Stmt) *ir.Stmt {
	t := *s
	fn.stmts[&t] = s
	if n := fn.lowered.Stmt(s).Node; n != nil && fn.cgo {
		t.Pos = fn.place(n.Pos())
	}
	t.Parts = make([]*ir.Stmt, len(s.Parts))
	for i, part := range s.Parts {
		t.Parts[i] = fn.abstract(part)
	}
	switch {
	case s.Action != nil:
		if names := namedConstants(fn.TypesInfo, fn.lowered.Stmt(s).Node); names != "" {
			t.Action = &ir.Action{Name: s.Action.Name + names, Text: s.Action.String()}
			if e := s.Action.Effect; e != nil {
				t.Action.Effect = &ir.Effect{Reads: e.Reads, Writes: e.Writes, Opaque: e.Opaque}
			}
		}
	case s.IsLoop() && s.Cond.Op == ir.OpTrue && namedConstants(fn.TypesInfo, fn.writtenAs(s.Cond)) == "":
	case s.Cond != nil:
		t.Cond = fn.abstractTest(s.Cond)
	}
	return &t
}

// writtenAs returns the syntax of a lowered test, or nil if the user wrote none.
func (fn *function) writtenAs(t *ir.Test) ast.Node {
	if origin := fn.lowered.Test(t); !origin.Synthetic {
		return origin.Node
	}
	return nil
}

func (fn *function) abstractTest(t *ir.Test) *ir.Test {
	u := &ir.Test{Op: t.Op, Primitive: t.Primitive, Args: make([]*ir.Test, len(t.Args))}
	fn.tests[u] = t
	for i, arg := range t.Args {
		u.Args[i] = fn.abstractTest(arg)
	}
	e, written := fn.writtenAs(t).(ast.Expr)
	if len(t.Args) > 0 || !written {
		return u
	}
	unique := "|" + strconv.Itoa(len(fn.tests))
	names := namedConstants(fn.TypesInfo, e)
	if names == "" && fn.lowered.Test(t).NamedConstant {
		names = unique // the constant is in the tag of a switch
	}
	switch p := t.Primitive; {
	case p == nil:
		// The words true and false switch code on and off, just as debug does.
		if _, computed := e.(*ast.BinaryExpr); !computed || names != "" {
			u.Op, u.Primitive = ir.OpPrimitive, &ir.Primitive{Name: unique, Text: types.ExprString(e)}
		}
	case p.Subject == nil || len(p.Subject.Reads) == 0 && !p.Subject.Opaque:
		u.Primitive = &ir.Primitive{Name: unique, Text: p.String()}
	case names != "":
		subject := &ir.Quantity{Name: p.Subject.Name + names, Reads: p.Subject.Reads, Opaque: p.Subject.Opaque}
		fn.abstracted[subject] = true
		rename := func(p ir.Primitive) *ir.Primitive {
			p.Text, p.Name, p.Subject = p.String(), p.Name+names, subject
			return &p
		}
		if u.Primitive = rename(*p); p.Opposite != nil {
			u.Primitive.Opposite = rename(*p.Opposite)
			u.Primitive.Opposite.Opposite = u.Primitive
		}
	}
	return u
}

// namedConstants spells the constant expressions in n that another build may
// give another value. It returns "" if there are none.
func namedConstants(info *types.Info, n ast.Node) string {
	if n == nil {
		return ""
	}
	var spelling strings.Builder
	ast.Inspect(n, func(n ast.Node) bool {
		e, ok := n.(ast.Expr)
		if !ok {
			return true
		}
		value := info.Types[e].Value
		if value != nil && !isLiteral(info, e) {
			spelling.WriteString("|" + types.ExprString(ast.Unparen(e)) + "=" + value.String())
		}
		return value == nil
	})
	return spelling.String()
}

// isLiteral reports whether a constant expression has its value from its text
// alone, and not from a declaration or from the size of a type.
func isLiteral(info *types.Info, e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		return true
	case *ast.Ident:
		return info.Uses[e] == types.Universe.Lookup("true") || info.Uses[e] == types.Universe.Lookup("false")
	case *ast.UnaryExpr:
		return e.Op != token.XOR && isLiteral(info, e.X) // ^uint(0) tells the size of a word
	case *ast.BinaryExpr:
		return isLiteral(info, e.X) && isLiteral(info, e.Y)
	case *ast.CallExpr:
		return info.Types[e.Fun].IsType() && isLiteral(info, e.Args[0])
	}
	return false
}
