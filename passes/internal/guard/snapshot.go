// Package guard keeps a bad pass from doing harm. It refuses a result that is
// malformed or gives a name another meaning, and undoes changes to a pass's input.
package guard

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Snapshot holds the contents of every node of a program. A pass that changed
// its input would be validated against its own work, and would damage the
// caller's tree; the snapshot finds the change and undoes it.
//
// A result shares most of its input, so its snapshot extends the input's by the
// nodes that are new.
type Snapshot struct {
	base *Snapshot // of the version before

	program    journal[ir.Program]
	stmts      journal[ir.Stmt]
	parts      journal[*ir.Stmt]
	tests      journal[ir.Test]
	args       journal[*ir.Test]
	actions    journal[ir.Action]
	effects    journal[ir.Effect]
	primitives journal[ir.Primitive]
	quantities journal[ir.Quantity]
	vars       journal[ir.Var]
	decls      journal[ir.Decl]
	comments   journal[ir.Comment]
	ints       map[*big.Int]*big.Int
	code       *codeSnapshot // nil unless values are compared

	hasAction    map[*ir.Action]bool
	hasPrimitive map[*ir.Primitive]bool
}

// A journal lists places in memory with the values that they held.
type journal[T any] []entry[T]

type entry[T any] struct {
	place *T
	value T
}

func (j *journal[T]) save(place *T) { *j = append(*j, entry[T]{place, *place}) }

func (j *journal[T]) saveAll(places []T) {
	for i := range places {
		j.save(&places[i])
	}
}

// restore writes only where a value differs, since goroutines may share a tree.
func (j journal[T]) restore(same func(a, b *T) bool) (changed bool) {
	for i := range j {
		if e := &j[i]; !same(e.place, &e.value) {
			*e.place, changed = e.value, true
		}
	}
	return changed
}

// TakeSnapshot saves p, but of its statements only those listed, and no action
// or primitive test that base holds. The base may be nil. With values it also
// saves what those compute.
func TakeSnapshot(base *Snapshot, p *ir.Program, stmts []*ir.Stmt, values bool) *Snapshot {
	if base == nil {
		base = &Snapshot{}
	}
	n := &Snapshot{
		base:         base,
		stmts:        make(journal[ir.Stmt], 0, len(stmts)),
		parts:        make(journal[*ir.Stmt], 0, len(stmts)),
		ints:         map[*big.Int]*big.Int{},
		hasAction:    map[*ir.Action]bool{},
		hasPrimitive: map[*ir.Primitive]bool{},
	}
	if values {
		n.code = &codeSnapshot{seen: map[*ir.Expr]bool{}}
	}
	n.program.save(p)
	if len(base.program) == 0 || !Aliased(p.Comments, base.program[0].value.Comments) {
		n.comments.saveAll(p.Comments)
	}
	n.decls.saveAll(p.Private)
	for _, d := range p.Private {
		n.saveInt(d.Value)
	}
	for _, s := range stmts {
		n.stmts.save(s)
		n.parts.saveAll(s.Parts)
		if s.Cond != nil {
			n.saveTest(s.Cond)
		}
		n.saveAction(s.Action)
	}
	return n
}

// some reports whether n or a snapshot that it extends passes a test.
func (n *Snapshot) some(test func(*Snapshot) bool) bool {
	for ; n != nil; n = n.base {
		if test(n) {
			return true
		}
	}
	return false
}

func (n *Snapshot) saveTest(t *ir.Test) {
	n.tests.save(t)
	n.args.saveAll(t.Args)
	n.savePrimitive(t.Primitive)
	for _, arg := range t.Args {
		n.saveTest(arg)
	}
}

func (n *Snapshot) savePrimitive(first *ir.Primitive) {
	for p := first; p != nil && !n.some(func(m *Snapshot) bool { return m.hasPrimitive[p] }); p = p.Opposite {
		n.hasPrimitive[p] = true
		n.primitives.save(p)
		n.saveInt(p.Constant)
		n.saveExpr(p.Value)
		if q := p.Subject; q != nil {
			n.quantities.save(q)
			n.vars.saveAll(q.Reads)
			n.saveInt(q.Value)
		}
	}
}

func (n *Snapshot) saveAction(a *ir.Action) {
	if a == nil || n.some(func(m *Snapshot) bool { return m.hasAction[a] }) {
		return
	}
	n.hasAction[a] = true
	n.actions.save(a)
	n.saveCode(a.Code)
	if e := a.Effect; e != nil {
		n.effects.save(e)
		n.vars.saveAll(e.Reads)
		n.vars.saveAll(e.Writes)
		n.saveInt(e.Value)
	}
}

func (n *Snapshot) saveInt(x *big.Int) {
	if x != nil && n.ints[x] == nil {
		n.ints[x] = new(big.Int).Set(x)
	}
}

// Restore puts every version back as it was, and reports whether one had changed.
func (n *Snapshot) Restore() (changed bool) {
	for ; n != nil; n = n.base {
		changed = n.restoreOwn() || changed
	}
	return changed
}

func (n *Snapshot) restoreOwn() bool {
	changed := slices.Contains([]bool{
		n.program.restore(func(a, b *ir.Program) bool {
			return a.Body == b.Body && Aliased(a.Private, b.Private) && Aliased(a.Comments, b.Comments)
		}),
		n.stmts.restore(func(a, b *ir.Stmt) bool {
			return a.Kind == b.Kind && a.Pos == b.Pos && a.Cond == b.Cond && a.Action == b.Action &&
				a.Label == b.Label && Aliased(a.Parts, b.Parts)
		}),
		n.tests.restore(func(a, b *ir.Test) bool {
			return a.Op == b.Op && a.Parenthesized == b.Parenthesized && a.Primitive == b.Primitive && Aliased(a.Args, b.Args)
		}),
		n.effects.restore(func(a, b *ir.Effect) bool {
			return a.Opaque == b.Opaque && a.Value == b.Value && Aliased(a.Reads, b.Reads) && Aliased(a.Writes, b.Writes)
		}),
		n.quantities.restore(func(a, b *ir.Quantity) bool {
			return a.Name == b.Name && a.Opaque == b.Opaque && a.IsVar == b.IsVar && a.Value == b.Value &&
				Aliased(a.Reads, b.Reads)
		}),
		n.parts.restore(equal), n.args.restore(equal), n.actions.restore(equal), n.primitives.restore(equal),
		n.vars.restore(equal), n.decls.restore(equal), n.comments.restore(equal), n.code.restore(),
	}, true)
	for x, value := range n.ints {
		if x.Cmp(value) != 0 {
			x.Set(value)
			changed = true
		}
	}
	return changed
}

func equal[T comparable](a, b *T) bool { return *a == *b }

// Aliased reports whether a and b are the same stretch of memory.
func Aliased[T any](a, b []T) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }
