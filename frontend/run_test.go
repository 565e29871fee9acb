package frontend_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
)

type writerFunc func([]byte) (int, error)

func (w writerFunc) Write(p []byte) (int, error) { return w(p) }

func runUnbounded(ctx context.Context, t *testing.T, text string, out io.Writer) error {
	t.Helper()
	file, err := frontend.Parse("a.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return file.Run(ctx, out, frontend.RunOptions{MaxSteps: math.MaxInt64})
}

func TestAnEndlessRunEndsWithItsOutputOrItsContext(t *testing.T) {
	for _, text := range []string{"while true { print(1) }", "while true { p }", "p; L: goto L"} {
		closed := writerFunc(func([]byte) (int, error) { return 0, io.ErrClosedPipe })
		if err := runUnbounded(t.Context(), t, text, closed); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s into a closed pipe: got %v", text, err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		cancelling := writerFunc(func(p []byte) (int, error) { cancel(); return len(p), nil })
		if err := runUnbounded(ctx, t, text, cancelling); !errors.Is(err, context.Canceled) {
			t.Errorf("%s, cancelled at its first output: got %v", text, err)
		}
		cancel()
	}
}

func TestARunBoundsAllItsNumbersTogether(t *testing.T) {
	const grow = "x = 2; while n < 19 { x = x * x; n = n + 1 }\n"
	var spread, reused strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&spread, "v%d = x\n", i)
		reused.WriteString("v = x\n")
	}
	err := runUnbounded(t.Context(), t, grow+spread.String(), io.Discard)
	if e, ok := errors.AsType[*frontend.Error](err); !ok || !strings.Contains(e.Message, "256 MiB") {
		t.Errorf("many variables: got %v, want the limit", err)
	}
	if err := runUnbounded(t.Context(), t, grow+reused.String(), io.Discard); err != nil {
		t.Errorf("one variable: %v", err)
	}
}
