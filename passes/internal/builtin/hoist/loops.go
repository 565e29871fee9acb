package hoist

import (
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// A loopInfo says what each loop holds. It numbers the statements in source order.
type loopInfo struct {
	values *unstable.Dataflow
	loops  map[*ir.Stmt]*loop
	writes map[ir.Var][]int
	leaves rewrite.StmtSet // the statements that may jump out of themselves, or fail
	count  int
	opaque int // the number of the latest opaque action
}

type loop struct {
	stmt        *ir.Stmt
	start       int // the least age of a value that is made in it
	first, last int
	opaque      bool                        // it has an action that may set any public variable
	holders     map[unstable.Value]*ir.Expr // the variables that are now set before it
}

func (l *loop) String() string {
	if l.stmt.Pos == (ir.Pos{}) {
		return "its loop"
	}
	return fmt.Sprintf("the loop on line %d", l.stmt.Pos.Line)
}

func newLoopInfo(e *rewrite.Editor) *loopInfo {
	o := &loopInfo{values: e.Values, loops: map[*ir.Stmt]*loop{}, writes: map[ir.Var][]int{}, leaves: rewrite.StmtSet{}}
	o.add(e.Unit.Program.Body, false)
	return o
}

// add reports whether s has a break or continue of a loop round it, and whether it has another way out.
func (o *loopInfo) add(s *ir.Stmt, inLoop bool) (loose, pinned bool) {
	o.count++
	first := o.count
	if a := s.Action; a != nil && inLoop {
		unstable.Writes(s, func(v ir.Var) { o.writes[v] = append(o.writes[v], first) })
		if a.Effect == nil || a.Effect.Opaque && (a.Code == nil || a.Code.Event != nil) {
			o.opaque = first
		}
	}
	loose = s.Kind == ir.KindBreak || s.Kind == ir.KindContinue
	pinned = s.Kind == ir.KindAssert || s.IsJump() && !loose
	for _, part := range s.Parts {
		l, p := o.add(part, inLoop || s.IsLoop())
		loose, pinned = loose || l && !s.IsLoop(), pinned || p
	}
	if s.IsLoop() {
		o.loops[s] = &loop{stmt: s, start: o.values.Start(s), first: first, last: o.count, opaque: o.opaque > first}
	}
	if inLoop && (loose || pinned) {
		o.leaves[s] = true
	}
	return loose, pinned
}

// setsOnce reports whether just one statement of a loop assigns a variable.
func (o *loopInfo) setsOnce(l *loop, v ir.Var) bool {
	from, _ := slices.BinarySearch(o.writes[v], l.first)
	to, _ := slices.BinarySearch(o.writes[v], l.last+1)
	return to-from == 1
}
