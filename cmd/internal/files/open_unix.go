//go:build unix

package files

import (
	"errors"
	"os"
	"syscall"
)

// open is [os.Open] without the attempt to poll the file, which takes more
// system calls than reading it does.
func open(path string) (*os.File, error) {
	for {
		fd, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
		if err == nil {
			return os.NewFile(uintptr(fd), path), nil
		}
		if !errors.Is(err, syscall.EINTR) {
			return nil, err
		}
	}
}
