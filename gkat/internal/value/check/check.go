// Package check verifies a proof that two programs compute the same. It is
// trusted, and takes nothing on trust from the search that made the proof.
//
// A proof is a table of places. Each claims that the two sides agree from a
// symbolic state on, and has a script that runs them from there, in all cases,
// until they end alike or come to a state that a place covers. So every pair of
// runs follows the table for ever or until both end, with the same events.
//
// If both sides go on moving, they do the same even in the limit. That leaves
// one side waiting for ever while the other goes round. So on each way from place
// to place on which a side stands still, a measure must fall. A side that has
// rejected is exempt, since going round for ever is a rejection too.
package check

import (
	"errors"
	"fmt"

	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// A Table is a proof. Its first place is the start of the programs, whatever State it gives.
type Table []Place

// A Place is a claim with its proof.
type Place struct {
	State  scheme.State
	Script []Move // in preorder
	// Measure gives, for each side that may stand still, Ints in lexicographic order.
	Measure [2][]term.ID
}

// A MoveKind tells the forms of move apart.
type MoveKind uint8

// The kinds of move. Those from Finish on end a case.
const (
	Split   MoveKind = iota // two cases follow: Cond holds, and it does not
	Abandon                 // under trace, two cases follow: the left side cannot finish, and nor can the right
	Take                    // Side takes an arm of its branch, by Holds
	Both                    // both sides perform the same event
	Alone                   // Side performs an event that cannot matter
	Finish                  // both sides end alike, or the left one is in error
	Absurd                  // the facts contradict each other
	Cover                   // the state is that of Place, under Values
)

// A Move is one step of a script.
type Move struct {
	Kind   MoveKind
	Side   scheme.Side
	Holds  bool
	Cond   term.ID
	Place  int32
	Values *term.Substitution
}

type checker struct {
	*scheme.Pair
	facts  *prover.Prover
	table  Table
	trace  bool
	place  *Place
	script []Move // what is left of it
}

// Check returns nil if the table proves the programs equivalent.
func Check(pair *scheme.Pair, table Table, trace bool) error {
	if len(table) == 0 {
		return errors.New("the table is empty")
	}
	c := checker{Pair: pair, facts: prover.New(pair.Store), table: table, trace: trace}
	for i := range table {
		c.place, c.script = &table[i], table[i].Script
		state := c.place.State
		if i == 0 {
			state = pair.Start()
		}
		if !c.follow(state, [2]bool{}) || len(c.script) > 0 {
			return fmt.Errorf("move %d of place %d is not justified", len(c.place.Script)-len(c.script), i)
		}
	}
	return nil
}

// follow checks one case of the script. Moved says which sides have left the place.
func (c *checker) follow(s scheme.State, moved [2]bool) bool {
	for len(c.script) > 0 && c.Meter.Spend(16) {
		m := c.script[0]
		c.script = c.script[1:]
		block, other := c.Block(s, m.Side), c.Block(s, m.Side.Other())
		left, right := c.Block(s, scheme.Left), c.Block(s, scheme.Right)
		switch first := s; m.Kind {
		case Split:
			if m.Cond == term.None || c.Sort(m.Cond) != term.Bool {
				return false
			}
			first.Facts, s.Facts = prover.Assume(c.Store, s.Facts, m.Cond), prover.Assume(c.Store, s.Facts, c.Not(m.Cond))
			if !c.follow(first, moved) {
				return false
			}
		case Abandon:
			first.At[scheme.Right], s.At[scheme.Left] = scheme.Dead, scheme.Dead
			if !c.trace || !c.follow(first, moved) {
				return false
			}
		case Take:
			if block.Kind != scheme.Branch {
				return false
			}
			if cond := c.Eval(s.Frame, block.Cond); cond == term.None || !c.facts.Focus(s.Facts).Proves(c.If(m.Holds, cond)) {
				return false
			}
			s, moved[m.Side] = c.Enter(s, m.Side, block.Arm(m.Holds)), true
		case Both:
			if left.Kind != scheme.Emit || !c.alike(s) {
				return false
			}
			s, moved = c.Perform(s, scheme.Left, scheme.Right), [2]bool{true, true}
		case Alone:
			// What is left to show is that it never finishes, or that it comes to an error.
			if block.Kind != scheme.Emit || (!c.trace || other.Kind != scheme.Reject) && right.Kind != scheme.Error {
				return false
			}
			s, moved[m.Side] = c.Perform(s, m.Side), true
		case Finish:
			return left.Kind == scheme.Error || left.Kind == scheme.Reject && right.Kind == scheme.Reject ||
				left.Kind == scheme.Accept && c.alike(s)
		case Absurd:
			return c.facts.Focus(s.Facts).Absurd()
		default:
			return m.Place > 0 && int(m.Place) < len(c.table) && c.covers(&c.table[m.Place], m.Values, s, moved)
		}
	}
	return false
}

// alike reports whether the right side shows what the left one does.
func (c *checker) alike(s scheme.State) bool {
	left, right := c.Block(s, scheme.Left), c.Block(s, scheme.Right)
	if left.Kind != right.Kind || left.Event.Key != right.Event.Key || len(left.Event.Args) != len(right.Event.Args) {
		return false
	}
	for i, arg := range left.Event.Args {
		if !c.facts.Focus(s.Facts).ProvesEqual(c.Eval(s.Frame, arg), c.Eval(s.Frame, right.Event.Args[i])) {
			return false
		}
	}
	return true
}

// covers reports whether all that s stands for is among what a place stands for.
func (c *checker) covers(target *Place, values *term.Substitution, s scheme.State, moved [2]bool) bool {
	ok := target.State.At == s.At
	for symbol, value := range values.Values() {
		ok = ok && value != term.None && c.Sort(symbol) == c.Sort(value)
	}
	facts := c.facts.Focus(s.Facts)
	target.State.Frame.Diff(s.Frame, c.Store, values.Oldest(), func(_ scheme.Slot, pattern, value term.ID) {
		ok = ok && (pattern == term.None || facts.ProvesEqual(c.Apply(values, pattern), value))
	})
	for list := target.State.Facts; ok && (!facts.Extends(list) || list.Newest() >= values.Oldest()); {
		var fact term.ID
		fact, list = list.Split()
		ok = c.Sort(fact) == term.Bool && facts.Proves(c.Apply(values, fact))
	}
	for side, hasMoved := range moved {
		ok = ok && (hasMoved || c.Blocks[s.At[side]].Kind == scheme.Reject || c.falls(c.place.Measure[side], target.Measure[side], values))
	}
	return ok
}

// falls reports whether some part of a measure falls from a number that is not
// negative, while none before it rises.
func (c *checker) falls(before, after []term.ID, values *term.Substitution) bool {
	for i := range min(len(before), len(after)) {
		if c.Sort(before[i]) != term.Int || c.Sort(after[i]) != term.Int {
			break
		}
		falls, stays := Descent(c.facts, before[i], c.Apply(values, after[i]))
		if falls || !stays {
			return falls
		}
	}
	return false
}

// Descent reports whether the facts in focus show that an Int falls from a number
// that is not negative, and failing that, whether it does not rise.
func Descent(p *prover.Prover, before, after term.ID) (falls, stays bool) {
	if before == after {
		return false, true
	}
	if p.Proves(p.Less(after, before)) && p.Proves(p.Nonnegative(before)) {
		return true, true
	}
	return false, p.Proves(p.Not(p.Less(before, after)))
}
