package automaton

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// A cube is a conjunction of literals.
type cube []logic.Guard

// cover returns cubes whose disjunction is g on the atoms of where, unless they
// take more than limit literals.
func (w writer) cover(g logic.Guard, where logic.Path, limit int) ([]cube, bool) {
	var cubes []cube
	outside := w.store.Extend(where, g.Not())
	for rest := w.store.Extend(where, g); w.store.Allows(rest, logic.True); {
		model := w.store.Model(rest)
		if model == nil {
			return nil, false
		}
		slices.Sort(model.Literals)
		c := w.excluding(outside, model.Literals, &limit)
		if limit < 0 {
			return nil, false
		}
		cubes = append(cubes, c)
		rest = w.store.Extend(rest, w.store.And(c...).Not())
	}
	return cubes, true
}

// excluding returns a minimal part of literals that contradicts path, given
// that all of them do. It takes what it returns from allowance, and gives up
// when that is negative.
func (w writer) excluding(path logic.Path, literals []logic.Guard, allowance *int) cube {
	switch {
	case *allowance < 0 || !w.store.Allows(path, logic.True):
		return nil
	case len(literals) <= 1:
		*allowance--
		return slices.Clone(literals)
	}
	first, second := literals[:len(literals)/2], literals[len(literals)/2:]
	needed := w.excluding(w.store.Extend(path, w.store.And(first...)), second, allowance)
	return append(w.excluding(w.store.Extend(path, w.store.And(needed...)), first, allowance), needed...)
}

// factor writes the disjunction of the cubes, taking out the commonest literal first.
func (w writer) factor(cubes []cube) formula {
	counts, commonest := map[logic.Guard]int{}, logic.False
	for _, c := range cubes {
		if len(c) == 0 {
			return leaf(logic.True)
		}
		for _, g := range c {
			if counts[g]++; counts[g] > counts[commonest] {
				commonest = g
			}
		}
	}
	if len(cubes) == 0 {
		return leaf(logic.False)
	}
	var with, without []cube
	for _, c := range cubes {
		if i := slices.Index(c, commonest); i >= 0 {
			with = append(with, slices.Concat(c[:i], c[i+1:]))
		} else {
			without = append(without, c)
		}
	}
	return w.connect(false, w.connect(true, leaf(commonest), w.factor(with)), w.factor(without))
}
