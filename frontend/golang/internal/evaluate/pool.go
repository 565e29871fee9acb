package evaluate

import (
	"go/constant"
	"go/types"
	"math"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A pool holds what inputs are made of: a few small values, then what the two
// versions mention, then the boundaries of the types.
type pool struct {
	integers  []integer
	lengths   []int
	floats    []float
	texts     []string
	types     [][2]types.Type // that interfaces may hold, in each version
	methods   [2][]string     // of interfaces, that each version calls
	sentinels []*types.Var    // error variables of libraries
	errors    []string        // those of the package itself
}

const maxPool = 120

func add[T comparable](list *[]T, items ...T) {
	for _, item := range items {
		if !slices.Contains(*list, item) {
			*list = append(*list, item)
		}
	}
}

func newPool(versions [2]*version) *pool {
	p := &pool{integers: []integer{0, 1, 2, -1, 3}, lengths: []int{0, 1, 2, 3, 4}, floats: []float{0, 1, -1}, texts: []string{"", "a"}}
	for _, kind := range []types.BasicKind{types.Int, types.String, types.Bool, types.Float64} {
		p.types = append(p.types, [2]types.Type{types.Typ[kind], types.Typ[kind]})
	}
	// Breadth first, so that the functions' own constants come before those of their callees.
	queues := [2][]*ssa.Function{{versions[0].fn}, {versions[1].fn}}
	for i := range 16 {
		for side, v := range versions {
			if i < len(queues[side]) {
				p.collect(v, side, queues[side][i], &queues[side])
			}
		}
	}
	add(&p.integers, -2, 4, 5, 7, 10, -7, 100, 'a', 'A', '0', ' ')
	for _, bits := range []int{7, 8, 15, 16, 31, 32, 63} {
		add(&p.integers, integer(1)<<bits-1, integer(1)<<bits)
	}
	add(&p.texts, "b", " ", "A", "1", "é", "\n", "/", "-", "%d", "\xff")
	add(&p.floats, 0.5, 2, 0.1, -2.5, 3, 1e16, 1e308, float(math.Inf(1)), float(math.Inf(-1)))
	p.floats = slices.Insert(p.floats, 3, float(math.NaN()), float(math.Copysign(0, -1)))
	return p
}

func (p *pool) collect(v *version, side int, fn *ssa.Function, queue *[]*ssa.Function) {
	for _, block := range fn.Blocks {
		for _, instr := range block.Instrs {
			if assert, ok := instr.(*ssa.TypeAssert); ok {
				p.addType(v, side, assert.AssertedType)
			}
			if call, ok := instr.(ssa.CallInstruction); ok && call.Common().IsInvoke() {
				add(&p.methods[side], call.Common().Method.Name())
			}
			for _, operand := range instr.Operands(nil) {
				switch operand := (*operand).(type) {
				case *ssa.Const:
					p.addConstant(operand.Value)
				case *ssa.Global:
					obj, ok := operand.Object().(*types.Var)
					if ok && types.Identical(obj.Type(), errorType()) && v.program.Source(operand.Pkg.Func("init")) == nil {
						add(&p.sentinels, obj)
					} else if ok && v.isUsers(obj) {
						p.addInitial(v, operand)
						if path := obj.Pkg().Path(); obj.Pkg() == v.program.Root.Types && v.program.IsSentinel(path, obj.Name()) && v.other.program.IsSentinel(path, obj.Name()) {
							add(&p.errors, obj.Name())
						}
					}
				case *ssa.Function:
					if file, _ := v.program.Place(operand.Pos()); file != nil && v.program.HasBody(operand) {
						add(queue, operand)
					}
				}
			}
		}
	}
}

// addInitial adds the constants that a variable is made from.
func (p *pool) addInitial(v *version, g *ssa.Global) {
	attempt(func() {
		instrs := v.initializer(v.program.Source(g.Pkg.Func("init")), g)
		for _, instr := range instrs[:min(len(instrs), 16)] {
			for _, operand := range instr.Operands(nil) {
				if c, ok := (*operand).(*ssa.Const); ok {
					p.addConstant(c.Value)
				}
			}
		}
	})
}

func (p *pool) addType(v *version, side int, t types.Type) {
	target := t
	if pointer, ok := t.(*types.Pointer); ok {
		target = pointer.Elem()
	}
	other := v.translate(t)
	if other == nil || types.IsInterface(target) || !v.canName(t) || v.key(t) != v.other.key(other) ||
		slices.ContainsFunc(p.types, func(pair [2]types.Type) bool { return types.Identical(pair[side], t) }) {
		return
	}
	var pair [2]types.Type
	pair[side], pair[1-side] = t, other
	p.types = append(p.types, pair)
}

func (p *pool) addConstant(c constant.Value) {
	if c == nil {
		return
	}
	switch c.Kind() {
	case constant.String:
		if s := constant.StringVal(c); len(s) <= 24 && len(p.texts) < maxPool {
			add(&p.texts, s)
		}
	case constant.Int:
		n, exact := constant.Int64Val(c)
		if !exact || len(p.integers) > maxPool {
			return
		}
		add(&p.integers, integer(n), integer(n+1), integer(n-1))
		add(&p.floats, float(n))
		if 0 < n && n <= 20 {
			add(&p.lengths, int(n), int(n)+1)
		}
		if n == '\t' || n == '\n' || n == '\r' || ' ' <= n && n <= '~' {
			add(&p.texts, string(rune(n)))
		}
	case constant.Float:
		if f, _ := constant.Float64Val(c); len(p.floats) < maxPool {
			add(&p.floats, float(f), float(f+0.5), float(f-0.5))
		}
	}
}
