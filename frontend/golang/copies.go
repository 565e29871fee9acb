package golang

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/placement"
)

// compareModules lists the settings that only one of two copies is built with.
func (c *Changes) compareModules(places [2]*placement.Place) {
	for _, name := range []string{"go.mod", "go.work"} {
		var paths [2]string
		var settings [2][]string
		for i, at := range places {
			if at.Module == "" {
				continue
			}
			var err error
			if paths[i], settings[i], err = settingsAbove(at.Module, name); err != nil {
				c.Uncovered = append(c.Uncovered, Uncovered{"file", name, err.Error(), Span{File: load.ShortPath(paths[i])}})
			}
		}
		for i, verb := range []string{"removed", "added"} {
			for _, line := range settings[i] {
				if !slices.Contains(settings[1-i], line) {
					c.Uncovered = append(c.Uncovered, Uncovered{"file", name, fmt.Sprintf("`%s` was %s", line, verb), Span{File: load.ShortPath(paths[i])}})
				}
			}
		}
	}
}

// settingsAbove reads the nearest go.mod or go.work, and returns the lines that
// bear on a build. A module's version of Go is left to compareLanguages.
func settingsAbove(dir, name string) (path string, settings []string, err error) {
	path = filepath.Join(dir, name)
	text, err := os.ReadFile(path)
	if err != nil {
		if parent := filepath.Dir(dir); parent != dir {
			return settingsAbove(parent, name)
		}
		return "", nil, nil
	}
	file, err := modfile.ParseLax(path, text, nil)
	if err != nil {
		return path, nil, err
	}
	debug := map[string]string{} // the last line for a key wins
	add := func(words []string) {
		switch line := strings.Join(words, " "); {
		case words[0] == "godebug":
			key, _, _ := strings.Cut(line, "=")
			debug[key] = line
		case words[0] == "go" && name == "go.mod":
		case !slices.Contains([]string{"module", "retract", "tool", "ignore"}, words[0]):
			settings = append(settings, line)
		}
	}
	for _, stmt := range file.Syntax.Stmt {
		switch stmt := stmt.(type) {
		case *modfile.Line:
			add(stmt.Token)
		case *modfile.LineBlock:
			for _, line := range stmt.Line {
				add(slices.Concat(stmt.Token, line.Token))
			}
		}
	}
	return path, append(settings, slices.Sorted(maps.Values(debug))...), nil
}

// foreignSources returns, as paths from dir, what a build may read in other
// languages: assembly, C and objects, and the files that they include.
func foreignSources(dir string, pkg *load.Package) []string {
	var readers []string
	found := map[string]bool{}
	entries, _ := os.ReadDir(dir) // the go command reports a folder that cannot be read
	for _, entry := range entries {
		if name := entry.Name(); !entry.IsDir() && buildInput(name) && name[0] != '_' && name[0] != '.' {
			found[name], readers = true, append(readers, name)
		}
	}
	cgo := false
	for _, file := range pkg.Files {
		if file.Syntax != file.Written {
			cgo, readers = true, append(readers, filepath.Base(file.Path))
		}
	}
	if cgo { // its flags can name headers and libraries in any folder
		_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && (buildInput(entry.Name()) || slices.Contains([]string{".a", ".o", ".so"}, filepath.Ext(name))) {
				found[name], readers = true, append(readers, name)
			}
			return nil // what cannot be read is in no build
		})
	}
	include := regexp.MustCompile(`(?:#\s*include|\.include|\.incbin)\s*["<]([^">\n]+)`)
	for ; len(readers) > 0; readers = readers[1:] {
		text, _ := os.ReadFile(filepath.Join(dir, readers[0])) // what cannot be read includes nothing
		for _, match := range include.FindAllSubmatch(text, -1) {
			for _, from := range []string{filepath.Dir(readers[0]), "."} {
				name := filepath.Join(from, string(match[1]))
				if info, err := os.Stat(filepath.Join(dir, name)); err == nil && info.Mode().IsRegular() && !found[name] {
					found[name], readers = true, append(readers, name)
				}
			}
		}
	}
	return slices.Collect(maps.Keys(found))
}

// underOwnName returns pkg with the version's file under the name that it has on
// disk, which may be a build constraint, and the path of that file.
func underOwnName(pkg *load.Package, at *placement.Place, v *placement.Version) (*load.Package, string) {
	if !strings.HasSuffix(v.Name, ".go") {
		return pkg, at.Path()
	}
	named, path := *pkg, filepath.Join(at.Dir, v.Name)
	named.Files = slices.Clone(pkg.Files)
	for i, file := range named.Files {
		if file.Path == at.Path() {
			own := *file
			own.Path, named.Files[i] = path, &own
		}
	}
	return &named, path
}

// compareNames objects if a name takes the file into or out of every ordinary build.
func (p *filePair) compareNames(changes *Changes) {
	use := func(name string) string {
		switch {
		case name[0] == '_' || name[0] == '.':
			return "no build"
		case strings.HasSuffix(name, "_test.go"):
			return "tests alone"
		}
		return "the package"
	}
	old, now := p.Versions[0], p.Versions[1]
	if strings.HasSuffix(old.Name, ".go") && strings.HasSuffix(now.Name, ".go") && use(old.Name) != use(now.Name) {
		message := fmt.Sprintf("by its name the file was part of %s, and is part of %s", use(old.Name), use(now.Name))
		changes.Uncovered = append(changes.Uncovered, Uncovered{"constraint", now.Path, message, Span{File: now.Path}})
	}
}
