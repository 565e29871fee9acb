package automaton

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// A formula is a guard written as a tree, with negations at the leaves. A leaf
// is a literal, or a constant if it is the whole tree.
type formula struct {
	guard logic.Guard
	args  []formula
	all   bool // the connective is a conjunction, not a disjunction
	size  int  // in literals
}

func leaf(g logic.Guard) formula {
	if g == logic.True || g == logic.False {
		return formula{guard: g}
	}
	return formula{guard: g, size: 1}
}

func (f formula) negated() formula {
	n := formula{guard: f.guard.Not(), all: !f.all, size: f.size}
	for _, arg := range f.args {
		n.args = append(n.args, arg.negated())
	}
	return n
}

// isFlat reports whether f has one connective at most.
func (f formula) isFlat() bool { return f.size <= max(len(f.args), 1) }

// A writer turns guards into small formulas.
type writer struct {
	*vocabulary
	store *logic.Store
}

// connect returns the conjunction of the formulas if all is set, and otherwise
// their disjunction.
func (w writer) connect(all bool, args ...formula) formula {
	f := formula{all: all, args: make([]formula, 0, len(args))}
	for _, arg := range args {
		if f.size += arg.size; arg.guard == logic.False.If(all) {
			return arg
		} else if arg.args != nil && arg.all == all {
			f.args = append(f.args, arg.args...)
		} else if arg.size > 0 {
			f.args = append(f.args, arg)
		}
	}
	if len(f.args) == 1 {
		return f.args[0]
	}
	w.store.Meter.Spend(4 * int64(len(f.args)))
	f.guard = anyOf(w.store, f.args, func(arg formula) logic.Guard { return arg.guard.If(!all) }).If(!all)
	if constant := leaf(f.guard); constant.size == 0 {
		return constant
	}
	return f
}

// treeSize bounds the literals of [writer.unfold], or is more than maxLiterals.
func (w writer) treeSize(g logic.Guard) int {
	operands, parity, _ := w.store.Operands(g)
	if operands == nil {
		return 1
	}
	size, ok := w.sizes[g]
	if !ok {
		for _, h := range operands {
			size = min(size+w.treeSize(h), maxLiterals+1)
		}
		for n := 1; parity && n < len(operands); n *= 2 {
			size = min(2*size, maxLiterals+1)
		}
		w.sizes[g] = size
	}
	return size
}

// unfold writes g as the store holds it.
func (w writer) unfold(g logic.Guard) formula {
	operands, parity, negated := w.store.Operands(g)
	switch {
	case operands == nil:
		return leaf(g)
	case parity:
		return w.unfoldParity(operands, !negated)
	}
	operands = w.tighten(operands)
	args := make([]formula, len(operands))
	for i, h := range operands {
		args[i] = w.unfold(h.If(!negated))
	}
	return w.connect(!negated, args...)
}

// unfoldParity halves the operands, which makes the formula quadratic.
func (w writer) unfoldParity(operands []logic.Guard, odd bool) formula {
	if len(operands) == 1 {
		return w.unfold(operands[0].If(odd))
	}
	half := len(operands) / 2
	x, y := w.unfoldParity(operands[:half], true), w.unfoldParity(operands[half:], !odd)
	return w.connect(false, w.connect(true, x, y), w.connect(true, x.negated(), y.negated()))
}

// tighten drops the conjuncts that a stricter comparison of the same quantity
// implies. It spares the solver the long chains of cases.
func (w writer) tighten(conjuncts []logic.Guard) []logic.Guard {
	type bounds struct{ low, high logic.Value }
	const unbounded = 1<<31 - 1
	rangeOf := func(l logic.Literal) bounds {
		switch {
		case l.Equality && l.Negated:
			return bounds{0, unbounded}
		case l.Equality:
			return bounds{l.Value, l.Value}
		case l.Negated:
			return bounds{l.Value + 1, unbounded}
		}
		return bounds{0, l.Value}
	}
	var ranges map[logic.Quantity]bounds
	for _, g := range conjuncts {
		if l, ok := w.store.Literal(g); ok && len(w.subjects[l.Quantity].literals) > 2 {
			b := rangeOf(l)
			if known, ok := ranges[l.Quantity]; ok {
				b = bounds{max(b.low, known.low), min(b.high, known.high)}
			} else if ranges == nil {
				ranges = map[logic.Quantity]bounds{}
			}
			ranges[l.Quantity] = b
		}
	}
	if ranges == nil {
		return conjuncts
	}
	return slices.DeleteFunc(slices.Clone(conjuncts), func(g logic.Guard) bool {
		l, isLiteral := w.store.Literal(g)
		all, ok := ranges[l.Quantity]
		switch own := rangeOf(l); {
		case !isLiteral || !ok:
			return false
		case l.Equality:
			return l.Negated && (l.Value < all.low || l.Value > all.high)
		case l.Negated:
			return own.low < all.low
		default:
			return own.high > all.high
		}
	})
}
