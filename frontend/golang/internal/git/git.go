// Package git reads the files of commits, of the index and of the working tree.
//
// It runs only git's plumbing commands, without a shell. Unlike "git diff" and
// "git status" they never refresh the index, so a repository is left exactly as
// it was found.
package git

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
)

// A Repo is a git checkout.
type Repo struct {
	Root string // absolute

	gitDir string // if set, overrides the environment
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

// Submodule returns the repository that is checked out at a path, if any is.
func (r *Repo) Submodule(name string) *Repo {
	return &Repo{Root: r.Path(name), gitDir: filepath.Join(r.Path(name), ".git")}
}

// shallowAdvice returns what to add to a complaint about missing history.
func (r *Repo) shallowAdvice(ctx context.Context) string {
	if out, _ := r.run(ctx, "", "rev-parse", "--is-shallow-repository"); strings.TrimSpace(string(out)) != "true" {
		return ""
	}
	return " in this shallow clone; fetch more history with 'git fetch --unshallow'"
}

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
	return "", fmt.Errorf("unknown revision %q%s", revision, r.shallowAdvice(ctx))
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
		return "", errors.New("the two revisions have no common ancestor" + r.shallowAdvice(ctx))
	}
	return strings.TrimSpace(string(out)), nil
}

func (r *Repo) command(ctx context.Context, input string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "git", append([]string{"-c", "core.fsmonitor=false"}, args...)...)
	cmd.Dir = r.Root
	// Git looks into submodules with "git status", which would refresh their indexes.
	cmd.Env = append(cmd.Environ(), "GIT_OPTIONAL_LOCKS=0", "LC_ALL=C")
	cmd.Stdin = strings.NewReader(input)
	if r.gitDir != "" {
		cmd.Env = append(cmd.Env, "GIT_DIR="+r.gitDir)
	}
	return cmd
}

func (r *Repo) run(ctx context.Context, input string, args ...string) ([]byte, error) {
	out, err := r.command(ctx, input, args...).Output()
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
