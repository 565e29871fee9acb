package search

import (
	"maps"
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// A loopHead is what a site that was widened remembers.
type loopHead struct {
	base      *prover.Facts // held on entry; the head's other facts are guesses
	widenings int
	refuted   map[scheme.Slot]int // how often each variable's pattern was wrong
	tried     map[term.ID]bool    // the facts that were guessed
}

// After so many wrong guesses a variable only gets symbols, and a head no new
// facts, so that widening comes to an end. For as many again it may share its partner's symbol.
const (
	maxGuesses     = 2
	maxFactGuesses = 4
)

// match gives the head's symbols their values in a run that comes back to it.
// Guesses are tested on that run and on the entry, not on the head itself, which
// may have lost what they need.
func (a *attempt) match(s *site, e *edge) *generalizer {
	own := s.entry.values
	g := a.generalize([2]scheme.State{s.entry.state, e.state}, [2]*term.Substitution{own, {}})
	g.loop = s.loop
	var patterns []change
	s.head.State.Frame.Diff(e.state.Frame, a.Store, own.Oldest(), func(slot scheme.Slot, pattern, value term.ID) {
		if pattern != term.None {
			patterns = append(patterns, change{slot, [2]term.ID{s.entry.state.Frame.Get(slot), value}, pattern})
		}
	})
	slices.SortStableFunc(patterns, func(c, d change) int { return a.Size(c.pattern) - a.Size(d.pattern) })
	for _, c := range patterns {
		if c.values[1] != term.None {
			g.bind(c.pattern, c.values[1], 6)
		}
	}
	for _, c := range patterns {
		if c.values[1] != term.None && g.equal(1, g.Apply(g.values[1], c.pattern), c.values[1]) {
			g.learn(c.values, c.pattern)
		} else {
			g.changes = append(g.changes, c)
		}
	}
	return g
}

// bind finds values for the head's symbols in a pattern that may make it the given term.
func (g *generalizer) bind(pattern, value term.ID, depth int) {
	isOpen := func(t term.ID) bool {
		return g.values[0].Values()[t] != term.None && g.values[1].Values()[t] == term.None
	}
	if depth == 0 || g.Newest(pattern) < g.values[0].Oldest() {
		return
	}
	switch args := g.Args(pattern); g.Op(pattern) {
	case term.Symbol:
		if isOpen(pattern) {
			g.values[1].Bind(pattern, value)
		}
	case term.Sum:
		list, _ := g.AppendLinear(nil, pattern)
		if i := slices.IndexFunc(list, func(m term.Monomial) bool { return isOpen(m.Of) }); i >= 0 {
			rest := g.Sub(pattern, g.Combine(g.Sort(pattern), term.Num{}, list[i]))
			if solution := g.Divided(g.Sub(value, g.Apply(g.values[1], rest)), list[i].Coef); solution != term.None {
				g.values[1].Bind(list[i].Of, solution)
			}
		}
	case term.Record:
		for i, field := range args {
			g.bind(field, g.Field(value, i), depth-1)
		}
	case term.Update:
		g.bind(args[2], g.Load(value, g.Apply(g.values[1], args[1])), depth-1)
		g.bind(args[0], value, depth-1)
	default:
		if g.sameOperation(pattern, value) {
			for i, arg := range args {
				g.bind(arg, g.Args(value)[i], depth-1)
			}
		}
	}
}

// survivors returns the facts that the entry and a run share, those of the
// head's others that hold in the run, and whether all do.
func (g *generalizer) survivors(s *site) (base *prover.Facts, kept []term.ID, all bool) {
	if base = s.head.State.Facts; s.loop != nil {
		base = s.loop.base
	}
	base, all = g.common(base, g.states[1].Facts), true
	for _, fact := range slices.Backward(since(s.head.State.Facts, base)) {
		if g.holds(1, fact) {
			kept = append(kept, fact)
		} else {
			all = false
		}
	}
	return base, kept, all
}

// cover reports whether a site's head covers a run as it is.
func (a *attempt) cover(s *site, e *edge) bool {
	g := a.match(s, e)
	if len(g.changes) > 0 {
		return false
	}
	_, _, all := g.survivors(s)
	return all
}

// widen makes a site's head cover a run that has come back to it. If the head
// has to change, or can be given more facts, it becomes a new place.
func (a *attempt) widen(s *site, e *edge) {
	g := a.match(s, e)
	base, facts, all := g.survivors(s)
	if all && len(g.changes) == 0 && (s.loop == nil || s.loop.widenings > 1 || !a.thorough && !a.bounded) {
		e.to, e.values = s.head, g.values[1]
		return
	}
	if s.loop == nil {
		s.loop = &loopHead{}
	}
	g.loop, g.values[0] = s.loop, &term.Substitution{}
	for _, symbol := range slices.Sorted(maps.Keys(s.entry.values.Values())) {
		g.values[0].Bind(symbol, s.entry.values.Values()[symbol])
		if value := g.values[1].Values()[symbol]; value != term.None {
			g.adopt(symbol, [2]term.ID{g.values[0].Values()[symbol], value})
			g.noteStepping(symbol, value)
		}
	}
	for _, c := range g.changes {
		if s.loop.widenings > 0 {
			s.loop.refuted = put(s.loop.refuted, c.slot, s.loop.refuted[c.slot]+1)
		}
	}
	g.guessAll()
	if s.loop.widenings++; s.loop.widenings <= maxFactGuesses {
		for _, fact := range g.guessInvariants(s.head.State.Frame, since(e.state.Facts, a.common(s.head.State.Facts, e.state.Facts))) {
			if !s.loop.tried[fact] {
				s.loop.tried, facts, all = put(s.loop.tried, fact, true), append(facts, fact), false
			}
		}
	}
	if all && len(g.changes) == 0 {
		e.to, e.values = s.head, g.values[1]
		return
	}
	s.loop.base, s.head = base, &place{Place: check.Place{State: g.state(s.head.State.Frame, base, facts)}}
	s.entry.to, s.entry.values = s.head, g.values[0]
}

// put is m[key] = value for a map that is made on first use.
func put[K comparable, V any](m map[K]V, key K, value V) map[K]V {
	if m == nil {
		m = map[K]V{}
	}
	m[key] = value
	return m
}
