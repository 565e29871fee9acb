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
	"github.com/whilec/whilec/frontend/golang/internal/placement"
	"github.com/whilec/whilec/frontend/golang/internal/rename"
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
	// SkipTests leaves test files aside, and Ignore the files that match one of its
	// patterns, which are a line each. A note names both.
	SkipTests bool
	Ignore    string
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
	var versions [2]*placement.Version
	for i, src := range []Source{before, after} {
		if versions[i], err = placement.Parse(src.Path, src.Text); err != nil {
			return nil, err
		}
	}
	pair := &filePair{placement.NewPair(loader, opts.Language, versions[0], versions[1]), loader.Toolchain, opts}

	var failure error
	for _, places := range pair.Arrangements(scratch) {
		var packages [2]*load.Package
		var builds [2]*load.Build
		var errs [2]error
		var group sync.WaitGroup
		for i := range packages {
			group.Go(func() { packages[i], builds[i], errs[i] = pair.Load(ctx, places, i) })
		}
		group.Wait()
		err := cmp.Or(errs[1], errs[0])
		if err == nil {
			scope := &rename.Scope{Versions: [2][]*load.Package{{packages[0]}, {packages[1]}}}
			renaming, err := rename.Apply(ctx, []*rename.Scope{scope}, builds[:1], pair.finder(places))
			if err != nil {
				return nil, err
			}
			changes := pair.compare(places, [2]*load.Package{renaming.Of(packages[0]), packages[1]}, renaming)
			if failure != nil && places[0].Alone {
				changes.Notes = append(changes.Notes, "neither version compiles with the other files of its folder, so both were checked alone")
			}
			return changes, nil
		}
		// Where one version compiles, the place is right and the other is at fault.
		_, compiles := errors.AsType[*CompileError](err)
		if !compiles || places[0] == places[1] && (errs[0] == nil || errs[1] == nil) {
			return nil, err
		}
		failure = err
	}
	return nil, failure
}

// A filePair is two versions of a file under comparison.
type filePair struct {
	*placement.Pair
	toolchain *load.Toolchain
	opts      Options
}

// compare compares the two versions once they are loaded.
func (p *filePair) compare(places [2]*placement.Place, packages [2]*load.Package, renaming *rename.Result) *Changes {
	paths := [2]string{places[0].Path(), places[1].Path()}
	if places[0] != places[1] {
		for i, v := range p.Versions {
			packages[i], paths[i] = underOwnName(packages[i], places[i], v)
		}
	}
	outlines := func(own bool) (before, after *outline.Outline) {
		of := func(i int) *outline.Outline {
			return outline.Of(packages[i], func(f *load.File) bool {
				return (f.Path == paths[i]) == own && (own || !p.opts.leavesAside(filepath.Base(f.Path)))
			})
		}
		return of(0), of(1)
	}
	changes := &Changes{}
	before, after := outlines(true)
	changes.addCandidates(packages, changes.compare("", before, after), p.finder(places))
	changes.addRenames(renaming)
	before, after = outlines(false)
	changes.doubtRenamedSiblings(before, after, renaming)
	if places[0] != places[1] {
		changes.compareSiblings(before, after)
		changes.compareLanguages(places, packages)
		changes.compareModules(places)
		p.compareNames(changes)
	}
	p.compareCopies(changes, places, packages)
	p.doubtBuild(changes, after)
	changes.doubtSettings(p.toolchain)
	if places[0].Module == "" {
		changes.Notes = append(changes.Notes, p.opts.assumption())
	}
	for i, v := range p.Versions {
		if !p.Builds(places[i].Name, v.Text) || places[i].Renamed && places[i].Dir == v.Dir && i == 1 {
			build := p.toolchain.Context
			changes.Notes = append(changes.Notes, fmt.Sprintf("the build for %s/%s leaves out %s, but it was checked as a part of it", build.GOOS, build.GOARCH, v.Path))
		}
	}
	changes.noteAside(p.opts, nil)
	changes.Notes = slices.Compact(changes.Notes)
	return changes
}
