// Package budget turns the caller's bound on work into a meter, and says why a
// meter ran out. A limit of zero stands for the default.
package budget

import (
	"context"
	"errors"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// Unlimited is the largest limit.
const Unlimited int64 = 1 << 62

// ErrSpent reports that the limit was reached.
var ErrSpent = errors.New("the work budget ran out")

// The default budget is about a second's work, and more for each node of the input.
const (
	baseBudget     = 200_000_000
	budgetPerNode  = 2_000
	budgetPerGuard = 200
)

// ForSize returns the steps that limit allows on a program of this size.
func ForSize(limit int64, size int) int64 {
	if limit == 0 {
		return baseBudget + budgetPerNode*int64(size)
	}
	return min(limit, Unlimited)
}

// NewMeter returns a meter for work whose input is not yet measured; see [AllowFor].
func NewMeter(ctx context.Context, limit int64) *logic.Meter {
	return logic.NewMeter(ctx, ForSize(limit, 0))
}

// AllowFor lets the default budget grow with the input.
func AllowFor(g *flow.Graph, limit int64) {
	if limit == 0 {
		g.Store.Meter.Grant(budgetPerNode*int64(len(g.Nodes)) + budgetPerGuard*int64(g.Store.Size()))
	}
}

// timeoutError is [context.DeadlineExceeded] in a user's words.
type timeoutError struct{}

func (timeoutError) Error() string { return "the time limit ran out" }
func (timeoutError) Unwrap() error { return context.DeadlineExceeded }

// A causedError is a context's error, in the words of whoever ended the context.
type causedError struct{ cause, err error }

func (e causedError) Error() string   { return e.cause.Error() }
func (e causedError) Unwrap() []error { return []error{e.cause, e.err} }

// Cause says why a meter ran out.
func Cause(m *logic.Meter) error {
	switch err := m.Cause(); {
	case errors.Is(err, context.DeadlineExceeded):
		return timeoutError{}
	case err != nil:
		if cause := context.Cause(m.Context()); !errors.Is(err, cause) {
			return causedError{cause, err}
		}
		return err
	}
	return ErrSpent
}
