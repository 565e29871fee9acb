package values

import (
	"go/types"
	"slices"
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

// A request is a call, with a method of a known interface resolved.
type request struct {
	*ssa.CallCommon
	callee value
	args   []value
}

func (f *frame) resolve(c *ssa.CallCommon) request {
	r := request{CallCommon: c}
	for _, arg := range c.Args {
		r.args = append(r.args, f.value(arg))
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
	r, how, results := f.resolve(instr.Common()), "call", types.NewTuple()
	call, _ := instr.(*ssa.Call)
	switch instr := instr.(type) {
	case *ssa.Call:
		v, ok := f.modelledCall(call, r)
		if results = r.Signature().Results(); ok {
			f.values[call] = v
			return
		}
	case *ssa.Go:
		how = "go"
	case *ssa.Defer:
		if how = "defer"; instr.DeferStack != nil {
			panic("a defer in the body of a range over a function is not modelled")
		}
	}
	name, shown, args, m := f.target(r)
	var nouns []string
	if len(args) > 0 && !r.IsInvoke() {
		nouns = []string{"the function"}
	} else if r.IsInvoke() || r.Signature().Recv() != nil {
		nouns = []string{"the receiver"}
	}
	for _, arg := range pick(r.args, m.parameters[f.index]) {
		args = append(args, f.materialize(arg))
	}
	nouns = append(nouns, numbered("argument", len(args)-len(nouns))...)
	var known summary
	if known.effect = anything; r.callee.closure != nil {
		known = f.summaryOf(r.callee.closure.fn)
		if known.effect = anything; m.isWhole && f.isShared(r.callee.closure.fn) && !isWrapper(r.callee.closure.fn) {
			known.effect = f.sharedEffect(r.callee.closure.fn)
		}
	} else if r.IsInvoke() && ruleOf(r.Method.FullName()) == partial {
		known.effect = computes
	}
	if call != nil && known.effect <= reads && !known.neverReturns {
		f.values[call] = f.summarized(name, shown, known.effect, results, args)
		f.describe(nouns)
		return
	}
	for outer := f; known.seesCallers && outer.caller != nil; outer = outer.caller {
		name += " in " + outer.fn.Name()
	}
	answers := make([]*ir.Expr, results.Len())
	v := f.results(results, func(i int, sort *ir.Sort) *ir.Expr { answers[i] = f.variable(sort); return answers[i] })
	if call == nil {
		f.add(f.event(how+" "+name, "the "+how+" of "+shown, args, nil, true))
		f.describe(nouns)
		return
	}
	f.add(f.event("call "+name, "the call of "+shown, args, pick(answers, m.results[f.index]), true))
	f.describe(nouns)
	for i, answer := range answers {
		if !slices.Contains(m.results[f.index], i) { // only this version has it
			f.assign(answer, f.apply(f.fresh("own result "), answer.Sort, f.heaps[0].variable))
		}
	}
	if f.values[call], f.untyped = v, f.untyped || known.puns; known.neverReturns {
		f.add(ir.Fail())
	} else if ruleOf(calleeName(call)) == errorf {
		f.assume(f.equalsNil(v).Not())
	}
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

// modelledCall returns the result of a call that needs no event.
func (f *frame) modelledCall(call *ssa.Call, r request) (value, bool) {
	if b, ok := r.Value.(*ssa.Builtin); ok {
		return f.builtin(b.Name(), r.Args)
	}
	if v, ok := f.byRule(call, r); ok {
		return v, true
	}
	c := r.callee.closure
	if c == nil || f.isShared(c.fn) && !f.opened[f.functionName(c.fn)] && !isWrapper(c.fn) || f.adapted(c.fn) != nil || !f.mayInline(c.fn) {
		return value{}, false
	}
	return f.inline(c, r.args), true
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
