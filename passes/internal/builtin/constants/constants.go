// Package constants propagates and folds constants, and applies algebraic identities.
package constants

import (
	"math/big"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run replaces each expression that always has one value by that number, and
// each other one by a form with fewer operations, if it finds one. A condition
// that becomes true or false is left for prune.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	return rewrite.Edit(u, func(e *rewrite.Editor) {
		for s := range u.Program.Body.All() {
			e.Restate(s, "fold", func(o rewrite.Operand) *ir.Expr { return folder{o.At}.fold(o.Numbered) })
		}
	})
}

// maxBits is the length of the longest number that is written out.
const maxBits = 128

type folder struct{ at unstable.State }

func (f folder) fold(n unstable.Numbered) *ir.Expr {
	e := n.Expr
	if restate.IsLiteral(e) || e.Sort.Kind != ir.SortInteger {
		return e
	}
	if c := f.constant(n); c != nil {
		return f.literal(e, c)
	}
	switch e.Op {
	case ir.ExprAdd, ir.ExprSub, ir.ExprNeg:
		return f.chain(n, sum{})
	case ir.ExprMul:
		return f.chain(n, product{})
	}
	if part, ok := equalPart(n); ok {
		return restate.Bare(f.fold(part))
	}
	args := make([]*ir.Expr, len(n.Args))
	for i, arg := range n.Args {
		args[i] = f.fold(arg)
	}
	if e.Op == ir.ExprQuo && isOne(numberOf(args[1])) {
		return restate.Bare(args[0])
	}
	return restate.WithArgs(e, args)
}

func (f folder) constant(n unstable.Numbered) *big.Int {
	if c := f.at.Constant(n.Value); c != nil && c.BitLen() <= maxBits {
		return c
	}
	return nil
}

// literal writes the value of e. That of a variable is spelt as where it was assigned.
func (f folder) literal(e *ir.Expr, c *big.Int) *ir.Expr {
	if e.Op == ir.ExprVar {
		if s := f.at.Assignment(e.Var); s != nil {
			if a, ok := unstable.AssignmentOf(s); ok && a.Value.Op == ir.ExprConst && a.Value.Text != "" {
				return a.Value
			}
		}
	}
	return number(c)
}

// equalPart returns an operand of n, or one of theirs, that has the value of n, as x has in 2 * x / 2.
func equalPart(n unstable.Numbered) (unstable.Numbered, bool) {
	for _, arg := range n.Args {
		for _, part := range append([]unstable.Numbered{arg}, arg.Args...) {
			if part.Value == n.Value && n.Value != unstable.Unknown {
				return part, true
			}
		}
	}
	return n, false
}

// number writes c as the parser reads it.
func number(c *big.Int) *ir.Expr {
	if c.Sign() < 0 {
		return number(new(big.Int).Neg(c)).Neg()
	}
	return ir.Integer().BigConst(c)
}

// numberOf returns the value of a literal, and otherwise nil.
func numberOf(e *ir.Expr) *big.Int {
	switch {
	case !restate.IsLiteral(e):
		return nil
	case e.Op == ir.ExprNeg:
		return new(big.Int).Neg(e.Args[0].Value)
	}
	return e.Value
}

func isOne(c *big.Int) bool { return c != nil && c.IsInt64() && c.Int64() == 1 }
