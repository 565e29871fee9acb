package golang

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/whilec/whilec/frontend/golang/internal/cover"
	"github.com/whilec/whilec/frontend/golang/internal/git"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/rename"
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
// lists the functions that changed, if only by a rename. It writes nothing there.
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
	changes.noteAside(opts, d.changed)
	if d.changed = slices.DeleteFunc(d.changed, opts.leavesAside); len(d.changed) == 0 {
		return changes, nil
	}
	if d.loader, err = d.opts.loader(ctx); err != nil {
		return nil, err
	}
	var errs [2]error
	var group sync.WaitGroup
	for i, s := range d.sides {
		group.Go(func() { errs[i] = d.loadSide(ctx, s) })
	}
	group.Wait()
	defer d.removeCopies()
	if err := cmp.Or(errs[1], errs[0]); err != nil {
		return nil, err
	}
	if err := d.loadClashingTests(ctx); err != nil {
		return nil, err
	}

	if err := d.comparePackages(ctx, changes); err != nil {
		return nil, err
	}
	changes.Functions = slices.DeleteFunc(changes.Functions, func(f Function) bool { return f.Status == Unchanged && !f.renamed })
	if d.sides[0].assumed || d.sides[1].assumed {
		changes.Notes = append(changes.Notes, d.opts.assumption())
	}
	d.addShadowed(changes)
	d.addOtherFiles(changes, d.links())
	for _, s := range d.sides {
		changes.doubtSide(s)
	}
	if len(d.sides[0].packages)+len(d.sides[1].packages) > 0 {
		changes.doubtSettings(d.loader.Toolchain)
	}
	return changes, nil
}

// comparePackages compares the loaded packages, once the old side has the names of the new one.
func (d *diff) comparePackages(ctx context.Context, changes *Changes) error {
	groups, finder := d.groups(), d.finder()
	var scopes []*rename.Scope
	for _, units := range groups {
		scopes = append(scopes, &rename.Scope{Versions: d.versions(units)})
	}
	renaming, err := rename.Apply(ctx, scopes, d.sides[0].builds, finder)
	if err != nil {
		return err
	}
	for u, pkg := range d.sides[0].packages {
		d.sides[0].packages[u] = renaming.Of(pkg)
	}
	wanted := func(f *load.File) bool { return !d.leavesAside(f.Path) }
	for _, units := range groups {
		pkg := cover.Package{Versions: d.versions(units)}
		for _, u := range units {
			before, after := outline.Of(d.sides[0].packages[u], wanted), outline.Of(d.sides[1].packages[u], wanted)
			pkg.Declarations = append(pkg.Declarations, changes.compare(u.dir, before, after)...)
		}
		changes.candidates = append(changes.candidates, pkg.Candidates(finder)...)
	}
	renaming.Renames = slices.DeleteFunc(renaming.Renames, func(r rename.Rename) bool { return d.leavesAside(r.File.Path) })
	changes.addRenames(renaming)
	return nil
}

// groups returns the units of both sides in order, each package together with its own tests.
func (d *diff) groups() (groups [][]unit) {
	units := slices.AppendSeq(slices.Collect(maps.Keys(d.sides[0].packages)), maps.Keys(d.sides[1].packages))
	slices.SortFunc(units, func(a, b unit) int { return cmp.Or(cmp.Compare(a.dir, b.dir), cmp.Compare(a.role, b.role)) })
	for i, u := range slices.Compact(units) {
		if u.role != load.Test || i == 0 || units[i-1].dir != u.dir {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], u)
	}
	return groups
}

func (d *diff) versions(units []unit) (versions [2][]*load.Package) {
	for i, s := range d.sides {
		for _, u := range units {
			if pkg := s.packages[u]; pkg != nil {
				versions[i] = append(versions[i], pkg)
			}
		}
	}
	return versions
}

// leavesAside reports whether the options exclude a file of either side, by its path.
func (d *diff) leavesAside(path string) bool {
	return slices.ContainsFunc(d.sides[:], func(s *side) bool {
		name, ok := within(s.copy.Root, path)
		return ok && d.opts.leavesAside(name)
	})
}

func (d *diff) removeCopies() {
	for _, s := range d.sides {
		if s.copy != nil {
			s.copy.Remove()
		}
	}
}

type diff struct {
	repo     *git.Repo
	opts     Options
	loader   *load.Loader
	checkout *git.Checkout
	sides    [2]*side
	changed  []string
	tests    bool // load the tests even if none of them changed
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
