//go:build !unix

package external

import (
	"os"
	"os/exec"
)

// isolate leaves the command on the console, where Ctrl-C reaches its children too.
func isolate(*exec.Cmd) {}

func killAll(leader *os.Process) error { return leader.Kill() }
