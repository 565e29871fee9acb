package testsuite_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestWitnessesRepeat gives the commands of a witness to a shell, and expects
// what the witness says that each side prints.
func TestWitnessesRepeat(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("there is no bash")
	}
	bin, dir := buildCommands(t), t.TempDir()
	for name, text := range map[string]string{
		"a $b.w":    "input a\nprint(a + a, n)",
		"it's.w":    "input a\nprint(a * a, n)",
		"-sign.w":   "if n < -3 { print(1) }",
		"quiet.w":   "skip",
		"pos.bril":  "@main(n: int, b: bool) { print b; }",
		"sign.bril": "@main(n: int, b: bool) { z: int = const 0; c: bool = lt n z; b: bool = or b c; print b; }",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	run := func(program string, args ...string) []byte {
		cmd := exec.CommandContext(t.Context(), program, args...)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
		output, _ := cmd.Output() // a difference exits with 1
		return output
	}
	for _, args := range [][]string{
		{"equiv", "--values", "--json", "a $b.w", "it's.w"},
		{"equiv", "--values", "--json", "--", "-sign.w", "quiet.w"},
		{"equiv", "--json", "pos.bril", "sign.bril"},
		{"validate", "--values", "--json", `filter replace "a + a" "a * 3"`, "a $b.w"},
		{"validate", "--values", "--json", `filter replace "n <" "n >"`, "./-sign.w"},
	} {
		var answer struct {
			Witness struct {
				Left, Right struct{ Output []string }
				Repeat      []string
			}
		}
		output := run(filepath.Join(bin, "whilec"), args...)
		w := &answer.Witness
		if err := json.Unmarshal(output, &answer); err != nil || len(w.Repeat) != 2 {
			t.Errorf("whilec %q gives no commands: %v\n%s", args, err, output)
			continue
		}
		for i, lines := range [][]string{w.Left.Output, w.Right.Output} {
			if got, want := strings.TrimSpace(string(run("bash", "-c", w.Repeat[i]))), strings.Join(lines, "\n"); got != want {
				t.Errorf("%s prints %q, but the witness has %q", w.Repeat[i], got, want)
			}
		}
	}
}
