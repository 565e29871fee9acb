package prover

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/term"
)

// orient turns a fact that is an equation into a rewrite of its newest part.
func (p *Prover) orient(fact term.ID) (from, to term.ID) {
	switch args := p.Args(fact); p.Op(fact) {
	case term.Same:
		if p.Op(args[1]) == term.Const {
			return args[0], args[1]
		}
		return args[1], args[0]
	case term.IsZero:
		list, _ := p.AppendLinear(nil, args[0])
		if len(list) == 0 {
			break
		}
		// With c = ±1, c*x + rest = 0 gives x = x - c*(c*x + rest).
		if last := list[len(list)-1]; last.Coef.Is(1) || last.Coef.Is(-1) {
			return last.Of, p.Combine(p.Sort(last.Of), term.Num{},
				term.Monomial{Coef: term.Small(1), Of: last.Of}, term.Monomial{Coef: last.Coef.Neg(), Of: args[0]})
		}
	}
	return term.None, term.None
}

// How far a simplification looks into a term.
const (
	simplifyDepth = 12
	simplifyTerms = 200
)

// A simplifier gives terms that the facts make equal to the ones it is given.
type simplifier struct {
	*Prover
	done map[term.ID]term.ID
}

func (p *Prover) simplifier() simplifier {
	p.index()
	return simplifier{p, map[term.ID]term.ID{}}
}

func (s simplifier) simplify(t term.ID, depth int) term.ID {
	if s.Op(t) == term.Const {
		return t
	}
	result, ok := s.done[t]
	if ok {
		return result
	}
	s.Meter.Spend(16)
	result = s.settle(t)
	switch to := s.rewrites[t]; {
	case result != t || depth == 0 || len(s.done) > simplifyTerms:
	case to != term.None:
		result = s.simplify(to, depth-1)
	case s.choose(t) != t:
		result = s.simplify(s.choose(t), depth-1)
	case len(s.Args(t)) > 0:
		args := make([]term.ID, len(s.Args(t)))
		for i, arg := range s.Args(t) {
			args[i] = s.simplify(arg, depth-1)
		}
		result = s.settle(s.Rebuild(t, args))
		if to := s.rewrites[result]; to != term.None {
			result = to
		}
	}
	s.done[t] = result
	return result
}

// settle replaces a Boolean that is known by its value.
func (p *Prover) settle(t term.ID) term.ID {
	if p.Sort(t) == term.Bool {
		if value := p.Known(t); value != term.None {
			return value
		}
	}
	return t
}

// choose replaces a conditional whose condition is known by its arm.
func (p *Prover) choose(t term.ID) term.ID {
	if p.Op(t) == term.Ite {
		switch args := p.Args(t); p.Known(args[0]) {
		case term.True:
			return args[1]
		case term.False:
			return args[2]
		}
	}
	return t
}

// Simplify returns a term that the facts make equal to t.
func (p *Prover) Simplify(t term.ID) term.ID {
	if p.index(); len(p.rewrites) == 0 && p.Sort(t) != term.Bool {
		return t
	}
	return p.simplifier().simplify(t, simplifyDepth)
}

// Rewrites reports whether an equation among the facts may apply to a term that is small.
func (p *Prover) Rewrites(t term.ID) bool {
	p.index()
	return len(p.rewrites) > 0 && p.Size(t) <= simplifyTerms && (p.rewrites[t] != term.None || p.Op(t) != term.Call && slices.ContainsFunc(p.Args(t), p.Rewrites))
}

// Alike reports whether rewriting by the facts shows that two terms of one sort are equal.
func (p *Prover) Alike(a, b term.ID) bool {
	if a == b || p.choose(a) == b {
		return true
	}
	s := p.simplifier()
	return s.simplify(a, simplifyDepth) == s.simplify(b, simplifyDepth)
}

// ProvesEqual reports whether the facts are proved to make two terms equal.
func (p *Prover) ProvesEqual(a, b term.ID) bool {
	return a != term.None && b != term.None && p.Sort(a) == p.Sort(b) && (p.Alike(a, b) || p.Proves(p.Equal(a, b)))
}

// Proves reports whether the facts are proved to imply the Boolean goal.
func (p *Prover) Proves(goal term.ID) bool {
	if value := p.Known(goal); value != term.None {
		return value == term.True
	}
	if goal = p.Simplify(goal); p.Op(goal) == term.Const {
		return goal == term.True
	}
	return !p.hopeless(goal) && p.refutes(p.Not(goal))
}

// hopeless reports whether a comparison of Ints has a summand that nothing bounds
// in the direction that would matter. That spares most questions the full work.
func (p *Prover) hopeless(goal term.ID) bool {
	sign := 1
	if p.Op(goal) == term.Not {
		goal, sign = p.Args(goal)[0], -1
	}
	if op := p.Op(goal); op != term.NonNeg && op != term.IsZero || p.Sort(p.Args(goal)[0]) != term.Int {
		return false
	}
	list, _ := p.AppendLinear(make([]term.Monomial, 0, 8), p.Args(goal)[0])
	if slices.ContainsFunc(list, func(m term.Monomial) bool { return p.Op(m.Of) != term.Symbol && p.Op(m.Of) != term.Product }) {
		return false
	}
	if len(list) == 2 && p.Op(list[0].Of) == term.Product && p.sameOperation(list[0].Of, list[1].Of) && list[0].Coef.Add(list[1].Coef).Is(0) {
		return false // their factors may be equal
	}
	return slices.ContainsFunc(list, func(m term.Monomial) bool {
		if p.Op(goal) == term.IsZero {
			return p.unbounded(m.Of, 1) && p.unbounded(m.Of, -1) || sign > 0 && (p.unbounded(m.Of, 1) || p.unbounded(m.Of, -1))
		}
		return p.unbounded(m.Of, sign*m.Coef.Sign())
	})
}

// unbounded reports whether no fact seems to bound t from below, for a sign of 1, or from above.
func (p *Prover) unbounded(t term.ID, sign int) bool {
	if p.Op(t) == term.Product {
		args := p.Args(t)
		return p.mentions[t] == nil && args[0] != args[1] && slices.ContainsFunc(args, func(x term.ID) bool { return p.mentions[x] == nil })
	}
	if p.mentions[t] == nil {
		return true
	}
	for _, list := range p.mentions[t] {
		for _, fact := range list[max(len(list)-factsPerTerm, 0):] {
			direction := sign
			if p.Op(fact) == term.Not {
				fact, direction = p.Args(fact)[0], -sign
			}
			if p.Op(fact) != term.NonNeg {
				return false
			}
			sum, _ := p.AppendLinear(make([]term.Monomial, 0, 8), p.Args(fact)[0])
			if (row{sum: sum}).coef(t).Sign() != -direction {
				return false
			}
		}
	}
	return true
}

// Absurd reports whether the facts are proved to contradict each other.
func (p *Prover) Absurd() bool {
	p.index()
	var latest []term.ID
	for i := len(p.stack) - 1; i >= max(len(p.stack)-12, 0); i-- {
		latest = append(latest, p.stack[i].facts.fact)
	}
	return p.refutes(latest...)
}
