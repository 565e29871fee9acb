package cli

import (
	"testing"
	"testing/fstest"
)

func TestFindCap(t *testing.T) {
	const (
		mapped    = 24_000
		status    = "VmPeak:\t 9999 kB\nVmSize:\t 1000 kB\n"
		unlimited = "Max stack size 8192 unlimited bytes\nMax address space unlimited unlimited bytes\nMax file locks 7 7 locks\n"
		capped    = "Max address space 2000000 unlimited bytes\n"
	)
	for name, c := range map[string]struct {
		files map[string]string
		want  int64
	}{
		"no files": {nil, noCap},
		"no caps": {map[string]string{
			"proc/self/limits": unlimited, "proc/self/status": status, "proc/self/cgroup": "4:memory:/\n0::/\n",
			"sys/fs/cgroup/memory.max": "max\n", "sys/fs/cgroup/memory/memory.limit_in_bytes": "9223372036854771712\n",
		}, noCap},
		"address space, less reservations": {map[string]string{"proc/self/limits": capped, "proc/self/status": status}, 1_000_000},
		"version 2, capped above": {map[string]string{
			"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "9000\n", "sys/fs/cgroup/a/memory.max": "5000\n",
		}, 5000},
		"version 1, in a container, under ulimit": {map[string]string{
			"proc/self/limits": capped, "proc/self/status": status, "proc/self/cgroup": "5:cpu:/x\n4:memory:/outside\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes": "1000\n", "sys/fs/cgroup/x/memory.max": "10\n",
		}, 1000},
	} {
		root := fstest.MapFS{}
		for file, text := range c.files {
			root[file] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := findCap(root, mapped).room; got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}
