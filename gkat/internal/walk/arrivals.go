package walk

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// An arrival is one way to reach a place, linked to the others of its list.
type arrival struct {
	path   logic.Path
	origin originID
	next   arrivalID
}

// mergePending takes the arrivals that wait at p, and returns them as one.
func (f *frontier) mergePending(p *place) arrival {
	first := *f.arrivals.At(p.pending)
	if p.pending = 0; first.next == 0 {
		return first
	}
	all := append(f.merging[:0], first)
	for id := first.next; id != 0; id = f.arrivals.At(id).next {
		all = append(all, *f.arrivals.At(id))
	}
	f.merging = all
	// Newest first, the two sides of each branch come to stand together.
	slices.SortFunc(all, func(a, b arrival) int { return cmp.Compare(b.path, a.path) })
	stack := all[:0]
	for _, a := range all {
		for top := len(stack) - 1; top >= 0 && f.store.Siblings(stack[top].path, a.path); top-- {
			a, stack = f.merge(stack[top], a), stack[:top]
		}
		stack = append(stack, a)
	}
	merged := stack[0]
	for _, a := range stack[1:] {
		merged = f.merge(merged, a)
	}
	merged.path = f.store.Flatten(merged.path, len(all))
	return merged
}

func (f *frontier) merge(a, b arrival) arrival {
	return arrival{
		path:   f.store.Merge(a.path, b.path),
		origin: f.history.Add(origin{action: noAction, first: way{a.path, a.origin}, second: way{b.path, b.origin}}),
	}
}

// isNews reports whether path may hold atoms on which p has not been visited,
// and records that it now is.
func (f *frontier) isNews(p *place, path logic.Path) bool {
	if f.graph.Cycle[p.left]|f.graph.Cycle[p.right] != 0 {
		return f.isNewsOnCycle(p, path)
	}
	// Elsewhere the answer only saves work, so it rests on a few short paths.
	// They stop each exit from nested loops from running through all the others.
	const remembered, short = 8, 16
	if p.last != logic.Root && p.rounds < remembered && f.store.IsShort(p.last, short) {
		p.rounds++
		p.covered, p.last = f.store.Or(p.covered, f.store.Guard(p.last)), logic.Root
	}
	if p.covered != logic.False && f.store.Implies(path, p.covered) {
		return false
	}
	if p.last = path; path == logic.Root {
		p.covered = logic.True
	}
	return true
}

// isNewsOnCycle is exact after a few rounds, so that the walk ends. The atom
// cannot change on the way, so the second round usually extends the first.
func (f *frontier) isNewsOnCycle(p *place, path logic.Path) bool {
	for id := p.done; id != 0; id = f.arrivals.At(id).next {
		if f.store.Extends(path, f.arrivals.At(id).path) {
			return false
		}
	}
	const cheapRounds = 3
	if p.rounds < cheapRounds {
		p.rounds++
	} else {
		for ; p.done != 0; p.done = f.arrivals.At(p.done).next {
			p.covered = f.store.Or(p.covered, f.store.Guard(f.arrivals.At(p.done).path))
		}
		if f.store.Implies(path, p.covered) {
			return false
		}
	}
	p.done = f.arrivals.Add(arrival{path: path, next: p.done})
	return true
}
