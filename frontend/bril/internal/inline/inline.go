// Package inline guesses which calls to inline so that the remaining calls of two
// functions match. It is not trusted: a bad guess only fails to give a proof.
package inline

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/whilec/whilec/frontend/bril/internal/lower"
	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

const (
	maxDepth     = 16    // of calls inlined in one another
	maxUnfolding = 3     // how often a recursive function is inlined in itself
	maxChoices   = 3     // up to so many calls, each subset of them is a guess
	maxPlans     = 4     // for one pair of functions
	minRoom      = 20000 // instructions that inlining may always add
)

// A Plan says how to translate a pair of functions.
type Plan struct {
	Inline [2]lower.Inlining // in the old function, and in the new
	Loops  bool              // whether tail recursion becomes a loop
}

// Plans yields the guesses for a pair of functions, the likeliest first. Calls of
// a function for which matchable is false are inlined wherever that is possible.
func Plans(old, changed *syntax.Function, matchable func(name string) bool) iter.Seq[Plan] {
	return func(yield func(Plan) bool) {
		start := func() *guess {
			g := &guess{matchable: matchable, room: minRoom + 8*(len(old.Instrs)+len(changed.Instrs))}
			for i, f := range [...]*syntax.Function{old, changed} {
				g.plan.Inline[i] = lower.Inlining{}
				g.add(i, &site{callee: f}, g.plan.Inline[i])
			}
			g.settle(oneSided)
			return g
		}
		first := start()
		// Fewer calls of itself suggest that a function's tail calls became jumps.
		counts, looping := first.counts(), Plan{first.plan.Inline, true}
		before, after := counts[0][old.Name], counts[1][old.Name]
		if (after < before || before == 0 && after > 0) && !yield(looping) {
			return
		}
		done := first.distance() == 0 || len(first.sites[0])+len(first.sites[1]) == 0
		if done && !yield(first.plan) {
			return
		}
		// A failed proof is costly, so a guess must bring the sides closer.
		farther := func(g *guess) bool { return g.distance() >= first.distance() }
		guesses := append([]*guess{first}, slices.DeleteFunc(alternatives(start), farther)...)
		// Optimizations also change the distance, so another guess must be much closer.
		weight := func(g *guess) int {
			if g == first {
				return g.distance()
			}
			return 2 * g.distance()
		}
		slices.SortStableFunc(guesses, func(a, b *guess) int { return cmp.Compare(weight(a), weight(b)) })
		// The last resort is for passes that know what a callee does.
		all := start()
		all.settle(func(s *site, _, _ int) bool { return !recursive(s.callee) })
		guesses = append(guesses, all)
		var tried []Plan
		if done {
			tried = append(tried, first.plan)
		}
		for _, g := range guesses {
			if slices.ContainsFunc(tried, func(p Plan) bool { return equal(p.Inline[0], g.plan.Inline[0]) && equal(p.Inline[1], g.plan.Inline[1]) }) {
				continue
			}
			if tried = append(tried, g.plan); len(tried) > maxPlans || !yield(g.plan) {
				return
			}
		}
	}
}

func equal(a, b lower.Inlining) bool { return maps.EqualFunc(a, b, equal) }

// alternatives returns the guesses that inline more than the first does.
func alternatives(start func() *guess) []*guess {
	unequal := start()
	unequal.settle(func(_ *site, own, other int) bool { return own != other })
	guesses := []*guess{unequal}
	// A recursive function cannot be inlined away, so one side has to catch up.
	for side := range 2 {
		for times := 1; times <= maxUnfolding; times++ {
			g := start()
			for range times {
				g.expand(side, func(s *site) bool { return recursive(s.callee) })
				g.settle(oneSided)
			}
			guesses = append(guesses, g)
		}
		n := len(start().sites[side])
		for subset := 1; n <= maxChoices && subset < 1<<n; subset++ {
			g, i := start(), -1
			g.expand(side, func(*site) bool {
				i++
				return subset>>i&1 == 1
			})
			g.settle(oneSided)
			guesses = append(guesses, g)
		}
	}
	return guesses
}

func oneSided(_ *site, _, other int) bool { return other == 0 }

// recursive reports whether f can call itself.
func recursive(f *syntax.Function) bool {
	seen := map[*syntax.Function]bool{}
	for todo := []*syntax.Function{f}; len(todo) > 0 && !seen[f]; todo = todo[1:] {
		for i := range todo[0].Instrs {
			if callee := todo[0].Instrs[i].Callee; callee != nil && !seen[callee] {
				seen[callee] = true
				todo = append(todo, callee)
			}
		}
	}
	return seen[f]
}

// A guess is a plan in the making.
type guess struct {
	plan      Plan
	sites     [2][]*site         // the calls that are left
	surplus   [syntax.NumOps]int // of the old side's instructions over the new side's
	room      int
	matchable func(name string) bool
}

// A site is a call in an inlined body, or at depth 0 the function itself.
type site struct {
	callee *syntax.Function
	parent *site
	in     lower.Inlining // that of the body in which it stands
	index  int
	depth  int
}

// nesting returns how many bodies of its callee s stands in.
func (s *site) nesting() int {
	n := 0
	for p := s.parent; p != nil; p = p.parent {
		if p.callee == s.callee {
			n++
		}
	}
	return n
}

// add takes in the body of s's callee.
func (g *guess) add(side int, s *site, in lower.Inlining) {
	g.room -= len(s.callee.Instrs) + 1
	for i := range s.callee.Instrs {
		instr := &s.callee.Instrs[i]
		g.surplus[instr.Op] += 1 - 2*side
		if instr.Op == syntax.OpCall && !instr.Callee.Missing {
			g.sites[side] = append(g.sites[side], &site{instr.Callee, s, in, i, s.depth + 1})
		}
	}
}

// expand inlines the chosen calls of one side, and reports whether there were any.
func (g *guess) expand(side int, chosen func(*site) bool) bool {
	sites, changed := g.sites[side], false
	g.sites[side] = nil
	for _, s := range sites {
		if len(s.callee.Instrs) >= g.room || s.depth > maxDepth || !chosen(s) {
			g.sites[side] = append(g.sites[side], s)
			continue
		}
		s.in[s.index], changed = lower.Inlining{}, true
		g.add(side, s, s.in[s.index])
	}
	return changed
}

func (g *guess) counts() [2]map[string]int {
	counts := [2]map[string]int{{}, {}}
	for side, sites := range g.sites {
		for _, s := range sites {
			counts[side][s.callee.Name]++
		}
	}
	return counts
}

// settle inlines what cannot be matched, and each function for which a rule holds
// of the number of its calls on a side and on the other. Callers go first, since
// their bodies may hold the calls that seem to be missing.
func (g *guess) settle(rule func(s *site, own, other int) bool) {
	for {
		counts := g.counts()
		var wanted [2]map[*syntax.Function]bool
		for side, sites := range g.sites {
			wanted[side] = map[*syntax.Function]bool{}
			for _, s := range sites {
				name := s.callee.Name
				if s.nesting() == 0 && (!g.matchable(name) || rule(s, counts[side][name], counts[1-side][name])) {
					wanted[side][s.callee] = true
				}
			}
		}
		below := calledFrom(wanted)
		expand := func(waits map[string]bool) bool {
			changed := false
			for side := range 2 {
				if g.expand(side, func(s *site) bool { return wanted[side][s.callee] && !waits[s.callee.Name] && s.nesting() == 0 }) {
					changed = true
				}
			}
			return changed
		}
		if len(wanted[0])+len(wanted[1]) == 0 || !expand(below) && !expand(nil) {
			return
		}
	}
}

// calledFrom returns the names of all that the functions can call, self-calls aside.
func calledFrom(sets [2]map[*syntax.Function]bool) map[string]bool {
	names := map[string]bool{}
	for _, set := range sets {
		seen := maps.Clone(set)
		for todo := slices.Collect(maps.Keys(set)); len(todo) > 0; todo = todo[1:] {
			for i := range todo[0].Instrs {
				if callee := todo[0].Instrs[i].Callee; callee != nil && callee != todo[0] {
					names[callee.Name] = true
					if !seen[callee] {
						seen[callee] = true
						todo = append(todo, callee)
					}
				}
			}
		}
	}
	return names
}

// distance says how unlike the two sides are, in what passes seldom add or remove.
func (g *guess) distance() int {
	d, counts := 0, g.counts()
	for name, n := range counts[1] {
		counts[0][name] -= n
	}
	for _, n := range counts[0] {
		d += max(n, -n)
	}
	for _, op := range [...]syntax.Op{syntax.OpBr, syntax.OpPrint, syntax.OpStore, syntax.OpAlloc, syntax.OpFree} {
		d += max(g.surplus[op], -g.surplus[op])
	}
	return d
}
