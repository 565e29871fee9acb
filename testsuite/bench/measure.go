package main

import (
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// A cost is what running something took.
type cost struct {
	time time.Duration
	peak megabytes
}

type megabytes float64

func (c cost) over(d cost) float64 { return c.time.Seconds() / d.time.Seconds() }

// A command is a program with its arguments, and the exit code it must give.
type command struct {
	args []string
	exit int
}

var errExitCode = errors.New("wrong exit code")

// measure runs the commands one after another, and discards their output.
func measure(commands []command) (cost, error) {
	var total cost
	for _, c := range commands {
		cmd := exec.Command(c.args[0], c.args[1:]...)
		start := time.Now()
		err := cmd.Run()
		total.time += time.Since(start)
		if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
			return total, err
		}
		if code := cmd.ProcessState.ExitCode(); code != c.exit {
			return total, fmt.Errorf("%s: %w: %d, not %d", strings.Join(c.args, " "), errExitCode, code, c.exit)
		}
		total.peak = max(total.peak, peakMemory(cmd.ProcessState))
	}
	return total, nil
}

// race measures the contestants in turn for some rounds, and returns the least
// time and the greatest memory of each.
func race(rounds int, contestants ...[]command) ([]cost, error) {
	best := make([]cost, len(contestants))
	for round := range rounds {
		for i, commands := range contestants {
			c, err := measure(commands)
			if err != nil {
				return nil, err
			}
			if round == 0 || c.time < best[i].time {
				best[i].time = c.time
			}
			best[i].peak = max(best[i].peak, c.peak)
		}
	}
	return best, nil
}

func (b *bench) whilec(exit int, args ...string) []command {
	return []command{{append([]string{b.binary}, args...), exit}}
}
