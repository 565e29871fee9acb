package values

import (
	"go/types"
	"maps"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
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
	// Where one side may allocate what the other does not, the numbering starts afresh after each call.
	counters := maps.Clone(s.sides[0].counters)
	for name, n := range s.sides[1].counters {
		counters[name] -= n
	}
	for _, name := range slices.Sorted(maps.Keys(counters)) {
		for _, e := range s.events {
			if counters[name] != 0 && e.returns {
				e.Results = append(e.Results, s.counter.Var(ir.Var(name)))
			}
		}
	}
}

// readAll returns some function of all memory.
func (f *frame) readAll(name string, sort *ir.Sort, args ...*ir.Expr) *ir.Expr {
	call := f.apply(name, sort, args...)
	f.readers = append(f.readers, call)
	return call
}

// allocate returns a new object. The objects of a class are numbered in the order
// of their allocation, and are taken to lie ready in memory, zeroed or as args say.
func (f *frame) allocate(class string, args ...*ir.Expr) *ir.Expr {
	count := f.count("allocations of " + class)
	object := f.keep(f.apply("new "+class, f.abstract, append(args, count)...))
	f.assign(count, count.Add(f.counter.Const(1)))
	return object
}

// count returns a counter that one more statement advances.
func (s *side) count(name string) *ir.Expr {
	s.counters[name]++
	return s.counter.Var(ir.Var(name))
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
		if x.place != nil && f.get(x.place, f.sortOf(target)) != nil && !f.escaped[x.place.origin] {
			field := *x.place
			field.path = append(slices.Clip(field.path), v.Field)
			return value{place: &field, nonNil: true}, true
		}
		return value{expr: f.fieldAddress(f.materialize(x), under(target).(*types.Struct), v.Field), nonNil: true}, true
	case *ssa.MakeMap:
		if is[*types.Map](v.Type()) {
			return value{expr: f.allocate(f.name(under(v.Type()))), nonNil: true}, true
		}
	case *ssa.Lookup:
		return f.lookUp(v)
	}
	return value{}, false
}

func (f *frame) fieldAddress(p *ir.Expr, t *types.Struct, i int) *ir.Expr {
	name := "field " + t.Field(i).Name()
	if t.Field(i).Name() == "_" {
		name += " " + strconv.Itoa(i)
	}
	return f.pointer.Make(f.apply("place", f.abstract, p), f.tag(name), f.integer.Const(0))
}

func (f *frame) isNil(p *ir.Expr) *ir.Expr { return p.Is(ir.Equal, f.pointer.Const(0)) }

func (f *frame) checkPointer(p value) {
	if !p.nonNil {
		f.check(f.isNil(p.expr).Not(), nilPointer)
	}
}

func (f *frame) load(address ssa.Value, t types.Type) value {
	if g, ok := address.(*ssa.Global); ok && f.isSentinel(g) {
		return f.someError("the error "+g.String(), f.apply("the error "+g.String(), f.abstract))
	}
	switch p := f.value(address); {
	case p.place == nil:
		f.checkPointer(p)
		return f.read(f.loadAt(p.expr, t))
	case p.place.shared:
		return f.read(f.get(p.place, f.sortOf(t)))
	default:
		return value{expr: f.keep(f.get(p.place, f.sortOf(t)))}
	}
}

// isSentinel reports whether a package variable holds the same error at all times, in both versions.
func (s *side) isSentinel(g *ssa.Global) bool {
	return s.program.IsSentinel(g.Pkg.Pkg.Path(), g.Name()) && s.other().program.IsSentinel(g.Pkg.Pkg.Path(), g.Name())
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

func (f *frame) store(s *ssa.Store) {
	p, pointer, v := f.value(s.Addr), s.Addr.Type(), s.Val
	switch {
	case is[*types.TypeParam](pointer):
		f.perform("store through "+f.name(pointer), "a store", []*ir.Expr{p.expr, f.expr(v)}, types.NewTuple())
	case p.place != nil:
		f.set(p.place, f.expr(v))
	default:
		x := f.expr(v)
		if f.initial[s] && x.Op == ir.ExprConst && x.Value.Sign() == 0 && f.offer("a store of zero") {
			return
		}
		f.checkPointer(p)
		f.storeAt(p.expr, under(pointer).(*types.Pointer).Elem(), x)
	}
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

// holder returns the variable of the function at hand in which an address plainly lies, or nil.
func holder(address ssa.Value) *ssa.Alloc {
	switch address := address.(type) {
	case *ssa.FieldAddr:
		return holder(address.X)
	case *ssa.IndexAddr:
		if !isGenericSequence(address.X.Type()) {
			return holder(address.X)
		}
	}
	variable, _ := address.(*ssa.Alloc)
	return variable
}

// outerField returns the field of its [holder] in which an address lies, or -1 if that is not plain.
func outerField(address ssa.Value) int {
	field, ok := address.(*ssa.FieldAddr)
	if !ok {
		return -1
	} else if _, outermost := field.X.(*ssa.Alloc); outermost {
		return field.Field
	}
	return outerField(field.X)
}

// isGenericSequence reports whether the operand of an index is a type parameter, or points to one.
// go/ssa may treat that as an array or a string, though an instance has its elements elsewhere.
func isGenericSequence(t types.Type) bool {
	if p, ok := under(t).(*types.Pointer); ok {
		t = p.Elem()
	}
	return is[*types.TypeParam](t)
}

// sinkStores returns a block's instructions with the stores to each new object put off
// until it is first used, since no call can see it before. Results are left as they
// are where a panic may be recovered.
func (f *frame) sinkStores(b *ssa.BasicBlock) (instrs []ssa.Instruction) {
	var unused []*ssa.Alloc
	stores := map[*ssa.Alloc][]*ssa.Store{}
	var flush func(*ssa.Alloc)
	flush = func(object *ssa.Alloc) {
		if i := slices.Index(unused, object); i >= 0 {
			unused = slices.Delete(unused, i, i+1)
			for _, store := range stores[object] {
				flush(holder(store.Val))
				instrs = append(instrs, store)
			}
		}
	}
	for k, instr := range b.Instrs {
		switch instr := instr.(type) {
		case *ssa.Alloc:
			if f.caller != nil && instr.Heap && f.program.IsFor(instr, program.CompositeLiteral) {
				f.offer("a literal in a callee")
			}
			if instr.Heap && len(unused) < maxElements && (b.Parent().Recover == nil || f.program.IsFor(instr, program.CompositeLiteral, program.SliceLiteral)) {
				unused = append(unused, instr)
			}
		case *ssa.DebugRef:
			// The second model completes a literal where it is written, as an inlined constructor does.
			if object, ok := instr.X.(*ssa.Alloc); ok && f.second && f.program.IsFor(object, program.CompositeLiteral) {
				flush(object)
			}
		case *ssa.FieldAddr, *ssa.IndexAddr:
		default:
			if store, ok := instr.(*ssa.Store); ok && slices.Contains(unused, holder(store.Addr)) {
				f.initial[store] = !slices.ContainsFunc(stores[holder(store.Addr)], func(earlier *ssa.Store) bool {
					i, j := outerField(earlier.Addr), outerField(store.Addr)
					return i < 0 || j < 0 || i == j
				})
				stores[holder(store.Addr)] = append(stores[holder(store.Addr)], store)
				continue
			}
			for _, operand := range instr.Operands(nil) {
				flush(holder(*operand))
			}
			for k == len(b.Instrs)-1 && len(unused) > 0 {
				flush(unused[0])
			}
		}
		instrs = append(instrs, instr)
	}
	return instrs
}

func anyInstruction(fn *ssa.Function, match func(ssa.Instruction) bool) bool {
	return slices.ContainsFunc(fn.Blocks, func(b *ssa.BasicBlock) bool { return slices.ContainsFunc(b.Instrs, match) })
}
