package golang

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/whilec/whilec/frontend/golang/internal/git"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
)

// Revisions name two states of a git checkout.
type Revisions struct {
	Old string
	// New, if empty, is the working tree, or with Staged the index.
	New    string
	Staged bool
	// MergeBase replaces Old with the commit at which New parted from it.
	MergeBase bool
}

// CompareRevisions compares two states of the git checkout that holds dir, and
// lists the functions that are not unchanged. It writes nothing there.
func CompareRevisions(ctx context.Context, dir string, revs Revisions, opts Options) (*Changes, error) {
	repo, err := git.Open(ctx, dir)
	if err != nil {
		return nil, err
	}
	d := &diff{repo: repo, opts: opts}
	if err := d.read(ctx, revs); err != nil {
		return nil, err
	}
	changes := &Changes{}
	if len(d.changed) == 0 {
		return changes, nil
	}
	toolchain, err := d.opts.toolchain(ctx)
	if err != nil {
		return nil, err
	}
	var errs [2]error
	var group sync.WaitGroup
	for i, s := range d.sides {
		group.Go(func() {
			if errs[i] = d.overlay(ctx, s, toolchain); errs[i] == nil {
				errs[i] = d.load(ctx, s)
			}
		})
	}
	group.Wait()
	if err := cmp.Or(errs[1], errs[0]); err != nil {
		return nil, err
	}

	before, after := d.sides[0].packages, d.sides[1].packages
	units := slices.AppendSeq(slices.Collect(maps.Keys(before)), maps.Keys(after))
	slices.SortFunc(units, func(a, b unit) int { return cmp.Or(cmp.Compare(a.dir, b.dir), cmp.Compare(a.role, b.role)) })
	for _, u := range slices.Compact(units) {
		changes.compare(u.dir, outline.Of(before[u], everyFile), outline.Of(after[u], everyFile))
	}
	changes.Functions = slices.DeleteFunc(changes.Functions, func(f Function) bool { return f.Status == Unchanged })
	if d.sides[0].assumed || d.sides[1].assumed {
		changes.Notes = append(changes.Notes, d.opts.assumption())
	}
	links, err := d.links(ctx)
	if err != nil {
		return nil, err
	}
	d.addOtherFiles(changes, links)
	return changes, nil
}

type diff struct {
	repo     *git.Repo
	opts     Options
	checkout *git.Checkout
	sides    [2]*side
	changed  []string
}

// A side is one state of the checkout.
type side struct {
	prefix string // of its files' labels, as in "git show"
	tree   git.Tree
	onDisk bool
	view   *load.View

	packages map[unit]*load.Package
	built    map[string]bool // the files of packages
	assumed  bool            // some package is in no module
}

// A unit is what is compared as a whole, so functions may move within it.
type unit struct {
	dir  string
	role load.Role
}

// read finds the files of both sides.
func (d *diff) read(ctx context.Context, revs Revisions) error {
	old, err := d.repo.Resolve(ctx, revs.Old)
	if err != nil {
		return err
	}
	now := "HEAD"
	if revs.New != "" {
		if now, err = d.repo.Resolve(ctx, revs.New); err != nil {
			return err
		}
	}
	if revs.MergeBase {
		if old, err = d.repo.MergeBase(ctx, old, now); err != nil {
			return err
		}
		revs.Old = old[:12]
	}
	if d.checkout, err = d.repo.Checkout(ctx); err != nil {
		return err
	}
	before, after := &side{prefix: revs.Old + ":"}, &side{}
	if before.tree, err = d.repo.Commit(ctx, old); err != nil {
		return err
	}
	switch {
	case revs.New != "":
		after.prefix = revs.New + ":"
		if after.tree, err = d.repo.Commit(ctx, now); err != nil {
			return err
		}
	case revs.Staged && len(d.checkout.Unmerged) > 0:
		return fmt.Errorf("%s has a merge conflict; resolve it first", d.checkout.Unmerged[0])
	case revs.Staged:
		after.prefix, after.tree = ":", d.checkout.Index
	default:
		after.tree, after.onDisk = maps.Clone(d.checkout.Disk), true
		maps.Copy(after.tree, d.checkout.Sparse)
	}
	d.sides, d.changed = [2]*side{before, after}, before.tree.Changed(after.tree)
	return nil
}

// overlay makes the view in which the checkout holds the files of s. Ignored
// files, submodules and what lies outside the checkout stay as they are.
func (d *diff) overlay(ctx context.Context, s *side, toolchain *load.Toolchain) error {
	s.view = &load.View{Toolchain: toolchain, Overlay: map[string][]byte{}, Label: func(path string) string {
		if name, ok := d.name(path); ok {
			return s.prefix + name
		}
		return path
	}}
	var names, ids []string
	for _, name := range slices.Concat(s.tree.Changed(d.checkout.Disk), d.changed) {
		switch entry := s.tree[name]; {
		case entry.Kind == git.File && entry != d.checkout.Disk[name]:
			names, ids = append(names, name), append(ids, entry.ID)
		case entry.Kind == 0 && !s.onDisk:
			if info, err := os.Lstat(d.repo.Path(name)); err == nil && !info.IsDir() {
				s.view.Overlay[d.repo.Path(name)] = nil
			}
		}
	}
	blobs, err := d.repo.Blobs(ctx, slices.Compact(slices.Sorted(slices.Values(ids))))
	for i, name := range names {
		s.view.Overlay[d.repo.Path(name)] = blobs[ids[i]]
	}
	return err
}

// name returns git's name for a path in the checkout.
func (d *diff) name(path string) (string, bool) {
	name, err := filepath.Rel(d.repo.Root, path)
	return filepath.ToSlash(name), err == nil && filepath.IsLocal(name)
}

// load type-checks the packages of s in which a Go file changed.
func (d *diff) load(ctx context.Context, s *side) error {
	dirs, tests := map[string]bool{}, false
	for _, name := range d.changed {
		if inPackage(name) {
			dirs[path.Dir(name)], tests = true, tests || strings.HasSuffix(name, "_test.go")
		}
	}
	modules := map[string][]string{}
	for name := range s.tree {
		if dir := path.Dir(name); dirs[dir] && inPackage(name) {
			delete(dirs, dir)
			root := s.view.ModuleRoot(d.repo.Path(dir))
			modules[root] = append(modules[root], d.repo.Path(dir))
		}
	}
	s.packages, s.built = map[unit]*load.Package{}, map[string]bool{}
	for _, root := range slices.Sorted(maps.Keys(modules)) {
		view := *s.view
		req := load.Request{Root: root, Dirs: slices.Sorted(slices.Values(modules[root])), Tests: tests}
		if root == "" {
			view.Overlay, req.Root, s.assumed = maps.Clone(view.Overlay), d.repo.Root, true
			view.AssumeModule(req.Root, d.opts.Language)
		}
		if err := d.loadModule(ctx, s, &view, req); err != nil {
			return err
		}
	}
	return nil
}

func (d *diff) loadModule(ctx context.Context, s *side, view *load.View, req load.Request) error {
	origin := func(path string) string { return path }
	if info, err := os.Stat(req.Root); err != nil || !info.IsDir() {
		// The go command cannot run in a folder that only the overlay has.
		scratch, err := os.MkdirTemp("", "whilego-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(scratch)
		if view, req, origin, err = d.relocate(s, req, scratch); err != nil {
			return err
		}
	}
	packages, err := view.Load(ctx, req)
	for _, pkg := range packages {
		dir, _ := d.name(origin(pkg.Dir))
		s.packages[unit{dir, pkg.Role}] = pkg
		for _, file := range pkg.Files {
			s.built[path.Join(dir, filepath.Base(file.Path))] = true
		}
	}
	return err
}

// relocate copies the files of s to scratch. It returns the view and request for
// the copy, and the way back from its paths.
func (d *diff) relocate(s *side, req load.Request, scratch string) (*load.View, load.Request, func(string) string, error) {
	scratch, err := filepath.EvalSymlinks(scratch)
	moved := func(path string) string { return scratch + strings.TrimPrefix(path, d.repo.Root) }
	origin := func(path string) string {
		if rest, ok := strings.CutPrefix(path, scratch); ok {
			return d.repo.Root + rest
		}
		return path
	}
	for name, entry := range s.tree {
		if err == nil && entry.Kind == git.File && filepath.IsLocal(name) {
			text, readErr := s.view.Read(d.repo.Path(name))
			err = errors.Join(readErr, load.WriteFile(moved(d.repo.Path(name)), text))
		}
	}
	req.Root = moved(req.Root)
	for i, dir := range req.Dirs {
		req.Dirs[i] = moved(dir)
	}
	view := &load.View{Toolchain: s.view.Toolchain, Label: func(path string) string { return s.view.Label(origin(path)) }}
	return view, req, origin, err
}
