package git

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"syscall"
)

// A Kind tells files from the other things that git tracks.
type Kind uint8

// The kinds of entry.
const (
	File Kind = iota + 1
	Link
	Submodule
)

// An Entry identifies a content: equal entries hold the same. The zero Entry is
// a file that does not exist.
type Entry struct {
	Kind       Kind
	ID         string
	Executable bool
}

// unstored is the id of a submodule that differs from the index.
const unstored = "changed"

// A Tree holds entries by their slash-separated paths from the root.
type Tree map[string]Entry

// Changed returns the paths at which t and u differ, in order.
func (t Tree) Changed(u Tree) []string {
	both := maps.Clone(t)
	maps.Copy(both, u)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(both)), func(name string) bool { return t[name] == u[name] })
}

func entryOf(mode, id string) Entry {
	switch mode {
	case "120000":
		return Entry{Kind: Link, ID: id}
	case "160000":
		return Entry{Kind: Submodule, ID: id}
	}
	return Entry{Kind: File, ID: id, Executable: mode == "100755"}
}

// Commit returns the files of a resolved commit.
func (r *Repo) Commit(ctx context.Context, id string) (Tree, error) {
	records, err := r.records(ctx, "ls-tree", "-r", "-z", id)
	tree := make(Tree, len(records))
	for _, record := range records {
		head, name, _ := strings.Cut(record, "\t")
		fields := strings.Fields(head) // mode, type, id
		tree[name] = entryOf(fields[0], fields[2])
	}
	return tree, err
}

// A Checkout is what has not been committed.
type Checkout struct {
	Index Tree
	// Disk holds the tracked and untracked files that exist, but no ignored one.
	// Their ids need not be stored.
	Disk Tree
	// Sparse holds the files that a sparse checkout keeps off the disk.
	Sparse    Tree
	Untracked map[string]bool
	Unmerged  []string
}

// Checkout reads the index and the working tree.
func (r *Repo) Checkout(ctx context.Context) (*Checkout, error) {
	staged, err1 := r.records(ctx, "ls-files", "-z", "--stage", "-v")
	dirty, err2 := r.records(ctx, "diff-files", "-z", "--name-status", "--no-renames", "--ignore-submodules=none")
	others, err3 := r.records(ctx, "ls-files", "-z", "--others", "--exclude-standard")
	if err := errors.Join(err1, err2, err3); err != nil {
		return nil, err
	}
	c := &Checkout{Index: Tree{}, Sparse: Tree{}, Untracked: map[string]bool{}}
	suspects := map[string]bool{}
	for _, record := range staged {
		head, name, _ := strings.Cut(record, "\t")
		fields := strings.Fields(head) // tag, mode, id, stage
		c.Index[name] = entryOf(fields[1], fields[2])
		if fields[0] != "H" { // git does not watch it, so it may have changed unseen
			suspects[name] = true
		}
		if strings.EqualFold(fields[0], "S") {
			c.Sparse[name] = c.Index[name]
		}
		if fields[3] != "0" {
			c.Unmerged = append(c.Unmerged, name)
		}
	}
	c.Disk = maps.Clone(c.Index)
	for pair := range slices.Chunk(dirty, 2) {
		suspects[pair[1]] = true
		if pair[0] == "A" { // only announced, by "git add -N"
			delete(c.Index, pair[1])
		}
	}
	for _, name := range others {
		name = strings.TrimSuffix(name, "/")
		suspects[name], c.Untracked[name] = true, true
	}
	return c, r.inspect(ctx, c, slices.Sorted(maps.Keys(suspects)))
}

// Ignored returns the files and folders of the working tree that git ignores.
func (r *Repo) Ignored(ctx context.Context) ([]string, error) {
	names, err := r.records(ctx, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory")
	for i, name := range names {
		names[i] = strings.TrimSuffix(name, "/")
	}
	return names, err
}

// inspect brings c.Disk up to date at the given paths.
func (r *Repo) inspect(ctx context.Context, c *Checkout, names []string) error {
	var regular []string
	executable := map[string]bool{}
	for _, name := range names {
		info, err := os.Lstat(r.Path(name))
		if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
			delete(c.Disk, name)
			continue
		} else if err != nil {
			return err
		}
		delete(c.Sparse, name)
		switch {
		case info.Mode().IsRegular():
			regular, executable[name] = append(regular, name), info.Mode()&0o100 != 0
		case info.Mode()&fs.ModeSymlink != 0:
			if c.Disk[name], err = r.link(ctx, name); err != nil {
				return err
			}
		case c.Index[name].Kind == Submodule || c.Untracked[name]:
			c.Disk[name] = Entry{Kind: Submodule, ID: unstored}
		default:
			delete(c.Disk, name)
		}
	}
	if len(regular) > 0 && !r.tracksModes(ctx) {
		for _, name := range regular {
			executable[name] = c.Index[name].Executable
		}
	}
	const perCommand = 100
	for batch := range slices.Chunk(regular, perCommand) {
		// Git applies the same conversion of line ends as on a commit.
		out, err := r.run(ctx, "", append([]string{"hash-object", "--"}, batch...)...)
		if err != nil {
			return err
		}
		ids := strings.Fields(string(out))
		if len(ids) != len(batch) {
			return fmt.Errorf("git hash-object gave %d ids for %d files", len(ids), len(batch))
		}
		for i, name := range batch {
			c.Disk[name] = Entry{Kind: File, ID: ids[i], Executable: executable[name]}
		}
	}
	return nil
}

// tracksModes reports whether git trusts the executable bits of the disk.
func (r *Repo) tracksModes(ctx context.Context) bool {
	out, _ := r.run(ctx, "", "config", "--bool", "core.fileMode") // it does, if that is unset
	return strings.TrimSpace(string(out)) != "false"
}

func (r *Repo) link(ctx context.Context, name string) (Entry, error) {
	target, err := os.Readlink(r.Path(name))
	if err != nil {
		return Entry{}, err
	}
	id, err := r.run(ctx, target, "hash-object", "--stdin")
	return Entry{Kind: Link, ID: strings.TrimSpace(string(id))}, err
}
