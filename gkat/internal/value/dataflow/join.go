package dataflow

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// joinAll returns what holds on all the edges that lead forward to a node.
func (a *Analysis) joinAll(id flow.NodeID) state {
	forward, _ := a.into(id)
	switch {
	case id == flow.Entry:
		return state{reached: true}
	case len(forward) == 1:
		return a.leaving(forward[0])
	}
	states := make([]state, 0, 4)
	for _, e := range forward {
		if s := a.leaving(e); s.reached {
			states = append(states, s)
		}
	}
	if len(states) == 0 {
		return state{}
	}
	// Those that parted last are joined first.
	slices.SortStableFunc(states, func(s, t state) int { return cmp.Compare(t.facts.Len(), s.facts.Len()) })
	for _, s := range states[1:] {
		if a.terms.Meter.Spend(16) {
			states[0] = (&joiner{Analysis: a, at: id, from: [2]state{states[0], s}}).join()
		}
	}
	return states[0]
}

func (a *Analysis) leaving(e edge) state { return a.points[e.from].after[e.side] }

// A joiner finds what holds in both of two states.
type joiner struct {
	*Analysis
	at     flow.NodeID
	from   [2]state
	joined state
	phis   []definition
}

func (j *joiner) join() state {
	j.joined = j.from[0]
	j.joined.facts = j.commonFacts(j.from[0].facts, j.from[1].facts)
	for scope := range j.joined.frames {
		x, y := j.from[0].frames[scope], j.from[1].frames[scope]
		if j.from[0].epochs[scope] == j.from[1].epochs[scope] {
			j.diff(x, y, func(v varID) { j.propose(v, false) })
			continue
		}
		j.joined.frames[scope], j.joined.epochs[scope] = emptyFrame, j.newEpoch(j.at)
		j.diff(x, emptyFrame, func(v varID) { j.propose(v, true) })
		j.diff(y, emptyFrame, func(v varID) {
			if j.get(x, v) == noDef {
				j.propose(v, true)
			}
		})
	}
	j.number()
	return j.joined
}

// propose notes a variable that needs a phi. One that the new epoch can stand for needs none.
func (j *joiner) propose(v varID, newEpoch bool) {
	operands := []defID{j.lookup(j.from[0], v), j.lookup(j.from[1], v)}
	x, y := &j.defs[operands[0]], &j.defs[operands[1]]
	if !newEpoch || x.value == y.value || x.kind != inherited && !x.observed || y.kind != inherited && !y.observed {
		j.phis = append(j.phis, definition{kind: phi, variable: v, node: j.at, operands: operands})
	}
}

// number gives the phis their values. Those of equal operands get equal ones.
func (j *joiner) number() {
	// A variable that holds one expression on both ways gets its value from the others.
	var expressed []definition
	var values map[[2]term.ID]term.ID
	if len(j.phis) > 1 {
		values = map[[2]term.ID]term.ID{}
	}
	base := j.joined.facts
	for _, d := range j.phis {
		pair := [2]term.ID{j.defs[d.operands[0]].value, j.defs[d.operands[1]].value}
		if d.value = values[pair]; pair[0] == pair[1] {
			d.value = pair[0]
		}
		j.joined = j.define(j.joined, d)
		if d.value != term.None {
			continue
		}
		symbol := j.defs[len(j.defs)-1].value
		if j.bound(symbol, pair, base); values != nil {
			values[pair], expressed = symbol, append(expressed, d)
		}
	}
	for _, d := range expressed {
		if e := j.available(d); e != nil {
			value := j.evaluate(j.joined, e)
			if d := &j.defs[j.lookup(j.joined, d.variable)]; value != term.None {
				j.joined.facts = prover.Assume(j.terms, j.joined.facts, j.terms.Equal(d.value, value))
				d.value = value
			}
		}
	}
}

// available returns an expression whose value the phi's variable has on both ways, or nil.
func (j *joiner) available(d definition) *ir.Expr {
	for _, operand := range d.operands {
		if j.defs[operand].kind != assigned {
			continue
		}
		assignment, ok := AssignmentOf(j.Stmts[j.defs[operand].node])
		if e := assignment.Value; ok && len(e.Args) > 0 && j.holds(0, d, e) && j.holds(1, d, e) {
			return e
		}
	}
	return nil
}

func (j *joiner) holds(way int, d definition, e *ir.Expr) bool {
	value := j.evaluate(j.from[way], e)
	return value == j.defs[d.operands[way]].value
}

// bound adds what is known of the symbol that stands for two values: that it lies
// between them, and the last inequality of one way if it holds on the other too.
func (j *joiner) bound(symbol term.ID, pair [2]term.ID, base *prover.Facts) {
	if j.options.Reach != Bounds {
		return
	}
	if d, ok := j.distance(pair[0], pair[1]); ok {
		if d.Sign() < 0 {
			pair[0], pair[1] = pair[1], pair[0]
		}
		j.joined.facts = prover.Assume(j.terms, j.joined.facts, j.terms.And(j.atMost(pair[0], symbol), j.atMost(symbol, pair[1])))
		return
	}
	for way, s := range j.from {
		for _, fact := range factsSince(s.facts, base, 1) {
			if j.slack(fact) == term.None || j.terms.Op(pair[way]) != term.Symbol {
				continue
			}
			var general, other term.Substitution
			general.Bind(pair[way], symbol)
			other.Bind(pair[way], pair[1-way])
			if guess := j.terms.Apply(&general, fact); guess != fact && j.isOlder(guess, symbol) && j.proves(j.from[1-way], j.terms.Apply(&other, fact)) {
				j.joined.facts = prover.Assume(j.terms, j.joined.facts, guess)
			}
		}
	}
}

// isOlder reports whether the symbols of a fact, but for one, were defined before
// the two ways parted, as their variables show. Another may be defined on one way only.
func (j *joiner) isOlder(fact, except term.ID) bool {
	older := true
	j.eachSymbol(fact, func(symbol term.ID) {
		d := defID(j.terms.Index(symbol))
		v := j.defs[d].variable
		older = older && (symbol == except || v >= 0 && j.lookup(j.from[0], v) == d && j.lookup(j.from[1], v) == d)
	})
	return older
}
