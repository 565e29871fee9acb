package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/golang"
)

func TestCorpusCommitsLoad(t *testing.T) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" || os.Getenv("WHILEC_COMMITS") == "" {
		t.Skip("it downloads modules, so it needs WHILEC_COMMITS as well as WHILEC_CORPUS")
	}
	table, err := os.ReadFile(filepath.Join(root, "go-commits", "commits.tsv"))
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	if err != nil || len(rows) == 0 {
		t.Fatalf("%s has no commits (error: %v)", root, err)
	}
	clones := t.TempDir()
	for _, row := range rows {
		fields := strings.Split(row, "\t")
		project, tag := fields[0], fields[1]
		t.Run(project+"/"+tag, func(t *testing.T) {
			dir := filepath.Join(clones, project)
			if _, err := os.Stat(dir); err != nil {
				clone := exec.CommandContext(t.Context(), "git", "clone", "-q", filepath.Join(root, "go-commits", project+".bundle"), dir)
				if out, err := clone.CombinedOutput(); err != nil {
					t.Fatalf("git clone: %v\n%s", err, out)
				}
			}
			var progress golang.Progress
			_, err := golang.CompareRevisions(t.Context(), dir, golang.Revisions{Old: tag + "~", New: tag}, golang.Options{Progress: &progress})
			if checked, listed := progress.Packages(); err != nil || listed == 0 || checked != listed {
				t.Errorf("checked %d of %d packages (error: %v)", checked, listed, err)
			}
		})
	}
}
