package passes

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A block is a rewritten sequence that is not yet a tree. It is a linked list,
// so that lifting an arm out of its if costs the same at any depth. Joining two
// blocks uses both up. The zero block is skip.
type block struct {
	first, last *cell
	traits      // the sum over the cells
}

// A cell is one statement of a block, and never a sequence.
type cell struct {
	stmt       *ir.Stmt
	prev, next *cell
	traits
	stops bool // control never leaves it at its end
}

// traits count what a statement holds, so that no rule has to look inside it.
type traits struct {
	loose  int32 // breaks and continues whose loop is outside it
	pinned int32 // gotos, returns, labels, and whatever else a pass must not erase
}

func (t traits) plus(u traits) traits  { return traits{t.loose + u.loose, t.pinned + u.pinned} }
func (t traits) minus(u traits) traits { return traits{t.loose - u.loose, t.pinned - u.pinned} }

func single(s *ir.Stmt, t traits, stops bool) block {
	c := &cell{stmt: s, traits: t, stops: stops}
	return block{c, c, t}
}

// leaf returns the block of a statement that has no parts.
func leaf(s *ir.Stmt) block {
	var t traits
	switch s.Kind {
	case ir.KindBreak, ir.KindContinue:
		t.loose = 1
	case ir.KindReturn, ir.KindGoto, ir.KindLabel:
		t.pinned = 1
	}
	return single(s, t, s.IsJump() || s.IsFail())
}

// assertion returns the block that asserts cond: skip if that is true.
func assertion(pos ir.Pos, cond *ir.Test) block {
	if cond.Op == ir.OpTrue {
		return block{}
	}
	return leaf(&ir.Stmt{Kind: ir.KindAssert, Pos: pos, Cond: cond})
}

func failure(pos ir.Pos) block { return assertion(pos, ir.False()) }

// branch returns the if s with a new guard and arms.
func branch(s *ir.Stmt, cond *ir.Test, then, otherwise block) block {
	s = rebuild(s, cond, then.tree(s.Then()), otherwise.tree(s.Else()))
	return single(s, then.plus(otherwise.traits), then.stops() && otherwise.stops())
}

// loop returns the loop s with a new guard and body.
func loop(s *ir.Stmt, cond *ir.Test, body block) block {
	return single(rebuild(s, cond, body.tree(s.Body())), traits{pinned: body.pinned}, false)
}

// rebuild returns s itself if it already has this guard and these parts.
func rebuild(s *ir.Stmt, cond *ir.Test, parts ...*ir.Stmt) *ir.Stmt {
	if cond == s.Cond && slices.Equal(parts, s.Parts) {
		return s
	}
	return &ir.Stmt{Kind: s.Kind, Pos: s.Pos, Cond: cond, Parts: slices.Clone(parts)}
}

func (b block) isSkip() bool { return b.first == nil }

func (b block) isFail() bool { return b.first == b.last && b.startsWithFail() }

func (b block) startsWithFail() bool { return !b.isSkip() && b.first.stmt.IsFail() }

func (b block) endsWith(kind ir.Kind) bool { return !b.isSkip() && b.last.stmt.Kind == kind }

func (b block) stops() bool { return !b.isSkip() && b.last.stops }

// then returns b followed by c.
func (b block) then(c block) block {
	switch {
	case b.isSkip():
		return c
	case c.isSkip():
		return b
	}
	b.last.next, c.first.prev = c.first, b.last
	return block{b.first, c.last, b.plus(c.traits)}
}

// pop removes the last statement of b, and returns it.
func (b *block) pop() *ir.Stmt {
	c := b.last
	b.last, b.traits = c.prev, b.minus(c.traits)
	if b.last == nil {
		b.first = nil
	} else {
		b.last.next = nil
	}
	return c.stmt
}

// tree returns b as a statement to stand in place of old: old itself if that
// is the same. It takes time in the length of b, so a pass calls it only on a
// block that has found its place.
func (b block) tree(old *ir.Stmt) *ir.Stmt {
	if !b.isSkip() && b.first == b.last {
		return b.first.stmt
	}
	var parts []*ir.Stmt
	for c := b.first; c != nil; c = c.next {
		parts = append(parts, c.stmt)
	}
	switch {
	case old.Kind != ir.KindSeq:
		return &ir.Stmt{Parts: parts}
	case slices.Equal(parts, old.Parts):
		return old
	}
	return &ir.Stmt{Pos: old.Pos, Parts: parts}
}
