package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// A guessList collects facts that hold in both states.
type guessList struct {
	*generalizer
	list []term.ID
	seen map[term.ID]bool
}

func (l *guessList) isNew(fact term.ID) bool {
	if fact == term.None || l.Op(fact) == term.Const || l.seen[fact] {
		return false
	}
	l.seen = put(l.seen, fact, true)
	return true
}

func (l *guessList) try(fact term.ID) bool {
	if !l.isNew(fact) || !l.holds(0, fact) || !l.holds(1, fact) {
		return false
	}
	l.list = append(l.list, fact)
	return true
}

// some returns the few facts, of a list with the latest first, that most likely matter.
func some(facts []term.ID) []term.ID {
	const late, early = 8, 4
	if len(facts) <= late+early {
		return facts
	}
	return slices.Concat(facts[:late], facts[len(facts)-early:])
}

// guessFacts returns facts for a join, given those that only one run has added.
func (g *generalizer) guessFacts(own [2][]term.ID) []term.ID {
	l := guessList{generalizer: g}
	for i, facts := range own {
		for _, fact := range some(facts) {
			if g.facts(1-i).Known(fact) != term.False {
				l.try(fact)
			}
			if inverted := g.invert(i, fact, exactly); inverted != fact {
				l.try(inverted)
			}
		}
	}
	if l.bounds(); g.bounded {
		l.between()
	}
	return l.list
}

// between bounds each symbol whose two values are a constant apart.
func (l *guessList) between() {
	for _, symbol := range l.symbols[:min(len(l.symbols), maxBounded)] {
		if x, y := l.values[0].Values()[symbol], l.values[1].Values()[symbol]; l.Sort(symbol) == term.Int {
			if step, ok := l.Value(l.Sub(y, x)); ok {
				l.try(l.Nonnegative(l.Affine(int64(step.Sign()), l.Sub(symbol, x), 0)))
				l.try(l.Nonnegative(l.Affine(int64(step.Sign()), l.Sub(y, symbol), 0)))
			}
		}
	}
}

// guessInvariants returns facts for a loop's head, given its frame so far and the facts that
// a round has added. Some hold only on entry, in the hope that the next round keeps them.
func (g *generalizer) guessInvariants(head *scheme.Frame, round []term.ID) []term.ID {
	l := guessList{generalizer: g}
	if !g.thorough {
		if l.counters(); g.bounded {
			l.bounds()
			l.limits(round)
		}
		return l.list
	}
	l.bounds()
	for _, fact := range some(round) {
		for _, how := range [...]inversion{exactly, solving} {
			if inverted := g.invert(1, fact, how); inverted != fact {
				l.try(inverted)
			}
		}
	}
	for _, fact := range latest(g.states[0].Facts, 8) {
		if inverted := g.invert(0, fact, exactly); inverted != fact {
			l.try(inverted)
		}
	}
	l.limits(round)
	l.branches(head)
	return l.list
}

// branches tries what the conditions at the head suggest: the limit of a loop's test, which
// adds no fact while it is decided, and that a condition kept in a variable is the other side's.
func (l *guessList) branches(head *scheme.Frame) {
	var conds [2]term.ID
	frame := l.state(head, nil, nil).Frame
	for side, at := range l.states[0].At {
		if l.Blocks[at].Kind == scheme.Branch {
			conds[side] = l.Eval(frame, l.Blocks[at].Cond)
		}
		if conds[side] != term.None && l.isTest(at) {
			l.limits([]term.ID{l.If(l.stays(at), conds[side])})
		}
	}
	isVariable := func(cond term.ID) bool { return l.Op(cond) == term.Symbol || l.Op(l.Not(cond)) == term.Symbol }
	if !slices.Contains(conds[:], term.None) && slices.ContainsFunc(conds[:], isVariable) {
		_ = l.try(l.Equal(conds[left], conds[right])) || l.try(l.Equal(conds[left], l.Not(conds[right])))
	}
}

// limits tries the bounds that the first tests of a round suggest.
func (l *guessList) limits(round []term.ID) {
	for _, fact := range round[max(len(round)-2, 0):] {
		for _, weaker := range l.weakenings(fact) {
			if l.Apply(l.values[0], weaker) != weaker && l.isNew(weaker) && l.holds(0, weaker) {
				l.list = append(l.list, weaker)
			}
		}
	}
}

// weakenings returns what may hold when a loop's test has just become false,
// such as i <= n for i < n.
func (g *generalizer) weakenings(test term.ID) []term.ID {
	holds := g.Op(test) != term.Not
	switch args := g.Args(g.If(holds, test)); g.Op(g.If(holds, test)) {
	case term.NonNeg:
		if holds {
			return []term.ID{g.Nonnegative(g.Affine(1, args[0], 1))}
		}
		return []term.ID{g.Nonnegative(g.Affine(-1, args[0], 0))}
	case term.Less:
		if holds {
			return []term.ID{g.Not(g.Less(args[1], args[0]))}
		}
	case term.IsZero:
		if !holds && g.Sort(args[0]) == term.Int {
			return []term.ID{g.Nonnegative(args[0]), g.Nonnegative(g.Affine(-1, args[0], 0))}
		}
	}
	return nil
}

// counters tries whether each unbounded integer that has made a constant step
// stays on that side of where it began.
func (l *guessList) counters() {
	for _, symbol := range l.symbols[:min(len(l.symbols), maxBounded)] {
		if first := l.values[0].Values()[symbol]; l.Sort(symbol) == term.Int {
			if step, ok := l.Value(l.Sub(l.values[1].Values()[symbol], first)); ok {
				l.try(l.Nonnegative(l.Affine(int64(step.Sign()), l.Sub(symbol, first), 0)))
			}
		}
	}
}

// maxBounded is for how many variables of one place bounds are guessed.
const maxBounded = 100

// bounds tries whether each changed integer is at least, or at most, one of its values or 0.
func (l *guessList) bounds() {
	if !l.thorough && l.loop == nil {
		return
	}
	changes := slices.Clone(l.changes)
	for _, symbol := range l.symbols {
		changes = append(changes, change{values: [2]term.ID{l.values[0].Values()[symbol], l.values[1].Values()[symbol]}, pattern: symbol})
	}
	done := map[term.ID]bool{term.None: true}
	for _, c := range changes {
		if done[c.pattern] || len(done) > maxBounded || !l.Info(l.Sort(c.pattern)).IsInteger() || l.Newest(c.pattern) < l.values[0].Oldest() {
			continue
		}
		done[c.pattern] = true
		zero := l.Const(l.Sort(c.pattern), term.Num{})
		limits := []term.ID{c.values[0], c.values[1]}
		if l.loop != nil && l.Op(c.values[1]) != term.Const {
			limits = limits[:1]
		}
		below := term.None
		for _, limit := range limits {
			if l.try(l.Not(l.Less(c.pattern, limit))) {
				below = limit
			} else {
				l.try(l.Not(l.Less(limit, c.pattern)))
			}
		}
		if l.Op(below) != term.Const || below == term.None {
			_ = l.try(l.Less(zero, c.pattern)) || l.try(l.Not(l.Less(c.pattern, zero)))
		}
	}
}
