package lower

import (
	"maps"
	"slices"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
	"github.com/whilec/whilec/ir"
)

// The fields of a pointer.
const (
	region = iota
	offset
)

// A part is some of the variables that model memory. The cells that pointers of
// one type point to are the part whose number is that type.
type part = syntax.Type

// The other parts. No pointer type has these numbers.
const (
	bounds    part = 0
	allocator part = 1
)

// memory holds the variables that model the heap. Regions are numbered in the
// order of allocation, so no number is used twice. Nothing is assumed of the
// variables' first values: a proof covers every heap, the real one among them.
type memory struct {
	sizes      *ir.Expr // by region; 0 if it is not allocated
	next, live *ir.Expr // the next region's number, and how many are not freed
	parts      map[part][]*ir.Expr
	footprints map[string]footprint
}

// The variables of a pointer type's part.
const (
	cells  = iota
	stored // whether the cell has a value
)

// A footprint holds the parts that a call may read and write, in either program.
// What it may write counts as read, since it may also leave that as it is.
type footprint struct{ reads, writes map[part]bool }

func newMemory(v *values, programs ...*syntax.Program) memory {
	m := memory{
		sizes: ir.Array(v.count, v.integer).Var("sizes of regions"),
		next:  v.count.Var("next region"), live: v.count.Var("regions not freed"),
		footprints: map[string]footprint{},
	}
	m.parts = map[part][]*ir.Expr{bounds: {m.sizes}, allocator: {m.next, m.live}}
	callers := map[string][]string{}
	var touch func(name string, p part, writes bool)
	touch = func(name string, p part, writes bool) {
		f, ok := m.footprints[name]
		if !ok {
			f = footprint{map[part]bool{}, map[part]bool{}}
			m.footprints[name] = f
		}
		if f.writes[p] || f.reads[p] && !writes {
			return
		}
		f.reads[p] = true
		if writes {
			f.writes[p] = true
		}
		for _, caller := range callers[name] {
			touch(caller, p, writes)
		}
	}
	each := func(visit func(f *syntax.Function, in *syntax.Instr)) {
		for _, prog := range programs {
			for _, f := range prog.Funcs {
				for i := range f.Instrs {
					visit(f, &f.Instrs[i])
				}
			}
		}
	}
	each(func(f *syntax.Function, in *syntax.Instr) {
		if in.Op == syntax.OpCall {
			callers[in.Callee.Name] = append(callers[in.Callee.Name], f.Name)
		}
	})
	each(func(f *syntax.Function, in *syntax.Instr) {
		switch in.Op {
		case syntax.OpAlloc, syntax.OpFree:
			touch(f.Name, bounds, true)
			touch(f.Name, allocator, true)
		case syntax.OpLoad, syntax.OpStore:
			for _, t := range pointerTypes(f, in.Args[0]) {
				if m.parts[t] == nil {
					m.parts[t] = []*ir.Expr{
						cells:  ir.Array(v.pointer, v.sort(t.Elem())).Var(ir.Var("memory of " + t.Elem().String())),
						stored: ir.Array(v.pointer, v.boolean).Var(ir.Var("stored " + t.Elem().String())),
					}
				}
				touch(f.Name, bounds, false)
				touch(f.Name, t, in.Op == syntax.OpStore)
			}
		}
	})
	return m
}

// pointerTypes returns the types of pointer that a variable may hold.
func pointerTypes(f *syntax.Function, v syntax.VarID) []syntax.Type {
	types := []syntax.Type{f.Vars[v].Type}
	if f.Vars[v].Mixed {
		for _, p := range f.Params {
			types = append(types, f.Vars[p].Type)
		}
		for i := range f.Instrs {
			types = append(types, f.Instrs[i].Type)
		}
		slices.Sort(types)
		types = slices.Compact(types)
	}
	return slices.DeleteFunc(types, func(t syntax.Type) bool { return !t.IsPtr() })
}

// variables returns those of some parts, always in the same order.
func (m *memory) variables(parts map[part]bool) []*ir.Expr {
	var vars []*ir.Expr
	for _, p := range slices.Sorted(maps.Keys(parts)) {
		vars = append(vars, m.parts[p]...)
	}
	return vars
}

// access translates alloc, free, load and store. The first operand, x, has the
// type t. It returns the instruction's result, if it has one.
func (p *Pair) access(op syntax.Op, t syntax.Type, x, y *ir.Expr) (ir.Code, *ir.Expr) {
	set := func(v, value *ir.Expr) ir.Assignment { return ir.Assignment{Var: v.Var, Value: value} }
	if op == syntax.OpAlloc {
		return ir.Code{Requires: x.Is(ir.Greater, p.zero), Assigns: []ir.Assignment{
			set(p.sizes, p.sizes.Store(p.next, x)), set(p.next, p.next.Add(p.count1)), set(p.live, p.live.Add(p.count1)),
		}}, p.pointer.Make(p.next, p.zero)
	}
	size, at := p.sizes.Load(x.Field(region)), x.Field(offset)
	if op == syntax.OpFree {
		return ir.Code{Requires: at.Is(ir.Equal, p.zero).And(size.Is(ir.Greater, p.zero)), Assigns: []ir.Assignment{
			set(p.sizes, p.sizes.Store(x.Field(region), p.zero)), set(p.live, p.live.Sub(p.count1)),
		}}, nil
	}
	inBounds, vars := at.Is(ir.GreaterEqual, p.zero).And(at.Is(ir.Less, size)), p.parts[t]
	if op == syntax.OpLoad {
		return ir.Code{Requires: inBounds.And(vars[stored].Load(x))}, vars[cells].Load(x)
	}
	return ir.Code{Requires: inBounds, Assigns: []ir.Assignment{
		set(vars[cells], vars[cells].Store(x, y)), set(vars[stored], vars[stored].Store(x, p.yes)),
	}}, nil
}
