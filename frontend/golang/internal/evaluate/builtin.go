package evaluate

import (
	"go/token"
	"go/types"
	"slices"
	"unicode/utf8"

	"golang.org/x/tools/go/ssa"
)

func (m *machine) builtin(fr *frame, name string, operands []ssa.Value, args []value) value {
	var t types.Type
	if len(operands) > 0 {
		t = fr.typeOf(operands[0])
	}
	switch name {
	case "len", "cap":
		return integer(m.size(fr, name, t, args[0]))
	case "append":
		return m.append(elem(t), args[0].(slice), m.source(args[1]))
	case "copy":
		to, from := args[0].(slice).elems, m.source(args[1])
		n := min(len(to), len(from))
		for i := range n {
			m.store(&to[i], from[i])
		}
		return integer(n)
	case "delete":
		m.remove(args[0].(mapping), m.find(args[0].(mapping), t.Underlying().(*types.Map).Key(), args[1]))
	case "clear":
		if s, ok := args[0].(slice); ok {
			for i, zero := range m.zeros(elem(t), int64(len(s.elems))) {
				m.store(&s.elems[i], zero)
			}
		} else {
			for _, e := range args[0].(mapping).all() {
				m.remove(args[0].(mapping), e)
			}
		}
	case "min", "max":
		best := args[0]
		for _, x := range args[1:] {
			best = m.extreme(name == "min", t, best, x)
		}
		return best
	case "recover":
		if fr.deferrer == nil || fr.deferrer.panic == nil {
			return boxed{}
		}
		v := fr.deferrer.panic.v
		fr.deferrer.panic = nil
		return v
	case "panic": // deferred
		require(!isNil(args[0]), "panic(nil)")
		panic(&thrown{args[0].(boxed)})
	case "print", "println":
		m.printBuiltin(fr, name == "println", operands, args)
	case "ssa:wrapnilchk":
		m.target(args[0])
		return args[0]
	case "ssa:deferstack":
		return fr
	default:
		giveUp("a channel, a complex number or unsafe")
	}
	return aggregate{}
}

func (m *machine) size(fr *frame, name string, t types.Type, x value) int {
	switch x := x.(type) {
	case text:
		return len(x)
	case mapping:
		return len(x.all())
	case slice:
		if name == "len" {
			return len(x.elems)
		}
		// What the library does with a capacity is tried under each policy of growth.
		require(!x.loose || slices.Contains([]string{"bytes", "slices", "strconv", "strings"}, packageOf(fr.fn)), "a capacity that the runtime chose")
		return cap(x.elems)
	case pointer:
		return int(elem(t).Underlying().(*types.Array).Len())
	case aggregate:
		return len(x)
	}
	panic(abandon("a channel"))
}

func (m *machine) extreme(least bool, t types.Type, x, y value) value {
	if f, ok := x.(float); ok && least {
		return min(f, y.(float))
	} else if ok {
		return max(f, y.(float))
	}
	if m.binary(token.LSS, t, t, x, y) == boolean(least) {
		return x
	}
	return y
}

// source returns a copy of the elements of a slice or a string.
func (m *machine) source(v value) []value {
	if s, ok := v.(text); ok {
		return m.bytesOf(string(s))
	}
	return m.cloneAll(v.(slice).elems)
}

func (m *machine) append(t types.Type, s slice, more []value) slice {
	n := len(s.elems)
	if n+len(more) > cap(s.elems) {
		return m.grown(t, append(m.cloneAll(s.elems), more...))
	}
	s.elems = s.elems[:n+len(more)]
	for i, v := range more {
		m.store(&s.elems[n+i], v)
	}
	return s
}

// grown returns a new slice whose capacity the runtime would choose. A witness
// has to hold whether that leaves some room, none or plenty.
func (m *machine) grown(t types.Type, elems []value) slice {
	if m.growth == 0 {
		m.growth = 1 + m.schedule.pick(3)
	}
	n := len(elems)
	room := [...]int64{int64(n), 0, int64(n) + 40}[m.growth-1]
	all := append(append(make([]value, 0, int64(n)+room), elems...), m.zeros(t, room)...)
	return slice{all[:n], true}
}

// A table holds the entries of a map.
type table struct {
	keyType types.Type
	entries []*entry
	scalars map[value]*entry // an index of the keys that are integers or strings
	inserts int
}

type entry struct {
	k, v      value
	isDeleted bool
}

func newMapping(t types.Type) mapping {
	return mapping{&table{keyType: t.Underlying().(*types.Map).Key(), scalars: map[value]*entry{}}}
}

func (t *table) all() []*entry {
	if t == nil {
		return nil
	}
	return t.entries
}

func isScalar(k value) bool {
	switch k.(type) {
	case integer, text:
		return true
	}
	return false
}

func (m *machine) find(in mapping, keyType types.Type, k value) *entry {
	if isScalar(k) && !isNil(in) {
		return in.scalars[k]
	}
	m.equal(keyType, k, k) // panics if the key has no hash
	for _, e := range in.all() {
		if m.equal(keyType, e.k, k) {
			return e
		}
	}
	return nil
}

func (m *machine) insert(in mapping, k, v value) {
	m.check(!isNil(in), "assignment to entry in nil map")
	if e := m.find(in, in.keyType, k); e != nil {
		e.k, e.v = k, v
		return
	}
	e := &entry{k: k, v: v}
	in.entries = append(in.entries, e)
	if in.inserts++; isScalar(k) {
		in.scalars[k] = e
	}
}

func (m *machine) remove(in mapping, e *entry) {
	if e == nil {
		return
	}
	m.spend(len(in.entries) / 4)
	e.isDeleted = true
	in.entries = slices.DeleteFunc(slices.Clone(in.entries), func(other *entry) bool { return other == e })
	if isScalar(e.k) {
		delete(in.scalars, e.k)
	}
}

// An iterator is a range over a string or a map.
type iterator struct {
	text    text
	offset  int
	table   *table
	inserts int
	left    []*entry
}

func (m *machine) iterate(x value) *iterator {
	if in, ok := x.(mapping); ok && !isNil(in) {
		return &iterator{table: in.table, inserts: in.inserts, left: slices.Clone(in.entries)}
	}
	s, _ := x.(text)
	return &iterator{text: s}
}

func (m *machine) advance(it *iterator) value {
	if it.offset < len(it.text) {
		r, size := utf8.DecodeRuneInString(string(it.text[it.offset:]))
		it.offset += size
		return aggregate{boolean(true), integer(it.offset - size), integer(r)}
	}
	require(it.table == nil || it.table.inserts == it.inserts, "a map that grows during a range")
	m.spend(len(it.left) / 4)
	if it.left = slices.DeleteFunc(it.left, func(e *entry) bool { return e.isDeleted }); len(it.left) == 0 {
		return aggregate{boolean(false), nil, nil}
	}
	i := m.schedule.pick(len(it.left))
	e := it.left[i]
	it.left = slices.Delete(it.left, i, i+1)
	return aggregate{boolean(true), e.k, e.v}
}
