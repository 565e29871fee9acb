package values

import (
	"fmt"
	"go/ast"
	"go/types"
	"math/big"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/ir"
)

// sorts holds the sorts of Go's values. The zero value of each type is the constant 0 of its sort.
type sorts struct {
	sizes types.Sizes
	// abstract is the sort of floats, maps, channels, functions, arrays and type parameters.
	boolean, abstract, counter *ir.Sort
	integer, length            *ir.Sort // int, and those that are not negative
	// A string is its text and its length. A pointer is the place that holds its
	// target, which part of that it is, and the index of an element; part 0 is nil.
	// A slice is its array, an offset, a length and a capacity. An interface is a
	// type and a value.
	text, pointer, slice, boxed *ir.Sort

	known map[types.Type]*ir.Sort
	// redefined reports a type that the versions define otherwise. Equal terms need
	// not be equal values of it: the fields of a record are known by their order.
	redefined func(types.Type) bool
}

func newSorts(p *program.Program) *sorts {
	s := &sorts{
		sizes: p.Root.Sizes, boolean: ir.Boolean(), abstract: ir.Abstract("value"), counter: ir.Integer(),
		known: map[types.Type]*ir.Sort{},
	}
	if s.sizes == nil {
		s.sizes = types.SizesFor("gc", runtime.GOARCH)
	}
	bits := 8 * int(s.sizes.Sizeof(types.Typ[types.Int]))
	s.integer, s.length = ir.Signed(bits), ir.Unsigned(bits-1)
	s.text, s.pointer = ir.Record(s.abstract, s.length), ir.Record(s.abstract, s.abstract, s.integer)
	s.slice, s.boxed = ir.Record(s.abstract, s.integer, s.length, s.length), ir.Record(s.abstract, s.abstract)
	return s
}

func (s *sorts) sortOf(t types.Type) *ir.Sort {
	sort := s.known[t]
	if sort != nil {
		return sort
	}
	if s.redefined(t) {
		panic("the type " + t.String() + " has changed")
	}
	switch u := under(t).(type) {
	case *types.Basic:
		sort = s.basicSort(u)
	case *types.Pointer:
		sort = s.pointer
	case *types.Slice:
		sort = s.slice
	case *types.Interface:
		sort = s.boxed
	case *types.Struct:
		sort = ir.Record()
		for field := range u.Fields() {
			sort.Parts = append(sort.Parts, s.sortOf(field.Type()))
		}
	default:
		sort = s.abstract
	}
	s.known[t] = sort
	return sort
}

func (s *sorts) basicSort(b *types.Basic) *ir.Sort {
	switch b = types.Default(b).Underlying().(*types.Basic); {
	case b.Info()&types.IsBoolean != 0:
		return s.boolean
	case b.Info()&types.IsString != 0:
		return s.text
	case b.Info()&types.IsUnsigned != 0:
		return ir.Unsigned(8 * int(s.sizes.Sizeof(b)))
	case b.Info()&types.IsInteger != 0:
		return ir.Signed(8 * int(s.sizes.Sizeof(b)))
	case b.Kind() == types.UnsafePointer:
		return s.pointer
	}
	return s.abstract
}

// under returns the underlying type, but a type parameter as it is, and for an
// atomic integer the integer in it.
func under(t types.Type) types.Type {
	t = types.Unalias(t)
	if _, ok := t.(*types.TypeParam); ok {
		return t
	}
	return plain(t).Underlying()
}

// plain returns the integer type that an atomic one holds, and any other type as it is.
func plain(t types.Type) types.Type {
	if named, ok := types.Unalias(t).(*types.Named); ok && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == "sync/atomic" {
		if name := named.Obj().Name(); slices.Contains([]string{"Int32", "Int64", "Uint32", "Uint64", "Uintptr"}, name) {
			return types.Universe.Lookup(strings.ToLower(name)).Type()
		}
	}
	return t
}

func is[T types.Type](t types.Type) bool {
	_, ok := under(t).(T)
	return ok
}

func isBasic(t types.Type, info types.BasicInfo) bool {
	b, ok := under(t).(*types.Basic)
	return ok && b.Info()&info != 0
}

func isUnsafe(t types.Type) bool {
	b, ok := under(t).(*types.Basic)
	return ok && b.Kind() == types.UnsafePointer
}

// hasPlainEquality reports whether two values of a type are == exactly when their terms are equal.
func hasPlainEquality(t types.Type) bool {
	switch u := under(t).(type) {
	case *types.Basic:
		return u.Info()&(types.IsFloat|types.IsComplex) == 0
	case *types.Pointer, *types.Chan:
		return true
	case *types.Struct:
		return !slices.ContainsFunc(slices.Collect(u.Fields()), func(f *types.Var) bool { return f.Name() == "_" || !hasPlainEquality(f.Type()) })
	}
	return false
}

// apply returns the result of an uninterpreted function.
func (s *sorts) apply(name string, result *ir.Sort, args ...*ir.Expr) *ir.Expr {
	return (&ir.Function{Name: name, Result: result}).Call(args...)
}

// tag returns a constant that is not 0, and differs from that of any other name.
func (s *sorts) tag(name string) *ir.Expr {
	return s.abstract.BigConst(new(big.Int).SetBytes([]byte("\x01" + name)))
}

// names spells the types of one version. Two have the same name exactly if they
// are identical, and a type has the same name in both versions.
type names struct {
	source *program.Program
	side   int
	known  map[types.Type]string
	open   []*types.TypeName // the local types that are being spelled
}

func newNames(p *program.Program, side int) *names {
	return &names{p, side, map[types.Type]string{}, nil}
}

// parameter marks a name that stands for different types in different instances of a function.
const parameter = "\x00"

// maxName bounds the name of a type, which may be exponentially long.
const maxName = 1 << 16

func (n *names) name(t types.Type) string {
	t = types.Unalias(t)
	name, ok := n.known[t]
	if !ok {
		if name = n.spell(t, n.name); len(name) > maxName {
			panic("a type is too large")
		}
		n.known[t] = name
	}
	return name
}

func member(obj types.Object) string {
	if obj.Exported() || obj.Pkg() == nil {
		return obj.Name()
	}
	return strconv.Quote(obj.Pkg().Path()) + obj.Name()
}

func (n *names) spell(t types.Type, part func(types.Type) string) string {
	var parts []string
	kind := fmt.Sprintf("%T", t)
	switch t := t.(type) {
	case *types.Basic:
		return types.Typ[types.Default(t).Underlying().(*types.Basic).Kind()].Name()
	case *types.TypeParam:
		return parameter + strconv.Itoa(t.Index())
	case *types.Named:
		kind = n.declared(t.Obj())
		for arg := range t.TypeArgs().Types() {
			parts = append(parts, part(arg))
		}
	case *types.Array:
		parts = []string{strconv.FormatInt(t.Len(), 10), part(t.Elem())}
	case *types.Map:
		parts = []string{part(t.Key()), part(t.Elem())}
	case *types.Chan:
		parts = []string{strconv.Itoa(int(t.Dir())), part(t.Elem())}
	case interface{ Elem() types.Type }:
		parts = []string{part(t.Elem())}
	case *types.Tuple:
		for v := range t.Variables() {
			parts = append(parts, part(v.Type()))
		}
	case *types.Signature:
		parts = []string{strconv.FormatBool(t.Variadic()), part(t.Params()), part(t.Results())}
	case *types.Struct:
		for i := range t.NumFields() {
			f := t.Field(i)
			parts = append(parts, fmt.Sprintf("%s %t %s %q", member(f), f.Embedded(), part(f.Type()), t.Tag(i)))
		}
	case *types.Interface:
		for m := range t.Methods() {
			parts = append(parts, member(m)+part(m.Type()))
		}
		if slices.Sort(parts); !t.IsMethodSet() {
			parts = append(parts, t.String())
		}
	default:
		parts = []string{t.String()}
	}
	return kind + "(" + strings.Join(parts, ", ") + ")"
}

// declared names a defined type. One in a function is known by that function.
func (n *names) declared(obj *types.TypeName) string {
	if obj.Pkg() == nil || obj.Pkg().Path() == "$ssa" { // go/ssa has types of its own, such as that of an iterator
		return obj.Name()
	}
	name := strconv.Quote(obj.Pkg().Path()) + obj.Name()
	if obj.Pkg().Scope().Lookup(obj.Name()) == obj {
		return name
	}
	decl, ok := n.source.Declaration(obj.Pos()).(*ast.FuncDecl)
	generic := obj.Type().(*types.Named).TypeParams() != nil // its parameters are spelled as those of the function are
	if !ok || generic || decl.Name.Name == "init" || decl.Name.Name == "_" {
		return fmt.Sprintf("%s at %d on side %d", name, obj.Pos(), n.side)
	}
	if name += " in " + decl.Name.Name; decl.Recv != nil {
		name += " of " + types.ExprString(decl.Recv.List[0].Type)
	}
	for node := range ast.Preorder(decl) {
		if spec, ok := node.(*ast.TypeSpec); ok && spec.Name.Name == obj.Name() && spec.Name.Pos() < obj.Pos() {
			name += "'"
		}
	}
	// Nothing else compares the declaration. A type that mentions itself is cut short there.
	if slices.Contains(n.open, obj) {
		return name
	}
	inner := &names{n.source, n.side, map[types.Type]string{}, append(slices.Clip(n.open), obj)}
	return name + " = " + inner.name(obj.Type().Underlying())
}

// isRedefined reports whether a package-level type has two definitions, other than by atomic integers.
func (s *session) isRedefined(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || named.Obj().Pkg() == nil {
		return false
	}
	var definitions [2]string
	for i, n := range s.names {
		pkg := s.programs[i].Package(named.Obj().Pkg().Path())
		if pkg == nil || pkg.Scope().Lookup(named.Obj().Name()) == nil {
			return false
		}
		definitions[i] = n.spell(pkg.Scope().Lookup(named.Obj().Name()).Type().Underlying(), func(part types.Type) string { return n.name(plain(part)) })
	}
	return definitions[0] != definitions[1]
}

// dynamicType returns what an interface holds as the type t. It takes in the
// fields of a struct, since reflection shows them.
func (s *side) dynamicType(t types.Type) *ir.Expr {
	name, target := s.name(t), t
	if p, ok := under(t).(*types.Pointer); ok {
		target = p.Elem()
	}
	name += " " + s.spell(under(target), func(part types.Type) string { return s.name(plain(part)) })
	if strings.Contains(name, parameter) {
		return s.apply("type "+name, s.abstract)
	}
	return s.tag(name)
}
