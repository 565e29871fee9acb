package cli

import (
	"fmt"
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

const noCap = math.MaxInt64

// A memoryCap is a bound that the system puts on the process.
type memoryCap struct {
	room      int64 // what the runtime may use of it
	size      int64 // as it was set
	addresses bool  // set by `ulimit -v`, and not by a control group
}

// findCap returns the tightest cap on a runtime that has mapped so many bytes,
// on the Linux system whose files are in root. Without one, the room is noCap.
func findCap(root fs.FS, mapped int64) memoryCap {
	group := cgroupCap(root)
	if c := addressCap(root, mapped); c.room < group {
		return c
	}
	return memoryCap{room: group, size: group}
}

// share returns so many hundredths of the room.
func (c memoryCap) share(percent int64) int64 { return c.room / 100 * percent }

// shortage returns the error for work that does not fit under the cap.
func (c memoryCap) shortage() error {
	setter := "the control group"
	if c.addresses {
		setter = "ulimit -v"
	}
	return fmt.Errorf("%w: %s allows %d MiB", ErrMemory, setter, c.size>>20)
}

// addressCap returns what `ulimit -v` leaves to the runtime, whose bare
// reservations, over a gigabyte of them, count against that cap.
func addressCap(root fs.FS, mapped int64) memoryCap {
	limit, capped := numberAfter(root, "proc/self/limits", "Max address space")
	kibibytes, known := numberAfter(root, "proc/self/status", "VmSize:")
	if !capped || !known {
		return memoryCap{room: noCap}
	}
	return memoryCap{room: max(limit-kibibytes<<10, 0) + mapped, size: limit, addresses: true}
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
