//go:build unix

package files

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner gives the named file the owner and group of old, as far as this
// user may.
func keepOwner(name string, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && os.Chown(name, int(stat.Uid), int(stat.Gid)) != nil {
		_ = os.Chown(name, -1, int(stat.Gid))
	}
}
