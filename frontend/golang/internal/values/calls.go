package values

import (
	"cmp"
	"go/ast"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A closure is a function that is known, with the variables that it has captured.
type closure struct {
	fn       *ssa.Function
	bindings []value
}

// A callee is a function that a side calls by name.
type callee struct {
	fn    *ssa.Function
	calls int
}

// Inlining stops at these numbers of instructions: in one callee, in a small one, and in all.
const (
	maxCallee = 1500
	maxSmall  = 40
	maxSize   = 12_000
)

func (f *frame) call(instr ssa.CallInstruction) {
	c, how, result := instr.Common(), "call", types.Type(types.NewTuple())
	switch instr := instr.(type) {
	case *ssa.Call:
		v, ok := f.modelledCall(instr)
		if result = instr.Type(); ok {
			f.values[instr] = v
			return
		}
	case *ssa.Go:
		how = "go"
	case *ssa.Defer:
		if how = "defer"; instr.DeferStack != nil {
			panic("a defer in the body of a range over a function is not modelled")
		}
	}
	name, shown, args := f.target(c)
	what := "the " + how + " of " + shown
	v := f.perform(how+" "+name, what, append(args, f.exprs(c.Args)...), result)
	if call, ok := instr.(*ssa.Call); ok {
		f.values[call] = v
		f.afterCall(calleeName(call), v)
	}
}

// target names what a call calls, for the proof and for the user, and returns the value that says so, if any.
func (f *frame) target(c *ssa.CallCommon) (name, shown string, args []*ir.Expr) {
	if b, ok := c.Value.(*ssa.Builtin); ok {
		return b.Name() + f.name(b.Type()), b.Name(), nil
	}
	v := f.value(c.Value)
	switch {
	case c.IsInvoke() && is[*types.TypeParam](c.Value.Type()):
		return "method " + member(c.Method) + " of " + f.name(c.Value.Type()), "method " + c.Method.Name(), []*ir.Expr{v.expr}
	case c.IsInvoke():
		return "method " + member(c.Method), "method " + c.Method.Name(), []*ir.Expr{v.expr}
	case v.closure == nil || !f.isShared(v.closure.fn) || len(v.closure.bindings) > 0:
		return "a function value", "a function value", []*ir.Expr{f.materialize(v)}
	}
	fn := atomicFunction(v.closure.fn)
	name = f.functionName(fn)
	if f.callees[name] == nil {
		f.callees[name] = &callee{fn: fn}
	}
	f.callees[name].calls++
	return name, fn.RelString(f.program.Root.Types), nil
}

// modelledCall returns the result of a call that needs no event.
func (f *frame) modelledCall(call *ssa.Call) (value, bool) {
	c := call.Common()
	if b, ok := c.Value.(*ssa.Builtin); ok {
		return f.builtin(b.Name(), c.Args)
	}
	target := f.value(c.Value).closure
	if c.IsInvoke() || target == nil {
		return value{}, false
	}
	if v, ok := f.byRule(target.fn, c.Args); ok {
		return v, true
	}
	if f.isShared(target.fn) && !f.opened[f.functionName(target.fn)] && !isWrapper(target.fn) || !f.canInline(target.fn) || f.size > maxSize {
		return value{}, false
	}
	for outer := f; outer != nil; outer = outer.caller {
		if outer.fn == target.fn {
			return value{}, false
		}
	}
	return f.inline(target, c.Args), true
}

func (f *frame) inline(c *closure, args []ssa.Value) value {
	inner := f.newFrame(c.fn, f)
	for i, p := range c.fn.Params {
		inner.values[p] = f.value(args[i])
	}
	for i, v := range c.fn.FreeVars {
		inner.values[v] = c.bindings[i]
	}
	// The only return hands its values on as they are.
	returns := 0
	for _, b := range c.fn.Blocks {
		if _, ok := b.Instrs[len(b.Instrs)-1].(*ssa.Return); ok {
			returns++
		}
	}
	inner.results = make([]value, c.fn.Signature.Results().Len())
	for i := 0; i < len(inner.results) && returns != 1; i++ {
		inner.results[i].expr = f.variable(f.sortOf(c.fn.Signature.Results().At(i).Type()))
	}
	inner.lowerBody()
	if f.add(ir.Label(inner.id)); len(inner.results) == 1 {
		return inner.results[0]
	}
	return value{tuple: inner.results}
}

// canInline reports whether a function has a body that means the same in its caller.
func (s *side) canInline(fn *ssa.Function) bool {
	if !s.program.HasBody(fn) || fn.Recover != nil || size(fn) > maxCallee || s.isUninstantiated(fn) {
		return false
	}
	return !anyInstruction(fn, func(instr ssa.Instruction) bool {
		_, defers := instr.(*ssa.Defer)
		name := calleeName(instr)
		return defers || name == "recover" || strings.HasPrefix(name, "runtime.Caller") || strings.HasSuffix(name, ").Helper")
	})
}

// isUninstantiated reports whether a function's body has types of its own that stand for others.
func (s *side) isUninstantiated(fn *ssa.Function) bool {
	top, root := outermost(fn), outermost(s.root.fn)
	if top == root || top.TypeParams().Len()+len(top.TypeArgs()) == 0 {
		return false
	}
	if len(top.TypeArgs()) == 0 || slices.ContainsFunc(top.TypeArgs(), func(t types.Type) bool { return isGeneric(s.name(t)) }) || top.Syntax() == nil {
		return true
	}
	for node := range ast.Preorder(top.Syntax()) {
		if _, ok := node.(*ast.TypeSpec); ok {
			return true
		}
	}
	return false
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

// calleeName returns the name of the function or built-in that an instruction calls, or "".
func calleeName(instr ssa.Instruction) string {
	call, ok := instr.(ssa.CallInstruction)
	if !ok {
		return ""
	}
	if b, ok := call.Common().Value.(*ssa.Builtin); ok {
		return b.Name()
	}
	if fn := call.Common().StaticCallee(); fn != nil {
		return fn.String()
	}
	return ""
}

// isWrapper reports whether go/ssa made a function to stand for a method.
func isWrapper(fn *ssa.Function) bool { return strings.Contains(fn.Name(), "$") && fn.Parent() == nil }

// functionName is the same in both versions for a function that [side.isShared].
func (s *side) functionName(fn *ssa.Function) string {
	if len(fn.TypeArgs()) == 0 && !isWrapper(fn) {
		return fn.String()
	}
	name := fn.Object().(*types.Func).Origin().FullName() + " " + fn.Synthetic[:4] + s.name(fn.Signature)
	for _, t := range fn.TypeArgs() {
		name += " " + s.name(t)
	}
	for _, v := range fn.FreeVars {
		name += " of " + s.name(v.Type())
	}
	return name
}

// isShared reports whether the other version has no other meaning for a function's
// name: it has the function with the same signature, or does not import its package.
func (s *side) isShared(fn *ssa.Function) bool {
	own, ok := fn.Object().(*types.Func)
	if !ok || fn.Parent() != nil {
		return false
	}
	own = own.Origin()
	if own.Pkg() == nil || s.programs[1-s.index].Package(own.Pkg().Path()) == nil {
		return true
	}
	scope, other := s.programs[1-s.index].Package(own.Pkg().Path()).Scope(), s.session.names[1-s.index]
	twin, _ := scope.Lookup(own.Name()).(*types.Func)
	if recv := own.Signature().Recv(); recv != nil {
		base := types.Unalias(recv.Type())
		if p, ok := base.(*types.Pointer); ok {
			base = types.Unalias(p.Elem())
		}
		named, ok := base.(*types.Named)
		if !ok || types.IsInterface(named) {
			return true
		}
		if twin = nil; scope.Lookup(named.Obj().Name()) != nil {
			method, _, _ := types.LookupFieldOrMethod(scope.Lookup(named.Obj().Name()).Type(), true, s.programs[1-s.index].Package(own.Pkg().Path()), own.Name())
			twin, _ = method.(*types.Func)
		}
		if twin == nil || other.name(twin.Origin().Signature().Recv().Type()) != s.name(recv.Type()) {
			return false
		}
		twin = twin.Origin()
	}
	return twin != nil && other.name(twin.Signature()) == s.name(own.Signature()) && other.constraints(twin) == s.constraints(own)
}

func (n *names) constraints(f *types.Func) (text string) {
	for p := range f.Signature().TypeParams().TypeParams() {
		text += n.name(p.Constraint())
	}
	return text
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

// small lists the short callees that can be inlined.
func (p *pair) small() (names []string) {
	for _, s := range p.sides {
		for _, name := range slices.Sorted(maps.Keys(s.callees)) {
			if fn := s.callees[name].fn; !p.opened[name] && s.canInline(fn) && size(fn) <= maxSmall {
				names = append(names, name)
			}
		}
	}
	return names
}

// A literal is a function whose name does not say what it does in both versions.
// Those that are proved equivalent get one name.
type literal struct {
	fn   *ssa.Function
	code *ir.Function
}

func (f *frame) functionValue(c *closure) *ir.Expr {
	var captured []*ir.Expr
	for _, k := range f.captureOrder(c.fn) {
		captured = append(captured, f.materialize(c.bindings[k]))
	}
	if f.isShared(c.fn) {
		return f.apply("function "+f.functionName(c.fn), f.abstract, captured...)
	}
	i := slices.IndexFunc(f.literals, func(l *literal) bool { return l.fn == c.fn })
	if i < 0 {
		i, f.literals = len(f.literals), append(f.literals, &literal{c.fn, &ir.Function{Name: f.fresh("function "), Result: f.abstract}})
	}
	return f.literals[i].code.Call(captured...)
}

// captureOrder lists a function's free variables in an order that its body does not decide.
func (s *side) captureOrder(fn *ssa.Function) []int {
	order := make([]int, len(fn.FreeVars))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		v, w := fn.FreeVars[i], fn.FreeVars[j]
		return cmp.Or(cmp.Compare(s.name(v.Type()), s.name(w.Type())), cmp.Compare(v.Pos(), w.Pos()))
	})
	return order
}

// shape is the same for two functions that can be compared. A wrapper lets the
// method that it calls recover, as no other function does, and so has none.
func (s *side) shape(fn *ssa.Function) string {
	if isWrapper(fn) || !s.program.HasBody(fn) || s.isUninstantiated(fn) {
		return "side " + strconv.Itoa(s.index)
	}
	shape := s.name(fn.Signature) + strconv.Itoa(len(fn.Params))
	for _, p := range fn.Params {
		shape += " " + s.name(p.Type())
	}
	for _, k := range s.captureOrder(fn) {
		shape += " " + s.name(fn.FreeVars[k].Type())
	}
	return shape
}

// maxCandidates is with how many old literals a new one is compared.
const maxCandidates = 3

// matchLiterals gives each new literal the name of an old one that it is proved
// equivalent to. It returns where the first that has none parts from the nearest.
func (p *pair) matchLiterals() (first *Mismatch) {
	old, now := p.sides[0], p.sides[1]
	free := slices.Clone(old.literals)
	for _, l := range now.literals {
		var nearest *Mismatch
		candidates := slices.DeleteFunc(slices.Clone(free), func(c *literal) bool { return old.shape(c.fn) != now.shape(l.fn) })
		for _, c := range candidates[:min(len(candidates), maxCandidates)] {
			m := p.compare([2]*ssa.Function{c.fn, l.fn})
			if nearest = cmp.Or(nearest, m); m == nil {
				l.code.Name, nearest = c.code.Name, nil
				free = slices.DeleteFunc(free, func(d *literal) bool { return d == c })
				break
			}
		}
		first = cmp.Or(first, nearest)
	}
	return first
}
