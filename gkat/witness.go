package gkat

import (
	"math/big"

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
