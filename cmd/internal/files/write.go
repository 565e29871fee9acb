package files

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"syscall"
)

// maxLinks bounds a chain of symbolic links, as the kernel does.
const maxLinks = 40

// Write makes data the content of the named file. A regular file is replaced
// in one step and keeps its mode, or is left alone if it holds data already.
// A symbolic link is followed. A device or a pipe is simply written to.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, Plain(err))
	}
	return nil
}

func write(path string, data []byte) error {
	old, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return replace(path, data, nil)
	}
	if err != nil {
		return err
	}
	if old.IsDir() {
		return syscall.EISDIR
	}
	if stream := standardStream(old); stream != nil {
		_, err := stream.Write(data)
		return err
	}
	if old.Mode().IsRegular() && old.Size() == int64(len(data)) {
		if held, err := os.ReadFile(path); err == nil && bytes.Equal(held, data) {
			return nil
		}
	}
	// A rename needs no permission on the file itself, so ask for it here.
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrPermission) && old.Mode().Perm()&0o222 == 0 {
		return errors.New("the file is read-only")
	}
	if err != nil {
		return err
	}
	if !old.Mode().IsRegular() {
		return fill(f, data)
	}
	if err := f.Close(); err != nil {
		return err
	}
	return replace(path, data, old)
}

// standardStream returns the output stream that is open on the given file, if
// any. /dev/stdout may lead to a regular file, and replacing that one would cut
// the shell's redirection loose.
func standardStream(file fs.FileInfo) *os.File {
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if info, err := stream.Stat(); err == nil && os.SameFile(info, file) {
			return stream
		}
	}
	return nil
}

func fill(f *os.File, data []byte) error {
	if _, err := f.Write(data); err != nil {
		f.Close()
		return err
	}
	return f.Close()
}

// replace writes a new file beside the target and renames it over the target.
// The target's present state is old, or nil if it does not exist.
func replace(path string, data []byte, old fs.FileInfo) error {
	target, err := followLinks(path)
	if err != nil {
		return err
	}
	defer holdSignals()()

	// A new file gets its mode from the umask. A replacement is private until it
	// has the old one's.
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = 0o600
	}
	dir, _ := filepath.Split(target)
	name := fmt.Sprintf("%s.whilec-%016x.tmp", dir, rand.Uint64())
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL|os.O_SYNC, mode)
	if errors.Is(err, fs.ErrPermission) {
		return errors.New("permission to create a file in its folder is denied")
	}
	if err != nil {
		return err
	}
	err = fill(f, data)
	if err == nil && old != nil {
		keepOwner(name, old)
		err = os.Chmod(name, old.Mode())
	}
	if err == nil {
		err = os.Rename(name, target)
	}
	if err != nil {
		os.Remove(name)
	}
	return err
}

// followLinks returns the file that path leads to, which need not exist. Paths
// are not cleaned: ".." after a linked folder is for the system to resolve.
func followLinks(path string) (string, error) {
	for range maxLinks {
		info, err := os.Lstat(path)
		if errors.Is(err, fs.ErrNotExist) || err == nil && info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		next, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(next) {
			dir, _ := filepath.Split(path)
			next = dir + next
		}
		path = next
	}
	return "", syscall.ELOOP
}

// Same reports whether two paths lead to one file.
func Same(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
