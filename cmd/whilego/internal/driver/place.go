package driver

import (
	"bytes"
	"cmp"
	"fmt"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"unicode"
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

// sources holds the text of a package's files while it is analysed.
type sources map[string][]byte

func (s sources) read(name string) ([]byte, error) {
	if src, ok := s[name]; ok {
		return src, nil
	}
	return os.ReadFile(name)
}

// line returns the line of a position, or nil if it cannot be read.
func (s sources) line(at token.Position) []byte {
	src, _ := s.read(at.Filename)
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

// located returns an error message after its place, with the source line and a caret.
func (s sources) located(at token.Position, message string) string {
	const longest = 200
	line := s.line(at)
	place := token.Position{Filename: shown(at.Filename), Line: at.Line, Column: characterColumn(line, at)}
	unprintable := func(c rune) bool { return c != '\t' && unicode.IsControl(c) }
	if at.Column < 1 || at.Column > len(line) || len(line) > longest || bytes.ContainsFunc(line, unprintable) {
		return fmt.Sprintf("%v: %s", place, message)
	}
	indent := bytes.Map(func(c rune) rune {
		if c == '\t' {
			return c
		}
		return ' '
	}, line[:at.Column-1])
	return fmt.Sprintf("%v: %s\n%s\n%s^", place, message, line, indent)
}

func inOrder(messages []Message) []Message {
	slices.SortFunc(messages, func(a, b Message) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column),
			cmp.Compare(a.Category, b.Category), cmp.Compare(a.Text, b.Text))
	})
	return slices.Compact(messages)
}
