//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

func peakMemory(state *os.ProcessState) megabytes {
	usage, ok := state.SysUsage().(*syscall.Rusage)
	if !ok {
		return 0
	}
	if runtime.GOOS == "darwin" {
		return megabytes(usage.Maxrss) / 1e6
	}
	return megabytes(usage.Maxrss) * 1024 / 1e6
}
