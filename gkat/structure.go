package gkat

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/structure"
	"github.com/whilec/whilec/ir"
)

// Proposals are the outcome of [Structure]: programs, an obstacle, or neither.
type Proposals struct {
	// Programs use only sequence, if, while and assert, the best first. They are
	// meant to be equivalent to the input under [Process], but are not validated.
	Programs []*ir.Program
	// Obstacle proves that there is no such program without a new variable, under
	// either semantics. It is a cycle that the input can go round for ever,
	// although the atoms of each step would finish it at some point of the cycle.
	Obstacle []CycleStep
	// Reason says why there is neither, if the work had to stop.
	Reason string
}

// A CycleStep performs actions on an atom of Guard.
type CycleStep struct {
	Guard   *ir.Test
	Actions []*ir.Stmt
	// FinishesAt is the index of the step before which the program finishes on
	// the atoms of Guard, if no action changes them.
	FinishesAt int
}

// Structure looks for programs without jumps that behave like p, and are at most
// 16 times its size. With flags it may add two private indicators, and always
// proposes some. The budget is as in [Options]. It returns an error only if p
// is malformed. Package passes has the version that validates its result.
func Structure(ctx context.Context, p *ir.Program, flags bool, budget int64) (Proposals, error) {
	if err := p.Check(); err != nil {
		return Proposals{}, err
	}
	if budget == 0 {
		budget = baseBudget + budgetPerNode*int64(p.Body.Measure().Size)
	}
	task := structure.Task{Program: p, Budget: min(budget, Unlimited)}
	if flags {
		programs, err := task.SolveWithFlags(ctx)
		return Proposals{Programs: programs}, err
	}
	answer, err := task.Solve(ctx)
	proposals := Proposals{Programs: answer.Programs}
	for _, step := range answer.Obstacle {
		proposals.Obstacle = append(proposals.Obstacle, CycleStep(step))
	}
	if answer.Stopped && answer.Programs == nil && answer.Obstacle == nil {
		proposals.Reason = stopCause(Options{}.newMeter(ctx)).Error()
	}
	return proposals, err
}
