package cli

import (
	"runtime"
	"runtime/debug"
	"syscall"
	"unsafe"
)

// preferHugePages has about the next so many bytes of the heap backed by huge
// pages, where the system gives them on request. Faulting in small pages one by
// one would otherwise be the larger part of a short run.
//
// The runtime has no way to ask for that, and advice holds only for memory that
// it has already mapped. So a block that is never touched makes it map some. If
// a later runtime works otherwise, the advice is wasted and nothing else.
func preferHugePages(size int) {
	if size <= 2*heapStep {
		// A block just over one step maps two, and leaves at least one free. That
		// spares a collection, which would take as long as the work.
		block := make([]byte, heapStep+1)
		start := uintptr(unsafe.Pointer(&block[0]))
		_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, 3*heapStep, syscall.MADV_HUGEPAGE)
		return
	}
	// The lowest free address is handed out first, so the block is used next.
	percent := debug.SetGCPercent(-1)
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE)
	runtime.GC()
	debug.SetGCPercent(percent)
}
