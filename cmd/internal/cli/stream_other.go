//go:build !windows

package cli

import (
	"errors"
	"io"
	"os"
	"syscall"
)

func enableEscapes(io.Writer) bool { return true }

// writeResult writes to w. Package os would answer a closed pipe on standard
// output by ending the process in silence; ignoring SIGPIPE instead would pass
// on to the commands that this one starts.
func writeResult(w io.Writer, p []byte) (written int, err error) {
	for w == io.Writer(os.Stdout) && written < len(p) {
		n, err := syscall.Write(syscall.Stdout, p[written:])
		if errors.Is(err, syscall.EPIPE) {
			return written, err
		}
		if n <= 0 {
			break // package os knows when to wait and retry
		}
		if written += n; written == len(p) {
			return written, nil
		}
	}
	n, err := w.Write(p[written:])
	return written + n, err
}
