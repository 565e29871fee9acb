package testsuite_test

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

var (
	binaries  string
	buildOnce = sync.OnceValue(build)
)

// A tidyRun removes the binaries once the tests are over.
type tidyRun struct{ *testing.M }

func (m tidyRun) Run() int {
	defer func() { _ = os.RemoveAll(binaries) }()
	return m.M.Run()
}

// buildCommands builds everything under cmd, and returns the binaries' folder.
func buildCommands(t *testing.T) string {
	t.Helper()
	if err := buildOnce(); err != nil {
		t.Fatal(err)
	}
	return binaries
}

func build() error {
	// The test cache sees only the files that this process looks at.
	err := filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == ".git" && entry.IsDir() {
			return fs.SkipDir
		}
		if err == nil && filepath.Ext(path) == ".go" {
			_, err = os.Stat(path)
		}
		return err
	})
	if err != nil {
		return err
	}
	if binaries, err = os.MkdirTemp("", "whilec-test"); err != nil {
		return err
	}
	cmd := exec.CommandContext(context.Background(), "go", "build", "-buildvcs=false", "-o", binaries+string(filepath.Separator), "../cmd/...")
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("go build: %w\n%s", err, output)
	}
	return nil
}
