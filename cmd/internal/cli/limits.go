package cli

import (
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/spf13/pflag"

	"github.com/whilec/whilec/gkat"
)

// Limits are the flags that bound the checker's work.
type Limits struct {
	timeout time.Duration
	budget  int64
}

// Register adds --timeout and --budget to flags.
func (l *Limits) Register(flags *pflag.FlagSet) {
	flags.Func("timeout", "give up on an input after this `time`, such as 500ms or 2m", l.setTimeout)
	flags.Func("budget", "give up on a check after this many `steps`, the same on every machine", l.setBudget)
}

func (l *Limits) setTimeout(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	if err != nil || d <= 0 {
		return errors.New("write a positive time, such as 500ms, 10s or 2m")
	}
	l.timeout = d
	return nil
}

func (l *Limits) setBudget(text string) error {
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil || n <= 0 {
		return errors.New("write a positive whole number")
	}
	l.budget = min(n, gkat.Unlimited)
	return nil
}

// Budget returns the budget for [gkat.Options]. A timeout replaces the default
// budget: whoever names a time is ready to wait that long.
func (l *Limits) Budget() int64 {
	if l.budget == 0 && l.timeout > 0 {
		return gkat.Unlimited
	}
	return l.budget
}

// Start returns the context for one input. It ends when the time is up or, if
// a [MemoryWatch] is attached to ctx, when memory runs short.
func (l *Limits) Start(ctx context.Context) (context.Context, context.CancelFunc) {
	release := func() {}
	if w := watchOf(ctx); w != nil {
		ctx, release = w.admit(ctx)
	}
	if l.timeout == 0 {
		return ctx, release
	}
	ctx, cancel := context.WithTimeoutCause(ctx, l.timeout, ErrTimeout)
	return ctx, func() {
		cancel()
		release()
	}
}
