package golang

import (
	"bytes"
	"fmt"
	"go/version"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/compare"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/placement"
)

// compareSiblings compares the other files of two copies of a package. The bodies
// of their functions are judged on their own, but what they declare is part of
// the meaning of the file: a new method can complete an interface.
func (c *Changes) compareSiblings(before, after *outline.Outline) {
	var rest Changes
	before.Initialized = nil // it is that of the whole package, and compared already
	rest.compare("", before, after)
	c.Uncovered = append(c.Uncovered, slices.DeleteFunc(rest.Uncovered, func(u Uncovered) bool { return u.Kind == "package" })...)
	var changed []string
	for _, f := range rest.Functions {
		switch f.Status {
		case Added:
			c.Uncovered = append(c.Uncovered, Uncovered{"function", f.Name, "function " + f.Name + " was added", f.New})
		case Removed:
			c.Uncovered = append(c.Uncovered, Uncovered{"function", f.Name, "function " + f.Name + " was removed", f.Old})
		case Changed:
			changed = append(changed, f.Name)
		case Unchanged:
		}
	}
	if len(changed) > 0 {
		c.Notes = append(c.Notes, "changed in other files of the package, and not compared: "+abridged(changed))
	}
}

func (c *Changes) compareLanguages(places [2]*placement.Place, packages [2]*load.Package) {
	if old, now := packages[0].Language, packages[1].Language; version.Lang(old) != version.Lang(now) {
		c.Uncovered = append(c.Uncovered, Uncovered{
			Kind: "file", Name: "go.mod", Where: Span{File: load.ShortPath(filepath.Join(places[1].Module, "go.mod"))},
			Message: "the module's version of Go changed " + compare.FromTo(old, now),
		})
	}
}

// compareCopies lists the files that differ between the folders of the two
// versions, and that comparing declarations has not seen.
func (p *filePair) compareCopies(changes *Changes, places [2]*placement.Place, packages [2]*load.Package) {
	dirs := [2]string{p.Versions[0].Dir, p.Versions[1].Dir}
	if dirs[0] == dirs[1] || dirs[0] == "" || dirs[1] == "" {
		return
	}
	check := func(name, message string, needed bool) {
		if p.opts.leavesAside(name) {
			return
		}
		old, oldErr := os.ReadFile(filepath.Join(dirs[0], name))
		now, nowErr := os.ReadFile(filepath.Join(dirs[1], name))
		if missing := oldErr != nil || nowErr != nil; missing && needed || !missing && !bytes.Equal(old, now) {
			changes.Uncovered = append(changes.Uncovered, Uncovered{"file", name, message, Span{File: load.ShortPath(filepath.Join(dirs[1], name))}})
		}
	}
	twoCopies := places[0] != places[1] // otherwise one folder may hold no more than the version
	for _, name := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(packages[0].Embedded, packages[1].Embedded)))) {
		check(name, "an embedded file changed", twoCopies)
	}
	foreign := slices.Concat(foreignSources(dirs[0], packages[0]), foreignSources(dirs[1], packages[1]))
	for _, name := range slices.Compact(slices.Sorted(slices.Values(foreign))) {
		check(name, "a file that is not Go source changed", twoCopies)
	}
	if !twoCopies {
		for _, name := range p.SharedSiblings() {
			check(name, "another file changed, and one copy of the package does not compile", false)
		}
	}
}

// doubtBuild objects to a file that was checked among files meant for another
// build, whose constants and types need not be those of its own.
func (p *filePair) doubtBuild(changes *Changes, siblings *outline.Outline) {
	if !slices.ContainsFunc(siblings.Files, func(f outline.File) bool { return f.Constraint != "" }) {
		return
	}
	for _, v := range slices.Backward(p.Versions[:]) {
		name := "x.go"
		if strings.HasSuffix(v.Name, ".go") {
			name = "x" + v.Name // a leading _ or . is no constraint
		}
		if !p.Builds(name, v.Text) {
			const message = "the file is for another build, in which its package may declare other things; set GOOS, GOARCH or the tags in GOFLAGS"
			changes.Uncovered = append(changes.Uncovered, Uncovered{"constraint", v.Path, message, Span{File: v.Path}})
			return
		}
	}
}

// abridged lists the first few names.
func abridged(names []string) string {
	const shown = 5
	list := strings.Join(names[:min(len(names), shown)], ", ")
	if len(names) > shown {
		list += fmt.Sprintf(" and %d more", len(names)-shown)
	}
	return list
}
