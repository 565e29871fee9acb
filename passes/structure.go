package passes

import (
	"cmp"
	"context"
	"fmt"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/builtin/prune"
	"github.com/whilec/whilec/passes/internal/comment"
	"github.com/whilec/whilec/passes/internal/guard"
)

// StructureOptions adjust [Structure]. The zero value is ready to use.
type StructureOptions struct {
	Semantics gkat.Semantics
	// Budget bounds each attempt and each validation, as in [gkat.Options].
	Budget int64
	// Flags allows new private variables where no program is found without.
	Flags bool
}

// A Structuring is the outcome of [Structure]: a program, an obstacle, or neither.
type Structuring struct {
	// Program has no jumps, and is proved equivalent to the input.
	Program *ir.Program
	// Erased lists the actions that could run and are not in Program, which only
	// [gkat.Trace] allows. Users should be warned of them.
	Erased []Rewrite
	// Obstacle proves that there is no such program without a new variable, under
	// either semantics. It is a cycle that the input can go round for ever,
	// although the atoms of each step would finish it at some point of the cycle.
	Obstacle []CycleStep
	// Reason says why there is neither. It is empty if the search just found none.
	Reason string
}

// A CycleStep is one step of an obstacle: on an atom of Guard, the program
// performs Actions.
type CycleStep struct {
	Guard   *ir.Test
	Actions []*ir.Stmt
	// FinishesAt is the index of the step before which the program finishes on
	// the atoms of Guard, if no action changes them.
	FinishesAt int
}

// Structure looks for a program that behaves like p and uses only sequence, if,
// while and assert. It gives up actions that never lead to the end only under
// [gkat.Trace], and only if it finds no program that keeps them. An error means
// that p or the options are malformed.
func Structure(ctx context.Context, p *ir.Program, options StructureOptions) (Structuring, error) {
	if options.Semantics > gkat.Process {
		return Structuring{}, fmt.Errorf("unknown semantics %d", uint8(options.Semantics))
	}
	if err := guard.Check(p); err != nil {
		return Structuring{}, err
	}
	s := structurer{ctx, options.Budget}
	result, err := s.attempt(p, false)
	if err == nil && result.Program == nil && result.Obstacle == nil && options.Semantics == gkat.Trace {
		result, err = s.attemptNormalized(p, result)
	}
	if err == nil && result.Program == nil && options.Flags {
		return s.attempt(p, true)
	}
	return result, err
}

type structurer struct {
	ctx    context.Context
	budget int64
}

// attempt keeps the first proposal that is valid under process semantics.
func (s structurer) attempt(p *ir.Program, flags bool) (Structuring, error) {
	proposals, err := unstable.Structure(s.ctx, p, flags, s.budget)
	if err != nil {
		return Structuring{}, err
	}
	result := Structuring{Reason: proposals.Reason}
	for _, step := range proposals.Obstacle {
		result.Obstacle = append(result.Obstacle, CycleStep(step))
	}
	for _, q := range proposals.Programs {
		if q != p {
			if result.Reason = s.objection(p, q); result.Reason != "" {
				continue
			}
		}
		result.Program, err = s.tidy(comment.Carry(p, q, comment.Opening(p), nil))
		break
	}
	return result, err
}

// objection says why q cannot stand for p, and is empty if it can.
func (s structurer) objection(p, q *ir.Program) string {
	verdict, err := gkat.Compare(s.ctx, p, q, gkat.Options{Semantics: gkat.Process, Budget: s.budget})
	switch {
	case err != nil:
		return "the program found is malformed: " + err.Error()
	case q.Body.FirstJump() != nil:
		return "the program found has a jump"
	case verdict.Verdict == gkat.Different:
		return "the program found is not equivalent to the input"
	case verdict.Verdict != gkat.Equivalent:
		return "a program was found, but not validated: " + verdict.Reason
	}
	return ""
}

// Tidying only improves a result, so it gets a linear budget.
const (
	tidyBudget        = 10_000_000
	tidyBudgetPerStmt = 200
)

// tidy optimizes under process semantics, which erases no action that can run.
func (s structurer) tidy(p *ir.Program) (*ir.Program, error) {
	size := p.Body.Measure().Size
	budget := tidyBudget + tidyBudgetPerStmt*int64(size)
	report, err := Optimize(s.ctx, p, Options{Semantics: gkat.Process, Budget: min(budget, cmp.Or(s.budget, budget))})
	if err != nil || report.Program.Body.Measure().Size >= size || report.Program.Body.FirstJump() != nil {
		return p, err
	}
	return report.Program, nil
}

// attemptNormalized tries again without the actions that lead to dead states.
// If that finds no program either, the earlier result stands.
func (s structurer) attemptNormalized(p *ir.Program, earlier Structuring) (Structuring, error) {
	report, err := Optimize(s.ctx, p, Options{Semantics: gkat.Trace, Budget: s.budget, Passes: []Pass{{Name: "prune", Run: builtin(prune.Run)}}})
	if err != nil || report.Program == p {
		return earlier, err
	}
	result, err := s.attempt(report.Program, false)
	if result.Program == nil {
		return earlier, err
	}
	for _, run := range report.Runs {
		for _, r := range run.Rewrites {
			if run.Status == Accepted && r.Erased != nil {
				result.Erased = append(result.Erased, r)
			}
		}
	}
	return result, err
}
