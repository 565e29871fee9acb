//go:build unix

package testsuite_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// A command is a line of a console block with what it prints, or a whole sh block.
type command struct {
	block      codeBlock
	text, want string
}

func consoleCommands(b codeBlock) ([]command, error) {
	parts := regexp.MustCompile(`(?m)^\$ `).Split(b.text, -1)
	if len(parts) < 2 || parts[0] != "" {
		return nil, errors.New(`a console block must begin with "$ "`)
	}
	var commands []command
	for _, part := range parts[1:] {
		text, want, _ := strings.Cut(part, "\n")
		commands = append(commands, command{b, text, want})
	}
	return commands, nil
}

func shellQuote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }

func writeTemp(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// runShell runs a script in a new folder that has a copy of examples/, with the
// commands on the path, the root of the clone in $CLONE, and no network.
func runShell(t *testing.T, script string, env ...string) (string, error) {
	t.Helper()
	dir := t.TempDir()
	clone, err := filepath.Abs("..")
	if err := errors.Join(err, os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(filepath.Join(clone, "examples")))); err != nil {
		t.Fatal(err)
	}
	caches, err := exec.CommandContext(t.Context(), "go", "env", "GOCACHE", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	cache, modules, _ := strings.Cut(strings.TrimSpace(string(caches)), "\n")
	cmd := exec.CommandContext(t.Context(), "sh", writeTemp(t, script))
	cmd.Dir = dir
	cmd.Env = append(toolEnvironment(dir, cache),
		"PATH="+buildCommands(t)+":"+os.Getenv("PATH"), "CLONE="+clone, "TMPDIR="+t.TempDir(),
		"GOMODCACHE="+modules, "GOFLAGS=-buildvcs=false")
	cmd.Env = append(cmd.Env, env...)
	output, err := cmd.CombinedOutput()
	return string(output), err
}

// runSession gives the commands of a page to one shell, as a reader would.
func runSession(t *testing.T, p page, commands []command, changed overlay) error {
	if len(commands) == 0 {
		return nil
	}
	const separator = "<end of command>"
	var script strings.Builder
	if startsInClone(p) {
		script.WriteString("cd \"$CLONE\" || exit\n")
	}
	if len(changed) > 0 {
		// vet cannot enter a folder that only the overlay has.
		fmt.Fprintf(&script, "GOFLAGS=\"$GOFLAGS -vet=off -overlay=%s\"\n", changed.write(t))
	}
	shown := regexp.MustCompile(`^cat ([\w./-]+)$`)
	for _, c := range commands {
		text := c.text
		if c.block.language == "sh" {
			text = "set -e\n" + text + "set +e"
		} else if m := shown.FindStringSubmatch(text); m != nil && !startsInClone(p) {
			text = fmt.Sprintf("test -e %s || printf %%s %s > %[1]s\n%[3]s", m[1], shellQuote(c.want), text)
		}
		// The next command may ask for this one's exit code.
		fmt.Fprintf(&script, "%s\ncode=$?; printf '%s'; (exit $code)\n", text, separator)
	}
	output, err := runShell(t, script.String())
	var faults []error
	for _, c := range commands {
		got, rest, ended := strings.Cut(output, separator)
		switch output = rest; {
		case !ended:
			return errors.Join(append(faults, p.fault(c.block, errors.Join(fmt.Errorf("the shell stopped in\n%s\n%s", c.text, got), err)))...)
		case strings.Contains(got, "[no tests to run]"):
			faults = append(faults, p.fault(c.block, errors.New(got)))
		case c.block.language == "console" && strings.TrimSpace(got) != strings.TrimSpace(c.want):
			faults = append(faults, p.fault(c.block, fmt.Errorf("$ %s\nprints\n%s\nbut the page shows\n%s", c.text, got, c.want)))
		}
	}
	return errors.Join(faults...)
}

// drive runs a driver of testdata/manual.txtar on its block.
func drive(t *testing.T, b codeBlock, driver string) (err error) {
	const toolMissing = 77
	text := b.text
	if b.language == "yaml" {
		if text, err = workflowScript(text); err != nil {
			return err
		}
	}
	prelude := fmt.Sprintf(`need() { command -v "$1" || exit %d; }
exits() { want=$1; shift; got=0; "$@" || got=$?; test "$got" -eq "$want"; }
set -ex
`, toolMissing)
	output, err := runShell(t, prelude+driver, "BLOCK="+writeTemp(t, text))
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.ExitCode() == toolMissing {
		t.Logf("the block on line %d needs a tool that is not installed:\n%s", b.line, output)
	} else if err != nil {
		return fmt.Errorf("its driver failed: %w\n%s", err, output)
	}
	return nil
}

// workflowScript turns the steps of a GitHub Actions job into a script for sh -e.
// Each run step gets a shell of its own, and a file to upload must be there.
func workflowScript(steps string) (string, error) {
	step := regexp.MustCompile(`^- (?:run: \|\n((?:    .*\n)+)|run: (.+)\n|uses: \S+\n(?:  with:\n((?:    [\w-]+: .+\n)+))?)`)
	upload := regexp.MustCompile(`sarif_file: (.+)`)
	var script strings.Builder
	for steps != "" {
		m := step.FindStringSubmatch(steps)
		if m == nil {
			return "", fmt.Errorf("not a step:\n%s", steps)
		}
		if run := m[1] + m[2]; run != "" {
			fmt.Fprintf(&script, "sh -ec %s\n", shellQuote(run))
		} else if file := upload.FindStringSubmatch(m[3]); file != nil {
			fmt.Fprintf(&script, "test -s %s\n", shellQuote(file[1]))
		}
		steps = steps[len(m[0]):]
	}
	return script.String(), nil
}
