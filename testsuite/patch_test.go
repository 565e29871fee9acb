//go:build unix

package testsuite_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestDiffsApply(t *testing.T) {
	whilec := filepath.Join(buildCommands(t), "whilec")
	for _, apply := range [][]string{{"patch", "-p0"}, {"git", "apply", "-p0"}} {
		if _, err := exec.LookPath(apply[0]); err != nil {
			t.Logf("%s is not installed", apply[0])
			continue
		}
		dir := t.TempDir()
		files := map[string][2]string{
			"plain.w":          {"if false { z }; p", "p\n"},
			"plain.w.orig":     {"if false { z }; p", "if false { z }; p"},
			"my dir/my prog.w": {"if false { z }\r\nq\r\n", "q\r\n"},
			"tab\t\"é\\.w":     {"if false { z }\nr\n", "r\n"},
			"whole.w":          {"\ufeffif false { z }\ns\n", "\ufeffs\n"},
		}
		for name, text := range files {
			path := filepath.Join(dir, name)
			if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(path, []byte(text[0]), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		cmd := exec.CommandContext(t.Context(), whilec, "optimize", "-d", "./plain.w", "my dir", "tab\t\"é\\.w", filepath.Join(dir, "whole.w"))
		cmd.Dir = dir
		diff, err := cmd.Output()
		if err != nil {
			t.Fatal(err)
		}
		cmd = exec.CommandContext(t.Context(), apply[0], apply[1:]...)
		cmd.Dir, cmd.Stdin, cmd.Env = dir, bytes.NewReader(diff), append(os.Environ(), toolEnvironment(dir, "")...)
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s\n%s", apply, err, out, diff)
		}
		for name, text := range files {
			if got, err := os.ReadFile(filepath.Join(dir, name)); err != nil || string(got) != text[1] {
				t.Errorf("%v left %q as %q (%v)", apply, name, got, err)
			}
		}
	}
}
