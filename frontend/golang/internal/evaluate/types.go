package evaluate

import (
	"fmt"
	"go/types"
	"runtime"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
)

// A version is one side of a search, with what its runs have in common.
type version struct {
	program  *program.Program
	fn       *ssa.Function
	typeArgs substitution
	other    *version
	sizes    types.Sizes

	keys     map[types.Type]string
	shared   map[types.Type][]bool
	pending  map[ssa.Instruction][]*ssa.Call
	quirks   map[ssa.Instruction]bool
	usages   map[*types.Package]map[types.Object]usage
	initials map[*ssa.Global][]ssa.Instruction
	names    map[*ssa.Function]string
}

func newVersion(p *program.Program, fn *ssa.Function) *version {
	v := &version{
		program: p, fn: fn, sizes: p.Root.Sizes, typeArgs: chooseTypeArgs(fn),
		keys: map[types.Type]string{}, shared: map[types.Type][]bool{}, pending: map[ssa.Instruction][]*ssa.Call{},
		usages: map[*types.Package]map[types.Object]usage{}, initials: map[*ssa.Global][]ssa.Instruction{},
		names: map[*ssa.Function]string{}, quirks: map[ssa.Instruction]bool{},
	}
	if v.sizes == nil {
		v.sizes = types.SizesFor("gc", runtime.GOARCH)
	}
	return v
}

func (v *version) bits(t types.Type) int {
	return 8 * int(v.sizes.Sizeof(types.Default(t.Underlying())))
}

func errorType() types.Type { return types.Universe.Lookup("error").Type() }

func elem(t types.Type) types.Type { return t.Underlying().(interface{ Elem() types.Type }).Elem() }

func is[T types.Type](t types.Type) bool {
	_, ok := t.Underlying().(T)
	return ok
}

func isBasic(t types.Type, info types.BasicInfo) bool {
	b, ok := t.Underlying().(*types.Basic)
	return ok && b.Info()&info != 0
}

func isKind(t types.Type, kind types.BasicKind) bool {
	b, ok := t.Underlying().(*types.Basic)
	return ok && b.Kind() == kind
}

func isStandard(pkg *types.Package) bool {
	first, _, _ := strings.Cut(pkg.Path(), "/")
	return !strings.Contains(first, ".")
}

// isUsers reports whether an object is declared in the code that is being compared.
func (v *version) isUsers(obj types.Object) bool {
	if obj.Pkg() == v.program.Root.Types {
		return true
	}
	file, _ := v.program.Place(obj.Pos())
	return file != nil
}

// key spells a type so that it reads alike in both versions.
func (v *version) key(t types.Type) string {
	key, ok := v.keys[t]
	if ok {
		return key
	}
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		key = types.Typ[t.Kind()].Name()
	case *types.Named:
		key = v.qualified(t.Obj())
		for arg := range t.TypeArgs().Types() {
			key += "[" + v.key(arg) + "]"
		}
	case *types.Array:
		key = fmt.Sprintf("[%d]%s", t.Len(), v.key(t.Elem()))
	case *types.Map:
		key = "map[" + v.key(t.Key()) + "]" + v.key(t.Elem())
	case interface{ Elem() types.Type }:
		key = fmt.Sprintf("%T(%s)", t, v.key(t.Elem()))
	case *types.Signature:
		key = fmt.Sprintf("func %t(%s)(%s)", t.Variadic(), v.key(t.Params()), v.key(t.Results()))
	case *types.Tuple:
		for part := range t.Variables() {
			key += v.key(part.Type()) + ","
		}
	case *types.Struct:
		for f := range t.Fields() {
			key += f.Name() + " " + v.key(f.Type()) + ";"
		}
		key = "struct{" + key + "}"
	case *types.Interface:
		for method := range t.Methods() {
			key += method.Name() + ";"
		}
		key = "interface{" + key + "}"
	default:
		key = t.String()
	}
	require(len(key) < 1<<14, "a huge type")
	v.keys[t] = key
	return key
}

func (v *version) qualified(obj types.Object) string {
	if obj.Pkg() == nil || obj.Pkg() == v.program.Root.Types {
		return obj.Name()
	}
	return obj.Pkg().Path() + "." + obj.Name()
}

// counterpart returns the other version's declaration of the same name, or nil.
func (v *version) counterpart(obj types.Object) types.Object {
	if obj.Pkg() == nil {
		return obj
	}
	pkg := v.other.program.Package(obj.Pkg().Path())
	if obj.Pkg() == v.program.Root.Types {
		pkg = v.other.program.Root.Types
	}
	if pkg == nil || obj.Parent() != obj.Pkg().Scope() {
		return nil
	}
	return pkg.Scope().Lookup(obj.Name())
}

// translate returns the other version's form of a type, or nil if it has none that holds the same values.
// Structs may have gained or lost fields.
func (v *version) translate(t types.Type) types.Type {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return t
	case *types.Pointer:
		if to := v.translate(t.Elem()); to != nil {
			return types.NewPointer(to)
		}
	case *types.Slice:
		if to := v.translate(t.Elem()); to != nil {
			return types.NewSlice(to)
		}
	case *types.Named:
		name, ok := v.counterpart(t.Obj()).(*types.TypeName)
		if !ok || name.IsAlias() {
			return nil
		}
		ours, theirs := t.Origin().Underlying(), name.Type().Underlying()
		if is[*types.Struct](ours) && is[*types.Struct](theirs) || v.key(ours) == v.other.key(theirs) {
			return name.Type()
		}
	}
	return nil
}

// isOneSided reports whether a type is, or leads to, a defined type that the other version lacks or defines otherwise.
func (v *version) isOneSided(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		for arg := range t.TypeArgs().Types() {
			if v.isOneSided(arg) {
				return true
			}
		}
		return v.translate(t) == nil
	case *types.Map:
		return v.isOneSided(t.Key()) || v.isOneSided(t.Elem())
	case interface{ Elem() types.Type }:
		return v.isOneSided(t.Elem())
	}
	return false
}

// sharedFields says which fields of a struct both versions have, by name and type.
func (v *version) sharedFields(t types.Type) []bool {
	shared, ok := v.shared[t]
	if ok {
		return shared
	}
	ours := t.Underlying().(*types.Struct)
	theirs := map[string]string{}
	named, isNamed := types.Unalias(t).(*types.Named)
	if isNamed {
		ours = named.Origin().Underlying().(*types.Struct)
		if other := v.translate(named); other != nil {
			for f := range other.Underlying().(*types.Struct).Fields() {
				theirs[f.Name()] = v.other.key(f.Type())
			}
		}
	}
	for f := range ours.Fields() {
		shared = append(shared, (!isNamed || theirs[f.Name()] == v.key(f.Type())) && !v.isOneSided(f.Type()))
	}
	v.shared[t] = shared
	return shared
}
