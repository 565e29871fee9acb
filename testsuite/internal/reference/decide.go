// Package reference says what programs mean, as slowly and plainly as it can.
// Tests hold the symbolic engine to it, so it shares no code with the engine
// and imports only the IR.
//
// It enumerates atoms, and so suits programs of a handful of tests. There are
// three definitions, each tested against another:
//
//   - the derivatives of figure 2 of the paper, for plain GKAT;
//   - the trees of sections 4 and 5, with their operations;
//   - a small-step machine for the whole IR: jumps, related tests, frames and
//     indicators.
//
// The first and the last yield an explicit automaton, on which bisimilarity,
// dead states and normalization are the paper's definitions word for word.
// What is known about variables is part of the machine's state, and a state
// has edges only for the atoms that agree with it. Two programs that have read
// the same atoms and performed the same actions know the same, so facts need
// no other treatment.
//
// The paper is Schmid, Kappé, Kozen and Silva, "Guarded Kleene Algebra with
// Tests: Coequations, Coinduction, and Completeness", ICALP 2021.
package reference

import "github.com/whilec/whilec/ir"

// A Semantics says when two programs count as equal.
type Semantics uint8

const (
	// Trace equates programs that are bisimilar after normalization.
	Trace Semantics = iota
	// Process equates bisimilar programs.
	Process
)

// A Decision is the truth about a pair of programs.
type Decision struct {
	Equivalent bool
	// Shortest is the number of steps in a shortest counterexample, in the sense
	// of [Replay]. It is 0 if there is none.
	Shortest int
	// Earliest is the first step at which the sides of any counterexample part.
	// Under Trace a shortest counterexample may part later, and finish sooner.
	Earliest int
	// Vacuous says that the programs are equivalent under Trace only because
	// neither can finish: Process tells them apart.
	Vacuous bool
}

// Decide compares two programs. It fails if one is malformed, if they have too
// many atoms, or if they share a private variable but declare it differently.
func Decide(left, right *ir.Program, semantics Semantics) (Decision, error) {
	w, err := newWorld([]*ir.Program{left, right})
	if err != nil {
		return Decision{}, err
	}
	l, r := w.interpret(left), w.interpret(right)
	parting := firstDifference(l, r)
	switch {
	case semantics == Process:
		return Decision{Equivalent: parting == 0, Shortest: parting, Earliest: parting}, nil
	case bisimilar(l.normalized(), r.normalized()):
		return Decision{Equivalent: true, Vacuous: parting != 0 && !l.live()[start]}, nil
	}
	return Decision{Shortest: shortestDistinguishingRun(l, r), Earliest: firstTellingDifference(l, r)}, nil
}

// IsNormalFormOf reports whether the tree of p is exactly the normalized tree
// of original.
func IsNormalFormOf(p, original *ir.Program) (bool, error) {
	w, err := newWorld([]*ir.Program{p, original})
	if err != nil {
		return false, err
	}
	return bisimilar(w.interpret(p), w.interpret(original).normalized()), nil
}

// CanFinish reports whether some run of p accepts.
func CanFinish(p *ir.Program) (bool, error) {
	w, err := newWorld([]*ir.Program{p})
	if err != nil {
		return false, err
	}
	return w.interpret(p).live()[start], nil
}
