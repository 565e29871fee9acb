package lower

import (
	"crypto/sha256"
	"encoding/base64"
	"go/types"
	"strconv"
)

// longForm is the length past which a form gives way to its digest, so that
// forms built from forms take linear space.
const longForm = 96

// join returns the form of a node. Each part must be a form, a word or a quoted
// string, so that different nodes never have the same spelling.
func join(tag string, parts ...string) string {
	var space [2 * longForm]byte
	b := append(append(space[:0], '('), tag...)
	for _, part := range parts {
		b = append(append(b, ' '), part...)
	}
	if b = append(b, ')'); len(b) <= longForm {
		return string(b)
	}
	sum := sha256.Sum256(b)
	return "#" + base64.RawStdEncoding.EncodeToString(sum[:24])
}

// join is free in a draft, which needs no forms.
func (f *function) join(tag string, parts ...string) string {
	if f.draft {
		return ""
	}
	return join(tag, parts...)
}

func (f *function) typeForm(t types.Type) string {
	if f.draft {
		return ""
	}
	return f.types.of(t)
}

// A Detail says which package-level types are spelled with their definitions.
type Detail uint8

// The details.
const (
	Definitions Detail = iota // all
	Members                   // all but structs and interfaces, whose members count where they are used
	Names                     // none
)

func (d Detail) expands(t *types.Named) bool {
	_, record := t.Underlying().(*types.Struct)
	return d == Definitions || d == Members && !record && !types.IsInterface(t)
}

// typeForms spells the types of one version. Types share their parts, so each is
// spelled once.
type typeForms struct {
	home     *types.Package
	detail   Detail
	known    map[types.Type]string
	shallows map[types.Type]string
	locals   map[*types.Named]string // the declarations of local types
	open     *declaration            // the innermost that is being spelled
	// Local types that look alike are still different, and so are numbered.
	alike map[string]int
}

// A declaration is a local type being spelled. It can mention only itself, its
// parameters and what was declared before it, so there is no longer cycle.
type declaration struct {
	typ *types.Named
	// bound holds the forms that mention the type or its parameters, and so have
	// no meaning elsewhere. Each use of one is counted.
	bound map[types.Type]string
	uses  int
}

func newTypeForms(home *types.Package) *typeForms {
	return &typeForms{
		home: home, known: map[types.Type]string{}, shallows: map[types.Type]string{},
		locals: map[*types.Named]string{}, open: &declaration{}, alike: map[string]int{},
	}
}

// name spells a member of a package.
func (s *typeForms) name(obj types.Object) string {
	if obj.Pkg() == nil || obj.Pkg() == s.home {
		return "." + obj.Name()
	}
	return `"` + obj.Pkg().Path() + `".` + obj.Name()
}

// member spells a field or method, whose package counts only if it is not exported.
func (s *typeForms) member(obj types.Object) string {
	if obj.Exported() {
		return obj.Name()
	}
	return s.name(obj)
}

// of spells t with each named type in it expanded once.
func (s *typeForms) of(t types.Type) string {
	t = types.Unalias(t)
	if form, ok := s.open.bound[t]; ok {
		s.open.uses++
		return form
	}
	form, ok := s.known[t]
	if ok {
		return form
	}
	uses := s.open.uses
	switch t := t.(type) {
	case *types.Named:
		form = s.structure(t, s.of)
		if obj := t.Obj(); obj.Pkg() != nil && obj.Pkg().Scope().Lookup(obj.Name()) != obj {
			form = join("local", form, s.local(t.Origin()))
		} else if s.detail.expands(t) {
			form = join("defined", form, s.shallow(t.Origin().Underlying()))
		} else if s.detail == Members && types.IsInterface(t) {
			form = join("abstract", form)
		}
	case *types.TypeParam:
		form = join("constrained", s.shallow(t), s.shallow(t.Underlying()))
	default:
		form = s.structure(t, s.of)
	}
	if s.open.uses == uses {
		s.known[t] = form
	} else {
		s.open.bound[t] = form
	}
	return form
}

// local spells in full the declaration of a type in a function, which nothing
// else compares.
func (s *typeForms) local(t *types.Named) string {
	if t == s.open.typ {
		s.open.uses++
		return "self"
	}
	if form, ok := s.locals[t]; ok {
		return form
	}
	outer := s.open
	s.open = &declaration{typ: t, bound: map[types.Type]string{}}
	for p := range t.TypeParams().TypeParams() {
		s.open.bound[p] = "own" + strconv.Itoa(p.Index())
	}
	parts := []string{t.Obj().Name(), s.of(t.Underlying())}
	for p := range t.TypeParams().TypeParams() {
		parts = append(parts, s.of(p.Constraint()))
	}
	s.open = outer
	form := join("declaration", parts...)
	s.alike[form]++
	s.locals[t] = join("numbered", form, strconv.Itoa(s.alike[form]))
	return s.locals[t]
}

// shallow spells t without looking into named types.
func (s *typeForms) shallow(t types.Type) string {
	t = types.Unalias(t)
	form, ok := s.shallows[t]
	if !ok {
		form = s.structure(t, s.shallow)
		s.shallows[t] = form
	}
	return form
}

// structure spells the outermost layer of t, and leaves its parts to inner.
func (s *typeForms) structure(t types.Type, inner func(types.Type) string) string {
	var parts []string
	switch t := t.(type) {
	case *types.Basic:
		return "b" + strconv.Itoa(int(t.Kind()))
	case *types.Named:
		for arg := range t.TypeArgs().Types() {
			parts = append(parts, inner(arg))
		}
		return join(s.name(t.Obj()), parts...)
	case *types.TypeParam:
		return "T" + strconv.Itoa(t.Index())
	case *types.Pointer:
		return join("*", inner(t.Elem()))
	case *types.Slice:
		return join("[]", inner(t.Elem()))
	case *types.Array:
		return join("array", strconv.FormatInt(t.Len(), 10), inner(t.Elem()))
	case *types.Map:
		return join("map", inner(t.Key()), inner(t.Elem()))
	case *types.Chan:
		return join("chan", strconv.Itoa(int(t.Dir())), inner(t.Elem()))
	case *types.Tuple:
		for v := range t.Variables() {
			parts = append(parts, inner(v.Type()))
		}
		return join("tuple", parts...)
	case *types.Signature:
		for p := range t.TypeParams().TypeParams() {
			parts = append(parts, inner(p))
		}
		return join("func", append(parts, strconv.FormatBool(t.Variadic()), inner(t.Params()), inner(t.Results()))...)
	case *types.Struct:
		for i := range t.NumFields() {
			field := t.Field(i)
			parts = append(parts, s.member(field), strconv.FormatBool(field.Embedded()), inner(field.Type()), strconv.Quote(t.Tag(i)))
		}
		return join("struct", parts...)
	case *types.Interface:
		for method := range t.ExplicitMethods() {
			parts = append(parts, join("method", s.member(method), inner(method.Type())))
		}
		for embedded := range t.EmbeddedTypes() {
			parts = append(parts, inner(embedded))
		}
		return join("interface", append(parts, strconv.FormatBool(t.IsComparable()))...)
	case *types.Union:
		for term := range t.Terms() {
			parts = append(parts, strconv.FormatBool(term.Tilde()), inner(term.Type()))
		}
		return join("union", parts...)
	}
	return strconv.Quote(t.String())
}
