package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A version is one Func being lowered, with the literals inside it.
type version struct {
	Func
	naming    naming
	types     *typeForms
	values    Values
	variables map[*types.Var]*variable
	captures  map[*ast.FuncLit][]*variable
	borrows   map[*types.Const]bool
	classes   *classes // nil if literals are not looked into
	origins   *Lowered // nil unless the program is for analysis
	err       error
}

func newVersion(f Func, slots naming, literals *classes) *version {
	return &version{
		Func: f, naming: slots, types: newTypeForms(f.Pkg), classes: literals,
		variables: map[*types.Var]*variable{}, captures: map[*ast.FuncLit][]*variable{},
		borrows: map[*types.Const]bool{}, values: Values{},
	}
}

// lower returns the program, and adds to public the slots that cannot be private.
func (v *version) lower(public map[ir.Var]bool) *ir.Program {
	if v.Body == nil {
		v.fail(v.Type, "the function has no body in Go")
		return nil
	}
	if v.Recv != nil {
		v.analyzeEscapes(v.Recv)
	}
	v.analyzeEscapes(v.Type)
	v.analyzeEscapes(v.Body)
	return v.newFunction(nil, 0).program(v.Recv, v.Type, v.Body, public)
}

// fail keeps the first error. Lowering goes on, and its result is dropped.
func (v *version) fail(at ast.Node, reason string) {
	if v.err == nil {
		v.err = &Error{v.Fset.PositionFor(at.Pos(), false), reason}
	}
}

func (v *version) pos(p token.Pos) ir.Pos {
	at := v.Fset.PositionFor(p, false)
	return ir.Pos{Line: int32(at.Line), Col: int32(at.Column)}
}

// typeOf never returns nil.
func (v *version) typeOf(e ast.Expr) types.Type {
	t := v.Info.TypeOf(e)
	if t == nil || t == types.Typ[types.Invalid] {
		v.fail(e, "the type of "+oneLine(types.ExprString(e))+" is not known")
		return types.Typ[types.Invalid]
	}
	return t
}

// A function is one body being lowered.
type function struct {
	*version
	literal *ast.FuncLit // nil for the outermost
	depth   int
	// draft says that this is the first pass, in which each variable has its own
	// slot and forms mean nothing. It must take the same decisions as the second.
	draft    bool
	results  []*variable
	locals   []*variable // those declared so far in this pass
	hidden   map[hiddenKey]*variable
	literals map[*ast.FuncLit]string
	exits    []*exit
	labels   int
}

func (v *version) newFunction(literal *ast.FuncLit, depth int) *function {
	return &function{
		version: v, literal: literal, depth: depth,
		hidden: map[hiddenKey]*variable{}, literals: map[*ast.FuncLit]string{},
	}
}

func (f *function) program(recv *ast.FieldList, sig *ast.FuncType, body *ast.BlockStmt, public map[ir.Var]bool) *ir.Program {
	inputs := append(f.fields("receiver", recv), f.fields("parameter", sig.Params)...)
	f.results = f.fields("result", sig.Results)
	for _, r := range f.results {
		r.result = true
	}

	f.draft = true
	draft := f.block(body.List)
	if f.err != nil {
		return nil
	}
	findRivals(draft, f.locals)
	for _, x := range f.locals {
		x.slot, x.flag = "", !x.data && !x.shared()
	}
	f.draft, f.locals, f.labels = false, nil, 0
	p := &ir.Program{Body: f.block(body.List)}

	if len(f.results) > 0 && f.origins == nil {
		// The caller sees the results, even after a recovered panic. An action that
		// reads them, though it never runs, keeps them from becoming indicators.
		seen := f.action(body, "return", join("results", slotForms(f.results)...), &usage{reads: f.results})
		p.Body = ir.Seq(p.Body, ir.Return(), seen)
	}
	all := append(append(inputs, f.results...), f.locals...)
	for _, x := range all {
		if x.exposed {
			public[x.slot] = true
		}
	}
	declared := map[ir.Var]bool{}
	for _, x := range all {
		if !public[x.slot] && !declared[x.slot] {
			declared[x.slot] = true
			p.Private = append(p.Private, ir.Decl{Var: x.slot})
		}
	}
	return p
}

// fields returns the variables of a signature, in slots named by position and type.
func (f *function) fields(role string, list *ast.FieldList) []*variable {
	if list == nil {
		return nil
	}
	var all []*variable
	for _, field := range list.List {
		if len(field.Names) == 0 {
			t := field.Type
			if dots, ok := t.(*ast.Ellipsis); ok {
				t = dots.Elt // the parameter is never read, so its exact type is of no account
			}
			all = append(all, &variable{typ: f.typeOf(t), owner: f.literal})
		}
		for _, name := range field.Names {
			x := f.variable(name)
			if x == nil {
				x = &variable{typ: f.typeOf(name), owner: f.literal}
			}
			all = append(all, x)
		}
	}
	for i, x := range all {
		x.slot = ir.Var(join(role, strconv.Itoa(f.depth), strconv.Itoa(i), f.types.of(x.typ)))
	}
	return all
}

// action returns the statement that performs the code of the given form.
func (f *function) action(at ast.Node, text, form string, u *usage) *ir.Stmt {
	for _, x := range u.reads {
		x.data = true
	}
	if u.value == nil {
		for _, x := range u.writes {
			x.data = true
		}
	}
	e := &ir.Effect{Reads: slots(u.reads), Writes: slots(u.writes), Opaque: u.traits != 0, Value: u.value}
	if f.draft {
		e.Reads = append(e.Reads, slots(u.reused)...)
	} else if e.Opaque {
		form += "!"
	}
	return f.written(ir.Perform(&ir.Action{Name: form, Text: shorten(text), Effect: e}), at)
}

// written places a statement that the user wrote at n.
func (f *function) written(s *ir.Stmt, n ast.Node) *ir.Stmt {
	if f.draft {
		return s
	}
	s.Pos = f.pos(n.Pos())
	if f.origins != nil {
		origin := Origin{Node: n}
		if s.Cond != nil {
			origin.NamedConstant = f.origins.Tests[s.Cond].NamedConstant
		} else if s.Action != nil {
			origin.NamedConstant = f.mentionsConstant(n, false)
		}
		f.origins.Stmts[s] = origin
	}
	return s
}

// synthetic places a statement that helps to model n.
func (f *function) synthetic(s *ir.Stmt, n ast.Node) *ir.Stmt {
	if s.Pos == (ir.Pos{}) {
		f.written(s, n)
	}
	if f.analysed() {
		origin := f.origins.Stmts[s]
		origin.Synthetic = true
		f.origins.Stmts[s] = origin
	}
	return s
}

// noted records where a test comes from.
func (f *function) noted(t *ir.Test, n ast.Node, synthetic bool) *ir.Test {
	if f.analysed() {
		origin := Origin{Node: n, Synthetic: synthetic}
		if len(t.Args) == 0 && !synthetic {
			origin.NamedConstant = f.mentionsConstant(n, false)
		}
		for _, arg := range t.Args {
			origin.NamedConstant = origin.NamedConstant || f.origins.Tests[arg].NamedConstant
		}
		f.origins.Tests[t] = origin
	}
	return t
}

// analysed reports whether this pass records origins.
func (f *function) analysed() bool { return f.origins != nil && !f.draft }

func (f *function) unmodelled(n ast.Node) {
	f.fail(n, fmt.Sprintf("syntax of the kind %T is not modelled", n))
}
