package values

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A closure is a function that is known, with the variables that it has captured,
// and then the values of as many of its first parameters as are bound.
type closure struct {
	fn       *ssa.Function
	bindings []value
}

// A callee is a function that a side calls by name.
type callee struct {
	fn    *ssa.Function
	calls int
}

// A request is a call, with a method of a known interface resolved.
type request struct {
	*ssa.CallCommon
	callee value
	args   []value
}

func (f *frame) resolve(c *ssa.CallCommon) request {
	r := request{CallCommon: c}
	for _, arg := range c.Args {
		v := f.value(arg)
		v.last = f.isLastUse(arg)
		r.args = append(r.args, v)
	}
	if _, builtin := c.Value.(*ssa.Builtin); !builtin {
		r.callee = f.value(c.Value)
	}
	if t := r.callee.dynamic; c.IsInvoke() && t != nil && !isGeneric(f.name(t)) {
		found, index, _ := types.LookupFieldOrMethod(t, false, c.Method.Pkg(), c.Method.Name())
		if m, ok := found.(*types.Func); ok && len(index) == 1 && m.Origin() == m && types.Identical(m.Signature().Recv().Type(), t) && f.program.FuncValue(m) != nil {
			r.callee, r.args = value{closure: &closure{fn: f.program.FuncValue(m)}}, append([]value{*r.callee.inside}, r.args...)
		}
	}
	return r
}

func (f *frame) call(instr ssa.CallInstruction) {
	switch r := f.resolve(instr.Common()); instr := instr.(type) {
	case *ssa.Go:
		f.start("go", r)
	case *ssa.Defer:
		f.deferCall(instr, r)
	case *ssa.Call:
		v, ok := f.modelledCall(instr, r)
		if !ok {
			v = f.send(r, f.second && f.isTail(instr))
		}
		f.values[instr] = v
	}
}

// modelledCall returns the result of a call of a built-in or a library function that has a model.
func (f *frame) modelledCall(call *ssa.Call, r request) (value, bool) {
	if b, ok := r.Value.(*ssa.Builtin); ok {
		return f.builtin(b.Name(), r.Args)
	}
	return f.byRule(call, r)
}

// callOf returns the result of a call that the source only implies.
func (f *frame) callOf(fn *ssa.Function, args ...value) value {
	return f.send(request{&ssa.CallCommon{Value: fn}, f.value(fn), args}, false)
}

// send inlines a call, or else summarizes it or makes an event of it.
func (f *frame) send(r request, tail bool) value {
	c := r.callee.closure
	if c == nil {
		return f.emit(r)
	}
	defers := c.fn.Recover != nil && f.offer("a call of "+c.fn.String()+f.name(c.fn.Signature))
	if f.isShared(c.fn) && !f.opened[f.functionName(c.fn)] && !isWrapper(c.fn) || !defers && f.adapted(c.fn) != nil || !f.mayInline(c.fn, tail) {
		return f.emit(r)
	}
	return f.inline(c, r.args, tail)
}

// operands are what both versions must agree on in a call, with words for the user.
type operands struct {
	name, shown string
	args        []*ir.Expr
	nouns       []string
	*matching
}

func (f *frame) operandsOf(r request) (o operands) {
	o.name, o.shown, o.args, o.matching = f.target(r)
	if len(o.args) > 0 && !r.IsInvoke() {
		o.nouns = []string{"the function"}
	} else if r.IsInvoke() || r.Signature().Recv() != nil {
		o.nouns = []string{"the receiver"}
	}
	for _, arg := range pick(r.args, o.parameters[f.index]) {
		if arg.last && f.caller != nil && f.offer("arguments in a callee") && arg.place != nil {
			arg = f.spill(arg)
		}
		o.args = append(o.args, f.materialize(arg))
	}
	o.nouns = append(o.nouns, numbered("argument", len(o.args)-len(o.nouns))...)
	return o
}

func (f *frame) emit(r request) value {
	o, c, results := f.operandsOf(r), r.callee.closure, r.Signature().Results()
	var known summary
	if known.effect = anything; c != nil {
		known = f.summaryOf(c.fn)
		if known.effect = anything; o.isWhole && f.isShared(c.fn) && !isWrapper(c.fn) {
			known.effect = f.sharedEffect(c.fn)
		}
	} else if r.IsInvoke() && ruleOf(r.Method.FullName()) == partial {
		known.effect = computes
	}
	if known.effect <= reads && !known.neverReturns {
		v := f.summarized(o.name, o.shown, known.effect, results, o.args)
		f.describe(o.nouns)
		return v
	}
	for outer := f; known.seesCallers && outer.caller != nil; outer = outer.caller {
		o.name += " in " + outer.fn.Name()
	}
	answers := make([]*ir.Expr, results.Len())
	v := f.results(results, func(i int, sort *ir.Sort) *ir.Expr { answers[i] = f.variable(sort); return answers[i] })
	f.add(f.event("call "+o.name, "the call of "+o.shown, o.args, pick(answers, o.results[f.index]), true))
	f.describe(o.nouns)
	for i, answer := range answers {
		if !slices.Contains(o.results[f.index], i) { // only this version has it
			f.assign(answer, f.apply(f.fresh("own result "), answer.Sort, f.heaps[0].variable))
		}
	}
	if f.untyped = f.untyped || known.puns; known.neverReturns {
		f.add(ir.Fail())
	} else if c != nil && ruleOf(c.fn.String()) == errorf {
		f.assume(f.equalsNil(v).Not())
	}
	return v
}

// target names what a call calls, for the proof and for the user. It returns the value
// that says so, if any, and the arguments and results that both versions have.
func (f *frame) target(r request) (name, shown string, args []*ir.Expr, m *matching) {
	m = whole(len(r.args), r.Signature().Results().Len())
	if b, ok := r.Value.(*ssa.Builtin); ok {
		return b.Name() + f.name(b.Type()), b.Name(), nil, m
	}
	c := r.callee.closure
	switch {
	case c == nil && r.IsInvoke() && is[*types.TypeParam](r.Value.Type()):
		return "method " + member(r.Method) + " of " + f.name(r.Value.Type()), "method " + r.Method.Name(), []*ir.Expr{r.callee.expr}, m
	case c == nil && r.IsInvoke():
		return "method " + member(r.Method), "method " + r.Method.Name(), []*ir.Expr{r.callee.expr}, m
	case c != nil && f.adapted(c.fn) != nil:
		return f.functionName(c.fn), shortName(c.fn), nil, f.adapted(c.fn)
	case c == nil || !f.isShared(c.fn) || len(c.bindings) > 0:
		return "a function value", "a function value", []*ir.Expr{f.materialize(r.callee)}, m
	}
	fn := atomicFunction(c.fn)
	if name = f.functionName(fn); f.callees[name] == nil {
		f.callees[name] = &callee{fn: fn}
	}
	f.callees[name].calls++
	return name, shortName(c.fn), nil, m
}

// shortName names a function for the user, as in Page.Id or os.Create.
func shortName(fn *ssa.Function) string {
	own, ok := fn.Object().(*types.Func)
	switch {
	case !ok || own.Pkg() == nil:
		return fn.Name()
	case receiverOf(own) != nil:
		return receiverOf(own).Obj().Name() + "." + own.Name()
	}
	return own.Pkg().Name() + "." + own.Name()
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
