package bril

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/whilec/whilec/frontend/bril/internal/interp"
	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

const defaultMaxSteps = 100_000_000

// The ways for [Program.Run] to end that are no fault of the program, to be told by [errors.Is].
var (
	ErrSteps     = errors.New("the run reached its step limit")
	ErrMemory    = errors.New("the run reached a limit on memory or on calls")
	ErrArguments = errors.New("the arguments do not fit main")
)

// Run calls main with args, which are spelt as on Bril's command line, and
// returns nil if it finishes. Each print writes a line to out. If maxSteps is
// zero, the limit is 100 million steps.
//
// An error is that of ctx or of out, or else it begins with the place at which
// the program failed or reached a limit.
func (p *Program) Run(ctx context.Context, out io.Writer, args []string, maxSteps int64) error {
	w := bufio.NewWriter(out)
	r := interp.New(p.tree).Run(ctx, args, interp.Options{
		MaxSteps: cmp.Or(maxSteps, defaultMaxSteps),
		Print: func(line []byte, _ interp.Site) error {
			_, err := w.Write(append(line, '\n'))
			return err
		},
	})
	if err := w.Flush(); err != nil || r.Outcome == interp.Finished || r.Outcome == interp.Interrupted {
		return cmp.Or(err, r.Cause)
	}
	e := runError{place: syntax.Error{File: p.tree.Name, Pos: r.At.Pos(), Msg: r.Cause.Error()}}
	if text := r.At.Text(); text != "" {
		e.place.Msg += ", in `" + text + "` of @" + r.At.Func.Name
	}
	if r.Outcome == interp.OutOfSteps {
		e.kind = ErrSteps
	} else if r.Outcome == interp.OutOfMemory {
		e.kind = ErrMemory
	} else if r.Outcome == interp.Failed && r.At.Func != nil && r.At.Index < 0 {
		e.kind = ErrArguments
	}
	return e
}

type runError struct {
	place syntax.Error
	kind  error
}

func (e runError) Error() string { return e.place.Error() }
func (e runError) Unwrap() error { return e.kind }
