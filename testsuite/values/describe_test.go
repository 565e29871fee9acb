package values_test

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A describer builds the programs of an 8-bit dialect with package ir alone.
type describer struct {
	word, other    *ir.Sort
	memory, record *ir.Expr
	xor, opaque    *ir.Function
}

func describe(body *node, d dialect) *ir.Program {
	b := describer{word: ir.Signed(8), other: ir.Unsigned(8)}
	if d == unsigned8 {
		b.word, b.other = b.other, b.word
	}
	b.memory, b.record = ir.Array(b.word, b.word).Var("m"), ir.Record(b.word, b.word).Var("r")
	b.opaque = &ir.Function{Name: "f", Result: b.word, Opaque: true}
	b.xor = &ir.Function{Name: "xor", Result: b.word, Commutative: true, Eval: func(args []*big.Int) *big.Int {
		return new(big.Int).Xor(args[0], args[1])
	}}
	p := ir.NewProgram(b.stmt(body))
	for v := range variable(variables) {
		if !v.isPublic() {
			p.Private = append(p.Private, ir.Decl{Var: v.name(), Value: big.NewInt(int64(v))})
		}
	}
	return p
}

func (v variable) name() ir.Var { return ir.Var(v.String()) }

func (b describer) stmt(n *node) *ir.Stmt {
	arg := func(i int) *ir.Expr { return b.expr(n.args[i]) }
	switch n.op {
	case "seq":
		parts := make([]*ir.Stmt, len(n.args))
		for i, part := range n.args {
			parts[i] = b.stmt(part)
		}
		return ir.Seq(parts...)
	case "set":
		return ir.Assign(n.v.name(), arg(0))
	case "store":
		return ir.Assign("m", b.memory.Store(arg(0), arg(1)))
	case "setfield":
		fields := []*ir.Expr{b.record.Field(0), b.record.Field(1)}
		fields[n.n] = arg(0)
		return ir.Assign("r", b.record.Sort.Make(fields...))
	case "if":
		return ir.If(b.test(n.args[0]), b.stmt(n.args[1]), b.stmt(n.args[2]))
	case "while":
		return ir.While(b.test(n.args[0]), b.stmt(n.args[1]))
	case "do":
		return ir.DoWhile(b.stmt(n.args[1]), b.test(n.args[0]))
	case "assert":
		return ir.Assert(b.test(n.args[0]))
	case "require":
		return ir.Require(arg(0))
	case "break":
		return ir.Break()
	case "continue":
		return ir.Continue()
	case "return":
		return ir.Return()
	case "goto":
		return ir.Goto(fmt.Sprint(n.n))
	case "label":
		return ir.Label(fmt.Sprint(n.n))
	case "p", "q":
		return ir.Act(n.op)
	case "print":
		return ir.Emit("print", b.exprs(n.args)...)
	}
	code := &ir.Code{}
	switch n.op {
	case "both":
		code.Assigns = []ir.Assignment{{Var: n.v.name(), Value: arg(0)}, {Var: variable(n.n).name(), Value: arg(1)}}
	case "input":
		code.Event = &ir.Event{Name: "input", Results: []*ir.Expr{b.word.Var(n.v.name())}}
	default:
		code.Event = &ir.Event{Name: n.op, Args: b.exprs(n.args), Opaque: true}
	}
	effect := &ir.Effect{Opaque: true}
	for v := range variable(variables) {
		if n.reads(v) {
			effect.Reads = append(effect.Reads, v.name())
		}
		if n.op != "send" && v == n.v || n.op == "both" && v == variable(n.n) {
			effect.Writes = append(effect.Writes, v.name())
		}
	}
	return ir.Perform(&ir.Action{Name: n.String(), Effect: effect, Code: code})
}

// test leaves an or to the expression, so that both kinds of connective occur.
func (b describer) test(n *node) *ir.Test {
	switch n.op {
	case "&&":
		return ir.And(b.test(n.args[0]), b.test(n.args[1]))
	case "!":
		return ir.Not(b.test(n.args[0]))
	}
	return ir.Condition(b.expr(n))
}

func (b describer) exprs(list []*node) []*ir.Expr {
	exprs := make([]*ir.Expr, len(list))
	for i, n := range list {
		exprs[i] = b.expr(n)
	}
	return exprs
}

func (b describer) expr(n *node) *ir.Expr {
	a := b.exprs(n.args)
	switch n.op {
	case "num":
		return b.word.Const(n.n)
	case "var":
		return b.word.Var(n.v.name())
	case "field":
		return b.record.Field(int(n.n))
	case "load":
		return b.memory.Load(a[0])
	case "neg":
		return a[0].Neg()
	case "!":
		return a[0].Not()
	case "&&":
		return a[0].And(a[1])
	case "||":
		return a[0].Or(a[1])
	case "choose":
		return a[0].Choose(a[1], a[2])
	case "+":
		return a[0].Add(a[1])
	case "-":
		return a[0].Sub(a[1])
	case "*":
		return a[0].Mul(a[1])
	case "/":
		return a[0].Quo(a[1])
	case "%":
		return a[0].Rem(a[1])
	case "f":
		return b.opaque.Call(a...)
	case "xor":
		return b.xor.Call(a...)
	case "mean":
		wide := ir.Signed(16)
		return a[0].Convert(wide).Add(a[1].Convert(wide)).Quo(wide.Const(2)).Convert(b.word)
	case "otherquo":
		return a[0].Convert(b.other).Quo(a[1].Convert(b.other)).Convert(b.word)
	case "otherless":
		return a[0].Convert(b.other).Is(ir.Less, a[1].Convert(b.other))
	case "isrecord":
		return b.record.Is(ir.Equal, b.record.Sort.Make(a...))
	case "isstored":
		return b.memory.Store(a[0], a[1]).Is(ir.Equal, b.memory)
	}
	return a[0].Is(ir.Relation(slices.Index(relations(), n.op)), a[1])
}
