package unstable

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/witness"
	"github.com/whilec/whilec/ir"
)

// A SpinQuestion asks for runs of a well-formed program that spin. The program
// must not share statements.
type SpinQuestion struct {
	Program *ir.Program
	// Found is told of each run that spins, and says whether that is enough.
	Found func(Spin) (enough bool)
	// Wants reports whether a spin of a loop is still sought.
	Wants func(*ir.Stmt) bool
	// IsOpaque reports whether a condition can be trusted to have both outcomes.
	IsOpaque func(*ir.Test) bool
}

// A Spin is a round without an action, which a run from the start came to and took.
type Spin struct {
	Round  []Passage
	Values []Binding // of the integer variables that its tests compute with
}

// A Binding is a variable with its value.
type Binding = witness.Binding

// FindSpins runs a program on concrete values, for a time in proportion to its size.
// It returns the loops and labels to which a way leads that needs no outcome which
// the runs tried for in vain. An error says that ctx cut the search short.
func FindSpins(ctx context.Context, q SpinQuestion) (map[*ir.Stmt]bool, error) {
	found := func(s witness.Spin) bool {
		round := make([]Passage, len(s.Round))
		for i, p := range s.Round {
			round[i] = Passage{Stmt: p.Stmt, Holds: p.Holds}
		}
		return q.Found(Spin{round, s.Values})
	}
	reached := witness.FindSpins(ctx, witness.SpinQuestion{Program: q.Program, Found: found, Wants: q.Wants, IsOpaque: q.IsOpaque})
	if ctx.Err() != nil {
		return nil, budget.Cause(budget.NewMeter(ctx, 0))
	}
	return reached, nil
}
