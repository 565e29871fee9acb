// Package lower turns Bril functions into programs that can be compared by value.
//
// An error of Bril is an [ir.Code.Requires]. A print, a call and a return are
// events. This package is trusted: a mistake here can be a wrong proof.
package lower

import (
	"errors"
	"slices"
	"strconv"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
	"github.com/whilec/whilec/ir"
)

// A Pair holds what the translations of two programs must agree on.
type Pair struct {
	values
	memory
	graphs     map[*syntax.Function]*graph
	mayRunOn   map[string]bool // the functions that have a call or a jump back
	mainCalled bool
}

// NewPair prepares to translate the functions of two programs.
func NewPair(old, changed *syntax.Program) *Pair {
	p := &Pair{graphs: map[*syntax.Function]*graph{}, mayRunOn: map[string]bool{}}
	showsBits := false
	for _, prog := range [...]*syntax.Program{old, changed} {
		for _, f := range prog.Funcs {
			for i := range f.Instrs {
				in := &f.Instrs[i]
				p.mainCalled = p.mainCalled || in.Op == syntax.OpCall && in.Callee.Name == "main"
				back := func(l syntax.LabelID) bool { return int(f.Labels[l].At) < i }
				if in.Op == syntax.OpCall || (in.Op == syntax.OpJmp || in.Op == syntax.OpBr) && slices.ContainsFunc(in.Labels, back) {
					p.mayRunOn[f.Name] = true
				}
				showsBits = showsBits || in.Op == syntax.OpFloat2Bits
			}
		}
	}
	p.values = newValues(showsBits)
	p.memory = newMemory(&p.values, old, changed)
	return p
}

// An Inlining says which calls of a function to replace by the callee's body, by
// their index in Instrs, and which calls to replace in that body. The choice
// never changes what the translation means.
type Inlining map[int]Inlining

// A Body is a translated function.
type Body struct {
	Program *ir.Program
	// Inputs are the variables that hold the parameters at the start.
	Inputs []ir.Var
	// Calls are the functions whose calls are events. A proof holds only if each
	// behaves as its namesake in the other program does.
	Calls map[string]bool
}

// maxStatements bounds a translation.
const maxStatements = 1 << 23

var errTooLarge = errors.New("the function is too large")

// Lower translates f. The function old is the one of the same name and signature
// in the old program, which may be f itself; it gives the inputs their names.
// If loops is set, a function's tail calls of itself become jumps.
func (p *Pair) Lower(f, old *syntax.Function, inline Inlining, loops bool) (*Body, error) {
	b := &builder{Pair: p, loops: loops, taken: make(map[ir.Var]int, len(f.Vars)), calls: map[string]bool{}}
	b.stmts = make([]*ir.Stmt, 0, len(f.Instrs)+4)
	for _, v := range p.variables(p.footprints[f.Name].reads) {
		b.taken[v.Var] = 1
	}
	body := &Body{Calls: b.calls}
	args := make([]*ir.Expr, len(f.Params))
	for i, v := range old.Params {
		args[i] = b.fresh(old.Vars[v].Name, p.sort(old.Vars[v].Type))
		body.Inputs = append(body.Inputs, args[i].Var)
	}
	fr := b.newFrame(f, inline)
	if fr == nil {
		return nil, b.err
	}
	for i, v := range f.Params {
		fr.slots[v].value = args[i]
	}
	b.pos = ir.Pos(f.Pos)
	if p.isEntry(f) && p.footprints[f.Name].reads[allocator] {
		b.assign("start", ir.Assignment{Var: p.live.Var, Value: p.count0})
	}
	fr.run()
	if b.err != nil {
		return nil, b.err
	}
	body.Program = ir.NewProgram(b.stmts...)
	return body, nil
}

// isEntry reports whether f runs only as the whole program.
func (p *Pair) isEntry(f *syntax.Function) bool { return f.Name == "main" && !p.mainCalled }

// A builder collects the statements of one translation.
type builder struct {
	*Pair
	stmts  []*ir.Stmt
	pos    ir.Pos
	taken  map[ir.Var]int // the names in use, with the last number tried after each
	labels int
	calls  map[string]bool
	loops  bool
	err    error
}

// fresh returns a variable that is like no other, whatever names the user chose.
func (b *builder) fresh(name string, sort *ir.Sort) *ir.Expr {
	v := ir.Var(name)
	for b.taken[v] > 0 {
		b.taken[ir.Var(name)]++
		v = ir.Var(name + "#" + strconv.Itoa(b.taken[ir.Var(name)]))
	}
	b.taken[v] = 1
	return sort.Var(v)
}

func (b *builder) newLabel() string {
	b.labels++
	return strconv.Itoa(b.labels)
}

func (b *builder) add(s *ir.Stmt) {
	if len(b.stmts) >= maxStatements {
		b.err = errTooLarge
		return
	}
	s.Pos = b.pos
	b.stmts = append(b.stmts, s)
}

func (b *builder) act(name string, code ir.Code) {
	s := &struct { // one allocation
		stmt   ir.Stmt
		action ir.Action
		code   ir.Code
	}{code: code}
	s.action = ir.Action{Name: name, Code: &s.code}
	s.stmt = ir.Stmt{Kind: ir.KindAction, Action: &s.action}
	b.add(&s.stmt)
}

func (b *builder) assign(name string, assigns ...ir.Assignment) {
	if len(assigns) > 0 {
		b.act(name, ir.Code{Assigns: assigns})
	}
}

func (b *builder) require(name string, cond *ir.Expr) { b.act(name, ir.Code{Requires: cond}) }

// fail ends a path that is always in error.
func (b *builder) fail(name string) {
	b.require(name, b.no)
	b.add(ir.Return())
}
