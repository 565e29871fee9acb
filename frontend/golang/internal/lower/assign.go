package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A target is what is assigned to: a whole local, some other place, or nothing.
type target struct {
	variable *variable
	declares bool
	place    ast.Expr
}

func (f *function) target(e ast.Expr) target {
	e = ast.Unparen(e)
	if id, ok := e.(*ast.Ident); ok {
		if id.Name == "_" {
			return target{}
		}
		if x := f.variable(id); x != nil {
			return target{variable: x, declares: f.Info.Defs[id] != nil}
		}
	}
	return target{place: e}
}

func (f *function) targets(list []ast.Expr) []target {
	targets := make([]target, len(list))
	for i, e := range list {
		targets[i] = f.target(e)
	}
	return targets
}

// store returns the one action that assigns the values to the targets.
func (f *function) store(at ast.Node, text string, targets []target, values ...*operand) *ir.Stmt {
	var u usage
	forms := make([]string, len(values))
	for i, value := range values {
		forms[i] = value.form
		u.add(&value.usage)
	}
	source := f.join("values", forms...)
	parts := []string{source}
	for i, t := range targets {
		if t.declares {
			f.declare(t.variable, f.join("from", source, strconv.Itoa(i)))
		}
		parts = append(parts, f.write(t, &u))
	}
	if len(targets) == 1 && targets[0].variable != nil {
		value, t := values[0], targets[0].variable.typ
		if isBasic(t, types.IsString) {
			value = f.symbolic(value) // a copy of runtime.GOOS decides no branch either
		}
		u.value = value.number(t)
	}
	if u.value != nil {
		parts = append(parts, "constant")
	}
	return f.action(at, text, f.join("=", parts...), &u)
}

// write returns the form of a target, and adds the assignment to u.
func (f *function) write(t target, u *usage) string {
	switch x := t.variable; {
	case t.place != nil:
		if root := f.root(t.place); root != nil {
			u.writes = append(u.writes, root)
		}
		return f.expr(t.place, u)
	case x == nil:
		return "_"
	default:
		u.writes = append(u.writes, x)
		if f.bound(x) {
			if t.declares {
				return f.join("new", string(x.slot))
			}
			u.reused = append(u.reused, x)
		}
		return string(x.slot)
	}
}

// assign lowers an assignment, a declaration or the first half of a return,
// whose text up to the values is head.
func (f *function) assign(at ast.Node, head, text string, targets []target, sources []ast.Expr) *ir.Stmt {
	if x := targets[0].variable; len(targets) == 1 && x != nil && isBasic(x.typ, types.IsBoolean) {
		if e := sources[0]; f.Info.Types[e].Value == nil || f.unsettled(e) {
			return f.decide(at, head, targets[0], e)
		}
	}
	values := make([]*operand, len(sources))
	apart := len(targets) == len(sources) && len(targets) > 1
	for i, e := range sources {
		values[i] = f.operand(e)
		x := targets[i].variable
		apart = apart && x != nil && !x.result && (values[i].constant != nil || values[i].isNil)
	}
	if !apart {
		return f.store(at, text, targets, values...)
	}
	// Constants are assigned one by one, since some may go to flags.
	parts := make([]*ir.Stmt, len(targets))
	for i := range targets {
		parts[i] = f.store(at, text, targets[i:i+1], values[i])
	}
	return ir.Seq(parts...)
}

// decide assigns a condition by branching on it, so that the variable only gets constants.
func (f *function) decide(at ast.Node, head string, t target, e ast.Expr) *ir.Stmt {
	c := f.condition(e)
	if t.declares {
		f.declare(t.variable, "condition")
	}
	set := func(holds bool) *ir.Stmt {
		text := head + strconv.FormatBool(holds)
		return f.synthetic(f.store(at, text, []target{t}, f.truthValue(t.variable.typ, holds)), at)
	}
	return f.branch(c, set(true), set(false), at, true)
}

func (f *function) assignStmt(s *ast.AssignStmt) *ir.Stmt {
	head := f.text(s.Lhs...) + " " + s.Tok.String() + " "
	text := head + f.text(s.Rhs...)
	if s.Tok == token.ASSIGN || s.Tok == token.DEFINE {
		return f.assign(s, head, text, f.targets(s.Lhs), s.Rhs)
	}
	op := s.Tok - token.ADD_ASSIGN + token.ADD
	by := f.operand(s.Rhs[0])
	by.traits |= f.operatorTraits(op, s.Lhs[0], s.Rhs[0])
	return f.update(s, text, s.Lhs[0], op, by)
}

func (f *function) incDec(s *ast.IncDecStmt) *ir.Stmt {
	op := token.ADD
	if s.Tok == token.DEC {
		op = token.SUB
	}
	one := &operand{form: f.constantForm(f.typeOf(s.X), constant.MakeInt64(1))}
	return f.update(s, f.text(s.X)+s.Tok.String(), s.X, op, one)
}

// update lowers e op= by, which for a plain variable is e = e op by.
func (f *function) update(at ast.Node, text string, e ast.Expr, op token.Token, by *operand) *ir.Stmt {
	t := f.target(e)
	value := &operand{usage: by.usage}
	tag := op.String()
	if t.variable == nil || by.traits&calls != 0 && !f.settled(t.variable) {
		tag += "="
	}
	value.form = f.join(tag, f.expr(e, &value.usage), by.form)
	return f.store(at, text, []target{t}, value)
}

// declaration lowers variables. Constants and types show in the forms that use them.
func (f *function) declaration(s *ast.DeclStmt) *ir.Stmt {
	decl, ok := s.Decl.(*ast.GenDecl)
	if !ok || decl.Tok != token.VAR {
		return ir.Skip()
	}
	var parts []*ir.Stmt
	for _, spec := range decl.Specs {
		spec := spec.(*ast.ValueSpec)
		var at ast.Node = spec
		if len(decl.Specs) == 1 {
			at = s
		}
		names := make([]ast.Expr, len(spec.Names))
		for i, name := range spec.Names {
			names[i] = name
		}
		typ := ""
		if spec.Type != nil {
			typ = " " + f.text(spec.Type)
		}
		targets := f.targets(names)
		if len(spec.Values) > 0 {
			head := "var " + f.text(names...) + typ + " = "
			parts = append(parts, f.assign(at, head, head+f.text(spec.Values...), targets, spec.Values))
			continue
		}
		for i, t := range targets {
			if t.variable != nil {
				parts = append(parts, f.store(at, "var "+spec.Names[i].Name+typ, targets[i:i+1], f.zero(t.variable.typ)))
			}
		}
	}
	return ir.Seq(parts...)
}

// setResults lowers what a return statement does before it leaves.
func (f *function) setResults(s *ast.ReturnStmt) *ir.Stmt {
	var targets []target
	sources := slices.Clone(s.Results)
	for i, r := range slices.Backward(f.results) {
		// Returning a result in its own place does nothing, unless a call beside it changes it.
		if len(s.Results) == len(f.results) && f.target(s.Results[i]).variable == r &&
			(f.settled(r) || !slices.ContainsFunc(s.Results, f.mayCall)) {
			sources = slices.Delete(sources, i, i+1)
			continue
		}
		targets = append(targets, target{variable: r})
	}
	if len(sources) == 0 {
		return ir.Skip()
	}
	slices.Reverse(targets)
	return f.assign(s, "return ", "return "+f.text(s.Results...), targets, sources)
}

func (f *function) mayCall(e ast.Expr) bool { return f.operand(e).traits&calls != 0 }
