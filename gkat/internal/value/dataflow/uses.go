package dataflow

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/ir"
)

// Reads visits the variables that a statement's action or condition names as
// operands, and reports whether it also sees every public one.
func (a *Analysis) Reads(s *ir.Stmt, visit func(ir.Var)) (opaque bool) { return a.reads(s, visit) }

// Writes visits the variables that a statement names as targets.
func Writes(s *ir.Stmt, visit func(ir.Var)) {
	if s.Action != nil {
		eachWrite(s.Action, visit)
	}
}

// Uses counts the uses of each definition, up to two, by the statements that it
// is told of. A use through a phi, and one by the outside world, count as two.
type Uses struct {
	analysis *Analysis
	counts   []uint8 // by definition
	found    func(*ir.Stmt)
}

const many = 2

// NewUses starts from what the outside world sees. It calls found, if that is
// not nil, for each action whose result is used for the first time. It returns
// nil if the analysis is not complete.
func (a *Analysis) NewUses(found func(*ir.Stmt)) *Uses {
	if a.Err() != nil {
		return nil
	}
	u := &Uses{a, make([]uint8, len(a.defs)), found}
	for _, id := range a.order {
		for d := a.points[id].first; d < a.points[id].end; d++ {
			if a.defs[d].observed {
				u.count(d, many)
			}
		}
	}
	return u
}

// AllUses counts the uses by every statement that may run.
func (a *Analysis) AllUses() *Uses {
	u := a.NewUses(nil)
	for _, id := range a.order {
		if u != nil && id >= flow.Entry && a.Nodes[id].Kind != flow.Jump {
			u.add(id)
		}
	}
	if a.Err() != nil {
		return nil
	}
	return u
}

// Add counts the uses by a statement's action or condition.
func (u *Uses) Add(s *ir.Stmt) { u.add(u.analysis.ownNode(s)) }

func (u *Uses) add(id flow.NodeID) {
	a := u.analysis
	if s := a.points[id].before; s.reached {
		a.reads(a.Stmts[id], func(v ir.Var) { u.count(a.lookup(s, a.variable(v)), 1) })
	}
}

func (u *Uses) count(first defID, uses uint8) {
	a := u.analysis
	for todo := append(make([]defID, 0, 8), first); len(todo) > 0; uses = many {
		id := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		d := &a.defs[id]
		if d.kind == inherited {
			continue
		}
		before := u.counts[id]
		if u.counts[id] = min(before+uses, many); before > 0 {
			continue
		}
		if todo = append(todo, d.operands...); d.kind == assigned && u.found != nil {
			u.found(a.Stmts[d.node])
		}
	}
}

// Of returns how often the value that an assignment gives is used: 0, 1, or 2 for more.
func (u *Uses) Of(assignment *ir.Stmt) int {
	a := u.analysis
	id := a.node(assignment)
	if p := a.points[id]; id != flow.Reject && p.before.reached {
		return int(u.counts[p.end-1])
	}
	return many
}

// AtHead reports whether the value that a variable has at the head of a loop may be used.
func (u *Uses) AtHead(loop *ir.Stmt, v ir.Var) bool {
	a := u.analysis
	id := a.node(loop)
	if id != flow.Reject && loop.Kind == ir.KindDoWhile {
		id = a.Nodes[id].Next
	}
	if id == flow.Reject || a.loops[id] == nil {
		return true
	}
	d := a.lookup(a.points[id].before, a.variable(v))
	return a.defs[d].kind != phi || u.counts[d] > 0
}
