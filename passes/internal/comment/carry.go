package comment

import (
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/guard"
	"github.com/whilec/whilec/passes/internal/sequence"
)

// Carry returns after, the result of a pass on before, with each comment
// on the code that it describes and without those whose code is gone. It works
// from positions, so a pass need only keep the Pos of a statement that it moves
// or rewrites. A result that has comments of its own is left as it is.
//
// The file's code started at top. The heirs are those of rewrite.Unit.MoveTest.
func Carry(before, after *ir.Program, top ir.Pos, heirs map[ir.Pos]ir.Pos) *ir.Program {
	if len(before.Comments) == 0 || !guard.Aliased(before.Comments, after.Comments) {
		return after
	}
	c := &carrier{
		comments: slices.Clone(before.Comments), dropped: make([]bool, len(before.Comments)),
		waiting: map[ir.Pos][]int{}, result: make(map[ir.Pos]extent, after.Body.Measure().Size), heirs: heirs,
	}
	c.number(after.Body)
	header := headerLength(c.comments, top)
	for i, comment := range c.comments {
		if comment.Anchor != (ir.Pos{}) && (i >= header || isDirective(comment)) {
			c.waiting[comment.Anchor] = append(c.waiting[comment.Anchor], i)
		}
	}
	c.declarations(before.Private, after.Private)
	c.visit(before.Body, follower{})
	c.pinHeader(header, after)

	kept := c.comments[:0]
	for i, comment := range c.comments {
		if !c.dropped[i] {
			kept = append(kept, comment)
		}
	}
	if slices.Equal(kept, before.Comments) {
		return after
	}
	carried := *after
	carried.Comments = kept
	return &carried
}

type carrier struct {
	comments []ir.Comment
	dropped  []bool
	waiting  map[ir.Pos][]int  // the comments that are yet to be placed, by anchor
	result   map[ir.Pos]extent // the first statement of the result at each position
	heirs    map[ir.Pos]ir.Pos
	count    int32
}

// An extent is a statement with its number in source order, and the numbers at
// which its first part and the whole of it end.
type extent struct {
	stmt              *ir.Stmt
	start, split, end int32
}

// A follower is the first statement that survives from some place of a sequence on.
type follower struct {
	pos    ir.Pos
	atOnce bool // no code before it was removed
}

func (c *carrier) number(s *ir.Stmt) {
	_, seen := c.result[s.Pos]
	first := !seen && s.Pos != (ir.Pos{})
	e := extent{stmt: s, start: c.count}
	c.count++
	for i, part := range s.Parts {
		if c.number(part); i == 0 {
			e.split = c.count
		}
	}
	if e.end = c.count; first {
		c.result[s.Pos] = e
	}
}

// survivor returns what the statement s has become, or nil. A failure is not
// the code that it replaces, and neither is a loop the jump that entered it.
func (c *carrier) survivor(s *ir.Stmt) *ir.Stmt {
	now := c.result[s.Pos].stmt
	if now == nil || now.IsFail() && !s.IsFail() || now.IsSkip() && !s.IsSkip() || s.IsJump() && !now.IsJump() {
		return nil
	}
	return now
}

// successor returns the statement that s has become or that makes its test, or nil.
func (c *carrier) successor(s *ir.Stmt) *ir.Stmt {
	if now := c.survivor(s); now != nil {
		return now
	}
	for pos, steps := c.heirs[s.Pos], 0; pos != (ir.Pos{}) && steps < len(c.heirs); pos, steps = c.heirs[pos], steps+1 {
		if heir := c.result[pos].stmt; heir != nil && !heir.IsFail() {
			return heir
		}
	}
	return nil
}

// take returns the comments at pos, once.
func (c *carrier) take(pos ir.Pos) []int {
	own := c.waiting[pos]
	if own != nil {
		delete(c.waiting, pos)
	}
	return own
}

// move gives a comment another place, or drops it if that is nowhere.
func (c *carrier) move(i int, anchor ir.Pos, placement ir.Placement) {
	c.comments[i].Anchor, c.comments[i].Placement, c.dropped[i] = anchor, placement, anchor == ir.Pos{}
}

func (c *carrier) declarations(before, after []ir.Decl) {
	for _, d := range after {
		c.take(d.Pos)
	}
	for _, d := range before {
		for _, i := range c.take(d.Pos) {
			c.dropped[i] = true
		}
	}
}

// pinHeader keeps the header at the top. If the statement under it is gone, a
// blank line parts it from the next, which it does not describe.
func (c *carrier) pinHeader(length int, after *ir.Program) {
	top, last := Opening(after), -1
	var anchor ir.Pos
	for i, comment := range c.comments[:length] {
		if comment.Anchor != top && comment.Anchor != (ir.Pos{}) && !isDirective(comment) {
			c.comments[i].Anchor, anchor, last = ir.Pos{}, comment.Anchor, i
		}
	}
	if last >= 0 && c.comments[last].Text != "" && c.result[anchor].stmt == nil {
		c.comments = slices.Insert(c.comments, last+1, ir.Comment{Pos: c.comments[last].Pos})
		c.dropped = slices.Insert(c.dropped, last+1, false)
	}
}

// visit places the comments of s and its parts, given what follows s, and
// returns what follows the place before s.
func (c *carrier) visit(s *ir.Stmt, next follower) follower {
	own := c.take(s.Pos)
	now := c.successor(s)
	var heading ir.Pos // the code that is left of a sequence or a loop, or that a label marks
	switch s.Kind {
	case ir.KindSeq:
		outer := next.pos
		for _, part := range slices.Backward(s.Parts) {
			next = c.visit(part, next)
		}
		if next.pos != outer {
			heading = next.pos
		}
	case ir.KindLabel:
		if next.atOnce {
			heading = next.pos
		}
	default:
		next.atOnce = false
		own = c.withExitComments(s, own)
		for _, part := range s.Parts {
			if first := c.visit(part, follower{}); s.IsLoop() {
				heading = first.pos
			}
		}
	}
	if now != nil {
		c.keep(s, now, own, next.pos)
		return follower{now.Pos, true}
	}
	detached := c.detached(own)
	for n, i := range own {
		switch {
		case n < detached:
			c.move(i, next.pos, ir.Above)
		case s.Kind == ir.KindSeq || s.Kind == ir.KindLabel || s.IsLoop() && ArmOf(c.comments[i]) < 0:
			c.move(i, heading, ir.Above)
		default:
			c.followArm(i, s)
		}
	}
	return next
}

// detached counts the first comments of a statement, up to the last blank line
// above it. Those are about the code from there on.
func (c *carrier) detached(own []int) (count int) {
	for n, i := range own {
		if comment := c.comments[i]; comment.Placement == ir.Above && comment.Text == "" {
			count = n + 1
		}
	}
	return count
}

// withExitComments adds to the comments of the if s those that end its line, as
// in `if err goto out // why`, if the jump is gone: they are about the whole line.
func (c *carrier) withExitComments(s *ir.Stmt, own []int) []int {
	if s.Kind != ir.KindIf {
		return own
	}
	if exit := s.Then(); (exit.IsJump() || exit.IsFail()) && exit.Pos.Line == s.Pos.Line && c.survivor(exit) == nil {
		for _, i := range c.take(exit.Pos) {
			c.move(i, s.Pos, ir.Above)
			own = append(own, i)
		}
	}
	return own
}

// keep places the comments of s, whose work now does.
func (c *carrier) keep(s, now *ir.Stmt, own []int, next ir.Pos) {
	if len(own) == 0 || now == s || now.Pos == s.Pos && (len(s.Parts) == 0 || s.Kind == ir.KindSeq) {
		return
	}
	inPlace := now.Pos == s.Pos && len(now.Parts) > 0
	swapped := inPlace && c.swapped(s, now)
	var previous ir.Comment
	for n, i := range own {
		comment := c.comments[i]
		arm := ArmOf(comment)
		switch {
		case arm >= 0 && n > 0 && previous.Placement == comment.Placement && ArmOf(previous) == arm: // spares reading the arm again
			c.comments[i].Anchor, c.comments[i].Placement = c.comments[own[n-1]].Anchor, c.comments[own[n-1]].Placement
			c.dropped[i] = c.dropped[own[n-1]]
		case arm >= 0 && inPlace:
			c.keepInArm(i, s, now, swapped)
		case arm >= 0:
			c.followArm(i, s)
		case inPlace && (!swapped || comment.Placement != ir.AfterEnd):
		case now.Pos != s.Pos && comment.Text == "":
			c.move(i, next, ir.Above)
		case now.Pos != s.Pos && now.Kind == ir.KindDoWhile && !isDirective(comment):
			c.move(i, now.Pos, ir.EndOfBody)
		default:
			c.move(i, now.Pos, ir.Above)
		}
		previous = comment
	}
}

// swapped reports whether the first arm of now runs where the if s took its second.
func (c *carrier) swapped(s, now *ir.Stmt) bool {
	if s.Kind != ir.KindIf || s.Cond.Equal(now.Cond) {
		return false
	}
	whole := c.result[now.Pos]
	for arm, part := range s.Parts {
		for _, t := range part.List() {
			if e := c.result[t.Pos]; whole.start < e.start && e.start < whole.end {
				return (e.start < whole.split) != (arm == 0)
			}
		}
	}
	// With no code to go by, an arm that only jumped has made way for what it jumped over.
	return ir.Negate(s.Cond).Equal(now.Cond) || s.Then().IsJump() && s.Else().IsSkip()
}

// keepInArm places a comment on an arm of s in the matching arm of now.
func (c *carrier) keepInArm(i int, s, now *ir.Stmt, swapped bool) {
	from := min(ArmOf(c.comments[i]), len(s.Parts)-1)
	to := from
	if swapped {
		to = 1 - from
	}
	switch {
	case to >= len(now.Parts) || !c.holds(now, to, s.Parts[from]):
		c.followArm(i, s)
	case to == from:
	case to == 0:
		c.move(i, now.Pos, ir.EndOfBody)
	case c.comments[i].Placement == ir.Beside && sequence.FirstOf(now.Else()) != nil && sequence.FirstOf(now.Else()).Pos != ir.Pos{}:
		c.move(i, sequence.FirstOf(now.Else()).Pos, ir.Above)
	default:
		c.move(i, now.Pos, ir.EndOfElse)
	}
}

// holds reports whether an arm of now is the place for what is left of old. If
// nothing is left, any arm will do that has code or had none.
func (c *carrier) holds(now *ir.Stmt, arm int, old *ir.Stmt) bool {
	whole, elsewhere := c.result[now.Pos], false
	for _, t := range old.List() {
		e, left := c.result[t.Pos]
		if whole.start < e.start && e.start < whole.end && (e.start < whole.split) == (arm == 0) {
			return true
		}
		elsewhere = elsewhere || left
	}
	return !elsewhere && (sequence.FirstOf(now.Parts[arm]) != nil || sequence.FirstOf(old) == nil)
}

// followArm places a comment of s, which has lost its arms, with the code that
// is left of its arm. Any other comment is dropped.
func (c *carrier) followArm(i int, s *ir.Stmt) {
	c.dropped[i] = true
	arm := ArmOf(c.comments[i])
	if arm < 0 || arm >= len(s.Parts) {
		return
	}
	left := slices.DeleteFunc(s.Parts[arm].List(), func(t *ir.Stmt) bool { return c.survivor(t) == nil })
	switch {
	case len(left) == 0:
	case c.comments[i].Placement == ir.Beside:
		c.move(i, left[0].Pos, ir.Above)
	default:
		c.move(i, left[len(left)-1].Pos, ir.AfterEnd)
	}
}
