package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// analyzeEscapes finds the local variables under root, and who else can reach them.
func (v *version) analyzeEscapes(root ast.Node) { v.analyzeEscapesIn(root, nil) }

// analyzeEscapesIn is given the literals around root, the innermost last.
func (v *version) analyzeEscapesIn(root ast.Node, around []*ast.FuncLit) {
	var here *ast.FuncLit
	if len(around) > 0 {
		here = around[len(around)-1]
	}
	define := func(obj types.Object) {
		if obj, ok := obj.(*types.Var); ok && isLocal(obj) {
			v.variables[obj] = &variable{typ: obj.Type(), owner: here}
		}
	}
	expose := func(e ast.Expr) {
		if x := v.root(e); x != nil {
			x.exposed = true
		}
	}
	write := func(targets ...ast.Expr) {
		for _, e := range targets {
			if x := v.root(e); x != nil && x.owner != here {
				x.exposed = true
			}
		}
	}
	ast.Inspect(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			inside := append(slices.Clip(around), n)
			v.analyzeEscapesIn(n.Type, inside)
			v.analyzeEscapesIn(n.Body, inside)
			return false
		case *ast.Ident:
			if obj := v.Info.Defs[n]; obj != nil {
				define(obj)
			} else if x := v.variable(n); x != nil {
				v.mention(x, around)
			}
		case *ast.CaseClause:
			define(v.Info.Implicits[n])
		case *ast.AssignStmt:
			write(n.Lhs...)
		case *ast.IncDecStmt:
			write(n.X)
		case *ast.RangeStmt:
			write(n.Key, n.Value)
		case *ast.UnaryExpr:
			if n.Op == token.AND {
				expose(n.X)
			}
		case *ast.SliceExpr:
			if mayBeArray(v.typeOf(n.X)) {
				expose(n.X)
			}
		case *ast.SelectorExpr:
			if sel := v.Info.Selections[n]; sel != nil && takesAddress(sel) {
				expose(n.X)
			}
		}
		return true
	})
}

func (v *version) mention(x *variable, around []*ast.FuncLit) {
	x.used = true
	for _, lit := range slices.Backward(around) {
		if lit == x.owner {
			return
		}
		x.captured = true
		if !slices.Contains(v.captures[lit], x) {
			v.captures[lit] = append(v.captures[lit], x)
		}
	}
}

func isLocal(obj *types.Var) bool {
	return !obj.IsField() && obj.Pkg() != nil && obj.Pkg().Scope().Lookup(obj.Name()) != obj && obj.Name() != "_"
}

// variable returns the local that an identifier names, or nil.
func (v *version) variable(id *ast.Ident) *variable {
	obj, ok := v.Info.ObjectOf(id).(*types.Var)
	if !ok {
		return nil
	}
	x := v.variables[obj]
	if x == nil && v.Info.Defs[id] == nil && isLocal(obj) {
		// The Func is a literal, and this variable belongs to a function around it.
		x = &variable{typ: obj.Type(), exposed: true, slot: slotOutside(obj.Name(), v.types.of(obj.Type()))}
		v.variables[obj] = x
	}
	return x
}

// root returns the local whose own storage e may denote in whole or part, or nil.
func (v *version) root(e ast.Expr) *variable {
	switch e := e.(type) {
	case *ast.Ident:
		return v.variable(e)
	case *ast.ParenExpr:
		return v.root(e.X)
	case *ast.SelectorExpr:
		if sel := v.Info.Selections[e]; sel != nil && sel.Kind() == types.FieldVal && !followsPointer(sel) {
			return v.root(e.X)
		}
	case *ast.IndexExpr:
		if mayBeArray(v.typeOf(e.X)) {
			return v.root(e.X)
		}
	}
	return nil
}

// followsPointer reports whether the operand, or an embedded field on the way
// to what is selected, is a pointer.
func followsPointer(sel *types.Selection) bool {
	t, path := sel.Recv(), sel.Index()
	for _, i := range path[:len(path)-1] {
		fields, ok := t.Underlying().(*types.Struct)
		if !ok {
			break
		}
		t = fields.Field(i).Type()
	}
	_, ok := t.Underlying().(*types.Pointer)
	return ok
}

// takesAddress reports whether a selection binds a method to the address of its operand.
func takesAddress(sel *types.Selection) bool {
	method, ok := sel.Obj().(*types.Func)
	if !ok || sel.Kind() != types.MethodVal || method.Signature().Recv() == nil {
		return false
	}
	_, wantsPointer := method.Signature().Recv().Type().Underlying().(*types.Pointer)
	return wantsPointer && !followsPointer(sel)
}
