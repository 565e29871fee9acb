package library_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/testsuite/internal/property"
)

const module = "github.com/whilec/whilec"

// The examples are copied into a module that has no network, no go.sum and an
// empty module cache, so it can use nothing but this checkout.
func TestExamplesRunInAnotherModule(t *testing.T) {
	property.Slow(t)
	checkout, err := filepath.Abs(filepath.Join("..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	dir, emptyCache := t.TempDir(), t.TempDir()
	write := func(name string, data []byte) {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	goTool := func(args ...string) string {
		cmd := exec.CommandContext(t.Context(), "go", args...)
		cmd.Dir = dir
		cmd.Env = append(cmd.Environ(), "GOPROXY=off", "GOWORK=off", "GOFLAGS=-mod=readonly", "GOTOOLCHAIN=local", "GOMODCACHE="+emptyCache)
		output, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("go %v: %v\n%s", args, err, output)
		}
		return string(output)
	}

	goTool("mod", "init", "example.com/compiler")
	goTool("mod", "edit", "-require", module+"@v0.0.0", "-replace", module+"="+checkout)
	for _, pkg := range []string{"ir", "gkat", "passes"} {
		text, err := os.ReadFile(filepath.Join(checkout, pkg, "example_test.go"))
		if err != nil {
			t.Fatal(err)
		}
		write(filepath.Join(pkg, "example_test.go"), text)
	}
	output := goTool("test", "-vet=off", "-v", "./...")
	for _, name := range []string{"Example_fromYourOwnIR", "ExampleCompare", "ExampleCompare_effects", "ExampleOptimize"} {
		if !strings.Contains(output, "--- PASS: "+name+" ") {
			t.Errorf("%s did not run:\n%s", name, output)
		}
	}

	const modulesOnly = "{{with .Module}}{{.Path}}{{end}}"
	for _, path := range strings.Fields(goTool("list", "-deps", "-f", modulesOnly, module+"/ir", module+"/gkat", module+"/passes/...")) {
		if path != module {
			t.Errorf("the library needs the module %s", path)
		}
	}
}
