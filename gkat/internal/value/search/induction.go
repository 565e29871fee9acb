package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/term"
)

// The guesses here relate a variable to the counters of its loop.

// countersFirst moves the variables that have made a constant step before those that may depend on them.
func (g *generalizer) countersFirst() {
	var counters, others []change
	for _, c := range g.changes {
		if x, y := c.values[0], c.values[1]; x != term.None && y != term.None && g.Info(g.Sort(x)).IsInteger() && g.Op(g.Sub(y, x)) == term.Const {
			counters = append(counters, c)
		} else {
			others = append(others, c)
		}
	}
	g.changes = append(counters, others...)
}

// affine tries the first value plus a multiple of how far some symbol has come.
func (g *generalizer) affine(values [2]term.ID) term.ID {
	sort := g.Sort(values[0])
	if !g.Info(sort).IsInteger() || len(g.steps) == 0 {
		return term.None
	}
	step := g.Sub(values[1], values[0])
	try := func(symbol, factor term.ID) term.ID {
		if symbol == term.None || factor == term.None {
			return term.None
		}
		progress := g.Convert(g.Sub(symbol, g.values[0].Values()[symbol]), sort)
		if pattern := g.Add(values[0], g.Mul(factor, progress)); g.isPlain(pattern) && g.fits(pattern, values) {
			return pattern
		}
		return term.None
	}
	pattern := try(g.steps[step], g.Const(sort, term.Small(1)))
	if pattern == term.None && g.thorough {
		pattern = try(g.steps[g.Affine(-1, step, 0)], g.Const(sort, term.Small(-1)))
	}
	for _, symbol := range g.counters {
		if pattern == term.None && (g.thorough || g.loop != nil) && g.isStride(step, values[0]) {
			by, _ := g.Value(g.Sub(g.values[1].Values()[symbol], g.values[0].Values()[symbol]))
			pattern = try(symbol, g.Divided(step, by))
		}
	}
	return pattern
}

// isPlain reports whether a pattern is short and of low degree. Any other costs
// more, in all that is computed from it, than a relation is likely to bring.
func (g *generalizer) isPlain(pattern term.ID) bool {
	list, _ := g.AppendLinear(nil, pattern)
	return len(list) <= 6 && !slices.ContainsFunc(list, func(m term.Monomial) bool { return g.Op(m.Of) == term.Product && len(g.Args(m.Of)) > 3 })
}

// isStride reports whether a variable may well change by this step in every round.
func (g *generalizer) isStride(step, first term.ID) bool {
	list, _ := g.AppendLinear(nil, step)
	own, _ := g.AppendLinear(nil, first)
	likely := len(list) == 1 && g.Op(list[0].Of) == term.Symbol || g.thorough && len(list) <= 2
	return len(list) == 0 || g.loop != nil && likely && !slices.ContainsFunc(list, func(m term.Monomial) bool {
		return g.inverses[0].patterns[m.Of] != term.None || !g.strides && slices.ContainsFunc(own, func(n term.Monomial) bool { return n.Of == m.Of })
	})
}

// stride takes a counter that steps by more than 1 for a multiple of the rounds so far.
func (g *generalizer) stride(values [2]term.ID) term.ID {
	sort := g.Sort(values[0])
	if !g.strides || g.loop == nil || !g.Info(sort).IsInteger() {
		return term.None
	}
	step := g.Sub(values[1], values[0])
	if by, ok := g.Value(step); !ok || by.Is(1) || by.Is(-1) || by.Is(0) {
		return term.None
	}
	return g.Add(values[0], g.Mul(step, g.fresh([2]term.ID{g.Const(sort, term.Num{}), g.Const(sort, term.Small(1))})))
}

// noteStepping notes a symbol of a loop's head if a round adds a constant to it.
func (g *generalizer) noteStepping(symbol, value term.ID) {
	if g.thorough && len(g.stepping) < 4 && g.Info(g.Sort(symbol)).IsInteger() && value != symbol && g.Op(g.Sub(value, symbol)) == term.Const {
		g.stepping = append(g.stepping, symbol)
	}
}

// series returns the closed form of a variable whose step is a polynomial in a counter,
// of degree 1 or 2, or None. It need not have the second value, which the pattern
// that it replaces has spoilt.
func (g *generalizer) series(c change) term.ID {
	sort := g.Sort(c.values[0])
	if len(g.stepping) == 0 || c.pattern == term.None || !g.Info(sort).IsInteger() {
		return term.None
	}
	step := g.Sub(c.values[1], c.pattern)
	for _, counter := range g.stepping {
		if g.Sort(counter) != sort {
			continue
		}
		first, by := g.values[0].Values()[counter], g.Sub(g.values[1].Values()[counter], counter)
		var steps [4]term.ID // in the first rounds, and then their differences
		for k := range steps {
			var round term.Substitution
			round.Bind(counter, g.Add(first, g.Affine(int64(k), by, 0)))
			steps[k] = g.Apply(&round, step)
		}
		for order := 1; order < len(steps); order++ {
			for k := len(steps) - 1; k >= order; k-- {
				steps[k] = g.Sub(steps[k], steps[k-1])
			}
		}
		zero := g.Const(sort, term.Num{})
		if g.Newest(steps[0]) >= g.values[0].Oldest() || steps[1] == zero && steps[2] == zero || steps[3] != zero {
			continue
		}
		// Newton's formula, as one fraction.
		sum, product, divisor := zero, g.Const(sort, term.Small(1)), g.Const(sort, term.Small(1))
		for k, difference := range steps[:3] {
			factor := g.Affine(int64(k+1), by, 0)
			product = g.Mul(product, g.Sub(counter, g.Add(first, g.Affine(int64(k), by, 0))))
			sum, divisor = g.Add(g.Mul(sum, factor), g.Mul(product, difference)), g.Mul(divisor, factor)
		}
		if n, _ := g.Value(divisor); !n.Is(0) {
			if total := g.Divided(sum, n); total != term.None && g.isPlain(total) && g.express(c.values) == term.None {
				return g.Add(c.values[0], total)
			}
		}
	}
	return term.None
}
