package golang_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// In each case two copies of a program print different things though every function
// is equivalent. The file m.go is compared.
func TestCopiesThatRunDifferently(t *testing.T) {
	property.Slow(t)
	const head, c = "package main\n", "import \"C\"\n"
	for _, test := range []struct{ name, files, kind string }{
		{"turn of init", "-- m.go --\n" + head + "func init() { print(1) }\nfunc main() {}\n-- «a¦z».go --\n" + head + "func init() { print(2) }", "initialization"},
		{
			"blanks of another file", "-- a.go --\n" + head + "var _ = first()\nvar _ = say(2)\nvar late = 1\nfunc say(n int) int { print(n); return n }\n" +
				"func main() {}\n-- m.go --\n" + head + "func first() int { return say(1)«; return late¦» }", "initialization",
		},
		{
			"export detached", "-- a.go --\n" + head + "// extern int Hook(void) __attribute__((weak));\n// static int call(void) { return Hook ? Hook() : -1; }\n" +
				c + "func main() { print(C.call()) }\n-- m.go --\n" + head + c + "//export Hook\n«¦\n»func Hook() C.int { return 7 }", "directive",
		},
		{
			"preamble detached", "-- a.go --\n" + head + "// #ifndef N\n// #define N 2\n// #endif\n// static int f(void) { return N; }\n" +
				c + "func main() { print(C.f()) }\n-- m.go --\n" + head + "// #cgo CFLAGS: -DN=1\nimport «\"C\"¦(\"C\"; _ \"unsafe\")»\nimport _ \"unsafe\"", "directive",
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			if strings.Contains(test.files, c) {
				if enabled, err := exec.CommandContext(t.Context(), "go", "env", "CGO_ENABLED").Output(); err != nil || strings.TrimSpace(string(enabled)) != "1" {
					t.Skip("cgo is not available")
				}
			}
			before, after := versions("-- go.mod --\nmodule m\ngo 1.22\n" + test.files)
			old, oldOutput := runCopy(t, before)
			now, newOutput := runCopy(t, after)
			if oldOutput == newOutput {
				t.Fatalf("both versions print %q", oldOutput)
			}
			changes, err := golang.CompareFiles(t.Context(), old, now, golang.Options{})
			if err != nil {
				t.Fatal(err)
			}
			if len(changes.Uncovered) == 0 || changes.Uncovered[0].Kind != test.kind {
				t.Errorf("got %v, want an uncovered %s", changes.Uncovered, test.kind)
			}
		})
	}
}

// runCopy stores an archive and runs it. It returns the file m.go and the output.
func runCopy(t *testing.T, archive string) (golang.Source, string) {
	t.Helper()
	dir := t.TempDir()
	files, err := txtar.FS(txtar.Parse([]byte(archive)))
	if err != nil {
		t.Fatal(err)
	}
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "go", "run", ".")
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	path := filepath.Join(dir, "m.go")
	return golang.Source{Path: path, Text: []byte(read(t, path))}, string(output)
}
