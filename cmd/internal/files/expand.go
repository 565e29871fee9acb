package files

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A Search says which files a folder stands for.
type Search struct {
	Extensions []string               // in lower case, with the dot
	Keep       func(path string) bool // narrows those further; may be nil
	Wanted     string                 // as in "it holds no ..."
}

// Expand replaces each folder among paths, written as dir or dir/..., by the
// wanted files at any depth below it, sorted by name within each folder. Hidden
// entries and links to folders are passed over. A folder that cannot be listed
// or holds nothing wanted is a fault, and does not stop the search.
func (s Search) Expand(paths []string) (found []string, faults []error) {
	for _, path := range expandWildcards(paths) {
		dir, isTree := CutTree(path)
		// A batch of hundreds of named files need not ask the system about each.
		if !isTree && (path == "-" || s.hasExtension(path) || !isFolder(path)) {
			found = append(found, path)
			continue
		}
		w := walk{Search: s}
		w.visit(dir)
		if len(w.found) == 0 && len(w.faults) == 0 {
			w.faults = append(w.faults, fmt.Errorf("the folder %s holds no %s", dir, s.Wanted))
		}
		found, faults = append(found, w.found...), append(faults, w.faults...)
	}
	return found, faults
}

// CutTree returns the folder of a path that is written dir/..., and whether it is.
func CutTree(path string) (dir string, isTree bool) {
	switch dir, last := filepath.Split(path); {
	case last != "...":
		return path, false
	case dir == "":
		return ".", true
	default:
		return dir, true
	}
}

// NamesFolder reports whether path is a folder, or is written dir/....
func NamesFolder(path string) bool {
	_, isTree := CutTree(path)
	return isTree || isFolder(path)
}

// expandWildcards does on Windows what the shell does elsewhere.
func expandWildcards(paths []string) []string {
	if runtime.GOOS != "windows" {
		return paths
	}
	var expanded []string
	for _, path := range paths {
		matches := []string{path}
		if strings.ContainsAny(path, "*?") {
			if m, err := filepath.Glob(path); err == nil && len(m) > 0 {
				matches = m
			}
		}
		expanded = append(expanded, matches...)
	}
	return expanded
}

func (s Search) hasExtension(path string) bool {
	return slices.Contains(s.Extensions, strings.ToLower(filepath.Ext(path)))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// A walk gathers what lies below one folder.
type walk struct {
	Search
	found  []string
	faults []error
}

func (w *walk) visit(dir string) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		w.faults = append(w.faults, fmt.Errorf("cannot read %s: %w", dir, Plain(err)))
	}
	for _, entry := range entries {
		switch path := join(dir, entry.Name()); {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.IsDir():
			w.visit(path)
		case w.hasExtension(path) && leadsToFile(entry, path) && (w.Keep == nil || w.Keep(path)):
			w.found = append(w.found, path)
		}
	}
}

// join does not clean dir: ".." after a linked folder is for the system to resolve.
func join(dir, name string) string {
	switch {
	case dir == "." || dir == "./":
		return name
	case os.IsPathSeparator(dir[len(dir)-1]):
		return dir + name
	}
	return dir + string(filepath.Separator) + name
}

// leadsToFile is also true of a broken link, so that reading it says what is wrong.
func leadsToFile(entry fs.DirEntry, path string) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	info, err := os.Stat(path)
	return err != nil || info.Mode().IsRegular()
}
