package course

import "github.com/whilec/whilec/ir"

// anchoring gives comments their statements, as the while-language does. One
// that ends a line of code belongs to that code; any other waits for what comes next.
type anchoring struct {
	ahead   []comment
	all     []ir.Comment
	waiting []int // indexes into all
	// Where a comment after the latest token belongs; nowhere if anchor is zero.
	anchor    ir.Pos
	placement ir.Placement
}

func (a *anchoring) trail(anchor ir.Pos, placement ir.Placement) {
	a.anchor, a.placement = anchor, placement
}

// absorb takes the comments that stand before t.
func (a *anchoring) absorb(t token) {
	for ; len(a.ahead) > 0 && a.ahead[0].offset <= t.start; a.ahead = a.ahead[1:] {
		c := ir.Comment{Text: a.ahead[0].text, Pos: a.ahead[0].pos}
		if a.ahead[0].trailing && a.anchor != (ir.Pos{}) {
			c.Anchor, c.Placement = a.anchor, a.placement
		} else {
			a.waiting = append(a.waiting, len(a.all))
		}
		a.all = append(a.all, c)
	}
}

// begin starts at t the statement or declaration that stands at anchor.
func (a *anchoring) begin(t token, anchor ir.Pos) {
	a.settle(t, anchor, ir.Above)
	a.trail(anchor, ir.Beside)
}

// pass goes by a token that anchors nothing, such as the begin of a block.
func (a *anchoring) pass(t token) {
	a.absorb(t)
	a.anchor = ir.Pos{}
}

// settle places the comments before t that have no place yet.
func (a *anchoring) settle(t token, anchor ir.Pos, placement ir.Placement) {
	a.absorb(t)
	for _, i := range a.waiting {
		a.all[i].Anchor, a.all[i].Placement = anchor, placement
	}
	a.waiting = a.waiting[:0]
}
