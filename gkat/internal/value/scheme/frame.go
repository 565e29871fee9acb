package scheme

import "github.com/whilec/whilec/gkat/internal/value/term"

// A Slot numbers a variable of either program.
type Slot int32

// Clock is the slot that both programs share. It changes at each event that has
// results, which are functions of it.
const Clock Slot = 0

const (
	fanoutBits = 3
	fanout     = 1 << fanoutBits
)

// A Frame gives each slot a term, or None if nothing is known of it. It is an
// immutable tree, so that a change, and a comparison with a close relative,
// cost only the slots that differ.
type Frame struct {
	values [fanout]term.ID // in a leaf
	below  [fanout]*Frame  // otherwise
	newest term.ID         // bounds the symbols in it
	shift  uint8           // of a slot, to find its branch; 0 in a leaf
	editor int64           // that may still change it
}

func newFrame(slots int) *Frame {
	f := &Frame{}
	for fanout<<f.shift < slots {
		above := &Frame{shift: f.shift + fanoutBits}
		for i := range above.below {
			above.below[i] = f
		}
		f = above
	}
	return f
}

// Get returns the term of a slot.
func (f *Frame) Get(slot Slot) term.ID {
	for f.shift > 0 {
		f = f.below[slot>>f.shift%fanout]
	}
	return f.values[slot%fanout]
}

// An Editor makes a changed copy of a frame. Once the Frame is taken from it,
// the editor must not be used again.
type Editor struct {
	Frame *Frame
	store *term.Store
	id    int64
}

// Edit begins a copy of f.
func (p *Pair) Edit(f *Frame) Editor {
	p.editors++
	return Editor{f, p.Store, p.editors}
}

// Set changes the term of a slot.
func (e *Editor) Set(slot Slot, value term.ID) {
	if e.Frame.Get(slot) == value {
		return
	}
	for at := &e.Frame; ; at = &(*at).below[slot>>(*at).shift%fanout] {
		if (*at).editor != e.id {
			e.store.Meter.Spend(12)
			own := **at
			own.editor, *at = e.id, &own
		}
		f := *at
		if f.newest = max(f.newest, e.store.Newest(value)); f.shift == 0 {
			f.values[slot%fanout] = value
			return
		}
	}
}

// Diff calls visit for each slot whose term in f is not that in g, or has a
// symbol from oldest up.
func (f *Frame) Diff(g *Frame, store *term.Store, oldest term.ID, visit func(slot Slot, mine, other term.ID)) {
	f.diff(g, 0, store, oldest, visit)
}

func (f *Frame) diff(g *Frame, first Slot, store *term.Store, oldest term.ID, visit func(Slot, term.ID, term.ID)) {
	if f == g && f.newest < oldest {
		return
	}
	store.Meter.Spend(fanout)
	for i := range Slot(fanout) {
		if f.shift > 0 {
			f.below[i].diff(g.below[i], first+i<<f.shift, store, oldest, visit)
		} else if mine := f.values[i]; mine != g.values[i] || store.Newest(mine) >= oldest {
			visit(first+i, mine, g.values[i])
		}
	}
}
