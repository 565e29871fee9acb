package flow

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A Machine runs a source on concrete atoms. It evaluates the program's own
// tests, not their guards, so it checks the work of the symbolic engine.
type Machine struct {
	source *Source
	at     NodeID
	values valuation
	// Reasons holds the tests that decided the last step, in the order they were
	// read. A test may come more than once.
	Reasons []Reason
}

// A Reason is a primitive test with the value it had.
type Reason struct {
	Test   *ir.Primitive
	Value  bool
	Number int32 // small, and the same for tests of the same name
}

// An Atom gives each quantity its value.
type Atom func(logic.Quantity) logic.Value

// A Move is what a machine did on one atom.
type Move struct {
	// Halted is set if the machine performed no action, and says where it ended.
	Halted bool
	End    NodeID
	Action ActionID
	// From is the action, the failed assertion or the statement that spins.
	From  Origin
	Spins bool
}

// NewMachine returns a machine at the start of s.
func NewMachine(s *Source) *Machine {
	return &Machine{source: s, at: Entry, values: slices.Clone(s.initial)}
}

// Step runs until the next action has been performed or the program halts.
func (m *Machine) Step(atom Atom) Move {
	s := m.source
	m.Reasons = m.Reasons[:0]
	var last Origin
	var watch spinWatch
	for steps := 0; m.at >= Entry; steps++ {
		n := &s.Nodes[m.at]
		last = s.origin(m.at)
		if steps > len(s.Nodes) && watch.repeats(m, last) {
			return Move{Halted: true, End: Reject, From: watch.culprit, Spins: true}
		}
		m.at = n.Next
		switch n.Kind {
		case Branch:
			if !m.evaluate(last.Cond, atom) {
				m.at = n.Alt
			}
		case Act:
			i, value := s.assignment(last.Action)
			if i == noIndicator {
				return Move{Action: s.actionID(last.Action), From: last}
			}
			m.values[i] = value
		}
	}
	return Move{Halted: true, End: m.at, From: last}
}

// evaluate returns the value of t, and keeps just enough reasons to settle it.
func (m *Machine) evaluate(t *ir.Test, atom Atom) bool {
	switch t.Op {
	case ir.OpFalse, ir.OpTrue:
		return t.Op == ir.OpTrue
	case ir.OpNot:
		return !m.evaluate(t.Args[0], atom)
	case ir.OpPrimitive:
		c := m.source.comparison(t.Primitive)
		holds, ok := c.settled(m.values)
		if !ok {
			holds = c.holdsAt(atom(c.quantity))
			m.Reasons = append(logic.Grown(m.Reasons), Reason{t.Primitive, holds, c.number})
		}
		return holds
	}
	decisive, first := t.Op == ir.OpOr, len(m.Reasons)
	for _, arg := range t.Args {
		if own := len(m.Reasons); m.evaluate(arg, atom) == decisive {
			m.Reasons = slices.Delete(m.Reasons, first, own)
			return decisive
		}
	}
	return !decisive
}

// A spinWatch notices when a machine comes back to a configuration, by Brent's
// method: it compares with one that it saves at ever longer intervals.
type spinWatch struct {
	at            NodeID
	values        valuation
	age, interval int
	culprit       Origin // the first loop passed since, or failing that a goto
}

func (w *spinWatch) repeats(m *Machine, s Origin) bool {
	if w.at == m.at && slices.Equal(w.values, m.values) {
		return true
	}
	if w.age++; w.age > w.interval {
		*w = spinWatch{at: m.at, values: slices.Clone(m.values), interval: 2*w.interval + 1}
	}
	if c := w.culprit; s.isLoop() && (!c.isLoop() || s.Pos.Compare(c.Pos) < 0) || c == (Origin{}) && s.Kind == ir.KindGoto {
		w.culprit = s
	}
	return false
}
