// Package factor moves what both arms of an if end or start with out of it.
package factor

import (
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/comment"
	"github.com/whilec/whilec/passes/internal/rewrite"
	"github.com/whilec/whilec/passes/internal/sequence"
)

// Run applies U5, e·g +[b] f·g = (e +[b] f)·g, and its mirror image for a
// common head that cannot change b.
//
// Most copies are exact, and need no analysis. The others are looked at once
// there are no exact ones left.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	f := &factorer{Matcher: rewrite.NewMatcher(u), stopping: rewrite.StmtSet{}, comments: u.Comments()}
	f.private = map[ir.Var]bool{}
	for _, d := range u.Program.Private {
		f.private[d.Var] = true
	}
	if p, err := f.Run(f.rule); p != u.Program || !u.Postponed {
		return p, err
	}
	f.byMeaning = true
	return f.Run(f.rule)
}

const (
	// maxExitDepth bounds the ifs, each with an arm that jumps out, through which
	// a tail is taken.
	maxExitDepth = 64
	// maxTailWindow bounds the statements that one of the other arm may stand for.
	maxTailWindow = 3
)

type factorer struct {
	*rewrite.Matcher
	byMeaning bool
	stopping  rewrite.StmtSet // ifs that control never leaves at their end
	comments  comment.Index
	labelled  rewrite.Containers // the input's statements that hold a label; zero until needed
	private   map[ir.Var]bool
}

func (f *factorer) rule(old, now *ir.Stmt) *ir.Stmt {
	switch {
	case now.Kind == ir.KindIf:
		return f.branch(old, now)
	case now.IsLoop():
		if body := f.earlyExits(old.Body(), now.Body(), ir.Continue()); body != now.Body() {
			return f.Build(now, now.Cond, body)
		}
	case old == f.Unit.Program.Body:
		return f.earlyExits(old, now, ir.Return())
	case now.Kind == ir.KindSeq:
		return f.earlyExits(old, now, nil)
	}
	return now
}

func (f *factorer) branch(old, now *ir.Stmt) *ir.Stmt {
	arms := [2]*ir.Stmt{f.opened(now.Then()), f.opened(now.Else())}
	asWritten := [2]bool{now.Then() == old.Then(), now.Else() == old.Else()}
	mark := f.Noted()
	var tail []*ir.Stmt
	for s := f.takeTail(&arms, asWritten); s != nil; s = f.takeTail(&arms, asWritten) {
		tail = append(tail, s)
	}
	if slices.Reverse(tail); len(tail) > 0 {
		f.Note(old, "U5", "moved what both arms end with to after the if")
	}
	head := f.takeHead(&arms, now.Cond)
	if len(head) > 0 {
		f.Note(old, "U5", "moved what both arms start with to before the if: it cannot change the condition")
	}
	if len(head)+len(tail) == 0 || f.empties(now, arms) {
		f.Unit.Rewrites = f.Unit.Rewrites[:mark]
		f.noteStopping(now)
		return now
	}
	return f.Seq(slices.Concat(head, []*ir.Stmt{f.remainder(now, arms)}, tail)...)
}

// empties reports whether these arms would leave a comment on an arm of the if s
// with no code.
func (f *factorer) empties(s *ir.Stmt, arms [2]*ir.Stmt) bool {
	return slices.ContainsFunc(f.comments[s.Pos], func(c ir.Comment) bool {
		return comment.ArmOf(c) >= 0 && sequence.FirstOf(arms[comment.ArmOf(c)]) == nil
	})
}

// opened returns s with no sequence directly in a sequence, so that each end
// comes off in constant time.
func (f *factorer) opened(s *ir.Stmt) *ir.Stmt {
	if s.Kind == ir.KindSeq && slices.ContainsFunc(s.Parts, func(part *ir.Stmt) bool { return part.Kind == ir.KindSeq }) {
		return f.Build(s, nil, s.List()...)
	}
	return s
}

// remainder returns the if s with what is left of its arms.
func (f *factorer) remainder(s *ir.Stmt, arms [2]*ir.Stmt) *ir.Stmt {
	cond := s.Cond
	switch {
	case sequence.FirstOf(arms[0]) != nil:
	case sequence.FirstOf(arms[1]) == nil:
		f.Note(s, "U1", "removed an if that does nothing")
		return ir.Skip()
	case rewrite.Sole(arms[1]).Kind != ir.KindIf && !f.comments.OnArm(s):
		cond, arms[0], arms[1] = ir.Negate(cond), arms[1], arms[0]
	}
	s = f.Build(s, cond, arms[0], arms[1])
	f.noteStopping(s)
	return s
}

func (f *factorer) noteStopping(s *ir.Stmt) {
	if f.stops(s.Else()) && f.stops(s.Then()) {
		f.stopping[s] = true
	}
}

func (f *factorer) stops(s *ir.Stmt) bool {
	last := sequence.LastOf(s)
	return last != nil && (last.IsJump() || last.IsFail() || f.stopping[last])
}

// openArm returns the index of the one arm that control can leave at its end,
// or -1 if s is no such if.
func (f *factorer) openArm(s *ir.Stmt) int {
	if s == nil || s.Kind != ir.KindIf {
		return -1
	}
	switch first, second := f.stops(s.Then()), f.stops(s.Else()); {
	case first == second:
		return -1
	case first:
		return 1
	}
	return 0
}

// An ending is a statement that all ways to the end of an arm run last. It lies
// within depth ifs whose other arms jump out.
type ending struct {
	stmt  *ir.Stmt
	depth int
}

func (f *factorer) innermostEnding(arm *ir.Stmt) ending {
	e := ending{stmt: sequence.LastOf(arm)}
	for ; e.depth < maxExitDepth; e.depth++ {
		i := f.openArm(e.stmt)
		if i < 0 || sequence.LastOf(e.stmt.Parts[i]) == nil {
			break
		}
		e.stmt = sequence.LastOf(e.stmt.Parts[i])
	}
	return e
}

// takeTail removes the same last step from both arms and returns it, or nil.
func (f *factorer) takeTail(arms *[2]*ir.Stmt, asWritten [2]bool) *ir.Stmt {
	last := [2]*ir.Stmt{sequence.LastOf(arms[0]), sequence.LastOf(arms[1])}
	switch {
	case last[0] == nil || last[1] == nil:
		return nil
	case last[0].Equal(last[1]):
		if !f.comments.Agree(last[0], last[1]) {
			return nil
		}
		arms[0], arms[1] = f.dropLast(arms[0], 0), f.dropLast(arms[1], 0)
		return last[0]
	}
	if a, b := f.innermostEnding(arms[0]), f.innermostEnding(arms[1]); a.depth+b.depth > 0 && f.comments.Copies(a.stmt, b.stmt) {
		arms[0], arms[1] = f.dropLast(arms[0], a.depth), f.dropLast(arms[1], b.depth)
		return a.stmt
	}
	if !f.byMeaning {
		f.Unit.Postponed = f.Unit.Postponed || rewrite.MayRepeat(last[0], last[1]) || rewrite.MayRepeat(last[1], last[0])
		return nil
	}
	order := [2]int{0, 1} // keep the smaller copy if either will do
	if a, b, ok := rewrite.Fingerprints(last[0], last[1]); !ok {
		return nil
	} else if b.Size < a.Size {
		order = [2]int{1, 0}
	}
	for _, i := range order {
		if rest := f.dropCovered(arms[1-i], last[i], asWritten[1-i]); rest != nil {
			arms[i], arms[1-i] = f.dropLast(arms[i], 0), rest
			return last[i]
		}
	}
	return nil
}

// dropCovered returns arm without its last few statements if kept can stand for
// them, and otherwise nil.
func (f *factorer) dropCovered(arm, kept *ir.Stmt, asWritten bool) *ir.Stmt {
	var window []*ir.Stmt
	for range maxTailWindow {
		last := sequence.LastOf(arm)
		if last == nil || !rewrite.MayRepeat(kept, last) {
			return nil
		}
		arm, window = f.dropLast(arm, 0), slices.Insert(window, 0, last)
		var start rewrite.ProgramPoint
		if asWritten {
			start = rewrite.At(last)
		}
		if f.Covers(kept, ir.Seq(window...), start) {
			return arm
		}
	}
	return nil
}

// dropLast returns s without its ending of this depth.
func (f *factorer) dropLast(s *ir.Stmt, depth int) *ir.Stmt {
	switch {
	case s.Kind == ir.KindSeq:
		i := len(s.Parts) - 1
		for sequence.LastOf(s.Parts[i]) == nil {
			i--
		}
		return f.Seq(f.Build(s, nil, s.Parts[:i]...), f.dropLast(s.Parts[i], depth))
	case depth == 0:
		return ir.Skip()
	}
	arms, i := slices.Clone(s.Parts), f.openArm(s)
	arms[i] = f.dropLast(arms[i], depth-1)
	return f.Build(s, s.Cond, arms...)
}

// takeHead removes the statements that both arms start with and that leave cond
// as it is, and returns them.
func (f *factorer) takeHead(arms *[2]*ir.Stmt, cond *ir.Test) (head []*ir.Stmt) {
	var reads *rewrite.Footprint
	for {
		a, b := sequence.FirstOf(arms[0]), sequence.FirstOf(arms[1])
		if a == nil || b == nil || !f.comments.Copies(a, b) {
			return head
		}
		if reads == nil {
			reads = rewrite.NewFootprint(cond, f.private)
		}
		if !reads.Survives(a) {
			return head
		}
		arms[0], arms[1], head = f.dropFirst(arms[0]), f.dropFirst(arms[1]), append(head, a)
	}
}

func (f *factorer) dropFirst(s *ir.Stmt) *ir.Stmt {
	if s.Kind != ir.KindSeq {
		return ir.Skip()
	}
	i := slices.IndexFunc(s.Parts, func(part *ir.Stmt) bool { return sequence.FirstOf(part) != nil })
	return f.Seq(f.dropFirst(s.Parts[i]), f.Build(s, nil, s.Parts[i+1:]...))
}
