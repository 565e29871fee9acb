package values

import (
	"go/types"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// entries says which keys the maps of one kind have, and what their elements are.
type entries struct {
	present, elements *heap
	key               *ir.Expr
}

// entriesOf returns false for a map whose keys may panic or differ from themselves.
func (f *frame) entriesOf(m, key ssa.Value) (entries, bool) {
	t, ok := under(m.Type()).(*types.Map)
	if !ok || f.untyped || !hasPlainEquality(t.Key()) || isGeneric(f.name(t)) {
		return entries{}, false
	}
	sort, kind := ir.Record(f.abstract, f.sortOf(t.Key())), f.name(t)
	if strings.Contains(kind, "*types.Struct(") { // types that differ in tags convert to each other
		kind = sort.String() + f.sortOf(t.Elem()).String()
	}
	e := entries{
		present:  f.heap("keys of "+kind, ir.Array(sort, f.boolean)),
		elements: f.heap("elements of "+kind, ir.Array(sort, f.sortOf(t.Elem()))),
	}
	if key != nil {
		e.key = sort.Make(f.expr(m), f.expr(key))
	}
	return e, true
}

// has says whether the map has the key. A nil map has none.
func (f *frame) has(e entries) *ir.Expr {
	return e.key.Args[0].Is(ir.NotEqual, f.abstract.Const(0)).And(e.present.variable.Load(e.key))
}

func (f *frame) lookUp(v *ssa.Lookup) (value, bool) {
	e, ok := f.entriesOf(v.X, v.Index)
	if !ok {
		return value{}, false
	}
	element := e.elements.variable.Load(e.key)
	found := f.read(ir.Record(element.Sort, f.boolean).Make(f.has(e).Choose(element, element.Sort.Const(0)), f.has(e))).expr
	if v.CommaOk {
		return value{tuple: []value{{expr: found.Field(0)}, {expr: found.Field(1)}}}, true
	}
	return value{expr: found.Field(0)}, true
}

func (f *frame) updateMap(u *ssa.MapUpdate) {
	e, ok := f.entriesOf(u.Map, u.Key)
	if !ok {
		f.unmodelled(u)
		return
	}
	if m := f.value(u.Map); !m.nonNil {
		f.check(m.expr.Is(ir.NotEqual, f.abstract.Const(0)), "a nil map")
	}
	f.change(e.present, e.present.variable.Store(e.key, f.truth(true)))
	f.change(e.elements, e.elements.variable.Store(e.key, f.expr(u.Value)))
}

func (f *frame) deleteKey(m, key ssa.Value) bool {
	e, ok := f.entriesOf(m, key)
	if ok {
		f.change(e.present, f.has(e).Choose(e.present.variable.Store(e.key, f.truth(false)), e.present.variable))
	}
	return ok
}

func (f *frame) sizeOf(m *ir.Expr, e entries) *ir.Expr {
	return m.Is(ir.Equal, f.abstract.Const(0)).Choose(f.length.Const(0), f.apply("size of a map", f.length, m, e.present.variable))
}

// nextEntry takes a step of a range over a map. The order is a function of the
// keys at each step, and of how many entries all such loops have come to so far.
func (f *frame) nextEntry(m ssa.Value, iterator *ir.Expr) value {
	e, _ := f.entriesOf(m, nil)
	count, x := f.count("entries of "+string(e.present.variable.Var)), f.expr(m)
	f.assign(iterator, f.apply("next entry", f.abstract, iterator, count, e.present.variable))
	more := f.keep(f.sizeOf(x, e).Is(ir.NotEqual, f.length.Const(0)).And(f.apply("has an entry", f.boolean, iterator)))
	f.assign(count, more.Choose(count.Add(f.counter.Const(1)), count))
	sort := e.present.variable.Sort.Parts[0]
	key := f.keep(f.apply("key of an entry", sort.Parts[1], iterator))
	e.key = sort.Make(x, key)
	element := e.elements.variable.Load(e.key)
	return value{tuple: []value{{expr: more}, {expr: key}, {expr: f.keep(f.has(e).Choose(element, element.Sort.Const(0)))}}}
}
