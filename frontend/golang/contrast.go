package golang

import (
	"fmt"
	"go/ast"
	"go/types"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
)

// Contrast says what tells apart two statements that read alike, given the line of
// each: "n is var n int before, and var n int64 after".
func (f *Function) Contrast(oldLine, newLine int) string {
	before, after := mentions(f.programs[0].Root, *f.before, oldLine), mentions(f.programs[1].Root, *f.after, newLine)
	if changed := f.changedName(oldLine, newLine); changed != "" {
		return changed
	}
	switch {
	case before.literal && after.literal:
		return "the function literal, or a variable that it captures, differs"
	case before.use != after.use:
		return fmt.Sprintf("it is part of %s before, and of %s after", before.use, after.use)
	}
	for _, a := range before.names {
		for _, b := range after.names {
			if a.Name() == b.Name() && isLocal(a) && isLocal(b) {
				return fmt.Sprintf("the locals that it names are not matched: %s is declared on line %d before, and on line %d after",
					a.Name(), before.line(a), after.line(b))
			}
		}
	}
	return "a type that it depends on has changed, or its result is used in another way"
}

// changedName describes a name that means something else on two lines, or returns "".
func (f *Function) changedName(oldLine, newLine int) string {
	before, after := mentions(f.programs[0].Root, *f.before, oldLine), mentions(f.programs[1].Root, *f.after, newLine)
	for _, a := range before.names {
		for _, b := range after.names {
			if a.Name() != b.Name() || isField(a) != isField(b) {
				continue
			}
			for _, deep := range []bool{false, true} {
				if x, y := declaration(a, before.pkg, deep), declaration(b, after.pkg, deep); x != y {
					return fmt.Sprintf("%s is %s before, and %s after", a.Name(), x, y)
				}
			}
			break
		}
	}
	return ""
}

// A mention is what stands on one line of a function.
type mention struct {
	pkg     *load.Package
	body    outline.Body
	names   []types.Object
	literal bool
	use     string // the kind of statement
}

func mentions(pkg *load.Package, body outline.Body, line int) mention {
	m := mention{pkg: pkg, body: body, use: "a statement"}
	ast.Inspect(body.Func.Body, func(n ast.Node) bool {
		if n == nil || body.SourceLine(pkg.Fset.PositionFor(n.Pos(), false).Line) != line {
			return true
		}
		switch n := n.(type) {
		case *ast.Ident:
			if object := pkg.Info.ObjectOf(n); object != nil {
				m.names = append(m.names, object)
			}
		case *ast.FuncLit:
			m.literal = true
			return false
		case *ast.IfStmt, *ast.ForStmt, *ast.SwitchStmt, *ast.CaseClause:
			m.use = "a condition"
		case *ast.ReturnStmt:
			m.use = "a return"
		}
		return true
	})
	return m
}

func (m mention) line(object types.Object) int {
	return m.body.SourceLine(m.pkg.Fset.PositionFor(object.Pos(), false).Line)
}

func isField(object types.Object) bool { return object.Parent() == nil }

func isLocal(object types.Object) bool {
	return object.Pkg() != nil && object.Parent() != nil && object.Parent() != object.Pkg().Scope()
}

// declaration describes an object, and if deep also the definition of its type.
func declaration(object types.Object, in *load.Package, deep bool) string {
	qualifier := types.RelativeTo(in.Types)
	text := types.ObjectString(object, qualifier)
	if constant, ok := object.(*types.Const); ok {
		text += " = " + constant.Val().String()
	}
	t := object.Type()
	if pointer, ok := t.(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if named, ok := types.Unalias(t).(*types.Named); ok && deep {
		text += " with " + types.ObjectString(named.Obj(), qualifier)
	}
	return text
}
