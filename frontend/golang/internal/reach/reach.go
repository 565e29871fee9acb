// Package reach finds the types that a running program can inspect, by reflection
// or by comparing whole values.
package reach

import (
	"go/types"
	"iter"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A Set holds some types, and all that reflection leads to from them.
type Set struct {
	// Methods says whether to follow the signatures of exported methods.
	Methods bool
	// Objects holds the defined types, their fields, and the methods of interfaces.
	Objects []types.Object

	shallow bool // it stays within a value, as == does
	seen    map[types.Type]bool
}

// Add takes in a type.
func (s *Set) Add(t types.Type) {
	if t = types.Unalias(t); s.seen[t] {
		return
	}
	if s.seen == nil {
		s.seen = map[types.Type]bool{}
	}
	s.seen[t] = true
	switch t.(type) {
	case *types.Pointer, *types.Slice, *types.Map, *types.Chan, *types.Signature:
		if s.shallow {
			return
		}
	}
	switch t := t.(type) {
	case *types.Named:
		s.addNamed(t)
	case *types.TypeParam:
		s.addTerms(t.Constraint())
	case *types.Map:
		s.Add(t.Key())
		s.Add(t.Elem())
	case interface{ Elem() types.Type }:
		s.Add(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			s.Objects = append(s.Objects, field)
			s.Add(field.Type())
		}
	case *types.Interface:
		for method := range t.Methods() {
			s.Objects = append(s.Objects, method)
			s.Add(method.Type())
		}
	case *types.Signature:
		s.Add(t.Params())
		s.Add(t.Results())
	case *types.Tuple:
		for v := range t.Variables() {
			s.Add(v.Type())
		}
	}
}

// addTerms takes in the types that a constraint lists. Inference gives them to code that cannot name them.
func (s *Set) addTerms(constraint types.Type) {
	switch t := constraint.Underlying().(type) {
	case *types.Interface:
		for embedded := range t.EmbeddedTypes() {
			s.addTerms(embedded)
		}
	case *types.Union:
		for term := range t.Terms() {
			s.addTerms(term.Type())
		}
	default:
		s.Add(constraint)
	}
}

// addNamed follows the generic type and its arguments apart, since instances may have no end.
func (s *Set) addNamed(t *types.Named) {
	if t != t.Origin() {
		s.Add(t.Origin())
		for arg := range t.TypeArgs().Types() {
			s.Add(arg)
		}
		return
	}
	s.Objects = append(s.Objects, t.Obj())
	s.Add(t.Underlying())
	for method := range t.Methods() {
		if s.Methods && method.Exported() {
			s.Add(method.Type())
		}
	}
}

// Instructions yields those of a function and of the literals in it.
func Instructions(f *ssa.Function) iter.Seq[ssa.Instruction] {
	return func(yield func(ssa.Instruction) bool) {
		for todo := []*ssa.Function{f}; len(todo) > 0; todo = append(todo[1:], todo[0].AnonFuncs...) {
			for _, block := range todo[0].Blocks {
				for _, instruction := range block.Instrs {
					if !yield(instruction) {
						return
					}
				}
			}
		}
	}
}

// Inspects reports whether a function may do more with a changed struct or interface
// than copy it and select its members: it compares or hashes one, tests for it, or
// hands it to reflection, to unsafe or to generic code.
func Inspects(f *ssa.Function, changed func(*types.TypeName) bool) bool {
	var shown Set
	compared := Set{shallow: true}
	for instruction := range Instructions(f) {
		switch v := instruction.(type) {
		case *ssa.MakeInterface:
			shown.Add(v.X.Type())
		case *ssa.Convert:
			shown.Add(v.X.Type())
			shown.Add(v.Type())
		case *ssa.TypeAssert:
			if types.IsInterface(v.AssertedType) && !types.Identical(v.AssertedType, v.X.Type()) {
				compared.Add(v.AssertedType)
			}
		case *ssa.BinOp:
			if !types.IsInterface(v.X.Type()) {
				compared.Add(v.X.Type())
			}
		}
		for _, operand := range instruction.Operands(nil) {
			if *operand == nil {
				continue
			}
			if callee, ok := (*operand).(*ssa.Function); ok {
				for _, arg := range callee.TypeArgs() {
					shown.Add(arg)
				}
			} else if m, ok := (*operand).Type().Underlying().(*types.Map); ok {
				compared.Add(m.Key())
			}
		}
	}
	return slices.ContainsFunc(slices.Concat(shown.Objects, compared.Objects), func(obj types.Object) bool {
		name, ok := obj.(*types.TypeName)
		return ok && changed(name)
	})
}
