// Package counterexample shows a run on which two programs differ, as JSON for
// programs and as text for people. The JSON is complete. The text is bounded:
// it tells what both sides do alike, where they part, and how the run ends.
//
// The package knows no surface language; its caller says how to write a
// condition.
package counterexample

import "github.com/whilec/whilec/gkat"

// A Run is the JSON form of a counterexample.
type Run struct {
	Steps []Step `json:"steps"`
}

// A Step is one atom, and what each side does on it. A side that has left the
// run is null.
type Step struct {
	Tests map[string]bool `json:"tests"`
	Left  *Move           `json:"left"`
	Right *Move           `json:"right"`
}

// A Move is what one side does on one atom.
type Move struct {
	Outcome string  `json:"outcome"`
	Action  *string `json:"action,omitempty"` // a pointer, since "" may name an action
	Line    int32   `json:"line,omitempty"`
	Spins   bool    `json:"spins,omitempty"`
}

// JSON returns the JSON form of c, or nil if c is nil.
func JSON(c *gkat.Counterexample) *Run {
	if c == nil {
		return nil
	}
	steps := make([]Step, len(c.Steps))
	for i, step := range c.Steps {
		tests := make(map[string]bool, len(step.Tests))
		for _, literal := range step.Tests {
			tests[literal.Test.String()] = literal.Value
		}
		steps[i] = Step{Tests: tests, Left: moveJSON(step.Left), Right: moveJSON(step.Right)}
	}
	return &Run{Steps: steps}
}

func moveJSON(m *gkat.Move) *Move {
	if m == nil {
		return nil
	}
	move := &Move{Outcome: m.Outcome.String(), Line: m.Pos.Line, Spins: m.Spins}
	if m.Outcome == gkat.Act {
		move.Action = new(m.Action.String())
	}
	return move
}
