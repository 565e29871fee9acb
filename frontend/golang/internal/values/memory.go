package values

import (
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A heap is an array that holds all values of one sort, by their addresses.
// Without unsafe no two sorts share an address, and each place has one address:
// the place that holds it, and which part of that it is.
type heap struct {
	variable *ir.Expr
	written  bool
}

func (p *pair) heap(name string, sort *ir.Sort) *heap {
	i := slices.IndexFunc(p.heaps, func(h *heap) bool { return h.variable.Var == ir.Var(name) })
	if i < 0 {
		i, p.heaps = len(p.heaps), append(p.heaps, &heap{variable: sort.Var(ir.Var(name))})
	}
	return p.heaps[i]
}

func (p *pair) heapOf(sort *ir.Sort) *heap {
	return p.heap("memory of "+sort.String(), ir.Array(p.pointer, sort))
}

func (f *frame) change(h *heap, now *ir.Expr) {
	h.written = true
	f.assign(h.variable, now)
}

// addMemory completes the events. A heap that only events change is the same on both sides anyway.
func (s *side) addMemory() {
	for _, h := range s.heaps {
		for _, e := range s.events {
			if h.written {
				e.Args = append(e.Args, h.variable)
			}
			if e.returns {
				e.Results = append(e.Results, h.variable)
			}
		}
		for _, reader := range s.readers {
			reader.Args = append(reader.Args, h.variable)
		}
	}
}

// readAll returns some function of all memory.
func (f *frame) readAll(name string, sort *ir.Sort, args ...*ir.Expr) *ir.Expr {
	call := f.apply(name, sort, args...)
	f.readers = append(f.readers, call)
	return call
}

// A place is a variable whose address goes nowhere, or a field of one.
type place struct {
	alloc    *ssa.Alloc
	variable *ir.Expr
	path     []int
}

// allocate returns a new object. The objects of a class are numbered in the order
// of their allocation, and are taken to lie ready in memory, zeroed or as args say.
func (f *frame) allocate(class string, args ...*ir.Expr) *ir.Expr {
	count := f.counter.Var(ir.Var("allocations of " + class))
	object := f.keep(f.apply("new "+class, f.abstract, append(args, count)...))
	f.assign(count, count.Add(f.counter.Const(1)))
	return object
}

func (f *frame) access(v ssa.Value) (value, bool) {
	switch v := v.(type) {
	case *ssa.Alloc:
		return f.alloc(v), true
	case *ssa.FieldAddr:
		target := under(v.X.Type()).(*types.Pointer).Elem()
		if is[*types.TypeParam](target) {
			break
		}
		x := f.value(v.X)
		if f.checkPointer(x); !is[*types.Struct](target) { // the integer in an atomic one
			x.nonNil = true
			return x, target.Underlying().(*types.Struct).Field(v.Field).Name() == "v"
		}
		if x.place != nil {
			return value{place: &place{x.place.alloc, x.place.variable, append(slices.Clip(x.place.path), v.Field)}, nonNil: true}, true
		}
		return value{expr: f.fieldAddress(x.expr, under(target).(*types.Struct), v.Field), nonNil: true}, true
	case *ssa.MakeMap:
		if is[*types.Map](v.Type()) {
			return value{expr: f.allocate(f.name(under(v.Type()))), nonNil: true}, true
		}
	case *ssa.Lookup:
		return f.lookUp(v)
	}
	return value{}, false
}

func (f *frame) alloc(v *ssa.Alloc) value {
	t := under(v.Type()).(*types.Pointer).Elem()
	if f.escaped[v] {
		return value{expr: f.pointer.Make(f.allocate(f.name(plain(t))), f.tag("whole"), f.integer.Const(0)), nonNil: true}
	}
	return value{place: &place{alloc: v, variable: f.keep(f.sortOf(t).Const(0))}, nonNil: true}
}

func (f *frame) fieldAddress(p *ir.Expr, t *types.Struct, i int) *ir.Expr {
	name := "field " + t.Field(i).Name()
	if t.Field(i).Name() == "_" {
		name += strconv.Itoa(i)
	}
	return f.pointer.Make(f.apply("place", f.abstract, p), f.tag(name), f.integer.Const(0))
}

func (f *frame) isNil(p *ir.Expr) *ir.Expr { return p.Field(1).Is(ir.Equal, f.abstract.Const(0)) }

func (f *frame) checkPointer(p value) {
	if !p.nonNil {
		f.check(f.isNil(p.expr).Not(), "a nil pointer")
	}
}

func (f *frame) load(p value, t types.Type) value {
	if p.place == nil {
		f.checkPointer(p)
		return f.read(f.loadAt(p.expr, t))
	}
	e := p.place.variable
	for _, i := range p.place.path {
		e = e.Field(i)
	}
	return f.read(e)
}

// read takes the present value of an expression over memory.
func (f *frame) read(e *ir.Expr) value {
	if f.order.isOpen() {
		e = f.apply("read in some order", e.Sort, e)
	}
	return value{expr: f.keep(e)}
}

// isFlat reports whether the values of a type lie in a heap, as opposed to being made of parts.
func (p *pair) isFlat(t types.Type) bool {
	return !p.untyped && !is[*types.Struct](t) && !is[*types.Array](t) && !is[*types.TypeParam](t)
}

func (f *frame) loadAt(p *ir.Expr, t types.Type) *ir.Expr {
	switch fields, ok := under(t).(*types.Struct); {
	case ok:
		parts := make([]*ir.Expr, fields.NumFields())
		for i := range parts {
			parts[i] = f.loadAt(f.fieldAddress(p, fields, i), fields.Field(i).Type())
		}
		return f.sortOf(t).Make(parts...)
	case f.isFlat(t):
		return f.heapOf(f.sortOf(t)).variable.Load(p)
	}
	return f.readAll("load "+f.name(t), f.sortOf(t), p)
}

func (f *frame) store(p value, pointer types.Type, v ssa.Value) {
	switch {
	case is[*types.TypeParam](pointer):
		f.perform("store through "+f.name(pointer), "a store", []*ir.Expr{p.expr, f.expr(v)}, types.NewTuple())
	case p.place != nil:
		f.assign(p.place.variable, withField(p.place.variable, p.place.path, f.expr(v)))
	default:
		f.checkPointer(p)
		f.storeAt(p.expr, under(pointer).(*types.Pointer).Elem(), f.expr(v))
	}
}

func withField(record *ir.Expr, path []int, v *ir.Expr) *ir.Expr {
	if len(path) == 0 {
		return v
	}
	fields := make([]*ir.Expr, len(record.Sort.Parts))
	for i := range fields {
		fields[i] = record.Field(i)
	}
	fields[path[0]] = withField(fields[path[0]], path[1:], v)
	return record.Sort.Make(fields...)
}

func (f *frame) storeAt(p *ir.Expr, t types.Type, v *ir.Expr) {
	switch fields, ok := under(t).(*types.Struct); {
	case ok:
		for i := range fields.NumFields() {
			f.storeAt(f.fieldAddress(p, fields, i), fields.Field(i).Type(), v.Field(i))
		}
	case f.isFlat(t):
		h := f.heapOf(v.Sort)
		f.change(h, h.variable.Store(p, v))
	default:
		f.perform("store "+f.name(t), "a store", []*ir.Expr{p, v}, types.NewTuple())
	}
}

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
	sort := ir.Record(f.abstract, f.sortOf(t.Key()))
	e := entries{
		present:  f.heap("keys of "+f.name(t), ir.Array(sort, f.boolean)),
		elements: f.heap("elements of "+f.name(t), ir.Array(sort, f.sortOf(t.Elem()))),
	}
	if key != nil {
		e.key = sort.Make(f.expr(m), f.expr(key))
	}
	return e, true
}

func (f *frame) lookUp(v *ssa.Lookup) (value, bool) {
	e, ok := f.entriesOf(v.X, v.Index)
	if !ok {
		return value{}, false
	}
	present, element := e.present.variable.Load(e.key), e.elements.variable.Load(e.key)
	found := f.read(present.Choose(element, element.Sort.Const(0)))
	if v.CommaOk {
		return value{tuple: []value{found, f.read(present)}}, true
	}
	return found, true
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

// recoveredResults returns the variables of a function's results, if a call that it defers may recover.
func (s *side) recoveredResults(fn *ssa.Function) (results []ssa.Value) {
	if fn.Recover == nil || !anyInstruction(fn, s.mayRecover) && !slices.ContainsFunc(fn.AnonFuncs, func(f *ssa.Function) bool { return f.Synthetic != "" }) {
		return nil
	}
	for _, instr := range fn.Recover.Instrs {
		if load, ok := instr.(*ssa.UnOp); ok && load.Op == token.MUL {
			results = append(results, load.X)
		}
	}
	return results
}

func (s *side) mayRecover(instr ssa.Instruction) bool {
	d, ok := instr.(*ssa.Defer)
	if !ok {
		return false
	}
	fn := d.Call.StaticCallee()
	switch {
	case fn == nil:
		return true
	case fn.Pkg != nil && (fn.Pkg.Pkg.Path() == "sync" || fn.Pkg.Pkg.Path() == "sync/atomic"):
		return false
	}
	return fn.Synthetic != "" || !s.program.HasBody(fn) || anyInstruction(fn, func(instr ssa.Instruction) bool { return calleeName(instr) == "recover" })
}

func anyInstruction(fn *ssa.Function, match func(ssa.Instruction) bool) bool {
	return slices.ContainsFunc(fn.Blocks, func(b *ssa.BasicBlock) bool { return slices.ContainsFunc(b.Instrs, match) })
}
