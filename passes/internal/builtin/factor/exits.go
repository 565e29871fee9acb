package factor

import (
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
	"github.com/whilec/whilec/passes/internal/sequence"
)

// maxEarlyExits bounds the exits of one sequence that are joined, since each
// nests the code after it one level deeper.
const maxEarlyExits = 16

// earlyExits factors a sequence whose ifs jump out after the same last steps as
// the sequence itself: if b { e; g; J }; f; g; J is if b { e } else { f }; g; J.
// If the sequence ends in no jump, its end means exit, which may be nil.
func (f *factorer) earlyExits(old, now, exit *ir.Stmt) *ir.Stmt {
	if now.Kind != ir.KindSeq || !slices.ContainsFunc(now.Parts, func(s *ir.Stmt) bool { return exitOf(s) != nil }) {
		return now
	}
	list := now.List()
	var end []*ir.Stmt
	if last := list[len(list)-1]; last.IsJump() {
		list, end, exit = list[:len(list)-1], []*ir.Stmt{last}, last
	}
	var exits []int
	for i, s := range list[:len(list)-1] {
		if jump := exitOf(s); jump != nil && exit != nil && !f.comments.OnArm(s) && f.comments.Copies(jump, exit) {
			if step := sequence.LastOf(f.dropLast(s.Then(), 0)); step != nil && f.comments.Copies(step, list[len(list)-1]) {
				exits = append(exits, i)
			}
		}
	}
	if len(exits) == 0 || len(exits) > maxEarlyExits || f.holdsLabel(old) {
		return now
	}
	for _, i := range slices.Backward(exits) {
		s := list[i]
		f.Note(s, "U5", "made the code after an early exit its else arm, since both end alike")
		joined := f.Build(s, s.Cond, f.dropLast(s.Then(), 0), f.Seq(list[i+1:]...))
		list = append(list[:i], f.branch(s, joined).List()...)
	}
	return f.Build(now, nil, append(list, end...)...)
}

// exitOf returns the jump that ends the only arm of an if, or nil.
func exitOf(s *ir.Stmt) *ir.Stmt {
	if s.Kind != ir.KindIf || !s.Else().IsSkip() {
		return nil
	}
	if last := sequence.LastOf(s.Then()); last != nil && last.IsJump() {
		return last
	}
	return nil
}

func (f *factorer) holdsLabel(old *ir.Stmt) bool {
	if f.labelled == (rewrite.Containers{}) {
		f.labelled = rewrite.Containing(f.Unit.Program.Body, func(s *ir.Stmt) bool { return s.Kind == ir.KindLabel })
	}
	return f.labelled.Has(old)
}
