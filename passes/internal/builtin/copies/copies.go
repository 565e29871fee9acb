// Package copies propagates copies.
package copies

import (
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run makes each read of a variable a read of the one that has held the same
// value longest, so that stores may remove the copy. A value that is computed
// only to be copied goes straight to the copy's variable instead.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	return rewrite.Edit(u, func(e *rewrite.Editor) {
		p := &propagator{Editor: e, joined: rewrite.StmtSet{}, skipped: map[ir.Var]bool{}}
		for s := range u.Program.Body.All() {
			for i := 1; s.Kind == ir.KindSeq && i < len(s.Parts); i++ {
				p.coalesce(s.Parts[i-1], s.Parts[i])
			}
		}
		for s := range u.Program.Body.All() {
			if !p.joined[s] {
				e.Restate(s, "copy", func(o rewrite.Operand) *ir.Expr { return p.propagate(o.At, o.Numbered) })
			}
		}
	})
}

type propagator struct {
	*rewrite.Editor
	uses   *unstable.Uses // nil until it is needed
	joined rewrite.StmtSet
	// skipped holds the variables that lose an assignment, and so may not hold what the analysis says.
	skipped map[ir.Var]bool
}

// coalesce turns t = e; x = t into x = e, if nothing else uses that t.
func (p *propagator) coalesce(first, second *ir.Stmt) {
	copied, ok := unstable.AssignmentOf(second)
	if !ok || copied.Value.Op != ir.ExprVar || p.joined[first] {
		return
	}
	computed, ok := unstable.AssignmentOf(first)
	if !ok || computed.Var != copied.Value.Var || len(computed.Value.Args) == 0 || p.Unit.Comments().On(first) && p.Unit.Comments().On(second) {
		return
	}
	if p.uses == nil {
		p.uses = p.Values.AllUses()
	}
	if p.uses == nil || p.uses.Of(first) != 1 {
		return
	}
	if action := restate.Action(second.Action, []*ir.Expr{computed.Value}); action != nil {
		kept, dropped := first, second
		if p.Unit.Comments().On(second) {
			kept, dropped = second, first
		}
		p.joined[first], p.joined[second], p.skipped[computed.Var] = true, true, true
		p.Replace(kept, ir.Perform(action).At(kept.Pos))
		p.Replace(dropped, nil)
		p.Note(first, "coalesce", "joined `"+first.Action.String()+"` and `"+second.Action.String()+"`")
	}
}

func (p *propagator) propagate(at unstable.State, n unstable.Numbered) *ir.Expr {
	if e := n.Expr; e.Op == ir.ExprVar {
		for _, holder := range at.Holders(n.Value) {
			if at.Age(holder) < at.Age(e.Var) && !p.skipped[holder] {
				return e.Sort.Var(holder)
			}
		}
		return e
	}
	args := make([]*ir.Expr, len(n.Args))
	for i, arg := range n.Args {
		args[i] = p.propagate(at, arg)
	}
	return restate.WithArgs(n.Expr, args)
}
