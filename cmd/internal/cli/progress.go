package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
)

// progressInterval is the time between updates, and before the first, so that
// a short batch shows nothing.
const progressInterval = 200 * time.Millisecond

// A Progress keeps a line such as "12/505 pairs" on a terminal. Anywhere else
// it does nothing.
type Progress struct {
	w      io.Writer
	ticker *time.Ticker
	width  int // of the line now shown
}

// NewProgress returns a Progress that writes to w. The caller must stop it.
func NewProgress(w io.Writer) *Progress {
	p := &Progress{w: w}
	if os.Getenv("TERM") != "dumb" && isTerminal(w) {
		p.ticker = time.NewTicker(progressInterval)
	}
	return p
}

// isTerminal takes any character device for a terminal. The only other one in
// common use is the null device, where the mistake cannot be seen.
func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// Due delivers a value whenever it is time to call [Progress.Show].
func (p *Progress) Due() <-chan time.Time {
	if p.ticker == nil {
		return nil
	}
	return p.ticker.C
}

// Show replaces the line with one that is no shorter.
func (p *Progress) Show(line string) {
	p.width = len(line)
	fmt.Fprint(p.w, "\r", line)
}

// Clear removes the line, to make room for other output.
func (p *Progress) Clear() {
	if p.width > 0 {
		fmt.Fprint(p.w, "\r", strings.Repeat(" ", p.width), "\r")
		p.width = 0
	}
}

// Stop removes the line for good.
func (p *Progress) Stop() {
	p.Clear()
	if p.ticker != nil {
		p.ticker.Stop()
	}
}
