package values

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/ir"
)

// A place is a variable whose address goes nowhere, or an element or a field of one.
type place struct {
	origin   ssa.Value // what made it
	variable *ir.Expr
	index    *ir.Expr
	path     []int
	// shared says that a call may write it.
	shared bool
}

// escape notes that a place has to live in memory, so that the lowering starts again.
func (f *frame) escape(p *place) {
	if _, captured := p.origin.(*ssa.FreeVar); captured {
		panic("a variable that is captured by value has escaped")
	}
	f.escaped[p.origin], f.stale = true, true
}

// maxElements is the longest list of arguments, or slice literal, that may be a place.
const maxElements = 32

func (f *frame) alloc(v *ssa.Alloc) value {
	t := under(v.Type()).(*types.Pointer).Elem()
	if f.escaped[v] {
		return value{expr: f.newVariable(t), nonNil: true}
	}
	sort := f.sortOf(t)
	if array, ok := t.(*types.Array); ok && array.Len() <= maxElements && f.program.IsFor(v, program.Arguments, program.SliceLiteral) {
		sort = ir.Array(f.integer, f.sortOf(array.Elem()))
	} else if isBuilder(t) && (isNamed(t, "strings", "Builder") || f.offer("a bytes.Buffer")) {
		sort = f.text
	}
	return value{place: &place{origin: v, variable: f.keep(sort.Const(0)), shared: v.Heap && !isSettled(v)}, nonNil: true}
}

// asList returns a slice, or a pointer to an array, whose elements are in a place.
func (f *frame) asList(v ssa.Value) (value, bool) {
	x := f.value(v)
	if x.place == nil || x.place.index != nil || x.place.variable.Sort.Kind != ir.SortArray {
		return x, false
	}
	if x.length == nil {
		x.length = f.integer.Const(under(under(v.Type()).(*types.Pointer).Elem()).(*types.Array).Len())
	}
	return x, true
}

// isLastUse reports whether a value is a list of variadic arguments that one call receives, once at most.
func (f *frame) isLastUse(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.Slice:
		_, ok := f.variadic(v)
		return ok
	case *ssa.Parameter:
		users := uses(v)
		if !f.values[v].last || len(users) != 1 {
			return false
		}
		_, calls := users[0].(*ssa.Call)
		return calls && !slices.Contains(reachable(users[0].Block()), users[0].Block())
	}
	return false
}

// reachable lists the blocks that may run after b.
func reachable(b *ssa.BasicBlock) (blocks []*ssa.BasicBlock) {
	seen := map[*ssa.BasicBlock]bool{}
	for todo := slices.Clone(b.Succs); len(todo) > 0; todo = todo[1:] {
		if next := todo[0]; !seen[next] {
			seen[next], blocks, todo = true, append(blocks, next), append(todo, next.Succs...)
		}
	}
	return blocks
}

// spill returns a copy in memory of a list of arguments, as if it had been made there.
func (f *frame) spill(list value) value {
	t := under(list.place.origin.Type()).(*types.Pointer).Elem().(*types.Array)
	s := f.sliceOfArray(f.newVariable(t), t)
	for i := range t.Len() {
		f.storeAt(f.elementAddress(s, f.integer.Const(i)), t.Elem(), list.place.variable.Load(f.integer.Const(i)))
	}
	return value{expr: s, nonNil: true}
}

func (f *frame) newVariable(t types.Type) *ir.Expr {
	return f.pointer.Make(f.allocate(f.name(plain(t))), f.tag("whole"), f.integer.Const(0))
}

// listSort returns the sort that a list of the elements of a place has in memory.
func (f *frame) listSort(p *place) *ir.Sort {
	if is[*types.Signature](p.origin.Type()) {
		return f.abstract
	}
	return f.slice
}

// get returns what a place holds, which is of some sort unless the place has a model of its own.
func (f *frame) get(p *place, sort *ir.Sort) *ir.Expr {
	e := p.variable
	if p.index != nil {
		e = e.Load(p.index)
	}
	for _, i := range p.path {
		e = e.Field(i)
	}
	if !e.Sort.Equal(sort) {
		f.escape(p)
		return sort.Const(0)
	}
	return e
}

func (f *frame) set(p *place, v *ir.Expr) {
	switch f.get(p, v.Sort); {
	case f.escaped[p.origin]:
	case p.index != nil:
		f.assign(p.variable, p.variable.Store(p.index, withField(p.variable.Load(p.index), p.path, v)))
	default:
		f.assign(p.variable, withField(p.variable, p.path, v))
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

// isSettled reports whether a variable is captured, and only read from then on. A
// closure might as well hold its value.
func isSettled(v ssa.Value) bool {
	if free, ok := v.(*ssa.FreeVar); ok {
		fn := free.Parent()
		if fn.Parent() == nil {
			return false
		}
		for _, use := range *fn.Referrers() {
			if c, ok := use.(*ssa.MakeClosure); ok {
				return isSettled(c.Bindings[slices.Index(fn.FreeVars, free)])
			}
		}
	}
	alloc, ok := v.(*ssa.Alloc)
	if !ok || isBuilder(under(v.Type()).(*types.Pointer).Elem()) {
		return false
	}
	var stores, captures []ssa.Instruction
	if !findUses(alloc, &stores, &captures) || len(captures) == 0 {
		return false
	}
	// No store may follow a capture, except to the variable's next incarnation.
	seen := map[*ssa.BasicBlock]bool{}
	var reaches func(b *ssa.BasicBlock, from int) bool
	reaches = func(b *ssa.BasicBlock, from int) bool {
		for _, instr := range b.Instrs[from:] {
			if instr == ssa.Instruction(alloc) || slices.Contains(stores, instr) {
				return instr != ssa.Instruction(alloc)
			}
		}
		return slices.ContainsFunc(b.Succs, func(next *ssa.BasicBlock) bool {
			fresh := !seen[next]
			seen[next] = true
			return fresh && reaches(next, 0)
		})
	}
	return !slices.ContainsFunc(stores, func(s ssa.Instruction) bool { return s.Parent() != alloc.Parent() }) &&
		!slices.ContainsFunc(captures, func(c ssa.Instruction) bool {
			return c.Parent() == alloc.Parent() && reaches(c.Block(), slices.Index(c.Block().Instrs, c))
		})
}

// findUses lists the stores to a variable and its captures. It returns false if its address has another use.
func findUses(address ssa.Value, stores, captures *[]ssa.Instruction) bool {
	return !slices.ContainsFunc(*address.Referrers(), func(use ssa.Instruction) bool {
		switch use := use.(type) {
		case *ssa.DebugRef:
			return false
		case *ssa.UnOp:
			return use.Op != token.MUL
		case *ssa.Store:
			*stores = append(*stores, use)
			return use.Val == address
		case *ssa.FieldAddr:
			return !is[*types.Struct](under(address.Type()).(*types.Pointer).Elem()) || !findUses(use, stores, captures)
		case *ssa.MakeClosure:
			fn := use.Fn.(*ssa.Function)
			*captures = append(*captures, use)
			return fn.Parent() == nil || !findUses(fn.FreeVars[slices.Index(use.Bindings, address)], stores, captures)
		}
		return true
	})
}
