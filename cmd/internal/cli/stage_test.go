package cli

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

// These tests run on the simulated clock of package synctest.

func TestWithinTheTimeLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := (&Limits{timeout: time.Minute}).Start(t.Context())
		defer cancel()
		if got, err := Within(ctx, func() (int, error) { <-ctx.Done(); return 7, nil }); got != 7 || err != nil {
			t.Errorf("a stage that yields gives %d, %v", got, err)
		}
		stuck := make(chan int)
		defer close(stuck)
		if _, err := Within(ctx, func() (int, error) { return <-stuck, nil }); !errors.Is(err, ErrTimeout) {
			t.Errorf("a stage that does not yield gives %v", err)
		}
	})
}

func TestWithinACapOnMemory(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		w := &MemoryWatch{}
		start := func() context.Context {
			ctx, cancel := new(Limits).Start(w.Attach(t.Context(), "test"))
			t.Cleanup(cancel)
			return ctx
		}
		use := func(percent int64) { w.observe(memoryCap{room: 100 << 20, size: 100 << 20}, percent<<20) }
		answer := func() (int, error) { return 7, nil }

		ctx := start()
		if use(collectShare); ctx.Err() != nil {
			t.Fatal("work ends while there is room")
		}
		use(cancelShare + 1)
		if got, want := context.Cause(ctx), "memory ran short: the control group allows 100 MiB"; got == nil || got.Error() != want {
			t.Fatalf("the cause is %v", got)
		}
		if got, err := Within(ctx, answer); got != 7 || err != nil {
			t.Errorf("printing after a check that yielded gives %d, %v", got, err)
		}

		if ctx = start(); ctx.Err() != nil {
			t.Fatal("the next input pays for the last")
		}
		use(abandonShare + 1)
		stuck := make(chan int)
		if _, err := Within(ctx, func() (int, error) { return <-stuck, nil }); !errors.Is(err, ErrMemory) {
			t.Errorf("a stage that does not yield gives %v", err)
		}
		if _, err := Within(start(), answer); !errors.Is(err, ErrMemory) {
			t.Errorf("a stage beside a runaway gives %v", err)
		}
		close(stuck)
		synctest.Wait()
		if got, err := Within(start(), answer); got != 7 || err != nil {
			t.Errorf("a stage after the runaway has ended gives %d, %v", got, err)
		}
	})
}
