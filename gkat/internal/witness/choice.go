package witness

import (
	"math/bits"

	"github.com/whilec/whilec/ir"
)

// A chooser is a machine that chooses each unknown value when it is first read,
// and can go back to choose again. So a run gets past many tests in turn, where
// values chosen at the start would have to suit them all at once.
type chooser struct {
	search
	world
	notes   []note // by cell
	results map[uint64]result
	trail   []change
	called  []uint64 // the keys of results, in order
	choices []choice
	recent  []value // the last few values chosen
	chosen  int64   // how many there have been
	spread  int64
}

// A world is the part of a run's state that is in no cell.
type world struct {
	epoch   int32 // counts opaque actions, from 1
	version int32 // counts what may have changed a public variable
	// A function without Eval has a meaning that the search does not know, so its
	// result is a guess. These are the inputs that were given to such predicates,
	// and those behind a guess that the run branched on, which may rule them out.
	consulted, doubted inputSet
}

// An inputSet has a bit for each choice. Choices may share a bit.
type inputSet uint64

// unsure is the input on which a guess depends that cannot show anything.
const unsure inputSet = 1 << 63

// A note says where the value of a cell comes from.
type note struct {
	guessed bool     // a guess went into it, and it was not stored since
	epoch   int32    // in which a variable was set, or 0 if its value is yet to be chosen
	inputs  inputSet // from which it was computed
	behind  inputSet // from which it was guessed
}

type result struct {
	value
	inputs inputSet
}

// A change holds what a variable was before.
type change struct {
	at cell
	value
	note
}

// A choice is the state of a run where it had to choose.
type choice struct {
	at *instruction
	world
	trail, called int
}

func (c *chooser) here() choice { return choice{c.at, c.world, len(c.trail), len(c.called)} }

func (c *chooser) goBack(to choice) {
	for i := len(c.trail) - 1; i >= to.trail; i-- {
		old := c.trail[i]
		c.cells[old.at], c.notes[old.at] = old.value, old.note
	}
	for _, key := range c.called[to.called:] {
		delete(c.results, key)
	}
	c.at, c.world, c.trail, c.called = to.at, to.world, c.trail[:to.trail], c.called[:to.called]
}

// retreat undoes the last few choices, and now and then many. Mostly it goes no
// further than to the statement at which the run ended, if that made a choice.
func (c *chooser) retreat() {
	count := 1 + c.random.IntN(2<<(bits.TrailingZeros32(c.random.Uint32())*2/3))
	keep := max(len(c.choices)-count, 0)
	if c.random.IntN(16) > 0 {
		for i := max(len(c.choices)-4, 0); i < len(c.choices); i++ {
			if c.choices[i].at.stmt == c.at.stmt {
				keep = max(keep, i)
				break
			}
		}
	}
	c.goBack(c.choices[keep])
	c.choices = c.choices[:keep]
}

func (c *chooser) assign(at cell, v value, n note) {
	c.trail = append(c.trail, change{at, c.cells[at], c.notes[at]})
	c.cells[at], c.notes[at] = v, n
}

// choose returns a value for a cell, often near another that the instruction at hand mentions.
func (c *chooser) choose(at cell, sort *ir.Sort) (value, inputSet) {
	v, code := c.pick(c.spread, sort, c.recent), c.at.before
	if kind := c.random.IntN(8); kind < 2 {
		v = value{small: int64(kind)}
	} else if kind < 5 && len(code) > 0 {
		if args := code[c.random.IntN(len(code))].args; len(args) > 0 {
			i := c.random.IntN(len(args))
			if args[i] == at {
				i = (i + 1) % len(args)
			}
			v = arithmetic(ir.ExprAdd, c.cells[args[i]], value{small: c.random.Int64N(3) - 1})
		}
	}
	if v.weight() > 4 {
		v = value{}
	}
	v, c.chosen = v.into(sort), c.chosen+1
	c.recent = append(c.recent[max(len(c.recent)-3, 0):], v)
	return v, 1 << ((len(c.trail) + len(c.called)) % 63)
}

// load makes sure that a cell has its value. An opaque action may have changed any public variable.
func (c *chooser) load(at cell) note {
	v, n := c.variables[at], c.notes[at]
	if v != nil && (n.epoch == 0 || v.public && n.epoch != c.epoch) {
		chosen, input := c.choose(at, v.sort)
		c.assign(at, chosen, note{epoch: c.epoch, inputs: input})
	}
	return c.notes[at]
}

// calculate runs the operations, and reports whether it could.
func (c *chooser) calculate(code []operation) bool {
	for i := range code {
		o := &code[i]
		var n note
		for j, arg := range o.args {
			from := c.load(arg)
			if o.expr.Op == ir.ExprChoose && j > 0 && (j == 1) == c.cells[o.args[0]].isZero() {
				continue // the value that is not chosen
			}
			n = note{guessed: n.guessed || from.guessed, inputs: n.inputs | from.inputs, behind: n.behind | from.behind}
		}
		if f := o.expr.Function; o.expr.Op == ir.ExprCall && (f.Opaque || f.Eval == nil) {
			r := c.resultOf(o, n)
			if c.cells[o.result] = r.value; !f.Opaque {
				n = note{guessed: true, behind: (n.inputs | n.behind) &^ unsure}
			}
			n.inputs |= r.inputs
		} else if _, ok := c.compute(code[i : i+1]); !ok {
			return false
		}
		c.notes[o.result] = n
	}
	return true
}

// resultOf gives a call the result that it had before, as long as all that it may read is the same.
func (c *chooser) resultOf(o *operation, args note) result {
	f := o.expr.Function
	key := c.hashText(uint64(f.Result.Kind), f.Name)
	for _, arg := range o.args {
		key = mix(key, c.cells[arg].small)
	}
	if c.work += int64(1 + len(o.args)); f.Opaque {
		key = mix(key, int64(c.version))
	}
	r, known := c.results[key]
	switch {
	case known:
		return r
	case f.Opaque:
		r.value, r.inputs = c.choose(o.result, f.Result)
	default:
		// A predicate is taken to have both outcomes, but two on one input may be related.
		r.value, c.chosen = value{small: c.random.Int64N(2)}.into(f.Result), c.chosen+1
		given := args.inputs &^ unsure
		if f.Result.Kind != ir.SortBoolean || given&(c.consulted|c.doubted) != 0 {
			r.inputs = unsure
		} else {
			c.consulted |= given
		}
	}
	c.results[key], c.called = r, append(c.called, key)
	return r
}

// decide evaluates the condition at hand.
func (c *chooser) decide() (holds, ok bool) {
	if ok = c.calculate(c.at.before); ok {
		c.doubted |= c.load(c.at.cond).behind
	}
	return !c.cells[c.at.cond].isZero(), ok
}

// perform does the event and the assignments at hand, and reports whether it could.
func (c *chooser) perform() bool {
	b := c.at.body
	if b.event != nil && b.event.Opaque {
		c.epoch, c.version = c.epoch+1, c.version+1
	}
	for _, at := range b.results {
		c.write(at, value{}, note{})
	}
	if !c.calculate(b.after) {
		return false
	}
	var few [4]change
	assigned := few[:0]
	for i, at := range b.values {
		n := c.load(at)
		n.epoch, n.guessed = c.epoch, false
		assigned = append(assigned, change{b.targets[i], c.cells[at], n})
	}
	for _, a := range assigned {
		c.write(a.at, a.value, a.note)
	}
	c.work += int64(len(b.results) + len(b.values))
	return true
}

func (c *chooser) write(at cell, v value, n note) {
	if c.variables[at].public && (n.epoch == 0 || c.notes[at].epoch != c.epoch || c.cells[at].compare(v) != 0) {
		c.version++
	}
	c.assign(at, v, n)
}
