package while

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

// placed holds the comments of one statement, by placement.
type placed [ir.EndOfProgram][]ir.Comment

// notes hands out each comment of a program once. The first statement printed
// at an anchor takes its comments. An orphan, whose statement is gone, goes
// before the first thing printed that came after it in the source.
type notes struct {
	anchored map[ir.Pos][]ir.Comment
	orphans  []ir.Comment
	last     []ir.Comment
	none     placed
}

func newNotes(p *ir.Program) *notes {
	n := &notes{}
	if len(p.Comments) == 0 {
		return n
	}
	n.anchored = map[ir.Pos][]ir.Comment{}
	for _, c := range p.Comments {
		n.anchored[c.Anchor] = nil
	}
	live := make(map[ir.Pos]bool, len(n.anchored))
	mark := func(pos ir.Pos) {
		if _, wanted := n.anchored[pos]; wanted && pos != (ir.Pos{}) {
			live[pos] = true
		}
	}
	for _, d := range p.Private {
		mark(d.Pos)
	}
	for s := range p.Body.All() {
		if isShown(s) {
			mark(s.Pos)
		}
	}
	for _, c := range p.Comments {
		if strings.HasPrefix(c.Text, ";") && !strings.Contains(c.Text, "\n") {
			c.Text = asLineComment(c.Text)
		}
		switch {
		case c.Placement >= ir.EndOfProgram:
			n.last = append(n.last, c)
		case live[c.Anchor]:
			n.anchored[c.Anchor] = append(n.anchored[c.Anchor], c)
		default:
			n.orphans = append(n.orphans, c)
		}
	}
	return n
}

// take returns the comments anchored at pos that are not printed yet.
func (n *notes) take(pos ir.Pos) *placed {
	comments := n.anchored[pos]
	if len(comments) == 0 {
		return &n.none
	}
	delete(n.anchored, pos)
	own := new(placed)
	for _, c := range comments {
		own[c.Placement] = append(own[c.Placement], c)
	}
	return own
}

func (n *notes) orphansBefore(pos ir.Pos) []ir.Comment {
	count := 0
	for count < len(n.orphans) && n.orphans[count].Pos.Compare(pos) < 0 {
		count++
	}
	due := n.orphans[:count]
	n.orphans = n.orphans[count:]
	return due
}

func (n *notes) allOrphans() []ir.Comment {
	due := n.orphans
	n.orphans = nil
	return due
}

func inSourceOrder(comments []ir.Comment) []ir.Comment {
	slices.SortStableFunc(comments, func(a, b ir.Comment) int { return a.Pos.Compare(b.Pos) })
	return comments
}
