package prover

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// The bounds on one refutation.
const (
	maxFormulas    = 32
	maxTerms       = 200
	maxCongruences = 12
	maxRounds      = 200
	factsPerTerm   = 8
)

// maxAnswers is how many refutations are remembered. A loop that is walked again asks the same.
const maxAnswers = 4096

// A note is what refutations remember of a term. Zero stands for nothing yet.
type note struct {
	gathered int64 // the last gathering that met it
	axiom    term.ID
	guard    logic.Guard
}

func (p *Prover) note(t term.ID) *note {
	p.notes.Cover(t + 1)
	return p.notes.At(t)
}

// refutes reports whether the formulas are proved not to hold together with the facts.
func (p *Prover) refutes(formulas ...term.ID) bool {
	if p.guards == nil {
		p.guards, p.answers = logic.NewStore(p.Meter), map[string]bool{}
	}
	ideal, overflows := p.gather(formulas)
	all, question := append(ideal, overflows...), make([]byte, 0, 256)
	for _, formula := range all {
		question = binary.LittleEndian.AppendUint32(question, uint32(formula))
	}
	refuted, asked := p.answers[string(question)]
	if !asked {
		// Most questions have no proof, which is far quicker to see in an ideal world
		// without overflow. Only the real one can give a proof.
		refuted = (len(overflows) == 0 || p.excludes(ideal, true)) && p.excludes(all, false)
		if len(p.answers) == maxAnswers {
			clear(p.answers)
		}
		p.answers[string(question)] = refuted
	}
	return refuted
}

// excludes reports whether no values satisfy all the formulas.
func (p *Prover) excludes(formulas []term.ID, ideal bool) bool {
	defer p.guards.Rewind(p.guards.Checkpoint())
	path := logic.Root
	for _, formula := range formulas {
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
		conflict := p.conflict(model.Literals, ideal)
		if conflict == nil {
			break
		}
		path = p.guards.Extend(path, p.guards.And(conflict...).Not())
	}
	return false
}

// gather adds to the formulas the facts and axioms about their terms, the nearest
// first. It returns those on overflow apart.
func (p *Prover) gather(formulas []term.ID) (_, overflows []term.ID) {
	var applications []term.ID
	queue, congruences := make([]term.ID, 0, 64), 0
	p.gathering++
	ofArrays := len(formulas) == 1 && p.Op(p.Not(formulas[0])) == term.Same && p.Kind(p.Args(p.Not(formulas[0]))[0]) == ir.SortArray
	var visit func(t term.ID)
	visit = func(t term.ID) {
		if p.Op(t) == term.Const || len(queue) >= maxTerms || p.note(t).gathered == p.gathering {
			return
		}
		p.Meter.Spend(16)
		p.note(t).gathered, queue = p.gathering, append(queue, t)
		if p.Op(t) == term.IsZero {
			a, b := p.sides(p.Args(t)[0])
			visit(a)
			visit(b)
		} else if isLinear(p.Op(t)) {
			for _, arg := range p.Args(t) {
				visit(arg)
			}
		}
	}
	add := func(formula term.ID) {
		if formula != term.True && len(formulas) < maxFormulas && !slices.Contains(formulas, formula) {
			formulas = append(formulas, formula)
			visit(formula)
		}
	}
	for _, formula := range formulas {
		visit(formula)
	}
	for i := 0; i < len(queue) && len(formulas) < maxFormulas; i++ {
		t := queue[i]
		// Facts would crowd out the many axioms that an equation of arrays needs.
		if lists := p.mentions[t]; lists != nil && !ofArrays {
			for tier, list := range lists {
				for k := len(list) - 1; k >= max(len(list)-factsPerTerm>>tier, 0); k-- {
					add(list[k])
				}
			}
		}
		axiom := p.note(t).axiom
		if axiom == term.None {
			axiom = p.Axiom(t)
			p.note(t).axiom = axiom
		}
		if p.mayOverflow(t) {
			overflows = append(overflows, axiom)
			continue
		}
		add(axiom)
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
	return formulas, overflows
}

// encode returns the guard of a Boolean. Every comparison becomes inequalities
// between unbounded integers.
func (p *Prover) encode(t term.ID) logic.Guard {
	g := p.note(t).guard
	if g != logic.False {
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
		g = p.encode(p.equal(p.sides(args[0])))
	case term.Same:
		g = p.encode(p.equal(args[0], args[1]))
	case term.Less:
		g = p.encode(p.Not(p.atMost(p.Code(args[1]), p.Code(args[0]))))
	default:
		g, p.quantities = p.guards.AtMost(p.guards.NewQuantity(1), 0), append(p.quantities, t)
	}
	p.note(t).guard = g
	return g
}

// sides returns two terms whose difference is t. They overflow less readily than t.
func (p *Prover) sides(t term.ID) (a, b term.ID) {
	list, _ := p.AppendLinear(nil, t)
	a = p.Combine(p.Sort(t), term.Num{}, slices.DeleteFunc(list, func(m term.Monomial) bool { return m.Coef.Sign() < 0 })...)
	return a, p.Sub(a, t)
}

// conflict returns some of the literals that no integers satisfy, or nil if it finds none.
func (p *Prover) conflict(literals []logic.Guard, ideal bool) []logic.Guard {
	e := &p.eliminator
	e.sums = e.sums[:0]
	rows, used := make([]row, 0, 64), make([]logic.Guard, 0, 64)
	add := func(sum term.ID, origins uint64) {
		if ideal {
			sum = p.idealize(sum, 4)
		}
		r, start := row{origins: origins}, len(e.sums)
		e.sums, r.constant = p.AppendLinear(e.sums, sum)
		r.sum = e.keep(start)
		rows = append(rows, r)
	}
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
		add(sum, 1<<len(used))
		used = append(used, g)
	}
	origins, found := e.eliminate(p.withRanges(rows, ideal), p.Meter)
	var conflict []logic.Guard
	for ; found && origins != 0; origins &= origins - 1 {
		conflict = append(conflict, used[bits.TrailingZeros64(origins)])
	}
	return conflict
}

// withRanges adds the bounds of the integers that wrap. In the ideal, it leaves out the far ones.
func (p *Prover) withRanges(rows []row, ideal bool) []row {
	e, ranged := &p.eliminator, make([]term.ID, 0, 16)
	bound := func(sign int64, t term.ID, constant term.Num) row {
		e.sums = append(e.sums, term.Monomial{Coef: term.Small(sign), Of: t})
		return row{sum: e.keep(len(e.sums) - 1), constant: constant}
	}
	for _, r := range rows {
		for _, m := range r.sum {
			if p.Op(m.Of) != term.Convert || slices.Contains(ranged, m.Of) {
				continue
			}
			info := p.Info(p.Sort(p.Args(m.Of)[0]))
			if ranged = append(ranged, m.Of); !info.Wraps() {
				continue
			}
			near := !ideal || info.Bits <= 32
			if near || info.Min.Is(0) {
				rows = append(rows, bound(1, m.Of, info.Min.Neg()))
			}
			if near {
				rows = append(rows, bound(-1, m.Of, info.Max))
			}
		}
	}
	return rows
}

// idealize returns a sum of Ints as it would be if no wide integer overflowed.
func (p *Prover) idealize(sum term.ID, depth int) term.ID {
	list, constant := p.AppendLinear(make([]term.Monomial, 0, 8), sum)
	for i, m := range list {
		if p.Op(m.Of) != term.Convert || !p.mayOverflow(p.Args(m.Of)[0]) || depth == 0 {
			continue
		}
		if t := p.Args(m.Of)[0]; p.Op(t) == term.Sum {
			list[i].Of = p.idealize(p.exact(t), depth-1)
		} else {
			list[i].Of = p.idealize(p.Code(p.Args(t)[0]), depth-1)
		}
	}
	return p.Combine(term.Int, constant, list...)
}

func (p *Prover) mayOverflow(t term.ID) bool {
	info := p.Info(p.Sort(t))
	isLength := info.Kind != ir.SortSigned && info.Bits == 63 // the part of an int64 that is not negative
	return p.Op(t) == term.Sum && (isLength || info.Kind == ir.SortSigned && info.Bits >= 32) || p.Op(t) == term.Convert && isLength
}
