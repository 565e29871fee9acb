// Package sat decides whether a set of clauses can be satisfied.
//
// It is a conflict-driven solver. It guesses a value, propagates what the
// clauses then force, and on a conflict learns a clause that rules out the
// cause and jumps back. Variables of recent conflicts are guessed first, with
// the value they last had. Learnt clauses are thinned out now and then, but
// ever more are kept, so the search is complete.
//
// The checker asks many tiny questions and a few huge ones. A [Solver]
// therefore keeps its memory from one problem to the next, never recurses, and
// measures its work in steps that are the same on every machine.
package sat

// A Var is a Boolean variable. Variables count from 0 in the order they are made.
type Var int32

// A Lit is a variable or its negation: twice the variable, plus one if negated.
type Lit int32

// Lit returns the literal that holds when v has the value.
func (v Var) Lit(value bool) Lit {
	if value {
		return Lit(v << 1)
	}
	return Lit(v<<1 | 1)
}

// Not returns the negation of l.
func (l Lit) Not() Lit { return l ^ 1 }

// Var returns the variable of l.
func (l Lit) Var() Var { return Var(l >> 1) }

// A Status is the answer of [Solver.Solve].
type Status uint8

// The answers. The zero Status claims nothing.
const (
	Unknown Status = iota
	Sat
	Unsat
)

func (s Status) String() string { return [...]string{"unknown", "sat", "unsat"}[s] }

type truth int8

const (
	unset truth = iota
	holds
	fails
)

type variable struct {
	level  int32  // the number of guesses in force when it was assigned
	reason clause // the clause that forced it; not kept up at level 0
	phase  bool   // its value, or the last that it had
	mark   mark   // unmarked between calls
}

// A Solver holds one problem at a time. The zero Solver holds the empty one.
// It must not be copied, or used by two goroutines at once.
type Solver struct {
	vars    []variable
	values  []truth   // by literal
	watches [][]watch // by literal: the clauses to visit when it fails
	order   order

	arena   []Lit
	learnts []clause // oldest first
	refuted bool     // the empty clause follows

	trail      []Lit   // the literals that hold, in the order assigned
	levels     []int32 // where in trail each guess stands
	propagated int     // how much of trail has been propagated

	steps      int64 // work not yet reported
	reductions int

	// Scratch space.
	lits   []Lit
	marked []Var
	stack  []frame
	ranked []clause
}

// Reset empties the solver, in constant time, and keeps its memory.
func (s *Solver) Reset() {
	s.vars, s.values, s.watches = s.vars[:0], s.values[:0], s.watches[:0]
	s.order.reset()
	s.arena, s.learnts, s.refuted = s.arena[:0], s.learnts[:0], false
	s.trail, s.levels, s.propagated = s.trail[:0], s.levels[:0], 0
	s.steps, s.reductions = 0, 0
}

// NewVar returns a new variable. The search tries the value phase first.
func (s *Solver) NewVar(phase bool) Var {
	v := Var(len(s.vars))
	s.vars = append(s.vars, variable{phase: phase})
	s.values = append(s.values, unset, unset)
	if n := len(s.watches); n+2 <= cap(s.watches) {
		// Take over the lists of an earlier problem.
		s.watches = s.watches[:n+2]
		s.watches[n], s.watches[n+1] = s.watches[n][:0], s.watches[n+1][:0]
	} else {
		s.watches = append(s.watches, nil, nil)
	}
	s.order.add(v)
	return v
}

// AddClause requires one of the literals to hold. It does not keep the slice.
// Clauses may also be added after [Solver.Solve], which can then run again.
func (s *Solver) AddClause(lits ...Lit) {
	s.backtrack(0)
	open, satisfied := s.openLiterals(lits)
	switch {
	case satisfied:
	case len(open) == 0:
		s.refuted = true
	case len(open) == 1:
		s.assign(open[0], noClause)
	default:
		s.store(open, 0)
	}
}

// openLiterals returns lits without repeats and without those known to fail,
// or reports that the clause always holds.
func (s *Solver) openLiterals(lits []Lit) (open []Lit, satisfied bool) {
	open = s.lits[:0]
	for _, l := range lits {
		v := &s.vars[l.Var()]
		if s.values[l] == holds || v.mark == listed(l.Not()) {
			satisfied = true
			break
		}
		if s.values[l] == unset && v.mark == unmarked {
			v.mark = listed(l)
			open = append(open, l)
		}
	}
	for _, l := range open {
		s.vars[l.Var()].mark = unmarked
	}
	s.lits = open
	return open, satisfied
}

// Value returns the value of v in the solution, after [Solver.Solve] gave [Sat].
func (s *Solver) Value(v Var) bool { return s.vars[v].phase }
