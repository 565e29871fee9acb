package search

import (
	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// common returns the facts that two lists were both built on.
func (a *attempt) common(f, g *prover.Facts) *prover.Facts {
	for ; f != g; a.Meter.Spend(1) {
		if f.Len() < g.Len() {
			f, g = g, f
		}
		_, f = f.Split()
	}
	return f
}

// since lists the facts that were added to base, the latest first.
func since(f, base *prover.Facts) []term.ID { return latest(f, f.Len()-base.Len()) }

func latest(f *prover.Facts, n int) (list []term.ID) {
	for f != nil && len(list) < n {
		var fact term.ID
		fact, f = f.Split()
		list = append(list, fact)
	}
	return list
}

// joinAll joins runs two at a time, those that parted last first.
func (a *attempt) joinAll(edges []*edge) *edge {
	var stack []*edge
	shared := func(e, f *edge) int { return a.common(e.state.Facts, f.state.Facts).Len() }
	for i := 0; i <= len(edges); i++ {
		for n := len(stack); n > 1 && (i == len(edges) || shared(stack[n-2], stack[n-1]) >= shared(stack[n-1], edges[i])); n-- {
			stack = append(stack[:n-2], a.join(stack[n-2], stack[n-1]))
		}
		if i < len(edges) {
			stack = append(stack, edges[i])
		}
	}
	return stack[0]
}

// join makes a place that covers two runs, and returns the run that goes on from it.
func (a *attempt) join(e, f *edge) *edge {
	g := a.generalize([2]scheme.State{e.state, f.state}, [2]*term.Substitution{{}, {}})
	e.state.Frame.Diff(f.state.Frame, a.Store, g.values[0].Oldest(), g.differ)
	g.guessAll()

	base := a.common(e.state.Facts, f.state.Facts)
	own := [2][]term.ID{since(e.state.Facts, base), since(f.state.Facts, base)}
	facts := g.guessFacts(own)
	if cond := g.discriminator(own); a.conditionals && cond != term.None {
		g.useConditionals(cond, facts)
	}
	if a.thorough && len(own[0]) <= 4 && len(own[1]) <= 4 {
		facts = append(facts, a.Or(a.And(own[0]...), a.And(own[1]...)))
	}
	p := &place{Place: check.Place{State: g.state(e.state.Frame, base, facts)}}
	e.to, e.values, f.to, f.values = p, g.values[0], p, g.values[1]
	return p.leave(p.State, [2]bool{})
}

// discriminator returns a condition that holds in the first state and not in the second.
func (g *generalizer) discriminator(own [2][]term.ID) term.ID {
	for i := 0; i < 2 && g.conditionals; i++ {
		for k := len(own[i]) - 1; k >= max(len(own[i])-8, 0); k-- {
			if g.facts(1-i).Known(own[i][k]) == term.False {
				return g.If(i == 0, own[i][k])
			}
		}
	}
	return term.None
}

// useConditionals replaces each new symbol by the choice between its two values,
// which loses nothing.
func (g *generalizer) useConditionals(cond term.ID, facts []term.ID) {
	var choices term.Substitution
	values := [2]*term.Substitution{{}, {}}
	for _, symbol := range g.symbols {
		x, y := g.values[0].Values()[symbol], g.values[1].Values()[symbol]
		if scheme.Slot(g.Index(symbol)) != scheme.Clock {
			choices.Bind(symbol, g.Ite(cond, x, y))
		} else {
			values[0].Bind(symbol, x)
			values[1].Bind(symbol, y)
		}
	}
	for i := range g.changes {
		g.changes[i].pattern = g.Apply(&choices, g.changes[i].pattern)
	}
	for i := range facts {
		facts[i] = g.Apply(&choices, facts[i])
	}
	g.values = values
}
