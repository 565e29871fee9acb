// Package scheme lowers two programs to blocks over terms, and runs them
// symbolically. It is trusted.
//
// A block is some assignments and then one decision: a branch, an event or an
// end. Its terms are templates, whose symbols stand for the slots of a [Frame].
// A side always stands after the assignments of its block.
package scheme

import (
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A Side is one of the two programs.
type Side uint8

// The sides.
const (
	Left Side = iota
	Right
)

// Other returns the other side.
func (s Side) Other() Side { return s ^ 1 }

// A BlockID numbers a block of either program.
type BlockID int32

// Dead is a block that rejects, and belongs to neither program.
const Dead BlockID = 0

// A Kind says how a block ends.
type Kind uint8

// The kinds of block.
const (
	Reject Kind = iota
	Error       // a requirement is not met
	Accept      // Event holds the outputs
	Emit        // performs Event, and goes to Next
	Branch      // goes to Next if Cond holds, and otherwise to Alt; a jump has the Cond True
)

// A Block is a straight piece of a program.
type Block struct {
	Assigns   []Assign
	Kind      Kind
	Cond      term.ID
	Next, Alt BlockID
	Event     *Event
	Stmt      *ir.Stmt // that of its decision, if any
}

// Arm returns where a branch goes.
func (b *Block) Arm(holds bool) BlockID {
	if holds {
		return b.Next
	}
	return b.Alt
}

// An Assign sets a slot.
type Assign struct {
	Slot  Slot
	Value term.ID
	// Deferred says that it takes effect together with the next.
	Deferred bool
}

// An Event is what the outside world sees. It answers with the results, which
// are templates over the [Clock].
type Event struct {
	Key     string // the same for events that are the same on equal arguments
	Args    []term.ID
	Results []Assign
	Exprs   []*ir.Expr // the Args as the user knows them; nil for what has no name
}

// A Variable describes a slot.
type Variable struct {
	Name   ir.Var
	Side   Side
	symbol term.ID
	first  term.ID // its first value
}

// A Pair is two programs, lowered.
type Pair struct {
	*term.Store
	Blocks    []Block
	Entries   [2]BlockID
	Variables []Variable         // by slot
	readings  map[term.ID]ir.Var // the first values of variables that have no slot
	tick      term.ID            // the template of the next Clock
	editors   int64
}

// Detour leads the edges from some blocks to another through a new, empty block, and returns that.
func (p *Pair) Detour(from []BlockID, to BlockID) BlockID {
	detour := BlockID(len(p.Blocks))
	for _, id := range from {
		for _, next := range [...]*BlockID{&p.Blocks[id].Next, &p.Blocks[id].Alt} {
			if *next == to {
				*next = detour
			}
		}
	}
	p.Blocks = append(p.Blocks, Block{Kind: Branch, Cond: term.True, Next: to, Alt: to, Stmt: p.Blocks[to].Stmt})
	return detour
}

// Input returns the variable whose first value t is, if any.
func (p *Pair) Input(t term.ID) (ir.Var, bool) {
	if p.Op(t) == term.Symbol {
		v := &p.Variables[p.Index(t)]
		return v.Name, v.first == t
	}
	v, ok := p.readings[t]
	return v, ok
}

// A State is where both sides stand, what their variables hold, and what is
// known. It stands for all values of its symbols that satisfy the facts.
type State struct {
	At    [2]BlockID
	Frame *Frame
	Facts *prover.Facts
}

// Block returns the block at which a side stands.
func (p *Pair) Block(s State, side Side) *Block { return &p.Blocks[s.At[side]] }

// Start returns the first state.
func (p *Pair) Start() State {
	frame := p.Edit(newFrame(len(p.Variables)))
	for slot, v := range p.Variables {
		frame.Set(Slot(slot), v.first)
	}
	return p.Enter(p.Enter(State{Frame: frame.Frame}, Left, p.Entries[Left]), Right, p.Entries[Right])
}

// Eval returns the value of a template, or None if it reads a slot that has none.
func (p *Pair) Eval(f *Frame, template term.ID) term.ID {
	return p.Replace(template, term.None, func(symbol term.ID) term.ID { return f.Get(Slot(p.Index(symbol))) })
}

// Enter moves a side to a block, through its assignments.
func (p *Pair) Enter(s State, side Side, block BlockID) State {
	p.Meter.Spend(16)
	s.At[side], s.Frame = block, p.assign(s.Frame, p.Blocks[block].Assigns)
	return s
}

func (p *Pair) assign(f *Frame, assigns []Assign) *Frame {
	if len(assigns) == 0 {
		return f
	}
	frame, pending := p.Edit(f), make([]Assign, 0, 4)
	for _, a := range assigns {
		p.Meter.Spend(4)
		a.Value = p.Eval(frame.Frame, a.Value)
		if pending = append(pending, a); !a.Deferred {
			for _, a := range pending {
				frame.Set(a.Slot, a.Value)
			}
			pending = pending[:0]
		}
	}
	return frame.Frame
}

// Perform moves one side or both past their event. No two events of a run see
// the same Clock, so their results are unrelated.
func (p *Pair) Perform(s State, sides ...Side) State {
	ticks := false
	for _, side := range sides {
		results := p.Block(s, side).Event.Results
		s.Frame, ticks = p.assign(s.Frame, results), ticks || len(results) > 0
	}
	if ticks {
		s.Frame = p.assign(s.Frame, []Assign{{Slot: Clock, Value: p.tick}})
	}
	for _, side := range sides {
		s = p.Enter(s, side, p.Block(s, side).Next)
	}
	return s
}
