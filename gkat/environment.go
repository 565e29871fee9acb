package gkat

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
)

// An environment gives concrete values to the atoms of one run. Whatever it is told
// to aim for, it keeps a value as long as no action changes it.
type environment struct {
	alphabet     *flow.Alphabet
	clock        *flow.Clock
	cells        []cell                          // by quantity
	requirements logic.Paged[int32, requirement] // from 1
	literals     []logic.Guard
}

// A cell holds a quantity's value, and the list of requirements for later ones.
type cell struct {
	known       bool
	value       logic.Value
	since       int32
	first, last int32
}

// A requirement is a literal that the run needs of the value that dates from some time.
type requirement struct {
	literal     logic.Guard
	since, next int32
}

func newEnvironment(a *flow.Alphabet, run *walk.Run) *environment {
	w := &environment{alphabet: a, clock: a.NewClock(), cells: make([]cell, a.Store.Quantities())}
	w.requirements.Add(requirement{})
	for i := range run.Len() {
		literals, action := run.Step(i)
		for _, g := range literals {
			w.require(g)
		}
		if i < run.Len()-1 {
			w.clock.Tick(action)
		}
	}
	w.clock = a.NewClock()
	for _, g := range a.Store.AppendConjuncts(nil, a.Initial) {
		l, _ := a.Store.Literal(g)
		w.set(l.Quantity, a.Store.Pick([]logic.Guard{g}))
	}
	return w
}

func (w *environment) require(g logic.Guard) {
	l, _ := w.alphabet.Store.Literal(g)
	c, id := &w.cells[l.Quantity], w.requirements.Add(requirement{literal: g, since: w.since(l.Quantity)})
	if c.first == 0 {
		c.first = id
	} else {
		w.requirements.At(c.last).next = id
	}
	c.last = id
}

func (w *environment) since(q logic.Quantity) int32 { return int32(w.clock.Since(q)) }

func (w *environment) set(q logic.Quantity, value logic.Value) {
	c := &w.cells[q]
	c.known, c.value, c.since = true, value, w.since(q)
}

func (w *environment) value(q logic.Quantity) logic.Value {
	c := &w.cells[q]
	if since := w.since(q); !c.known || c.since != since {
		w.literals = w.literals[:0]
		for ; c.first != 0 && w.requirements.At(c.first).since <= since; c.first = w.requirements.At(c.first).next {
			if requirement := w.requirements.At(c.first); requirement.since == since {
				w.literals = append(w.literals, requirement.literal)
			}
		}
		w.set(q, w.alphabet.Store.Pick(w.literals))
	}
	return c.value
}

func (w *environment) perform(id flow.ActionID) {
	w.clock.Tick(id)
	if a := w.alphabet.Action(id); a.Sets != logic.True {
		w.set(a.Quantity, a.Value)
	}
}
