package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/term"
)

// An inverse leads from the terms of one state back to patterns that have them as their value.
type inverse struct {
	patterns map[term.ID]term.ID
	solved   map[term.ID]term.ID // for an atom x, where a symbol has a value such as x + 1
	oldest   term.ID             // of the keys that are no constants
}

// An inversion says how boldly an inverse is used.
type inversion uint8

const (
	exactly inversion = iota
	withConstants
	solving
)

func (v *inverse) add(s *term.Store, value, pattern term.ID) {
	if v.patterns == nil {
		v.patterns, v.solved, v.oldest = map[term.ID]term.ID{}, map[term.ID]term.ID{}, 1<<31-1
	}
	if v.patterns[value] == term.None {
		v.patterns[value] = pattern
	}
	if s.Op(value) != term.Const {
		v.oldest = min(v.oldest, value)
	}
}

// solve notes that a symbol's value is a sum, by solving that for its newest atom.
func (g *generalizer) solve(i int, value, symbol term.ID) {
	if g.Op(value) != term.Sum {
		return
	}
	v := &g.inverses[i]
	v.add(g.Store, value, symbol)
	list, _ := g.AppendLinear(nil, value)
	for _, m := range slices.Backward(list) {
		if (m.Coef.Is(1) || m.Coef.Is(-1)) && v.solved[m.Of] == term.None && v.patterns[m.Of] == term.None {
			rest := g.invert(i, g.Sub(value, g.Combine(g.Sort(value), term.Num{}, m)), solving)
			if rest != term.None {
				v.solved[m.Of] = g.Combine(g.Sort(value), term.Num{}, term.Monomial{Coef: m.Coef, Of: g.Sub(symbol, rest)})
				v.oldest = min(v.oldest, m.Of)
			}
			return
		}
	}
}

// invert returns a term of one state with its parts replaced by patterns, or
// None if it is too large.
func (g *generalizer) invert(i int, t term.ID, how inversion) term.ID {
	v := &g.inverses[i]
	if v.patterns == nil || how == solving && len(v.solved) == 0 {
		return t
	}
	work := 60
	var replace func(t term.ID, depth int) term.ID
	replace = func(t term.ID, depth int) term.ID {
		constants := how == withConstants && depth < 4
		if g.Op(t) == term.Const && (!constants || g.Sort(t) == term.Bool) || t < v.oldest && !constants {
			return t
		}
		if pattern := v.patterns[t]; pattern != term.None {
			return pattern
		}
		if pattern := v.solved[t]; pattern != term.None && how == solving {
			return pattern
		}
		if g.Meter.Spend(8); len(g.Args(t)) == 0 {
			return t
		}
		if work--; work < 0 {
			return term.None
		}
		args := slices.Clone(g.Args(t))
		for k, arg := range args {
			if g.Op(t) == term.Sum && g.Op(arg) == term.Const {
				continue
			}
			if args[k] = replace(arg, depth+1); args[k] == term.None {
				return term.None
			}
		}
		return g.Rebuild(t, args)
	}
	return replace(t, 0)
}
