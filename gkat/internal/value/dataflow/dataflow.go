// Package dataflow finds what the variables of one program hold at each
// statement: constants, equal values, bounds, and which assignments are needed.
// The optimizer and lint share it. No proof rests on it.
//
// It puts the program into SSA form and numbers the values in one sweep. A
// [State] maps each variable to the definition that reaches it; a definition has
// a term, so equal values have one number; and the conditions passed on the way
// are facts for the prover. A branch that the facts decide has one successor.
//
// Loops are optimistic. A loop's head guesses which variables keep their value
// and which only rise or fall. When the sweep comes back it drops the guesses
// that fail, and goes through the loop again until none does.
//
// Only unbounded integers are computed with. Any other value is unknown.
package dataflow

import (
	"context"
	"slices"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// Options adjust an analysis.
type Options struct {
	// Outputs are the public variables that count at the end; nil stands for all.
	Outputs []ir.Var
	Budget  int64
	Reach   Reach
}

// A Reach says how much an analysis tries to know.
type Reach uint8

// The reaches, from the greatest.
const (
	Bounds      Reach = iota // it reasons from conditions, and bounds the variables
	Conditions               // it looks conditions up among the facts, and bounds only counters
	Constants                // it knows only constants and equal values, which are easiest to validate
	EveryBranch              // it takes both ways of each condition but the words true and false
)

// An Analysis holds what is known of one program. It finds a statement by its
// address, so none may occur twice. It is not safe for concurrent use.
type Analysis struct {
	options Options
	terms   *term.Store
	prover  *prover.Prover
	*graph
	variables
	frames

	points  []point // by node
	defs    []definition
	epochs  []flow.NodeID       // where each begins
	loops   []*loop             // by the node of its head
	aliases map[term.ID]term.ID // the symbol that stands for a large term
	answers map[question]bool

	sources map[*prover.Facts]Reason // of the facts that are no bounds; nil until it is needed
	holders map[term.ID][]defID      // likewise
	stopped bool                     // the work ran out before the sweep was done
}

// A point is what the sweep found at a node.
type point struct {
	before state
	after  [2]state // by successor
	// The definitions that the node made. Those of its join come before own.
	first, own, end defID
}

// New analyses a well-formed program.
func New(ctx context.Context, p *ir.Program, options Options) *Analysis {
	source := flow.Control(p.Body)
	terms := term.NewStore(logic.NewMeter(ctx, budget.ForSize(options.Budget, 10*len(source.Nodes))))
	a := &Analysis{
		options: options, terms: terms, prover: prover.New(terms), graph: newGraph(source),
		points: make([]point, len(source.Nodes)), defs: make([]definition, 1, len(source.Nodes)), epochs: make([]flow.NodeID, firstEpoch),
		aliases: map[term.ID]term.ID{}, answers: map[question]bool{},
	}
	a.variables = findVariables(p, source.Stmts)
	a.frames = newFrames(a.assigned)
	a.findLoops()
	for rest := a.order; len(rest) > 0 && !terms.Meter.Out(); {
		component := rest[:a.componentLength(rest)]
		a.settle(component)
		rest = rest[len(component):]
	}
	a.stopped = terms.Meter.Out()
	return a
}

// Err says why the work had to stop, if it did. From then on the answers are
// still true, but prove less.
func (a *Analysis) Err() error {
	if a.terms.Meter.Out() {
		return budget.Cause(a.terms.Meter)
	}
	return nil
}

// Guesses are dropped a few at a time, which may take as many sweeps as there
// are variables. After so many the loops guess nothing, and after more they forget all.
const (
	maxGuessingSweeps = 6
	maxSweeps         = 10
)

// settle sweeps a strongly connected component until its loops' guesses hold.
func (a *Analysis) settle(component []flow.NodeID) {
	for sweep, settled := 1, false; !settled; sweep++ {
		for _, id := range component {
			if !a.terms.Meter.Spend(32) {
				return
			}
			a.visit(id)
		}
		settled = true
		for _, id := range component {
			if l := a.loops[id]; l != nil && !a.confirm(l) {
				settled = false
			}
		}
		for _, id := range component {
			if l := a.loops[id]; l != nil && !settled && sweep >= maxGuessingSweeps {
				l.giveUp(sweep >= maxSweeps)
			}
		}
	}
}

// visit finds the states before and after a node.
func (a *Analysis) visit(id flow.NodeID) {
	p := &a.points[id]
	*p = point{first: defID(len(a.defs))}
	p.before = a.joinAll(id)
	if a.isHead(id) {
		p.before = a.enter(a.loops[id], p.before)
	}
	p.own = defID(len(a.defs))
	switch node := a.Nodes[id]; {
	case !p.before.reached:
	case node.Kind == flow.Act:
		p.after[0] = a.perform(p.before, id)
	case node.Kind == flow.Branch:
		p.after = a.branch(p.before, a.Stmts[id])
	case id == flow.Accept:
		a.finish(p.before)
	default:
		p.after[0] = p.before
	}
	p.end = defID(len(a.defs))
}

func (a *Analysis) perform(s state, id flow.NodeID) state {
	action := a.Stmts[id].Action
	if a.reads(a.Stmts[id], nil) {
		a.observeAll(s.frames[public])
	}
	if isOpaqueEvent(action) {
		s.frames[public], s.epochs[public] = emptyFrame, a.newEpoch(id)
	}
	for _, v := range answered(action) {
		s = a.define(s, definition{kind: assigned, variable: a.variable(v), node: id})
	}
	before := s
	for _, assignment := range assignments(action) {
		s = a.define(s, definition{kind: assigned, variable: a.variable(assignment.Var), node: id, value: a.evaluate(before, assignment.Value)})
	}
	return s
}

func (a *Analysis) branch(s state, stmt *ir.Stmt) (after [2]state) {
	if a.reads(stmt, nil) {
		a.observeAll(s.frames[public])
	}
	for i := range after {
		holds := i == 0
		cond := a.necessary(s, stmt.Cond, holds)
		switch {
		case a.options.Reach == EveryBranch && stmt.Cond.Op > ir.OpTrue, a.options.Reach >= Constants && cond != term.False:
			after[i] = s
		case !a.shows(s, a.terms.Not(cond)):
			after[i] = a.assume(s, cond)
		}
	}
	return after
}

func (a *Analysis) finish(s state) {
	if a.options.Outputs == nil {
		a.observeAll(s.frames[public])
	}
	for _, v := range a.options.Outputs {
		a.observe(a.lookup(s, a.variable(v)))
	}
}

// assume adds a condition to the facts. Where that meets the opposite bound, as
// at the exit of a counted loop, it adds the equation too.
func (a *Analysis) assume(s state, cond term.ID) state {
	if a.prover.Focus(s.facts).Known(cond) == term.True {
		return s
	}
	if p := a.slack(cond); p != term.None && a.prover.Known(a.terms.Nonnegative(a.terms.Affine(-1, p, 0))) == term.True {
		cond = a.terms.And(cond, a.terms.Equal(p, a.terms.Const(term.Int, term.Num{})))
	}
	s.facts = prover.Assume(a.terms, s.facts, cond)
	return s
}

// slack returns the p for which a fact says p >= 0, or None.
func (a *Analysis) slack(fact term.ID) term.ID {
	switch t := a.terms; {
	case t.Op(fact) == term.NonNeg:
		return t.Args(fact)[0]
	case t.Op(fact) == term.Not && t.Op(t.Args(fact)[0]) == term.NonNeg:
		return t.Affine(-1, t.Args(t.Args(fact)[0])[0], -1)
	}
	return term.None
}

type question struct {
	facts *prover.Facts
	goal  term.ID
}

// shows is proves, as far as the analysis is to reach.
func (a *Analysis) shows(s state, goal term.ID) bool {
	if a.options.Reach != Bounds {
		return a.prover.Focus(s.facts).Known(goal) == term.True
	}
	return a.proves(s, goal)
}

func (a *Analysis) proves(s state, goal term.ID) bool {
	if goal <= term.True || a.terms.Meter.Out() {
		return goal == term.True
	}
	q := question{s.facts, goal}
	answer, ok := a.answers[q]
	if !ok {
		answer = a.prover.Focus(s.facts).Proves(goal)
		a.answers[q] = answer
	}
	return answer
}

// commonFacts returns the facts that two lists were both built on.
func (a *Analysis) commonFacts(f, g *prover.Facts) *prover.Facts {
	for ; f != g; a.terms.Meter.Spend(1) {
		if f.Len() < g.Len() {
			f, g = g, f
		}
		_, f = f.Split()
	}
	return f
}

// factsSince lists the latest facts that were added to base, up to a limit.
func factsSince(f, base *prover.Facts, limit int) (list []term.ID) {
	for f.Len() > base.Len() && len(list) < limit {
		var fact term.ID
		fact, f = f.Split()
		list = append(list, fact)
	}
	return slices.Clip(list)
}
