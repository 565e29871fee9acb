package evaluate

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/load"
)

// A usage says when a package may write one of its variables, or what that refers to.
type usage uint8

const (
	fixed usage = iota
	mutable
	initialized // by code that runs before main
)

// global returns a package variable, and gives it its value on first use.
func (m *machine) global(g *ssa.Global) *value {
	if variable := m.globals[g]; variable != nil {
		return variable
	}
	obj, ok := g.Object().(*types.Var)
	require(ok, "a synthetic variable")
	variable, t, name := newVariable(m.zero(obj.Type())).to, obj.Type(), m.spellName(obj)
	m.globals[g] = variable
	source := m.program.Source(g.Pkg.Func("init"))
	if source == nil {
		*variable = m.libraryVariable(obj)
		return variable
	}
	use := m.usage(source, obj)
	require(use != initialized, "a variable that init sets")
	if use == mutable && m.isUsers(obj) {
		other, ok := m.counterpart(obj).(*types.Var)
		require(ok && m.key(t) == m.other.key(other.Type()) && !m.isOneSided(t), "a variable that only one version has")
		m.search.noteVariable(m.version, obj)
		if isBasic(t, types.IsConstType) {
			*variable = m.input(name, t, 0)
			m.assume(name, "starts as "+m.spell(t, *variable, false))
			return variable
		}
		m.assume(name, "starts as it is declared")
	}
	fr := &frame{closure: closure{fn: g.Pkg.Func("init")}, registers: map[ssa.Value]value{}}
	require(m.catch(func() {
		for _, instr := range m.initializer(source, g) {
			m.spend(1)
			m.step(fr, instr)
		}
	}) == nil, "an initializer that panics")
	return variable
}

func (m *machine) libraryVariable(obj *types.Var) value {
	name := m.spellName(obj)
	switch zero := m.zero(obj.Type()); {
	case hasNoSize(zero):
		return zero
	case types.Identical(obj.Type(), errorType()):
		return m.sentinel(obj)
	case obj.Pkg().Path() == "os" && (obj.Name() == "Stdout" || obj.Name() == "Stderr"):
		file := newVariable(m.zero(elem(obj.Type())))
		m.streams[file.to] = name
		return file
	}
	require(mayStandIn(obj.Pkg()), "a variable of a library")
	m.library = append(m.library, &shape{label: name})
	v := m.answer(name, obj.Type())
	m.assume(name, "is "+m.snapshot().of(name, obj.Type(), v).String())
	return v
}

// sentinel returns the value of an error variable of a library.
func (m *machine) sentinel(obj *types.Var) boxed {
	name := m.qualified(obj)
	if m.sentinels[name] == nil {
		m.sentinels[name] = &failure{message: "EOF", isVague: name != "io.EOF", variable: obj}
	}
	return boxed{errorType(), m.sentinels[name]}
}

// initializer returns the instructions of a package's initialization that set one variable.
func (v *version) initializer(source *load.Package, g *ssa.Global) []ssa.Instruction {
	if instrs, ok := v.initials[g]; ok {
		return instrs
	}
	init := g.Pkg.Func("init")
	require(v.program.HasBody(init), "no initializer")
	require(!hasDirective(source, g.Object()), "a variable that the linker sets")
	needed := map[ssa.Instruction]bool{}
	var need func(ssa.Instruction)
	need = func(instr ssa.Instruction) {
		if needed[instr] {
			return
		}
		needed[instr] = true
		_, isPhi := instr.(*ssa.Phi)
		require(!isPhi, "an initializer that branches")
		for _, operand := range instr.Operands(nil) {
			if from, ok := (*operand).(ssa.Instruction); ok {
				need(from)
			}
		}
		if result, ok := instr.(ssa.Value); ok {
			for _, user := range *result.Referrers() {
				if writesThrough(user) == result {
					need(user)
				}
			}
		}
	}
	var all []ssa.Instruction
	for _, block := range init.DomPreorder() {
		all = append(all, block.Instrs...)
	}
	for _, instr := range all {
		if writesThrough(instr) == g {
			need(instr)
		}
	}
	v.initials[g] = slices.Clone(slices.DeleteFunc(all, func(instr ssa.Instruction) bool { return !needed[instr] }))
	return v.initials[g]
}

// writesThrough returns the operand whose target an instruction writes, or leads to a write of.
func writesThrough(instr ssa.Instruction) ssa.Value {
	var base ssa.Value
	switch instr := instr.(type) {
	case *ssa.Store:
		return instr.Addr
	case *ssa.MapUpdate:
		return instr.Map
	case *ssa.FieldAddr:
		base = instr.X
	case *ssa.IndexAddr:
		base = instr.X
	default:
		return nil
	}
	if slices.ContainsFunc(*instr.(ssa.Value).Referrers(), func(user ssa.Instruction) bool { return writesThrough(user) == instr.(ssa.Value) }) {
		return base
	}
	return nil
}

// hasDirective reports whether a variable is declared with a comment such as //go:embed.
func hasDirective(source *load.Package, obj types.Object) bool {
	for _, file := range source.Compiled {
		for _, group := range file.Comments {
			if group.End() < obj.Pos() && obj.Pos() < file.FileEnd && source.Fset.Position(obj.Pos()).Line-source.Fset.Position(group.End()).Line <= 2 &&
				slices.ContainsFunc(group.List, func(c *ast.Comment) bool { return len(c.Text) > 5 && c.Text[:5] == "//go:" }) {
				return true
			}
		}
	}
	return false
}

func (v *version) usage(source *load.Package, obj *types.Var) (use usage) {
	for _, pkg := range []*load.Package{source, v.program.Root} {
		if v.usages[pkg.Types] == nil {
			v.usages[pkg.Types] = surveyUsage(pkg)
		}
		use = max(use, v.usages[pkg.Types][obj])
	}
	return use
}

// surveyUsage finds the variables that a package writes. A function runs early if
// an init function or an initializer calls it by name, directly or not.
func surveyUsage(source *load.Package) map[types.Object]usage {
	s := &survey{info: source.Info, usages: map[types.Object]usage{}, bodies: map[types.Object]*ast.FuncDecl{}}
	var early []ast.Node
	for _, file := range source.Compiled {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && (f.Recv != nil || f.Name.Name != "init") {
				s.bodies[source.Info.Defs[f.Name]] = f
			} else {
				early = append(early, decl)
			}
			s.scan(decl, mutable)
		}
	}
	for _, decl := range early {
		s.scan(decl, initialized)
	}
	return s.usages
}

type survey struct {
	info   *types.Info
	usages map[types.Object]usage
	bodies map[types.Object]*ast.FuncDecl // that are not yet known to run early
}

func (s *survey) scan(decl ast.Node, use usage) {
	_, isFunction := decl.(*ast.FuncDecl)
	ast.Inspect(decl, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return isFunction || use == mutable
		case *ast.AssignStmt:
			s.write(use, n.Lhs...)
		case *ast.IncDecStmt:
			s.write(use, n.X)
		case *ast.RangeStmt:
			s.write(use, n.Key, n.Value)
		case *ast.UnaryExpr:
			if n.Op == token.AND {
				s.write(use, n.X)
			}
		case *ast.SliceExpr:
			if is[*types.Array](s.info.TypeOf(n.X)) {
				s.write(use, n.X)
			}
		case *ast.CallExpr:
			s.scanCall(n, use)
		}
		return true
	})
}

func (s *survey) scanCall(call *ast.CallExpr, use usage) {
	var callee types.Object
	switch f := ast.Unparen(call.Fun).(type) {
	case *ast.FuncLit:
		s.scan(&ast.FuncDecl{Name: &ast.Ident{}, Type: f.Type, Body: f.Body}, use)
	case *ast.Ident:
		callee = s.info.Uses[f]
	case *ast.SelectorExpr:
		callee = s.info.Uses[f.Sel]
		if method, ok := callee.(*types.Func); ok && method.Signature().Recv() != nil && is[*types.Pointer](method.Signature().Recv().Type()) {
			s.write(use, f.X)
		}
	}
	if b, ok := callee.(*types.Builtin); ok {
		if slices.Contains([]string{"clear", "copy", "delete"}, b.Name()) {
			s.write(use, call.Args[0])
		}
		return
	}
	if use != initialized {
		return
	}
	for _, arg := range call.Args {
		if t := s.info.TypeOf(arg); t != nil && !s.info.Types[call.Fun].IsType() && (is[*types.Pointer](t) || is[*types.Map](t) || is[*types.Slice](t)) {
			s.write(use, arg)
		}
	}
	if body := s.bodies[callee]; body != nil {
		delete(s.bodies, callee)
		s.scan(body, use)
	}
}

func (s *survey) write(use usage, targets ...ast.Expr) {
	for _, target := range targets {
		switch e := target.(type) {
		case *ast.Ident:
			if v, ok := s.info.Uses[e].(*types.Var); ok && v.Kind() == types.PackageVar {
				s.usages[v] = max(s.usages[v], use)
			}
		case *ast.SelectorExpr:
			s.write(use, e.X, e.Sel)
		case *ast.IndexExpr:
			s.write(use, e.X)
		case *ast.SliceExpr:
			s.write(use, e.X)
		case *ast.StarExpr:
			s.write(use, e.X)
		case *ast.ParenExpr:
			s.write(use, e.X)
		}
	}
}
