// Package prover decides what follows from facts. It is trusted.
//
// A question is first looked up, then rewritten by the equations among the
// facts. What is left is refuted in the usual way: the facts and axioms that
// bear on it become guards, package logic proposes an atom, and linear
// arithmetic rules the atom out. Every stage is bounded and may leave things
// out, so only the answer "proved" claims anything.
package prover

import (
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// Facts are an immutable list of Booleans that hold, the latest first. Nil is
// the empty list.
type Facts struct {
	fact   term.ID
	rest   *Facts
	len    int32
	newest term.ID
}

// Assume returns the facts with the conjuncts of one more.
func Assume(s *term.Store, f *Facts, fact term.ID) *Facts {
	switch {
	case fact == term.True:
		return f
	case s.Op(fact) != term.And:
		return &Facts{fact, f, int32(f.Len() + 1), max(s.Newest(fact), f.Newest())}
	}
	for _, part := range s.Args(fact) {
		f = Assume(s, f, part)
	}
	return f
}

// Split returns the latest fact and the others. There must be one.
func (f *Facts) Split() (term.ID, *Facts) { return f.fact, f.rest }

// Len returns the number of facts.
func (f *Facts) Len() int {
	if f == nil {
		return 0
	}
	return int(f.len)
}

// Newest returns the greatest symbol in the facts.
func (f *Facts) Newest() term.ID {
	if f == nil {
		return term.None
	}
	return f.newest
}

// A Prover answers questions under the facts in focus. Moving the focus costs
// the distance between two lists, not their length.
type Prover struct {
	*term.Store
	stack   []frame
	truth   []term.ID // by term: True or False, if a fact says so
	indexed int       // how many frames the next two hold
	// mentions lists the facts about each term: first those in which it is the
	// newest leaf, then the others.
	mentions map[term.ID]*[2][]term.ID
	rewrites map[term.ID]term.ID

	guards     *logic.Store
	quantities []term.ID // what each quantity of guards stands for
	notes      logic.Paged[term.ID, note]
	gathering  int64
	eliminator eliminator
	answers    map[string]bool // whether formulas, with all that was gathered for them, were refuted
}

type frame struct {
	facts     *Facts
	settled   term.ID // the term whose truth it set, if any
	rewritten term.ID // the term for which it gave a rewrite, if any
}

// New returns a prover with no facts in focus.
func New(s *term.Store) *Prover { return &Prover{Store: s} }

// Extends reports whether the facts in focus were built on f.
func (p *Prover) Extends(f *Facts) bool {
	return f == nil || f.Len() <= len(p.stack) && p.stack[f.len-1].facts == f
}

// Focus makes f the facts in focus, and returns p.
func (p *Prover) Focus(f *Facts) *Prover {
	var few [16]*Facts
	missing := few[:0]
	for ; !p.Extends(f); f = f.rest {
		missing = append(missing, f)
	}
	p.Meter.Spend(4 * int64(len(missing)))
	for len(p.stack) > f.Len() {
		p.pop()
	}
	for i := len(missing) - 1; i >= 0; i-- {
		p.push(missing[i])
	}
	return p
}

func (p *Prover) push(f *Facts) {
	t, value := f.fact, term.True
	if p.Op(t) == term.Not {
		t, value = p.Args(t)[0], term.False
	}
	if int(t) >= len(p.truth) {
		p.truth = append(p.truth, make([]term.ID, int(t)+1-len(p.truth))...)
	}
	top := frame{facts: f}
	if p.truth[t] == term.None {
		p.truth[t], top.settled = value, t
	}
	p.stack = append(p.stack, top)
}

func (p *Prover) pop() {
	top := p.stack[len(p.stack)-1]
	p.stack, p.truth[top.settled] = p.stack[:len(p.stack)-1], term.None
	if p.indexed > len(p.stack) {
		p.indexed--
		delete(p.rewrites, top.rewritten)
		p.eachMention(top.facts.fact, func(list *[]term.ID) { *list = (*list)[:len(*list)-1] })
	}
}

// index catches up on the facts in focus. Most never need it.
func (p *Prover) index() {
	if p.mentions == nil {
		p.mentions, p.rewrites = map[term.ID]*[2][]term.ID{}, map[term.ID]term.ID{}
	}
	for ; p.indexed < len(p.stack); p.indexed++ {
		top := &p.stack[p.indexed]
		p.eachMention(top.facts.fact, func(list *[]term.ID) { *list = append(*list, top.facts.fact) })
		if from, to := p.orient(top.facts.fact); from != term.None && p.rewrites[from] == term.None {
			p.rewrites[from], top.rewritten = to, from
		}
	}
}

func (p *Prover) eachMention(fact term.ID, do func(*[]term.ID)) {
	p.Meter.Spend(32)
	leaves, newest := p.appendLeaves(make([]term.ID, 0, maxLeaves), fact, 6), term.None
	for _, leaf := range leaves {
		newest = max(newest, leaf)
	}
	for _, leaf := range leaves {
		if p.mentions[leaf] == nil {
			p.mentions[leaf] = new([2][]term.ID)
		}
		if leaf == newest {
			do(&p.mentions[leaf][0])
		} else {
			do(&p.mentions[leaf][1])
		}
	}
}

const maxLeaves = 12

// isLinear reports whether an operation is a connective, a comparison or linear arithmetic.
func isLinear(op term.Op) bool { return op == term.Sum || term.Convert <= op && op <= term.And }

// appendLeaves appends some of the terms that t relates by linear operations.
func (p *Prover) appendLeaves(list []term.ID, t term.ID, depth int) []term.ID {
	if depth == 0 || len(list) == maxLeaves || p.Op(t) == term.Const {
		return list
	}
	if !isLinear(p.Op(t)) {
		return append(list, t)
	}
	if p.Op(t) != term.Not { // each disjunction brings two
		depth--
	}
	for _, arg := range p.Args(t) {
		list = p.appendLeaves(list, arg, depth)
	}
	return list
}

// Known returns True or False if a lookup settles the Boolean t, and otherwise None.
func (p *Prover) Known(t term.ID) term.ID { return p.known(t, 4) }

func (p *Prover) known(t term.ID, depth int) term.ID {
	switch op := p.Op(t); {
	case op == term.Const:
		return t
	case int(t) < len(p.truth) && p.truth[t] != term.None:
		return p.truth[t]
	case op == term.Not:
		if value := p.known(p.Args(t)[0], depth); value != term.None {
			return p.Not(value)
		}
	case op == term.And && depth > 0:
		all := term.True
		p.Meter.Spend(int64(len(p.Args(t))))
		for _, arg := range p.Args(t) {
			value := p.known(arg, depth-1)
			if value == term.False {
				return term.False
			}
			all = min(all, value)
		}
		return all
	}
	return term.None
}
