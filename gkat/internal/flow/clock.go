package flow

import "github.com/whilec/whilec/gkat/internal/logic"

// A Clock follows the actions of one run, and tells since when a quantity has
// had its value. Time is the number of actions performed.
type Clock struct {
	alphabet                    *Alphabet
	now, lastOpaque, lastPublic int
	lastWrite                   map[varID]int
}

// NewClock returns the clock of a run that has not begun.
func (a *Alphabet) NewClock() *Clock { return &Clock{alphabet: a, lastWrite: map[varID]int{}} }

// Tick records an action.
func (c *Clock) Tick(id ActionID) {
	c.now++
	writes := c.alphabet.footprints.At(c.alphabet.Action(id).writes)
	if writes.opaque {
		c.lastOpaque = c.now
	}
	if writes.public {
		c.lastPublic = c.now
	}
	for _, v := range c.alphabet.varsOf(writes) {
		c.lastWrite[v] = c.now
	}
}

// Since returns the time of the last action that may have changed q, or 0.
func (c *Clock) Since(q logic.Quantity) int {
	reads, since := c.alphabet.footprints.At(c.alphabet.reads[q]), 0
	if reads.opaque {
		since = c.lastPublic
	}
	if reads.opaque || reads.public {
		since = max(since, c.lastOpaque)
	}
	for _, v := range c.alphabet.varsOf(reads) {
		since = max(since, c.lastWrite[v])
	}
	return since
}
