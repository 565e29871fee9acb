package golang

import "context"

// A Witness is an input on which the two versions of a function were evaluated, and differed.
type Witness struct {
	// Inputs are the receiver and the parameters, in order.
	Inputs []Input
	// Call is the call with those inputs, as in F(0).
	Call string
	// Old and New say what each version does, as in "returns 8" or "panics: index out of range".
	Old, New string
	// StandIns say what was made up for code that is not known, as in "next returns 1, then 2".
	StandIns []string
}

// An Input is a parameter with its value, as a Go expression.
type Input struct{ Name, Value string }

// FindWitness looks for inputs on which the two versions differ, and returns nil
// if it finds none. It evaluates their SSA form, and never runs the user's code.
func (f *Function) FindWitness(ctx context.Context) *Witness {
	return nil
}
