package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// An arm is a clause of a switch or select. The default has no condition.
type arm struct {
	clause    ast.Stmt
	condition *condition
	body      *ir.Stmt
}

// chain tries the arms in order, and the default last.
func (f *function) chain(arms []arm, synthetic bool) *ir.Stmt {
	rest := ir.Skip()
	if i := slices.IndexFunc(arms, func(a arm) bool { return a.condition == nil }); i >= 0 {
		rest = arms[i].body
	}
	for _, a := range slices.Backward(arms) {
		if a.condition != nil {
			rest = f.branch(a.condition, a.body, rest, a.clause, synthetic)
		}
	}
	return rest
}

// anyOf returns the condition that one of a clause's cases matches.
func (f *function) anyOf(clause *ast.CaseClause, matches func(ast.Expr) *condition) *condition {
	var all *condition
	for _, e := range clause.List {
		if c := matches(e); all == nil {
			all = c
		} else {
			all = f.connect(all, c, true, clause)
		}
	}
	return all
}

func (f *function) switchStmt(s *ast.SwitchStmt, name string) *ir.Stmt {
	init, read := f.stmt(s.Init), ir.Skip()
	tag := f.truthValue(types.Typ[types.Bool], true)
	if s.Tag != nil {
		// The tag is read once, so it must be kept if a case can change it.
		if tag = f.operand(s.Tag); !tag.pure() || !f.inert(tag) && f.casesMayCall(s) {
			tag, read = f.hold(tag)
		}
	}
	matches := func(e ast.Expr) *condition {
		if s.Tag == nil && isBasic(f.typeOf(e), types.IsBoolean) {
			return f.condition(e)
		}
		c := f.compare(tag, token.EQL, f.operand(e), e)
		if f.analysed() && s.Tag != nil && c.test != nil && f.mentionsConstant(s.Tag, false) {
			f.origins.Tests[c.test] = Origin{Node: e, NamedConstant: true}
		}
		return c
	}
	e := &exit{node: s, name: name}
	return ir.Seq(init, read, f.within(e, func() *ir.Stmt {
		arms := make([]arm, len(s.Body.List))
		for i, clause := range s.Body.List {
			clause := clause.(*ast.CaseClause)
			entry := f.mark(e.fall, clause)
			e.fall = ""
			arms[i] = arm{clause, f.anyOf(clause, matches), ir.Seq(entry, f.block(clause.Body))}
		}
		return f.chain(arms, false)
	}))
}

func (f *function) casesMayCall(s *ast.SwitchStmt) bool {
	return slices.ContainsFunc(s.Body.List, func(clause ast.Stmt) bool {
		return slices.ContainsFunc(clause.(*ast.CaseClause).List, f.mayCall)
	})
}

// typeSwitch tests the dynamic type of its operand, which never panics.
func (f *function) typeSwitch(s *ast.TypeSwitchStmt, name string) *ir.Stmt {
	init, read := f.stmt(s.Init), ir.Skip()
	var guard ast.Expr
	symbol := ""
	switch assign := s.Assign.(type) {
	case *ast.AssignStmt:
		guard, symbol = assign.Rhs[0], f.text(assign.Lhs...)
	case *ast.ExprStmt:
		guard = assign.X
	}
	subject := f.operand(ast.Unparen(guard).(*ast.TypeAssertExpr).X)
	if !subject.pure() {
		subject, read = f.hold(subject)
	}
	return ir.Seq(init, read, f.within(&exit{node: s, name: name}, func() *ir.Stmt {
		arms := make([]arm, len(s.Body.List))
		for i, clause := range s.Body.List {
			clause := clause.(*ast.CaseClause)
			c := f.anyOf(clause, func(e ast.Expr) *condition { return f.hasType(subject, e) })
			arms[i] = arm{clause, c, ir.Seq(f.bind(clause, symbol, subject), f.block(clause.Body))}
		}
		return f.chain(arms, false)
	}))
}

func (f *function) hasType(subject *operand, e ast.Expr) *condition {
	if f.Info.Types[e].IsNil() {
		return f.compare(subject, token.EQL, f.operand(e), e)
	}
	t := f.typeOf(e)
	left, right := f.operandText(subject)+".(type)", f.text(e)
	q, n := f.derived("dynamic type", subject), code(f.typeForm(t))
	if !excludesOthers(t) {
		q, n = f.derived("has type", subject, f.typeForm(t)), big.NewInt(1)
	}
	return &condition{node: e, test: f.noted(f.primitive(q, ir.Equal, n, left+" == "+right, left+" != "+right), e, false)}
}

// excludesOthers reports whether a value of dynamic type t has no other type of
// which that is true. It takes the types that have only one form.
func excludesOthers(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return true
	case *types.Named:
		return t.TypeArgs().Len() == 0 && !types.IsInterface(t)
	case *types.Pointer:
		return excludesOthers(t.Elem())
	case *types.Slice:
		return excludesOthers(t.Elem())
	}
	return false
}

// bind declares the variable that a clause of a type switch has, if it uses it.
func (f *function) bind(clause *ast.CaseClause, symbol string, subject *operand) *ir.Stmt {
	obj, _ := f.Info.Implicits[clause].(*types.Var)
	x := f.variables[obj]
	if x == nil || !x.used {
		return ir.Skip()
	}
	value := &operand{usage: subject.usage, form: subject.form}
	text := symbol + " := " + f.operandText(subject)
	if len(clause.List) == 1 && !f.Info.Types[clause.List[0]].IsNil() {
		value.form = f.join("narrow", subject.form, f.typeForm(x.typ))
		text += ".(" + f.text(clause.List[0]) + ")"
	}
	return f.synthetic(f.store(clause, text, []target{{variable: x, declares: true}}, value), clause)
}
