package main

import (
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/gkat"
)

// A checkedPair is the outcome for the pair file at an index of the arguments.
type checkedPair struct {
	index    int
	result   gkat.Result
	expected gkat.Verdict
	err      error
}

// runPairs checks pair files on all cores. Only this goroutine prints, and it
// holds each outcome back until all before it are out.
func (c *comparer) runPairs(ctx context.Context, paths []string) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	paths, worst := expand(c.console, pairSearch(), paths)
	checked := c.checkPairs(ctx, paths)
	progress := cli.NewProgress(c.console.Err)
	defer progress.Stop()

	vacuous, lenient, surprised, slow := 0, 0, false, false
	waiting := map[int]*checkedPair{}
	for next := 0; next < len(paths) && !c.console.Broken(); {
		if slow {
			progress.Show(fmt.Sprintf("%d/%d pairs", next+len(waiting), len(paths)))
		}
		select {
		case <-progress.Due():
			slow = true
		case pair := <-checked:
			waiting[pair.index] = pair
		}
		for ; waiting[next] != nil; next++ {
			pair := waiting[next]
			delete(waiting, next)
			progress.Clear()
			worst = worst.Worst(c.printPair(displayName(paths[next]), pair))
			if pair.result.Vacuous {
				vacuous++
			} else if pair.result.Ignored != nil {
				lenient++
			}
			surprised = surprised || pair.result.Verdict == gkat.Different && pair.expected != gkat.Different
		}
	}
	progress.Clear()
	if surprised {
		c.console.Notef("%s", counterexample.Note)
	}
	if vacuous > 0 {
		c.console.Notef("%s (%s)", vacuousNote, cli.Count(vacuous, "pair"))
	}
	if lenient > 0 {
		c.console.Notef(ignoredNote, cli.Count(lenient, "pair"))
	}
	return worst
}

// checkPairs starts the workers. They never block, and stop with the context.
func (c *comparer) checkPairs(ctx context.Context, paths []string) <-chan *checkedPair {
	checked := make(chan *checkedPair, len(paths))
	var taken atomic.Int64
	for range min(runtime.GOMAXPROCS(0), len(paths)) {
		go func() {
			for ctx.Err() == nil {
				pair := &checkedPair{index: int(taken.Add(1)) - 1}
				if pair.index >= len(paths) {
					return
				}
				pair.result, pair.expected, pair.err = c.compare(ctx, paths[pair.index])
				if !c.json {
					pair.result.Counterexample = nil // not shown, and it may wait long
				}
				checked <- pair
			}
		}()
	}
	return checked
}

func (c *comparer) printPair(name string, pair *checkedPair) cli.Code {
	if pair.err != nil {
		c.console.Report(pair.err)
		return cli.Trouble
	}
	verdict := pair.result.Verdict
	code := exitCode(verdict, pair.expected)
	switch {
	case c.json:
		line := c.verdictJSON(pair.result)
		line.File, line.Expected = name, pair.expected.String()
		if err := c.console.PrintJSON(line); err != nil {
			c.console.Report(err)
			return cli.Trouble
		}
	case code == cli.Refuted:
		c.console.Print(fmt.Appendf(nil, "%s: %s (expected %v)\n", name, c.console.Verdict(code, verdict.String()), pair.expected))
	default:
		c.console.Print(fmt.Appendf(nil, "%s: %s\n", name, c.console.Verdict(code, verdict.String())))
	}
	if code == cli.Undecided {
		c.console.Notef("%s: %s", name, verdictNote(pair.result))
	}
	return code
}
