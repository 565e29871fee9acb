// Package load type-checks Go packages as they would be if some files were
// different.
//
// A [View] is the disk with an overlay. The go command reads the same overlay,
// picks the files of the current build and compiles them, which gives both the
// compiler's verdict and the types of all imports. Only the packages asked for
// are then checked from source. Nothing is written outside a temporary folder
// and the go command's caches.
package load

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"go/build"
	"go/version"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
)

// A Toolchain is the installed go command.
type Toolchain struct {
	Language string // such as go1.26
	// Context picks files as the go command does.
	Context  build.Context
	editsMod bool
}

// FindToolchain asks the go command about itself.
func FindToolchain(ctx context.Context) (*Toolchain, error) {
	cmd := exec.CommandContext(ctx, "go", "env", "-json", "GOVERSION", "GOFLAGS", "GOOS", "GOARCH", "CGO_ENABLED")
	cmd.Env = append(cmd.Environ(), "GOWORK=off", "GOTOOLCHAIN=local")
	out, err := output(cmd)
	if err != nil {
		return nil, err
	}
	var env map[string]string
	if err := json.Unmarshal(out, &env); err != nil {
		return nil, fmt.Errorf("go env: %w", err)
	}
	t := &Toolchain{Language: version.Lang(runtime.Version()), Context: build.Default}
	if installed := version.Lang(env["GOVERSION"]); installed != "" && (t.Language == "" || version.Compare(installed, t.Language) < 0) {
		t.Language = installed
	}
	t.Context.GOOS, t.Context.GOARCH, t.Context.CgoEnabled = env["GOOS"], env["GOARCH"], env["CGO_ENABLED"] == "1"
	for flag := range strings.FieldsSeq(env["GOFLAGS"]) {
		switch name, value, _ := strings.Cut(strings.TrimLeft(flag, "-"), "="); name {
		case "mod":
			t.editsMod = value == "mod"
		case "tags":
			t.Context.BuildTags = strings.Split(value, ",")
		}
	}
	return t, nil
}

func output(cmd *exec.Cmd) ([]byte, error) {
	out, err := cmd.Output()
	if errors.Is(err, exec.ErrNotFound) {
		return nil, errors.New("the go command is not installed, or not on the PATH")
	}
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		return nil, errors.New(string(bytes.TrimSpace(exit.Stderr)))
	}
	return out, err
}

// A View is the disk with some files replaced, added or hidden. All paths are
// absolute.
type View struct {
	Toolchain *Toolchain
	// Overlay holds the files that differ from the disk. Nil hides a file.
	Overlay map[string][]byte
	// Unconstrained holds what the go command sees in place of files of the
	// overlay whose build constraints would keep them out.
	Unconstrained map[string][]byte
	// Label returns the name by which the user knows a file.
	Label func(path string) string
	// Standalone says that no go.work file applies.
	Standalone bool
}

// Read returns the content of a file.
func (v *View) Read(path string) ([]byte, error) {
	text, ok := v.Overlay[path]
	switch {
	case !ok:
		return os.ReadFile(path)
	case text == nil:
		return nil, &fs.PathError{Op: "open", Path: path, Err: fs.ErrNotExist}
	}
	return text, nil
}

// ModuleRoot returns the folder of the go.mod file that governs dir, or "".
func (v *View) ModuleRoot(dir string) string {
	for {
		// The go command ignores a go.mod in the root of the temporary folder.
		if _, err := v.Read(filepath.Join(dir, "go.mod")); err == nil && dir != filepath.Clean(os.TempDir()) {
			return dir
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			return ""
		}
		dir = parent
	}
}

// AssumeModule makes dir the root of a module in the given version of Go.
func (v *View) AssumeModule(dir, language string) {
	v.Overlay[filepath.Join(dir, "go.mod")] = []byte("module loose\n\ngo " + strings.TrimPrefix(language, "go") + "\n")
	v.Standalone = true
}

// writeOverlay stores the overlay under scratch, and returns the file that
// describes it to the go command.
func (v *View) writeOverlay(scratch string) (string, error) {
	replace := make(map[string]string, len(v.Overlay))
	for path, text := range v.Overlay {
		replace[path] = ""
		if bare, ok := v.Unconstrained[path]; ok {
			text = bare
		}
		if text != nil {
			replace[path] = filepath.Join(scratch, strconv.Itoa(len(replace)), filepath.Base(path))
			if err := WriteFile(replace[path], text); err != nil {
				return "", err
			}
		}
	}
	description, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	path := filepath.Join(scratch, "overlay.json")
	return path, WriteFile(path, description)
}

// WriteFile writes a private file, and the folders above it.
func WriteFile(path string, text []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o600)
}
