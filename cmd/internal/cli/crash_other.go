//go:build !linux

package cli

// Caps on memory are looked up only on Linux, so no other system has a crash filter.

func prepareCrashFilter() {}

func startCrashFilter(string) {}
