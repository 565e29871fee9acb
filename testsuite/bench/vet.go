package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// vetSection takes minutes, so it runs only when -only names it.
const vetSection = "vet"

// lintAgainstVet times whilego lint and go vet on the standard library. Each
// starts from its own copy of a new build cache, in which std has only been built.
func (b *bench) lintAgainstVet() error {
	const target = 2
	whilego, err := b.whilego()
	if err != nil {
		return err
	}
	lintCache, vetCache := filepath.Join(b.scratch, "lint-cache"), filepath.Join(b.scratch, "vet-cache")
	if _, err := withCache(b.scratch, lintCache, 0, "go", "build", "std"); err != nil {
		return err
	}
	if err := os.CopyFS(vetCache, os.DirFS(lintCache)); err != nil {
		return err
	}
	// Both exit with 1 if they find something.
	lint, err := withCache(b.scratch, lintCache, 1, whilego, "lint", "std")
	if err != nil {
		return err
	}
	vet, err := withCache(b.scratch, vetCache, 1, "go", "vet", "std")
	if err != nil {
		return err
	}
	b.row("std with its tests, cold\ttime\tlargest process\tof go vet's time\ttarget: %d", target)
	b.row("go vet\t%.1f s\t%.0f MB\t\t", vet.time.Seconds(), vet.peak)
	b.row("whilego lint\t%.1f s\t%.0f MB\t%.2f\t%s", lint.time.Seconds(), lint.peak, lint.over(vet), verdict(lint.over(vet) <= target))
	return nil
}

// whilego returns the path of the other binary.
func (b *bench) whilego() (string, error) {
	path, err := filepath.Abs(filepath.Join(filepath.Dir(b.binary), "whilego"+filepath.Ext(b.binary)))
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(path); err != nil {
		return "", fmt.Errorf("whilego must lie beside whilec: %w", err)
	}
	return path, nil
}

// withCache measures a command in dir, with the given build cache. Exit code 2
// is always a failure.
func withCache(dir, cache string, maxExit int, args ...string) (cost, error) {
	var complaints strings.Builder
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "GOCACHE="+cache)
	cmd.Stdout, cmd.Stderr = io.Discard, &complaints
	start := time.Now()
	err := cmd.Run()
	elapsed := time.Since(start)
	if exit, ok := errors.AsType[*exec.ExitError](err); err != nil && (!ok || !exit.Exited() || exit.ExitCode() > maxExit || exit.ExitCode() == 2) {
		return cost{}, fmt.Errorf("%s: %w\n%s", strings.Join(args, " "), err, &complaints)
	}
	return cost{elapsed, peakMemory(cmd.ProcessState)}, nil
}
