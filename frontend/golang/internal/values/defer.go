package values

import (
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A deferred call is one that is still to run. In the second model a defer statement
// is silent: the call is made at the return, and until then each event shows it, since
// that is all that decides what a panic in the event goes on to do.
type deferred struct {
	request
	name string
	args []*ir.Expr
	// frame is the one whose results are returned if the call recovers, or nil if it cannot.
	frame   *frame
	results []ssa.Value
}

// hasFixedDefers reports whether each instruction of a function has the same deferred calls on all paths.
func hasFixedDefers(fn *ssa.Function) bool {
	if slices.ContainsFunc(fn.AnonFuncs, func(f *ssa.Function) bool { return f.Synthetic != "" }) {
		return false // the body of a range over a function may defer
	}
	return !anyInstruction(fn, func(instr ssa.Instruction) bool {
		d, ok := instr.(*ssa.Defer)
		if !ok {
			return false
		}
		if b, builtin := d.Call.Value.(*ssa.Builtin); builtin && b.Name() != "close" || d.DeferStack != nil || is[*types.TypeParam](d.Call.Value.Type()) {
			return true
		}
		return slices.ContainsFunc(reachable(d.Block()), func(b *ssa.BasicBlock) bool { return b == d.Block() || !d.Block().Dominates(b) })
	})
}

func (f *frame) deferCall(d *ssa.Defer, r request) {
	if d.DeferStack != nil {
		panic("a defer in the body of a range over a function is not modelled")
	} else if !f.unwinds {
		f.start("defer", r)
		return
	}
	if r.IsInvoke() {
		f.check(f.equalsNil(f.value(r.Value)).Not(), nilPointer)
	}
	o := f.postponed("defer", r)
	call := deferred{request: r, name: o.name, args: o.args}
	if f.mayRecover(d) {
		call.frame, call.results = f, pick(resultVariables(f.fn), f.shown)
	}
	f.deferred = append(slices.Clip(f.deferred), call)
}

// runDeferred makes the calls that the frame itself has deferred. None of them has a panic to recover.
func (f *frame) runDeferred() {
	for len(f.deferred) > f.inherited {
		last := f.deferred[len(f.deferred)-1]
		f.deferred = f.deferred[:len(f.deferred)-1]
		if c := last.callee.closure; c != nil && !f.isShared(c.fn) && !f.mayInline(c.fn, false) {
			f.perform("deferred "+last.name, "a deferred call", last.args, types.NewTuple())
		} else {
			f.send(last.request, false)
		}
	}
}

// showUnwinding adds to an event what a panic in it leads to.
func (f *frame) showUnwinding(e *ir.Event) {
	f.root.showResults(e, f.recovered)
	for _, d := range f.deferred {
		e.Name, e.Args = e.Name+" before "+strconv.Itoa(len(d.args))+strconv.Quote(d.name), append(e.Args, d.args...)
		if d.frame != nil {
			e.Name += " which may recover"
			d.frame.showResults(e, d.results)
		}
	}
}

// showResults adds what the function returns after a panic that is recovered.
func (f *frame) showResults(e *ir.Event, results []ssa.Value) {
	for _, result := range results {
		if v := f.values[result]; v.place != nil {
			e.Name, e.Args = e.Name+" =", append(e.Args, f.get(v.place, f.sortOf(under(result.Type()).(*types.Pointer).Elem())))
		} else if v.expr != nil {
			e.Name, e.Args = e.Name+" &", append(e.Args, v.expr)
		}
	}
}

// start makes an event of a go or a defer statement.
func (f *frame) start(how string, r request) {
	o := f.postponed(how, r)
	f.offer(how + " " + o.name + " " + strconv.Itoa(len(o.args)))
	f.add(f.event(how+" "+o.name, "the "+how+" of "+o.shown, o.args, nil, true))
	f.describe(o.nouns)
}

// postponed returns the operands of a go or a defer statement. In the second model they do not
// depend on whether the call is wrapped in a literal, or which values it captures and which it is passed.
func (f *frame) postponed(how string, r request) operands {
	if !f.second {
		return f.operandsOf(r)
	}
	r, reached := f.unwrap(how, r)
	if c := r.callee.closure; c != nil && !f.isShared(c.fn) && !isWrapper(c.fn) && f.adapted(c.fn) == nil {
		r.callee, r.args = value{closure: &closure{fn: c.fn, bindings: slices.Concat(c.bindings, r.args)}}, nil
	}
	o := f.operandsOf(r)
	o.args = append(o.args, reached)
	return o
}

// unwrap returns the only call of a literal that has its operands already, and whether the
// literal gets that far without meeting a nil pointer. Any other request is returned as it is.
func (f *frame) unwrap(how string, r request) (_ request, reached *ir.Expr) {
	c, reached := r.callee.closure, f.truth(true)
	if c == nil {
		return r, reached
	}
	call := onlyCall(c.fn)
	if call == nil || how == "defer" && f.recovers(&call.Call) {
		return r, reached
	}
	inner := f.enter(c, r.args)
	if len(inner.order.quirks) > 0 {
		return r, reached
	}
	for _, instr := range call.Block().Instrs[:slices.Index(call.Block().Instrs, ssa.Instruction(call))] {
		if field, ok := instr.(*ssa.FieldAddr); ok && !inner.value(field.X).nonNil {
			p := inner.expr(field.X)
			reached, inner.values[field.X] = reached.And(f.isNil(p).Not()), value{expr: p, nonNil: true}
		}
		inner.instruction(instr)
	}
	return inner.resolve(&call.Call), reached
}

// onlyCall returns the call of a literal that calls a declared function or close, and does no more
// than take addresses of fields and read variables that no longer change. It returns nil for any other.
func onlyCall(fn *ssa.Function) (call *ssa.Call) {
	if top := outermost(fn); top == fn || len(fn.Blocks) != 1 || top.TypeParams().Len()+len(top.TypeArgs()) > 0 {
		return nil
	}
	for _, instr := range fn.Blocks[0].Instrs {
		ok := call == nil
		switch instr := instr.(type) {
		case *ssa.DebugRef, *ssa.Extract, *ssa.Return:
			ok = true
		case *ssa.MakeInterface, *ssa.ChangeInterface:
		case *ssa.FieldAddr:
			ok = ok && is[*types.Struct](under(instr.X.Type()).(*types.Pointer).Elem())
		case *ssa.UnOp:
			_, captured := instr.X.(*ssa.FreeVar)
			ok = ok && instr.Op == token.MUL && captured && isSettled(instr.X)
		case *ssa.Call:
			_, declared := instr.Call.Value.(*ssa.Function)
			call, ok = instr, ok && (declared || calleeName(instr) == "close")
		default:
			ok = false
		}
		if !ok {
			return nil
		}
	}
	return call
}

// isTail reports whether the function that is compared returns the results of a call, and does nothing after it.
func (f *frame) isTail(call *ssa.Call) bool {
	if f.fn.Recover != nil || f.caller != nil && !f.tail {
		return false
	}
	var results []ssa.Value
	n, instrs := call.Call.Signature().Results().Len(), call.Block().Instrs
	if n == 1 {
		results = append(results, call)
	}
	for _, instr := range instrs[slices.Index(instrs, ssa.Instruction(call))+1:] {
		switch instr := instr.(type) {
		case *ssa.DebugRef:
		case *ssa.Extract:
			if instr.Tuple != ssa.Value(call) || instr.Index != len(results) {
				return false
			}
			results = append(results, instr)
		case *ssa.Return:
			return len(results) == n && slices.Equal(instr.Results, results)
		default:
			return false
		}
	}
	return false
}

// mayResume reports whether a call that a function defers may recover, so that it returns after a panic.
func (s *side) mayResume(fn *ssa.Function) bool {
	return fn.Recover != nil && (anyInstruction(fn, s.mayRecover) || slices.ContainsFunc(fn.AnonFuncs, func(f *ssa.Function) bool { return f.Synthetic != "" }))
}

// resultVariables returns those of a function that defers.
func resultVariables(fn *ssa.Function) (results []ssa.Value) {
	for _, instr := range fn.Recover.Instrs {
		if load, ok := instr.(*ssa.UnOp); ok && load.Op == token.MUL {
			results = append(results, load.X)
		}
	}
	return results
}

func (s *side) mayRecover(instr ssa.Instruction) bool {
	d, ok := instr.(*ssa.Defer)
	return ok && s.recovers(&d.Call)
}

// recovers reports whether a call may stop a panic if it is deferred.
func (s *side) recovers(call *ssa.CallCommon) bool {
	if b, ok := call.Value.(*ssa.Builtin); ok {
		return b.Name() == "recover"
	}
	fn := call.StaticCallee()
	switch {
	case fn == nil:
		return true
	case neverRecovers(fn):
		return false
	}
	return fn.Synthetic != "" || !s.program.HasBody(fn) || callsRecover(fn)
}

// callsRecover also looks in the bodies of ranges over functions, which defer in the frame of fn.
func callsRecover(fn *ssa.Function) bool {
	return anyInstruction(fn, func(instr ssa.Instruction) bool { return calleeName(instr) == "recover" }) ||
		slices.ContainsFunc(fn.AnonFuncs, func(body *ssa.Function) bool { return body.Synthetic != "" && callsRecover(body) })
}
