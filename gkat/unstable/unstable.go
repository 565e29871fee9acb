// Package unstable is not part of the library: any name in it may change or go.
//
// It is the door through which the passes, lint and the commands reach the parts of the
// engine that only they need, since Go keeps them out of gkat/internal. Use
// passes.Structure and lint.Check instead.
package unstable

import (
	"context"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/internal/analysis"
	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/structure"
	"github.com/whilec/whilec/ir"
)

// Routes answers questions about the ways through an analysed program.
type Routes = analysis.Routes

// A Passage is a statement that a run passes, with the outcome of its condition.
type Passage = analysis.Passage

// RoutesOf finds the ways that a leaves open.
func RoutesOf(a *gkat.Analysis) *Routes { return (*analysis.Analysis)(a).Routes() }

// Proposals are the outcome of [Structure]: programs, an obstacle, or neither.
type Proposals struct {
	// Programs use only sequence, if, while and assert, the best first. They are
	// meant to be equivalent to the input under [gkat.Process], but are not validated.
	Programs []*ir.Program
	// Obstacle proves that there is no such program without a new variable.
	Obstacle structure.Obstacle
	// Reason says why there is neither, if the work had to stop.
	Reason string
}

// Structure looks for programs without jumps that behave like p, and are at most
// 16 times its size. With flags it may add two private indicators, and always
// proposes some. The limit is a budget as in [gkat.Options]. It returns an error
// only if p is malformed.
func Structure(ctx context.Context, p *ir.Program, flags bool, limit int64) (Proposals, error) {
	if err := p.Check(); err != nil {
		return Proposals{}, err
	}
	task := structure.Task{Program: p, Budget: budget.ForSize(limit, p.Body.Measure().Size)}
	if flags {
		programs, err := task.SolveWithFlags(ctx)
		return Proposals{Programs: programs}, err
	}
	answer, err := task.Solve(ctx)
	proposals := Proposals{Programs: answer.Programs, Obstacle: answer.Obstacle}
	if answer.Stopped && answer.Programs == nil && answer.Obstacle == nil {
		proposals.Reason = budget.Cause(budget.NewMeter(ctx, 0)).Error()
	}
	return proposals, err
}
