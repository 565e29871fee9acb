package main

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

// No built-in pass is wrong, so the golden tests cannot reach a rejection.
func TestRejectedPassIsShownAndNothingIsWritten(t *testing.T) {
	const text = "p\nif b { q } else { q }\n"
	path := filepath.Join(t.TempDir(), "prog.w")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	truncate := passes.Pass{Name: "truncate", Run: func(u *passes.Unit) (*ir.Program, error) {
		return u.Program.WithBody(u.Program.Body.List()[0]), nil
	}}
	var stdout, stderr strings.Builder
	o := optimizer{
		console: &cli.Console{Out: &stdout, Err: &stderr},
		passes:  append(passes.Builtin(), truncate),
		write:   true,
		json:    true,
	}
	if err := o.run(t.Context(), []string{path}); !errors.Is(err, cli.Refuted) {
		t.Errorf("got %v, want exit status 1", err)
	}
	if held, err := os.ReadFile(path); err != nil || string(held) != text {
		t.Errorf("the file holds %q, %v", held, err)
	}
	for _, want := range []string{"pass truncate was rejected", "performs q", "the rewritten program finishes", "was not written"} {
		if !strings.Contains(stderr.String(), want) {
			t.Errorf("%q is missing from\n%s", want, &stderr)
		}
	}
	var report reportJSON
	if err := json.Unmarshal([]byte(stdout.String()), &report); err != nil {
		t.Fatal(err)
	}
	if last := report.Passes[len(report.Passes)-1]; report.Program != "p\nq\n" || last.Status != "rejected" || last.Counterexample == nil {
		t.Errorf("got %s", &stdout)
	}
}
