package unstable

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/witness"
	"github.com/whilec/whilec/ir"
)

type (
	// A SpinQuestion asks for runs of a program that spin.
	SpinQuestion = witness.SpinQuestion
	// A Spin is a round without an action, which a run from the start came to and took.
	Spin = witness.Spin
	// A Binding is a variable with its value.
	Binding = witness.Binding
)

// FindSpins runs a program on concrete values, for a time in proportion to its size.
// It returns the loops and labels to which a way leads that needs no outcome which
// the runs tried for in vain. An error says that ctx cut the search short.
func FindSpins(ctx context.Context, q SpinQuestion) (map[*ir.Stmt]bool, error) {
	reached := witness.FindSpins(ctx, q)
	if ctx.Err() != nil {
		return nil, budget.Cause(budget.NewMeter(ctx, 0))
	}
	return reached, nil
}
