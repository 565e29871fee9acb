package automaton

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// Minimize returns the quotient of a by bisimilarity. The order of its states
// and transitions depends only on its behaviour and on the names in it.
func (a *Automaton) Minimize() (*Automaton, error) {
	p := a.bisimilarity()
	if a.Store.Meter.Out() {
		return nil, ErrStopped
	}
	first := make([]StateID, len(p.blocks))
	for id, b := range slices.Backward(p.blockOf) {
		first[b] = StateID(id)
	}
	return a.reachable(0, func(id StateID) State {
		s := a.States[id]
		s.Transitions = slices.Clone(s.Transitions)
		for i := range s.Transitions {
			t := &s.Transitions[i]
			t.To = first[p.blockOf[t.To]]
		}
		s.Transitions = joinParallel(a.Store, s.Transitions)
		a.sortByMeaning(s.Transitions)
		return s
	})
}

// bisimilarity is Hopcroft's algorithm with guards for letters: states stay
// together while each action takes them into each block on the same atoms. A
// state is in a splitter a logarithmic number of times.
func (a *Automaton) bisimilarity() *partition {
	p, classes, into := newPartition(len(a.States)), a.Store.NewClasses(), a.inEdges()
	var edges, sources []inEdge
	for id, s := range a.States {
		sources = append(sources, inEdge{from: StateID(id), guard: s.Accept})
	}
	p.splitByGuard(classes, sources)
	for splitter := 0; splitter < len(p.blocks); splitter++ { //nolint:intrange // blocks are added on the way
		edges = edges[:0]
		for _, id := range p.members(blockID(splitter)) {
			edges = append(edges, into[id]...)
		}
		if !a.Store.Meter.Spend(stateCost * int64(1+len(edges))) {
			break
		}
		edges = slices.DeleteFunc(edges, func(e inEdge) bool { return len(p.members(p.blockOf[e.from])) == 1 })
		slices.SortFunc(edges, func(e, f inEdge) int { return cmp.Or(cmp.Compare(e.action, f.action), cmp.Compare(e.from, f.from)) })
		for ofAction := range runs(edges, func(e, f inEdge) bool { return e.action == f.action }) {
			sources = sources[:0]
			for run := range runs(ofAction, func(e, f inEdge) bool { return e.from == f.from }) {
				sources = append(sources, inEdge{from: run[0].from, guard: anyOf(a.Store, run, func(e inEdge) logic.Guard { return e.guard })})
			}
			p.splitByGuard(classes, sources)
		}
	}
	return p
}

type blockID int32

// A partition keeps the members of each block side by side.
type partition struct {
	states  []StateID
	index   []int32 // by state, in states
	blockOf []blockID
	blocks  []span
}

type span struct{ from, to int32 }

func newPartition(size int) *partition {
	p := &partition{make([]StateID, size), make([]int32, size), make([]blockID, size), []span{{0, int32(size)}}}
	for i := range size {
		p.states[i], p.index[i] = StateID(i), int32(i)
	}
	return p
}

func (p *partition) members(b blockID) []StateID { return p.states[p.blocks[b].from:p.blocks[b].to] }

// splitByGuard separates the sources, which are distinct, from the other states,
// and from each other where their guards differ.
func (p *partition) splitByGuard(classes *logic.Classes, sources []inEdge) {
	slices.SortFunc(sources, func(e, f inEdge) int { return cmp.Compare(p.blockOf[e.from], p.blockOf[f.from]) })
	for run := range runs(sources, func(e, f inEdge) bool { return p.blockOf[e.from] == p.blockOf[f.from] }) {
		if slices.ContainsFunc(run, func(e inEdge) bool { return e.guard != run[0].guard }) {
			for i := range run {
				run[i].guard = classes.Representative(run[i].guard)
			}
			slices.SortFunc(run, func(e, f inEdge) int { return cmp.Compare(e.guard, f.guard) })
		}
		for alike := range runs(run, func(e, f inEdge) bool { return e.guard == f.guard }) {
			p.split(alike)
		}
	}
}

// split separates some members of one block from the rest. The smaller part
// becomes the new block, and so a splitter.
func (p *partition) split(some []inEdge) {
	old := p.blockOf[some[0].from]
	whole := p.blocks[old]
	middle := whole.from
	for _, e := range some {
		at, other := p.index[e.from], p.states[middle]
		p.states[at], p.index[other] = other, at
		p.states[middle], p.index[e.from] = e.from, middle
		middle++
	}
	if middle == whole.to {
		return
	}
	small, large := span{whole.from, middle}, span{middle, whole.to}
	if middle-whole.from > whole.to-middle {
		small, large = large, small
	}
	added := blockID(len(p.blocks))
	p.blocks[old] = large
	p.blocks = append(p.blocks, small)
	for _, id := range p.members(added) {
		p.blockOf[id] = added
	}
}

// sortByMeaning orders transitions by the name of their action, and then by
// their greatest atoms, which differ since the guards are disjoint.
func (a *Automaton) sortByMeaning(list []Transition) {
	slices.SortFunc(list, func(t, u Transition) int { return cmp.Compare(t.Action.Name, u.Action.Name) })
	order := a.words.compareNames
	for run := range runs(list, func(t, u Transition) bool { return t.ActionID == u.ActionID }) {
		if len(run) == 1 {
			continue
		}
		greatest := make(map[logic.Guard][]logic.Setting, len(run))
		for _, t := range run {
			greatest[t.Guard] = a.Store.Extreme(t.Guard, true, order)
		}
		slices.SortFunc(run, func(t, u Transition) int {
			return slices.CompareFunc(greatest[t.Guard], greatest[u.Guard], func(x, y logic.Setting) int {
				return cmp.Or(order(y.Quantity, x.Quantity), cmp.Compare(y.Value, x.Value))
			})
		})
	}
}
