package while

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

const (
	indent = "    "
	// maxIndent keeps the output of a deeply nested program linear.
	maxIndent = 16
	usualLine = 256 // bytes
)

// A layout writes lines, braces and comments.
type layout struct {
	out   []byte
	depth int
	fresh bool // nothing stands in the current block yet
	blank bool // an empty line is due, if another line of the block follows
}

func (l *layout) startLine() {
	// Left to append, a large output would grow by quarters and be copied five times over.
	if cap(l.out)-len(l.out) < usualLine {
		l.out = slices.Grow(l.out, len(l.out)+usualLine)
	}
	if l.blank && !l.fresh {
		l.out = append(l.out, '\n')
	}
	l.blank, l.fresh = false, false
	for range min(l.depth, maxIndent) {
		l.out = append(l.out, indent...)
	}
}

// endLine ends the line with the comments. Those that a line comment would
// swallow get lines of their own.
func (l *layout) endLine(comments []ir.Comment) {
	for len(comments) > 0 && isComment(comments[0].Text) {
		text := comments[0].Text
		l.out, comments = append(append(l.out, ' '), text...), comments[1:]
		if !strings.HasPrefix(text, "/*") {
			break
		}
	}
	l.out = append(l.out, '\n')
	for _, c := range comments {
		l.ownLine(c.Text)
	}
}

func (l *layout) open(comments []ir.Comment) {
	l.out = append(l.out, " {"...)
	l.depth++
	l.fresh = true
	l.endLine(comments)
}

func (l *layout) close() {
	l.depth--
	l.blank = false
	l.startLine()
	l.out = append(l.out, '}')
}

// ownLine writes a comment on a line of its own; an empty one asks for an empty line.
func (l *layout) ownLine(text string) {
	switch {
	case text == "":
		l.blank = true
	case isComment(text):
		l.startLine()
		l.out = append(append(l.out, text...), '\n')
	default:
		for line := range strings.Lines(text) {
			l.ownLine(asLineComment(line))
		}
	}
}

// isComment reports whether text is exactly one comment of the while-language.
func isComment(text string) bool {
	if body, ok := strings.CutPrefix(text, "/*"); ok {
		_, rest, closed := strings.Cut(body, "*/")
		return closed && rest == ""
	}
	return (strings.HasPrefix(text, "//") || strings.HasPrefix(text, "#")) && !strings.ContainsAny(text, "\r\n")
}

// asLineComment respells one line of a comment from another format.
func asLineComment(line string) string {
	line = strings.TrimRight(strings.ReplaceAll(line, "\r", " "), " \t\n")
	if rest, ok := strings.CutPrefix(line, ";"); ok {
		return "//" + strings.TrimLeft(rest, ";")
	}
	return strings.TrimRight("// "+line, " ")
}
