// Package files reads and writes the user's files with care: input is bounded
// before it is held in memory, a file is replaced whole or not at all, and
// errors are put in plain words.
package files

import (
	"errors"
	"io/fs"
	"syscall"
)

// Plain returns the cause of a file system error, without the system call and
// the path, in the words that a user would choose.
func Plain(err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return errors.New("there is no such file or folder")
	case errors.Is(err, syscall.EISDIR):
		return errors.New("it is a folder, not a file")
	case errors.Is(err, syscall.ENOTDIR):
		return errors.New("a part of that path is a file, not a folder")
	case errors.Is(err, syscall.ENOSPC):
		return errors.New("the disk is full")
	case errors.Is(err, syscall.EPIPE):
		return errors.New("the pipe is closed")
	}
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return errno
	}
	return err
}
