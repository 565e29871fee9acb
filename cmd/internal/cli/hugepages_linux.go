package cli

import (
	"runtime"
	"runtime/debug"
	"syscall"
)

// preferHugePages has the next so many bytes of the heap backed by huge pages
// where the system gives them on request. Faulting in small pages one by one
// would otherwise be the larger part of a short run.
//
// The runtime has no way to ask for that. But it hands out the lowest free
// address first, so it is enough to advise a block and free it untouched.
func preferHugePages(size int) {
	percent := debug.SetGCPercent(-1)
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
	debug.SetGCPercent(percent)
}
