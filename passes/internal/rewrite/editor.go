package rewrite

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/comment"
	"github.com/whilec/whilec/passes/internal/restate"
)

// An Editor is what the passes that know values have in common. Such a pass asks
// the analysis about the old tree and lists its edits, which are then made.
// No edit changes the value of anything that is used, so what is known at one
// place stays true whatever is edited at another.
type Editor struct {
	Rewriter
	Values *unstable.Dataflow

	edits     map[*ir.Stmt]*edit
	private   map[ir.Var]bool
	added     []ir.Decl
	names     map[ir.Var]bool // those in use; nil until a new one is needed
	lastName  int
	takeovers map[ir.Pos]comment.Takeover
}

type edit struct {
	before []*ir.Stmt
	now    *ir.Stmt // with the old parts; nil if the statement goes
}

// Edit runs a pass that knows values. Where those are not compared, it changes nothing.
func Edit(u *Unit, pass func(*Editor)) (*ir.Program, error) {
	if u.Options.Values == nil {
		return u.Program, nil
	}
	e := &Editor{Rewriter: Rewriter{Unit: u}, Values: u.Dataflow(), edits: map[*ir.Stmt]*edit{}, private: map[ir.Var]bool{}}
	for _, d := range u.Program.Private {
		e.private[d.Var] = true
	}
	if e.Values.Err() == nil {
		pass(e)
	}
	if err := e.Values.Err(); err != nil {
		return nil, err
	}
	return e.finish(), nil
}

// IsPublic reports whether a variable is.
func (e *Editor) IsPublic(v ir.Var) bool { return !e.private[v] }

func (e *Editor) edit(s *ir.Stmt) *edit {
	if e.edits[s] == nil {
		e.edits[s] = &edit{now: s}
	}
	return e.edits[s]
}

// Replace puts now, which has the same parts, in place of s. Nil removes s.
func (e *Editor) Replace(s, now *ir.Stmt) { e.edit(s).now = now }

// Current returns s with the edits to its action or condition, or nil if it is removed.
func (e *Editor) Current(s *ir.Stmt) *ir.Stmt {
	if edit := e.edits[s]; edit != nil {
		return edit.now
	}
	return s
}

// Insert puts a statement before s, after any that were put there earlier. The
// first goes under the comments above s if it is a step of the same work, and
// otherwise only under a blank line.
func (e *Editor) Insert(inserted, s *ir.Stmt, sameWork bool) {
	edit := e.edit(s)
	if edit.before = append(edit.before, inserted); len(edit.before) == 1 && len(e.Unit.Program.Comments) > 0 {
		if e.takeovers == nil {
			e.takeovers = map[ir.Pos]comment.Takeover{}
		}
		e.takeovers[s.Pos] = comment.Takeover{By: inserted.Pos, All: sameWork}
	}
}

// Within returns a position for a new statement that does a part of the work of s.
func Within(s *ir.Stmt) ir.Pos {
	if s.Pos == (ir.Pos{}) {
		return s.Pos
	}
	return ir.Pos{Line: s.Pos.Line, Col: s.Pos.Col + 1}
}

// NewVariable declares a private variable: t, or else t2, t3 and so on.
func (e *Editor) NewVariable() *ir.Expr {
	if e.names == nil {
		e.names = e.Mentioned(e.Unit.Program.Body)
		for _, v := range e.Unit.Options.Values.Outputs {
			e.names[v] = true
		}
	}
	for {
		name := ir.Var("t")
		if e.lastName++; e.lastName > 1 {
			name += ir.Var(strconv.Itoa(e.lastName))
		}
		if !e.names[name] && !e.private[name] {
			e.added, e.private[name] = append(e.added, ir.Decl{Var: name, Value: new(big.Int)}), true
			return ir.Integer().Var(name)
		}
	}
}

// Mentioned returns the variables that body names, and the names of its bare actions.
func (e *Editor) Mentioned(body *ir.Stmt) map[ir.Var]bool {
	names := map[ir.Var]bool{}
	add := func(v ir.Var) { names[v] = true }
	for s := range body.All() {
		e.Values.Reads(s, add)
		if unstable.Writes(s, add); s.Action != nil && s.Action.Effect == nil {
			add(ir.Var(s.Action.Name))
		}
	}
	return names
}

// An Operand is an expression that a statement evaluates.
type Operand struct {
	unstable.Numbered
	At unstable.State
	// Certain says that it is evaluated whenever the statement acts or tests its
	// condition, and not only if earlier tests leave the outcome open.
	Certain bool
}

// Restate gives each operand of s the expression that change returns, and notes
// that under the rule. It skips code that cannot run.
func (e *Editor) Restate(s *ir.Stmt, rule string, change func(Operand) *ir.Expr) {
	if s.Action == nil && s.Cond == nil {
		return
	}
	r := restater{e, s, rule, change, Operand{At: e.Values.At(s), Certain: true}}
	switch {
	case !r.next.At.Reached():
	case s.Action != nil:
		r.action()
	default:
		if cond := r.test(s.Cond); cond != s.Cond {
			e.Replace(s, Rebuild(s, cond, s.Parts...))
		}
	}
}

type restater struct {
	*Editor
	stmt   *ir.Stmt
	rule   string
	change func(Operand) *ir.Expr
	next   Operand
}

// operands returns the new operands, or nil if all are as before. An opaque action
// may set a public variable that is its argument, so none may become one or cease to be.
func (r *restater) operands(old []*ir.Expr, opaque bool) (changed []*ir.Expr) {
	settable := func(e *ir.Expr) bool {
		return opaque && e.Op == ir.ExprVar && r.IsPublic(e.Var)
	}
	for i, operand := range old {
		if settable(operand) {
			continue
		}
		r.next.Numbered = r.next.At.Number(operand)
		if now := r.change(r.next); now != operand && !settable(now) {
			if changed == nil {
				changed = slices.Clone(old)
			}
			changed[i] = restate.Bare(now)
		}
	}
	return changed
}

func (r *restater) action() {
	old := r.stmt.Action
	operands := r.operands(restate.Operands(old), old.Code != nil && old.Code.Event != nil && old.Code.Event.Opaque)
	if operands == nil {
		return
	}
	if old.Code.Event == nil && operands[0].Op == ir.ExprVar && operands[0].Var == old.Code.Assigns[0].Var {
		r.Replace(r.stmt, nil)
		r.Note(r.stmt, r.rule, "removed `"+old.String()+"`, which changes nothing")
	} else if now := restate.Action(old, operands); now != nil {
		r.Replace(r.stmt, ir.Perform(now).At(r.stmt.Pos))
		r.noteChange(old.String(), now.String())
	}
}

func (r *restater) test(t *ir.Test) *ir.Test {
	if t.Op != ir.OpPrimitive {
		args := slices.Clone(t.Args)
		for i, arg := range args {
			args[i] = r.test(arg)
		}
		if slices.Equal(args, t.Args) {
			return t
		}
		return &ir.Test{Op: t.Op, Parenthesized: t.Parenthesized, Args: args}
	}
	sides := r.operands(restate.Sides(t.Primitive), false)
	if r.next.Certain = false; sides == nil {
		return t
	}
	now := restate.Test(t.Primitive, sides)
	switch {
	case now == nil:
		return t
	case now.Op == ir.OpPrimitive:
		r.noteChange(t.Primitive.String(), now.Primitive.String())
	default:
		r.noteChange(t.Primitive.String(), strconv.FormatBool(now.Op == ir.OpTrue))
	}
	return now
}

func (r *restater) noteChange(old, now string) {
	r.Note(r.stmt, r.rule, "replaced `"+old+"` by `"+now+"`")
}

// apply returns s with the edits made.
func (e *Editor) apply(s *ir.Stmt) *ir.Stmt {
	list := e.appendEdited(nil, s)
	if len(list) == 1 {
		return list[0]
	}
	return &ir.Stmt{Parts: list}
}

// appendEdited appends what s becomes.
func (e *Editor) appendEdited(list []*ir.Stmt, s *ir.Stmt) []*ir.Stmt {
	now := s
	if edit := e.edits[s]; edit != nil {
		list, now = append(list, edit.before...), edit.now
	}
	switch {
	case now == nil:
		return list
	case len(s.Parts) == 0:
		return append(list, now)
	}
	parts := make([]*ir.Stmt, 0, len(s.Parts))
	for _, part := range s.Parts {
		if s.Kind == ir.KindSeq {
			parts = e.appendEdited(parts, part)
		} else {
			parts = append(parts, e.apply(part))
		}
	}
	if s.Kind == ir.KindSeq && s.Pos == (ir.Pos{}) && len(parts) <= 1 && len(s.Parts) > 1 {
		return append(list, parts...)
	}
	return append(list, Rebuild(now, now.Cond, parts...))
}

func (e *Editor) finish() *ir.Program {
	p := e.Unit.Program
	if len(e.edits) == 0 {
		return p
	}
	edited := p.WithBody(e.apply(p.Body))
	if edited.Private = slices.Concat(p.Private, e.added); e.takeovers == nil {
		return edited
	}
	return comment.TakeOver(comment.Carry(p, edited, e.Unit.Top, e.Unit.Heirs), e.takeovers)
}
