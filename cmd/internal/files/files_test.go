//go:build unix

package files

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
	}
}

func TestWriteKeepsModeAndLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("sub", 0o755))
	must(t, os.WriteFile("prog.w", []byte("old"), 0o600))
	must(t, os.Chmod("prog.w", 0o751))
	must(t, os.Symlink("../prog.w", "sub/link.w"))
	reader, err := os.Open("prog.w")
	must(t, err)
	defer reader.Close()

	must(t, Write("sub/link.w", []byte("new")))
	wantContent(t, "prog.w", "new")
	if info, err := os.Stat("prog.w"); err != nil || info.Mode() != 0o751 {
		t.Errorf("the mode was not kept: %v, %v", info, err)
	}
	if info, err := os.Lstat("sub/link.w"); err != nil || info.Mode()&fs.ModeSymlink == 0 {
		t.Errorf("the link was not kept: %v, %v", info, err)
	}
	if held, err := ReadAll(reader, 10); err != nil || string(held) != "old" {
		t.Errorf("an earlier reader saw %q, %v; the file was not replaced in one step", held, err)
	}
	if left, _ := filepath.Glob(".whilec-*"); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestWriteThroughDanglingLink(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Symlink("target.w", "link.w"))
	must(t, Write("link.w", []byte("p")))
	wantContent(t, "target.w", "p")
}

func TestWriteLeavesSameContentAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "prog.w")
	must(t, Write(path, []byte("p")))
	before, err := os.Stat(path)
	must(t, err)
	must(t, Write(path, []byte("p")))
	if after, err := os.Stat(path); err != nil || !os.SameFile(before, after) {
		t.Errorf("the file was replaced: %v", err)
	}
}

func TestInterruptWaitsForTheWrite(t *testing.T) {
	const variable = "WHILEC_TEST_INTERRUPTED_FILE"
	if path := os.Getenv(variable); path != "" {
		release := holdSignals()
		must(t, syscall.Kill(os.Getpid(), syscall.SIGTERM))
		time.Sleep(100 * time.Millisecond) // lets the signal arrive
		must(t, os.WriteFile(path, []byte("whole"), 0o600))
		release()
		time.Sleep(time.Minute)
		return
	}
	path := filepath.Join(t.TempDir(), "prog.w")
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), variable+"="+path)
	if exit, ok := errors.AsType[*exec.ExitError](child.Run()); !ok || exit.Sys().(syscall.WaitStatus).Signal() != syscall.SIGTERM {
		t.Errorf("the process should end by the signal, got %v", exit)
	}
	wantContent(t, path, "whole")
}

func TestReadLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "prog.w")
	must(t, os.WriteFile(path, []byte("12345"), 0o600))
	for limit, want := range map[int64]error{4: ErrTooLarge, 5: nil} {
		_, fileErr := Read(path, limit)
		_, streamErr := ReadAll(strings.NewReader("12345"), limit)
		if !errors.Is(fileErr, want) || !errors.Is(streamErr, want) {
			t.Errorf("limit %d: got %v and %v, want %v", limit, fileErr, streamErr, want)
		}
	}
}
