package unstable

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/budget"
)

// WhenLowered returns a context under which a comparison of actions calls notify once
// it has taken what it needs from the trees. That is the moment to collect garbage.
func WhenLowered(ctx context.Context, notify func()) context.Context {
	return budget.WhenLowered(ctx, notify)
}
