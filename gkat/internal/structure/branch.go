package structure

import "github.com/whilec/whilec/ir"

func appendConjuncts(list []*ir.Test, t *ir.Test) []*ir.Test {
	if t.Op == ir.OpAnd {
		return append(list, t.Args...)
	}
	return append(list, t)
}

// negate returns the negation of t, by De Morgan's laws if that adds no signs.
func negate(t *ir.Test) *ir.Test {
	if t.Op != ir.OpAnd && t.Op != ir.OpOr {
		return ir.Negate(t)
	}
	dual := &ir.Test{Op: ir.OpAnd + ir.OpOr - t.Op, Parenthesized: t.Parenthesized, Args: make([]*ir.Test, len(t.Args))}
	for i, arg := range t.Args {
		dual.Args[i] = negate(arg)
	}
	if signs(dual) > signs(t)+1 {
		return ir.Not(t)
	}
	return dual
}

// signs counts the negations in t, down to the first on each path.
func signs(t *ir.Test) int {
	if t.Op == ir.OpNot {
		return 1
	}
	count := 0
	for _, arg := range t.Args {
		count += signs(arg)
	}
	return count
}

// branch returns an if or an assertion, turned the way that a person would write it.
func branch(pos ir.Pos, cond *ir.Test, then, otherwise []*ir.Stmt) []*ir.Stmt {
	fails := func(arm []*ir.Stmt) bool { return len(arm) == 1 && arm[0].IsFail() }
	switch {
	case len(then)+len(otherwise) == 0:
		return nil
	case fails(otherwise):
		return append([]*ir.Stmt{ir.Assert(cond).At(pos)}, then...)
	case fails(then):
		return append([]*ir.Stmt{ir.Assert(negate(cond)).At(pos)}, otherwise...)
	case len(then) == 0 || len(otherwise) > 0 && readsBetterSwapped(cond, then, otherwise):
		cond, then, otherwise = negate(cond), otherwise, then
	}
	return []*ir.Stmt{ir.If(cond, ir.Seq(then...), ir.Seq(otherwise...)).At(pos)}
}

// readsBetterSwapped prefers else-if chains, then fewer negations, then the source's order.
func readsBetterSwapped(cond *ir.Test, then, otherwise []*ir.Stmt) bool {
	chains := func(arm []*ir.Stmt) bool {
		return len(arm) == 1 && arm[0].Kind == ir.KindIf && !arm[0].Else().IsSkip()
	}
	if chains(then) != chains(otherwise) {
		return chains(then)
	}
	if now, swapped := signs(cond), signs(negate(cond)); now != swapped {
		return swapped < now
	}
	return otherwise[0].Pos != ir.Pos{} && otherwise[0].Pos.Compare(then[0].Pos) < 0
}
