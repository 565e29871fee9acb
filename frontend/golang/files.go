package golang

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"go/version"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
)

// A Source is one version of a file. Its Path says which package and module it
// may belong to, and need not exist.
type Source struct {
	Path string
	Text []byte
}

// Options adjust a comparison. The zero value is ready to use.
type Options struct {
	// Language is the version of Go, such as go1.21, for code outside any module.
	// The default is that of the go command.
	Language string
	// Progress, if set, counts the packages as they are loaded.
	Progress *Progress
}

// loader finds the go command, and settles the language.
func (o *Options) loader(ctx context.Context) (*load.Loader, error) {
	toolchain, err := load.FindToolchain(ctx)
	if err != nil {
		return nil, err
	}
	asked := cmp.Or(o.Language, toolchain.Language)
	o.Language = version.Lang("go" + strings.TrimPrefix(asked, "go"))
	if !strings.HasPrefix(o.Language, "go1.") || version.Compare(o.Language, toolchain.Language) > 0 {
		return nil, fmt.Errorf("%q is not a version of Go up to %s", asked, toolchain.Language)
	}
	return load.New(toolchain, o.Progress), nil
}

// doubtSettings withholds every proof if the compiler may read the source otherwise.
func (c *Changes) doubtSettings(toolchain *load.Toolchain) {
	for _, setting := range toolchain.Unmodelled {
		message := setting + " may change what the code means, and is not modelled"
		c.Uncovered = append(c.Uncovered, Uncovered{"constraint", setting, message, Span{File: "go env"}})
		for i := range c.Functions {
			if f := &c.Functions[i]; f.Status == Changed {
				f.obstacle = cmp.Or(f.obstacle, message)
			}
		}
	}
}

func (o *Options) assumption() string {
	loops := "each iteration has its own loop variables"
	if version.Compare(o.Language, "go1.22") < 0 {
		loops = "all iterations share their loop variables"
	}
	return fmt.Sprintf("there is no go.mod, so %s is assumed: %s", o.Language, loops)
}

// CompareFiles compares two versions of a file, and lists all their functions.
//
// Files in two copies of a package are each checked in their own. Otherwise each
// takes the same place in turn: that of the file in a module, or with other
// files of its package beside it.
func CompareFiles(ctx context.Context, before, after Source, opts Options) (*Changes, error) {
	loader, err := opts.loader(ctx)
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "whilego-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	pair := &filePair{loader: loader, opts: opts}
	for i, src := range []Source{before, after} {
		if pair.versions[i], err = parseVersion(src); err != nil {
			return nil, err
		}
	}

	var failure error
	for _, homes := range pair.arrangements(scratch) {
		var packages [2]*load.Package
		var errs [2]error
		var group sync.WaitGroup
		for i := range packages {
			group.Go(func() { packages[i], errs[i] = pair.load(ctx, homes, i) })
		}
		group.Wait()
		err := cmp.Or(errs[1], errs[0])
		if err == nil {
			changes := pair.compare(homes, packages)
			if failure != nil && homes[0].alone {
				changes.Notes = append(changes.Notes, "neither version compiles with the other files of its folder, so both were checked alone")
			}
			return changes, nil
		}
		// Where one version compiles, the place is right and the other is at fault.
		_, compiles := errors.AsType[*CompileError](err)
		if !compiles || homes[0] == homes[1] && (errs[0] == nil || errs[1] == nil) {
			return nil, err
		}
		failure = err
	}
	return nil, failure
}

// compare compares the two versions once they are loaded.
func (p *filePair) compare(homes [2]*home, packages [2]*load.Package) *Changes {
	outlines := func(own bool) (before, after *outline.Outline) {
		of := func(i int) *outline.Outline {
			return outline.Of(packages[i], func(f *load.File) bool { return (f.Path == homes[i].path()) == own })
		}
		return of(0), of(1)
	}
	changes := &Changes{}
	before, after := outlines(true)
	changes.compare("", before, after)
	before, after = outlines(false)
	if homes[0] != homes[1] {
		changes.compareCompany(before, after)
		changes.compareLanguages(homes, packages)
	}
	p.compareCopies(changes, homes, packages)
	p.doubtBuild(changes, after)
	changes.doubtSettings(p.loader.Toolchain)
	if homes[0].module == "" {
		changes.Notes = append(changes.Notes, p.opts.assumption())
	}
	for i, v := range p.versions {
		if !p.builds(homes[i].name, v.Text) || homes[i].renamed && homes[i].dir == v.dir && i == 1 {
			build := p.loader.Toolchain.Context
			changes.Notes = append(changes.Notes, fmt.Sprintf("the build for %s/%s leaves out %s, but it was checked as a part of it", build.GOOS, build.GOARCH, v.Path))
		}
	}
	changes.Notes = slices.Compact(changes.Notes)
	return changes
}

// shortPath returns a path from the current folder, if it is below that.
func shortPath(path string) string {
	here, _ := os.Getwd()
	resolved, _ := filepath.EvalSymlinks(here)
	for _, dir := range []string{resolved, here} {
		if short, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(short) {
			return short
		}
	}
	return path
}
