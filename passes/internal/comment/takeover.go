package comment

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Takeover gives comments above a statement to one that is put before it: all
// but directives, or else those up to the last blank line.
type Takeover struct {
	By  ir.Pos
	All bool
}

// TakeOver returns p with comments of its own, moved as the takeovers say.
func TakeOver(p *ir.Program, takeovers map[ir.Pos]Takeover) *ir.Program {
	moved := *p
	moved.Comments = slices.Clone(p.Comments)
	for i, c := range slices.Backward(moved.Comments) {
		t, ok := takeovers[c.Anchor]
		if !ok || c.Placement != ir.Above || c.Anchor == (ir.Pos{}) || isDirective(c) || !t.All && c.Text != "" {
			continue
		}
		moved.Comments[i].Anchor, takeovers[c.Anchor] = t.By, Takeover{By: t.By, All: true}
	}
	return &moved
}
