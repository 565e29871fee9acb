// Package comment keeps each comment with the code that it describes.
package comment

import (
	"maps"
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

// A Index holds the comments of one version of a program by anchor, so
// that a pass can leave apart what the author described apart. Blank lines and
// the file's header are not in it.
type Index map[ir.Pos][]ir.Comment

// NewIndex indexes the comments of p, whose code starts at top.
func NewIndex(p *ir.Program, top ir.Pos) Index {
	index := Index{}
	header := headerLength(p.Comments, top)
	for i, c := range p.Comments {
		if c.Text != "" && c.Anchor != (ir.Pos{}) && (i >= header || isDirective(c)) {
			index[c.Anchor] = append(index[c.Anchor], c)
		}
	}
	return index
}

// On reports whether s itself has a comment.
func (c Index) On(s *ir.Stmt) bool { return len(c[s.Pos]) > 0 }

// OnArm reports whether the if s has a comment that belongs to one of its arms.
func (c Index) OnArm(s *ir.Stmt) bool {
	return slices.ContainsFunc(c[s.Pos], func(comment ir.Comment) bool { return ArmOf(comment) >= 0 })
}

// Agree reports whether a and b, which do the same, say the same. Unless they are
// the same code, there is no telling which statement of one is which of the other,
// so all copies of an action in them must have the same comments.
func (c Index) Agree(a, b *ir.Stmt) bool {
	if len(c) == 0 {
		return true
	}
	if a.Equal(b) {
		return c.pairUp(a, b)
	}
	texts, actions := [2]map[string]bool{{}, {}}, map[string]*ir.Stmt{}
	for i, root := range [2]*ir.Stmt{a, b} {
		for s := range root.All() {
			for _, comment := range c[s.Pos] {
				texts[i][comment.Text] = true
			}
			if s.Kind != ir.KindAction {
				continue
			}
			if twin := actions[s.Action.Name]; twin != nil && !c.pairUp(s, twin) {
				return false
			}
			actions[s.Action.Name] = s
		}
	}
	return maps.Equal(texts[0], texts[1])
}

// pairUp reports whether each statement of a has the comments of its like in b,
// which is the same code.
func (c Index) pairUp(a, b *ir.Stmt) bool {
	return slices.EqualFunc(c[a.Pos], c[b.Pos], func(x, y ir.Comment) bool { return x.Text == y.Text }) &&
		slices.EqualFunc(a.Parts, b.Parts, c.pairUp)
}

// MayFold reports whether a round that is written out may be folded into the body
// of its loop: the author gave it no comment, or just those of the body.
func (c Index) MayFold(round, body *ir.Stmt) bool {
	if len(c) == 0 {
		return true
	}
	for s := range round.All() {
		if c.On(s) || s.Kind == ir.KindAction && s.Pos == (ir.Pos{}) {
			return c.Agree(round, body)
		}
	}
	return true
}

// Copies reports whether a and b are the same code with the same comments.
func (c Index) Copies(a, b *ir.Stmt) bool { return a.Equal(b) && (len(c) == 0 || c.pairUp(a, b)) }

// MayJoin reports whether the if outer may take in the test of the if inner. A
// comment on either one's arm, or on inner, is about one of the two tests alone.
func (c Index) MayJoin(outer, inner *ir.Stmt) bool { return !c.OnArm(outer) && !c.On(inner) }

// ArmOf returns the index of the arm that a comment of an if or a loop is
// about, or -1 if it is about the whole statement.
func ArmOf(c ir.Comment) int {
	switch {
	case c.Placement == ir.EndOfBody, c.Placement == ir.Beside && !isDirective(c):
		return 0
	case c.Placement == ir.EndOfElse:
		return 1
	}
	return -1
}

func isDirective(c ir.Comment) bool { return lint.IgnoredRules(c.Text) != nil }

// Opening returns the position of the declaration or statement that p opens with.
func Opening(p *ir.Program) ir.Pos {
	if len(p.Private) > 0 {
		return p.Private[0].Pos
	}
	s := p.Body
	for s.Kind == ir.KindSeq && s.Pos == (ir.Pos{}) && !s.IsSkip() {
		s = s.Parts[0]
	}
	return s.Pos
}

// headerLength counts the comments that are about the file: those before top,
// where its code starts, and up to the last blank line if they have one.
func headerLength(comments []ir.Comment, top ir.Pos) int {
	n, parted := 0, 0
	for ; n < len(comments) && comments[n].Placement == ir.Above; n++ {
		c := comments[n]
		if c.Anchor != (ir.Pos{}) && c.Pos.Compare(top) >= 0 {
			break
		}
		if c.Anchor == (ir.Pos{}) || c.Text == "" && n > 0 {
			parted = n + 1
		}
	}
	if parted > 0 {
		return parted
	}
	return n
}
