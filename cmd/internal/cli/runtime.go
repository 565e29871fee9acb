package cli

import (
	"context"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"github.com/whilec/whilec/cmd/internal/files"
)

// The runtime lets the heap reach 4 MB times percent/100 before it collects, so
// at this percentage a run that allocates under 16 MB never does.
const shortRunPercent = 400

// Start sets the process up for a run of milliseconds, as most are. Call it first.
func Start() {
	prepareCrashFilter()
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(shortRunPercent)
		beginOnHugePages()
	}
}

// Prepare sets the process up for work on the named files, which may be very
// large. Call it once. It returns the watch on the process's memory.
func Prepare(paths []string) *MemoryWatch {
	// Trees may be 500,000 deep, and are walked by recursion. The parsers bound
	// the depth, so this only has to be out of the way.
	debug.SetMaxStack(min(math.MaxInt, 4<<30))
	size, count := measureInput(paths)
	if size := expectedHeap(size, count); size > 0 {
		preferHugePages(int(min(int64(size), findCap(os.DirFS("/"), 0).share(25))))
	}
	watch := newMemoryWatch(size)
	if os.Getenv("GOGC") != "" {
		return watch
	}
	p := &pacer{relaxed: shortRunPercent, smallHeap: 4 << 20, percent: shortRunPercent}
	if count > 2 {
		p.relaxed, p.smallHeap = 600, 8<<20
	}
	p.pace.Store(&pace{headroom: 400 << 20, least: 50, most: 250})
	p.set(p.relaxed)
	watch.pacer = p
	return watch
}

// Economize trades time for memory from now on. That suits a comparison, whose heap
// only grows, and not the optimizer, which makes garbage of trees round after round.
func Economize(ctx context.Context) {
	if w := watchOf(ctx); w != nil && w.pacer != nil {
		w.pacer.pace.Store(&pace{headroom: 48 << 20, least: 25, most: 100})
	}
}

// Shed collects the trees that a large comparison has let go of, so that its walk
// takes their room, and keeps the heap tight from then on.
func Shed(ctx context.Context) {
	const worthwhile = 24 << 20
	if w := watchOf(ctx); w != nil && w.large && w.pacer != nil {
		if _, used := memoryInUse(); used > worthwhile {
			// Most of the heap now has no pointers, so that collecting costs little.
			w.pacer.pace.Store(&pace{least: 16, most: 16})
			runtime.GC()
		}
	}
}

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
	const perByte, worthwhile, least, most = 128, 512 << 10, 16 << 20, 512 << 20
	switch {
	case count > sampled:
		input = max(input, 4*least/perByte)
	case input < worthwhile:
		return 0
	}
	return int(min(max(input*perByte, least), most))
}

// A pacer collects rarely while little is live, and the more often the more
// memory that would cost.
type pacer struct {
	relaxed   int    // the collector's percentage for a small heap
	smallHeap uint64 // in live bytes
	percent   int    // now in force
	pace      atomic.Pointer[pace]
}

// A pace lets a large heap grow by so many bytes between collections, within two percentages.
type pace struct{ headroom, least, most uint64 }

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
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	if live, pace := stats.NextGC*100/uint64(100+p.percent), p.pace.Load(); live > p.smallHeap {
		p.set(int(min(max(100*pace.headroom/live, pace.least), pace.most)))
	} else {
		p.set(p.relaxed)
	}
}
