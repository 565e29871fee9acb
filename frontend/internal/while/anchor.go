package while

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// anchoring gives comments their statements as tokens go by. One that ends a
// line of code belongs to that code; any other waits for what comes next.
type anchoring struct {
	text    string
	all     []ir.Comment
	waiting []int32 // indexes into all
	// Where a comment after the latest token belongs; nowhere if anchor is zero.
	anchor    ir.Pos
	placement ir.Placement
}

func (a *anchoring) trail(anchor ir.Pos, placement ir.Placement) {
	a.anchor, a.placement = anchor, placement
}

func (a *anchoring) detach()        { a.anchor = ir.Pos{} }
func (a *anchoring) attached() bool { return a.anchor != ir.Pos{} }

func (a *anchoring) wait(text string, pos ir.Pos) {
	a.waiting = append(a.waiting, int32(len(a.all)))
	a.all = append(a.all, ir.Comment{Text: text, Pos: pos})
}

func (a *anchoring) blankBefore(pos ir.Pos) { a.wait("", ir.Pos{Line: pos.Line - 1, Col: 1}) }

// absorb takes the comments that stand before t.
func (a *anchoring) absorb(t *token) {
	a.all = slices.Grow(a.all, len(t.comments))
	for _, c := range t.comments {
		text := a.text[c.offset:][:c.size]
		if c.trailing && a.attached() {
			a.all = append(a.all, ir.Comment{Text: text, Pos: c.pos, Anchor: a.anchor, Placement: a.placement})
			continue
		}
		if c.afterBlank {
			a.blankBefore(c.pos)
		}
		a.wait(text, c.pos)
	}
	t.comments = nil
}

// begin starts the statement or declaration at t.
func (a *anchoring) begin(t *token) {
	a.beginLine(t)
	a.settle(t.pos, ir.Above)
	a.trail(t.pos, ir.Beside)
}

// beginLine is begin for a token that anchors nothing: var, or a brace of no statement.
func (a *anchoring) beginLine(t *token) {
	a.absorb(t)
	if t.afterBlank {
		a.blankBefore(t.pos)
	}
	a.detach()
}

// settle places the comments that wait.
func (a *anchoring) settle(anchor ir.Pos, placement ir.Placement) {
	for _, i := range a.waiting {
		a.all[i].Anchor, a.all[i].Placement = anchor, placement
	}
	a.waiting = a.waiting[:0]
}

func (a *anchoring) finish() []ir.Comment {
	a.settle(ir.Pos{}, ir.EndOfProgram)
	return slices.Clip(a.all)
}
