package testsuite_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/whilec/whilec/"

func goList(t *testing.T, args ...string) string {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), "go", append([]string{"list"}, args...)...).Output()
	if err != nil {
		t.Fatalf("go list %v: %v", args, err)
	}
	return strings.TrimSpace(string(output))
}

func TestImportsRunOneWay(t *testing.T) {
	allowed := map[string][]string{
		"ir":       {},
		"grammar":  {"github.com/antlr4-go/"},
		"gkat":     {module + "ir"},
		"passes":   {module + "ir", module + "gkat"},
		"frontend": {module + "ir", module + "grammar", "github.com/antlr4-go/", "golang.org/x/"},
		"cmd": {
			module + "ir", module + "gkat", module + "passes", module + "frontend",
			"github.com/spf13/", "github.com/rogpeppe/go-internal/diff", "golang.org/x/",
		},
	}
	seen := map[string]bool{}
	for line := range strings.Lines(goList(t, "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...")) {
		words := strings.Fields(line)
		layer, _, _ := strings.Cut(strings.TrimPrefix(words[0], module), "/")
		if layer == "testsuite" || layer == "examples" {
			continue
		}
		seen[layer] = true
		for _, path := range words[1:] {
			host, _, _ := strings.Cut(path, "/")
			begins := func(prefix string) bool { return strings.HasPrefix(path, prefix) }
			if strings.Contains(host, ".") && !begins(module+layer) && !slices.ContainsFunc(allowed[layer], begins) {
				t.Errorf("%s must not import %s", words[0], path)
			}
		}
	}
	if len(seen) != len(allowed) {
		t.Errorf("the top-level packages are %v", seen)
	}
}

// Every package that whilec links costs time at each start.
func TestWhilecDoesNotLinkTheGoFrontEnd(t *testing.T) {
	for _, path := range strings.Fields(goList(t, "-deps", module+"cmd/whilec")) {
		if strings.HasPrefix(path, "go/") || strings.HasPrefix(path, "golang.org/x/tools") {
			t.Errorf("whilec links %s", path)
		}
	}
}

func TestTheReferenceSharesNoCodeWithTheChecker(t *testing.T) {
	for _, path := range strings.Fields(goList(t, "-deps", module+"testsuite/internal/reference")) {
		if strings.HasPrefix(path, module+"gkat") {
			t.Errorf("the reference semantics imports %s", path)
		}
	}
}
