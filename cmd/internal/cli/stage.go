package cli

import (
	"context"
	"errors"
	"time"
)

// ErrTimeout is the cause of work that was given up at --timeout.
var ErrTimeout = errors.New("the time limit ran out")

const (
	// timeGrace is how long after the deadline the stages of an input have, all
	// together, to yield and to print what was achieved.
	timeGrace = 700 * time.Millisecond
	// memoryGrace is how long a stage has to yield once memory is nearly gone.
	memoryGrace = 30 * time.Millisecond
)

// Stopped reports whether err says that the time or the memory ran out.
func Stopped(err error) bool { return errors.Is(err, ErrTimeout) || errors.Is(err, ErrMemory) }

// Within runs one stage of the work on an input, whose context is from
// [Limits.Start]. A stage that ends soon after its context gives its own result.
// Any other is abandoned, and the error is [ErrTimeout] or [ErrMemory].
//
// An abandoned stage runs on until it ends or the process does. So a stage must
// write no file and no result, and what it uses must not be changed afterwards.
func Within[T any](ctx context.Context, stage func() (T, error)) (T, error) {
	var none T
	var critical <-chan struct{}
	in, watched := ctx.Value(inputKey{}).(*input)
	if watched {
		if cause := context.Cause(ctx); errors.Is(cause, ErrMemory) && in.watch.runaways.Load() > 0 {
			return none, cause
		}
		critical = in.critical
	}
	var late <-chan time.Time
	if deadline, ok := ctx.Deadline(); ok {
		late = time.After(time.Until(deadline.Add(timeGrace)))
	}

	var result T
	var err error
	done := make(chan struct{})
	go func() {
		result, err = stage()
		close(done)
	}()
	var exhausted <-chan time.Time
	for {
		select {
		case <-done:
			return result, err
		case <-late:
			return none, ErrTimeout
		case <-critical:
			critical, exhausted = nil, time.After(memoryGrace)
		case <-exhausted:
			in.watch.runaways.Add(1)
			go func() {
				<-done
				in.watch.runaways.Add(-1)
			}()
			if cause := context.Cause(ctx); errors.Is(cause, ErrMemory) {
				return none, cause
			}
			return none, ErrTimeout // which came first
		}
	}
}
