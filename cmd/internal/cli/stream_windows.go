package cli

import (
	"io"
	"os"
	"syscall"
)

// enableEscapes asks a console to interpret escape sequences, and reports whether it will.
func enableEscapes(w io.Writer) bool {
	const virtualTerminalProcessing = 0x4
	f, ok := w.(*os.File)
	var mode uint32
	if !ok || syscall.GetConsoleMode(syscall.Handle(f.Fd()), &mode) != nil {
		return false
	}
	set := syscall.NewLazyDLL("kernel32.dll").NewProc("SetConsoleMode")
	done, _, _ := set.Call(f.Fd(), uintptr(mode|virtualTerminalProcessing))
	return done != 0
}

func writeResult(w io.Writer, p []byte) (int, error) { return w.Write(p) }
