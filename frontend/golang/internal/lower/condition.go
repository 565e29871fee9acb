package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/big"

	"github.com/whilec/whilec/ir"
)

// A condition is a test that may follow an action, or else two conditions in
// short-circuit order.
type condition struct {
	node   ast.Node
	action *ir.Stmt
	test   *ir.Test

	first, second *condition
	either        bool // || rather than &&
}

func (c *condition) pure() bool { return c.test != nil && c.action == nil }

func (f *function) condition(e ast.Expr) *condition {
	if value := f.Info.Types[e].Value; value != nil && !f.unsettled(e) {
		return f.fixed(constant.BoolVal(value), e)
	}
	switch e := e.(type) {
	case *ast.ParenExpr:
		return f.condition(e.X)
	case *ast.UnaryExpr:
		if e.Op == token.NOT {
			return f.negate(f.condition(e.X), e)
		}
	case *ast.BinaryExpr:
		switch e.Op {
		case token.LAND, token.LOR:
			return f.connect(f.condition(e.X), f.condition(e.Y), e.Op == token.LOR, e)
		case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
			return f.compare(f.operand(e.X), e.Op, f.operand(e.Y), e)
		}
	}
	return f.truth(f.symbolic(f.operand(e)), e)
}

func (f *function) fixed(holds bool, at ast.Node) *condition {
	t := ir.False()
	if holds {
		t = ir.True()
	}
	return &condition{node: at, test: f.noted(t, at, false)}
}

// truth returns the condition that a boolean value is true.
func (f *function) truth(o *operand, at ast.Node) *condition {
	c := &condition{node: at}
	text := f.operandText(o)
	if !o.pure() {
		o, c.action = f.hold(o)
	}
	c.test = f.noted(f.primitive(f.quantity(o), ir.NotEqual, new(big.Int), text, "!"+text), at, false)
	return c
}

// hold returns the action that evaluates o, and the variable that then has its
// value. The action is the one that declaring a variable would be.
func (f *function) hold(o *operand) (*operand, *ir.Stmt) {
	x := f.hiddenVariable(o.node, "value", types.Default(o.typ))
	action := f.store(o.node, f.text(o.node), []target{{variable: x, declares: true}}, o)
	held := &operand{node: o.node, typ: x.typ, form: string(x.slot), variable: x, nonNegative: o.nonNegative}
	held.reads = []*variable{x}
	return held, action
}

func (f *function) negate(c *condition, at ast.Node) *condition {
	if c.test != nil {
		return &condition{node: at, action: c.action, test: f.noted(ir.Not(c.test), at, false)}
	}
	first, second := f.negate(c.first, c.first.node), f.negate(c.second, c.second.node)
	return &condition{node: at, first: first, second: second, either: !c.either}
}

func (f *function) connect(first, second *condition, either bool, at ast.Node) *condition {
	if first.test == nil || !second.pure() {
		return &condition{node: at, first: first, second: second, either: either}
	}
	t := ir.And(first.test, second.test)
	if either {
		t = ir.Or(first.test, second.test)
	}
	return &condition{node: at, action: first.action, test: f.noted(t, at, false)}
}

// branch returns the statement that runs one of two arms, each of which stands
// in it once. If the condition is in one piece, that is a plain if.
func (f *function) branch(c *condition, then, otherwise *ir.Stmt, at ast.Node, synthetic bool) *ir.Stmt {
	var parts []*ir.Stmt
	partial := c.test == nil
	for ; c.test == nil; c = c.second {
		label := f.newLabel()
		parts = append(parts, f.jumpIf(c.first, c.either, label))
		if mark := f.synthetic(ir.Label(label), at); c.either {
			then = ir.Seq(mark, then)
		} else {
			otherwise = ir.Seq(mark, otherwise)
		}
	}
	if c.action != nil {
		parts = append(parts, c.action)
	}
	s := f.written(ir.If(c.test, then, otherwise), at)
	if f.analysed() {
		origin := f.origins.Stmts[s]
		origin.Synthetic, origin.Partial = synthetic || partial, partial && !synthetic
		f.origins.Stmts[s] = origin
	}
	return ir.Seq(append(parts, s)...)
}

// jumpIf returns the statement that goes to a label if c has the given outcome.
func (f *function) jumpIf(c *condition, outcome bool, label string) *ir.Stmt {
	switch {
	case c.test != nil && outcome:
		return f.branch(c, f.synthetic(ir.Goto(label), c.node), ir.Skip(), c.node, true)
	case c.test != nil:
		return f.branch(c, ir.Skip(), f.synthetic(ir.Goto(label), c.node), c.node, true)
	case c.either == outcome:
		return ir.Seq(f.jumpIf(c.first, outcome, label), f.jumpIf(c.second, outcome, label))
	}
	past := f.newLabel()
	return ir.Seq(f.jumpIf(c.first, c.either, past), f.jumpIf(c.second, outcome, label), f.synthetic(ir.Label(past), c.node))
}
