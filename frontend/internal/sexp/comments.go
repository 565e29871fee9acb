package sexp

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

// notes ties comments to statements while reading. A comment goes beside the
// statement that it follows on its line, and otherwise above the next one.
type notes struct {
	comments []ir.Comment
	anchored int    // the comments from here on wait for a statement
	last     ir.Pos // of the statement that a comment here would follow
}

func (n *notes) begin(pos ir.Pos) {
	n.last = pos
	for ; n.anchored < len(n.comments); n.anchored++ {
		c := &n.comments[n.anchored]
		c.Anchor, c.Placement = pos, ir.Above
	}
}

func (s *scanner) end(pos ir.Pos) {
	if pos.Line == s.line {
		s.last = pos
	}
}

func (s *scanner) comment() {
	text := s.text[s.at:]
	if end := bytes.IndexAny(text, "\r\n"); end >= 0 {
		text = text[:end]
	}
	c := ir.Comment{Text: string(bytes.TrimSpace(text)), Pos: s.pos(), Placement: ir.EndOfProgram}
	if s.last.Line == s.line {
		c.Anchor, c.Placement = s.last, ir.Beside
		s.anchored++
	}
	s.comments = append(s.comments, c)
	s.advance(text)
}

// handOut gives each program its comments.
func (n *notes) handOut(programs []*ir.Program) {
	last := programs[len(programs)-1]
	for _, c := range n.comments {
		owner := last
		if c.Placement != ir.EndOfProgram && c.Anchor.Compare(last.Body.Pos) < 0 {
			owner = programs[0]
		}
		owner.Comments = append(owner.Comments, c)
	}
}

// unplace takes the position from skips that the format forced on the writer, so
// that no other format prints them. One that has a comment keeps its place.
func (n *notes) unplace(skips []*ir.Stmt) {
	anchors := map[ir.Pos]bool{}
	for _, c := range n.comments {
		anchors[c.Anchor] = true
	}
	for _, s := range skips {
		if !anchors[s.Pos] {
			s.Pos = ir.Pos{}
		}
	}
}

// due reports whether the next comment belongs to the statement at pos.
func (p *printer) due(pos ir.Pos) bool {
	return len(p.comments) > 0 && p.comments[0].Placement != ir.EndOfProgram && p.comments[0].Anchor == pos
}

// annotate prints the comments of the statement at pos, which is about to
// start a line.
func (p *printer) annotate(pos ir.Pos, level int) {
	for ; p.due(pos); p.comments = p.comments[1:] {
		c := p.comments[0]
		lines := commentLines(c.Text)
		if c.Placement == ir.Beside && len(lines) == 1 && p.beside == "" {
			p.beside = lines[0]
			continue
		}
		for _, line := range lines {
			p.out = append(append(p.out, line...), '\n')
			p.indent(level)
		}
	}
}

// commentLines rewrites a comment of any front end as lines that start with a
// semicolon.
func commentLines(text string) []string {
	if inner, ok := strings.CutPrefix(text, "/*"); ok {
		text = strings.TrimSuffix(inner, "*/")
	} else if rest, ok := strings.CutPrefix(text, "//"); ok {
		text = ";" + rest
	} else if rest, ok := strings.CutPrefix(text, "#"); ok {
		text = ";" + rest
	}
	var lines []string
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		switch line = strings.TrimSpace(line); {
		case strings.HasPrefix(line, ";"):
			lines = append(lines, line)
		case line != "":
			lines = append(lines, "; "+line)
		}
	}
	return lines
}

// inPrintOrder returns the comments of p in the order in which they are due,
// each anchored at the statement before or beside which it is printed. One that
// has no such statement of its own takes the next in the source.
func inPrintOrder(p *ir.Program) []ir.Comment {
	if len(p.Comments) == 0 {
		return nil
	}
	rank := map[ir.Pos]int{}
	var places []ir.Pos
	for s := range p.Body.All() {
		if _, seen := rank[s.Pos]; !seen && unwrap(s) == s {
			rank[s.Pos], places = len(places), append(places, s.Pos)
		}
	}
	top := places[0]
	slices.SortFunc(places, ir.Pos.Compare)
	var placed, last []ir.Comment
	for _, c := range p.Comments {
		from := c.Pos
		if c.Placement == ir.Above || c.Placement == ir.Beside {
			from = c.Anchor
		}
		switch next, _ := slices.BinarySearchFunc(places, from, ir.Pos.Compare); {
		case c.Placement == ir.EndOfProgram || next == len(places):
			c.Placement = ir.EndOfProgram
			last = append(last, c)
			continue
		case from == ir.Pos{}:
			c.Anchor, c.Placement = top, ir.Above
		case places[next] != from:
			c.Anchor, c.Placement = places[next], ir.Above
		}
		placed = append(placed, c)
	}
	slices.SortStableFunc(placed, func(a, b ir.Comment) int { return cmp.Compare(rank[a.Anchor], rank[b.Anchor]) })
	return append(placed, last...)
}
