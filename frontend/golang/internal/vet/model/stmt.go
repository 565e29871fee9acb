package model

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/whilec/whilec/ir"
)

// An exit is a statement that break may leave. Its parts are labels.
type exit struct {
	name     string // the user's, or ""
	end      string
	next     string // of a loop's next round
	nextCase string // where a fallthrough goes
}

// stmt translates s, which may be nil and may bear a label.
func (b *builder) stmt(s ast.Stmt, label string) *ir.Stmt {
	switch s := s.(type) {
	case nil, *ast.EmptyStmt:
		return ir.Skip()
	case *ast.BlockStmt:
		return b.list(s.List)
	case *ast.LabeledStmt:
		if s.Label.Name == "_" {
			return b.stmt(s.Stmt, "")
		}
		return ir.Seq(ir.Label(s.Label.Name).At(b.Place(s)), b.stmt(s.Stmt, s.Label.Name))
	case *ast.AssignStmt:
		return b.assignment(s)
	case *ast.IncDecStmt:
		return b.step(s)
	case *ast.DeclStmt:
		return b.declaration(s.Decl.(*ast.GenDecl))
	case *ast.ExprStmt:
		return b.effect(s.X)
	case *ast.ReturnStmt:
		return ir.Return()
	case *ast.BranchStmt:
		return b.jump(s)
	case *ast.IfStmt:
		return ir.Seq(b.stmt(s.Init, ""), ir.If(b.test(s.Cond), b.stmt(s.Body, ""), b.stmt(s.Else, "")).At(b.Place(s)))
	case *ast.ForStmt:
		cond := ir.True()
		if s.Cond != nil {
			cond = b.test(s.Cond)
		}
		return ir.Seq(b.stmt(s.Init, ""), b.loop(s, label, cond, ir.Skip(), s.Body, b.stmt(s.Post, "")))
	case *ast.RangeStmt:
		return b.rangeLoop(s, label)
	case *ast.SwitchStmt:
		start := b.stmt(s.Init, "")
		if s.Tag != nil && acts(b.Info, s.Tag) {
			start = ir.Seq(start, assign())
		}
		return ir.Seq(start, b.clauses(s.Body, label, func(c *ast.CaseClause) *ir.Test { return b.matches(s.Tag, c.List) }))
	case *ast.TypeSwitchStmt:
		return ir.Seq(b.stmt(s.Init, ""), b.clauses(s.Body, label, func(*ast.CaseClause) *ir.Test { return b.anyOutcome() }))
	case *ast.SelectStmt:
		return ir.Seq(assign(), b.clauses(s.Body, label, nil))
	}
	return assign()
}

func (b *builder) list(list []ast.Stmt) *ir.Stmt {
	parts := make([]*ir.Stmt, len(list))
	for i, s := range list {
		parts[i] = b.stmt(s, "")
	}
	return ir.Seq(parts...)
}

func (b *builder) anyOutcome(args ...*ir.Expr) *ir.Test {
	name := b.fresh()
	return holds(name, unknown(name, ir.Boolean(), args...))
}

func (b *builder) jump(s *ast.BranchStmt) *ir.Stmt {
	for _, e := range slices.Backward(b.exits) {
		switch {
		case s.Label != nil && s.Label.Name != e.name:
		case s.Tok == token.BREAK:
			return ir.Goto(e.end)
		case s.Tok == token.CONTINUE && e.next != "":
			return ir.Goto(e.next)
		case s.Tok == token.FALLTHROUGH:
			return ir.Goto(e.nextCase)
		}
	}
	return ir.Goto(s.Label.Name)
}

func (b *builder) loop(s ast.Stmt, label string, cond *ir.Test, first *ir.Stmt, body *ast.BlockStmt, post *ir.Stmt) *ir.Stmt {
	e := exit{name: label, end: b.fresh(), next: b.fresh()}
	b.exits = append(b.exits, e)
	round := ir.Seq(first, b.stmt(body, ""), ir.Label(e.next), post)
	b.exits = b.exits[:len(b.exits)-1]
	return ir.Seq(ir.While(cond, round).At(b.Place(s)), ir.Label(e.end))
}

func (b *builder) rangeLoop(s *ast.RangeStmt, label string) *ir.Stmt {
	count, limit := b.declare("_", ir.Integer(), false), b.declare("_", ir.Integer(), false)
	start, length := []ir.Assignment{set(count, count.Sort.Const(0))}, b.length(s.X)
	if kindOf(b.Info.TypeOf(s.X)) == integer {
		length = b.value(s.X)
	}
	cond := b.anyOutcome(count)
	if length != nil {
		start, cond = append(start, set(limit, length.Convert(limit.Sort))), holds("range", count.Is(ir.Less, limit))
	}
	var fetch []ir.Assignment
	for i, target := range []ast.Expr{s.Key, s.Value} {
		v := b.variable(target)
		if v == nil {
			continue
		}
		var value *ir.Expr
		if exact := length != nil && !types.IsInterface(b.Info.TypeOf(target)); exact && i == 0 {
			value = count.Convert(v.Sort)
		} else if exact {
			value = b.element(s.X, count, v.Sort)
		}
		if value == nil {
			value = unknown(b.fresh(), v.Sort, count)
		}
		fetch = append(fetch, set(v, value))
	}
	return ir.Seq(assign(start...), b.loop(s, label, cond, assign(fetch...), s.Body, assign(set(count, count.Add(count.Sort.Const(1))))))
}

// matches returns the test of a case of a switch, whose tag may be nil.
func (b *builder) matches(tag ast.Expr, list []ast.Expr) *ir.Test {
	tests := make([]*ir.Test, len(list))
	for i, e := range list {
		if tag == nil {
			tests[i] = b.test(e)
		} else {
			tests[i] = holds(types.ExprString(tag)+" == "+types.ExprString(e), b.compare(tag, token.EQL, e))
		}
	}
	return ir.Or(tests...)
}

// clauses returns the jumps to the cases of a switch or a select, and then the cases.
func (b *builder) clauses(body *ast.BlockStmt, label string, test func(*ast.CaseClause) *ir.Test) *ir.Stmt {
	end, next := b.fresh(), b.fresh()
	otherwise := ir.Goto(end)
	if test == nil {
		otherwise = ir.Fail() // a select waits for one of its cases
	}
	var jumps, cases []*ir.Stmt
	for _, clause := range body.List {
		here := next
		next = b.fresh()
		b.exits = append(b.exits, exit{name: label, end: end, nextCase: next})
		switch c := clause.(type) {
		case *ast.CaseClause:
			if c.List == nil {
				otherwise = ir.Goto(here)
			} else {
				jumps = append(jumps, ir.If(test(c), ir.Goto(here), nil).At(b.Place(c)))
			}
			cases = append(cases, ir.Label(here), b.list(c.Body), ir.Goto(end))
		case *ast.CommClause:
			jumps = append(jumps, ir.If(b.anyOutcome(), ir.Goto(here), nil))
			cases = append(cases, ir.Label(here), b.stmt(c.Comm, ""), b.list(c.Body), ir.Goto(end))
		}
		b.exits = b.exits[:len(b.exits)-1]
	}
	return ir.Seq(ir.Seq(jumps...), otherwise, ir.Seq(cases...), ir.Label(end))
}
