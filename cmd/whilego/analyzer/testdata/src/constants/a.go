package constants

import (
	"runtime"
	"unsafe"
)

const (
	debug      = false
	again      = 11
	wouldBlock = 11
	limit      = 10
)

func work() {}

func direct(n int) {
	if debug || debug && n > 0 {
		work()
	}
	switch runtime.GOOS {
	case "plan9":
		work()
	}
	if !debug {
		return
	}
	work()
}

func sizes(table [limit]int) {
	if unsafe.Sizeof(uintptr(0)) == 4 || ^uint(0)>>32 == 0 || len(table) > 20 {
		work()
	}
}

func throughVariables() {
	verbose, os, n := debug, runtime.GOOS, limit
	if verbose || os == "plan9" || n < 5 {
		work()
	}
	traced := false
	if debug {
		traced = true
	}
	if traced {
		work()
	}
}

func equalToday(errno int) int {
	if errno == again || errno == wouldBlock || errno > limit && errno > 5 {
		work()
	}
	if errno > 0 {
		return again
	} else {
		return wouldBlock
	}
}

func loopsByBuild(n int) {
	for n > 0 {
		if !debug {
			n--
		}
	}
}

func branchesByBuild() {
	if debug {
		work()
	} else {
		work()
	}
}

func whateverTheValue(errno int) {
	if errno == again {
		work()
	} else if errno == again { // want "`errno == again` is always false"
		println()
	}
}
