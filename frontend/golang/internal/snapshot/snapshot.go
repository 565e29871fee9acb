// Package snapshot writes one state of a git checkout to a temporary folder, so
// that the go command, cgo and the C compiler read that state and no other.
//
// The folder mirrors the file system: a checkout at /a/b is written to
// MIRROR/a/b, and all else in / and /a is a symbolic link to the real thing. So a
// relative path that leaves the checkout, as in "replace x => ../x", finds what
// it would find from there.
package snapshot

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/git"
)

// A Snapshot is a state of a checkout on disk.
type Snapshot struct {
	Mirror string // the temporary folder
	Root   string // the checkout's place in it
	// Links holds the targets of the state's symbolic links, by name.
	Links map[string]string

	repo *git.Repo
}

// New makes an empty snapshot, which the caller must remove.
func New(repo *git.Repo) (*Snapshot, error) {
	dir, err := os.MkdirTemp("", "whilego-")
	if err != nil {
		return nil, err
	}
	s := &Snapshot{Mirror: dir, Links: map[string]string{}, repo: repo}
	if err := s.surround(); err != nil {
		s.Remove()
		return nil, err
	}
	return s, nil
}

// Remove deletes the snapshot.
func (s *Snapshot) Remove() { _ = os.RemoveAll(s.Mirror) }

// Path returns the place in the snapshot of a path that git printed.
func (s *Snapshot) Path(name string) string { return filepath.Join(s.Root, filepath.FromSlash(name)) }

func (s *Snapshot) mirrored(path string) string {
	return filepath.Join(s.Mirror, strings.TrimPrefix(path, filepath.VolumeName(path)))
}

// surround makes the folders down to the root, and links what lies beside them.
func (s *Snapshot) surround() error {
	mirror, err := filepath.Abs(s.Mirror)
	if err == nil {
		mirror, err = filepath.EvalSymlinks(mirror)
	}
	if err != nil {
		return err
	}
	s.Mirror = mirror
	s.Root = s.mirrored(s.repo.Root)
	if err := os.MkdirAll(s.Root, 0o700); err != nil {
		return err
	}
	for dir := s.repo.Root; dir != filepath.Dir(dir); {
		dir = filepath.Dir(dir)
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			// The go command ignores these two in the root of the temporary folder.
			if name := entry.Name(); dir != filepath.Clean(os.TempDir()) || name != "go.mod" && name != "go.work" {
				// What cannot be lent is reported by the go command, if it is needed.
				_ = lend(filepath.Join(dir, name), s.mirrored(filepath.Join(dir, name)))
			}
		}
	}
	return nil
}

// workSum is the one file that "go list" may write, so it is never a link.
const workSum = "go.work.sum"

// lend makes a real file or folder appear at a place that is still free.
func lend(from, to string) error {
	if _, err := os.Lstat(to); err == nil {
		return nil
	}
	if filepath.Base(from) != workSum {
		return os.Symlink(from, to)
	}
	text, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, text, 0o600)
}

// Write writes the files of a tree. Those that disk, the working tree, has too
// are copied from there: git need not have stored them.
func (s *Snapshot) Write(ctx context.Context, tree, disk git.Tree) error {
	root, err := os.OpenRoot(s.Root) // no name or link leads a write out of it
	if err != nil {
		return err
	}
	defer func() { _ = root.Close() }()
	return s.write(ctx, root, s.repo, "", tree, disk)
}

func (s *Snapshot) write(ctx context.Context, root *os.Root, repo *git.Repo, prefix string, tree, disk git.Tree) error {
	var names, ids []string
	made := map[string]bool{}
	for _, name := range slices.Sorted(maps.Keys(tree)) {
		if dir := path.Dir(prefix + name); !made[dir] {
			if err := root.MkdirAll(dir, 0o700); err != nil {
				return err
			}
			made[dir] = true
		}
		err := ctx.Err()
		switch entry := tree[name]; {
		case err != nil:
		case entry.Kind == git.Submodule:
			// One that is not checked out, or lacks the commit, stays away.
			sub := repo.Submodule(name)
			if files, missing := sub.Commit(ctx, entry.ID); missing == nil {
				err = s.write(ctx, root, sub, prefix+name+"/", files, nil)
			}
		case entry == disk[name]:
			err = s.copy(root, name, entry.Kind)
		default:
			names, ids = append(names, name), append(ids, entry.ID)
		}
		if err != nil {
			return err
		}
	}
	return repo.Blobs(ctx, ids, func(i int, content io.Reader) error {
		return s.create(root, prefix+names[i], tree[names[i]].Kind, content)
	})
}

func (s *Snapshot) copy(root *os.Root, name string, kind git.Kind) error {
	if kind == git.Link {
		if target, err := os.Readlink(s.repo.Path(name)); err == nil {
			return s.create(root, name, kind, strings.NewReader(target))
		}
	}
	file, err := os.Open(s.repo.Path(name))
	if err != nil {
		return err
	}
	return errors.Join(s.create(root, name, kind, file), file.Close())
}

func (s *Snapshot) create(root *os.Root, name string, kind git.Kind, content io.Reader) error {
	if kind == git.File {
		file, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
		if err != nil {
			return err
		}
		_, err = io.Copy(file, content)
		return errors.Join(err, file.Close())
	}
	text, err := io.ReadAll(content)
	if err != nil {
		return err
	}
	target := string(text)
	s.Links[name] = target
	if path.Base(name) == workSum {
		return nil
	}
	if filepath.IsAbs(target) {
		target = s.mirrored(target)
	}
	return root.Symlink(target, name)
}

// Borrow makes files and folders of the working tree appear in the snapshot,
// wherever it has nothing of its own.
func (s *Snapshot) Borrow(names []string) error {
	for _, name := range slices.Sorted(slices.Values(names)) {
		to := s.Path(name)
		if !s.makeFolder(path.Dir(name)) {
			continue
		}
		if err := lend(s.repo.Path(name), to); err != nil {
			return err
		}
	}
	return nil
}

// makeFolder makes a folder, unless a link or a file is in the way.
func (s *Snapshot) makeFolder(name string) bool {
	if name == "." {
		return true
	}
	if !s.makeFolder(path.Dir(name)) {
		return false
	}
	info, err := os.Lstat(s.Path(name))
	if errors.Is(err, fs.ErrNotExist) {
		return os.Mkdir(s.Path(name), 0o700) == nil
	}
	return err == nil && info.IsDir()
}

// Workspace returns the value of GOWORK for a go command that runs in dir.
func (s *Snapshot) Workspace(dir string) string {
	if set := os.Getenv("GOWORK"); filepath.IsAbs(set) {
		if folder, err := filepath.EvalSymlinks(filepath.Dir(set)); err == nil {
			set = filepath.Join(folder, filepath.Base(set))
		}
		if _, err := os.Stat(s.mirrored(set)); err == nil {
			return s.mirrored(set)
		}
		return "off"
	} else if set != "" && set != "auto" {
		return set
	}
	for ; strings.HasPrefix(dir, s.Mirror); dir = filepath.Dir(dir) {
		if info, err := os.Stat(filepath.Join(dir, "go.work")); err == nil && !info.IsDir() {
			return filepath.Join(dir, "go.work")
		}
	}
	return "off"
}
