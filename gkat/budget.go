package gkat

import (
	"context"
	"errors"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// The default budget is about a second's work, and more for each node of the input.
const (
	baseBudget     = 200_000_000
	budgetPerNode  = 2_000
	budgetPerGuard = 200
)

func (o Options) newMeter(ctx context.Context) *logic.Meter {
	if o.Budget == 0 {
		return logic.NewMeter(ctx, baseBudget)
	}
	return logic.NewMeter(ctx, min(o.Budget, Unlimited))
}

// allowFor lets the default budget grow with the input.
func (o Options) allowFor(g *flow.Graph) {
	if o.Budget == 0 {
		g.Store.Meter.Grant(budgetPerNode*int64(len(g.Nodes)) + budgetPerGuard*int64(g.Store.Size()))
	}
}

// timeoutError is [context.DeadlineExceeded] in a user's words.
type timeoutError struct{}

func (timeoutError) Error() string { return "the time limit ran out" }
func (timeoutError) Unwrap() error { return context.DeadlineExceeded }

// stopCause says why a meter ran out.
func stopCause(m *logic.Meter) error {
	switch err := m.Cause(); {
	case errors.Is(err, context.DeadlineExceeded):
		return timeoutError{}
	case err != nil:
		return err
	}
	return ErrBudget
}
