package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/cmd/internal/cli"
)

// eachCase runs a subtest for each folder of a set of the corpus that has the file.
func eachCase(t *testing.T, set, file string, test func(t *testing.T, dir, content string)) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	paths, err := filepath.Glob(filepath.Join(root, set, "*", file))
	if err != nil || len(paths) == 0 {
		t.Fatalf("%s has no cases (error: %v)", set, err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(filepath.Dir(path)), func(t *testing.T) {
			content, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, filepath.Dir(path), strings.TrimSpace(string(content)))
		})
	}
}

func whilego(args ...string) (code cli.Code, out, notes string) {
	var stdout, stderr bytes.Buffer
	console := &cli.Console{Name: "whilego", Out: &stdout, Err: &stderr}
	code = cli.Run(rootCommand(console), console, args)
	return code, stdout.String(), stderr.String()
}

func TestCorpusRewrites(t *testing.T) {
	eachCase(t, "go-rewrites", "expect", func(t *testing.T, dir, expect string) {
		code, out, notes := whilego("equiv", "--json", filepath.Join(dir, "old.go"), filepath.Join(dir, "new.go"))
		var got struct{ Verdict verdict }
		err := json.Unmarshal([]byte(out), &got)
		if want := verdict(expect); err != nil || got.Verdict != want || (code == cli.OK) != (want == equivalent) {
			t.Errorf("exit code %d, want the verdict %s\n%s%s", code, want, out, notes)
		}
	})
}

func TestCorpusReports(t *testing.T) {
	eachCase(t, "reports", "old.go", func(t *testing.T, dir, _ string) {
		for name, want := range map[string]cli.Code{"right.go": cli.OK, "wrong.go": cli.Refuted} {
			code, out, notes := whilego("equiv", "--json", filepath.Join(dir, "old.go"), filepath.Join(dir, name))
			if code != want || strings.Contains(out, `"witness"`) != (want == cli.Refuted) {
				t.Errorf("against %s: exit code %d\n%s%s", name, code, out, notes)
			}
		}
	})
}

func TestCorpusLint(t *testing.T) {
	eachCase(t, "go-lint", "expect", func(t *testing.T, dir, expect string) {
		want, known := map[string]cli.Code{"clean": cli.OK, "finding": cli.Refuted}[expect]
		if !known {
			t.Fatalf("cannot read the expectation %q", expect)
		}
		if code, out, notes := whilego("lint", filepath.Join(dir, "p.go")); code != want || notes != "" {
			t.Errorf("exit code %d, want %d and no warning\n%s%s", code, want, out, notes)
		}
	})
}
