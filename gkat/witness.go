package gkat

import (
	"context"
	"math/big"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/witness"
	"github.com/whilec/whilec/ir"
)

// A Witness is an input on which two programs were run and seen to differ. In
// both runs opaque actions changed nothing, and no opaque test or function was
// evaluated.
type Witness struct {
	// Inputs are the first values of the variables that a run reads before it
	// sets them, or that must not be 0. All others start at 0, or as declared.
	Inputs map[ir.Var]*big.Int
	// Answers are the results of events, such as the values for input, in order.
	Answers     []*big.Int
	Left, Right Run
}

// A Run is one program's side of a [Witness].
type Run struct {
	// Output holds the lines of the events. One named print shows the values of
	// its arguments, one named input nothing, and an opaque action its name.
	Output []string
	// Truncated says that the run printed more than Output holds.
	Truncated bool
	Ending    Ending
	// Outputs are the last values of the outputs, if the run finishes.
	Outputs map[ir.Var]string
	// Parting is where the run first does something that the other does not. Its
	// Operand, if any, is an argument or a public variable, and its Value is concrete.
	Parting Point
}

// An Ending says how a [Run] ends.
type Ending uint8

// The endings.
const (
	Finishes Ending = iota // at the end of the program, or at a return
	Fails                  // at a failed assertion, or in error
	RunsOn                 // never; or, under Process, not until long after the runs have parted
)

// String returns "finishes", "fails" or "runs on".
func (e Ending) String() string { return [...]string{"finishes", "fails", "runs on"}[e] }

const (
	// stepsPerOperation is how many steps of budget one operation of a run is charged.
	stepsPerOperation = 25
	// maxSearch keeps a search with no budget from running an endless program for ever.
	maxSearch = 100_000_000
)

// withWitness turns an undecided comparison by values into a difference, if
// running the programs shows one.
func withWitness(ctx context.Context, left, right *ir.Program, opts Options, result Result) Result {
	if result.Verdict != Undecided || opts.Values == nil || opts.Values.ProofOnly || ctx.Err() != nil {
		return result
	}
	size := 0
	for range left.Body.All() {
		size++
	}
	for range right.Body.All() {
		size++
	}
	question := witness.Question{
		Programs: [2]*ir.Program{left, right}, Process: opts.Semantics == Process, Outputs: opts.Values.Outputs,
		Steps: min(budget.ForSize(opts.Budget, size)/stepsPerOperation, maxSearch),
	}
	if result.Mismatch != nil {
		question.Hint = result.Mismatch.Inputs
	}
	w := witness.Find(ctx, question)
	if w == nil {
		return result
	}
	return Result{Verdict: Different, Witness: &Witness{Inputs: w.Inputs, Answers: w.Answers, Left: runOf(w.Runs[0]), Right: runOf(w.Runs[1])}}
}

func runOf(r witness.Run) Run {
	run := Run{
		Output: r.Output, Truncated: r.Truncated, Ending: RunsOn, Outputs: r.Outputs,
		Parting: Point{Pos: r.Pos, Deed: r.Deed, Operand: r.Operand, Value: r.Value},
	}
	switch r.Ending {
	case witness.Finished:
		run.Ending = Finishes
	case witness.Failed, witness.InError:
		run.Ending = Fails
	}
	return run
}
