package load

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"go/build"
	"go/version"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// A Toolchain is the installed go command, with the user's settings.
type Toolchain struct {
	Language string // such as go1.26
	// Context picks files as the go command does.
	Context build.Context
	// Unmodelled holds the settings that may give source text another meaning than
	// the one that is loaded.
	Unmodelled []string

	flags    []string // what is passed on of GOFLAGS
	modCache string
}

// FindToolchain asks the go command about itself.
func FindToolchain(ctx context.Context) (*Toolchain, error) {
	out, err := runGo(ctx, "", []string{"GOWORK=off", "GOTOOLCHAIN=local"},
		"env", "-json", "GOVERSION", "GOFLAGS", "GOOS", "GOARCH", "CGO_ENABLED", "GOEXPERIMENT", "GOMODCACHE", "GO111MODULE")
	if err != nil {
		return nil, err
	}
	var env map[string]string
	if err := json.Unmarshal(out, &env); err != nil {
		return nil, fmt.Errorf("go env: %w", err)
	}
	t := &Toolchain{Language: version.Lang(runtime.Version()), Context: build.Default, modCache: env["GOMODCACHE"]}
	if installed := version.Lang(env["GOVERSION"]); installed != "" && (t.Language == "" || version.Compare(installed, t.Language) < 0) {
		t.Language = installed
	}
	t.Context.GOOS, t.Context.GOARCH, t.Context.CgoEnabled = env["GOOS"], env["GOARCH"], env["CGO_ENABLED"] == "1"
	// A flag in GOFLAGS may be quoted as a whole.
	for _, flag := range regexp.MustCompile(`"[^"]*"|'[^']*'|\S+`).FindAllString(env["GOFLAGS"], -1) {
		t.addFlag(flag)
	}
	for name := range strings.SplitSeq(env["GOEXPERIMENT"], ",") {
		if name != "" && !slices.Contains(strings.Fields(harmlessExperiments), strings.TrimPrefix(name, "no")) && name != "none" {
			t.Unmodelled = append(t.Unmodelled, "GOEXPERIMENT="+name)
		}
	}
	if env["GO111MODULE"] == "off" { // go.mod then decides neither the language nor the imports
		t.Unmodelled = append(t.Unmodelled, "GO111MODULE=off")
	}
	if debug := os.Getenv("GOCOMPILEDEBUG"); debug != "" {
		t.Unmodelled = append(t.Unmodelled, "GOCOMPILEDEBUG="+debug)
	}
	return t, nil
}

// These choose libraries, the runtime or optimizations, and leave the language alone.
const (
	harmlessExperiments = `arenas boringcrypto cgocheck2 dwarf5 fieldtrack goroutineleakprofile greenteagc heapminimum512kib
		jsonv2 newinliner preemptibleloops randomizedheapbase64 regabi regabiargs regabiwrappers runtimefreegc runtimesecret
		simd sizespecializedmalloc spinbitmutex staticlockranking swissmap synchashtriemap synctest systemcrypto`
	harmlessCompilerFlags = "C L N S c dwarf dwarflocationlists e json l m spectre trimpath"
)

func (t *Toolchain) addFlag(written string) {
	flag := written
	if quote := flag[:1]; quote == `"` || quote == "'" {
		flag = strings.Trim(flag, quote)
	}
	pass, modelled := true, true
	switch name, value, _ := strings.Cut(strings.TrimLeft(flag, "-"), "="); name {
	case "tags":
		t.Context.BuildTags = strings.FieldsFunc(value, func(c rune) bool { return c == ',' || c == ' ' })
	case "mod":
		if value == "mod" { // it would write go.mod
			written = "-mod=readonly"
		}
	case "cover", "covermode", "coverpkg":
		pass = false
	case "gcflags":
		modelled = harmlessToCompiler(value)
	case "compiler":
		modelled = value == "gc"
	case "modfile":
		modelled = !strings.Contains(value, "..") && !strings.ContainsAny(value, `/\`)
	case "overlay", "toolexec":
		pass, modelled = false, false
	}
	if pass {
		t.flags = append(t.flags, written)
	}
	if !modelled {
		t.Unmodelled = append(t.Unmodelled, "GOFLAGS="+flag)
	}
}

// harmlessToCompiler judges a value of -gcflags, which may begin with "pattern=".
func harmlessToCompiler(value string) bool {
	if value = strings.TrimSpace(value); !strings.HasPrefix(value, "-") {
		_, value, _ = strings.Cut(value, "=")
	}
	return !slices.ContainsFunc(strings.Fields(value), func(flag string) bool {
		name, _, _ := strings.Cut(strings.TrimLeft(flag, "-"), "=")
		return !slices.Contains(strings.Fields(harmlessCompilerFlags), name)
	})
}

// runGo runs the go command in dir, with env added to the environment.
func runGo(ctx context.Context, dir string, env []string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	out, err := cmd.Output()
	if errors.Is(err, exec.ErrNotFound) {
		return nil, errors.New("the go command is not installed, or not on the PATH")
	}
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		return nil, errors.New(string(bytes.TrimSpace(exit.Stderr)))
	}
	return out, err
}
