package values

import (
	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// split puts the pieces of a string in a place. An iterator over them serves once.
func (f *frame) split(call *ssa.Call, name string, iterator bool) (value, bool) {
	if users := uses(call); f.escaped[call] || iterator && (len(users) != 1 || users[0].Block() != call.Block() || !isCallOf(users[0], call)) {
		return value{}, false
	}
	args := f.exprs(call.Call.Args)
	isLimited := name == "strings.SplitN"
	if len(args) > 1 && !iterator && (!isLimited || args[2].Equal(f.integer.Const(2))) {
		if separator, _ := textOf(args[1]); separator != "" && f.offer(name) {
			return f.cutOnce(call, args[0], args[1], isLimited), true
		}
	}
	if isLimited {
		return value{}, false
	}
	list := &place{origin: call, variable: f.keep(f.apply(name, ir.Array(f.integer, f.text), args...)), shared: true}
	return value{place: list, length: f.apply("count of "+name, f.length, args...).Convert(f.integer), nonNil: true}, true
}

// cutOnce returns the pieces of a string, of which the first ends at the first separator. That is not empty.
func (f *frame) cutOnce(call *ssa.Call, text, separator *ir.Expr, inTwo bool) value {
	zero, one := f.integer.Const(0), f.integer.Const(1)
	at := f.indexOf(firstIndex, "Index", text, separator).expr
	list := &place{origin: call, variable: f.keep(f.apply("strings.Split", ir.Array(f.integer, f.text), text, separator)), shared: true}
	count, whole, end := f.keep(one), f.fresh("l"), f.fresh("l")
	f.add(ir.If(test(at.Is(ir.Less, zero)), ir.Goto(whole), nil))
	f.assign(list.variable, list.variable.Store(zero, f.substring(text, zero, at)))
	if f.assign(count, f.integer.Const(2)); inTwo {
		f.assign(list.variable, list.variable.Store(one, f.substring(text, at.Add(f.lengthOf(separator)), f.lengthOf(text))))
	} else { // each piece takes several bytes of memory
		f.assign(count, count.Add(f.apply("further pieces", ir.Unsigned(f.integer.Bits-2), text, separator).Convert(f.integer)))
	}
	f.add(ir.Goto(end), ir.Label(whole))
	f.assign(list.variable, list.variable.Store(zero, text))
	f.add(ir.Label(end))
	return value{place: list, length: count, nonNil: true}
}

func isCallOf(instr ssa.Instruction, callee ssa.Value) bool {
	call, ok := instr.(*ssa.Call)
	return ok && call.Call.Value == callee
}

// yieldEach calls a function on the elements of a list, until it returns false.
func (f *frame) yieldEach(list value, yield *closure) bool {
	if yield == nil || !f.mayInline(yield.fn, false) {
		return false
	}
	i, head, end := f.keep(f.integer.Const(0)), f.fresh("l"), f.fresh("l")
	f.add(ir.Label(head), ir.If(test(i.Is(ir.Less, list.length)), nil, ir.Goto(end)))
	f.add(ir.If(test(f.inline(yield, []value{{expr: f.keep(list.place.variable.Load(i))}}, false).expr), nil, ir.Goto(end)))
	f.assign(i, i.Add(f.integer.Const(1)))
	f.add(ir.Goto(head), ir.Label(end))
	return true
}
