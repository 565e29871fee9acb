package property

import (
	"fmt"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/reference"
)

// Semantics lists both semantics.
func Semantics() []gkat.Semantics { return []gkat.Semantics{gkat.Trace, gkat.Process} }

func translate(semantics gkat.Semantics) reference.Semantics {
	if semantics == gkat.Process {
		return reference.Process
	}
	return reference.Trace
}

// Decide asks the reference about a pair.
func Decide(left, right *ir.Program, semantics gkat.Semantics) (reference.Decision, error) {
	return reference.Decide(left, right, translate(semantics))
}

// Preserved returns nil if the reference finds result equivalent to original.
func Preserved(original, result *ir.Program, semantics gkat.Semantics) error {
	truth, err := Decide(original, result, semantics)
	if err == nil && !truth.Equivalent {
		return fmt.Errorf("under %v the result means something else: %s", semantics, gen.Format(result))
	}
	return err
}

// Replay returns nil if the reference confirms a counterexample of the engine.
func Replay(left, right *ir.Program, semantics gkat.Semantics, run *gkat.Counterexample) error {
	if run == nil {
		return fmt.Errorf("under %v there is no counterexample", semantics)
	}
	var steps []reference.Step
	text := ""
	for i, step := range run.Steps {
		s := reference.Step{Left: move(step.Left), Right: move(step.Right)}
		text += fmt.Sprintf("\n  %d. left %v, right %v, on", i+1, s.Left, s.Right)
		for _, l := range step.Tests {
			s.Tests = append(s.Tests, reference.Literal{Test: l.Test, Value: l.Value})
			text += fmt.Sprintf(" [%s: %v]", l.Test.Name, l.Value)
		}
		steps = append(steps, s)
	}
	if err := reference.Replay(left, right, translate(semantics), steps); err != nil {
		return fmt.Errorf("under %v the counterexample does not replay: %w%s", semantics, err, text)
	}
	return nil
}

func move(m *gkat.Move) *reference.Move {
	switch {
	case m == nil:
		return nil
	case m.Outcome == gkat.Act:
		return &reference.Move{Outcome: reference.Act, Action: m.Action.Name}
	case m.Outcome == gkat.Accept:
		return &reference.Move{Outcome: reference.Accept}
	}
	return &reference.Move{Outcome: reference.Reject}
}
