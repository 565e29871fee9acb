package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/cmd/internal/cli"
)

func TestCorpusLint(t *testing.T) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	root = filepath.Join(root, "go-lint")
	cases, err := os.ReadDir(root)
	if err != nil || len(cases) == 0 {
		t.Fatalf("%s has no cases (error: %v)", root, err)
	}
	for _, c := range cases {
		t.Run(c.Name(), func(t *testing.T) {
			expect, err := os.ReadFile(filepath.Join(root, c.Name(), "expect"))
			if err != nil {
				t.Fatal(err)
			}
			want, known := map[string]cli.Code{"clean": cli.OK, "finding": cli.Refuted}[strings.TrimSpace(string(expect))]
			if !known {
				t.Fatalf("cannot read the expectation %q", expect)
			}
			var out, notes bytes.Buffer
			console := &cli.Console{Name: "whilego", Out: &out, Err: &notes}
			if code := cli.Run(lintCommand(console), console, []string{filepath.Join(root, c.Name(), "p.go")}); code != want || notes.Len() > 0 {
				t.Errorf("exit code %d, want %d and no warning\n%s%s", code, want, &out, &notes)
			}
		})
	}
}
