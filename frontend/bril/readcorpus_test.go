package bril

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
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

func parseFile(t testing.TB, path string) *Program {
	t.Helper()
	p, err := Parse(path, fileContents(t, path))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestCorpusTextMatchesJSON(t *testing.T) {
	for _, path := range corpusFiles(t, "programs/*.bril") {
		var got, want bytes.Buffer
		if err := json.Compact(&got, parseFile(t, path).JSON()); err != nil {
			t.Fatal(path, err)
		}
		if err := json.Compact(&want, fileContents(t, strings.TrimSuffix(path, "bril")+"json")); err != nil {
			t.Fatal(path, err)
		}
		if got.String() != want.String() || !Looks(fileContents(t, path)) {
			t.Errorf("%s: got\n%s\nwant\n%s", path, &got, &want)
		}
	}
}

func TestCorpusOutputs(t *testing.T) {
	for _, path := range corpusFiles(t, "programs/*.bril") {
		p := parseFile(t, path)
		var out bytes.Buffer
		err := p.Run(t.Context(), &out, p.tree.Args, 0)
		if want := fileContents(t, strings.TrimSuffix(path, "bril")+"out"); err != nil || !bytes.Equal(out.Bytes(), want) {
			t.Errorf("%s: error %v, output\n%.300s\nwant\n%.300s", path, err, &out, want)
		}
	}
}

// The old side is read as JSON, which has no comment to give the search an
// input. With WHILEC_ROUNDS, the pairs that agree are searched too.
func TestCorpusWitnesses(t *testing.T) {
	table := corpusFiles(t, "pairs.tsv")[0]
	dir := filepath.Dir(table)
	var wrong, found int
	for line := range strings.Lines(string(fileContents(t, table))) {
		row := strings.Split(line, "\t")
		if row[2] != "wrong" && (row[2] != "agrees" || os.Getenv("WHILEC_ROUNDS") == "") {
			continue
		}
		before, after := parseFile(t, filepath.Join(dir, "programs", row[1]+".json")), parseFile(t, filepath.Join(dir, row[0], row[1]+".json"))
		w := findWitness(t.Context(), before, after, nil)
		switch {
		case row[2] == "agrees" && w != nil:
			t.Logf("%s/%s is labelled agrees, but: %.300s", row[0], row[1], fmt.Sprint(*w))
		case row[2] == "wrong" && w == nil:
			t.Logf("%s/%s: no witness (%s)", row[0], row[1], row[3])
		}
		if row[2] == "wrong" && row[3] != "runs on" {
			if wrong++; w != nil {
				found++
			}
		}
	}
	if t.Logf("witnesses for %d of %d", found, wrong); found*10 < wrong*9 {
		t.Error("that is less than 90%")
	}
}
