package expr

import (
	"math/big"
	"strconv"

	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/ir"
)

// maxDescribedDepth bounds the nesting of a description, in which a run of
// operators is as deep as it is long. What nests deeper stays undescribed.
const maxDescribedDepth = 20_000

// A describer says what actions and tests compute. Their descriptions share
// sorts, variables, numerals and functions. A nil describer says nothing.
type describer struct {
	integer, boolean, text *ir.Sort

	variables slab.Table[ir.Expr]
	numerals  slab.Table[literal]
	functions slab.Table[ir.Function]

	exprs   slab.Of[ir.Expr]
	args    slab.Of[*ir.Expr]
	codes   slab.Of[ir.Code]
	assigns slab.Of[ir.Assignment]
	events  slab.Of[ir.Event]
}

// A literal is a constant, with the room for a small value.
type literal struct {
	expr  ir.Expr
	value big.Int
	word  [1]big.Word
}

func newDescriber() *describer {
	return &describer{integer: ir.Integer(), boolean: ir.Boolean(), text: ir.Abstract("string")}
}

// code returns what a computes, or nil if its name says all or it nests too deeply.
func (d *describer) code(a *Action) *ir.Code {
	if d == nil || a.Kind == Bare || a.Kind == Invoke && len(a.Args) == 0 || depth(a.Args...) > maxDescribedDepth {
		return nil
	}
	code := d.codes.Next()
	switch a.Kind {
	case Assign:
		code.Assigns = d.assigns.List(ir.Assignment{Var: ir.Var(a.Name), Value: d.value(a.Args[0])})
	case Input:
		code.Event = d.events.New(ir.Event{Name: "input", Results: d.values(a.Args)})
	case Print:
		code.Event = d.events.New(ir.Event{Name: "print", Args: d.values(a.Args)})
	default:
		code.Event = d.events.New(ir.Event{Name: a.Name, Args: d.values(a.Args), Opaque: true})
	}
	return code
}

// sides returns the operands of a comparison, or nil if they nest too deeply.
func (d *describer) sides(left, right *Expr) []*ir.Expr {
	if d == nil || 1+depth(left, right) > maxDescribedDepth {
		return nil
	}
	return d.args.List(d.value(left), d.value(right))
}

// comparison returns whether r holds between the sides, or nil for none.
func (d *describer) comparison(r ir.Relation, sides []*ir.Expr) *ir.Expr {
	if sides == nil {
		return nil
	}
	return d.exprs.New(ir.Expr{Op: ir.ExprCompare, Relation: r, Sort: d.boolean, Args: sides})
}

// depth returns how deeply the descriptions of the list nest.
func depth(list ...*Expr) int {
	deepest := 0
	for _, e := range list {
		if e.Kind != Sum && e.Kind != Product {
			deepest = max(deepest, 1+depth(e.Args...))
			continue
		}
		for i, arg := range e.Args {
			deepest = max(deepest, len(e.Args)-max(i, 1)+depth(arg))
		}
	}
	return deepest
}

func (d *describer) values(list []*Expr) []*ir.Expr {
	values := d.args.Take(len(list))
	for i, e := range list {
		values[i] = d.value(e)
	}
	return values
}

// value describes e without any parentheses round the whole, as it is printed.
func (d *describer) value(e *Expr) *ir.Expr {
	switch e.Kind {
	case Number:
		return d.numeral(e.Text)
	case Variable:
		v, isNew := d.variables.Intern(e.Text)
		if isNew {
			*v = ir.Expr{Op: ir.ExprVar, Sort: d.integer, Var: ir.Var(e.Text)}
		}
		return v
	case String:
		// The leading 1 keeps apart strings that differ in leading zero bytes.
		code := new(big.Int).SetBytes([]byte("\x01" + e.Text))
		return d.exprs.New(ir.Expr{Op: ir.ExprConst, Sort: d.text, Value: code, Text: strconv.Quote(e.Text)})
	case Call:
		f, isNew := d.functions.Intern(e.Text)
		if isNew {
			*f = ir.Function{Name: e.Text, Result: d.integer, Opaque: true}
		}
		return d.exprs.New(ir.Expr{Op: ir.ExprCall, Sort: d.integer, Function: f, Args: d.values(e.Args)})
	case Minus:
		return d.apply(ir.ExprNeg, d.operand(e.Args[0]))
	}
	total := d.operand(e.Args[0])
	for i, arg := range e.Args[1:] {
		total = d.apply(operation(e.Text[i]), total, d.operand(arg))
	}
	return total
}

func (d *describer) operand(e *Expr) *ir.Expr {
	value := d.value(e)
	if e.Parenthesized {
		if e.Kind == Number || e.Kind == Variable {
			value = d.exprs.New(*value)
		}
		value.Parenthesized = true
	}
	return value
}

func (d *describer) apply(op ir.ExprOp, args ...*ir.Expr) *ir.Expr {
	return d.exprs.New(ir.Expr{Op: op, Sort: d.integer, Args: d.args.List(args...)})
}

func (d *describer) numeral(text string) *ir.Expr {
	n, isNew := d.numerals.Intern(text)
	if !isNew {
		return &n.expr
	}
	n.expr = ir.Expr{Op: ir.ExprConst, Sort: d.integer, Value: &n.value}
	if !isCanonicalNumeral(text) {
		n.expr.Text, n.expr.Value = text, numeral(text)
	} else if small, err := strconv.ParseUint(text, 10, 0); err == nil {
		n.word[0] = big.Word(small)
		n.value.SetBits(n.word[:])
	} else {
		n.expr.Value = numeral(text)
	}
	return &n.expr
}

func operation(operator byte) ir.ExprOp {
	switch operator {
	case '+':
		return ir.ExprAdd
	case '-':
		return ir.ExprSub
	case '*':
		return ir.ExprMul
	case '/':
		return ir.ExprQuo
	}
	return ir.ExprRem
}
