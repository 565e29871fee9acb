package testsuite_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/testsuite/internal/property"
)

// limitedCommand returns a shell script's command, with the runtime's need of
// addresses kept from growing with the number of cores.
func limitedCommand(t *testing.T, script string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), "sh", append([]string{"-c", script}, args...)...)
	cmd.Env = append(os.Environ(), "GOMAXPROCS=2", "MALLOC_ARENA_MAX=1")
	return cmd
}

// addressesAtStart returns the kibibytes that whilec takes before it does any
// work, as seen by a pass that it starts.
func addressesAtStart(t *testing.T, whilec string) (kibibytes int) {
	t.Helper()
	cmd := limitedCommand(t, `echo p | "$0" optimize --external "$1" -`, whilec, `sh -c 'grep VmSize /proc/$PPID/status >&2; cat'`)
	output, err := cmd.CombinedOutput()
	_, size, _ := strings.Cut(string(output), "VmSize:")
	if _, unread := fmt.Sscan(size, &kibibytes); err != nil || unread != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return kibibytes
}

func TestRunningShortOfMemory(t *testing.T) {
	property.Slow(t)
	whilec, dir := filepath.Join(buildCommands(t), "whilec"), t.TempDir()
	var cases, ifs strings.Builder
	for i := range 7000 {
		fmt.Fprintf(&cases, "if b%d { p%d } else ", i, i)
	}
	for i := range 300_000 {
		fmt.Fprintf(&ifs, "if b%d { p%d }\n", i, i)
	}
	const depth = 490_000
	inputs := map[string]string{
		"cases.w":   cases.String() + "{ q }\n",
		"ifs.w":     ifs.String(),
		"deep.sexp": strings.Repeat("(if b p ", depth) + "q" + strings.Repeat(")", depth),
	}
	for name, text := range inputs {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	script := fmt.Sprintf(`ulimit -v %d && exec "$0" "$@"`, addressesAtStart(t, whilec)+100<<10)
	for _, line := range []string{"automaton cases.w", "lint ifs.w", "optimize -w deep.sexp", "equiv deep.sexp deep.sexp"} {
		cmd := limitedCommand(t, script, append([]string{whilec}, strings.Fields(line)...)...)
		var stderr bytes.Buffer
		cmd.Dir, cmd.Stderr = dir, &stderr
		exit, failed := errors.AsType[*exec.ExitError](cmd.Run())
		if !failed || exit.ExitCode() != 2 && exit.ExitCode() != 3 ||
			!strings.Contains(stderr.String(), "memory ran short: ulimit -v allows") || strings.Contains(stderr.String(), "goroutine") {
			t.Errorf("%s: %v: %.400s", line, exit, &stderr)
		}
	}
	if entries, err := os.ReadDir(dir); err != nil || len(entries) != len(inputs) {
		t.Errorf("the folder holds %v, %v", entries, err)
	}
	if text, err := os.ReadFile(filepath.Join(dir, "deep.sexp")); err != nil || string(text) != inputs["deep.sexp"] {
		t.Errorf("-w changed the file: %v", err)
	}
}
