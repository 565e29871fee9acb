package guard

import (
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/restate"
)

// A codeSnapshot holds what actions and tests compute.
type codeSnapshot struct {
	codes     journal[ir.Code]
	events    journal[ir.Event]
	assigns   journal[ir.Assignment]
	exprs     journal[ir.Expr]
	operands  journal[*ir.Expr]
	functions journal[ir.Function]
	seen      map[*ir.Expr]bool
}

func (n *Snapshot) saveCode(c *ir.Code) {
	if n.code == nil || c == nil {
		return
	}
	n.code.codes.save(c)
	n.code.assigns.saveAll(c.Assigns)
	n.saveExpr(c.Requires)
	for _, a := range c.Assigns {
		n.saveExpr(a.Value)
	}
	if c.Event != nil {
		n.code.events.save(c.Event)
		n.saveExprs(c.Event.Args)
		n.saveExprs(c.Event.Results)
	}
}

func (n *Snapshot) saveExprs(list []*ir.Expr) {
	n.code.operands.saveAll(list)
	for _, e := range list {
		n.saveExpr(e)
	}
}

func (n *Snapshot) saveExpr(e *ir.Expr) {
	if n.code == nil || e == nil || n.code.seen[e] {
		return
	}
	n.code.seen[e] = true
	n.code.exprs.save(e)
	n.saveInt(e.Value)
	if n.saveExprs(e.Args); e.Function != nil {
		n.code.functions.save(e.Function)
	}
}

func (c *codeSnapshot) restore() (changed bool) {
	if c == nil {
		return false
	}
	for _, restored := range [...]bool{
		c.codes.restore(func(a, b *ir.Code) bool {
			return a.Requires == b.Requires && a.Event == b.Event && Aliased(a.Assigns, b.Assigns)
		}),
		c.events.restore(func(a, b *ir.Event) bool {
			return a.Name == b.Name && a.Opaque == b.Opaque && Aliased(a.Args, b.Args) && Aliased(a.Results, b.Results)
		}),
		c.exprs.restore(func(a, b *ir.Expr) bool {
			return a.Op == b.Op && a.Relation == b.Relation && a.Index == b.Index && a.Sort == b.Sort && a.Var == b.Var &&
				a.Value == b.Value && a.Function == b.Function && Aliased(a.Args, b.Args)
		}),
		c.functions.restore(func(a, b *ir.Function) bool {
			return a.Name == b.Name && a.Result == b.Result && a.Opaque == b.Opaque && a.Commutative == b.Commutative && a.Associative == b.Associative && (a.Eval == nil) == (b.Eval == nil)
		}),
		c.assigns.restore(equal), c.operands.restore(equal),
	} {
		changed = changed || restored
	}
	return changed
}

// admitsCode reports whether an action computes what its name stands for. The
// checker goes by the one, and a printer by the other.
func (v *symbolTable) admitsCode(a *ir.Action) bool {
	if restate.IsFaithful(a) && a.Code != nil {
		return true
	}
	if was := v.actions[a.Name]; was != nil {
		return was.Code.Equal(a.Code)
	}
	return restate.IsFaithful(a) || v.hasForeignNames()
}

// admitsValue is admitsCode for a test.
func (v *symbolTable) admitsValue(p *ir.Primitive) bool {
	if restate.IsFaithfulTest(p) && p.Value != nil {
		return true
	}
	if was := v.primitives[p.Name]; was != nil {
		return was.Value.Equal(p.Value)
	}
	return restate.IsFaithfulTest(p) || v.hasForeignNames()
}

// hasForeignNames reports whether the program's front end has names of its own, so
// that there is no telling what a new one should stand for.
func (v *symbolTable) hasForeignNames() bool {
	if v.foreign == nil {
		v.foreign = new(bool)
		for _, a := range v.actions {
			*v.foreign = *v.foreign || a.Code != nil && !restate.IsFaithful(a)
		}
		for _, p := range v.primitives {
			*v.foreign = *v.foreign || p.Value != nil && !restate.IsFaithfulTest(p)
		}
	}
	return *v.foreign
}
