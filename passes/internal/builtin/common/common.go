// Package common eliminates common subexpressions.
package common

import (
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run replaces arithmetic by a variable that holds its value. If none does, but
// every way to it has computed the value, it keeps that in a new variable. An
// assignment of the value that its variable has already is removed.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	return rewrite.Edit(u, func(e *rewrite.Editor) {
		e.FindTargets(rewrite.EveryGoto)
		c := &eliminator{Editor: e, available: map[unstable.Value]*computation{}, plans: map[site]plan{}}
		c.visit(u.Program.Body)
		for _, s := range c.planned {
			e.Restate(s, "reuse", func(o rewrite.Operand) *ir.Expr { return c.edit(s, o.Expr) })
		}
	})
}

type eliminator struct {
	*rewrite.Editor
	// available holds what every way to the statement at hand has computed, and
	// log lists that, so that leaving a block can take its part back.
	available map[unstable.Value]*computation
	log       []*computation
	labels    int // how many targets of gotos were passed

	plans   map[site]plan
	planned []*ir.Stmt
}

// A site is an expression where it stands.
type site struct {
	stmt *ir.Stmt
	expr *ir.Expr
}

// A computation is the first evaluation of a value, or one in each arm of an if.
type computation struct {
	value  unstable.Value
	labels int // as when it was made; a goto may lead past it to any later label
	site   site
	arms   [2]*computation
	shared *computation // the one whose variable it sets, if that is not its own
	reused bool
	holder *ir.Expr
}

// A plan says what becomes of a site: it sets the variable of a computation, or reads that or another.
type plan struct {
	computation *computation
	sets        bool
	holder      ir.Var
}

func (c *eliminator) visit(s *ir.Stmt) {
	if c.IsTarget(s) || s.IsLoop() && c.Entered.Has(s) {
		c.labels++
	}
	if !c.removeIdle(s) {
		c.Restate(s, "", func(o rewrite.Operand) *ir.Expr {
			event := s.Action != nil && s.Action.Code.Event != nil && s.Action.Code.Event.Opaque
			c.scan(s, o, o.Numbered, event)
			return o.Expr
		})
	}
	switch s.Kind {
	case ir.KindSeq:
		for _, part := range s.Parts {
			c.visit(part)
		}
	case ir.KindIf:
		c.merge(c.block(s.Then()), c.block(s.Else()))
	case ir.KindWhile, ir.KindDoWhile:
		c.block(s.Body())
	}
}

func (c *eliminator) removeIdle(s *ir.Stmt) bool {
	a, ok := unstable.AssignmentOf(s)
	if !ok {
		return false
	}
	// An author who sets a counter to the 0 of its declaration does so for the reader.
	at := c.Values.At(s)
	if !at.Reached() || at.Value(a.Value) != at.Of(a.Var) || restate.IsLiteral(a.Value) && at.Age(a.Var) == 0 {
		return false
	}
	c.Replace(s, nil)
	c.Note(s, "reuse", "removed `"+s.Action.String()+"`, since `"+string(a.Var)+"` has that value already")
	return true
}

// block visits an arm or a body, and returns what it computes.
func (c *eliminator) block(s *ir.Stmt) []*computation {
	mark := len(c.log)
	c.visit(s)
	own := append([]*computation(nil), c.log[mark:]...)
	for _, made := range own {
		delete(c.available, made.value)
	}
	c.log = c.log[:mark]
	return own
}

// merge makes available what both arms of an if compute.
func (c *eliminator) merge(then, otherwise []*computation) {
	if len(then) == 0 || len(otherwise) == 0 {
		return
	}
	byValue := make(map[unstable.Value]*computation, len(then))
	for _, first := range then {
		byValue[first.value] = first
	}
	for _, second := range otherwise {
		if first := byValue[second.value]; first != nil && first.labels == c.labels {
			c.offer(&computation{value: first.value, arms: [2]*computation{first, second}})
		}
	}
}

func (c *eliminator) offer(made *computation) {
	made.labels = c.labels
	c.available[made.value], c.log = made, append(c.log, made)
}

// scan plans the reuse in a part of an operand. The argument of an opaque action
// must not become a public variable.
func (c *eliminator) scan(s *ir.Stmt, o rewrite.Operand, n unstable.Numbered, argument bool) {
	if len(n.Args) == 0 || restate.IsLiteral(n.Expr) {
		return
	}
	for _, holder := range o.At.Holders(n.Value) {
		if !argument || !c.IsPublic(holder) {
			c.plan(site{s, n.Expr}, plan{holder: holder})
			return
		}
	}
	worth := n.Value != unstable.Unknown && !isStep(n.Expr) && o.At.Constant(n.Value) == nil
	if made := c.available[n.Value]; worth && made != nil && made.labels == c.labels {
		if made.site != (site{s, n.Expr}) {
			c.reuse(made, made)
			c.plan(site{s, n.Expr}, plan{computation: made})
		}
		return
	}
	for _, arg := range n.Args {
		c.scan(s, o, arg, false)
	}
	if made := c.available[n.Value]; worth && o.Certain && !s.IsLoop() && (made == nil || made.labels != c.labels) {
		c.offer(&computation{value: n.Value, site: site{s, n.Expr}})
	}
}

// isStep reports whether e is as plain as i + 1 or -x, which no variable would make better.
func isStep(e *ir.Expr) bool {
	x, y := e.Args[0], e.Args[len(e.Args)-1]
	return len(x.Args)+len(y.Args) == 0 && (e.Op == ir.ExprNeg || e.Op >= ir.ExprAdd && (x.Op == ir.ExprConst || y.Op == ir.ExprConst))
}

// reuse has a computation keep its value in the variable of the one that it is a part of.
func (c *eliminator) reuse(made, whole *computation) {
	if made != whole {
		made.shared = whole
	}
	if made.reused {
		return
	}
	if made.reused = true; made.arms[0] == nil {
		c.plan(made.site, plan{computation: made, sets: true})
		return
	}
	c.reuse(made.arms[0], made)
	c.reuse(made.arms[1], made)
}

func (c *eliminator) plan(at site, p plan) {
	if _, ok := c.plans[site{stmt: at.stmt}]; !ok {
		c.plans[site{stmt: at.stmt}], c.planned = plan{}, append(c.planned, at.stmt)
	}
	c.plans[at] = p
}

func (c *eliminator) edit(s *ir.Stmt, e *ir.Expr) *ir.Expr {
	p, planned := c.plans[site{s, e}]
	switch {
	case p.holder != "":
		return e.Sort.Var(p.holder)
	case planned && !p.sets:
		return c.variable(p.computation)
	}
	args := make([]*ir.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.edit(s, arg)
	}
	if !planned {
		return restate.WithArgs(e, args)
	}
	v := c.variable(p.computation)
	kept := ir.Assign(v.Var, restate.Bare(restate.WithArgs(e, args))).At(rewrite.Within(s))
	c.Insert(kept, s, true)
	c.Note(s, "reuse", "added `"+kept.Action.String()+"`, to compute that once")
	c.plans[site{s, e}] = plan{holder: v.Var}
	return v
}

func (c *eliminator) variable(made *computation) *ir.Expr {
	for made.shared != nil {
		made = made.shared
	}
	if made.holder == nil {
		made.holder = c.NewVariable()
	}
	return made.holder
}
