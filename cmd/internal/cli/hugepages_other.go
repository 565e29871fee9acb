//go:build !linux

package cli

func beginOnHugePages()   {}
func preferHugePages(int) {}
