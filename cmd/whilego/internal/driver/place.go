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

// characterColumn returns the column of a position in src, counted in characters.
func characterColumn(src []byte, at token.Position) int {
	start := at.Offset - (at.Column - 1)
	if start < 0 || at.Offset > len(src) {
		return at.Column
	}
	return 1 + utf8.RuneCount(bytes.TrimPrefix(src[start:at.Offset], []byte("\uFEFF")))
}

// sources holds the text of a package's files while it is analysed.
type sources map[string][]byte

func (s sources) read(name string) ([]byte, error) {
	if src, ok := s[name]; ok {
		return src, nil
	}
	return os.ReadFile(name)
}

func inOrder(messages []Message) []Message {
	slices.SortFunc(messages, func(a, b Message) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column),
			cmp.Compare(a.Category, b.Category), cmp.Compare(a.Text, b.Text))
	})
	return slices.Compact(messages)
}
