package load

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// An Error says why code does not compile. Each fault begins with its place.
type Error struct {
	faults []string
}

func (e *Error) Error() string {
	const shown = 10
	if len(e.faults) > shown {
		return strings.Join(e.faults[:shown], "\n") + fmt.Sprintf("\n... and %d more", len(e.faults)-shown)
	}
	return strings.Join(e.faults, "\n")
}

func (e *Error) add(v *View, pos token.Position, message string) {
	fault := fmt.Sprintf("%s:%d:%d: %s", v.Label(pos.Filename), pos.Line, pos.Column, strings.TrimSpace(message))
	if text, err := v.Read(pos.Filename); err == nil {
		fault += excerpt(string(text), pos)
	}
	e.faults = append(e.faults, fault)
}

// excerpt returns the source line and a caret, each after a line end.
func excerpt(text string, pos token.Position) string {
	const longest = 200
	lines := strings.Split(text, "\n")
	if pos.Line < 1 || pos.Line > len(lines) {
		return ""
	}
	line := strings.TrimSuffix(lines[pos.Line-1], "\r")
	unprintable := func(c rune) bool { return c != '\t' && unicode.IsControl(c) }
	if pos.Column < 1 || pos.Column > len(line)+1 || len(line) > longest || strings.ContainsFunc(line, unprintable) {
		return ""
	}
	indent := strings.Map(func(c rune) rune {
		if c == '\t' {
			return c
		}
		return ' '
	}, line[:pos.Column-1])
	return "\n" + line + "\n" + indent + "^"
}

// Parse parses a file of the view. A fault of syntax is an [*Error].
func (v *View) Parse(fset *token.FileSet, path string, text []byte) (*ast.File, error) {
	tree, err := parser.ParseFile(fset, path, text, parser.ParseComments|parser.SkipObjectResolution)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		var faults Error
		faults.add(v, list[0].Pos, list[0].Msg) // the others mostly follow from the first
		return nil, &faults
	}
	return tree, err
}

// refusal turns the go command's complaint about p into the user's terms.
func (v *View) refusal(root string, p *listed) error {
	text := strings.TrimSpace(p.Error.Err)
	if p.Error.Pos != "" {
		text = p.Error.Pos + ": " + strings.ReplaceAll(text, "\n\t", " ")
	}
	placed := regexp.MustCompile(`(?m)^(.+?\.go):(\d+)(?::(\d+))?: (.*)$`)
	var faults Error
	for _, match := range placed.FindAllStringSubmatch(text, -1) {
		path := match[1]
		if !filepath.IsAbs(path) {
			path = filepath.Join(root, path)
		}
		if _, err := v.Read(path); err != nil { // the overlay's copy, which is gone
			path = filepath.Join(p.Dir, filepath.Base(path))
		}
		line, _ := strconv.Atoi(match[2])
		column, _ := strconv.Atoi(match[3])
		faults.add(v, token.Position{Filename: path, Line: line, Column: max(column, 1)}, match[4])
	}
	if len(faults.faults) == 0 {
		faults.faults = []string{v.Label(filepath.Clean(p.folder(root))) + ": " + text}
	}
	return &faults
}

func (p *listed) folder(root string) string {
	if p.Dir == "" {
		return root
	}
	return p.Dir
}
