package testsuite_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/testsuite/internal/property"
)

// An input that never ends stands for any stage that does not yield.
func TestTimeoutLeavesAStageBehind(t *testing.T) {
	property.Slow(t)
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	defer w.Close()
	cmd := exec.CommandContext(t.Context(), filepath.Join(buildCommands(t), "whilec"), "lint", "--timeout=100ms", "-", "next.w")
	cmd.Dir, cmd.Stdin = t.TempDir(), r
	if err := os.WriteFile(filepath.Join(cmd.Dir, "next.w"), []byte("if {"), 0o600); err != nil {
		t.Fatal(err)
	}
	output, err := cmd.CombinedOutput()
	first, rest, _ := strings.Cut(string(output), "\n")
	if _, failed := errors.AsType[*exec.ExitError](err); !failed ||
		first != "whilec: cannot read <stdin>: the time limit ran out" || !strings.Contains(rest, "next.w") {
		t.Errorf("%v: %s", err, output)
	}
}
