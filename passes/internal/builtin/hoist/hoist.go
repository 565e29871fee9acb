// Package hoist moves loop-invariant computation out of loops.
package hoist

import (
	"slices"
	"sort"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run computes before a loop what each round computes alike. It takes only what a
// round is certain to evaluate, so that no run does more unless it skips the loop.
// An assignment moves whole if that cannot be seen; otherwise a new variable holds the value.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	return rewrite.Edit(u, func(e *rewrite.Editor) {
		h := &hoister{Editor: e, loopInfo: newLoopInfo(e), ages: map[*ir.Stmt]int{}}
		if len(h.loops) == 0 {
			return
		}
		e.FindTargets(rewrite.EveryGoto)
		if h.uses = e.Values.AllUses(); h.uses != nil {
			h.visit(u.Program.Body, nil)
		}
	})
}

type hoister struct {
	*rewrite.Editor
	*loopInfo
	uses *unstable.Uses
	ages map[*ir.Stmt]int // of the assignments that have moved
}

// A nest lists loops of which each round comes to some place, the outermost first.
type nest []*loop

func (h *hoister) visit(s *ir.Stmt, around nest) {
	switch s.Kind {
	case ir.KindSeq:
		for _, part := range s.Parts {
			if h.visit(part, around); h.leaves[part] {
				around = nil
			}
		}
	case ir.KindWhile, ir.KindDoWhile:
		if around = append(around, h.loops[s]); h.Entered.Has(s) {
			around = nil
		}
		if s.Kind == ir.KindWhile {
			h.hoistOperands(s, around)
		}
		if h.visit(s.Body(), around); s.Kind == ir.KindDoWhile && !h.leaves[s.Body()] {
			h.hoistOperands(s, around)
		}
	default:
		if !h.hoistAssignment(s, around) {
			h.hoistOperands(s, around)
		}
		for _, arm := range s.Parts {
			h.visit(arm, nil)
		}
	}
}

// outside returns how many loops of a nest may change a value of some age.
func (around nest) outside(age int) int {
	return sort.Search(len(around), func(i int) bool { return around[i].start > age })
}

// never is the age of a value that must be computed where it stands.
const never = 1<<31 - 1

func (h *hoister) variableAge(at unstable.State, v ir.Var) int {
	if age, moved := h.ages[at.Assignment(v)]; moved {
		return age
	}
	return at.Age(v)
}

// An aged expression knows how late the latest of its variables was set.
type aged struct {
	unstable.Numbered
	age  int
	args []aged
}

func (h *hoister) date(at unstable.State, n unstable.Numbered) aged {
	a := aged{Numbered: n}
	if n.Value == unstable.Unknown {
		a.age = never
	} else if n.Expr.Op == ir.ExprVar {
		a.age = h.variableAge(at, n.Expr.Var)
	}
	for _, arg := range n.Args {
		a.args = append(a.args, h.date(at, arg))
		a.age = max(a.age, a.args[len(a.args)-1].age)
	}
	return a
}

func (h *hoister) hoistAssignment(s *ir.Stmt, around nest) bool {
	a, ok := unstable.AssignmentOf(s)
	if !ok || len(around) == 0 || !h.Values.At(s).Reached() {
		return false
	}
	at := h.Values.At(s)
	level := around.outside(h.date(at, at.Number(a.Value)).age)
	if level == len(around) {
		return false
	}
	l := around[level]
	if !h.setsOnce(l, a.Var) || l.opaque && h.IsPublic(a.Var) || h.uses.AtHead(l.stmt, a.Var) {
		return false
	}
	h.Note(s, "invariant", "moved `"+s.Action.String()+"` out of "+l.String())
	h.hoistOperands(s, around[:level])
	h.Insert(h.Current(s), l.stmt, false)
	h.Replace(s, nil)
	h.ages[s] = l.start - 1
	return true
}

func (h *hoister) hoistOperands(s *ir.Stmt, around nest) {
	if len(around) == 0 {
		return
	}
	h.Restate(s, "invariant", func(o rewrite.Operand) *ir.Expr {
		if !o.Certain {
			return o.Expr
		}
		return h.hoist(s, h.date(o.At, o.Numbered), around)
	})
}

// hoist returns what is left of an expression once its largest invariant parts have moved.
func (h *hoister) hoist(s *ir.Stmt, a aged, around nest) *ir.Expr {
	if len(a.args) == 0 || restate.IsLiteral(a.Expr) {
		return a.Expr
	}
	level := around.outside(a.age)
	if level < len(around) && around[level].holders[a.Value] != nil {
		return around[level].holders[a.Value]
	}
	args := slices.Clone(a.Expr.Args)
	for i, arg := range a.args {
		args[i] = h.hoist(s, arg, around[:level])
	}
	if level == len(around) {
		return restate.WithArgs(a.Expr, args)
	}
	l, v := around[level], h.NewVariable()
	if l.holders == nil {
		l.holders = map[unstable.Value]*ir.Expr{}
	}
	l.holders[a.Value] = v
	kept := ir.Assign(v.Var, restate.Bare(restate.WithArgs(a.Expr, args))).At(rewrite.Within(s))
	h.Insert(kept, l.stmt, false)
	h.Note(s, "invariant", "added `"+kept.Action.String()+"` before "+l.String())
	return v
}
