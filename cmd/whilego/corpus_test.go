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

func TestCorpusRewrites(t *testing.T) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	root = filepath.Join(root, "go-rewrites")
	cases, err := os.ReadDir(root)
	if err != nil || len(cases) == 0 {
		t.Fatalf("%s has no cases (error: %v)", root, err)
	}
	for _, c := range cases {
		t.Run(c.Name(), func(t *testing.T) {
			dir := filepath.Join(root, c.Name())
			expect, err := os.ReadFile(filepath.Join(dir, "expect"))
			if err != nil {
				t.Fatal(err)
			}
			want := verdict(strings.TrimSpace(string(expect)))
			var out, notes bytes.Buffer
			console := &cli.Console{Name: "whilego", Out: &out, Err: &notes}
			code := cli.Run(equivCommand(console), console, []string{"--json", filepath.Join(dir, "old.go"), filepath.Join(dir, "new.go")})
			var got struct{ Verdict verdict }
			err = json.Unmarshal(out.Bytes(), &got)
			if err != nil || got.Verdict != want || (code == cli.OK) != (want == equivalent) {
				t.Errorf("exit code %d, want the verdict %s\n%s%s", code, want, &out, &notes)
			}
		})
	}
}

func TestCorpusReports(t *testing.T) {
	olds, err := filepath.Glob(filepath.Join(os.Getenv("WHILEC_CORPUS"), "reports", "*", "old.go"))
	if os.Getenv("WHILEC_CORPUS") == "" {
		t.Skip("WHILEC_CORPUS is not set")
	} else if err != nil || len(olds) == 0 {
		t.Fatalf("there are no reports (error: %v)", err)
	}
	for _, old := range olds {
		for name, want := range map[string]cli.Code{"right.go": cli.OK, "wrong.go": cli.Refuted} {
			var out, notes bytes.Buffer
			console := &cli.Console{Name: "whilego", Out: &out, Err: &notes}
			code := cli.Run(equivCommand(console), console, []string{"--json", old, filepath.Join(filepath.Dir(old), name)})
			if code != want || strings.Contains(out.String(), `"witness"`) != (want == cli.Refuted) {
				t.Errorf("%s against %s: exit code %d\n%s%s", old, name, code, &out, &notes)
			}
		}
	}
}
