package gkat_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
)

func TestAnalysisOfNestedLoopsIsLinearInMemory(t *testing.T) {
	allocated := func(depth int) uint64 {
		var text strings.Builder
		for i := range depth {
			fmt.Fprintf(&text, "while b%d {\n", i)
		}
		p := parse(t, text.String()+"p"+strings.Repeat("}", depth))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if err := analyze(t, p, gkat.Unlimited).Err(); err != nil {
			t.Fatal(err)
		}
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if small, large := allocated(500), allocated(4000); large > 16*small {
		t.Errorf("eight times the depth takes %d bytes in place of %d", large, small)
	}
}

// The flags multiply the states, which must not hide that the work was stopped.
func TestStoppedWorkGivesTheCause(t *testing.T) {
	cause := errors.New("memory ran short")
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(cause)
	p := parse(t, "var f\nwhile !f { p; if c { f = 1 } }")
	if result, err := gkat.Compare(ctx, p, p, gkat.Options{}); err != nil || result.Reason != cause.Error() {
		t.Errorf("Compare gives %+v, %v", result, err)
	}
	if _, err := gkat.NewAutomaton(ctx, p, gkat.AutomatonOptions{}); !errors.Is(err, cause) || !errors.Is(err, context.Canceled) {
		t.Errorf("NewAutomaton gives %v", err)
	}
}
