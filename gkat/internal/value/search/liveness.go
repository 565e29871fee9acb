package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// A slotSet is an immutable set of slots. Sets share their parts, so that many
// variables that are live across many blocks do not cost their product.
type slotSet struct {
	words [8]uint64
	below *[8]*slotSet
}

const leafShift = 6 // a leaf holds 8 << leafShift slots, and each level above 8 times as many

func (s *slotSet) has(slot scheme.Slot, shift int) bool {
	for ; s != nil && shift > leafShift; shift -= 3 {
		s = s.below[slot>>shift%8]
	}
	return s != nil && s.words[slot>>leafShift%8]>>(slot%64)&1 != 0
}

// with returns s with some slots, in rising order, added or taken out.
func (s *slotSet) with(slots []scheme.Slot, member bool, shift int) *slotSet {
	if len(slots) == 0 || s == nil && !member {
		return s
	}
	var old slotSet
	if s != nil {
		old = *s
	}
	if words := old.words; shift == leafShift {
		for _, slot := range slots {
			if words[slot>>leafShift%8] &^= 1 << (slot % 64); member {
				words[slot>>leafShift%8] |= 1 << (slot % 64)
			}
		}
		if words == old.words {
			return s
		}
		return &slotSet{words: words}
	}
	var below [8]*slotSet
	if s != nil {
		below = *s.below
	}
	for len(slots) > 0 {
		n, i := 1, slots[0]>>shift%8
		for n < len(slots) && slots[n]>>shift%8 == i {
			n++
		}
		below[i], slots = below[i].with(slots[:n], member, shift-3), slots[n:]
	}
	if s != nil && below == *s.below {
		return s
	}
	return &slotSet{below: new(below)}
}

// union returns s itself if t adds nothing to it.
func (s *slotSet) union(t *slotSet) *slotSet {
	switch {
	case s == t || t == nil:
		return s
	case s == nil:
		return t
	case s.below == nil:
		words := s.words
		for i, w := range t.words {
			words[i] |= w
		}
		switch words {
		case s.words:
			return s
		case t.words:
			return t
		}
		return &slotSet{words: words}
	}
	below := *s.below
	for i := range below {
		below[i] = below[i].union(t.below[i])
	}
	switch below {
	case *s.below:
		return s
	case *t.below:
		return t
	}
	return &slotSet{below: new(below)}
}

// liveness knows which variables may still matter where a side stands.
type liveness struct {
	*shape
	pair    *scheme.Pair
	shift   int
	needed  []bool     // by slot: some decision depends on it
	after   []*slotSet // by block: what is live after its assignments
	before  []*slotSet
	visited []int32 // by term
	visit   int32
	loops   map[blockID]*loopEffect
}

func newLiveness(pair *scheme.Pair, s *shape) *liveness {
	n := len(pair.Blocks)
	l := &liveness{
		shape: s, pair: pair, shift: leafShift, needed: make([]bool, len(pair.Variables)),
		after: make([]*slotSet, n), before: make([]*slotSet, n), visited: make([]int32, pair.Len()), loops: map[blockID]*loopEffect{},
	}
	for 8<<l.shift < len(pair.Variables) {
		l.shift += 3
	}
	l.findNeeded()
	summaries, stale := make([]summary, n), make([]bool, n)
	live, written := make([]blockID, len(pair.Variables)), make([]blockID, len(pair.Variables))
	for _, id := range s.sorted[1:] {
		summaries[id], stale[id] = l.summarize(id, live, written), true
	}
	for again := true; again && pair.Meter.Spend(int64(n)); {
		again = false
		for _, id := range slices.Backward(s.sorted[1:]) {
			if stale[id] {
				stale[id] = false
				again = l.update(id, &summaries[id], stale) || again
			}
		}
	}
	return l
}

// reads calls visit for each slot that the templates read.
func (l *liveness) reads(visit func(scheme.Slot), templates ...term.ID) {
	l.visit++
	var walk func(t term.ID)
	walk = func(t term.ID) {
		if l.visited[t] == l.visit || l.pair.Newest(t) == term.None {
			return
		}
		if l.visited[t] = l.visit; l.pair.Op(t) == term.Symbol {
			visit(scheme.Slot(l.pair.Index(t)))
		}
		for _, arg := range l.pair.Args(t) {
			walk(arg)
		}
	}
	for _, t := range templates {
		walk(t)
	}
}

func (l *liveness) decisionReads(b *scheme.Block, visit func(scheme.Slot)) {
	if l.reads(visit, b.Cond); b.Event != nil {
		l.reads(visit, b.Event.Args...)
	}
}

// findNeeded leaves out the variables that only feed each other, as dead phis do.
func (l *liveness) findNeeded() {
	type definition struct {
		value term.ID
		next  int32
	}
	first, definitions := make([]int32, len(l.needed)), make([]definition, 1)
	var todo []scheme.Slot
	need := func(slot scheme.Slot) {
		if !l.needed[slot] {
			l.needed[slot], todo = true, append(todo, slot)
		}
	}
	for i := range l.blocks {
		l.decisionReads(&l.blocks[i], need)
		for _, a := range l.blocks[i].Assigns {
			definitions = append(definitions, definition{a.Value, first[a.Slot]})
			first[a.Slot] = int32(len(definitions) - 1)
		}
	}
	for len(todo) > 0 {
		d := first[todo[len(todo)-1]]
		for todo = todo[:len(todo)-1]; d != 0; d = definitions[d].next {
			l.reads(need, definitions[d].value)
		}
	}
}

// A summary lists what a block's assignments read first and write, and what its decision does.
type summary struct{ reads, writes, shows, answers []scheme.Slot }

func (l *liveness) summarize(id blockID, read, written []blockID) (s summary) {
	b, from := &l.blocks[id], 0
	for i, a := range b.Assigns {
		if l.needed[a.Slot] {
			l.reads(func(slot scheme.Slot) {
				if read[slot] != id && written[slot] != id {
					read[slot], s.reads = id, append(s.reads, slot)
				}
			}, a.Value)
		}
		for ; !a.Deferred && from <= i; from++ {
			if slot := b.Assigns[from].Slot; written[slot] != id && l.needed[slot] {
				written[slot], s.writes = id, append(s.writes, slot)
			}
		}
	}
	l.decisionReads(b, func(slot scheme.Slot) { s.shows = append(s.shows, slot) })
	if b.Event != nil {
		for _, a := range b.Event.Results {
			s.answers = append(s.answers, a.Slot)
		}
	}
	for _, list := range [...][]scheme.Slot{s.reads, s.writes, s.shows, s.answers} {
		slices.Sort(list)
	}
	return s
}

// update recomputes a block's sets, and reports whether a later block became stale.
func (l *liveness) update(id blockID, s *summary, stale []bool) (again bool) {
	l.pair.Meter.Spend(32 + int64(len(s.reads)+len(s.writes)+len(s.shows)))
	var live *slotSet
	for _, next := range successors(&l.blocks[id], new([2]blockID)) {
		live = live.union(l.before[next])
	}
	l.after[id] = live.with(s.answers, false, l.shift).with(s.shows, true, l.shift)
	live = l.before[id].union(l.after[id].with(s.writes, false, l.shift).with(s.reads, true, l.shift))
	if live == l.before[id] {
		return false
	}
	l.before[id] = live
	for _, pred := range l.preds[id] {
		stale[pred], again = true, again || l.info[pred].order >= l.info[id].order
	}
	return again
}

func (l *liveness) isLive(slot scheme.Slot, at [2]blockID) bool {
	return slot == scheme.Clock || l.after[at[l.pair.Variables[slot].Side]].has(slot, l.shift)
}

// A loopEffect is what a loop changes.
type loopEffect struct {
	writes []scheme.Slot
	// futile says that it has no event, and that nothing it writes is read after it.
	futile bool
}

func (l *liveness) effectOf(test blockID) *loopEffect {
	header := l.info[test].loop
	if e := l.loops[header]; e != nil {
		return e
	}
	e := &loopEffect{futile: true}
	var outside *slotSet
	for _, id := range l.sorted[l.info[header].order : l.info[header].end+1] {
		b := &l.blocks[id]
		l.pair.Meter.Spend(8 + int64(len(b.Assigns)))
		for _, a := range b.Assigns {
			e.writes = append(e.writes, a.Slot)
		}
		for _, next := range successors(b, new([2]blockID)) {
			if !l.within(next, header) {
				outside = outside.union(l.before[next])
			}
		}
		e.futile = e.futile && b.Kind != scheme.Emit
	}
	slices.Sort(e.writes)
	e.writes = slices.Compact(e.writes)
	e.futile = e.futile && !slices.ContainsFunc(e.writes, func(slot scheme.Slot) bool { return outside.has(slot, l.shift) })
	l.loops[header] = e
	return e
}
