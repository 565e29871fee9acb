package cli

import (
	"runtime"
	"runtime/debug"
	"syscall"
	"unsafe"
)

// Faulting in small pages one by one would be the larger part of a short run,
// and many systems give huge ones only on request. The runtime has no way to
// ask, and advice holds only for memory that it has already mapped. So a block
// that is never touched makes it map some. If a later runtime works otherwise,
// the advice is wasted and nothing else.

// beginOnHugePages has the next few megabytes of the heap backed by huge pages.
func beginOnHugePages() {
	// The heap grows in steps. A block just over one step makes it map two, and
	// leaves at least one free without the cost of a collection.
	const step = 4 << 20
	block := make([]byte, step+1)
	start := uintptr(unsafe.Pointer(&block[0]))
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, 3*step, syscall.MADV_HUGEPAGE)
}

// preferHugePages does the same for so many bytes. It frees its block, which is
// then used first, since the runtime hands out the lowest free address.
func preferHugePages(size int) {
	percent := debug.SetGCPercent(-1)
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE)
	runtime.GC()
	debug.SetGCPercent(percent)
}
