package gkat

import (
	"math/big"

	"github.com/whilec/whilec/ir"
)

// Values asks [Compare] to compare what programs compute, as their [ir.Code]
// describes it. Assignments are then no actions. What counts is the events, by
// the values of their arguments, and the outputs when a program finishes. An
// action without a Code is an event that sees all that it may read.
type Values struct {
	// Outputs are the public variables whose last values count. Nil stands for
	// all of them; for none, give an empty slice.
	Outputs []ir.Var
	// ProofOnly leaves out the search for a witness, so that the verdict is never
	// [Different]. It suits a caller that can run the programs itself.
	ProofOnly bool
}

// A Mismatch is where a proof by values stopped. It does not show that the
// programs differ.
type Mismatch struct {
	Left, Right Point
	// Inputs are first values of variables that may lead there.
	Inputs map[ir.Var]*big.Int
}

// A Point is one program's side of a [Mismatch].
type Point struct {
	Pos ir.Pos // zero at the end of the program
	// Deed says what the program does there, such as "performs `print(s)`" or "finishes".
	Deed string
	// Operand is the expression or variable that could not be matched, if the
	// deeds are alike. Value is what it holds, in terms of inputs and of the
	// variables as they were at the last loop or join.
	Operand, Value string
}
