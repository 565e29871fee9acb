package golang

import (
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// leavesAside reports whether the options exclude a file. Its name is from the root
// of the checkout, or from the folder of the package.
func (o *Options) leavesAside(name string) bool {
	name = filepath.ToSlash(name)
	return o.SkipTests && strings.HasSuffix(name, "_test.go") ||
		slices.ContainsFunc(o.patterns(), func(glob string) bool { return matchesGlob(glob, name) })
}

func (o *Options) patterns() []string {
	return strings.FieldsFunc(o.Ignore, func(r rune) bool { return r == '\n' })
}

// matchesGlob reports whether a pattern matches a file or a folder above it. One
// without a slash, other than at its end, matches at any depth.
func matchesGlob(glob, name string) bool {
	parts := strings.Split(name, "/")
	for i, part := range parts {
		if strings.Contains(strings.TrimSuffix(glob, "/"), "/") {
			part = path.Join(parts[:i+1]...)
		}
		if ok, _ := path.Match(strings.TrimPrefix(path.Clean(glob), "/"), part); ok {
			return true
		}
	}
	return false
}

// noteAside names what the options exclude, with the changed files among that.
func (c *Changes) noteAside(o Options, changed []string) {
	note := func(what string, only Options) {
		if names := slices.DeleteFunc(slices.Clone(changed), func(name string) bool { return !only.leavesAside(name) }); len(names) > 0 {
			what += ": " + abridged(names)
		}
		c.Notes = append(c.Notes, what)
	}
	if o.SkipTests {
		note("--tests=false leaves test files aside", Options{SkipTests: true})
	}
	for _, glob := range o.patterns() {
		note("--ignore="+strconv.Quote(glob)+" leaves files aside", Options{Ignore: glob})
	}
}
