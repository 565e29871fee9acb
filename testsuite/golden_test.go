package testsuite_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/whilec/whilec/testsuite/internal/property"
)

var updateGolden = flag.Bool("update", false, "rewrite the expected output in testdata/golden")

// TestGolden runs the scripts in testdata/golden against the real command. They
// are testscript archives that start with a copy of examples/, and have four
// more commands:
//
//	whilec ARG...          run the command, which must exit with 0
//	whilego ARG...         the same, for the other binary
//	exit N whilec ARG...   the same, for another exit code
//	repeat FILE N TEXT     append TEXT to FILE N times, with %d counting from 1
//
// Each run is added to the file "transcript", with "2>" before the lines of
// standard error. A script ends by comparing that with its section "want".
// One that takes long begins with "[!full] skip".
func TestGolden(t *testing.T) {
	bin := buildCommands(t)
	cache, err := exec.CommandContext(t.Context(), "go", "env", "GOCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:                filepath.Join("testdata", "golden"),
		UpdateScripts:      *updateGolden,
		RequireUniqueNames: true,
		Condition: func(name string) (bool, error) {
			if name != "full" {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return property.Thorough(), nil
		},
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Vars = append(env.Vars, toolEnvironment(env.WorkDir, strings.TrimSpace(string(cache)))...)
			return os.CopyFS(filepath.Join(env.WorkDir, "examples"), os.DirFS(filepath.Join("..", "examples")))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"whilec": func(ts *testscript.TestScript, negated bool, args []string) {
				scriptExit(ts, negated, append([]string{"0", "whilec"}, args...))
			},
			"whilego": func(ts *testscript.TestScript, negated bool, args []string) {
				scriptExit(ts, negated, append([]string{"0", "whilego"}, args...))
			},
			"exit":   scriptExit,
			"repeat": scriptRepeat,
		},
	})
}

// toolEnvironment lets whilego run go and git, with a warm build cache but
// without the network, the user's settings or a repository above the script.
func toolEnvironment(workDir, cache string) []string {
	return []string{
		"HOME=" + os.Getenv("HOME"), "GOCACHE=" + cache, "GOENV=off", "GOPROXY=off", "GOTOOLCHAIN=local",
		"GIT_CONFIG_GLOBAL=" + os.DevNull, "GIT_CONFIG_NOSYSTEM=1", "GIT_CEILING_DIRECTORIES=" + filepath.Dir(workDir),
		"GIT_AUTHOR_NAME=test", "GIT_AUTHOR_EMAIL=test@example.com",
		"GIT_COMMITTER_NAME=test", "GIT_COMMITTER_EMAIL=test@example.com",
	}
}

func scriptExit(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exit N COMMAND ARG...")
	}
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
	entry := fmt.Sprintf("$ %s\n%s", strings.Join(args[1:], " "), ts.ReadFile("stdout"))
	for line := range strings.Lines(ts.ReadFile("stderr")) {
		entry += strings.TrimSpace("2> "+line) + "\n"
	}
	scriptAppend(ts, filepath.Join(ts.Getenv("WORK"), "transcript"), entry)
}

func scriptRepeat(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 3 {
		ts.Fatalf("usage: repeat FILE N TEXT")
	}
	n, err := strconv.Atoi(args[1])
	ts.Check(err)
	unit := strings.ReplaceAll(args[2], `\n`, "\n")
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.ReplaceAll(unit, "%d", strconv.Itoa(i+1)))
	}
	scriptAppend(ts, args[0], text.String())
}

func scriptAppend(ts *testscript.TestScript, name, text string) {
	f, err := os.OpenFile(ts.MkAbs(name), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666)
	ts.Check(err)
	_, err = f.WriteString(text)
	ts.Check(errors.Join(err, f.Close()))
}
