package values

import (
	"go/ast"
	"go/constant"
	"go/types"
	"maps"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// Inlining stops at these numbers of instructions: in one callee, and in all.
const (
	maxCallee = 1500
	maxSize   = 12_000
)

// mayInline reports whether the frame has room for a call of a function that is not at work in it.
// One that may resume after a panic must be a tail call, as then the root returns what it does.
func (f *frame) mayInline(fn *ssa.Function, tail bool) bool {
	for outer := f; outer != nil; outer = outer.caller {
		if outer.fn == fn {
			return false
		}
	}
	return f.size <= maxSize && f.canInline(fn) && (tail || !f.mayResume(fn))
}

func (f *frame) enter(c *closure, args []value) *frame {
	inner := f.newFrame(c.fn, f)
	for i, p := range c.fn.Params {
		inner.values[p] = args[i]
	}
	for i, v := range c.fn.FreeVars {
		inner.values[v] = c.bindings[i]
	}
	return inner
}

func (f *frame) inline(c *closure, args []value, tail bool) value {
	inner := f.enter(c, args)
	inner.tail = tail
	// The only return hands its values on as they are.
	returns := 0
	for _, b := range c.fn.Blocks {
		if _, ok := b.Instrs[len(b.Instrs)-1].(*ssa.Return); ok && b != c.fn.Recover {
			returns++
		}
	}
	inner.outcome = make([]value, c.fn.Signature.Results().Len())
	for i := 0; i < len(inner.outcome) && returns != 1; i++ {
		inner.outcome[i].expr = f.variable(f.sortOf(c.fn.Signature.Results().At(i).Type()))
	}
	inner.lowerBody()
	if f.add(ir.Label(inner.id)); len(inner.outcome) == 1 {
		return inner.outcome[0]
	}
	return value{tuple: inner.outcome}
}

// canInline reports whether a function has a body that means the same in its caller.
func (s *side) canInline(fn *ssa.Function) bool {
	if !s.program.HasBody(fn) || size(fn) > maxCallee || s.isUninstantiated(fn) || s.program.StoresOutOfTurn(fn) {
		return false
	}
	unwinds := s.second && hasFixedDefers(fn)
	return (unwinds || fn.Recover == nil) && !anyInstruction(fn, func(instr ssa.Instruction) bool {
		_, defers := instr.(*ssa.Defer)
		name := calleeName(instr)
		return defers && !unwinds || name == "recover" || strings.HasPrefix(name, "runtime.Caller") || strings.HasSuffix(name, ").Helper")
	})
}

// isUninstantiated reports whether a function's body has types of its own that stand for others.
func (s *side) isUninstantiated(fn *ssa.Function) bool {
	top, root := outermost(fn), s.top
	if top == root || top.TypeParams().Len()+len(top.TypeArgs()) == 0 {
		return false
	}
	if len(top.TypeArgs()) == 0 || slices.ContainsFunc(top.TypeArgs(), func(t types.Type) bool { return isGeneric(s.name(t)) }) || top.Syntax() == nil {
		return true
	}
	for node := range ast.Preorder(top.Syntax()) {
		if _, ok := node.(*ast.TypeSpec); ok || convertsConstant(s.program.Source(top).Info, node) || needsWrapper(s.program.Source(top).Info, node, top.TypeArgs()) {
			return true
		}
	}
	return false
}

// convertsConstant reports whether n gives a type parameter a constant that not every number holds.
// go/ssa folds further conversions of it without rounding.
func convertsConstant(info *types.Info, n ast.Node) bool {
	call, ok := n.(*ast.CallExpr)
	if !ok || !info.Types[call.Fun].IsType() || !is[*types.TypeParam](info.TypeOf(call)) || info.Types[call.Args[0]].Value == nil {
		return false
	}
	number, exact := constant.Int64Val(constant.ToInt(info.Types[call.Args[0]].Value))
	return !exact || number < 0 || number > 127
}

// needsWrapper reports whether n selects a method of a type parameter, and the type argument
// has it through a pointer or a field. The compiler then calls a wrapper, which reads the
// receiver later than go/ssa does, and has a message of its own for nil.
func needsWrapper(info *types.Info, n ast.Node, arguments []types.Type) bool {
	selector, ok := n.(*ast.SelectorExpr)
	if !ok || info.Selections[selector] == nil {
		return false
	}
	selection := info.Selections[selector]
	p, ok := types.Unalias(selection.Recv()).(*types.TypeParam)
	if !ok {
		return false
	}
	t := arguments[p.Index()]
	found, index, _ := types.LookupFieldOrMethod(t, false, selection.Obj().Pkg(), selection.Obj().Name())
	m, ok := found.(*types.Func)
	return !ok || len(index) != 1 || is[*types.Pointer](t) != is[*types.Pointer](m.Signature().Recv().Type())
}

func outermost(fn *ssa.Function) *ssa.Function {
	for fn.Parent() != nil {
		fn = fn.Parent()
	}
	return fn
}

func size(fn *ssa.Function) (n int) {
	anyInstruction(fn, func(instr ssa.Instruction) bool {
		if _, ok := instr.(*ssa.DebugRef); !ok {
			n++
		}
		return false
	})
	return n
}

// unmatched lists the callees that can be inlined, and that the sides call unequally
// often, or with strictly, that only one calls. It leaves out those that another of them calls.
func (p *pair) unmatched(strictly bool) (names []string) {
	called := map[string]bool{}
	for i, s := range p.sides {
		for name, c := range s.callees {
			twin := p.sides[1-i].callees[name]
			if p.opened[name] || twin != nil && (strictly || twin.calls == c.calls) || !s.canInline(c.fn) {
				continue
			}
			names = append(names, name)
			anyInstruction(c.fn, func(instr ssa.Instruction) bool {
				called[calleeName(instr)] = called[calleeName(instr)] || calleeName(instr) != name
				return false
			})
		}
	}
	if outer := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return called[name] }); len(outer) > 0 {
		return outer
	}
	return names
}

// small lists the callees of at most so many instructions that can be inlined.
func (p *pair) small(limit int) (names []string) {
	for _, s := range p.sides {
		for _, name := range slices.Sorted(maps.Keys(s.callees)) {
			if fn := s.callees[name].fn; !p.opened[name] && s.canInline(fn) && size(fn) <= limit {
				names = append(names, name)
			}
		}
	}
	return names
}
