package rewrite

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Block is a rewritten sequence that is not yet a tree. It is a linked list,
// so that lifting an arm out of its if costs the same at any depth. Joining two
// blocks uses both up. The zero block is skip.
type Block struct {
	First, Last *Cell
	Traits      // the sum over the cells
}

// A Cell is one statement of a block, and never a sequence.
type Cell struct {
	Stmt       *ir.Stmt
	Prev, Next *Cell
	Traits
	stops bool // control never leaves it at its end
}

// Traits count what a statement holds, so that no rule has to look inside it.
type Traits struct {
	Loose  int32 // breaks and continues whose loop is outside it
	Pinned int32 // gotos, returns, labels, and whatever else a pass must not erase
}

func (t Traits) plus(u Traits) Traits  { return Traits{t.Loose + u.Loose, t.Pinned + u.Pinned} }
func (t Traits) minus(u Traits) Traits { return Traits{t.Loose - u.Loose, t.Pinned - u.Pinned} }

// Single returns the block of one statement.
func Single(s *ir.Stmt, t Traits, stops bool) Block {
	c := &Cell{Stmt: s, Traits: t, stops: stops}
	return Block{c, c, t}
}

// Leaf returns the block of a statement that has no parts.
func Leaf(s *ir.Stmt) Block {
	var t Traits
	switch s.Kind {
	case ir.KindBreak, ir.KindContinue:
		t.Loose = 1
	case ir.KindReturn, ir.KindGoto, ir.KindLabel:
		t.Pinned = 1
	}
	return Single(s, t, s.IsJump() || s.IsFail())
}

// Assertion returns the block that asserts cond: skip if that is true.
func Assertion(pos ir.Pos, cond *ir.Test) Block {
	if cond.Op == ir.OpTrue {
		return Block{}
	}
	return Leaf(&ir.Stmt{Kind: ir.KindAssert, Pos: pos, Cond: cond})
}

// Failure returns the block that fails.
func Failure(pos ir.Pos) Block { return Assertion(pos, ir.False()) }

// Branch returns the if s with a new guard and arms.
func Branch(s *ir.Stmt, cond *ir.Test, then, otherwise Block) Block {
	s = Rebuild(s, cond, then.Tree(s.Then()), otherwise.Tree(s.Else()))
	return Single(s, then.plus(otherwise.Traits), then.Stops() && otherwise.Stops())
}

// Loop returns the loop s with a new guard and body.
func Loop(s *ir.Stmt, cond *ir.Test, body Block) Block {
	return Single(Rebuild(s, cond, body.Tree(s.Body())), Traits{Pinned: body.Pinned}, false)
}

// Rebuild returns s itself if it already has this guard and these parts.
func Rebuild(s *ir.Stmt, cond *ir.Test, parts ...*ir.Stmt) *ir.Stmt {
	if cond == s.Cond && slices.Equal(parts, s.Parts) {
		return s
	}
	return &ir.Stmt{Kind: s.Kind, Pos: s.Pos, Cond: cond, Parts: slices.Clone(parts)}
}

func (b Block) IsSkip() bool { return b.First == nil }

func (b Block) IsFail() bool { return b.First == b.Last && b.StartsWithFail() }

func (b Block) StartsWithFail() bool { return !b.IsSkip() && b.First.Stmt.IsFail() }

func (b Block) EndsWith(kind ir.Kind) bool { return !b.IsSkip() && b.Last.Stmt.Kind == kind }

func (b Block) Stops() bool { return !b.IsSkip() && b.Last.stops }

// Then returns b followed by c.
func (b Block) Then(c Block) Block {
	switch {
	case b.IsSkip():
		return c
	case c.IsSkip():
		return b
	}
	b.Last.Next, c.First.Prev = c.First, b.Last
	return Block{b.First, c.Last, b.plus(c.Traits)}
}

// Pop removes the last statement of b, and returns it.
func (b *Block) Pop() *ir.Stmt {
	c := b.Last
	b.Last, b.Traits = c.Prev, b.minus(c.Traits)
	if b.Last == nil {
		b.First = nil
	} else {
		b.Last.Next = nil
	}
	return c.Stmt
}

// Tree returns b as a statement to stand in place of old: old itself if that
// is the same. It takes time in the length of b, so a pass calls it only on a
// block that has found its place.
func (b Block) Tree(old *ir.Stmt) *ir.Stmt {
	if !b.IsSkip() && b.First == b.Last {
		return b.First.Stmt
	}
	var parts []*ir.Stmt
	for c := b.First; c != nil; c = c.Next {
		parts = append(parts, c.Stmt)
	}
	switch {
	case old.Kind != ir.KindSeq:
		return &ir.Stmt{Parts: parts}
	case slices.Equal(parts, old.Parts):
		return old
	}
	return &ir.Stmt{Pos: old.Pos, Parts: parts}
}
