package evaluate

import (
	"cmp"
	"go/types"
	"slices"
	"strconv"
	"strings"
)

// A shape is what can be observed of a value and all that it refers to, in a form
// that is the same for both versions.
type shape struct {
	label       string // an expression for the value, such as p.items[2]
	key         string // what precedes it in the whole, such as "items: "
	open, close string // the text round its parts, which is compared
	identity    string // if set, is compared in place of open
	brief       string // if set, is printed in place of the whole
	parts       []*shape
	// isVague says that the value is not nil, and no more.
	isVague, isZero bool
	// alias is the label under which the same variables were met before.
	alias string
}

// A snapshot takes the shapes of several values, and notes what they share.
type snapshot struct {
	*machine
	seen   map[*value]string
	tables map[*table]string
	depth  int
}

func (m *machine) snapshot() *snapshot {
	return &snapshot{machine: m, seen: map[*value]string{}, tables: map[*table]string{}}
}

func (s *snapshot) of(label string, t types.Type, v value) *shape {
	s.spend(3)
	if u, ok := v.(*unread); ok {
		v = s.read(u)
	}
	s.depth++
	defer func() { s.depth-- }()
	require(s.depth < maxDepth, "a deep value")
	out := &shape{label: label}
	if isNil(v) {
		out.open, out.isZero = "nil", true
		return out
	}
	switch v := v.(type) {
	case boolean, integer, float, text:
		out.open = literal(t, v)
		out.isZero = isSame(v, s.zero(t), false)
	case pointer:
		s.pointer(out, t, v)
	case slice:
		out.open, out.close = "[", "]"
		if len(v.elems) > 0 && !hasNoSize(v.elems[0]) {
			if out.alias = s.seen[&v.elems[0]]; out.alias != "" && s.depth > 20 {
				return out
			}
		}
		if s.elements(out, elem(t), v.elems); isKind(elem(t), types.Byte) && len(v.elems) < 60 {
			out.brief = "[]byte(" + strconv.Quote(s.stringOf(v)) + ")"
		}
	case aggregate:
		if is[*types.Struct](t) {
			s.fields(out, t, v)
		} else {
			out.open, out.close = "[", "]"
			s.elements(out, elem(t), v)
		}
		out.isZero = !slices.ContainsFunc(out.parts, func(part *shape) bool { return !part.isZero })
	case mapping:
		s.entries(out, t.Underlying().(*types.Map), v)
	case boxed:
		s.boxed(out, v)
	case closure:
		if out.open, out.isVague = "a function", v.standIn == nil; v.standIn != nil {
			out.open = plainPath(v.standIn.path)
		}
	default:
		out.open, out.isVague = "…", true
	}
	return out
}

func (s *snapshot) pointer(out *shape, t types.Type, p pointer) {
	if stream := s.streams[p.to]; stream != "" || !is[*types.Pointer](t) {
		out.open, out.isVague = cmp.Or(stream, "…"), stream == ""
		return
	}
	out.open = "&"
	if out.alias = s.seen[p.to]; out.alias != "" {
		return
	}
	label := "*" + out.label
	if !hasNoSize(*p.to) {
		s.seen[p.to] = label
	}
	if is[*types.Struct](elem(t)) || is[*types.Array](elem(t)) {
		label = out.label
	}
	out.parts = []*shape{s.of(label, elem(t), *p.to)}
}

func operand(label string) string {
	if strings.HasPrefix(label, "*") {
		return "(" + label + ")"
	}
	return label
}

func (s *snapshot) variable(label string, t types.Type, variable *value) *shape {
	if s.seen[variable] == "" && !hasNoSize(*variable) {
		s.seen[variable] = label
	}
	return s.of(label, t, *variable)
}

func (s *snapshot) elements(out *shape, t types.Type, elems []value) {
	for i := range elems {
		out.parts = append(out.parts, s.variable(operand(out.label)+"["+strconv.Itoa(i)+"]", t, &elems[i]))
	}
}

// fields leaves out what only one version has, and the insides of libraries' types.
func (s *snapshot) fields(out *shape, t types.Type, v aggregate) {
	switch s.key(t) {
	case "strings.Builder":
		out.open = strconv.Quote(s.stringOf(v[1]))
		return
	case "bytes.Buffer":
		out.open = strconv.Quote(s.stringOf(v[0])[v[1].(integer):])
		return
	}
	out.open, out.close = "{", "}"
	fields, shared := t.Underlying().(*types.Struct), s.sharedFields(t)
	var order []int
	for i := range v {
		if f := fields.Field(i); shared[i] && f.Name() != "_" && (f.Exported() || f.Pkg().Path() == "sync/atomic" || s.isUsers(f)) {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(fields.Field(i).Name(), fields.Field(j).Name()) })
	for _, i := range order {
		f := fields.Field(i)
		part := s.variable(operand(out.label)+"."+f.Name(), f.Type(), &v[i])
		part.key = f.Name() + ": "
		out.parts = append(out.parts, part)
	}
}

func (s *snapshot) entries(out *shape, t *types.Map, in mapping) {
	out.open, out.close = "map[", "]"
	if out.alias = s.tables[in.table]; out.alias != "" {
		return
	}
	s.tables[in.table] = out.label
	values := map[string]value{}
	var keys []string
	for _, e := range in.entries {
		key := s.snapshot().of("", t.Key(), e.k).text(1 << 12)
		if _, repeats := values[key]; repeats || strings.Contains(key, "…") {
			out.isVague = true
			return
		}
		values[key], keys = e.v, append(keys, key)
	}
	slices.Sort(keys)
	for _, key := range keys {
		part := s.of(operand(out.label)+"["+key+"]", t.Elem(), values[key])
		part.key = key + ": "
		out.parts = append(out.parts, part)
	}
}

func (s *snapshot) boxed(out *shape, x boxed) {
	switch v := x.v.(type) {
	case *standIn:
		out.open = plainPath(v.path)
	case *failure:
		// Errors are compared by their text and what they wrap.
		out.open, out.isVague = "error "+strconv.Quote(v.message), v.isVague
		if v.variable != nil {
			out.open = s.spellName(v.variable)
			out.isVague = v.isVague || !isStandard(v.variable.Pkg())
		}
		if !isNil(v.wrapped) {
			out.open += " wrapping "
			out.parts = []*shape{s.of("errors.Unwrap("+out.label+")", errorType(), v.wrapped)}
		}
	default:
		name := s.spellType(x.t)
		if out.open, out.close, out.isVague = name+"(", ")", s.isOneSided(x.t); !out.isVague {
			out.parts = []*shape{s.of(operand(out.label)+".("+name+")", x.t, x.v)}
		}
		out.identity = s.key(x.t)
	}
}

// differ returns the first pair of parts that surely differ, or nils.
func differ(a, b *shape) (*shape, *shape) {
	if a.isVague || b.isVague {
		if (a.open == "nil") != (b.open == "nil") && a.open != "…" && b.open != "…" {
			return a, b
		}
		return nil, nil
	}
	if cmp.Or(a.identity, a.open) != cmp.Or(b.identity, b.open) || a.alias != b.alias ||
		!slices.EqualFunc(a.parts, b.parts, func(a, b *shape) bool { return a.key == b.key }) {
		return a, b
	}
	for i := range a.parts {
		if x, y := differ(a.parts[i], b.parts[i]); x != nil {
			return x, y
		}
	}
	return nil, nil
}

func (s *shape) String() string { return s.text(100) }

// text prints a shape in about as many bytes as room.
func (s *shape) text(room int) string {
	if s.brief != "" {
		return s.brief
	}
	if s.alias != "" && len(s.parts) == 0 {
		if target, ok := strings.CutPrefix(s.alias, "*"); ok || s.open != "&" {
			return target
		}
		return "&" + s.alias
	}
	var parts []string
	for _, part := range s.parts {
		if part.isZero && s.open == "{" {
			continue
		}
		if room <= 0 {
			parts = append(parts, "…")
			break
		}
		parts = append(parts, part.key+part.text(room-len(s.open)))
		room -= len(parts[len(parts)-1]) + 2
	}
	if len(parts) == 1 && slices.Contains([]string{"int", "string", "bool"}, s.identity) {
		return parts[0]
	}
	return s.open + strings.Join(parts, ", ") + s.close
}
