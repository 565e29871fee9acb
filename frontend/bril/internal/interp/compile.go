package interp

import "github.com/whilec/whilec/frontend/bril/internal/syntax"

// A function has one instr for each of its source's, and then a ret.
type function struct {
	src  *syntax.Function
	code []instr
	size int // of a frame: the variables, and then their shadows if there are any
}

// An instr holds the operands that are needed on every step.
type instr struct {
	op      syntax.Op
	typ     syntax.Type // of the result
	operand syntax.Type // of a and b, for an operation with a signature
	dest    int32
	a, b    int32 // the first and the last argument
	yes, no int32 // the targets of a jump, or -1 for a missing label
	value   int64
}

func compile(src *syntax.Function) *function {
	f := &function{src: src, code: make([]instr, len(src.Instrs)+1), size: len(src.Vars)}
	for i := range src.Instrs {
		in := &src.Instrs[i]
		sig, _ := in.Op.Signature()
		c := instr{op: in.Op, typ: in.Type, operand: sig.Operand, dest: int32(in.Dest), a: -1, value: in.Value}
		if n := len(in.Args); n > 0 {
			c.a, c.b = int32(in.Args[0]), int32(in.Args[n-1])
		}
		if n := len(in.Labels); n > 0 {
			c.yes, c.no = src.Labels[in.Labels[0]].At, src.Labels[in.Labels[n-1]].At
		}
		if in.Op == syntax.OpSet || in.Op == syntax.OpGet {
			f.size = 2 * len(src.Vars)
		}
		f.code[i] = c
	}
	f.code[len(src.Instrs)] = instr{op: syntax.OpRet, a: -1}
	return f
}
