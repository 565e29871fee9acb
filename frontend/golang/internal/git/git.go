// Package git reads the files of commits, of the index and of the working tree.
//
// It runs only git's plumbing commands, without a shell. Unlike "git diff" and
// "git status" they never refresh the index, so a repository is left exactly as
// it was found.
package git

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"strings"
)

// A Repo is a git checkout.
type Repo struct {
	Root string // absolute
}

// Open returns the checkout that holds dir.
func Open(ctx context.Context, dir string) (*Repo, error) {
	out, err := (&Repo{Root: dir}).run(ctx, "", "rev-parse", "--show-toplevel")
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return nil, errors.New("git is not installed, or not on the PATH")
	case err != nil && (strings.Contains(err.Error(), "not a git repository") || strings.Contains(err.Error(), "in a work tree")):
		return nil, errors.New("this folder is not in a git checkout; to compare two files, run 'whilego equiv OLD.go NEW.go'")
	case err != nil:
		return nil, err
	}
	return &Repo{Root: filepath.FromSlash(strings.TrimSuffix(string(out), "\n"))}, nil
}

// Path returns the place on disk of a path that git printed.
func (r *Repo) Path(name string) string { return filepath.Join(r.Root, filepath.FromSlash(name)) }

// Resolve returns the id of the commit that a revision names.
func (r *Repo) Resolve(ctx context.Context, revision string) (string, error) {
	// The suffix is added in a second step: it would become part of ":/text".
	if id, ok := r.verify(ctx, revision); ok {
		if commit, ok := r.verify(ctx, id+"^{commit}"); ok {
			return commit, nil
		}
		return "", fmt.Errorf("revision %q is not a commit", revision)
	}
	if _, ok := r.verify(ctx, "HEAD"); !ok && strings.HasPrefix(revision, "HEAD") {
		return "", errors.New("there is no commit yet to compare with")
	}
	return "", fmt.Errorf("unknown revision %q", revision)
}

func (r *Repo) verify(ctx context.Context, revision string) (id string, ok bool) {
	if strings.HasPrefix(revision, "-") {
		return "", false
	}
	out, err := r.run(ctx, "", "rev-parse", "--verify", "--quiet", revision)
	id = strings.TrimSpace(string(out))
	return id, err == nil && !strings.HasPrefix(id, "^")
}

// MergeBase returns the commit at which two resolved commits parted.
func (r *Repo) MergeBase(ctx context.Context, a, b string) (string, error) {
	out, err := r.run(ctx, "", "merge-base", a, b)
	if err != nil {
		return "", errors.New("the two revisions have no common ancestor")
	}
	return strings.TrimSpace(string(out)), nil
}

// Blobs returns the contents of stored files, by id.
func (r *Repo) Blobs(ctx context.Context, ids []string) (map[string][]byte, error) {
	blobs := make(map[string][]byte, len(ids))
	if len(ids) == 0 {
		return blobs, nil
	}
	out, err := r.run(ctx, strings.Join(ids, "\n")+"\n", "cat-file", "--batch=%(objectsize)")
	if err != nil {
		return nil, err
	}
	in := bufio.NewReader(bytes.NewReader(out))
	for _, id := range ids {
		header, _ := in.ReadString('\n')
		var size int
		if _, err := fmt.Sscanf(header, "%d\n", &size); err != nil {
			return nil, fmt.Errorf("git cannot read object %s", id)
		}
		blob := make([]byte, size+1) // a line end follows
		if _, err := io.ReadFull(in, blob); err != nil {
			return nil, fmt.Errorf("git cannot read object %s: %w", id, err)
		}
		blobs[id] = blob[:size]
	}
	return blobs, nil
}

func (r *Repo) run(ctx context.Context, input string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "git", append([]string{"-c", "core.fsmonitor=false"}, args...)...)
	cmd.Dir = r.Root
	// Git looks into submodules with "git status", which would refresh their indexes.
	cmd.Env = append(cmd.Environ(), "GIT_OPTIONAL_LOCKS=0", "LC_ALL=C")
	cmd.Stdin = strings.NewReader(input)
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		return nil, fmt.Errorf("git %s: %s", args[0], bytes.TrimSpace(exit.Stderr))
	}
	return out, err
}

// records runs a command whose output is ended by zero bytes.
func (r *Repo) records(ctx context.Context, args ...string) ([]string, error) {
	out, err := r.run(ctx, "", args...)
	return strings.FieldsFunc(string(out), func(c rune) bool { return c == 0 }), err
}
