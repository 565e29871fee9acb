package reference

import (
	"errors"
	"fmt"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Step claims what two programs do on every atom that satisfies Tests.
type Step struct {
	Tests       []Literal
	Left, Right *Move // nil once that side has left the run
}

// A Literal gives a primitive test its truth value. For an indicator it speaks
// of the value that the program starts with, and says nothing unless that is
// an input. Where the other program has a public variable of the same name, it
// speaks of that one.
type Literal struct {
	Test  *ir.Primitive
	Value bool
}

// Replay returns nil if the steps are a counterexample to the equivalence of two
// programs, and otherwise says why not. Some run must satisfy all the literals,
// and the programs must move as claimed however the other tests turn out.
//
// Under Process the last step, and no other, has different moves. Under Trace
// the steps are a finishing run of one side, which the other follows up to its
// first different move and is absent from afterwards.
func Replay(left, right *ir.Program, semantics Semantics, steps []Step) error {
	if err := checkShape(semantics, steps); err != nil {
		return err
	}
	var named []*ir.Primitive
	for _, step := range steps {
		for _, literal := range step.Tests {
			named = append(named, literal.Test)
		}
	}
	w, err := newWorld([]*ir.Program{left, right}, named...)
	if err != nil {
		return err
	}
	r := replayer{world: w, programs: []*ir.Program{left, right}, left: w.interpret(left), right: w.interpret(right)}
	reached := []pair{{start, start}}
	for i, step := range steps {
		if reached, err = r.advance(reached, step); err != nil {
			return fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	return nil
}

// checkShape checks that the claimed moves, if true, show a difference.
func checkShape(semantics Semantics, steps []Step) error {
	parting := slices.IndexFunc(steps, func(s Step) bool {
		return s.Left == nil || s.Right == nil || *s.Left != *s.Right || s.Left.Outcome != Act
	})
	if parting < 0 {
		return errors.New("the sides never part")
	}
	if s := steps[parting]; s.Left == nil || s.Right == nil || *s.Left == *s.Right {
		return fmt.Errorf("step %d: a side stops before the moves have differed", parting+1)
	}
	last := len(steps) - 1
	if semantics == Process {
		if parting != last {
			return fmt.Errorf("the run goes on after the difference at step %d", parting+1)
		}
		return nil
	}
	leftFinishes := steps[last].Left != nil && steps[last].Left.Outcome == Accept
	for i := parting; i <= last; i++ {
		finisher, other, want := steps[i].Right, steps[i].Left, Act
		if leftFinishes {
			finisher, other = other, finisher
		}
		if i == last {
			want = Accept
		}
		if finisher == nil || finisher.Outcome != want {
			return fmt.Errorf("step %d: the steps are not a finishing run of one side", i+1)
		}
		if i > parting && other != nil {
			return fmt.Errorf("step %d: a side moves after it has left the run", i+1)
		}
	}
	return nil
}

type replayer struct {
	world       *world
	programs    []*ir.Program
	left, right automaton
}

// advance checks one step from every pair that the steps before it can reach,
// and returns the pairs that it reaches in turn.
func (r replayer) advance(from []pair, step Step) ([]pair, error) {
	var reached []pair
	for _, p := range from {
		present := r.left[p.left]
		if step.Left == nil {
			present = r.right[p.right]
		}
		for _, e := range present {
			if !r.satisfies(e.atom, step.Tests) {
				continue
			}
			left, err := follow(r.left, p.left, e.atom, step.Left)
			if err != nil {
				return nil, fmt.Errorf("left: %w", err)
			}
			right, err := follow(r.right, p.right, e.atom, step.Right)
			if err != nil {
				return nil, fmt.Errorf("right: %w", err)
			}
			if next := (pair{left, right}); !slices.Contains(reached, next) {
				reached = append(reached, next)
			}
		}
	}
	if len(reached) == 0 {
		return nil, errors.New("its tests contradict each other or what is known")
	}
	return reached, nil
}

func (r replayer) satisfies(a atom, literals []Literal) bool {
	w := r.world
	return !slices.ContainsFunc(literals, func(l Literal) bool {
		id := idOf(w.description(l.Test), w.hidden)
		if id.role == indicator && !isInput(ir.Var(id.name), r.programs) {
			return false
		}
		return w.holds(ir.Holds(l.Test), a, w.hidden) != l.Value
	})
}

// follow checks a claimed move. A side that claims none stays where it is.
func follow(m automaton, s state, a atom, claimed *Move) (state, error) {
	if claimed == nil {
		return s, nil
	}
	e := m.on(s, a)
	if e.move != *claimed {
		return s, fmt.Errorf("the claim is %v, but an atom that fits the step gives %v", claimed, e.move)
	}
	return e.next, nil
}
