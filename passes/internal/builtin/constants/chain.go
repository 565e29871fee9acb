package constants

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
)

// A link is one operand of a run of + and -, or of *.
type link struct {
	expr    *ir.Expr
	value   unstable.Value
	negated bool
}

// A chainKind is a way to take such a run apart, and to put it together again.
type chainKind interface {
	spans(op ir.ExprOp) bool
	// join returns the shortest form that it knows, and its number of operators.
	join(links []link) (*ir.Expr, int)
}

// chain folds the operands of a run. The run keeps the shape that its author
// gave it unless another has fewer operators.
func (f folder) chain(n unstable.Numbered, kind chainKind) *ir.Expr {
	var links []link
	operators := 0
	var open func(n unstable.Numbered, negated, top bool) *ir.Expr
	open = func(n unstable.Numbered, negated, top bool) *ir.Expr {
		if !top && (!kind.spans(n.Expr.Op) || restate.IsLiteral(n.Expr) || f.constant(n) != nil) {
			e := f.fold(n)
			if links = append(links, link{e, n.Value, negated}); e.Op == ir.ExprNeg && kind.spans(e.Op) {
				links[len(links)-1] = link{e.Args[0], unstable.Unknown, !negated}
				operators++
			}
			return e
		}
		operators++
		args := make([]*ir.Expr, len(n.Args))
		for i, arg := range n.Args {
			args[i] = open(arg, negated != (n.Expr.Op == ir.ExprNeg || n.Expr.Op == ir.ExprSub && i == 1), false)
		}
		return restate.WithArgs(n.Expr, args)
	}
	kept := open(n, false, true)
	if joined, count := kind.join(links); count < operators {
		return restate.Bare(joined)
	}
	return kept
}

// gather replaces the literals among the links by one, where the first stood.
// It leaves that out if it is the unit.
func gather(links []link, unit int64, combine func(total, c *big.Int, negated bool), write func(total *big.Int) link) []link {
	total, first, count := big.NewInt(unit), -1, 0
	var rest []link
	for _, l := range links {
		c := numberOf(l.expr)
		if c != nil && c.BitLen() <= maxBits && total.BitLen() <= maxBits {
			if combine(total, c, l.negated); first >= 0 {
				count++
				continue
			}
			first = len(rest)
		}
		rest = append(rest, l)
	}
	switch {
	case first < 0:
	case total.Cmp(big.NewInt(unit)) == 0 && len(rest) > 1:
		return slices.Delete(rest, first, first+1)
	case count > 0:
		rest[first] = write(total)
	}
	return rest
}

type sum struct{}

func (sum) spans(op ir.ExprOp) bool { return op == ir.ExprAdd || op == ir.ExprSub || op == ir.ExprNeg }

func (sum) join(links []link) (*ir.Expr, int) {
	links = gather(cancel(links), 0, func(total, c *big.Int, negated bool) {
		if negated {
			total.Sub(total, c)
		} else {
			total.Add(total, c)
		}
	}, func(total *big.Int) link {
		return link{expr: number(new(big.Int).Abs(total)), negated: total.Sign() < 0}
	})
	if len(links) == 0 {
		return number(new(big.Int)), 0
	}
	// A summand that is added goes first, which saves a minus sign.
	first := max(slices.IndexFunc(links, func(l link) bool { return !l.negated }), 0)
	total, operators := restate.Bare(links[first].expr), len(links)-1
	if links[first].negated {
		total, operators = total.Neg(), operators+1
	}
	for i, l := range links {
		switch {
		case i == first:
		case l.negated:
			total = total.Sub(l.expr)
		default:
			total = total.Add(l.expr)
		}
	}
	return total, operators
}

// cancel removes pairs of summands that have one value and opposite signs.
func cancel(links []link) []link {
	type key struct {
		value   unstable.Value
		negated bool
	}
	if len(links) < 3 {
		return links
	}
	waiting := map[key][]int{}
	for i, l := range links {
		opposites := waiting[key{l.value, !l.negated}]
		switch n := len(opposites); {
		case l.value == unstable.Unknown:
		case n > 0:
			links[i].expr, links[opposites[n-1]].expr, waiting[key{l.value, !l.negated}] = nil, nil, opposites[:n-1]
		default:
			waiting[key{l.value, l.negated}] = append(waiting[key{l.value, l.negated}], i)
		}
	}
	return slices.DeleteFunc(links, func(l link) bool { return l.expr == nil })
}

type product struct{}

func (product) spans(op ir.ExprOp) bool { return op == ir.ExprMul }

func (product) join(links []link) (*ir.Expr, int) {
	links = gather(links, 1, func(total, c *big.Int, _ bool) { total.Mul(total, c) },
		func(total *big.Int) link { return link{expr: number(total)} })
	var total *ir.Expr
	for _, l := range links {
		switch c := numberOf(l.expr); {
		case c != nil && c.Sign() == 0:
			return l.expr, 0
		case total == nil:
			total = l.expr
		default:
			total = total.Mul(l.expr)
		}
	}
	return total, len(links) - 1
}
