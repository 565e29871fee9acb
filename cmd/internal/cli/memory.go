package cli

import (
	"io/fs"
	"math"
	"os"
	"path"
	"runtime"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
)

const noCap = math.MaxInt64

// respectMemoryCap makes the collector work harder as the process nears a cap
// on its memory, rather than let the heap double and die. The cap is looked up
// after the first collection, which a short run never reaches.
func respectMemoryCap() {
	if runtime.GOOS != "linux" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	runtime.SetFinalizer(new(*byte), func(**byte) {
		var stats runtime.MemStats // package runtime/metrics would slow every start
		runtime.ReadMemStats(&stats)
		debug.SetMemoryLimit(memoryLimit(os.DirFS("/"), int64(stats.Sys)))
	})
}

// memoryLimit returns the limit for a runtime that has mapped so many bytes, on
// the Linux system whose files are in root.
func memoryLimit(root fs.FS, mapped int64) int64 {
	room := min(addressRoom(root, mapped), cgroupCap(root))
	if room == noCap {
		return noCap
	}
	// The limit is soft, and a large block needs its room in one piece.
	return room - room/5
}

// addressRoom returns what `ulimit -v` leaves to the runtime, whose bare
// reservations, over a gigabyte of them, count against that cap.
func addressRoom(root fs.FS, mapped int64) int64 {
	limit, capped := numberAfter(root, "proc/self/limits", "Max address space")
	kibibytes, known := numberAfter(root, "proc/self/status", "VmSize:")
	if !capped || !known {
		return noCap
	}
	return max(limit-kibibytes<<10, 0) + mapped
}

// cgroupCap returns the tightest cap of the process's control group and those
// above it, in either version of the interface.
func cgroupCap(root fs.FS) int64 {
	tightest := int64(noCap)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // without it there is no cap to find
	for line := range strings.Lines(string(groups)) {
		_, rest, _ := strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(rest, ":")
		mount, file := "sys/fs/cgroup", "memory.max"
		if slices.Contains(strings.Split(controllers, ","), "memory") {
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		} else if controllers != "" {
			continue
		}
		for group = path.Clean("/" + group); ; group = path.Dir(group) {
			// Version 1 spells "no cap" as a number near the largest.
			if limit, ok := numberAfter(root, path.Join(mount, group, file), ""); ok && limit < noCap/2 {
				tightest = min(tightest, limit)
			}
			if group == "/" {
				break
			}
		}
	}
	return tightest
}

// numberAfter returns the number that follows label in a file, if one does.
func numberAfter(root fs.FS, file, label string) (n int64, ok bool) {
	text, err := fs.ReadFile(root, file)
	_, rest, _ := strings.Cut(string(text), label)
	words := strings.Fields(rest)
	if err != nil || len(words) == 0 {
		return 0, false
	}
	n, err = strconv.ParseInt(words[0], 10, 64)
	return n, err == nil
}
