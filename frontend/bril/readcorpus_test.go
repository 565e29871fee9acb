package bril

import (
	"os"
	"path/filepath"
	"testing"
)

func corpusFiles(t testing.TB, pattern string) []string {
	t.Helper()
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	files, err := filepath.Glob(filepath.Join(root, "bril", pattern))
	if err != nil || len(files) == 0 {
		t.Fatalf("no files match %s: %v", pattern, err)
	}
	return files
}

func fileContents(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestCorpusIsRead(t *testing.T) {
	for _, path := range corpusFiles(t, "*/*.json") {
		data := fileContents(t, path)
		if p, err := Parse(path, data); err != nil || !Looks(data) {
			t.Errorf("%s: Looks = %v, error %v", path, Looks(data), err)
		} else if len(p.tree.Dangling) > 0 {
			t.Log(p.tree.Dangling[0])
		}
	}
}
