package golang

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/whilec/whilec/frontend/golang/internal/git"
)

// inPackage reports whether a path is that of a Go file which "./..." can match.
func inPackage(name string) bool {
	parts := strings.Split(name, "/")
	return strings.HasSuffix(name, ".go") && !slices.ContainsFunc(parts, func(part string) bool {
		return part == "testdata" || part == "vendor" || part[0] == '_' || part[0] == '.'
	})
}

// addOtherFiles accounts for the changes that comparing packages does not see.
func (d *diff) addOtherFiles(changes *Changes, links map[string]string) {
	embeds := d.embedPatterns()
	native := sync.OnceValue(d.nativeSources)
	var ignored []string
	for _, name := range d.changed {
		old, now := d.sides[0].tree[name], d.sides[1].tree[name]
		what := "a file that is not Go source"
		switch {
		case old.Kind == git.Submodule || now.Kind == git.Submodule:
			what = "a submodule"
		case old.Kind == git.Link || now.Kind == git.Link:
			what = "a symbolic link"
		case linked(name, links):
			what = "a file that a symbolic link leads to"
		case embedded(name, embeds):
			what = "an embedded file"
		case strings.HasSuffix(name, ".go"):
			if !slices.ContainsFunc(d.sides[:], func(s *side) bool { return s.tree[name].Kind != 0 && !s.built[name] }) {
				continue
			}
			what = "a file that the current build leaves out"
		case d.opts.SkipTests && strings.Contains("/"+name, "/testdata/"):
			continue
		case slices.Contains([]string{"go.mod", "go.sum", "go.work", "go.work.sum"}, path.Base(name)):
			what = path.Base(name)
		case !buildInput(name) && (documentation(name) || old.Kind == 0 && d.sides[1].onDisk && d.checkout.Untracked[name]):
			if !native().mayInclude(name) {
				ignored = append(ignored, name)
				continue
			}
			what = "a file that C or assembly may include"
		}
		verb, s := "changed", d.sides[1]
		if old.Kind == 0 {
			verb = "was added"
		} else if now.Kind == 0 {
			verb, s = "was removed", d.sides[0]
		} else if old.Kind == now.Kind && old.ID == now.ID {
			verb = "changed in its executable bit"
		}
		changes.Uncovered = append(changes.Uncovered, Uncovered{"file", name, what + " " + verb, Span{File: s.prefix + name}})
	}
	if len(ignored) > 0 {
		changes.Notes = append(changes.Notes, "left aside as no part of any build: "+abridged(ignored))
	}
}

// links returns the targets, as paths from the root, of the symbolic links that
// both sides have. Any other link is a change of its own.
func (d *diff) links() map[string]string {
	links := map[string]string{}
	for name, target := range d.sides[0].copy.Links {
		if d.sides[0].tree[name] != d.sides[1].tree[name] {
			continue
		}
		if !filepath.IsAbs(target) {
			target = d.repo.Path(path.Join(path.Dir(name), target))
		}
		if inside, ok := within(d.repo.Root, target); ok {
			links[name] = inside
		}
	}
	return links
}

// linked reports whether a link gives a file a second name that a build may read.
// There the same text can belong to another package, and mean something else.
func linked(name string, links map[string]string) bool {
	for link, target := range links {
		if target != "." && !strings.HasPrefix(name+"/", target+"/") {
			continue
		}
		alias := link
		if name != target {
			alias = path.Join(link, strings.TrimPrefix(name, target+"/"))
		}
		if strings.HasSuffix(alias, ".go") || buildInput(alias) {
			return true
		}
	}
	return false
}

// buildInput reports whether the go command or a test may read a file.
func buildInput(name string) bool {
	const objects = ".syso .a .o .so .dylib .lib"
	return nativeSource(name) || slices.Contains(strings.Fields(objects), path.Ext(name)) ||
		strings.Contains("/"+name, "/testdata/") || strings.Contains("/"+name, "/vendor/")
}

func documentation(name string) bool {
	const kinds = ".md .markdown .rst .adoc .gitignore"
	const names = "README LICENSE LICENCE COPYING NOTICE AUTHORS CONTRIBUTORS CHANGELOG PATENTS"
	return slices.Contains(strings.Fields(kinds), path.Ext(name)) ||
		slices.Contains(strings.Fields(names), strings.TrimSuffix(path.Base(name), ".txt"))
}

// embedPatterns returns, by folder, the patterns of the embed directives in and
// above the folders of changed files. It reads files that the build leaves out too,
// and those of the working tree that git ignores.
func (d *diff) embedPatterns() map[string][]string {
	above := map[string]bool{".": true}
	for _, name := range d.changed {
		for dir := path.Dir(name); !above[dir]; dir = path.Dir(dir) {
			above[dir] = true
		}
	}
	patterns := map[string][]string{}
	for dir := range above {
		for _, file := range slices.Concat(
			filesIn(d.sides[0].copy.Path(dir), ".go"), filesIn(d.sides[1].copy.Path(dir), ".go"), d.ignoredGoFiles(dir),
		) {
			text, _ := os.ReadFile(file) // what cannot be read embeds nothing
			for line := range strings.Lines(string(text)) {
				list, ok := strings.CutPrefix(strings.TrimSpace(line), "//go:embed")
				if ok && strings.ContainsAny(list, "\"`") {
					list = "*" // too many is the safe side
				}
				if ok {
					patterns[dir] = append(patterns[dir], strings.Fields(list)...)
				}
			}
		}
	}
	return patterns
}

// ignoredGoFiles returns the paths of the Go files that git ignores in a folder.
func (d *diff) ignoredGoFiles(dir string) []string {
	return slices.DeleteFunc(filesIn(d.repo.Path(dir), ".go"), func(file string) bool {
		return d.checkout.Disk[path.Join(dir, filepath.Base(file))].Kind != 0
	})
}

// filesIn returns the paths in a folder, if it exists, that have a suffix.
func filesIn(dir, suffix string) (paths []string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), suffix) {
			paths = append(paths, filepath.Join(dir, entry.Name()))
		}
	}
	return paths
}

// embedded reports whether a pattern matches a file or a folder above it.
func embedded(name string, patterns map[string][]string) bool {
	parts := strings.Split(name, "/")
	for start := range parts {
		for _, pattern := range patterns[path.Clean(strings.Join(parts[:start], "/"))] {
			pattern = strings.TrimPrefix(pattern, "all:")
			end := min(start+strings.Count(pattern, "/")+1, len(parts))
			if ok, _ := path.Match(pattern, strings.Join(parts[start:end], "/")); ok {
				return true
			}
		}
	}
	return false
}
