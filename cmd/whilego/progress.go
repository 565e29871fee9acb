package main

import (
	"context"
	"fmt"
	"sync"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/files"
	"github.com/whilec/whilec/frontend/golang"
)

// whileLoading runs load, and shows its progress on a terminal. Ctrl-C cancels
// it, and ends the process only once it has removed its temporary folders.
func whileLoading(ctx context.Context, console *cli.Console, load func(context.Context, *golang.Progress)) {
	ctx, cancel := context.WithCancel(ctx)
	defer files.DelayInterrupt(cancel)()
	var progress golang.Progress
	var group sync.WaitGroup
	group.Go(func() {
		line := cli.NewProgress(console.Err)
		defer line.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-line.Due():
				if checked, listed := progress.Packages(); listed == 0 {
					line.Show("listing packages")
				} else {
					line.Show(fmt.Sprintf("checked %d/%d packages", checked, listed))
				}
			}
		}
	})
	load(ctx, &progress)
	cancel()
	group.Wait()
}

// compare finds the changes with find, and reports on them.
func (c *comparer) compare(ctx context.Context, find func(context.Context, golang.Options) (*golang.Changes, error)) error {
	var changes *golang.Changes
	var err error
	whileLoading(ctx, c.console, func(ctx context.Context, progress *golang.Progress) {
		options := c.options
		options.Progress = progress
		changes, err = find(ctx, options)
	})
	if err != nil {
		return placed(err)
	}
	return c.report(ctx, changes)
}
