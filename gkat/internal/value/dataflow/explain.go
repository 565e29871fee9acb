package dataflow

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A Reason is one cause of what is known: an assignment, a condition with its
// outcome, the declaration of Var, or what a loop does to Var.
type Reason struct {
	Stmt  *ir.Stmt // nil for a declaration
	Holds bool
	Var   ir.Var
	// For a loop or the label of one: it never takes Var below, or above, its value on entry.
	NeverLower, NeverHigher bool
	Limited                 bool // nor past the bound that its guard gives
}

// How far an explanation looks.
const (
	maxDefinitions = 16
	maxFacts       = 64
)

// Why returns the main reasons, in source order, for which t always comes out so here.
func (s State) Why(t *ir.Test, outcome bool) []Reason {
	a := s.analysis
	return s.explain(&ir.Stmt{Cond: t}, a.terms.Not(a.necessary(s.state, t, !outcome)))
}

// explain gives the conditions that a proof of the goal needs, and the origins of what a statement reads.
func (s State) explain(reader *ir.Stmt, goal term.ID) (reasons []Reason) {
	a := s.analysis
	var bounds []term.ID
	for _, facts := range a.needed(s.state, goal) {
		if r, ok := a.sourceOf(facts); ok {
			reasons = append(reasons, r)
		} else {
			fact, _ := facts.Split()
			bounds = append(bounds, fact)
		}
	}
	var todo []defID
	note := func(d defID) {
		if len(todo) < maxDefinitions && !slices.Contains(todo, d) {
			todo = append(todo, d)
		}
	}
	a.reads(reader, func(v ir.Var) { note(a.lookup(s.state, a.variable(v))) })
	for done := 0; done < len(todo); { // origin adds to todo
		done++
		reasons = append(reasons, a.origin(todo[done-1], bounds, note)...)
	}
	pos := func(r Reason) ir.Pos {
		if r.Stmt == nil {
			return a.decls[r.Var].Pos
		}
		return r.Stmt.Pos
	}
	slices.SortStableFunc(reasons, func(x, y Reason) int { return cmp.Or(pos(x).Compare(pos(y)), cmp.Compare(x.Var, y.Var)) })
	return slices.Compact(reasons)
}

// origin returns the reason that a definition is, if any, and notes those that it builds on.
// The bounds are the facts that were needed, and that no branch gave.
func (a *Analysis) origin(id defID, bounds []term.ID, note func(defID)) []Reason {
	d := a.defs[id]
	name, ownSymbol := a.list[d.variable].name, a.terms.Op(d.value) == term.Symbol && a.terms.Index(d.value) == int(id)
	switch l := a.loops[d.node]; {
	case d.kind != phi && ownSymbol:
	case d.kind == inherited:
		return []Reason{{Var: name}}
	case d.kind == assigned:
		a.reads(a.Stmts[d.node], func(v ir.Var) { note(a.lookup(a.points[d.node].before, a.variable(v))) })
		return []Reason{{Stmt: a.Stmts[d.node], Holds: true}}
	case l != nil && len(l.changes) > 0 && id >= l.changes[0].phi:
		i := slices.IndexFunc(l.changes, func(c change) bool { return c.phi == id })
		c := l.changes[i]
		limits := func(fact term.ID) bool { return slices.Contains(l.limits, fact) }
		r := Reason{Stmt: a.Stmts[d.node], Var: name, Limited: c.stepped && slices.ContainsFunc(bounds, limits)}
		if c.guess&steady != 0 || slices.ContainsFunc(bounds, func(fact term.ID) bool { return !limits(fact) }) {
			r.NeverLower, r.NeverHigher = c.guess&neverLower != 0, c.guess&neverHigher != 0
		}
		if r.NeverLower || r.NeverHigher || r.Limited {
			note(d.operands[0])
			return []Reason{r}
		}
	default:
		for _, operand := range d.operands {
			note(operand)
		}
	}
	return nil
}

// needed returns the lists whose first facts suffice for the goal, among the latest few.
func (a *Analysis) needed(s state, goal term.ID) (kept []*prover.Facts) {
	if goal == term.True {
		return nil
	}
	older := s.facts
	for ; older != nil && len(kept) < maxFacts; _, older = older.Split() {
		kept = append(kept, older)
	}
	for i := 0; i < len(kept); {
		s.facts = older
		for k, facts := range slices.Backward(kept) {
			if fact, _ := facts.Split(); k != i {
				s.facts = prover.Assume(a.terms, s.facts, fact)
			}
		}
		if !a.terms.Meter.Out() && a.prover.Focus(s.facts).Proves(goal) {
			kept = slices.Delete(kept, i, i+1)
		} else {
			i++
		}
	}
	return kept
}

// sourceOf returns the branch that gave the latest of some facts, if one did.
func (a *Analysis) sourceOf(facts *prover.Facts) (Reason, bool) {
	if a.sources == nil {
		a.sources = map[*prover.Facts]Reason{}
		for id, p := range a.points {
			for way, after := range p.after {
				for f := after.facts; f.Len() > p.before.facts.Len(); _, f = f.Split() {
					a.sources[f] = Reason{Stmt: a.Stmts[id], Holds: way == 0}
				}
			}
		}
	}
	r, ok := a.sources[facts]
	return r, ok
}
