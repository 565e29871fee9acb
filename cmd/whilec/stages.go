package main

import (
	"errors"

	"github.com/whilec/whilec/cmd/internal/cli"
)

// failure reports an error that ended the work on an input, and returns its
// exit code: an input that only needed more time is undecided.
func failure(console *cli.Console, err error) cli.Code {
	console.Report(err)
	if errors.Is(err, cli.ErrTimeout) {
		return cli.Undecided
	}
	return cli.Trouble
}
