package verdict

import (
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// JSON is the JSON form of a report. Only a batch names the file, and only
// --pairs its expectation.
type JSON struct {
	File           string              `json:"file,omitempty"`
	Verdict        string              `json:"verdict"`
	Expected       string              `json:"expected,omitempty"`
	Semantics      string              `json:"semantics"`
	Counterexample *counterexample.Run `json:"counterexample,omitempty"`
	Witness        *WitnessJSON        `json:"witness,omitempty"`
	Mismatch       *MismatchJSON       `json:"mismatch,omitempty"`
	Reason         string              `json:"reason,omitempty"`
	Vacuous        bool                `json:"vacuous,omitempty"`
	Ignored        *string             `json:"ignored,omitempty"` // a pointer, since "" may name an action
	Functions      []Function          `json:"functions,omitzero"`
}

// WitnessJSON is the JSON form of a witness.
type WitnessJSON struct {
	Inputs map[string]string `json:"inputs"`
	Stdin  []string          `json:"stdin,omitempty"`
	Left   runJSON           `json:"left"`
	Right  runJSON           `json:"right"`
	Repeat []string          `json:"repeat,omitempty"`
}

type runJSON struct {
	Output    []string          `json:"output"`
	Outcome   string            `json:"outcome"`
	Cause     string            `json:"cause,omitempty"`
	Truncated bool              `json:"truncated,omitempty"`
	State     map[ir.Var]string `json:"state,omitempty"`
	Parting   pointJSON         `json:"parting,omitzero"`
}

// MismatchJSON is the JSON form of the place where a proof by values stopped.
type MismatchJSON struct {
	Left  pointJSON `json:"left"`
	Right pointJSON `json:"right"`
}

type pointJSON struct {
	Line    int32  `json:"line,omitempty"`
	Does    string `json:"does"`
	Operand string `json:"operand,omitempty"`
	Value   string `json:"value,omitempty"`
}

// JSON returns the JSON form of r.
func (r Report) JSON() JSON {
	j := JSON{
		Verdict:        r.Verdict.String(),
		Semantics:      r.Semantics.String(),
		Counterexample: counterexample.JSON(r.Counterexample),
		Witness:        r.Witness.JSON(),
		Reason:         r.Reason,
		Vacuous:        r.Vacuous,
		Functions:      r.Functions,
	}
	if r.Ignored != nil {
		j.Ignored = new(r.Ignored.String())
	}
	if r.Mismatch != nil {
		j.Mismatch = &MismatchJSON{pointOf(r.Mismatch.Left), pointOf(r.Mismatch.Right)}
	}
	return j
}

// JSON returns the JSON form of w, or nil if w is nil.
func (w *Witness) JSON() *WitnessJSON {
	if w == nil {
		return nil
	}
	j := &WitnessJSON{Inputs: map[string]string{}, Stdin: w.Stdin, Left: runOf(w.Left), Right: runOf(w.Right), Repeat: w.Repeat}
	for _, in := range w.Inputs {
		j.Inputs[in.Name] = in.Value
	}
	return j
}

func runOf(run Run) runJSON {
	return runJSON{
		Output: append([]string{}, run.Output...), Outcome: run.Ending.String(), Cause: run.Cause,
		Truncated: run.Truncated, State: run.Outputs, Parting: pointOf(run.Parting),
	}
}

func pointOf(p gkat.Point) pointJSON { return pointJSON{p.Pos.Line, p.Deed, p.Operand, p.Value} }
