package evaluate

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A substitution gives types to the type parameters of a generic body.
type substitution map[*types.TypeParam]types.Type

// chooseTypeArgs picks for each type parameter the first type that its constraint names, or else int.
func chooseTypeArgs(fn *ssa.Function) substitution {
	if fn.TypeParams().Len() == 0 {
		return nil
	}
	s := substitution{}
	for param := range fn.TypeParams().TypeParams() {
		s[param] = firstTerm(param.Constraint())
	}
	for range len(s) { // as in [S ~[]E, E any]
		for param := range fn.TypeParams().TypeParams() {
			s[param] = s.apply(s[param])
		}
	}
	for param, arg := range s {
		constraint := param.Constraint().Underlying().(*types.Interface)
		require(constraint.NumMethods() == 0, "a constraint with methods")
		require(!isBasic(arg, types.IsOrdered) || types.Satisfies(arg, constraint), "a constraint that is hard to meet")
	}
	return s
}

func firstTerm(constraint types.Type) types.Type {
	switch u := constraint.Underlying().(type) {
	case *types.Union:
		return firstTerm(u.Term(0).Type())
	case *types.Interface:
		if u.NumEmbeddeds() > 0 {
			return firstTerm(u.EmbeddedType(0))
		}
		return types.Typ[types.Int]
	}
	return constraint
}

func (s substitution) apply(t types.Type) types.Type {
	if s == nil {
		return t
	}
	switch t := types.Unalias(t).(type) {
	case *types.TypeParam:
		require(s[t] != nil, "an unknown type parameter")
		return s[t]
	case *types.Pointer:
		return types.NewPointer(s.apply(t.Elem()))
	case *types.Slice:
		return types.NewSlice(s.apply(t.Elem()))
	case *types.Array:
		return types.NewArray(s.apply(t.Elem()), t.Len())
	case *types.Chan:
		return types.NewChan(t.Dir(), s.apply(t.Elem()))
	case *types.Map:
		return types.NewMap(s.apply(t.Key()), s.apply(t.Elem()))
	case *types.Tuple:
		return types.NewTuple(s.variables(slices.Collect(t.Variables()))...)
	case *types.Struct:
		return types.NewStruct(s.variables(slices.Collect(t.Fields())), nil)
	case *types.Signature:
		return types.NewSignatureType(nil, nil, nil, s.apply(t.Params()).(*types.Tuple), s.apply(t.Results()).(*types.Tuple), t.Variadic())
	case *types.Named:
		require(t.Obj().Pkg() == nil || t.Obj().Parent() == t.Obj().Pkg().Scope(), "a type declared in a generic function")
		if t.TypeArgs().Len() > 0 {
			var args []types.Type
			for arg := range t.TypeArgs().Types() {
				args = append(args, s.apply(arg))
			}
			instance, _ := types.Instantiate(nil, t.Origin(), args, false) // only validation fails
			return instance
		}
	}
	return t
}

func (s substitution) variables(vars []*types.Var) []*types.Var {
	for i, v := range vars {
		vars[i] = types.NewField(v.Pos(), v.Pkg(), v.Name(), s.apply(v.Type()), v.Embedded())
	}
	return vars
}

// function returns a function as a value. In a generic body an instance is its origin with type arguments.
func (s substitution) function(fn *ssa.Function) closure {
	if s == nil || fn.Parent() != nil || fn.Origin() == nil {
		return closure{fn: fn, typeArgs: s.within(fn)}
	}
	inner := substitution{}
	for i, arg := range fn.TypeArgs() {
		inner[fn.Origin().TypeParams().At(i)] = s.apply(arg)
	}
	return closure{fn: fn.Origin(), typeArgs: inner}
}

// within returns the substitution that holds in a function literal or a wrapper.
func (s substitution) within(fn *ssa.Function) substitution {
	if fn.Parent() == nil && fn.Pkg != nil {
		return nil
	}
	return s
}
