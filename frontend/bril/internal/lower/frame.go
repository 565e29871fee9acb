package lower

import (
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
	"github.com/whilec/whilec/ir"
)

// A frame translates one activation: the function itself, or an inlined call.
type frame struct {
	*builder
	*graph
	inline Inlining
	slots  []variable
	entry  string // the label before the locals are unset

	// An inlined call returns by assigning to result, if set, and going to exit.
	exit   string
	result *ir.Expr
}

// A variable holds a slot's value, which is 0 while it has none. The Booleans
// isSet and isDefined are nil where no read can find them false.
type variable struct {
	value, isSet, isDefined *ir.Expr
	written                 int // the last step to write it in the block at hand, from 1
}

func (b *builder) newFrame(f *syntax.Function, inline Inlining) *frame {
	g := b.graphs[f]
	if g == nil {
		var err error
		if g, err = newGraph(f); err != nil {
			b.err = err
			return nil
		}
		b.graphs[f] = g
	}
	return &frame{builder: b, graph: g, inline: inline, slots: make([]variable, len(g.types))}
}

func (f *frame) name(v slot) string {
	if int(v) < len(f.fn.Vars) {
		return f.fn.Vars[v].Name
	}
	return f.otherNames[int(v)-len(f.fn.Vars)]
}

func (f *frame) value(v slot) *ir.Expr {
	if f.slots[v].value == nil {
		f.slots[v].value = f.fresh(f.name(v), f.sort(f.types[v]))
	}
	return f.slots[v].value
}

// run translates the body. The parameters have their values.
func (f *frame) run() {
	f.entry = f.newLabel()
	f.add(ir.Label(f.entry))
	var start []ir.Assignment
	for v := range slot(len(f.slots)) {
		if f.mayBeUnset[v] {
			f.slots[v].isSet = f.fresh(f.name(v)+" is set", f.boolean)
		}
		if f.mayBeUndef[v] {
			f.slots[v].isDefined = f.fresh(f.name(v)+" is defined", f.boolean)
		}
		switch {
		case !f.mayBeUnset[v] && !f.mayBeUndef[v]:
		case slices.Contains(f.fn.Params, v):
			start = f.write(start, v, f.value(v), f.yes, f.yes)
		default:
			start = f.write(start, v, f.constant(f.types[v], 0), f.no, f.no)
		}
	}
	f.assign("start", start...)

	labels := make([]string, len(f.blocks))
	for i := range labels {
		labels[i] = f.newLabel()
	}
	for i, b := range f.blocks {
		if f.err != nil {
			return
		}
		if len(b.steps) > 0 {
			f.pos = ir.Pos(b.steps[0].Pos)
		}
		f.add(ir.Label(labels[i]))
		f.block(b, labels)
		for _, s := range b.steps {
			if s.dest != syntax.NoVar {
				f.slots[s.dest].written = 0
			}
		}
	}
}

func (f *frame) block(b *block, labels []string) {
	for i := range b.steps {
		s := &b.steps[i]
		f.pos = ir.Pos(s.Pos)
		if !f.checkOperands(s) {
			return
		}
		switch s.Op {
		case syntax.OpBr:
			cond := &ir.Primitive{Name: f.name(s.args[0]), Value: f.condition(b, s.args[0], conditionDepth)}
			then, otherwise := ir.Goto(labels[b.succs[0]]), ir.Goto(labels[b.succs[1]])
			then.Pos, otherwise.Pos = f.pos, f.pos
			f.add(ir.If(ir.Holds(cond), then, otherwise))
			return
		case syntax.OpRet:
			f.ret(s.args)
			return
		case syntax.OpCall:
			if s.Callee.Missing {
				f.fail("the function @" + s.Callee.Name + " exists")
				return
			}
			f.call(s, b, b.steps[i+1:])
		default:
			f.step(s)
		}
		if s.dest != syntax.NoVar {
			f.slots[s.dest].written = i + 1
		}
	}
	switch {
	case b.fault != "":
		f.fail(b.fault)
	case len(b.succs) == 0:
		f.ret(nil)
	default:
		f.add(ir.Goto(labels[b.succs[0]]))
	}
}

// checkOperands requires that s may read its operands, and reports whether it ever can.
func (f *frame) checkOperands(s *step) bool {
	if s.Op == syntax.OpPhi {
		return true
	}
	for _, v := range s.args {
		if f.types[v] == syntax.Void {
			f.fail(f.name(v) + " is set")
			return false
		}
		if flag := f.slots[v].isSet; flag != nil {
			f.require(string(flag.Var), flag)
		}
		if flag := f.slots[v].isDefined; flag != nil && !s.isCopy() {
			f.require(string(flag.Var), flag)
		}
	}
	return true
}

// write appends the assignments that put a value and its state into a slot.
func (f *frame) write(to []ir.Assignment, v slot, value, isSet, isDefined *ir.Expr) []ir.Assignment {
	to = append(to, ir.Assignment{Var: f.value(v).Var, Value: value})
	if flag := f.slots[v].isSet; flag != nil {
		to = append(to, ir.Assignment{Var: flag.Var, Value: isSet})
	}
	if flag := f.slots[v].isDefined; flag != nil {
		to = append(to, ir.Assignment{Var: flag.Var, Value: isDefined})
	}
	return to
}

func (f *frame) operands(s *step) (x, y *ir.Expr) {
	if len(s.args) > 0 {
		x = f.value(s.args[0])
	}
	if len(s.args) > 1 {
		y = f.value(s.args[1])
	}
	return x, y
}

// step translates an instruction that goes on to the next, other than a call.
func (f *frame) step(s *step) {
	var code ir.Code
	var result *ir.Expr
	isSet, isDefined := f.yes, f.yes
	x, y := f.operands(s)
	switch s.Op {
	case syntax.OpPrint:
		f.print(s)
		return
	case syntax.OpConst:
		result = f.constant(s.Type, s.Value)
	case syntax.OpUndef:
		result, isDefined = f.constant(f.types[s.dest], 0), f.no
	case syntax.OpID, syntax.OpSet, syntax.OpGet, syntax.OpPhi:
		source := f.slots[s.args[0]]
		if source.isSet != nil && s.Op == syntax.OpPhi {
			isSet = source.isSet
		}
		if source.isDefined != nil {
			isDefined = source.isDefined
		}
		switch from, to := f.types[s.args[0]], f.types[s.dest]; {
		case from == syntax.Void: // a phi of a variable that nothing assigns
			result = f.constant(to, 0)
		case to == syntax.Void: // a set without a get
			return
		case from != to:
			f.err = fmt.Errorf("%v: %v copies a value of type %v to a variable of type %v", f.pos, s.Op, from, to)
			return
		default:
			result = x
		}
	case syntax.OpAlloc, syntax.OpFree, syntax.OpLoad, syntax.OpStore:
		code, result = f.access(s.Op, f.types[s.args[0]], x, y)
	default:
		code.Requires, result = f.precondition(s.Op, x, y), f.compute(s.Op, x, y)
	}
	if result != nil {
		code.Assigns = f.write(code.Assigns, s.dest, result, isSet, isDefined)
	}
	name := s.Op.String()
	if code.Requires != nil {
		name = f.spell(name, s.args)
	}
	f.act(name, code)
}

// conditionDepth bounds how many definitions a condition looks through.
const conditionDepth = 6

// condition returns the value that a Boolean has at the end of b. Where it can, it
// spells out the comparison, which tells the checker more than a variable does.
func (f *frame) condition(b *block, v slot, depth int) *ir.Expr {
	at := f.slots[v].written
	if at == 0 || depth == 0 {
		return f.value(v)
	}
	s := &b.steps[at-1]
	if _, computes := s.Op.Signature(); !computes && s.Op != syntax.OpID {
		return f.value(v)
	}
	var operands [2]*ir.Expr
	for i, arg := range s.args {
		switch {
		case f.slots[arg].written >= at:
			return f.value(v)
		case f.types[arg] == syntax.Bool:
			operands[i] = f.condition(b, arg, depth-1)
		default:
			operands[i] = f.value(arg)
		}
	}
	if s.Op == syntax.OpID {
		return operands[0]
	}
	return f.compute(s.Op, operands[0], operands[1])
}

// spell returns an instruction as messages show it.
func (f *frame) spell(op string, args []slot) string {
	var text strings.Builder
	text.WriteString(op)
	for _, v := range args {
		text.WriteByte(' ')
		text.WriteString(f.name(v))
	}
	return text.String()
}
