package gkat

import (
	"context"
	"errors"
	"fmt"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An Automaton is the GKAT automaton of a program. It starts in state 0, and can
// reach all its states.
//
// Indicators are part of the state, and tests of one quantity constrain each
// other. But any atom may follow any action: the automaton carries no fact
// across one, and assumes nothing about the first value of other variables. So
// it may have runs that [Compare] knows to be impossible.
type Automaton struct {
	States []State
	// Erased holds the actions that normalizing turned into rejections, leaving
	// out those that only followed them.
	Erased []Move
}

// A State accepts some atoms, has transitions for others, and rejects the rest.
// Its conditions exclude each other.
type State struct {
	Accept *ir.Test
	// Transitions has at most one member for each action and target.
	Transitions []Transition
}

// A Transition performs an action on the atoms of a satisfiable guard.
type Transition struct {
	Guard  *ir.Test
	Action *ir.Action
	Pos    ir.Pos // of one statement that performs the action
	To     int    // an index in [Automaton.States]
}

// AutomatonOptions adjust [NewAutomaton]. The zero value is ready to use.
type AutomatonOptions struct {
	// Normalize turns each transition into a dead state into a rejection, which
	// keeps the behaviour under [Trace] alone.
	Normalize bool
	// Minimize then merges bisimilar states, and puts states and transitions in an
	// order that does not depend on how the program was written.
	Minimize bool
	// Budget is as in [Options].
	Budget int64
}

// maxWrittenTests bounds the primitive tests in all the conditions of an automaton.
const maxWrittenTests = 10_000_000

// NewAutomaton returns the automaton of p, with conditions over p's own tests.
// The error is [ErrBudget] or the context's if the work had to stop. Any other
// says that p is malformed, or names the limit on size that was passed.
func NewAutomaton(ctx context.Context, p *ir.Program, opts AutomatonOptions) (*Automaton, error) {
	meter := budget.NewMeter(ctx, opts.Budget)
	a, err := opts.build(meter, p)
	if errors.Is(err, automaton.ErrStopped) {
		return nil, budget.Cause(meter)
	}
	return a, err
}

func (o AutomatonOptions) build(meter *logic.Meter, p *ir.Program) (*Automaton, error) {
	a, err := automaton.Build(meter, p, func(g *flow.Graph) { budget.AllowFor(g, o.Budget) })
	if err != nil {
		return nil, err
	}
	result := &Automaton{}
	if o.Normalize {
		for _, t := range a.Doomed() {
			result.Erased = append(result.Erased, Move{Outcome: Act, Action: t.Action, Pos: t.Pos})
		}
		if a, err = a.Normalize(); err != nil {
			return nil, err
		}
	}
	if o.Minimize {
		if a, err = a.Minimize(); err != nil {
			return nil, err
		}
	}
	if result.States, err = writeStates(a); err != nil {
		return nil, err
	}
	return result, nil
}

func writeStates(a *automaton.Automaton) (states []State, err error) {
	written := 0
	write := func(g logic.Guard) (t *ir.Test) {
		if err != nil {
			return nil
		}
		if t, err = a.Test(g); err != nil {
			return nil
		}
		if written += primitivesIn(t); written > maxWrittenTests {
			err = fmt.Errorf("%w: its guards would take more than %d tests to write", automaton.ErrTooLarge, maxWrittenTests)
		}
		return t
	}
	states = make([]State, len(a.States))
	for id, s := range a.States {
		states[id] = State{write(s.Accept), make([]Transition, len(s.Transitions))}
		for i, t := range s.Transitions {
			states[id].Transitions[i] = Transition{write(t.Guard), t.Action, t.Pos, int(t.To)}
		}
	}
	return states, err
}

func primitivesIn(t *ir.Test) (count int) {
	if t.Op == ir.OpPrimitive {
		return 1
	}
	for _, arg := range t.Args {
		count += primitivesIn(arg)
	}
	return count
}
