package gkat

import (
	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/ir"
)

// A Semantics says when two programs count as equal.
type Semantics uint8

const (
	// Trace equates programs whose finishing runs are the same: the paper's ≡.
	Trace Semantics = iota
	// Process equates bisimilar programs, so actions before a failure or in an
	// endless loop count: the paper's ≡₀.
	Process
)

// String returns "trace" or "process".
func (s Semantics) String() string { return [...]string{"trace", "process"}[s] }

// Options adjust a comparison or an analysis. The zero value is ready to use.
type Options struct {
	Semantics Semantics // [Trace] unless set; an analysis holds under both
	// Budget bounds the work, in steps that are the same on every machine. Zero
	// picks a default that grows with the input.
	Budget int64
	// Values, if set, compares or analyses what the programs compute.
	Values *Values
}

// Unlimited is the budget that leaves only the context to stop the work.
const Unlimited int64 = budget.Unlimited

// ErrBudget reports that the budget ran out.
var ErrBudget = budget.ErrSpent

// A Verdict answers whether two programs are equivalent.
type Verdict uint8

// The verdicts. The zero Verdict claims nothing.
const (
	Undecided  Verdict = iota // neither was shown; see [Result.Reason]
	Equivalent                // proved, whatever the actions and tests stand for
	Different                 // some run tells them apart, if only their descriptions bind actions and tests
)

// String returns "undecided", "equivalent" or "different".
func (v Verdict) String() string { return [...]string{"undecided", "equivalent", "different"}[v] }

// A Result is the outcome of a comparison.
type Result struct {
	Verdict        Verdict
	Counterexample *Counterexample // for Different, unless values were compared
	Reason         string          // for Undecided
	// Vacuous says that the programs are equivalent under Trace only because
	// neither can ever finish.
	Vacuous bool
	// Ignored is set if the programs are equivalent under Trace but not shown so
	// under Process. It is an action of one that the other does not match, on a
	// run that cannot finish.
	Ignored *ir.Action
	// Mismatch is set if a proof by values failed at some place.
	Mismatch *Mismatch
	// Witness is set if the verdict is Different and values were compared.
	Witness *Witness
	// Steps is how much of the budget a proof by values has spent.
	Steps int64
}

// A Counterexample is a run on which two programs differ. Under Process its
// last step is the first whose moves differ. Under Trace it goes on until one
// side accepts.
type Counterexample struct {
	Steps []Step
}

// A Step is one atom of a run, and what each program does on it.
type Step struct {
	// Tests holds the primitive tests that matter, in the order they are read.
	Tests []Literal
	// Left and Right are nil once that side has left the run.
	Left, Right *Move
}

// A Literal gives a primitive test its truth value.
type Literal struct {
	Test  *ir.Primitive
	Value bool
}

// A Move is what one program does on one atom.
type Move struct {
	Outcome Outcome
	Action  *ir.Action // for Act
	// Pos is the place of the action, of the failed assertion, or of the
	// statement that spins. It is zero for Accept.
	Pos ir.Pos
	// Spins says that a Reject is a run that goes round for ever without an action.
	Spins bool
}

// An Outcome is one of the three things that a state can do on an atom.
type Outcome uint8

// The outcomes.
const (
	Reject Outcome = iota // the run fails, or goes round for ever without an action
	Accept                // the run finishes
	Act                   // it performs an action, and goes on
)

// String returns "reject", "accept" or "action".
func (o Outcome) String() string { return [...]string{"reject", "accept", "action"}[o] }
