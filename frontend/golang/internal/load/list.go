package load

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A listed is what "go list" says about a package.
type listed struct {
	ImportPath, Name, Dir, ForTest     string
	GoFiles, CgoFiles, CompiledGoFiles []string
	SFiles, SysoFiles, EmbedFiles      []string
	SwigFiles, SwigCXXFiles, Imports   []string
	ImportMap                          map[string]string
	DepOnly, Standard                  bool
	Module                             *struct{ GoVersion string }
	Error                              *struct{ Pos, Err string }
}

const listedFields = "ImportPath,Name,Dir,ForTest,GoFiles,CgoFiles,CompiledGoFiles,SFiles,SysoFiles,EmbedFiles," +
	"SwigFiles,SwigCXXFiles,Imports,ImportMap,DepOnly,Standard,Module,Error"

// list returns the packages of a request after all that they import. It runs cgo
// only if one of them needs it.
func (l *Loader) list(ctx context.Context, v *View, req Request, env ...string) ([]*listed, error) {
	scratch, err := os.MkdirTemp("", "whilego-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	// Stamping a binary with its revision would run "git status", which writes the
	// index. An empty GOFLAGS would give way to the one that "go env -w" stored.
	flags := strings.Join(slices.Concat(l.Toolchain.flags, []string{"-buildvcs=false"}), " ")
	env = append(env, "GOFLAGS="+flags, "GOTMPDIR="+scratch)
	args := []string{"list", "-e", "-deps", "-pgo=off", "-json=" + listedFields, fmt.Sprint("-test=", req.Tests)}
	if len(v.Overlay) > 0 {
		overlay, err := v.writeOverlay(scratch)
		if err != nil {
			return nil, err
		}
		args = append(args, "-overlay="+overlay)
	}
	if req.Tags != "" {
		args = append(args, "-tags="+req.Tags)
	}
	if v.Workspace != "" {
		env = append(env, "GOWORK="+v.Workspace)
	}
	run := func() ([]*listed, error) {
		out, err := runGo(ctx, req.Dir, env, slices.Concat(args, []string{"--"}, req.Patterns)...)
		if err != nil {
			return nil, errors.New(v.scrub(err.Error()))
		}
		return decode(out)
	}
	all, err := run()
	if slices.ContainsFunc(all, (*listed).outsideWorkspace) {
		env = append(env, "GOWORK=off")
		all, err = run()
	}
	if slices.ContainsFunc(all, (*listed).needsCgo) {
		args = append(args, "-compiled")
		all, err = run()
	}
	return all, err
}

func decode(out []byte) ([]*listed, error) {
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

func (p *listed) outsideWorkspace() bool {
	return !p.DepOnly && p.Error != nil && strings.Contains(p.Error.Err, "listed in go.work")
}

func (p *listed) lacksEmbedded() bool {
	return strings.HasPrefix(p.Error.Err, "pattern ") && !p.empty()
}

// needsCgo reports whether the types of p take running cgo. What the standard
// library exports does not depend on C, so its importers can do without.
func (p *listed) needsCgo() bool {
	return len(p.CgoFiles)+len(p.SwigFiles)+len(p.SwigCXXFiles) > 0 && (!p.Standard || p.asked())
}

// onlyGo reports whether every function of p must have its body in Go.
func (p *listed) onlyGo() bool {
	return !p.Standard && !p.needsCgo() && len(p.SFiles)+len(p.SysoFiles) == 0
}

// asked reports whether p is a package of the request or its tests, as opposed to
// an import, a copy rebuilt for another package's test, or the main of a test.
func (p *listed) asked() bool {
	testMain := p.Name == "main" && p.ForTest == "" && strings.HasSuffix(p.ImportPath, ".test") &&
		(len(p.GoFiles) == 0 || filepath.IsAbs(p.GoFiles[0]) || p.GoFiles[0] == "_testmain.go")
	return !p.DepOnly && !testMain && (p.ForTest == "" || p.role() != Ordinary)
}

func (p *listed) role() Role {
	switch plainPath(p.ImportPath) {
	case p.ForTest:
		return Test
	case p.ForTest + "_test":
		return ExternalTest
	}
	return Ordinary
}

// sources returns the paths of the Go files as written, those that import "C" last.
func (p *listed) sources() []string {
	paths := slices.Concat(p.GoFiles, p.CgoFiles)
	for i, name := range paths {
		paths[i] = filepath.Join(p.Dir, name)
	}
	return paths
}

// generated returns the paths of the files that cgo wrote.
func (p *listed) generated() []string {
	return slices.DeleteFunc(slices.Clone(p.CompiledGoFiles), func(path string) bool {
		return !p.needsCgo() || !filepath.IsAbs(path) || filepath.Dir(path) == p.Dir
	})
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
