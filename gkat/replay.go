package gkat

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
)

// replay runs both programs on the atoms of run. It returns what they did, or
// nil if that shows no difference.
func replay(left, right *flow.Source, run *walk.Run, semantics Semantics) *Counterexample {
	w := newEnvironment(left.Alphabet, run)
	machines := [2]*flow.Machine{flow.NewMachine(left), flow.NewMachine(right)}
	atom, leader := flow.Atom(w.value), 0
	if run.RightAccepts {
		leader = 1
	}
	var c Counterexample
	c.Steps = make([]Step, 0, run.Len())
	var reasons []flow.Reason           // one buffer serves both machines
	var named logic.Paged[int32, int32] // the last step that names each test, from 1
	for range run.Len() {
		var step Step
		var moves [2]flow.Move
		for side, shown := range [...]**Move{&step.Left, &step.Right} {
			m := machines[side]
			if m == nil {
				continue
			}
			m.Reasons = reasons
			moves[side] = m.Step(atom)
			reasons = m.Reasons
			if step.Tests == nil && len(reasons) > 0 {
				step.Tests = make([]Literal, 0, len(reasons))
			}
			*shown = describe(moves[side])
			for _, r := range reasons {
				named.Cover(r.Number + 1)
				if now := int32(len(c.Steps) + 1); *named.At(r.Number) != now {
					*named.At(r.Number) = now
					step.Tests = append(step.Tests, Literal{r.Test, r.Value})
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
		return &Move{Outcome: Act, Action: m.From.Action, Pos: m.From.Pos}
	case m.End == flow.Accept:
		return &Move{Outcome: Accept}
	}
	return &Move{Outcome: Reject, Pos: m.From.Pos, Spins: m.Spins}
}
