package dataflow

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A loop is a node to which an edge leads back, with its guesses. From one sweep
// to the next it only gains variables and loses guesses.
type loop struct {
	head    flow.NodeID
	changes []change
	forgets [2]bool // by scope: an epoch begins at the head
	// unbounded says that the guard does not bound the variables, and sideEntry that
	// a way leads into the loop past its head, so that the facts there do not hold.
	unbounded, sideEntry bool
	blank                bool // it knows nothing, and is taken to be reached

	// These are of the latest sweep.
	entry  state
	limits []term.ID // facts over the phis, guessed from the guard
}

// A change is a variable that a loop may assign.
type change struct {
	variable varID
	guess    trend
	stepped  bool // it is a counter: some assignment adds a constant to it
	phi      defID
	// tracks is an expression that the loop assigns to it, and whose value it may have at the head each time.
	tracks *ir.Expr
}

// A trend says how a variable compares with its value on entry to a loop.
type trend uint8

const (
	neverLower trend = 1 << iota
	neverHigher
	steady   // it has the very same term
	anyTrend = neverLower | neverHigher | steady
)

// findLoops gives each head the variables that are assigned between it and its
// back edges. Those that only a goto into the loop brings are found by the sweeps.
func (a *Analysis) findLoops() {
	a.loops = make([]*loop, len(a.Nodes))
	outer := make([]flow.NodeID, len(a.Nodes)) // union-find: the head of a loop round the node
	places := make([]int32, a.assigned)        // in the changes of the loop at hand
	for _, head := range slices.Backward(a.order) {
		_, back := a.into(head)
		if len(back) == 0 {
			continue
		}
		l := &loop{head: head}
		a.noteEffects(l, head, places)
		for todo := slices.Clone(back); len(todo) > 0 && a.terms.Meter.Spend(4); {
			id := outermost(outer, todo[len(todo)-1].from)
			if todo = todo[:len(todo)-1]; a.rank[id] > a.rank[head] {
				forward, _ := a.into(id)
				outer[id], todo = head, append(todo, forward...)
				a.noteEffects(l, id, places)
			}
		}
		a.loops[head] = l
	}
}

func outermost(outer []flow.NodeID, id flow.NodeID) flow.NodeID {
	top := id
	for outer[top] != flow.Reject {
		top = outer[top]
	}
	for id != top {
		id, outer[id] = outer[id], top
	}
	return top
}

// noteEffects adds to a loop what a node does, or the whole loop that begins there.
func (a *Analysis) noteEffects(l *loop, id flow.NodeID, places []int32) {
	note := func(c change) {
		if i := places[c.variable]; int(i) < len(l.changes) && l.changes[i].variable == c.variable {
			l.changes[i].guess &= c.guess
			l.changes[i].stepped = l.changes[i].stepped || c.stepped
		} else {
			places[c.variable], l.changes = int32(len(l.changes)), append(l.changes, c)
		}
	}
	if inner := a.loops[id]; inner != nil {
		l.forgets[public] = l.forgets[public] || inner.forgets[public]
		a.terms.Meter.Spend(64 * int64(len(inner.changes)))
		for _, c := range inner.changes {
			note(c)
		}
	} else if a.Nodes[id].Kind == flow.Act {
		action := a.Stmts[id].Action
		l.forgets[public] = l.forgets[public] || isOpaqueEvent(action)
		for _, v := range answered(action) {
			note(change{variable: a.variable(v)})
		}
		for _, assignment := range assignments(action) {
			note(a.changeBy(assignment))
		}
	}
}

// changeBy spares a counter the guesses that are bound to fail.
func (a *Analysis) changeBy(assignment ir.Assignment) change {
	c, e := change{variable: a.variable(assignment.Var), guess: anyTrend}, assignment.Value
	if (e.Op == ir.ExprAdd || e.Op == ir.ExprSub) && isArithmetic(e) && e.Args[0].Var == assignment.Var && e.Args[1].Op == ir.ExprConst {
		c.stepped, c.guess = true, anyTrend&^steady
	} else if len(e.Args) > 0 && a.options.Reach < Constants {
		c.tracks = e
	}
	c.guess &= [...]trend{Bounds: anyTrend, Conditions: anyTrend, Constants: steady, EveryBranch: 0}[a.options.Reach]
	return c
}

func (l *loop) giveUp(wholly bool) {
	l.unbounded = true
	for i := range l.changes {
		l.changes[i].guess, l.changes[i].tracks = 0, nil
	}
	if wholly {
		l.forgetAll()
	}
}

func (l *loop) forgetAll() {
	*l = loop{head: l.head, forgets: [2]bool{true, true}, unbounded: true, sideEntry: true, blank: true}
}

// enter returns the state at a loop's head, given that on entry.
func (a *Analysis) enter(l *loop, entry state) state {
	l.entry, l.limits = entry, nil
	s := entry
	if s.reached = s.reached || l.blank; !s.reached {
		return s
	}
	if l.sideEntry {
		s.facts = nil
	}
	for scope, forgets := range l.forgets {
		if forgets {
			a.observeUnchanged(l, entry.frames[scope])
			s.frames[scope], s.epochs[scope] = emptyFrame, a.newEpoch(l.head)
		}
	}
	for i := range l.changes {
		s = a.addPhi(l, &l.changes[i], s)
	}
	for i := range l.changes {
		s = a.track(l, &l.changes[i], s)
	}
	if !l.unbounded && a.options.Reach < Constants {
		l.limits = a.guessLimits(l, s)
		s.facts = prover.Assume(a.terms, s.facts, a.terms.And(l.limits...))
	}
	return s
}

// observeUnchanged notes that a loop which forgets may see the variables for which it has no phi.
func (a *Analysis) observeUnchanged(l *loop, f frame) {
	for _, c := range l.changes {
		if a.get(f, c.variable) != noDef {
			f = a.with(f, c.variable, noDef)
		}
	}
	a.observeAll(f)
}

func (a *Analysis) addPhi(l *loop, c *change, s state) state {
	d := definition{kind: phi, variable: c.variable, node: l.head, operands: []defID{a.lookup(l.entry, c.variable)}}
	first := a.defs[d.operands[0]].value
	if a.terms.Op(first) != term.Const && !c.stepped {
		c.guess = 0
	}
	if c.guess&steady != 0 {
		d.value = first
	}
	s = a.define(s, d)
	c.phi = defID(len(a.defs) - 1)
	for _, t := range [...]trend{neverLower, neverHigher} {
		if c.guess&t != 0 {
			s.facts = prover.Assume(a.terms, s.facts, a.follows(t, first, a.defs[c.phi].value))
		}
	}
	return s
}

// track makes an expression available at a loop's head, if the variable holds it on entry.
func (a *Analysis) track(l *loop, c *change, s state) state {
	if c.tracks == nil || c.guess&steady != 0 {
		return s
	}
	if a.evaluate(l.entry, c.tracks) != a.valueOf(l.entry, c.variable) {
		c.tracks = nil
	} else if value := a.evaluate(s, c.tracks); value != term.None {
		s.facts = prover.Assume(a.terms, s.facts, a.terms.Equal(a.defs[c.phi].value, value))
		a.defs[c.phi].value = value
	}
	return s
}

// follows returns the condition that a value keeps to a trend.
func (a *Analysis) follows(t trend, first, value term.ID) term.ID {
	switch t {
	case neverLower:
		return a.atMost(first, value)
	case neverHigher:
		return a.atMost(value, first)
	}
	return term.Truth(first == value)
}

// guessLimits returns bounds that hold on entry, and that the guard of a while
// loop suggests: i <= n for i < n, or for i != n.
func (a *Analysis) guessLimits(l *loop, s state) (limits []term.ID) {
	if a.Nodes[l.head].Kind != flow.Branch || !slices.ContainsFunc(l.changes, func(c change) bool { return c.stepped }) {
		return nil
	}
	t := a.terms
	for _, fact := range factsSince(prover.Assume(t, nil, a.necessary(s, a.Stmts[l.head].Cond, true)), nil, 4) {
		var guesses []term.ID
		if p := a.slack(fact); p != term.None {
			guesses = append(guesses, t.Nonnegative(t.Affine(1, p, 1)))
		} else if equation := t.Not(fact); t.Op(equation) == term.IsZero {
			guesses = append(guesses, t.Nonnegative(t.Args(equation)[0]), t.Nonnegative(t.Affine(-1, t.Args(equation)[0], 0)))
		}
		for _, guess := range guesses {
			if first := a.nextRound(l, l.entry, guess); first != term.None && first != guess && a.shows(l.entry, first) {
				limits = append(limits, guess)
			}
		}
	}
	return limits
}

// nextRound returns what a term at a loop's head comes to for a run that arrives
// there in a state. It returns None if the term depends on more than the phis
// and what is older than the loop.
func (a *Analysis) nextRound(l *loop, arriving state, t term.ID) term.ID {
	return a.terms.Replace(t, term.None, func(symbol term.ID) term.ID {
		id := defID(a.terms.Index(symbol))
		switch d := a.defs[id]; {
		case a.rank[d.node] < a.rank[l.head]:
			return symbol
		case d.kind == phi && len(l.changes) > 0 && l.changes[0].phi <= id && d.node == l.head:
			return a.valueOf(arriving, d.variable)
		case d.kind == phi && d.node == l.head: // it joins the ways in
			return symbol
		}
		return term.None
	})
}

// confirm reports whether a loop's head covers all that comes back to it. If not, it weakens the head.
func (a *Analysis) confirm(l *loop) bool {
	confirmed := true
	_, back := a.into(l.head)
	for _, e := range back {
		switch s := a.leaving(e); {
		case !s.reached:
		case !a.points[l.head].before.reached:
			l.forgetAll()
			return false
		default:
			confirmed = a.confirmGuesses(l, s) && confirmed
		}
	}
	for _, e := range back {
		if s := a.leaving(e); s.reached && !a.confirmFrames(l, s) {
			return false
		}
	}
	return confirmed
}

func (a *Analysis) confirmGuesses(l *loop, s state) bool {
	confirmed := true
	for i := range l.changes {
		c := &l.changes[i]
		if c.tracks != nil && c.guess&steady == 0 && a.evaluate(s, c.tracks) != a.valueOf(s, c.variable) {
			c.tracks, confirmed = nil, false
		}
		arriving := a.lookup(s, c.variable)
		d := &a.defs[c.phi]
		d.operands = append(d.operands, arriving)
		first, value := a.defs[d.operands[0]].value, a.defs[arriving].value
		for _, t := range [...]trend{steady, neverLower, neverHigher} {
			// A step in the right direction needs no prover.
			if c.guess&t != 0 && a.follows(t, d.value, value) != term.True && !a.shows(s, a.follows(t, first, value)) {
				c.guess, confirmed = c.guess&^t, false
			}
		}
	}
	for _, limit := range l.limits {
		if next := a.nextRound(l, s, limit); next == term.None || !a.shows(s, next) {
			l.unbounded, confirmed = true, false
		}
	}
	if !l.sideEntry && a.commonFacts(s.facts, l.entry.facts) != l.entry.facts {
		l.sideEntry, confirmed = true, false
	}
	return confirmed
}

// confirmFrames checks that each variable without a phi comes back as it was.
func (a *Analysis) confirmFrames(l *loop, s state) bool {
	head, confirmed := a.points[l.head].before, true
	for scope, forgets := range l.forgets {
		if !forgets && s.epochs[scope] != head.epochs[scope] {
			l.forgets[scope], confirmed = true, false
		}
		a.diff(head.frames[scope], s.frames[scope], func(v varID) {
			a.terms.Meter.Spend(8)
			switch d := a.get(head.frames[scope], v); {
			case len(l.changes) > 0 && l.changes[0].phi <= d && a.defs[d].node == l.head:
			case forgets:
				a.observe(a.get(s.frames[scope], v))
			default:
				l.changes, confirmed = append(l.changes, change{variable: v, phi: a.points[l.head].own}), false
			}
		})
	}
	return confirmed
}

// maxMeasures bounds the facts that are tried as the reason why a loop ends.
const maxMeasures = 256

// Ends reports whether it is proved that a loop does not go round for ever, as
// long as each round ends and no goto enters it: some quantity falls in every
// round, and is not negative.
func (a *Analysis) Ends(s *ir.Stmt) bool {
	id := a.node(s)
	if id == flow.Reject || a.stopped {
		return false
	}
	if s.Kind == ir.KindDoWhile {
		id = a.Nodes[id].Next
	}
	l := a.loops[id]
	if l == nil {
		return true
	}
	var states []state
	_, back := a.into(id)
	for _, e := range back {
		if s := a.leaving(e); s.reached {
			states = append(states, s)
		}
	}
	if len(states) == 0 {
		return true
	}
	facts := factsSince(states[0].facts, l.entry.facts, maxMeasures)
	facts = slices.DeleteFunc(facts, func(fact term.ID) bool { return a.slack(fact) == term.None })
	return slices.ContainsFunc(facts, func(fact term.ID) bool {
		measure := a.slack(fact)
		return !slices.ContainsFunc(states, func(s state) bool {
			next := a.nextRound(l, s, measure)
			return next == term.None || !a.proves(s, fact) || !a.proves(s, a.terms.Less(next, measure))
		})
	})
}
