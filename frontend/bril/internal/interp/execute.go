package interp

import (
	"context"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

// pollEvery is the number of steps between two looks at the context.
const pollEvery = 1 << 16

// execute runs until main returns. Calls take no room on Go's stack.
func (m *Machine) execute(ctx context.Context) Result {
	var poll int64
activation:
	for {
		top := &m.frames[len(m.frames)-1]
		src, code, vars := top.fn.src, top.fn.code, m.stack[top.base:]
		for pc := top.pc; ; pc++ {
			if m.steps >= poll {
				if m.steps >= m.opts.MaxSteps {
					return m.outOfSteps(m.site(pc))
				}
				if err := ctx.Err(); err != nil {
					return Result{Interrupted, err, m.site(pc), m.steps}
				}
				poll = min(m.steps+pollEvery, m.opts.MaxSteps)
			}
			m.steps++
			in := &code[pc]
			if in.operand != syntax.Void {
				a, b := vars[in.a], vars[in.b]
				if a.typ != in.operand {
					return m.badOperand(pc, in.a, in.operand.String())
				}
				if b.typ != in.operand {
					return m.badOperand(pc, in.b, in.operand.String())
				}
				bits, ok := compute(in.op, a.bits, b.bits)
				if !ok && in.op == syntax.OpDiv {
					return m.end(Failed, m.site(pc), "division by zero")
				} else if !ok {
					return m.end(Failed, m.site(pc), "%d is not the code point of a character", a.bits)
				}
				vars[in.dest] = value{bits: bits, typ: in.typ}
				continue
			}
			switch in.op {
			case syntax.OpLabel:
				top.from, top.label = top.label, pc
			case syntax.OpConst:
				vars[in.dest] = value{bits: in.value, typ: in.typ}
			case syntax.OpID:
				if vars[in.a].typ == syntax.Void {
					return m.badOperand(pc, in.a, "")
				}
				vars[in.dest] = vars[in.a]

			case syntax.OpJmp, syntax.OpBr:
				target, which := in.yes, 0
				if in.op == syntax.OpBr {
					if vars[in.a].typ != syntax.Bool {
						return m.badOperand(pc, in.a, "bool")
					}
					if vars[in.a].bits == 0 {
						target, which = in.no, 1
					}
				}
				if target < 0 {
					return m.end(Failed, m.site(pc), "there is no label .%s", src.Labels[src.Instrs[pc].Labels[which]].Name)
				}
				if target < pc && m.opts.FindCycles {
					if top.pc = pc; m.cycle.repeats(m, top, vars, m.steps) {
						return m.end(Repeats, m.site(pc), "the loop comes back to the same state, so it never ends")
					}
				}
				top.from, top.label, pc = top.label, target, target

			case syntax.OpCall:
				call := &src.Instrs[pc]
				callee := call.Callee
				if callee.Missing {
					return m.end(Failed, m.site(pc), "there is no function @%s", callee.Name)
				}
				for i, v := range call.Args {
					if want := callee.ParamType(i); vars[v].typ != want {
						return m.badOperand(pc, int32(v), want.String())
					}
				}
				top.pc = pc
				params, ok := m.push(callee)
				if !ok {
					return m.tooDeep(m.site(pc))
				}
				for i, v := range call.Args {
					params[callee.Params[i]] = vars[v]
				}
				continue activation
			case syntax.OpRet:
				var result value
				if in.a >= 0 {
					if result = vars[in.a]; !result.usable() {
						return m.badOperand(pc, in.a, "")
					}
				}
				depth := len(m.frames)
				if depth == 1 {
					return m.finish(pc)
				}
				if result.typ != src.Result {
					return m.badReturn(pc, result.typ)
				}
				m.cycle.leave(depth)
				m.stack, m.frames = m.stack[:top.base], m.frames[:depth-1]
				caller := &m.frames[depth-2]
				if dest := caller.fn.code[caller.pc].dest; dest >= 0 {
					m.stack[caller.base+int(dest)] = result
				}
				caller.pc++
				continue activation

			case syntax.OpLoad:
				cell := m.heap.cell(vars[in.a])
				if cell == nil {
					return m.badPointer(pc, in.a)
				}
				if vars[in.a].typ != in.typ.Ptr() {
					return m.badOperand(pc, in.a, in.typ.Ptr().String())
				}
				if cell.typ == syntax.Void {
					return m.end(Failed, m.site(pc), "load of uninitialized memory: nothing was stored where %s points", src.Vars[in.a].Name)
				}
				vars[in.dest] = *cell
			case syntax.OpStore:
				cell := m.heap.cell(vars[in.a])
				if cell == nil {
					return m.badPointer(pc, in.a)
				}
				if want := vars[in.a].typ.Elem(); vars[in.b].typ != want {
					return m.badOperand(pc, in.b, want.String())
				}
				if *cell != vars[in.b] {
					*cell = vars[in.b]
					m.heap.changes++
				}
			case syntax.OpPtrAdd:
				p := vars[in.a]
				if p.typ != in.typ {
					return m.badOperand(pc, in.a, in.typ.String())
				}
				if vars[in.b].typ != syntax.Int {
					return m.badOperand(pc, in.b, "int")
				}
				p.bits += vars[in.b].bits
				vars[in.dest] = p

			default:
				if r := m.uncommon(top, pc); r.Cause != nil {
					return r
				}
			}
		}
	}
}

// uncommon executes the instructions that are kept out of the main loop. The
// result has a cause if the run ends.
func (m *Machine) uncommon(top *frame, pc int32) Result {
	src, in, vars := top.fn.src, &top.fn.code[pc], m.stack[top.base:]
	shadows := vars[len(src.Vars):]
	switch in.op {
	case syntax.OpPrint:
		m.line = m.line[:0]
		for i, v := range src.Instrs[pc].Args {
			if !vars[v].usable() {
				return m.badOperand(pc, int32(v), "")
			}
			if i > 0 {
				m.line = append(m.line, ' ')
				m.steps++
			}
			m.line = appendValue(m.line, vars[v])
		}
		if err := m.opts.Print(m.line, m.site(pc)); err != nil {
			return Result{Interrupted, err, m.site(pc), m.steps}
		}

	case syntax.OpAlloc:
		size := vars[in.a].bits
		switch {
		case vars[in.a].typ != syntax.Int:
			return m.badOperand(pc, in.a, "int")
		case size <= 0:
			return m.end(Failed, m.site(pc), "alloc needs a positive size, not %d", size)
		case size > MaxCells-m.heap.cells:
			return m.end(OutOfMemory, m.site(pc), "alloc of %d would pass the limit of %d cells of memory", size, MaxCells)
		case size/cellsPerStep > m.opts.MaxSteps-m.steps:
			return m.outOfSteps(m.site(pc))
		}
		m.steps += size / cellsPerStep
		p := m.heap.alloc(size)
		p.typ = in.typ
		vars[in.dest] = p
	case syntax.OpFree:
		if !m.heap.free(vars[in.a]) {
			return m.badPointer(pc, in.a)
		}

	case syntax.OpPhi:
		if top.from < 0 {
			return m.end(Failed, m.site(pc), "phi runs before two labels have been passed")
		}
		phi := &src.Instrs[pc]
		var v value
		if i := slices.Index(phi.Labels, src.Instrs[top.from].Labels[0]); i >= 0 {
			v = vars[phi.Args[i]]
		}
		vars[in.dest] = v
	case syntax.OpSet:
		if vars[in.b].typ == syntax.Void {
			return m.badOperand(pc, in.b, "")
		}
		shadows[in.a] = vars[in.b]
	case syntax.OpGet:
		if shadows[in.dest].typ == syntax.Void {
			return m.end(Failed, m.site(pc), "get of %s comes before any set of it", src.Vars[in.dest].Name)
		}
		vars[in.dest] = shadows[in.dest]
	case syntax.OpUndef:
		vars[in.dest] = value{typ: undefined}
	}
	return Result{}
}

// compute applies an operation that has a signature, and reports whether it is defined there.
func compute(op syntax.Op, a, b int64) (bits int64, ok bool) {
	x, y := value{bits: a}.float(), value{bits: b}.float()
	switch op {
	case syntax.OpAdd:
		return a + b, true
	case syntax.OpSub:
		return a - b, true
	case syntax.OpMul:
		return a * b, true
	case syntax.OpDiv:
		if b == 0 {
			return 0, false
		}
		return a / b, true
	case syntax.OpEq, syntax.OpCEq:
		return truth(a == b), true
	case syntax.OpLt, syntax.OpCLt:
		return truth(a < b), true
	case syntax.OpGt, syntax.OpCGt:
		return truth(a > b), true
	case syntax.OpLe, syntax.OpCLe:
		return truth(a <= b), true
	case syntax.OpGe, syntax.OpCGe:
		return truth(a >= b), true
	case syntax.OpNot:
		return a ^ 1, true
	case syntax.OpAnd:
		return a & b, true
	case syntax.OpOr:
		return a | b, true
	case syntax.OpFAdd:
		return floatBits(x + y), true
	case syntax.OpFSub:
		return floatBits(x - y), true
	case syntax.OpFMul:
		return floatBits(x * y), true
	case syntax.OpFDiv:
		return floatBits(x / y), true
	case syntax.OpFEq:
		return truth(x == y), true
	case syntax.OpFLt:
		return truth(x < y), true
	case syntax.OpFGt:
		return truth(x > y), true
	case syntax.OpFLe:
		return truth(x <= y), true
	case syntax.OpFGe:
		return truth(x >= y), true
	case syntax.OpInt2Char:
		return a, 0 <= a && a <= unicode.MaxRune && utf8.ValidRune(rune(a))
	case syntax.OpChar2Int, syntax.OpFloat2Bits, syntax.OpBits2Float:
		return a, true
	}
	panic("interp: no rule for " + op.String())
}
