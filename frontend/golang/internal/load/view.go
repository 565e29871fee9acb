package load

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A View is the disk with some files replaced, added or hidden. All paths are
// absolute.
type View struct {
	// Overlay holds the files that differ from the disk. Nil hides a file.
	Overlay map[string][]byte
	// Unconstrained holds what the go command sees in place of files of the
	// overlay whose build constraints would keep them out.
	Unconstrained map[string][]byte
	// Label returns the name by which the user knows a file.
	Label func(path string) string
	// Workspace, if set, is the value of GOWORK.
	Workspace string
	// Mirror, if set, is a folder that stands for the root of the file system.
	Mirror string
	// MayLackEmbedded lets an embed directive match nothing. Types do not depend on it.
	MayLackEmbedded bool
}

// scrub rewrites the paths in a message as the user knows them.
func (v *View) scrub(message string) string {
	if v.Mirror == "" {
		return message
	}
	return strings.ReplaceAll(message, v.Mirror, "")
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
		if parent == dir || dir == v.Mirror {
			return ""
		}
		dir = parent
	}
}

// AssumeModule makes dir the root of a module in the given version of Go.
func (v *View) AssumeModule(dir, language string) {
	v.Overlay[filepath.Join(dir, "go.mod")] = []byte("module loose\n\ngo " + strings.TrimPrefix(language, "go") + "\n")
	v.Workspace = "off"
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
			if err := writeFile(replace[path], text); err != nil {
				return "", err
			}
		}
	}
	description, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	path := filepath.Join(scratch, "overlay.json")
	return path, writeFile(path, description)
}

// writeFile writes a private file, and the folders above it.
func writeFile(path string, text []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o600)
}

// ShortPath returns a path from the current folder, if it is below that.
func ShortPath(path string) string {
	here, _ := os.Getwd()
	resolved, _ := filepath.EvalSymlinks(here)
	for _, dir := range []string{resolved, here} {
		if short, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(short) {
			return short
		}
	}
	return path
}
