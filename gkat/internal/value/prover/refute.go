package prover

import (
	"math/bits"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// The bounds on one refutation.
const (
	maxFormulas    = 40
	maxTerms       = 200
	maxCongruences = 12
	maxRounds      = 200
	factsPerTerm   = 8
)

// refutes reports whether the formulas are proved not to hold together with the facts.
func (p *Prover) refutes(formulas ...term.ID) bool {
	if p.guards == nil {
		p.guards = logic.NewStore(p.Meter, 0)
		p.encoded, p.axioms = map[term.ID]logic.Guard{}, map[term.ID]term.ID{}
	}
	defer p.guards.Rewind(p.guards.Checkpoint())
	path := logic.Root
	for _, formula := range p.gather(formulas) {
		path = p.guards.Extend(path, p.encode(formula))
	}
	for range maxRounds {
		if !p.guards.Allows(path, logic.True) {
			return true
		}
		model := p.guards.Model(path)
		if model == nil {
			break
		}
		conflict := p.conflict(model.Literals)
		if conflict == nil {
			break
		}
		path = p.guards.Extend(path, p.guards.And(conflict...).Not())
	}
	return false
}

// gather adds to the formulas the facts and axioms about their terms, the nearest first.
func (p *Prover) gather(formulas []term.ID) []term.ID {
	var queue, applications []term.ID
	seen, added, congruences := map[term.ID]bool{}, map[term.ID]bool{term.True: true}, 0
	var visit func(t term.ID)
	visit = func(t term.ID) {
		if seen[t] || p.Op(t) == term.Const || len(queue) >= maxTerms {
			return
		}
		p.Meter.Spend(32)
		seen[t], queue = true, append(queue, t)
		if isLinear(p.Op(t)) {
			for _, arg := range p.Args(t) {
				visit(arg)
			}
		}
	}
	add := func(formula term.ID) {
		if !added[formula] && len(formulas) < maxFormulas {
			added[formula], formulas = true, append(formulas, formula)
			visit(formula)
		}
	}
	for _, formula := range formulas {
		added[formula] = true
		visit(formula)
	}
	for i := 0; i < len(queue) && len(formulas) < maxFormulas; i++ {
		t := queue[i]
		if lists := p.mentions[t]; lists != nil {
			for tier, list := range lists {
				for k := len(list) - 1; k >= max(len(list)-factsPerTerm>>tier, 0); k-- {
					add(list[k])
				}
			}
		}
		if p.axioms[t] == term.None {
			p.axioms[t] = p.axiom(t)
		}
		add(p.axioms[t])
		if isLinear(p.Op(t)) || p.Op(t) == term.Ite || len(p.Args(t)) == 0 {
			continue
		}
		for _, u := range applications {
			if congruences < maxCongruences && p.sameOperation(t, u) {
				congruences++
				add(p.congruence(t, u))
			}
		}
		applications = append(applications, t)
	}
	return formulas
}

// encode returns the guard of a Boolean. Every comparison becomes inequalities
// between unbounded integers.
func (p *Prover) encode(t term.ID) logic.Guard {
	g, ok := p.encoded[t]
	if ok {
		return g
	}
	p.Meter.Spend(32)
	switch args := p.Args(t); p.Op(t) {
	case term.Const:
		g = logic.True.If(t == term.True)
	case term.Not:
		g = p.encode(args[0]).Not()
	case term.And:
		guards := make([]logic.Guard, len(args))
		for i, arg := range args {
			guards[i] = p.encode(arg)
		}
		g = p.guards.And(guards...)
	case term.IsZero:
		g = p.encode(p.equal(args[0], p.Const(p.Sort(args[0]), term.Num{})))
	case term.Same:
		g = p.encode(p.equal(args[0], args[1]))
	case term.Less:
		g = p.encode(p.Not(p.atMost(p.Code(args[1]), p.Code(args[0]))))
	default:
		g, p.quantities = p.guards.AtMost(p.guards.NewQuantity(1), 0), append(p.quantities, t)
	}
	p.encoded[t] = g
	return g
}

// conflict returns some of the literals that no integers satisfy, or nil if it finds none.
func (p *Prover) conflict(literals []logic.Guard) []logic.Guard {
	var rows []row
	var used []logic.Guard
	ranged := map[term.ID]bool{}
	for _, g := range literals {
		l, _ := p.guards.Literal(g)
		t := p.quantities[l.Quantity]
		if p.Op(t) != term.NonNeg || len(used) == 64 {
			continue
		}
		sum := p.Args(t)[0]
		if l.Negated {
			sum = p.Affine(-1, sum, -1)
		}
		r := row{origins: 1 << len(used)}
		r.sum, r.constant = p.AppendLinear(nil, sum)
		rows, used = append(rows, r), append(used, g)
		for _, m := range r.sum {
			if p.Op(m.Of) != term.Convert || ranged[m.Of] {
				continue
			}
			if info := p.Info(p.Sort(p.Args(m.Of)[0])); info.Wraps() {
				ranged[m.Of], rows = true, append(rows,
					row{sum: []term.Monomial{{Coef: term.Small(1), Of: m.Of}}, constant: info.Min.Neg()},
					row{sum: []term.Monomial{{Coef: term.Small(-1), Of: m.Of}}, constant: info.Max})
			}
		}
	}
	origins, found := eliminate(rows, p.Meter)
	var conflict []logic.Guard
	for ; found && origins != 0; origins &= origins - 1 {
		conflict = append(conflict, used[bits.TrailingZeros64(origins)])
	}
	return conflict
}
