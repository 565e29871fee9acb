//go:build unix

package testsuite_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// matchExample requires text to be the body of an Example function that go test runs.
func matchExample(text string) error {
	files, err := filepath.Glob(filepath.Join("..", "*", "example_test.go"))
	if err != nil {
		return err
	}
	example := regexp.MustCompile(`(?ms)^func Example\w*\(\) \{\n(.*?)^\}`)
	indent := regexp.MustCompile(`(?m)^\t`)
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		for _, m := range example.FindAllStringSubmatch(string(source), -1) {
			if indent.ReplaceAllString(m[1], "") == text && strings.Contains(text, "// Output:") {
				return nil
			}
		}
	}
	return errors.New("no Example function in */example_test.go has this body, with an Output comment")
}

// An overlay holds new text for files of the clone, which the go command builds in
// their place. A copy of the clone would share nothing with the build cache.
type overlay map[string]string

// insert applies a diff that only adds lines, each run of them after a line of context.
// A line that is there already is left out, since a reader may have followed the page.
func (o overlay) insert(file, diff string) error {
	text, ok := o[file]
	if !ok {
		source, err := os.ReadFile(filepath.Join("..", file))
		if err != nil {
			return err
		}
		text = string(source)
	}
	at := 0
	for line := range strings.Lines(diff) {
		mark, content := line[0], line[1:]
		found := strings.Index(text[at:], content)
		switch {
		case mark == ' ' && found >= 0:
			at += found + len(content)
		case mark == '+' && strings.HasPrefix(text[at:], content):
			at += len(content)
		case mark == '+' && at > 0:
			text, at = text[:at]+content+text[at:], at+len(content)
		default:
			return fmt.Errorf("the diff does not apply to %s at %q", file, line)
		}
	}
	o[file] = text
	return nil
}

// write returns a file for the flag -overlay.
func (o overlay) write(t *testing.T) string {
	t.Helper()
	replace := map[string]string{}
	for file, text := range o {
		replace[file] = writeTemp(t, text)
	}
	data, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		t.Fatal(err)
	}
	return writeTemp(t, string(data))
}

// matchImports requires a diagram to have an arrow for each import between two
// top-level folders of the product, and no other.
func matchImports(t *testing.T, diagram string) error {
	imports := map[string]bool{}
	folder := func(path string) string { return strings.Split(strings.TrimPrefix(path, module), "/")[0] }
	for line := range strings.Lines(goList(t, "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...")) {
		paths := strings.Fields(line)
		for _, path := range paths[1:] {
			if from, to := folder(paths[0]), folder(path); strings.HasPrefix(path, module) && from != to && from != "testsuite" {
				imports[from+" --> "+to] = true
			}
		}
	}
	var arrows []string
	for _, line := range strings.Split(strings.TrimSpace(diagram), "\n")[1:] {
		from, targets, _ := strings.Cut(strings.TrimSpace(line), " --> ")
		for to := range strings.SplitSeq(targets, " & ") {
			arrows = append(arrows, from+" --> "+to)
		}
	}
	slices.Sort(arrows)
	if want := slices.Sorted(maps.Keys(imports)); !slices.Equal(arrows, want) {
		return fmt.Errorf("the arrows are %q, but the imports are %q", arrows, want)
	}
	return nil
}
