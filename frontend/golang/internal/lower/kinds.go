package lower

import "go/types"

// always reports whether the underlying type of t satisfies holds. For a type
// parameter that must be proved of every type that it admits.
func always(t types.Type, holds func(types.Type) bool) bool {
	if isTypeParam(t) {
		return admitsOnly(t.Underlying(), holds)
	}
	return holds(t.Underlying())
}

func admitsOnly(constraint types.Type, holds func(types.Type) bool) bool {
	switch c := constraint.Underlying().(type) {
	case *types.Interface:
		for embedded := range c.EmbeddedTypes() {
			if admitsOnly(embedded, holds) {
				return true
			}
		}
		return false
	case *types.Union:
		for term := range c.Terms() {
			if !admitsOnly(term.Type(), holds) {
				return false
			}
		}
		return true
	default:
		return holds(c)
	}
}

func isTypeParam(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.TypeParam)
	return ok
}

// isBasic reports whether t is always a basic type with one of the properties.
func isBasic(t types.Type, properties types.BasicInfo) bool {
	return always(t, func(u types.Type) bool {
		b, ok := u.(*types.Basic)
		return ok && b.Info()&properties != 0
	})
}

// is reports whether the underlying type of t is always a T.
func is[T types.Type](t types.Type) bool {
	return always(t, func(u types.Type) bool {
		_, ok := u.(T)
		return ok
	})
}

// mayBe reports whether the underlying type of t can be a T.
func mayBe[T types.Type](t types.Type) bool {
	return !always(t, func(u types.Type) bool {
		_, ok := u.(T)
		return !ok
	})
}

func mayBeArray(t types.Type) bool { return mayBe[*types.Array](t) }

// totallyOrdered reports whether exactly one of <, == and > holds of any two values.
func totallyOrdered(t types.Type) bool { return isBasic(t, types.IsInteger|types.IsString) }

// comparesSafely reports whether == on a value of type t never panics.
func comparesSafely(t types.Type) bool {
	seen := map[types.Type]bool{} // types share their parts
	var safe func(types.Type) bool
	safe = func(t types.Type) bool {
		if isTypeParam(t) {
			return !mayBe[*types.Interface](t) && !mayBe[*types.Struct](t) && !mayBeArray(t)
		}
		switch u := t.Underlying().(type) {
		case *types.Interface:
			return false
		case *types.Array:
			return safe(u.Elem())
		case *types.Struct:
			if seen[u] {
				return true
			}
			seen[u] = true
			for field := range u.Fields() {
				if !safe(field.Type()) {
					return false
				}
			}
		}
		return true
	}
	return safe(t)
}

// hasNil reports whether the zero value of t is nil.
func hasNil(t types.Type) bool {
	return always(t, func(u types.Type) bool {
		switch u := u.(type) {
		case *types.Basic:
			return u.Kind() == types.UnsafePointer
		case *types.Struct, *types.Array:
			return false
		}
		return true
	})
}
