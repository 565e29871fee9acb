package jumps

import (
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// maxNesting is the greatest height of an if or a loop that is made from gotos.
// Without it, a long list of early exits would become a staircase.
const maxNesting = 16

// A folder turns gotos into the ifs and loops that they spell. It puts no label
// inside a new block, so it never makes a goto enter one.
type folder struct {
	*rewrite.Rewriter
	*rewrite.Routes
	nestings unstable.StmtMap[nesting]
	waiting  []waiting // by the number of a label
}

// A label is waiting while it is yet to be read in its sequence.
type waiting struct {
	in   *tail
	back mark // the last jump back to it, before the next wall
}

// A nesting says whether statements can be put inside a new one.
type nesting struct {
	height int  // an else-if chain counts once
	loose  bool // a break or continue would bind to a new loop
	known  bool
}

func foldJumps(r *rewrite.Rewriter, paths *rewrite.Routes, body *ir.Stmt) *ir.Stmt {
	if paths.Labels() == 0 {
		return body
	}
	f := &folder{Rewriter: r, Routes: paths, waiting: make([]waiting, paths.Labels())}
	return f.sequence(body, nil)
}

func (f *folder) nesting(list ...*ir.Stmt) (sum nesting) {
	for _, s := range list {
		o := f.nestings.Get(s)
		switch {
		case len(s.Parts) == 0:
			o.loose = s.Kind == ir.KindBreak || s.Kind == ir.KindContinue
		case !o.known:
			o = f.nesting(s.Parts...)
			if s.Kind == ir.KindIf && s.Else().Kind == ir.KindIf {
				o.height = max(o.height, f.nesting(s.Then()).height+1)
			} else if s.Kind != ir.KindSeq {
				o.height++
			}
			o.loose = o.loose && !s.IsLoop()
			o.known = true
			f.nestings.Set(s, o)
		}
		sum = nesting{height: max(sum.height, o.height), loose: sum.loose || o.loose}
	}
	return sum
}

// A tail is the folded end of a sequence, which is read from right to left so
// that an inner if or loop is complete before the goto of an outer one is met.
type tail struct {
	*folder
	end   rewrite.Place
	stack []*ir.Stmt // the last statement first
	// walls holds the positions in stack that no fold may take in: labels, and
	// statements that were found too high.
	walls []int
}

func (f *folder) waitingFor(s *ir.Stmt) *waiting { return &f.waiting[f.LabelOf(s).Number] }

// goesUp reports whether there is a goto, and it leads to a label of the sequence that is yet to be read.
func (t *tail) goesUp(jump *ir.Stmt) bool { return jump != nil && t.waitingFor(jump).in == t }

// A mark is a position in the stack, valid while that statement stands there.
type mark struct {
	at   int
	stmt *ir.Stmt
}

func (f *folder) sequence(s *ir.Stmt, end rewrite.Place) *ir.Stmt {
	parts := s.List()
	t := &tail{folder: f, end: end}
	for _, part := range parts {
		if part.Kind == ir.KindLabel {
			t.waitingFor(part).in = t
		}
	}
	for _, part := range slices.Backward(parts) {
		switch {
		case part.Kind == ir.KindLabel:
			t.closeLoop(part)
			t.waitingFor(part).in = nil
			t.push(part)
		case part.Kind == ir.KindIf:
			after := f.After(part)
			t.pushIf(rewrite.Rebuild(part, part.Cond, f.sequence(part.Then(), after), f.sequence(part.Else(), after)))
		case part.IsLoop():
			t.push(rewrite.Rebuild(part, part.Cond, f.sequence(part.Body(), part)))
		case part.Kind != ir.KindGoto || !t.unrotate(part):
			t.push(part)
		}
	}
	var out rewrite.Block
	for _, part := range t.from(0) {
		out = out.Then(rewrite.Leaf(part))
	}
	return out.Tree(s)
}

// run returns the position at which the statements before the next wall end.
func (t *tail) run() int {
	if len(t.walls) == 0 {
		return 0
	}
	return t.walls[len(t.walls)-1] + 1
}

// from returns the statements down to a position, in source order.
func (t *tail) from(at int) []*ir.Stmt {
	list := slices.Clone(t.stack[at:])
	slices.Reverse(list)
	return list
}

// cut removes the statements down to a position, and the unused labels after them.
func (t *tail) cut(at int) {
	for at > 0 && t.stack[at-1].Kind == ir.KindLabel && t.LabelOf(t.stack[at-1]).Uses == 0 {
		at--
	}
	for t.stack = t.stack[:at]; t.run() > at; {
		t.walls = t.walls[:len(t.walls)-1]
	}
}

func (t *tail) push(s *ir.Stmt) {
	if s.Kind == ir.KindLabel {
		if t.LabelOf(s).Uses == 0 {
			return
		}
		t.walls = append(t.walls, len(t.stack))
	}
	if jump, _ := bareGoto(s); t.goesUp(jump) && !t.inRun(t.waitingFor(jump).back) {
		t.waitingFor(jump).back = mark{len(t.stack), s}
	}
	t.stack = append(t.stack, s)
}

func (t *tail) inRun(m mark) bool {
	return t.run() <= m.at && m.at < len(t.stack) && t.stack[m.at] == m.stmt
}

// bareGoto matches a goto, or an if that holds nothing else. It returns the
// goto and its condition, which are nil if s is neither.
func bareGoto(s *ir.Stmt) (jump *ir.Stmt, cond *ir.Test) {
	switch s.Kind {
	case ir.KindGoto:
		return s, ir.True()
	case ir.KindIf:
		for i, arm := range s.Parts {
			if arm.Kind == ir.KindGoto && s.Parts[1-i].IsSkip() {
				return arm, rewrite.GuardOf(s, i)
			}
		}
	}
	return nil, nil
}

// closingGoto returns the goto that ends an arm, or nil.
func closingGoto(arm *ir.Stmt) *ir.Stmt {
	if arm.Kind == ir.KindSeq && !arm.IsSkip() {
		arm = arm.Parts[len(arm.Parts)-1]
	}
	if arm.Kind != ir.KindGoto {
		return nil
	}
	return arm
}

func withoutLast(arm *ir.Stmt) *ir.Stmt {
	list := arm.List()
	return ir.Seq(list[:len(list)-1]...)
}

func (t *tail) pushIf(s *ir.Stmt) {
	for folded := s; folded != nil; folded = t.absorb(s) {
		s = folded
	}
	t.push(s)
}

// absorb moves the statements that one arm of the if s jumps over to the end of
// the other. It returns the new if, or nil.
func (t *tail) absorb(s *ir.Stmt) *ir.Stmt {
	at, end := t.run(), t.end
	if at == len(t.stack) || at > 0 && t.stack[at-1].Kind != ir.KindLabel {
		return nil
	}
	if at > 0 {
		end = t.LabelOf(t.stack[at-1]).Place
	}
	if end != nil && end.Kind == ir.KindGoto && t.stack[at].IsJump() {
		return nil // only gotos lead to that one, and threading removes it
	}
	i := slices.IndexFunc(s.Parts, func(arm *ir.Stmt) bool {
		jump := closingGoto(arm)
		return jump != nil && t.Target(jump) == end
	})
	// A goto over the jump that closes a loop is a break to be.
	if jump, _ := bareGoto(t.stack[at]); i < 0 || t.goesUp(jump) {
		return nil
	}
	var arms [2]*ir.Stmt
	arms[i], arms[1-i] = withoutLast(s.Parts[i]), ir.Seq(append(s.Parts[1-i].List(), t.from(at)...)...)
	folded := rewrite.Rebuild(s, s.Cond, arms[0], arms[1])
	if arms[0].IsSkip() {
		folded = rewrite.Rebuild(s, ir.Negate(s.Cond), arms[1], arms[0])
	}
	if inner := folded.Then(); folded.Else().IsSkip() && inner.Kind == ir.KindIf && inner.Else().IsSkip() && !t.Unit.Comments().On(inner) {
		if cond := rewrite.JoinTests(ir.OpAnd, folded.Cond, inner.Cond); cond != nil {
			t.Unit.MoveTest(inner, folded)
			folded = rewrite.Rebuild(folded, cond, inner.Parts...)
		}
	}
	if t.nesting(folded).height > maxNesting {
		t.walls = append(t.walls, len(t.stack)-1)
		return nil
	}
	jump := closingGoto(s.Parts[i])
	t.Note(jump, "if", "replaced "+jumpText(jump)+" by an arm that holds the code it jumps over")
	t.LabelOf(jump).Uses--
	t.cut(at)
	return folded
}

// closeLoop makes a loop of what lies between a label and a jump back to it.
func (t *tail) closeLoop(label *ir.Stmt) {
	if m := t.waitingFor(label).back; t.inRun(m) {
		_, cond := bareGoto(m.stmt)
		switch body := ir.Seq(t.from(m.at + 1)...); {
		case cond == nil || cond.Op == ir.OpTrue && body.IsSkip(): // a cycle of jumps
		case cond.Op == ir.OpTrue || body.IsSkip():
			t.replace(m.at, ir.While(cond, body).At(label.Pos), m.stmt, label)
		default:
			t.replace(m.at, ir.DoWhile(body, cond).At(label.Pos), m.stmt, label)
		}
		return
	}
	top := len(t.stack) - 1
	if top < t.run() || t.stack[top].Kind != ir.KindIf {
		return
	}
	s := t.stack[top]
	for i, arm := range s.Parts {
		if jump := closingGoto(arm); jump != nil && jump.Label == label.Label && s.Parts[1-i].IsSkip() {
			t.replace(top, ir.While(rewrite.GuardOf(s, i), withoutLast(arm)).At(s.Pos), jump, label)
		}
	}
}

// unrotate makes a while loop of `goto T; B: S; T: if c { goto B }`, given the
// first goto, and reports whether it did.
func (t *tail) unrotate(entry *ir.Stmt) bool {
	n := len(t.walls)
	if n < 2 || t.run() != len(t.stack) || t.walls[n-2] == 0 {
		return false
	}
	top, at := t.walls[n-1], t.walls[n-2]
	first, test, jump := t.stack[top], t.stack[at], t.stack[at-1]
	back, cond := bareGoto(jump)
	if cond == nil || first.Kind != ir.KindLabel || first.Label != back.Label || t.LabelOf(first).Uses != 1 ||
		test.Kind != ir.KindLabel || test.Label != entry.Label {
		return false
	}
	if !t.replace(at-1, ir.While(cond, ir.Seq(t.from(at + 1)[1:]...)).At(entry.Pos), jump, first) {
		return false
	}
	t.LabelOf(entry).Uses--
	t.push(test)
	return true
}

// replace puts loop in place of the statements down to a position, among which
// is the jump back to label. It reports false if the loop cannot hold them.
func (t *tail) replace(at int, loop, jump, label *ir.Stmt) bool {
	if o := t.nesting(loop.Body()); o.loose || o.height >= maxNesting {
		return false
	}
	t.Note(jump, "loop", "replaced the jump back to `"+label.Label+"` by a loop")
	if jump.Kind == ir.KindIf {
		t.Unit.MoveTest(jump, loop)
	}
	t.LabelOf(label).Uses--
	t.cut(at)
	t.push(loop)
	return true
}
