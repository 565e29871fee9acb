package load_test

import (
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// module writes a package that imports os/user, which uses cgo, and m/dep.
func module(t *testing.T, constant string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{
		"go.mod":     "module m\ngo 1.22\n",
		"a.go":       "package a\nimport (\"m/dep\"; \"os/user\")\nconst K = dep.K\nvar U user.User\n",
		"dep/dep.go": "package dep\nconst K = " + constant + "\nfunc F() int { x := K; return x }\n",
	} {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestImportsAreSharedOnlyIfAlike(t *testing.T) {
	t.Setenv("CC", "no-such-compiler")
	t.Setenv("CGO_ENABLED", "1")
	toolchain, err := load.FindToolchain(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	loader := load.New(toolchain, nil)
	packages := func(dir string, patterns ...string) []*load.Package {
		build, err := loader.Load(t.Context(), &load.View{Label: load.ShortPath, Workspace: "off"}, load.Request{Dir: dir, Patterns: patterns})
		if err != nil {
			t.Fatal(err)
		}
		return build.Packages
	}
	imported := func(p *load.Package, path string) *types.Package {
		imports := p.Types.Imports()
		return imports[slices.IndexFunc(imports, func(p *types.Package) bool { return p.Path() == path })]
	}
	dir := module(t, "1")
	one, copied, two := packages(dir, ".")[0], packages(module(t, "1"), ".")[0], packages(module(t, "2"), ".")[0]
	if imported(one, "m/dep") != imported(copied, "m/dep") || imported(one, "os/user") != imported(two, "os/user") {
		t.Error("the same import was checked twice")
	}
	if k := two.Types.Scope().Lookup("K").(*types.Const).Val().String(); k != "2" {
		t.Errorf("K is %s, want 2", k)
	}

	both := packages(dir, ".", "m/dep")
	dep, again := both[0], both[1]
	if imported(again, "m/dep") != dep.Types || imported(again, "os/user") != imported(one, "os/user") {
		t.Error("an import that became a root is not the one that its importer sees, or others were checked again")
	}
	if dep.Types.Scope().Lookup("F").(*types.Func).Scope().Lookup("x") == nil {
		t.Error("the bodies of an import that became a root were not checked")
	}
}
