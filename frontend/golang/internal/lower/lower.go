// Package lower turns Go functions into programs of the IR.
//
// A simple statement becomes an action, and a condition that is pure and cannot
// panic becomes a test. Each is named by its form: a spelling of its typed
// syntax tree that two pieces of code share only if they do the same. So two
// functions that perform actions of the same names, whatever the tests say,
// behave alike.
//
// In a form a local variable stands for a slot, as after register allocation.
// Variables share a slot only if they are never live together, so every choice
// of slots is sound, and a good one proves more. A function is therefore
// lowered twice: a draft finds what is live where, and the second pass names
// each variable after its declaration, which renaming and moving do not change.
package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Func is a function declaration or literal that has been type-checked.
type Func struct {
	Fset *token.FileSet
	Info *types.Info // with every map filled
	Pkg  *types.Package
	File *ast.File
	Type *ast.FuncType
	Recv *ast.FieldList
	Body *ast.BlockStmt
}

// An Error says what is not modelled, and where.
type Error struct {
	Pos    token.Position
	Reason string
}

func (e *Error) Error() string { return e.Pos.String() + ": " + e.Reason }

// An Origin says what a statement or test was made from.
type Origin struct {
	// Node is a statement, a clause of a switch, or for a test its expression.
	Node ast.Node
	// Synthetic says that the user did not write it as such.
	Synthetic bool
	// Partial marks the synthetic if that holds both arms of Node but only the
	// end of its condition, whose earlier operands jump into the arms.
	Partial bool
	// NamedConstant says that it involves a declared constant. For a compound
	// statement only the condition counts.
	NamedConstant bool
}

// A Lowered is a function's program, with the way back to its syntax.
// Sequences have no origin.
type Lowered struct {
	Program *ir.Program
	Stmts   map[*ir.Stmt]Origin
	Tests   map[*ir.Test]Origin
}

// Pair lowers two versions of a function, to be compared under process
// semantics. It asks equivalent about function literals, and about the
// functions themselves in order to pick the slots of their variables.
func Pair(before, after Func, equivalent func(a, b *ir.Program) bool) (left, right *ir.Program, err error) {
	left, right, err = pair(before, after, byDeclaration, equivalent)
	if err != nil || equivalent == nil || left.Body.Equal(right.Body) || equivalent(left, right) {
		return left, right, err
	}
	if l, r, err := pair(before, after, byType, equivalent); err == nil && equivalent(l, r) {
		return l, r, nil
	}
	return left, right, nil
}

func pair(before, after Func, slots naming, equivalent func(a, b *ir.Program) bool) (left, right *ir.Program, err error) {
	literals := newClasses(equivalent)
	var programs [2]*ir.Program
	public := map[ir.Var]bool{}
	for i, f := range [...]Func{before, after} {
		v := newVersion(f, slots, literals)
		if programs[i] = v.lower(public); v.err != nil {
			return nil, nil, v.err
		}
	}
	// One action must do the same in both, so a slot is private in both or in neither.
	programs[0].Private = slices.DeleteFunc(programs[0].Private, func(d ir.Decl) bool { return public[d.Var] })
	return programs[0], programs[1], nil
}

// Alone lowers one function for analysis. Function literals in it are parts of
// plain actions. A declared constant counts as a fixed but unknown value, since
// another build may give it another.
func Alone(f Func) (*Lowered, error) {
	v := newVersion(f, byDeclaration, nil)
	v.origins = &Lowered{Stmts: map[*ir.Stmt]Origin{}, Tests: map[*ir.Test]Origin{}}
	v.types.detail = Names // there is no other version
	if v.origins.Program = v.lower(map[ir.Var]bool{}); v.err != nil {
		return nil, v.err
	}
	return v.origins, nil
}

// Types gives the canonical forms of the types in one declaration, in time that
// is linear in their total size.
type Types struct{ forms *typeForms }

// NewTypes returns a Types that has seen no type.
func NewTypes(detail Detail) *Types {
	forms := newTypeForms(nil)
	forms.detail = detail
	return &Types{forms}
}

// Form returns the canonical form of a type.
func (s *Types) Form(t types.Type) string { return s.forms.of(t) }

// FieldPath returns the indices of the fields that a selection goes through. It
// leaves out a method's index, which says only where the method is declared.
func FieldPath(sel *types.Selection) []int {
	path := sel.Index()
	if sel.Kind() != types.FieldVal {
		return path[:len(path)-1]
	}
	return path
}

// Object returns the canonical form of what a package-level name declares: a
// constant's type and value, a variable's type, a function's signature, or a
// type's parameters and structure.
func Object(obj types.Object, detail Detail) string {
	forms := NewTypes(detail).forms
	form := forms.of(obj.Type())
	switch obj := obj.(type) {
	case *types.Const:
		return join("const", form, obj.Val().ExactString())
	case *types.Func:
		if recv := obj.Signature().Recv(); recv != nil {
			return join("method", forms.of(recv.Type()), form)
		}
		return join("func", form)
	case *types.TypeName:
		parts := []string{form, forms.of(obj.Type().Underlying())}
		if generic, ok := obj.Type().(interface{ TypeParams() *types.TypeParamList }); ok {
			for p := range generic.TypeParams().TypeParams() {
				parts = append(parts, forms.of(p))
			}
		}
		if obj.IsAlias() {
			return join("alias", parts...)
		}
		return join("type", parts...)
	}
	return join("var", form)
}
