package budget

import "context"

type loweredKey struct{}

// WhenLowered returns a context under which [Lowered] calls notify.
func WhenLowered(ctx context.Context, notify func()) context.Context {
	return context.WithValue(ctx, loweredKey{}, notify)
}

// Lowered says that a comparison has taken what it needs from the trees.
func Lowered(ctx context.Context) {
	if notify, ok := ctx.Value(loweredKey{}).(func()); ok {
		notify()
	}
}
