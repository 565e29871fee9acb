// Package external runs a user's command as a filter: text in, text out, with
// no shell between.
//
// The command is not trusted to behave. Its time and both its outputs are
// bounded, it need not read its input, and where the system has process groups
// nothing that it started outlives the run.
//
// Every command that a user names runs here. The Go front end runs git and go
// itself: it may not import cmd, and a limit on their time or output would only
// break large repositories.
package external

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/files"
)

// DefaultTimeout bounds a run whose context has no deadline.
const DefaultTimeout = 30 * time.Second

const (
	maxStderr = 16 << 20
	// pipeGrace is how long the pipes may stay open once the command has ended.
	pipeGrace = time.Second
)

// A Command is a program and its arguments. It is never empty.
type Command []string

// Split reads a command line as `go build -toolexec` does: white space parts
// the words, a word may stand in single or double quotes, and nothing is
// escaped or expanded.
func Split(line string) (Command, error) {
	const space = " \t\r\n"
	var words Command
	for line = strings.TrimLeft(line, space); line != ""; line = strings.TrimLeft(line, space) {
		var word string
		if quote := line[:1]; quote == `"` || quote == "'" {
			var closed bool
			if word, line, closed = strings.Cut(line[1:], quote); !closed {
				return nil, fmt.Errorf("a %s is not closed", quote)
			}
		} else if end := strings.IndexAny(line, space); end >= 0 {
			word, line = line[:end], line[end:]
		} else {
			word, line = line, ""
		}
		words = append(words, word)
	}
	if len(words) == 0 || words[0] == "" {
		return nil, errors.New("name a command")
	}
	return words, nil
}

// Run gives input to c and returns what it wrote, of which stdout may be limit
// bytes. An error is a sentence about "it", since a command that is too slow
// has failed. Only one that is ended for want of memory gets the cause of ctx.
func (c Command) Run(ctx context.Context, input []byte, limit int) (stdout, stderr []byte, err error) {
	tooSlow := "it had not finished when --timeout ran out"
	if _, set := ctx.Deadline(); !set {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, DefaultTimeout)
		defer cancel()
		tooSlow = fmt.Sprintf("it had not finished after %v; --timeout sets another limit", DefaultTimeout)
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	out, diagnostics := &capture{limit: limit, stop: stop}, &capture{limit: maxStderr, stop: stop}

	cmd := exec.CommandContext(ctx, c[0], c[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(input), out, diagnostics
	cmd.WaitDelay = pipeGrace
	cmd.Cancel = func() error { return killAll(cmd.Process) }
	isolate(cmd)

	defer files.DelayInterrupt(stop)()
	if err = cmd.Start(); err == nil {
		err = cmd.Wait()
		_ = killAll(cmd.Process) // fails if nothing is left
	}
	switch {
	case out.overflowed:
		err = fmt.Errorf("its output is larger than %d MiB, the limit for the format", limit>>20)
	case diagnostics.overflowed:
		err = fmt.Errorf("it wrote more than %d MiB to standard error", maxStderr>>20)
	case err == nil:
	case errors.Is(context.Cause(ctx), cli.ErrMemory):
		err = context.Cause(ctx)
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		err = errors.New(tooSlow)
	case cmd.Process == nil:
		err = fmt.Errorf("it cannot be started: %s", c.whyNotStarted(err))
	default:
		err = whyFailed(err)
	}
	return out.data, diagnostics.data, err
}

func (c Command) whyNotStarted(err error) string {
	_, missing := exec.LookPath(c[0])
	switch {
	case errors.Is(err, exec.ErrDot), errors.Is(err, exec.ErrNotFound) && isProgram("./"+c[0]):
		return fmt.Sprintf("for a program in the current folder, write %q", "."+string(filepath.Separator)+c[0])
	case errors.Is(err, exec.ErrNotFound):
		return fmt.Sprintf("there is no command %q on the PATH", c[0])
	case errors.Is(err, fs.ErrNotExist) && missing == nil:
		return fmt.Sprintf("the interpreter that %q names is missing", c[0])
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Sprintf("there is no file %q", c[0])
	case errors.Is(err, fs.ErrPermission):
		return fmt.Sprintf("%q is not executable", c[0])
	case errors.Is(err, syscall.ENOEXEC):
		return fmt.Sprintf("%q is neither a program nor a script that begins with #!", c[0])
	}
	return files.Plain(err).Error()
}

func isProgram(path string) bool {
	_, err := exec.LookPath(path)
	return err == nil
}

func whyFailed(err error) error {
	exit, ended := errors.AsType[*exec.ExitError](err)
	switch {
	case ended && exit.Exited():
		return fmt.Errorf("it exited with status %d", exit.ExitCode())
	case ended:
		return fmt.Errorf("it was ended by a %s", exit.String())
	case errors.Is(err, exec.ErrWaitDelay):
		return errors.New("it ended, but left a process that holds its input or output open")
	}
	return fmt.Errorf("it failed: %s", files.Plain(err).Error())
}

// A capture keeps a stream, and stops the command at the first byte too many.
type capture struct {
	data       []byte
	limit      int
	stop       func()
	overflowed bool
}

func (c *capture) Write(p []byte) (int, error) {
	if len(p) > c.limit-len(c.data) {
		c.overflowed = true
		c.stop()
		return 0, files.ErrTooLarge
	}
	c.data = append(c.data, p...)
	return len(p), nil
}
