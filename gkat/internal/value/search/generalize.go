package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A generalizer looks for patterns that have a variable's value in each of two
// states, once their symbols are given that state's values.
type generalizer struct {
	*attempt
	states  [2]scheme.State
	values  [2]*term.Substitution
	loop    *loopHead // if the second state has come round a loop
	changes []change
	symbols []term.ID // those that it made

	slot     scheme.Slot // at hand
	known    map[guessKey]term.ID
	inverses [2]inverse
	steps    map[term.ID]term.ID // a symbol, by how much it changes
	counters []term.ID           // symbols that change by a constant
	stepping []term.ID           // symbols of the head that do so in every round
	single   [2][]change         // by side: patterns that no variable of the other has
}

// A change is a variable that needs a new pattern.
type change struct {
	slot    scheme.Slot
	values  [2]term.ID
	pattern term.ID
}

// A guessKey stands for all variables with the same two values. Once guessing is
// over, they must also have had the same pattern.
type guessKey struct {
	values  [2]term.ID
	pattern term.ID
}

func (a *attempt) generalize(states [2]scheme.State, values [2]*term.Substitution) *generalizer {
	a.Meter.Spend(200)
	return &generalizer{attempt: a, states: states, values: values}
}

func (g *generalizer) facts(i int) *prover.Prover { return g.provers[i].Focus(g.states[i].Facts) }

func (g *generalizer) equal(i int, a, b term.ID) bool {
	return a == b || g.thorough && g.hasSteps() && g.facts(i).ProvesEqual(a, b) || g.roles != nil && g.facts(i).Alike(a, b)
}

func (g *generalizer) holds(i int, fact term.ID) bool {
	if fact = g.Apply(g.values[i], fact); g.thorough || g.bounded || g.loop != nil {
		return g.hasSteps() && g.facts(i).Proves(fact)
	}
	return g.facts(i).Known(fact) == term.True
}

// fits reports whether a pattern has both values.
func (g *generalizer) fits(pattern term.ID, values [2]term.ID) bool {
	for i, value := range values {
		if pattern == term.None {
			return false
		}
		if t := g.Apply(g.values[i], pattern); t != value && (!g.thorough || !g.facts(i).Alike(t, value)) {
			return false
		}
	}
	return true
}

func (g *generalizer) differ(slot scheme.Slot, x, y term.ID) {
	g.changes = append(g.changes, change{slot: slot, values: [2]term.ID{x, y}})
}

// state returns the frame with the new patterns, and the facts.
func (g *generalizer) state(old *scheme.Frame, base *prover.Facts, facts []term.ID) scheme.State {
	frame := g.Edit(old)
	for _, c := range g.changes {
		frame.Set(c.slot, c.pattern)
	}
	for _, fact := range facts {
		base = prover.Assume(g.Store, base, fact)
	}
	return scheme.State{At: g.states[0].At, Frame: frame.Frame, Facts: base}
}

// guessAll finds a pattern for each change, from the simplest up.
func (g *generalizer) guessAll() {
	// In lockstep, one side may have a constant where the other has what a condition equates with it.
	for i := 0; i < 2 && g.roles != nil; i++ {
		facts := g.facts(i)
		for k := range g.changes {
			if c := &g.changes[k]; c.values[i] != term.None && g.Op(c.values[i]) != term.Const && facts.Rewrites(c.values[i]) {
				c.values[i] = facts.Simplify(c.values[i])
			}
		}
	}
	size := func(c change) int { return g.Size(c.values[0]) + g.Size(c.values[1]) }
	slices.SortStableFunc(g.changes, func(c, d change) int { return size(c) - size(d) })
	if g.thorough && g.loop != nil {
		g.countersFirst()
	}
	for i := range g.changes {
		c := &g.changes[i]
		g.slot = c.slot
		switch key := (guessKey{c.values, c.pattern}); {
		case c.values[0] == term.None || c.values[1] == term.None || !g.isLive(c.slot, g.states[0].At):
			c.pattern = term.None
		case c.slot == scheme.Clock:
			c.pattern = g.fresh(c.values)
		case g.hasty:
			c.pattern = g.twin(c.values)
		case g.loop == nil || g.loop.refuted[c.slot] <= maxGuesses:
			if c.pattern = g.series(*c); c.pattern == term.None {
				c.pattern = g.guess(c.values, 4)
			}
			g.notePartner(*c)
		case g.known[key] != term.None:
			c.pattern = g.known[key]
		default:
			if c.pattern = term.None; g.loop.refuted[c.slot] <= 2*maxGuesses {
				c.pattern = g.partner(c.values)
			}
			if c.pattern == term.None {
				c.pattern = g.fresh(c.values)
			}
			g.known = put(g.known, key, c.pattern)
			g.notePartner(*c)
		}
	}
}

// twin gives variables the same pattern if they have the same values, and guesses no more.
func (g *generalizer) twin(values [2]term.ID) term.ID {
	key := guessKey{values: values}
	if g.known == nil {
		g.known = make(map[guessKey]term.ID, len(g.changes))
	}
	pattern := g.known[key]
	if pattern == term.None {
		if pattern = values[0]; values[0] != values[1] || !g.fits(pattern, values) {
			pattern = g.NewSymbol(g.Sort(values[0]), int(g.slot))
			g.values[0].Bind(pattern, values[0])
			g.values[1].Bind(pattern, values[1])
		}
		g.known[key] = pattern
	}
	return pattern
}

// guess returns a pattern for two values, with new symbols if need be.
func (g *generalizer) guess(values [2]term.ID, depth int) term.ID {
	g.Meter.Spend(64)
	pattern := g.express(values)
	if pattern == term.None && depth > 0 {
		pattern = g.byParts(values, depth-1)
	}
	if pattern == term.None {
		pattern = g.partner(values)
	}
	if pattern == term.None {
		pattern = g.stride(values)
	}
	if pattern == term.None {
		return g.fresh(values)
	}
	g.learn(values, pattern)
	return pattern
}

// express returns a pattern over the symbols so far, or None.
func (g *generalizer) express(values [2]term.ID) term.ID {
	if pattern := g.known[guessKey{values: values}]; pattern != term.None {
		return pattern
	}
	for _, value := range values {
		if (g.thorough || values[0] == values[1]) && g.fits(value, values) {
			return value
		}
	}
	for _, how := range [...]inversion{exactly, withConstants, solving} {
		for i := 1; i >= 0 && (g.thorough || how == exactly); i-- {
			if pattern := g.invert(i, values[i], how); pattern != values[i] && g.fits(pattern, values) {
				return pattern
			}
		}
	}
	return g.affine(values)
}

func (g *generalizer) sameOperation(t, u term.ID) bool {
	return g.Op(t) == g.Op(u) && g.Op(t) != term.Sum && g.Index(t) == g.Index(u) && len(g.Args(t)) > 0 &&
		slices.EqualFunc(g.Args(t), g.Args(u), func(a, b term.ID) bool { return g.Sort(a) == g.Sort(b) })
}

// byParts tries one operation over patterns of the operands. Only the fields of
// a record, and an element stored at a fixed key, are worth new symbols.
func (g *generalizer) byParts(values [2]term.ID, depth int) term.ID {
	x, y := values[0], values[1]
	var parts []term.ID
	switch {
	case g.Kind(x) == ir.SortRecord && (g.Op(x) == term.Record || g.Op(y) == term.Record):
		for i := range g.Info(g.Sort(x)).Parts {
			parts = append(parts, g.guess([2]term.ID{g.Field(x, i), g.Field(y, i)}, depth))
		}
		return g.Record(g.Sort(x), parts)
	case g.loop == nil && g.Op(x) == term.Update && g.Op(y) == term.Update:
		// What was stored since the ways met may be loaded on one side only.
		args := [2][]term.ID{g.Args(x), g.Args(y)}
		part := func(i int) [2]term.ID { return [2]term.ID{args[0][i], args[1][i]} }
		if key := g.express(part(1)); key != term.None {
			if pattern := g.Update(g.guess(part(0), depth), key, g.guess(part(2), depth)); g.fits(pattern, values) {
				return pattern
			}
		}
	case !g.thorough:
	case g.Op(x) == term.Update || g.Op(y) == term.Update:
		return g.byElement(values, depth)
	case g.sameOperation(x, y):
		for i, arg := range g.Args(x) {
			if parts = append(parts, g.express([2]term.ID{arg, g.Args(y)[i]})); parts[i] == term.None {
				return term.None
			}
		}
		if pattern := g.Rebuild(x, parts); g.fits(pattern, values) {
			return pattern
		}
	}
	return term.None
}

// byElement tries a known array with one element replaced, as when one side
// keeps that element in a variable.
func (g *generalizer) byElement(values [2]term.ID, depth int) term.ID {
	updated := values[1]
	if g.Op(updated) != term.Update {
		updated = values[0]
	}
	key, rests := g.Args(updated)[1], values
	for i, value := range values {
		if g.Op(value) == term.Update && g.Args(value)[1] == key {
			rests[i] = g.Args(value)[0]
		}
	}
	if g.Newest(key) >= g.values[0].Oldest() {
		return term.None
	}
	rest := g.express(rests)
	if rest == term.None && depth > 0 && (g.Op(rests[0]) == term.Update || g.Op(rests[1]) == term.Update) {
		rest = g.byElement(rests, depth-1)
	}
	if rest == term.None {
		return term.None
	}
	pattern := g.Update(rest, key, g.guess([2]term.ID{g.Load(values[0], key), g.Load(values[1], key)}, depth))
	if !g.fits(pattern, values) {
		return term.None
	}
	return pattern
}

// partner returns the pattern of a variable of the other side that is proved to
// have the same values, although they are written differently.
func (g *generalizer) partner(values [2]term.ID) term.ID {
	variable, tries := g.Variables[g.slot], 0
	for _, c := range slices.Backward(g.single[variable.Side.Other()]) {
		if g.Meter.Spend(1); g.Sort(c.pattern) != g.Sort(values[0]) || tries >= 4 && g.Variables[c.slot].Name != variable.Name {
			continue
		}
		if tries++; g.equal(0, c.values[0], values[0]) && g.equal(1, c.values[1], values[1]) {
			return c.pattern
		}
	}
	return term.None
}

func (g *generalizer) notePartner(c change) {
	if !g.thorough {
		return
	}
	const remembered = 32
	side := g.Variables[c.slot].Side
	others := &g.single[side.Other()]
	if i := slices.IndexFunc(*others, func(d change) bool { return d.pattern == c.pattern }); i >= 0 {
		*others = slices.Delete(*others, i, i+1)
	} else {
		g.single[side] = append(g.single[side][max(len(g.single[side])-remembered, 0):], c)
	}
}

// fresh returns a new symbol for two values.
func (g *generalizer) fresh(values [2]term.ID) term.ID {
	symbol := g.NewSymbol(g.Sort(values[0]), int(g.slot))
	g.values[0].Bind(symbol, values[0])
	g.values[1].Bind(symbol, values[1])
	g.symbols = append(g.symbols, symbol)
	g.adopt(symbol, values)
	g.learn(values, symbol)
	return symbol
}

// adopt offers a symbol to later guesses.
func (g *generalizer) adopt(symbol term.ID, values [2]term.ID) {
	if g.hasty {
		return
	}
	g.origins[symbol] = origin{values, g.states[0].At}
	sort := g.Sort(symbol)
	if !g.Info(sort).IsInteger() || values[0] == values[1] {
		return
	}
	step := g.Sub(values[1], values[0])
	if g.steps[step] == term.None {
		g.steps = put(g.steps, step, symbol)
		if by, ok := g.Value(step); ok && !by.Is(0) && len(g.counters) < 4 {
			g.counters = append(g.counters, symbol)
		}
	}
	for i := 0; i < 2 && g.thorough; i++ {
		g.solve(i, values[i], symbol)
	}
}

// learn offers a pattern to the variables that have its values, or contain them.
func (g *generalizer) learn(values [2]term.ID, pattern term.ID) {
	if key := (guessKey{values: values}); g.known[key] == term.None {
		g.known = put(g.known, key, pattern)
		for i := 0; i < 2 && values[0] != values[1] && !g.hasty; i++ {
			g.inverses[i].add(g.Store, values[i], pattern)
		}
	}
}
