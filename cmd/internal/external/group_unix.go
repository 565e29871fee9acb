//go:build unix

package external

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate gives the command a process group, which its children inherit.
func isolate(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killAll(leader *os.Process) error {
	_ = syscall.Kill(-leader.Pid, syscall.SIGKILL) // the group may be empty
	return leader.Kill()                           // it may have left the group
}
