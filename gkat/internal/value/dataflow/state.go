package dataflow

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A State is what is known at one place. The zero State is not usable.
type State struct {
	analysis *Analysis
	state    state
	at       flow.NodeID
}

// A Value numbers what an expression computes. Two expressions of one number have
// the same value, if a run cannot come to the second without passing the first.
type Value = term.ID

// Unknown is the Value that equals no other.
const Unknown Value = term.None

// Anywhere returns the state in which nothing is known.
func (a *Analysis) Anywhere() State {
	return State{analysis: a, state: state{epochs: [2]epoch{anyEpoch, anyEpoch}, reached: true}}
}

// Before returns what holds whenever control enters s at its start. For a while
// loop that is each evaluation of its guard.
func (a *Analysis) Before(s *ir.Stmt) State { return a.at(a.node(s)) }

// At returns what holds when s acts or evaluates its condition. It differs from
// [Analysis.Before] for a do loop.
func (a *Analysis) At(s *ir.Stmt) State { return a.at(a.ownNode(s)) }

func (a *Analysis) at(id flow.NodeID) State {
	if id == flow.Reject || a.stopped {
		return a.Anywhere()
	}
	return State{a, a.points[id].before, id}
}

// Takes reports false only if the condition of s is proved never to come out so.
func (a *Analysis) Takes(s *ir.Stmt, outcome bool) bool {
	id, side := a.ownNode(s), 0
	if !outcome {
		side = 1
	}
	return id == flow.Reject || a.stopped || a.points[id].after[side].reached
}

// Reached reports false only if no run is proved to come here.
func (s State) Reached() bool { return s.state.reached }

// Allows reports false only if t is proved never to come out so.
func (s State) Allows(t *ir.Test, outcome bool) bool {
	a := s.analysis
	return s.Reached() && !a.proves(s.state, a.terms.Not(a.necessary(s.state, t, outcome)))
}

// Assume returns the state in which t holds too.
func (s State) Assume(t *ir.Test) State {
	if s.state.reached = s.Allows(t, true); s.Reached() {
		s.state = s.analysis.assume(s.state, s.analysis.necessary(s.state, t, true))
	}
	return s
}

// A Numbered is an expression with the values of all its parts.
type Numbered struct {
	Expr  *ir.Expr
	Value Value
	Args  []Numbered
}

// Number evaluates an expression.
func (s State) Number(e *ir.Expr) Numbered {
	n := Numbered{Expr: e}
	if !s.analysis.terms.Meter.Spend(8) {
		return n
	}
	var values [2]term.ID
	if len(e.Args) > 0 {
		n.Args = make([]Numbered, len(e.Args))
	}
	for i, arg := range e.Args {
		n.Args[i] = s.Number(arg)
		values[i%2] = n.Args[i].Value
	}
	if isArithmetic(e) {
		n.Value = s.analysis.apply(s.state, e, values)
	}
	return n
}

// Value evaluates an expression as a whole.
func (s State) Value(e *ir.Expr) Value { return s.analysis.evaluate(s.state, e) }

// Of returns the value of a variable.
func (s State) Of(v ir.Var) Value { return s.analysis.valueOf(s.state, s.analysis.variable(v)) }

// Constant returns the number that a value always is here, or nil. It uses a
// condition such as x == 3 only for a value that is linear in x.
func (s State) Constant(v Value) *big.Int {
	a := s.analysis
	unknown := v
	if args := a.terms.Args(v); a.terms.Op(v) == term.Sum && len(args) == 3 {
		unknown = args[2]
	}
	if a.terms.Op(unknown) == term.Symbol && s.state.facts != nil {
		v = a.prover.Focus(s.state.facts).Simplify(v)
	}
	if n, ok := a.terms.Value(v); ok {
		return n.Big()
	}
	return nil
}

// Assignment returns the statement that gave a variable its value, if it is
// the same on every way here.
func (s State) Assignment(v ir.Var) *ir.Stmt {
	a := s.analysis
	id := a.lookup(s.state, a.variable(v))
	if d := a.defs[id]; d.kind == assigned {
		return a.Stmts[d.node]
	}
	return nil
}

// Age returns a number that says how early a variable got its present value: 0
// for its first. Compare it with [Analysis.Start].
func (s State) Age(v ir.Var) int {
	a := s.analysis
	id := a.lookup(s.state, a.variable(v))
	d := a.defs[id]
	// The phis that join the ways into a loop come before the loop.
	if l := a.loops[d.node]; l != nil && d.kind == phi && (len(l.changes) == 0 || id < l.changes[0].phi) {
		return 2*int(a.rank[d.node]) - 1
	}
	return 2 * int(a.rank[d.node])
}

// Start returns the least [State.Age] of a variable that is set in a loop.
func (a *Analysis) Start(loop *ir.Stmt) int {
	id := a.node(loop)
	if id != flow.Reject && loop.Kind == ir.KindDoWhile {
		id = a.Nodes[id].Next
	}
	return 2 * int(a.rank[id])
}

// maxHolders bounds the variables that are tried as holders of one value.
const maxHolders = 8

// Holders returns some of the variables that hold a value here, the oldest first.
func (s State) Holders(v Value) (names []ir.Var) {
	a := s.analysis
	if v == Unknown || a.terms.Op(v) == term.Const || s.at == flow.Reject {
		return nil
	}
	list := a.holdersOf(v)
	n, _ := slices.BinarySearchFunc(list, a.rank[s.at]+1, func(d defID, rank int32) int { return cmp.Compare(a.rank[a.defs[d].node], rank) })
	candidates := append(make([]defID, 0, 2+maxHolders), list[:min(n, 1)]...)
	if candidates = append(candidates, list[max(n-maxHolders, 0):n]...); a.terms.Op(v) == term.Symbol {
		candidates = append(candidates, defID(a.terms.Index(v)))
	}
	for _, d := range candidates {
		if holder := a.defs[d].variable; holder >= 0 && a.valueOf(s.state, holder) == v && !slices.Contains(names, a.list[holder].name) {
			names = append(names, a.list[holder].name)
		}
	}
	slices.SortStableFunc(names, func(x, y ir.Var) int { return cmp.Compare(s.Age(x), s.Age(y)) })
	return names
}

// holdersOf returns the definitions of a value, in the order of their nodes.
func (a *Analysis) holdersOf(v Value) []defID {
	if a.holders == nil {
		a.holders = map[term.ID][]defID{}
		for _, id := range a.order {
			for d := a.points[id].first; d < a.points[id].end; d++ {
				// A definition that has a symbol of its own is found from that.
				if def := &a.defs[d]; def.kind != inherited && a.terms.Op(def.value) != term.Const &&
					(a.terms.Op(def.value) != term.Symbol || a.terms.Index(def.value) != int(d)) {
					a.holders[def.value] = append(a.holders[def.value], d)
				}
			}
		}
	}
	return a.holders[v]
}
