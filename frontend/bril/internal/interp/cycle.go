package interp

import "slices"

// A cycleFinder proves that a run never ends, by Brent's method: it saves the
// state at ever longer intervals, and compares later states with it. The state
// is that of one activation, whose callers cannot change while it lasts, and
// the heap counts as the same only if nothing has changed it.
type cycleFinder struct {
	due   int64 // the step after which to save again
	saved bool
	depth int // of the saved activation; with nothing saved, the deepest to save

	pc, label int32
	changes   int64
	vars      []value
	differed  int // the variable that differed last time, and most likely will again
}

func (c *cycleFinder) reset() { *c = cycleFinder{due: 64, vars: c.vars} }

// leave notes that the activation at depth has returned. The loop may be its caller's.
func (c *cycleFinder) leave(depth int) {
	if c.saved && c.depth == depth {
		c.saved, c.depth = false, depth-1
	}
}

// repeats is called at each backward jump.
func (c *cycleFinder) repeats(m *Machine, top *frame, vars []value, steps int64) bool {
	depth := len(m.frames)
	if c.saved && depth == c.depth && top.pc == c.pc && top.label == c.label && m.heap.changes == c.changes && c.same(vars) {
		return true
	}
	if steps >= c.due || !c.saved && depth <= c.depth {
		if steps >= c.due {
			c.due = 2 * steps
		}
		c.saved, c.depth, c.pc, c.label, c.changes = true, depth, top.pc, top.label, m.heap.changes
		c.vars, c.differed = append(c.vars[:0], vars...), 0
	}
	return false
}

func (c *cycleFinder) same(vars []value) bool {
	if len(vars) > 0 && vars[c.differed] != c.vars[c.differed] {
		return false
	}
	if slices.Equal(vars, c.vars) {
		return true
	}
	for c.differed = 0; vars[c.differed] == c.vars[c.differed]; {
		c.differed++
	}
	return false
}
