package cli

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/whilec/whilec/cmd/internal/files"
)

// Prepare sets the process up for work on the named files. Most runs last
// milliseconds, but any may meet very large input. Call it once.
func Prepare(paths []string) {
	// Trees may be 500,000 deep, and are walked by recursion. The parsers bound
	// the depth, so this only has to be out of the way.
	debug.SetMaxStack(min(math.MaxInt, 4<<30))
	size, count := measureInput(paths)
	// The runtime lets the heap reach 4 MB times percent/100 before it collects,
	// so one comparison that allocates under 16 MB never does.
	p := &pacer{relaxed: 400, smallHeap: 4 << 20}
	if count > 2 {
		p = &pacer{relaxed: 600, smallHeap: 8 << 20}
	}
	paced := os.Getenv("GOGC") == ""
	if paced {
		p.percent = p.relaxed
		debug.SetGCPercent(p.percent)
	}
	if size := expectedHeap(size, count); size > 0 {
		preferHugePages(size)
	}
	respectMemoryCap()
	if paced {
		p.set(p.relaxed)
	}
}

// heapStep is how much the runtime maps at a time.
const heapStep = 4 << 20

// sampled is how many files are looked at before work begins.
const sampled = 4

// measureInput returns the size of the first few files, and the number of all.
// A folder counts as more than were sampled.
func measureInput(paths []string) (size int64, count int) {
	count = len(paths)
	for _, path := range paths[:min(len(paths), sampled)] {
		path, _ = files.CutTree(path)
		switch info, err := os.Stat(path); {
		case err != nil:
		case info.IsDir():
			count += sampled
		default:
			size += info.Size()
		}
	}
	return size, count
}

// expectedHeap guesses how much memory work on the files will go through. It
// returns 0 if that is too little to prepare for.
func expectedHeap(input int64, count int) int {
	const perByte, worthwhile, modest, least, most = 128, 16 << 10, 512 << 10, 16 << 20, 512 << 20
	switch {
	case count > sampled:
		input = max(input, 4*least/perByte)
	case input < worthwhile:
		return 0
	case input < modest:
		return heapStep
	}
	return int(min(max(input*perByte, least), most))
}

// A pacer collects rarely while little is live, and the more often the more
// memory that would cost.
type pacer struct {
	relaxed   int    // the collector's percentage for a small heap
	smallHeap uint64 // in live bytes
	percent   int    // now in force
}

// set puts percent in force until the next collection.
func (p *pacer) set(percent int) {
	if percent != p.percent {
		p.percent = percent
		debug.SetGCPercent(percent)
	}
	// The sentinel holds a pointer so that it is not batched with other tiny
	// objects, which could keep it alive.
	runtime.SetFinalizer(new(*byte), func(**byte) { p.adjust() })
}

func (p *pacer) adjust() {
	const usual, thrifty, largeHeap = 100, 50, 128 << 20
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	switch live := stats.NextGC * 100 / uint64(100+p.percent); {
	case live > largeHeap:
		p.set(thrifty)
	case live > p.smallHeap:
		p.set(usual)
	default:
		p.set(p.relaxed)
	}
}
