package golang

import (
	"context"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/git"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/snapshot"
)

// A side is one state of the checkout.
type side struct {
	prefix string // of its files' labels, as in "git show"
	tree   git.Tree
	onDisk bool
	copy   *snapshot.Snapshot

	builds   []*load.Build
	packages map[unit]*load.Package
	built    map[string]bool // the files of packages
	assumed  bool            // some package is in no module
	borrowed []string        // the Go files that came from the working tree
	ignored  bool            // it needs files that git ignores
}

// A unit is what is compared as a whole, so functions may move within it.
type unit struct {
	dir  string
	role load.Role
}

// loadSide writes a side out, and type-checks the packages in which a Go file changed.
func (d *diff) loadSide(ctx context.Context, s *side) (err error) {
	if s.copy, err = snapshot.New(d.repo); err != nil {
		return err
	}
	tree := maps.Clone(s.tree)
	var submodules []string // of the working tree, which has them as they are on disk
	for name, entry := range tree {
		if s.onDisk && entry.Kind == git.Submodule {
			delete(tree, name)
			submodules = append(submodules, name)
		}
	}
	if err := s.copy.Write(ctx, tree, d.checkout.Disk); err != nil {
		return err
	}
	var alone error
	if !s.onDisk {
		if alone = d.loadPackages(ctx, s); alone == nil {
			return nil
		}
	}
	// Ignored files are part of the working tree. A revision gets them only if it
	// does not compile without, and then nothing is proved.
	ignored, err := d.repo.Ignored(ctx)
	if err != nil {
		return err
	}
	if alone != nil && len(ignored) == 0 {
		return alone
	}
	if err := s.copy.Borrow(slices.Concat(submodules, ignored)); err != nil {
		return err
	}
	s.ignored = alone != nil
	return d.loadPackages(ctx, s)
}

// within returns the slash-separated name of a path, if that is in root.
func within(root, path string) (string, bool) {
	name, err := filepath.Rel(root, path)
	return filepath.ToSlash(name), err == nil && filepath.IsLocal(name)
}

func (d *diff) view(s *side) *load.View {
	return &load.View{Overlay: map[string][]byte{}, Mirror: s.copy.Mirror, MayLackEmbedded: true, Label: func(path string) string {
		if name, ok := within(s.copy.Root, path); ok {
			return s.prefix + name
		}
		return strings.TrimPrefix(path, s.copy.Mirror)
	}}
}

func (d *diff) loadPackages(ctx context.Context, s *side) error {
	dirs, tests := map[string]bool{}, d.tests
	for _, name := range d.changed {
		if inPackage(name) {
			dirs[path.Dir(name)], tests = true, tests || strings.HasSuffix(name, "_test.go")
		}
	}
	modules := map[string][]string{}
	for name := range s.tree {
		if dir := path.Dir(name); dirs[dir] && inPackage(name) {
			delete(dirs, dir)
			root := d.view(s).ModuleRoot(s.copy.Path(dir))
			modules[root] = append(modules[root], s.copy.Path(dir))
		}
	}
	s.packages, s.built, s.borrowed, s.assumed = map[unit]*load.Package{}, map[string]bool{}, nil, false
	s.builds = nil
	for _, root := range slices.Sorted(maps.Keys(modules)) {
		view, req := d.view(s), load.Request{Dir: root, Tests: tests}
		if root == "" {
			req.Dir, s.assumed = s.copy.Root, true
			view.AssumeModule(req.Dir, d.opts.Language)
		} else {
			view.Workspace = s.copy.Workspace(root)
		}
		for _, dir := range slices.Sorted(slices.Values(modules[root])) {
			name, _ := within(req.Dir, dir)
			req.Patterns = append(req.Patterns, "./"+name)
		}
		build, err := d.loader.Load(ctx, view, req)
		if err != nil {
			return err
		}
		d.record(s, build)
	}
	return nil
}

func (d *diff) record(s *side, build *load.Build) {
	s.builds = append(s.builds, build)
	for _, pkg := range build.Packages {
		dir, _ := within(s.copy.Root, pkg.Dir)
		s.packages[unit{dir, pkg.Role}] = pkg
		for _, file := range pkg.Files {
			s.built[path.Join(dir, filepath.Base(file.Path))] = true
		}
	}
	if s.onDisk {
		return
	}
	// An absolute path, or a link outside the checkout, can lead back into it.
	for _, file := range build.Sources {
		file, _ = filepath.EvalSymlinks(file)
		_, own := within(s.copy.Mirror, file)
		if name, ok := within(d.repo.Root, file); ok && !own {
			s.borrowed = append(s.borrowed, name)
		}
	}
}

// doubtSide objects to a revision that was not loaded from its own files alone.
func (c *Changes) doubtSide(s *side) {
	revision := strings.TrimSuffix(s.prefix, ":")
	if revision == "" {
		revision = "the index"
	}
	slices.Sort(s.borrowed)
	names := slices.Compact(s.borrowed)
	message := revision + " does not compile without files that git ignores"
	switch {
	case len(names) > 0:
		message = revision + " was loaded with " + abridged(names) + " of the working tree"
	case s.ignored:
		names = []string{".gitignore"}
	default:
		return
	}
	c.Uncovered = append(c.Uncovered, Uncovered{"file", names[0], message, Span{File: names[0]}})
}
