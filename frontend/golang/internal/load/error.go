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
	"unicode/utf8"
)

// maxFaults bounds what is shown of one package, as the compiler does.
const maxFaults = 10

// An Error says why code does not compile. Each fault begins with its place.
type Error struct {
	faults []string
}

func (e *Error) Error() string {
	if len(e.faults) > maxFaults {
		return strings.Join(e.faults[:maxFaults], "\n") + fmt.Sprintf("\n... and %d more", len(e.faults)-maxFaults)
	}
	return strings.Join(e.faults, "\n")
}

// fault returns a message after its place, whose column counts characters.
func (v *View) fault(pos token.Position, message string) string {
	text, _ := v.Read(pos.Filename) // without it there is no excerpt
	column, shown := pos.Column, ""
	if lines := strings.Split(string(text), "\n"); text != nil && pos.Line >= 1 && pos.Line <= len(lines) {
		if line := strings.TrimSuffix(lines[pos.Line-1], "\r"); column >= 1 && column <= len(line)+1 {
			column, shown = 1+utf8.RuneCountInString(strings.TrimPrefix(line[:column-1], "\uFEFF")), excerpt(line, pos)
		}
	}
	return fmt.Sprintf("%s:%d:%d: %s%s", v.Label(pos.Filename), pos.Line, column, v.scrub(strings.TrimSpace(message)), shown)
}

// excerpt returns the source line and a caret, each after a line end.
func excerpt(line string, pos token.Position) string {
	const longest = 200
	unprintable := func(c rune) bool { return c != '\t' && unicode.IsControl(c) }
	if len(line) > longest || strings.ContainsFunc(line, unprintable) {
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
	return v.parse(fset, path, text, parser.ParseComments|parser.SkipObjectResolution)
}

func (v *View) parse(fset *token.FileSet, path string, text []byte, mode parser.Mode) (*ast.File, error) {
	tree, err := parser.ParseFile(fset, path, text, mode)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		return nil, &Error{[]string{v.fault(list[0].Pos, list[0].Msg)}} // the others mostly follow from the first
	}
	return tree, err
}

// refusal turns the go command's complaint about p into the user's terms.
func (v *View) refusal(root string, p *listed) (faults []string) {
	text := strings.TrimSpace(p.Error.Err)
	if p.Error.Pos != "" {
		text = p.Error.Pos + ": " + strings.ReplaceAll(text, "\n\t", " ")
	}
	placed := regexp.MustCompile(`(?m)^(?:In file included from )?(\S.*?\.\w+):(\d+)(?::(\d+))?: (.*)$`)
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
		faults = append(faults, v.fault(token.Position{Filename: path, Line: line, Column: max(column, 1)}, match[4]))
	}
	if faults == nil {
		return []string{v.Label(filepath.Clean(p.folder(root))) + ": " + v.scrub(text)}
	}
	return faults
}

func (p *listed) folder(root string) string {
	if p.Dir == "" {
		return root
	}
	return p.Dir
}
