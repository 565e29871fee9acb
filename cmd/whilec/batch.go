package main

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"github.com/whilec/whilec/cmd/internal/cli"
)

// inParallel checks files on all cores, and shows the outcomes in the order of
// paths. Only the calling goroutine runs show. The noun names a file in the
// line that tells the progress.
func inParallel[T any](ctx context.Context, console *cli.Console, paths []string, noun string,
	check func(ctx context.Context, path string) T, show func(path string, outcome T),
) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	outcomes := make([]T, len(paths))
	checked := make(chan int, len(paths)) // so that workers never block
	var taken atomic.Int64
	for range min(runtime.GOMAXPROCS(0), len(paths)) {
		go func() {
			for ctx.Err() == nil {
				i := int(taken.Add(1)) - 1
				if i >= len(paths) {
					return
				}
				outcomes[i] = check(ctx, paths[i])
				checked <- i
			}
		}()
	}

	progress := cli.NewProgress(console.Err)
	defer progress.Stop()
	slow, waiting := false, map[int]bool{}
	for next := 0; next < len(paths) && !console.Broken(); {
		if slow {
			progress.Show(fmt.Sprintf("%d/%s", next+len(waiting), cli.Count(len(paths), noun)))
		}
		select {
		case <-progress.Due():
			slow = true
		case i := <-checked:
			waiting[i] = true
		}
		for ; waiting[next]; next++ {
			delete(waiting, next)
			progress.Clear()
			show(paths[next], outcomes[next])
			clear(outcomes[next : next+1])
		}
	}
}
