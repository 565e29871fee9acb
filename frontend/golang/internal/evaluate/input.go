package evaluate

import (
	"fmt"
	"go/types"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// choices are an input. Each part of it has a path, such as p.next.size, and a
// number that says which value that part has; 0 is the simplest. A part is chosen
// when either version first looks at it, so both see the same.
type choices struct {
	made map[string]int
	// random is nil once the input is fixed. All that is not chosen by then is 0.
	random *rand.Rand
	used   map[string]int
}

func (c *choices) choose(path string, options int, draw func(*rand.Rand) int) int {
	n, ok := c.made[path]
	if !ok && c.random != nil {
		n = draw(c.random)
		c.made[path] = n
	}
	if n %= options; c.used != nil && n != 0 {
		c.used[path] = n
	}
	return n
}

func fixedChoices(made map[string]int) *choices {
	return &choices{made: maps.Clone(made), used: map[string]int{}}
}

// among chooses from a list whose first items are the most telling.
func (m *machine) among(path string, options int) int {
	m.spend(4)
	return m.choices.choose(path, options, func(r *rand.Rand) int {
		return r.IntN(min(options, [...]int{4, 12, options}[r.IntN(3)]))
	})
}

// isPresent chooses whether something is not nil, which it mostly is.
func (m *machine) isPresent(path string, depth int) bool {
	m.spend(4)
	return depth < maxInputDepth && m.choices.choose(path, 2, func(r *rand.Rand) int { return min(r.IntN(8), 1) }) == 1
}

const (
	maxInputDepth = 6
	lengthMark    = "#n" // ends the path of the length of a slice
)

// An unread is a field of an input that the run has not looked at.
type unread struct {
	owner      string
	field      *types.Var
	depth      int
	isOneSided bool
	v          value
}

func (m *machine) read(u *unread) value {
	require(!u.isOneSided, "a field that only one version has")
	if u.v == nil {
		u.v = m.input(u.owner+"."+u.field.Name(), u.field.Type(), u.depth)
	}
	return u.v
}

// arguments makes the receiver and the parameters. alias[i] is the earlier one that the ith is the same as, or i.
func (m *machine) arguments() (args []value, alias []int) {
	for i, p := range m.fn.Params {
		t, name := m.typeArgs.apply(p.Type()), m.search.names[i]
		args, alias = append(args, nil), append(alias, i)
		for j := range i {
			if (is[*types.Pointer](t) || is[*types.Slice](t) || is[*types.Map](t)) && alias[j] == j && !isNil(args[j]) &&
				types.Identical(t, m.typeArgs.apply(m.fn.Params[j].Type())) &&
				m.choices.choose(name+"="+m.search.names[j], 2, func(r *rand.Rand) int { return r.IntN(5) / 4 }) == 1 {
				args[i], alias[i] = args[j], j
			}
		}
		switch {
		case args[i] != nil:
		case i == 0 && m.fn.Signature.Recv() != nil && is[*types.Pointer](t):
			args[i] = newVariable(m.input(name+"*", elem(t), 0))
		default:
			args[i] = m.clone(m.input(name, t, 0))
		}
	}
	return args, alias
}

// An argument is one of the call of a function's result.
type argument struct {
	name string
	t    types.Type
	v    value
}

// furtherCall chooses whether to call the function that is the only result, and with what.
func (m *machine) furtherCall() (signature *types.Signature, args []argument) {
	if m.fn.Signature.Results().Len() != 1 {
		return nil, nil
	}
	signature, ok := m.typeArgs.apply(m.fn.Signature.Results().At(0).Type()).Underlying().(*types.Signature)
	if !ok || signature.Variadic() || m.among("result()", 2) == 0 {
		return nil, nil
	}
	for i := range signature.Params().Len() {
		name, t := "resultArg"+strconv.Itoa(i+1), signature.Params().At(i).Type()
		args = append(args, argument{name, t, m.clone(m.input(name, t, 0))})
	}
	return signature, args
}

// input makes a value that the package under comparison could write down.
func (m *machine) input(path string, t types.Type, depth int) value {
	require(!m.isOneSided(t), "a type that only one version has")
	if !m.canName(t) {
		return m.zero(t)
	}
	switch u := t.Underlying().(type) {
	case *types.Basic:
		return m.basicInput(path, t)
	case *types.Struct:
		return m.structInput(path, t, depth)
	case *types.Array:
		elems := m.zeros(u.Elem(), u.Len())
		m.fill(path, elems[:min(len(elems), 8)], u.Elem(), depth)
		return aggregate(elems)
	case *types.Pointer:
		if m.isPresent(path, depth) {
			return newVariable(m.input(path+"*", u.Elem(), depth+1))
		}
	case *types.Slice:
		if m.isPresent(path, depth) {
			return m.sliceInput(path, u.Elem(), depth)
		}
	case *types.Map:
		if m.isPresent(path, depth) {
			in := newMapping(t)
			for i := range m.among(path+"#", 3) {
				if k := m.clone(m.input(fmt.Sprintf("%s.key%d", path, i), u.Key(), depth+1)); m.equal(u.Key(), k, k) {
					m.insert(in, k, m.clone(m.input(fmt.Sprintf("%s[%d]", path, i), u.Elem(), depth+1)))
				}
			}
			return in
		}
	case *types.Signature:
		if m.isPresent(path, depth) {
			return closure{standIn: &standIn{path, t}}
		}
	case *types.Interface:
		if m.isPresent(path, depth) {
			return m.interfaceInput(path, t, depth)
		}
	}
	return m.zero(t)
}

func (m *machine) basicInput(path string, t types.Type) value {
	pool := m.search.pool
	switch zero := m.zero(t); zero.(type) {
	case boolean:
		return boolean(m.among(path, 2) == 1)
	case integer:
		return m.wrap(t, pool.integers[m.among(path, len(pool.integers))])
	case float:
		return m.round(t, pool.floats[m.among(path, len(pool.floats))])
	case text:
		return text(m.textInput(path))
	default:
		return zero
	}
}

// textInput joins a few strings of the pool.
func (m *machine) textInput(path string) string {
	var s strings.Builder
	for i := range m.among(path+"#", 7) {
		s.WriteString(m.search.pool.texts[m.among(path+"#"+strconv.Itoa(i), len(m.search.pool.texts))])
	}
	return s.String()
}

// structInput leaves the fields that only another package can set at zero.
func (m *machine) structInput(path string, t types.Type, depth int) value {
	s, shared := t.Underlying().(*types.Struct), m.sharedFields(t)
	m.spend(s.NumFields())
	fields := make(aggregate, s.NumFields())
	for i := range fields {
		switch f := s.Field(i); {
		case !shared[i]:
			fields[i] = m.oneSided(f.Type())
		case !m.canSet(f):
			fields[i] = m.zero(f.Type())
		case is[*types.Struct](f.Type()) || is[*types.Array](f.Type()):
			fields[i] = m.input(path+"."+f.Name(), f.Type(), depth)
		default:
			fields[i] = &unread{owner: path, field: f, depth: depth}
		}
	}
	return fields
}

// oneSided returns a variable that may be written, but not read before that.
func (m *machine) oneSided(t types.Type) value {
	v := m.zero(t)
	var spoil func(*value)
	spoil = func(variable *value) {
		parts, ok := (*variable).(aggregate)
		if !ok {
			*variable = &unread{isOneSided: true}
		}
		for i := range parts {
			spoil(&parts[i])
		}
	}
	spoil(&v)
	return v
}

func (m *machine) fill(path string, elems []value, t types.Type, depth int) {
	for i := range elems {
		elems[i] = m.input(path+"["+strconv.Itoa(i)+"]", t, depth+1)
	}
}

func (m *machine) sliceInput(path string, t types.Type, depth int) value {
	var elems []value
	if isKind(t, types.Byte) && m.among(path+"?", 4) != 3 {
		elems = m.bytesOf(m.textInput(path))
	} else {
		lengths := m.search.pool.lengths
		elems = make([]value, lengths[m.among(path+lengthMark, len(lengths))])
		m.fill(path, elems, t, depth)
	}
	room := m.choices.choose(path+"+", 5, func(r *rand.Rand) int { return max(0, r.IntN(12)-7) })
	all := append(append(make([]value, 0, len(elems)+room), elems...), m.zeros(t, int64(room))...)
	return slice{elems: all[:len(elems)]}
}

// interfaceInput returns a stand-in, a value of a type that either version tests for, or an error that it names.
func (m *machine) interfaceInput(path string, t types.Type, depth int) value {
	methods := t.Underlying().(*types.Interface)
	if types.Identical(t, errorType()) {
		return m.errorInput(path, depth)
	}
	var options []types.Type
	if !methods.Empty() {
		options = append(options, t)
	}
	options = append(options, m.dynamicTypes(t)...)
	if dynamic := options[m.among(path+":", len(options))]; dynamic != t {
		return m.dynamicInput(path, dynamic, depth)
	}
	return boxed{t, &standIn{path, t}}
}

func (m *machine) dynamicInput(path string, t types.Type, depth int) boxed {
	if is[*types.Pointer](t) {
		return boxed{t, newVariable(m.input(path+".(*)", elem(t), depth+1))}
	}
	return boxed{t, m.clone(m.input(path+".()", t, depth+1))}
}

func (m *machine) errorInput(path string, depth int) boxed {
	sentinels, dynamic := m.search.pool.sentinels, m.dynamicTypes(errorType())
	// Unknown code may be unable to return the package's own errors, or may never wrap one. A caller can pass any.
	var own []string
	isParameter := slices.Contains(m.search.names, path)
	if isParameter {
		own = m.search.pool.errors
	}
	var named boxed
	switch n := m.among(path+":", 1+len(sentinels)+len(dynamic)+len(own)) - 1; {
	case n < 0:
		return boxed{errorType(), &failure{message: plainPath(path)}}
	case n < len(sentinels):
		named = m.sentinel(sentinels[n])
	case n < len(sentinels)+len(dynamic):
		return m.dynamicInput(path, dynamic[n-len(sentinels)], depth)
	default:
		named = (*m.global(m.ownVariable(own[n-len(sentinels)-len(dynamic)]))).(boxed)
	}
	if f := named.v.(*failure); isParameter && m.among(path+"%w", 2) == 1 {
		return boxed{m.search.wrapper, &failure{message: f.message, isVague: f.isVague, wrapped: named}}
	}
	return named
}

func (v *version) ownVariable(name string) *ssa.Global {
	return v.fn.Prog.Package(v.program.Root.Types).Var(name)
}

// dynamicTypes lists the types of the pool that implement an interface in both versions.
func (m *machine) dynamicTypes(t types.Type) (list []types.Type) {
	side := m.search.side(m.version)
	other := m.translate(t)
	for _, pair := range m.search.pool.types {
		m.spend(5)
		if t.Underlying().(*types.Interface).Empty() || other != nil && other.Underlying().(*types.Interface).IsMethodSet() &&
			types.AssignableTo(pair[side], t) && types.AssignableTo(pair[1-side], other) {
			list = append(list, pair[side])
		}
	}
	return list
}

// plainPath drops the marks that only tell choices apart.
func plainPath(path string) string {
	return strings.ReplaceAll(strings.ReplaceAll(path, "*", ""), ".()", "")
}
