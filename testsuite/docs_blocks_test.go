//go:build unix

package testsuite_test

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/frontend/bril"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// TestManualBlocks checks every code block of the README and docs/, by its language:
//
//	console            each command after "$ " must print the lines below it, standard
//	                   error included; "$ cat FILE" makes the file if there is none
//	sh                 must succeed
//	make, yaml         need a driver in testdata/manual.txtar, which an sh block may have too
//	while, sexp, bril  must parse
//	go                 must be the body of an Example function
//	go, diff           after "`FILE`:", change the clone that the page's commands build
//	mermaid            must show the imports between the top-level folders
//
// Any other block fails. The commands of a page run in one shell, in a folder with
// a copy of examples/, or in the clone if the page says "in the root of a clone".
func TestManualBlocks(t *testing.T) {
	archive, err := txtar.ParseFile(filepath.Join("testdata", "manual.txtar"))
	if err != nil {
		t.Fatal(err)
	}
	pages, drivers := manualPages(t), map[string]string{}
	for _, file := range archive.Files {
		drivers[file.Name] = string(file.Data)
	}
	unused := maps.Clone(drivers)
	for _, p := range pages {
		for _, b := range p.blocks {
			delete(unused, driverName(p, b, drivers))
		}
	}
	for name := range unused {
		t.Errorf("the driver %s has no block", name)
	}
	for path, p := range pages {
		t.Run(filepath.Base(path), func(t *testing.T) {
			if t.Parallel(); compiles(p) {
				property.Slow(t)
			}
			if err := checkBlocks(t, p, drivers); err != nil {
				t.Error(err)
			}
		})
	}
}

// driverName returns the name of the driver of a block, or "".
func driverName(p page, b codeBlock, drivers map[string]string) string {
	if b.language == "sh" || b.language == "make" || b.language == "yaml" {
		for _, name := range []string{p.path + "#" + b.anchor, p.path} {
			if drivers[name] != "" {
				return name
			}
		}
	}
	return ""
}

func checkBlocks(t *testing.T, p page, drivers map[string]string) error {
	var faults []error
	var session []command
	changed := overlay{}
	for _, b := range p.blocks {
		var err error
		switch driver := drivers[driverName(p, b, drivers)]; {
		case driver != "":
			err = drive(t, b, driver)
		case b.language == "sh":
			session = append(session, command{block: b, text: b.text})
		case b.language == "console":
			var commands []command
			commands, err = consoleCommands(b)
			session = append(session, commands...)
		case b.language == "while":
			_, err = frontend.Parse("block", []byte(b.text), frontend.While)
		case b.language == "sexp":
			_, err = frontend.Parse("block", []byte(b.text), frontend.Sexp)
		case b.language == "bril":
			_, err = bril.Parse("block", []byte(b.text))
		case b.language == "go" && b.file != "" && startsInClone(p):
			changed[b.file] = b.text
		case b.language == "diff" && b.file != "" && startsInClone(p):
			err = changed.insert(b.file, b.text)
		case b.language == "go":
			err = matchExample(b.text)
		case b.language == "mermaid":
			err = matchImports(t, b.text)
		default:
			err = fmt.Errorf("no test checks this block of language %q; see TestManualBlocks", b.language)
		}
		faults = append(faults, p.fault(b, err))
	}
	if len(session) == 0 && len(changed) > 0 {
		faults = append(faults, fmt.Errorf("%s: no command builds its Go files", p.path))
	}
	return errors.Join(append(faults, runSession(t, p, session, changed))...)
}

// compiles reports whether a block of the page has Go code built or loaded.
func compiles(p page) bool {
	builds := regexp.MustCompile(`\b(go (install|build|test|run|vet)|whilego)\b`)
	return slices.ContainsFunc(p.blocks, func(b codeBlock) bool { return builds.MatchString(b.text) })
}

func startsInClone(p page) bool { return strings.Contains(p.prose, "in the root of a clone") }

func TestManualBlocksCanFail(t *testing.T) {
	for text, want := range map[string]string{
		"```\nwhilec help\n```":                          "no test checks",
		"```yaml\n- run: true\n```":                      "no test checks",
		"Text.\n\n    whilec help":                       "write a code block",
		"- item\n  ```sh\n  false\n  ```":                "write a code block",
		"```console\nequivalent\n```":                    "must begin with",
		"```console\n$ echo yes\nno\n```":                "but the page shows",
		"```console\n$ exit 0\n$ true\n```":              "the shell stopped",
		"```sh\nfalse\ntrue\n```":                        "the shell stopped",
		"```while\nwhile {\n```":                         "block:1:",
		"```sexp\n(seq p\n```":                           "block:",
		"```bril\n@main { x: int = ; }\n```":             "block:1:",
		"```go\nfmt.Println(1)\n```":                     "no Example function",
		"```mermaid\nflowchart TD\n    ir --> gkat\n```": "the imports are",
	} {
		p, err := parsePage("page.md", text)
		if err == nil {
			err = checkBlocks(t, p, nil)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", text, err, want)
		}
	}
}
