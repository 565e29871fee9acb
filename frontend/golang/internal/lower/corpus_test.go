package lower_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestCorpus(t *testing.T) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	cases, err := filepath.Glob(filepath.Join(root, "go-rewrites", "*", "expect"))
	if err != nil || len(cases) == 0 {
		t.Fatalf("no cases under %s: %v", root, err)
	}
	for _, path := range cases {
		dir := filepath.Dir(path)
		t.Run(filepath.Base(dir), func(t *testing.T) {
			read := func(name string) string {
				text, err := os.ReadFile(filepath.Join(dir, name))
				if err != nil {
					t.Fatal(err)
				}
				return string(text)
			}
			got := compare(t, load(t, read("old.go")), load(t, read("new.go"))).Verdict
			if want := strings.TrimSpace(read("expect")); got.String() != want {
				t.Errorf("got %v, want %s", got, want)
			}
		})
	}
}
