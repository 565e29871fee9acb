package golang_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/golang"
)

// versions returns the two texts that a text with choices, written «old¦new», stands for.
func versions(text string) (before, after string) {
	choice := regexp.MustCompile(`«([^¦»]*)¦([^»]*)»`)
	return choice.ReplaceAllString(text, "$1"), choice.ReplaceAllString(text, "$2")
}

// A function whose name starts with "wrong" behaves otherwise in its second
// version, and must not be proved. Every other function of both versions must be.
func TestTraps(t *testing.T) {
	paths, err := filepath.Glob("testdata/traps/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatal("no traps: ", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			before, after := versions(read(t, path))
			var directions []*golang.Changes
			if filepath.Base(path) == "library.txt" { // loading the libraries' source takes too long to do twice
				directions = append(directions, loadChanges(t, before, after))
			} else {
				directions = append(directions, changesBetween(t, before, after), changesBetween(t, after, before))
			}
			for _, changes := range directions {
				for _, f := range changes.Functions {
					if f.Status == golang.Added || f.Status == golang.Removed {
						continue
					}
					name := f.Name[strings.LastIndexAny(f.Name, ". ")+1:]
					if proved := isProved(t, f, fullBudget); proved == strings.HasPrefix(name, "wrong") {
						t.Errorf("%s: proved is %t", f.Name, proved)
					}
				}
			}
		})
	}
}

// Each case changes behaviour, though perhaps no body: something must be reported.
func TestChangesOutsideBodies(t *testing.T) {
	for _, text := range strings.Split(read(t, "testdata/outside.txt"), "\n== ")[1:] {
		name, text, _ := strings.Cut(text, "\n")
		t.Run(name, func(t *testing.T) {
			if !strings.Contains(text, "package ") {
				text = "package p\n" + text
			}
			before, after := versions(text)
			for _, changes := range []*golang.Changes{changesBetween(t, before, after), changesBetween(t, after, before)} {
				if len(unproved(t, changes, fullBudget)) == 0 && len(changes.Uncovered) == 0 {
					t.Error("nothing was reported")
				}
			}
		})
	}
}
