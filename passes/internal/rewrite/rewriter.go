package rewrite

import (
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// A Rewriter is what the built-in passes have in common: each walks the old
// tree, asks the analysis about its statements, and builds blocks. Every change
// is noted, and a walk that notes none has left the program alone.
type Rewriter struct {
	Unit  *Unit
	Facts *gkat.Analysis
	Trace bool // S3 holds

	// Targets holds the labels that a goto names, and entered the statements
	// that contain one. Those can run without being reached from their start.
	Targets map[string]bool
	Entered Containers
}

// NewRewriter analyses the program of u.
func NewRewriter(u *Unit) (*Rewriter, error) {
	facts, err := u.Analysis()
	return &Rewriter{Unit: u, Facts: facts, Trace: u.Semantics == gkat.Trace}, err
}

// FindTargets fills targets and entered, from the gotos that the pass may keep.
func (r *Rewriter) FindTargets(kept func(jump *ir.Stmt) bool) {
	r.Targets = map[string]bool{}
	body := r.Unit.Program.Body
	for s := range body.All() {
		if s.Kind == ir.KindGoto && kept(s) {
			r.Targets[s.Label] = true
		}
	}
	if len(r.Targets) > 0 {
		r.Entered = Containing(body, r.IsTarget)
	}
}

// EveryGoto is the argument of [Rewriter.FindTargets] for a pass that keeps all gotos.
func EveryGoto(*ir.Stmt) bool { return true }

func (r *Rewriter) IsTarget(s *ir.Stmt) bool { return s.Kind == ir.KindLabel && r.Targets[s.Label] }

func (r *Rewriter) Reachable(s *ir.Stmt) bool { return r.Facts.Before(s).Possible() }

func (r *Rewriter) Note(s *ir.Stmt, rule, message string) {
	r.Unit.Record(Rewrite{Pos: s.Pos, Rule: rule, Message: message})
}

// Noted returns the number of rewrites so far. It tells whether a part changed.
func (r *Rewriter) Noted() int { return len(r.Unit.Rewrites) }

// NoteErased notes that S3 removes an action that can run.
func (r *Rewriter) NoteErased(s *ir.Stmt) {
	message := "removed `" + s.Action.String() + "`, after which the program can never finish"
	rewrite := Rewrite{Pos: s.Pos, Rule: "S3", Message: message}
	if _, assigns := unstable.AssignmentOf(s); !r.Unit.Indicators.areSetBy(s.Action) && (!assigns || r.Unit.Options.Values == nil) {
		rewrite.Erased = s.Action
	}
	r.Unit.Record(rewrite)
}

// Finish returns the program with its new body.
func (r *Rewriter) Finish(body Block) *ir.Program {
	p := r.Unit.Program
	if r.Noted() == 0 {
		return p
	}
	return p.WithBody(body.Tree(p.Body))
}

// Guarded returns the if s, one of whose arms is fail, as an assertion followed
// by the other: e +[b] 0 = b · e.
func Guarded(s *ir.Stmt, cond *ir.Test, then, otherwise Block) Block {
	if !otherwise.IsFail() {
		cond, then = ir.Negate(cond), otherwise
	}
	if then.StartsWithFail() {
		return then
	}
	return Assertion(s.Pos, cond).Then(then)
}

// TidyBranch is [Branch], but leaves no arm that only fails.
func (r *Rewriter) TidyBranch(s *ir.Stmt, cond *ir.Test, then, otherwise Block) Block {
	if !then.IsFail() && !otherwise.IsFail() {
		return Branch(s, cond, then, otherwise)
	}
	r.Note(s, "U4", "replaced an if with an arm that only fails by an assertion")
	return Guarded(s, cond, then, otherwise)
}

// TidyLoop is [Loop], but leaves no body that only fails.
func (r *Rewriter) TidyLoop(s *ir.Stmt, cond *ir.Test, body Block) Block {
	if !body.IsFail() {
		return Loop(s, cond, body)
	}
	r.Note(s, "W1", "replaced a loop whose body only fails by an assertion")
	if s.Kind == ir.KindDoWhile {
		return Failure(s.Pos)
	}
	return Assertion(s.Pos, ir.Negate(cond))
}

// TidyJoin returns b followed by c, without assertions just before a fail.
func (r *Rewriter) TidyJoin(b, c Block) Block {
	for c.StartsWithFail() && b.EndsWith(ir.KindAssert) {
		r.Note(b.Pop(), "S6", "removed an assertion just before a failure")
	}
	return b.Then(c)
}
