package gkat

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
)

// A spell is a quantity from one action that may change it to the next.
type spell struct {
	quantity logic.Quantity
	since    int
}

// A world gives concrete values to the atoms of one run. Whatever it is told
// to aim for, it keeps a value as long as no action changes it.
type world struct {
	alphabet *flow.Alphabet
	clock    *flow.Clock
	wanted   map[spell][]logic.Guard
	values   map[spell]logic.Value
}

func newWorld(a *flow.Alphabet, run *walk.Run) *world {
	w := &world{a, a.NewClock(), map[spell][]logic.Guard{}, map[spell]logic.Value{}}
	for i, step := range run.Steps {
		for _, g := range step.Literals {
			l, _ := a.Store.Literal(g)
			at := w.spell(l.Quantity)
			w.wanted[at] = append(w.wanted[at], g)
		}
		if i < len(run.Steps)-1 {
			w.clock.Tick(step.Action)
		}
	}
	w.clock = a.NewClock()
	for _, g := range a.Store.AppendConjuncts(nil, a.Initial) {
		l, _ := a.Store.Literal(g)
		w.values[w.spell(l.Quantity)] = a.Store.Pick([]logic.Guard{g})
	}
	return w
}

func (w *world) spell(q logic.Quantity) spell { return spell{q, w.clock.Since(q)} }

func (w *world) value(q logic.Quantity) logic.Value {
	at := w.spell(q)
	value, ok := w.values[at]
	if !ok {
		value = w.alphabet.Store.Pick(w.wanted[at])
		w.values[at] = value
	}
	return value
}

func (w *world) perform(id flow.ActionID) {
	w.clock.Tick(id)
	if a := w.alphabet.Action(id); a.Sets != logic.True {
		w.values[w.spell(a.Quantity)] = a.Value
	}
}

// replay runs both programs on the atoms of run. It returns what they did, or
// nil if that shows no difference.
func replay(left, right *flow.Source, run *walk.Run, semantics Semantics) *Counterexample {
	w := newWorld(left.Alphabet, run)
	machines := [2]*flow.Machine{flow.NewMachine(left), flow.NewMachine(right)}
	leader := 0
	if run.RightAccepts {
		leader = 1
	}
	var c Counterexample
	named := map[string]int{} // the last step that names each test, from 1
	for range run.Steps {
		var step Step
		var moves [2]flow.Move
		for side, shown := range [...]**Move{&step.Left, &step.Right} {
			m := machines[side]
			if m == nil {
				continue
			}
			moves[side] = m.Step(w.value)
			*shown = describe(moves[side])
			for _, r := range m.Reasons {
				if named[r.Test.Name] <= len(c.Steps) {
					named[r.Test.Name] = len(c.Steps) + 1
					step.Tests = append(step.Tests, Literal(r))
				}
			}
		}
		c.Steps = append(c.Steps, step)
		lead, other := moves[leader], moves[1-leader]
		if lead.Halted != other.Halted || lead.End != other.End || lead.Action != other.Action {
			machines[1-leader] = nil
		}
		parted := machines[1-leader] == nil
		if parted && (semantics == Process || lead.Halted && lead.End == flow.Accept) {
			return &c
		}
		if lead.Halted {
			break
		}
		w.perform(lead.Action)
	}
	return nil
}

func describe(m flow.Move) *Move {
	switch {
	case !m.Halted:
		return &Move{Outcome: Act, Action: m.Stmt.Action, Pos: m.Stmt.Pos}
	case m.End == flow.Accept:
		return &Move{Outcome: Accept}
	case m.Stmt == nil:
		return &Move{Outcome: Reject, Spins: m.Spins}
	}
	return &Move{Outcome: Reject, Pos: m.Stmt.Pos, Spins: m.Spins}
}
