package driver

import (
	"bytes"
	"cmp"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"unicode/utf8"
)

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// shown returns a path as the user would write it.
func shown(path string) string {
	if rel, err := filepath.Rel(absolute("."), path); err == nil && filepath.IsLocal(rel) {
		return rel
	}
	return path
}

// sourceLine returns the line of a position, or nil if it cannot be read.
func sourceLine(at token.Position) []byte {
	src, _ := os.ReadFile(at.Filename)
	number := 0
	for line := range bytes.Lines(src) {
		if number++; number == at.Line {
			return bytes.TrimRight(line, "\r\n")
		}
	}
	return nil
}

// characterColumn returns the column of a position in its line, counted in characters.
func characterColumn(line []byte, at token.Position) int {
	if at.Column < 1 || at.Column > len(line)+1 {
		return at.Column
	}
	return 1 + utf8.RuneCount(bytes.TrimPrefix(line[:at.Column-1], []byte("\uFEFF")))
}

func inOrder(messages []Message) []Message {
	slices.SortFunc(messages, func(a, b Message) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column),
			cmp.Compare(a.Category, b.Category), cmp.Compare(a.Text, b.Text))
	})
	return slices.Compact(messages)
}
