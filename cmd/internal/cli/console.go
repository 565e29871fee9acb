package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/whilec/whilec/cmd/internal/files"
)

// A Console is the standard streams of a command. Writing to the Console
// itself writes a result. The first such write that fails is remembered and
// becomes the error of the whole run, so callers need not check each one.
//
// Control characters are escaped in every message, and in results that go to a
// terminal. A result that goes to a file or a pipe keeps its bytes.
type Console struct {
	Name string // of the binary, for messages that have no position
	In   io.Reader
	Out  io.Writer
	Err  io.Writer

	failed error
	out    escaper
	err    palette
}

func (c *Console) Write(p []byte) (int, error) {
	if c.failed != nil {
		return 0, c.failed
	}
	if _, err := writeResult(c.Out, c.out.escape(p, func() bool { return isTerminal(c.Out) })); err != nil {
		c.failed = fmt.Errorf("cannot write to standard output: %w", files.Plain(err))
		return 0, c.failed
	}
	return len(p), nil
}

// Broken reports whether results can no longer be written, so that further
// work is wasted.
func (c *Console) Broken() bool { return c.failed != nil }

// Print writes a result.
func (c *Console) Print(text []byte) { _, _ = c.Write(text) }

// PrintJSON writes v as one line of JSON. Conditions such as a < b && c stay
// as they are written.
func (c *Console) PrintJSON(v any) error {
	var line bytes.Buffer
	enc := json.NewEncoder(&line)
	enc.SetEscapeHTML(false)
	if err := enc.Encode(v); err != nil {
		return err
	}
	c.Print(line.Bytes())
	return nil
}

// Notef writes a line to standard error.
func (c *Console) Notef(format string, args ...any) {
	own := escaper{palette: c.err}
	_, _ = c.Err.Write(own.escape(fmt.Appendf(nil, format+"\n", args...), func() bool { return true }))
}

// A SourceError is an error that begins with its own place, as file:line:col.
type SourceError struct{ Err error }

func (e SourceError) Error() string { return e.Err.Error() }
func (e SourceError) Unwrap() error { return e.Err }

// Report writes err to standard error, after the binary's name unless it is a
// [SourceError].
func (c *Console) Report(err error) {
	text := strings.TrimRight(err.Error(), "\n")
	if _, ok := errors.AsType[SourceError](err); !ok {
		text = c.Name + ": " + text
	}
	if c.err.shows(c.Err) {
		text = c.err.paintError(text)
	}
	c.Notef("%s", text)
}

// Count returns a number with its noun, such as "1 step" or "2 steps".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
