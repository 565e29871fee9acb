package evaluate

import (
	"fmt"
	"go/types"
	"math"
	"slices"
	"strconv"
	"strings"
)

func (v *version) qualifier(pkg *types.Package) string {
	if pkg == v.program.Root.Types {
		return ""
	}
	return pkg.Name()
}

func (v *version) spellType(t types.Type) string { return types.TypeString(t, v.qualifier) }

func (v *version) spellName(obj types.Object) string {
	return strings.TrimPrefix(v.qualifier(obj.Pkg())+"."+obj.Name(), ".")
}

func (v *version) canSet(obj types.Object) bool {
	return obj.Name() != "_" && (obj.Exported() || obj.Pkg() == nil || obj.Pkg() == v.program.Root.Types)
}

// canName reports whether the package under comparison can write a type down.
func (v *version) canName(t types.Type) bool {
	switch t := t.(type) {
	case interface{ Obj() *types.TypeName }:
		return v.canSet(t.Obj())
	case *types.Map:
		return v.canName(t.Key()) && v.canName(t.Elem())
	case interface{ Elem() types.Type }:
		return v.canName(t.Elem())
	}
	return true
}

// literal prints a Boolean, a number or a string.
func literal(t types.Type, v value) string {
	switch v := v.(type) {
	case text:
		return strconv.Quote(string(v))
	case integer:
		if isBasic(t, types.IsUnsigned) {
			return strconv.FormatUint(uint64(v), 10)
		}
	case float:
		if isKind(t, types.Float32) {
			return fmt.Sprint(float32(v))
		}
	}
	return fmt.Sprint(v)
}

func (m *machine) conversion(t types.Type, operand string) string {
	name := m.spellType(t)
	if strings.HasPrefix(name, "*") || strings.HasPrefix(name, "func") || strings.Contains(name, "chan") {
		name = "(" + name + ")"
	}
	return name + "(" + operand + ")"
}

// spell writes an input as a Go expression. One that is to stand alone has its type, and any other is assignable to it.
func (m *machine) spell(t types.Type, v value, alone bool) string {
	if u, ok := v.(*unread); ok {
		v = m.read(u)
	}
	typed := func(s string, hasType bool) string {
		if alone && !hasType && m.canName(t) {
			return m.conversion(t, s)
		}
		return s
	}
	if isNil(v) {
		return typed("nil", false)
	}
	switch v := v.(type) {
	case float:
		if s := m.spellSpecial(float64(v)); s != "" && t == types.Typ[types.Float64] {
			return s
		} else if s != "" {
			return m.conversion(t, s)
		}
		return typed(literal(t, v), t == types.Typ[types.Float64] && strings.ContainsAny(literal(t, v), ".e"))
	case boolean, integer, text:
		return typed(literal(t, v), t == types.Typ[types.Int] || t == types.Typ[types.String] || t == types.Typ[types.Bool])
	case pointer:
		target := m.spell(elem(t), *v.to, false)
		if _, ok := (*v.to).(aggregate); ok {
			return typed("&"+target, t == t.Underlying())
		} else if m.isZero(elem(t), *v.to) {
			return typed("new("+m.spellType(elem(t))+")", t == t.Underlying())
		}
		return typed("&[]"+m.spellType(elem(t))+"{"+target+"}[0]", t == t.Underlying())
	case slice:
		return m.spellSlice(t, v.elems)
	case aggregate:
		return m.spellAggregate(t, v)
	case mapping:
		var parts []string
		for _, e := range v.entries {
			parts = append(parts, m.spell(v.keyType, e.k, false)+": "+m.spell(elem(t), e.v, false))
		}
		return m.composite(t, parts)
	case closure:
		return m.spellStandIn(v.standIn, "is some function")
	case boxed:
		switch held := v.v.(type) {
		case *standIn:
			return m.spellStandIn(held, "is some "+m.spellType(t))
		case *failure:
			if held.variable != nil {
				return m.spellName(held.variable)
			}
			for _, name := range m.search.pool.errors {
				if variable := m.globals[m.ownVariable(name)]; variable != nil && (*variable).(boxed).v == v.v {
					return name
				}
			}
			if !isNil(held.wrapped) {
				return `fmt.Errorf("%w", ` + m.spell(t, held.wrapped, false) + ")"
			}
			return m.spellStandIn(&standIn{path: held.message}, "is a new error")
		}
		return typed(m.spell(v.t, v.v, true), false)
	}
	return typed("0", false)
}

func (m *machine) spellStandIn(s *standIn, claim string) string {
	m.assume(plainPath(s.path), claim)
	return plainPath(s.path)
}

// spellSpecial writes the floats that no constant is. It needs no import that the package lacks.
func (m *machine) spellSpecial(f float64) string {
	var forms [2]string
	switch {
	case math.IsNaN(f):
		forms = [2]string{"math.NaN()", "func() (NaN float64) { return NaN / NaN }()"}
	case math.IsInf(f, 0):
		sign := int(math.Copysign(1, f))
		forms = [2]string{fmt.Sprintf("math.Inf(%d)", sign), fmt.Sprintf("func() (zero float64) { return %d / zero }()", sign)}
	case f == 0 && math.Signbit(f):
		forms = [2]string{"math.Copysign(0, -1)", "func() (zero float64) { return -zero }()"}
	}
	if m.importsMath() && m.other.importsMath() {
		return forms[0]
	}
	return forms[1]
}

func (v *version) importsMath() bool {
	return slices.ContainsFunc(v.program.Root.Types.Imports(), func(p *types.Package) bool { return p.Path() == "math" })
}

func (m *machine) isZero(t types.Type, v value) bool { return m.snapshot().of("", t, v).isZero }

func (m *machine) composite(t types.Type, parts []string) string {
	return m.spellType(t) + "{" + strings.Join(parts, ", ") + "}"
}

func (m *machine) spellElements(t types.Type, elems []value) string {
	var parts []string
	for _, e := range elems {
		part := m.spell(elem(t), e, false)
		if rest, ok := strings.CutPrefix(part, m.spellType(elem(t))+"{"); ok && is[*types.Struct](elem(t)) {
			part = "{" + rest
		}
		parts = append(parts, part)
	}
	return m.composite(t, parts)
}

func (m *machine) spellSlice(t types.Type, elems []value) string {
	if len(elems) < cap(elems) {
		return fmt.Sprintf("%s[:%d]", m.spellElements(t, elems[:cap(elems)]), len(elems))
	}
	if len(elems) > 4 && types.Identical(elem(t), types.Typ[types.Byte]) { // a conversion alone may leave spare capacity
		return fmt.Sprintf("%s[:%d:%[2]d]", m.conversion(t, strconv.Quote(m.stringOf(slice{elems: elems}))), len(elems))
	}
	return m.spellElements(t, elems)
}

func (m *machine) spellAggregate(t types.Type, v aggregate) string {
	require(m.canName(t), "a type that cannot be named")
	fields, ok := t.Underlying().(*types.Struct)
	if !ok {
		for len(v) > 0 && m.isZero(elem(t), v[len(v)-1]) {
			v = v[:len(v)-1]
		}
		return m.spellElements(t, v)
	}
	var parts []string
	for i, shared := range m.sharedFields(t) {
		if f := fields.Field(i); shared && m.canSet(f) && !m.isZero(f.Type(), v[i]) {
			parts = append(parts, f.Name()+": "+m.spell(f.Type(), v[i], false))
		}
	}
	return m.composite(t, parts)
}

// spellCall fills in the inputs and the call of a witness.
func (m *machine) spellCall(w *Witness, name string) {
	args, alias := m.arguments()
	var operands, params, bound []string
	for i, arg := range args {
		t, param := m.typeArgs.apply(m.fn.Params[i].Type()), m.search.names[i]
		input := Input{param, m.search.names[alias[i]]}
		if alias[i] == i {
			input.Value = m.spell(t, arg, true)
		}
		w.Inputs = append(w.Inputs, input)
		switch {
		case alias[i] != i:
			operands = append(operands, input.Value)
		case slices.Contains(alias[i+1:], i):
			operands, params, bound = append(operands, param), append(params, param+" "+m.spellType(t)), append(bound, input.Value)
		default:
			operands = append(operands, m.spell(t, arg, i == 0 && m.fn.Signature.Recv() != nil))
		}
	}
	if m.fn.Signature.Recv() != nil {
		if name = operands[0] + "." + m.fn.Name(); strings.ContainsAny(operands[0], "&{") {
			name = "(" + operands[0] + ")." + m.fn.Name()
		}
		operands = operands[1:]
	} else if m.typeArgs != nil {
		var list []string
		for param := range m.fn.TypeParams().TypeParams() {
			list = append(list, m.spellType(m.typeArgs[param]))
		}
		name += "[" + strings.Join(list, ", ") + "]"
	}
	if m.fn.Signature.Variadic() {
		operands[len(operands)-1] += "..."
	}
	w.Call = name + "(" + strings.Join(operands, ", ") + ")"
	if params == nil {
		return
	}
	var results []string
	for result := range m.fn.Signature.Results().Variables() {
		results = append(results, m.spellType(m.typeArgs.apply(result.Type())))
	}
	body := "{ " + w.Call + " }"
	if results != nil {
		body = tuple(results) + " { return " + w.Call + " }"
	}
	w.Call = fmt.Sprintf("func(%s) %s(%s)", strings.Join(params, ", "), body, strings.Join(bound, ", "))
}

func (m *machine) spellFurtherCall(w *Witness) {
	signature, args := m.furtherCall()
	if signature == nil {
		return
	}
	var operands []string
	for _, arg := range args {
		w.Inputs, operands = append(w.Inputs, Input{arg.name, m.spell(arg.t, arg.v, true)}), append(operands, m.spell(arg.t, arg.v, false))
	}
	w.Call += "(" + strings.Join(operands, ", ") + ")"
}
