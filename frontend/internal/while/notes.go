package while

import (
	"iter"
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
	anchored    map[ir.Pos][]ir.Comment
	orphans     []ir.Comment
	first, last []ir.Comment // of the whole program
	none        placed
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
	for run := range runs(respelt(p.Comments)) {
		switch c := run[0]; {
		case c.Placement >= ir.EndOfProgram:
			n.last = join(n.last, run)
		case c.Placement == ir.Above && c.Anchor == ir.Pos{}:
			n.first = join(n.first, run)
		case live[c.Anchor]:
			n.anchored[c.Anchor] = join(n.anchored[c.Anchor], run)
		default:
			n.orphans = join(n.orphans, run)
		}
	}
	return n
}

// respelt returns the comments with those of an s-expression as line comments.
func respelt(comments []ir.Comment) []ir.Comment {
	isForeign := func(c ir.Comment) bool { return strings.HasPrefix(c.Text, ";") && !strings.Contains(c.Text, "\n") }
	if !slices.ContainsFunc(comments, isForeign) {
		return comments
	}
	comments = slices.Clone(comments)
	for i, c := range comments {
		if isForeign(c) {
			comments[i].Text = asLineComment(c.Text)
		}
	}
	return comments
}

// runs yields the stretches of comments that have one anchor and one placement.
func runs(comments []ir.Comment) iter.Seq[[]ir.Comment] {
	return func(yield func([]ir.Comment) bool) {
		for start, end := 0, 0; start < len(comments); start = end {
			first := comments[start]
			for end < len(comments) && comments[end].Anchor == first.Anchor && comments[end].Placement == first.Placement {
				end++
			}
			if !yield(comments[start:end:end]) {
				return
			}
		}
	}
}

// join appends run to list. The result may be the program's own comments, so it is only for reading.
func join(list, run []ir.Comment) []ir.Comment {
	if list == nil {
		return run
	}
	return append(list, run...)
}

// take returns the comments anchored at pos that are not printed yet.
func (n *notes) take(pos ir.Pos) *placed {
	comments := n.anchored[pos]
	if len(comments) == 0 {
		return &n.none
	}
	delete(n.anchored, pos)
	own := new(placed)
	for run := range runs(comments) {
		own[run[0].Placement] = join(own[run[0].Placement], run)
	}
	return own
}

// hasAbove reports whether a comment is due above the statement at pos.
func (n *notes) hasAbove(pos ir.Pos) bool {
	return slices.ContainsFunc(n.anchored[pos], func(c ir.Comment) bool { return c.Placement == ir.Above && c.Text != "" })
}

func hasText(comments []ir.Comment) bool {
	return slices.ContainsFunc(comments, func(c ir.Comment) bool { return c.Text != "" })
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
