package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	goversion "go/version"
	"math/big"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// freshEachRound reports whether each round of a loop has its own variables.
// A file without a version is compiled as the latest.
func (v *version) freshEachRound() bool {
	language := v.Info.FileVersions[v.File]
	return !goversion.IsValid(language) || goversion.Compare(goversion.Lang(language), "go1.22") >= 0
}

func (f *function) forStmt(s *ast.ForStmt, name string) *ir.Stmt {
	init := f.stmt(s.Init)
	c := &condition{test: f.noted(ir.True(), s, true)}
	if s.Cond != nil {
		c = f.condition(s.Cond)
	}
	copies := f.renew(s)
	e := &exit{node: s, name: name, loop: true, post: s.Post != nil || !copies.IsSkip()}
	return ir.Seq(init, f.within(e, func() *ir.Stmt {
		body := f.stmt(s.Body)
		body = ir.Seq(body, f.mark(e.next, s), copies, f.stmt(s.Post))
		if c.pure() {
			return f.written(ir.While(c.test, body), s)
		}
		return f.repeat(s, c, body)
	}))
}

// repeat returns the loop for a condition that takes actions.
func (f *function) repeat(s ast.Stmt, c *condition, body *ir.Stmt) *ir.Stmt {
	guard := f.branch(c, ir.Skip(), f.synthetic(ir.Break(), s), s, true)
	return f.synthetic(ir.While(f.noted(ir.True(), s, true), ir.Seq(guard, body)), s)
}

// renew copies the variables of a loop for its next round, where that can be noticed.
func (f *function) renew(s *ast.ForStmt) *ir.Stmt {
	init, ok := s.Init.(*ast.AssignStmt)
	if !ok || init.Tok != token.DEFINE || !f.freshEachRound() {
		return ir.Skip()
	}
	var parts []*ir.Stmt
	for _, e := range init.Lhs {
		if t := f.target(e); t.declares && t.variable.shared() {
			text := f.text(e) + " := " + f.text(e)
			parts = append(parts, f.synthetic(f.store(e, text, []target{t}, f.operand(e)), e))
		}
	}
	return ir.Seq(parts...)
}

// rangeStmt keeps the state of the loop in a variable of its own. One action
// starts it, one advances it, and one assigns what it has come to.
func (f *function) rangeStmt(s *ast.RangeStmt, name string) *ir.Stmt {
	over := f.operand(s.X)
	var names []ast.Expr
	for _, e := range []ast.Expr{s.Key, s.Value} {
		if e != nil {
			names = append(names, e)
		}
	}
	targets := f.targets(names)
	for len(targets) > 0 && targets[len(targets)-1] == (target{}) {
		targets = targets[:len(targets)-1]
	}
	text := "range " + f.text(s.X)
	plain := isBasic(over.typ, types.IsInteger|types.IsString)

	// An array is evaluated, and copied, only if its elements are asked for.
	elements := "_"
	if mayBeArray(over.typ) || mayBe[*types.Pointer](over.typ) {
		elements = strconv.Itoa(len(names)/2 + len(targets)/2)
	}
	state := f.hiddenVariable(s, "range", types.Typ[types.Invalid])
	begin := &operand{usage: over.usage, form: f.join("range", over.form, elements)}
	if !plain && !is[*types.Slice](over.typ) {
		begin.traits |= memory | panics
	}
	start := []*ir.Stmt{f.store(s, text, []target{{variable: state, declares: true}}, begin)}
	current := &operand{usage: usage{reads: []*variable{state}}, form: string(state.slot)}

	step := &operand{usage: current.usage, form: f.join("next", current.form)}
	if !plain && !is[*types.Slice](over.typ) {
		step.traits |= calls
	}
	more := &condition{
		action: f.synthetic(f.store(s, "advance "+text, []target{{variable: state}}, step), s),
		test:   f.noted(f.primitive(f.derived("more", current), ir.NotEqual, new(big.Int), text+" goes on", text+" is done"), s, true),
	}

	fetch := ir.Skip()
	if len(targets) > 0 {
		for i, t := range targets {
			if t.declares && t.variable.shared() && !f.freshEachRound() {
				once := f.store(s, "var "+f.text(names[i]), []target{t}, f.zero(t.variable.typ))
				start, targets[i].declares = append(start, f.synthetic(once, s)), false
			}
		}
		element := &operand{usage: current.usage, form: f.join("element", current.form)}
		if !plain && len(targets) > 1 {
			element.traits |= memory | panics
		}
		fetch = f.synthetic(f.store(s, f.text(names...)+" "+s.Tok.String()+" "+text, targets, element), s)
	}

	e := &exit{node: s, name: name, loop: true}
	if mayBe[*types.Signature](over.typ) {
		e.iterator = state
	}
	return ir.Seq(append(start, f.within(e, func() *ir.Stmt {
		body := f.stmt(s.Body)
		return f.repeat(s, more, ir.Seq(fetch, body, f.mark(e.next, s)))
	}))...)
}
