package gkat

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
)

// A world gives concrete values to the atoms of one run. Whatever it is told
// to aim for, it keeps a value as long as no action changes it.
type world struct {
	alphabet *flow.Alphabet
	clock    *flow.Clock
	cells    []cell // by quantity
	wishes   []wish // from 1
	literals []logic.Guard
}

// A cell holds a quantity's value, and the list of wishes for later ones.
type cell struct {
	known       bool
	value       logic.Value
	since       int32
	first, last int32
}

// A wish is a literal that the run needs of the value that dates from some time.
type wish struct {
	literal     logic.Guard
	since, next int32
}

func newWorld(a *flow.Alphabet, run *walk.Run) *world {
	w := &world{alphabet: a, clock: a.NewClock(), cells: make([]cell, a.Store.Quantities()), wishes: make([]wish, 1)}
	for i, step := range run.Steps {
		for _, g := range step.Literals {
			w.addWish(g)
		}
		if i < len(run.Steps)-1 {
			w.clock.Tick(step.Action)
		}
	}
	w.clock = a.NewClock()
	for _, g := range a.Store.AppendConjuncts(nil, a.Initial) {
		l, _ := a.Store.Literal(g)
		w.set(l.Quantity, a.Store.Pick([]logic.Guard{g}))
	}
	return w
}

func (w *world) addWish(g logic.Guard) {
	l, _ := w.alphabet.Store.Literal(g)
	c, id := &w.cells[l.Quantity], int32(len(w.wishes))
	w.wishes = append(logic.Grown(w.wishes), wish{literal: g, since: w.since(l.Quantity)})
	if c.first == 0 {
		c.first = id
	} else {
		w.wishes[c.last].next = id
	}
	c.last = id
}

func (w *world) since(q logic.Quantity) int32 { return int32(w.clock.Since(q)) }

func (w *world) set(q logic.Quantity, value logic.Value) {
	c := &w.cells[q]
	c.known, c.value, c.since = true, value, w.since(q)
}

func (w *world) value(q logic.Quantity) logic.Value {
	c := &w.cells[q]
	if since := w.since(q); !c.known || c.since != since {
		w.literals = w.literals[:0]
		for ; c.first != 0 && w.wishes[c.first].since <= since; c.first = w.wishes[c.first].next {
			if wish := w.wishes[c.first]; wish.since == since {
				w.literals = append(w.literals, wish.literal)
			}
		}
		w.set(q, w.alphabet.Store.Pick(w.literals))
	}
	return c.value
}

func (w *world) perform(id flow.ActionID) {
	w.clock.Tick(id)
	if a := w.alphabet.Action(id); a.Sets != logic.True {
		w.set(a.Quantity, a.Value)
	}
}
