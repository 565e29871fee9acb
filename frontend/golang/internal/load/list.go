package load

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// A listed is what "go list" says about a package.
type listed struct {
	ImportPath, Name, Dir, ForTest, Export string
	GoFiles, CgoFiles, CompiledGoFiles     []string
	EmbedFiles                             []string
	ImportMap                              map[string]string
	DepOnly                                bool
	Module                                 *struct{ GoVersion string }
	Error                                  *struct{ Pos, Err string }
}

const listedFields = "ImportPath,Name,Dir,ForTest,Export,GoFiles,CgoFiles,CompiledGoFiles,EmbedFiles,ImportMap,DepOnly,Module,Error"

// list compiles the packages of a request, and returns them after all that they
// import.
func (v *View) list(ctx context.Context, req Request) ([]*listed, error) {
	scratch, err := os.MkdirTemp("", "whilego-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	overlay, err := v.writeOverlay(scratch)
	if err != nil {
		return nil, err
	}
	// Stamping a binary with its revision would run "git status", which writes the index.
	args := []string{"list", "-e", "-deps", "-export", "-compiled", "-buildvcs=false", "-pgo=off", "-json=" + listedFields, "-overlay=" + overlay}
	if v.Toolchain.editsMod {
		args = append(args, "-mod=readonly")
	}
	if req.Tests {
		args = append(args, "-test")
	}
	run := func(standalone bool) ([]byte, error) {
		cmd := exec.CommandContext(ctx, "go", append(append(args, "--"), req.Dirs...)...)
		cmd.Dir = req.Root
		cmd.Env = append(cmd.Environ(), "GO111MODULE=on", "TMPDIR="+scratch, "TMP="+scratch)
		if standalone {
			cmd.Env = append(cmd.Env, "GOWORK=off")
		}
		return output(cmd)
	}
	out, err := run(v.Standalone)
	if !v.Standalone && bytes.Contains(out, []byte("listed in go.work")) { // the workspace leaves this module out
		out, err = run(true)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot load the module of %s: %w", v.Label(req.Dirs[0]), err)
	}
	var packages []*listed
	for in := json.NewDecoder(bytes.NewReader(out)); in.More(); {
		p := new(listed)
		if err := in.Decode(p); err != nil {
			return nil, fmt.Errorf("go list: %w", err)
		}
		packages = append(packages, p)
	}
	return packages, nil
}

// plainPath drops the name of the test from an import path such as "p [p.test]".
func plainPath(id string) string {
	path, _, _ := strings.Cut(id, " [")
	return path
}

func (p *listed) empty() bool { return len(p.GoFiles)+len(p.CgoFiles) == 0 }

// leftOut reports whether the current build has no use for the folder.
func (p *listed) leftOut() bool {
	return p.empty() && (p.Error == nil ||
		strings.Contains(p.Error.Err, "build constraints exclude all Go files") || strings.Contains(p.Error.Err, "no Go files") ||
		strings.Contains(p.Error.Err, "no non-test Go files"))
}

// language returns the version of Go that the package is written in.
func (p *listed) language() string {
	switch {
	case p.Module == nil:
		return ""
	case p.Module.GoVersion == "":
		return "go1.16" // as the go command assumes
	}
	return "go" + p.Module.GoVersion
}
