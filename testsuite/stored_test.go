package testsuite_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"
)

// TestStoredFilesKeepTheirMeaning holds each format version to what its release
// made of some files.
func TestStoredFilesKeepTheirMeaning(t *testing.T) {
	whilec := filepath.Join(buildCommands(t), "whilec")
	commands := map[string][]string{
		".automaton": {"automaton", "--minimize", "--emit=equations"},
		".run":       {"run", "--max-steps=200"},
	}
	archives, err := filepath.Glob(filepath.Join("testdata", "stored", "*.txtar"))
	if err != nil || len(archives) == 0 {
		t.Fatalf("no archives: %v", err)
	}
	for _, path := range archives {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		for _, f := range archive.Files {
			args, isResult := commands[filepath.Ext(f.Name)]
			if !isResult {
				if err := os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o600); err != nil {
					t.Fatal(err)
				}
				continue
			}
			cmd := exec.CommandContext(t.Context(), whilec, append(args, strings.TrimSuffix(f.Name, filepath.Ext(f.Name)))...)
			cmd.Dir = dir
			out, _ := cmd.Output() // the exit code is part of the result
			if got := fmt.Sprintf("%sexit %d\n", out, cmd.ProcessState.ExitCode()); got != string(f.Data) {
				t.Errorf("%s: %s is\n%swant\n%s", path, f.Name, got, f.Data)
			}
		}
	}
}
