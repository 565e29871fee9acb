package cli

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// The runtime lets the heap reach 4 MB times percent/100 before it collects,
	// so with smallPercent a run that allocates under 12 MB never does.
	smallPercent = 300
	// Once smallHeap bytes are live, that percentage would cost real memory.
	smallHeap    = 3 << 20
	largePercent = 100
)

// Prepare sets the process up for runs that mostly last milliseconds but may
// meet very large input. Call it first in main.
func Prepare() {
	// Trees may be 500,000 deep, and are walked by recursion. The parsers bound
	// the depth, so this only has to be out of the way.
	debug.SetMaxStack(min(math.MaxInt, 4<<30))
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(smallPercent)
		watchHeap()
	}
}

// watchHeap looks at the heap after each collection, until it is large.
func watchHeap() {
	// The sentinel holds a pointer so that it is not batched with other tiny
	// objects, which could keep it alive.
	runtime.SetFinalizer(new(*byte), func(**byte) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		if live[0].Value.Uint64() < smallHeap {
			watchHeap()
			return
		}
		debug.SetGCPercent(largePercent)
	})
}
