package lower

import (
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
	"github.com/whilec/whilec/ir"
)

func (f *frame) valuesOf(args []slot) []*ir.Expr {
	values := make([]*ir.Expr, len(args))
	for i, v := range args {
		values[i] = f.value(v)
	}
	return values
}

// print is named by its types, since a character and an integer have one sort.
func (f *frame) print(s *step) {
	var name strings.Builder
	name.WriteString("print")
	for _, v := range s.args {
		name.WriteString(" " + f.types[v].String())
	}
	f.act(f.spell("print", s.args), ir.Code{Event: &ir.Event{Name: name.String(), Args: f.valuesOf(s.args)}})
}

// call translates s, which the steps in rest follow in its block.
func (f *frame) call(s *step, b *block, rest []step) {
	callee := s.Callee
	fits := func(arg slot, param syntax.VarID) bool { return f.types[arg] == callee.Vars[param].Type }
	if s.Type != callee.Result || !slices.EqualFunc(s.args, callee.Params, fits) {
		f.err = fmt.Errorf("%v: the call does not fit the signature of @%s", f.pos, callee.Name)
		return
	}
	if f.loops && callee.Name == f.fn.Name && callee.Name != "main" && f.onlyReturns(s.dest, b, rest) {
		f.pass(s.args, f)
		f.add(ir.Goto(f.entry))
		return
	}
	var result *ir.Expr
	if s.dest != syntax.NoVar {
		result = f.value(s.dest)
	}
	if inline, ok := f.inline[s.index]; ok {
		f.inlineCall(s, inline, result)
	} else {
		f.callEvent(s, result)
	}
	if result != nil {
		f.assign("call", f.write(nil, s.dest, result, f.yes, f.yes)[1:]...)
	}
}

// callEvent lets the outside world answer a call. It also says whether the call
// ever returns: an error after one that does not is never reached, and excuses nothing.
func (f *frame) callEvent(s *step, result *ir.Expr) {
	name := s.Callee.Name
	f.calls[name] = true
	event := &ir.Event{
		Name:    "call @" + name,
		Args:    append(f.valuesOf(s.args), f.variables(f.footprints[name].reads)...),
		Results: f.variables(f.footprints[name].writes),
	}
	if result != nil {
		event.Results = append(event.Results, result)
	}
	f.act(f.spell(event.Name, s.args), ir.Code{Event: event})
	if f.mayRunOn[name] {
		returns := f.fresh("@"+name+" returns", f.boolean)
		event.Results = append(event.Results, returns)
		f.add(ir.If(ir.Holds(&ir.Primitive{Name: string(returns.Var), Value: returns}), nil, ir.Return().At(f.pos)))
	}
}

func (f *frame) inlineCall(s *step, inline Inlining, result *ir.Expr) {
	inner := f.newFrame(s.Callee, inline)
	if inner == nil {
		return
	}
	inner.exit, inner.result = f.newLabel(), result
	f.pass(s.args, inner)
	inner.run()
	f.pos = ir.Pos(s.Pos)
	f.add(ir.Label(inner.exit))
}

// pass gives the parameters of a frame their values.
func (f *frame) pass(args []slot, to *frame) {
	params := make([]ir.Assignment, len(args))
	for i, v := range to.fn.Params {
		params[i] = ir.Assignment{Var: to.value(v).Var, Value: f.value(args[i])}
	}
	f.assign("call", params...)
}

// maxTail bounds the blocks between a tail call and its return.
const maxTail = 8

// onlyReturns reports whether the last steps of b, and all that follows them,
// do nothing but return the value in a slot, or nothing for NoVar.
func (g *graph) onlyReturns(v slot, b *block, steps []step) bool {
	for range maxTail {
		for _, s := range steps {
			switch {
			case s.Op == syntax.OpRet && len(s.args) == 0:
				return v == syntax.NoVar
			case s.Op == syntax.OpRet:
				return s.args[0] == v
			case s.isCopy() && s.args[0] == v:
				v = s.dest
			case s.Op != syntax.OpConst || s.dest == v:
				return false
			}
		}
		if len(b.succs) == 0 {
			return b.fault == "" && v == syntax.NoVar
		}
		b = g.blocks[b.succs[0]]
		steps = b.steps
	}
	return false
}

// ret translates a return, or the end of the function. It is the caller that
// checks the value's type, so a main without one may return anything.
func (f *frame) ret(args []slot) {
	returned := syntax.Void
	if len(args) > 0 {
		returned = f.types[args[0]]
	}
	inlined := f.exit != ""
	if returned != f.fn.Result && (inlined || f.fn.Name != "main") {
		f.fail("the return fits the type of @" + f.fn.Name)
		return
	}
	if inlined {
		if f.result != nil {
			f.assign("ret", ir.Assignment{Var: f.result.Var, Value: f.value(args[0])})
		}
		f.add(ir.Goto(f.exit))
		return
	}
	event := &ir.Event{Name: "ret"}
	switch writes := f.footprints[f.fn.Name].writes; {
	case !f.isEntry(f.fn):
		event.Name += " " + returned.String()
		event.Args = append(f.valuesOf(args), f.variables(writes)...)
	case writes[allocator]:
		f.require("all memory is freed", f.live.Is(ir.Equal, f.count0))
	}
	f.act(f.spell("ret", args), ir.Code{Event: event})
	f.add(ir.Return())
}
