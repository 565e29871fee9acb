//go:build unix

package testsuite_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestClosedPipe(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), filepath.Join(buildCommands(t), "whilec"), "run", "--max-steps=0", "-")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader("while true { print(1) }"), writer, &stderr
	err = cmd.Run()
	const want = "whilec: cannot write to standard output: the pipe is closed\n"
	if cmd.ProcessState.ExitCode() != 2 || stderr.String() != want {
		t.Errorf("got %v and %q, want exit status 2 and %q", err, stderr.String(), want)
	}
}
