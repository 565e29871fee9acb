//go:build unix

package testsuite_test

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// Every process below whilec inherits one end of a pipe, so the other end
// reaches its end only when all are gone.
func TestExternalPassLeavesNoProcess(t *testing.T) {
	whilec := filepath.Join(buildCommands(t), "whilec")
	for name, c := range map[string]struct {
		steps  string
		signal syscall.Signal
	}{
		"interrupt": {"spawn tell started hang", syscall.SIGINT},
		"terminate": {"spawn tell started hang", syscall.SIGTERM},
		"orphan":    {"spawn tell started", 0},
		"flood":     {"spawn tell started flood out hang", 0},
	} {
		t.Run(name, func(t *testing.T) {
			if c.signal != 0 && signal.Ignored(c.signal) {
				t.Skip("the signal is ignored here, so whilec would ignore it too")
			}
			r, w, err := os.Pipe()
			if err != nil {
				t.Fatal(err)
			}
			defer r.Close()
			cmd := exec.CommandContext(t.Context(), whilec, "optimize", "--external", "filter "+c.steps, "-")
			cmd.Stdin, cmd.ExtraFiles = strings.NewReader("p\n"), []*os.File{w}
			err = cmd.Start()
			w.Close()
			if err != nil {
				t.Fatal(err)
			}
			witness := bufio.NewReader(r)
			if line, err := witness.ReadString('\n'); line != "started\n" {
				t.Fatalf("got %q, %v", line, err)
			}
			if c.signal != 0 {
				if err := cmd.Process.Signal(c.signal); err != nil {
					t.Fatal(err)
				}
			}
			err = cmd.Wait()
			status := cmd.ProcessState.Sys().(syscall.WaitStatus)
			if c.signal != 0 && status.Signal() != c.signal || c.signal == 0 && status.ExitStatus() != 1 {
				t.Errorf("whilec ended with %v", err)
			}
			if rest, err := io.ReadAll(witness); len(rest) > 0 || err != nil {
				t.Errorf("after whilec: %q, %v", rest, err)
			}
		})
	}
}
