package cli

import (
	"context"
	"errors"
	"os"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"
)

// ErrMemory is the cause of work that was given up near a cap on memory.
var ErrMemory = errors.New("memory ran short")

// What happens as memory in use passes each share of the room, in hundredths.
// The collector can hold the first only while there is garbage, so to pass the
// second means that there is little left.
const (
	collectShare = 80 // the collector works harder
	cancelShare  = 88 // the contexts of the inputs at hand end
	abandonShare = 94 // [Within] stops waiting for stages that have not yielded
)

// A MemoryWatch ends work before a cap on memory ends the process. It begins
// after the first collection, which a short run never reaches.
type MemoryWatch struct {
	large bool   // the input may fill the room before the watch has begun
	pacer *pacer // nil if the user has set GOGC

	mu       sync.Mutex
	name     string // of the binary, from Attach until the crash filter is seen to
	inputs   map[*input]struct{}
	shortage error // why inputs were ended, until their garbage is collected
	// runaways counts the abandoned stages that still take memory.
	runaways atomic.Int32
}

// An input is the work on one file or pair, as the watch knows it.
type input struct {
	watch    *MemoryWatch
	cancel   context.CancelCauseFunc
	critical chan struct{} // holds a value while memory is past abandonShare
}

type (
	watchKey struct{}
	inputKey struct{}
)

func watchOf(ctx context.Context) *MemoryWatch {
	w, _ := ctx.Value(watchKey{}).(*MemoryWatch)
	return w
}

func newMemoryWatch(inputSize int64) *MemoryWatch {
	w := &MemoryWatch{large: inputSize >= 256<<10}
	if runtime.GOOS == "linux" {
		runtime.SetFinalizer(new(*byte), func(**byte) { go w.run() })
	}
	return w
}

// Attach returns a context under which [Limits.Start] and [Within] obey the
// watch. The name is that of the binary, whose main must have called [Start].
func (w *MemoryWatch) Attach(ctx context.Context, name string) context.Context {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.name = name; w.large {
		w.filterCrashes()
	}
	return context.WithValue(ctx, watchKey{}, w)
}

// filterCrashes starts the crash filter, once, if there is a cap on addresses.
// The caller holds the lock.
func (w *MemoryWatch) filterCrashes() {
	if w.name == "" {
		return
	}
	if c := addressCap(os.DirFS("/"), 0); c.addresses {
		startCrashFilter(w.name + ": " + c.shortage().Error())
	}
	w.name = ""
}

// admit returns a context that ends when memory runs short.
func (w *MemoryWatch) admit(ctx context.Context) (_ context.Context, release func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	in := &input{watch: w, cancel: cancel, critical: make(chan struct{}, 1)}
	w.mu.Lock()
	defer w.mu.Unlock()
	switch {
	case w.shortage == nil:
	case w.runaways.Load() > 0:
		cancel(w.shortage)
	default:
		debug.FreeOSMemory() // this input must not pay for the last
		w.shortage = nil
	}
	if w.inputs == nil {
		w.inputs = map[*input]struct{}{}
	}
	w.inputs[in] = struct{}{}
	return context.WithValue(ctx, inputKey{}, in), func() {
		cancel(nil)
		w.mu.Lock()
		defer w.mu.Unlock()
		delete(w.inputs, in)
	}
}

// run watches for as long as the process lives, if there is a cap.
func (w *MemoryWatch) run() {
	root := os.DirFS("/")
	mapped, _ := memoryInUse()
	limit := findCap(root, mapped)
	for limit.room != noCap {
		w.mu.Lock()
		w.filterCrashes()
		mapped, used := memoryInUse()
		if limit.addresses {
			limit = addressCap(root, mapped) // threads take addresses too
		}
		w.observe(limit, used)
		w.mu.Unlock()
		if os.Getenv("GOMEMLIMIT") == "" {
			debug.SetMemoryLimit(limit.share(collectShare))
		}
		// No work fills more than a few bytes in a nanosecond.
		soonest := time.Duration(limit.share(cancelShare)-used) / 4
		time.Sleep(min(max(soonest, 5*time.Millisecond), time.Second))
	}
}

// observe acts on one measurement. The caller holds the lock.
func (w *MemoryWatch) observe(limit memoryCap, used int64) {
	for in := range w.inputs {
		select {
		case <-in.critical:
		default:
		}
		if used > limit.share(cancelShare) {
			w.shortage = limit.shortage()
			in.cancel(w.shortage)
		}
		if used > limit.share(abandonShare) {
			in.critical <- struct{}{}
		}
	}
}

// memoryInUse returns the bytes that the runtime has mapped, and those of them
// that it cannot hand out. Stacks count.
func memoryInUse() (mapped, used int64) {
	var stats runtime.MemStats // package runtime/metrics would slow every start
	runtime.ReadMemStats(&stats)
	return int64(stats.Sys), int64(stats.Sys - stats.HeapIdle)
}
