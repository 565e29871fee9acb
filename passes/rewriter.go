package passes

import (
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A rewriter is what the built-in passes have in common: each walks the old
// tree, asks the analysis about its statements, and builds blocks. Every change
// is noted, and a walk that notes none has left the program alone.
type rewriter struct {
	unit  *Unit
	facts *gkat.Analysis
	trace bool // S3 holds

	// targets holds the labels that a goto names, and entered the statements
	// that contain one. Those can run without being reached from their start.
	targets map[string]bool
	entered stmtSet
}

func newRewriter(u *Unit) (*rewriter, error) {
	facts, err := u.Analysis()
	return &rewriter{unit: u, facts: facts, trace: u.Semantics == gkat.Trace}, err
}

// findTargets fills targets and entered, from the gotos that the pass may keep.
func (r *rewriter) findTargets(kept func(jump *ir.Stmt) bool) {
	r.targets = map[string]bool{}
	body := r.unit.Program.Body
	for s := range body.All() {
		if s.Kind == ir.KindGoto && kept(s) {
			r.targets[s.Label] = true
		}
	}
	if len(r.targets) > 0 {
		r.entered = containing(body, r.isTarget)
	}
}

func everyGoto(*ir.Stmt) bool { return true }

func (r *rewriter) isTarget(s *ir.Stmt) bool { return s.Kind == ir.KindLabel && r.targets[s.Label] }

func (r *rewriter) reachable(s *ir.Stmt) bool { return r.facts.Before(s).Possible() }

func (r *rewriter) note(s *ir.Stmt, rule, message string) {
	r.unit.Record(Rewrite{Pos: s.Pos, Rule: rule, Message: message})
}

// noted returns the number of rewrites so far. It tells whether a part changed.
func (r *rewriter) noted() int { return len(r.unit.rewrites) }

// noteErased notes that S3 removes an action that can run.
func (r *rewriter) noteErased(s *ir.Stmt) {
	message := "removed `" + s.Action.String() + "`, after which the program can never finish"
	rewrite := Rewrite{Pos: s.Pos, Rule: "S3", Message: message}
	if !r.unit.indicators.areSetBy(s.Action) {
		rewrite.Erased = s.Action
	}
	r.unit.Record(rewrite)
}

// finish returns the program with its new body.
func (r *rewriter) finish(body block) *ir.Program {
	p := r.unit.Program
	if r.noted() == 0 {
		return p
	}
	return p.WithBody(body.tree(p.Body))
}

// guarded returns the if s, one of whose arms is fail, as an assertion followed
// by the other: e +[b] 0 = b · e.
func guarded(s *ir.Stmt, cond *ir.Test, then, otherwise block) block {
	if !otherwise.isFail() {
		cond, then = ir.Negate(cond), otherwise
	}
	if then.startsWithFail() {
		return then
	}
	return assertion(s.Pos, cond).then(then)
}

// tidyBranch is [branch], but leaves no arm that only fails.
func (r *rewriter) tidyBranch(s *ir.Stmt, cond *ir.Test, then, otherwise block) block {
	if !then.isFail() && !otherwise.isFail() {
		return branch(s, cond, then, otherwise)
	}
	r.note(s, "U4", "replaced an if with an arm that only fails by an assertion")
	return guarded(s, cond, then, otherwise)
}

// tidyLoop is [loop], but leaves no body that only fails.
func (r *rewriter) tidyLoop(s *ir.Stmt, cond *ir.Test, body block) block {
	if !body.isFail() {
		return loop(s, cond, body)
	}
	r.note(s, "W1", "replaced a loop whose body only fails by an assertion")
	if s.Kind == ir.KindDoWhile {
		return failure(s.Pos)
	}
	return assertion(s.Pos, ir.Negate(cond))
}

// tidyJoin returns b followed by c, without assertions just before a fail.
func (r *rewriter) tidyJoin(b, c block) block {
	for c.startsWithFail() && b.endsWith(ir.KindAssert) {
		r.note(b.pop(), "S6", "removed an assertion just before a failure")
	}
	return b.then(c)
}
