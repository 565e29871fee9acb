// Package verdict shows the outcome of a comparison, of while-programs and of
// Bril alike: as text for people, which is bounded, and as JSON for programs.
//
// A report of whilego is another thing, a verdict for each function of a change,
// with JSON fields of its own. The two share package counterexample.
package verdict

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A Report is a verdict with all that is shown beside it.
type Report struct {
	Verdict     gkat.Verdict
	Semantics   gkat.Semantics
	Left, Right counterexample.Side

	Counterexample *gkat.Counterexample // for Different, by actions
	Witness        *Witness             // for Different, by values
	Mismatch       *gkat.Mismatch       // for Undecided, by values
	Reason         string               // for Undecided
	Vacuous        bool
	Ignored        *ir.Action

	ByValues bool
	// Assigns says that values were not compared, though there are assignments.
	Assigns bool
	// Functions is not nil for Bril, whose equivalence has a meaning of its own.
	Functions []Function
}

// A Function is the verdict on one function of a Bril program.
type Function struct {
	Name    string `json:"name"`
	Verdict string `json:"verdict"`
	Reason  string `json:"reason,omitempty"`
}

// New returns the report of the checker's result.
func New(result gkat.Result, semantics gkat.Semantics, left, right counterexample.Side) Report {
	r := Report{
		Verdict: result.Verdict, Semantics: semantics, Left: left, Right: right,
		Counterexample: result.Counterexample, Reason: result.Reason, Vacuous: result.Vacuous, Ignored: result.Ignored,
	}
	if result.Witness != nil {
		r.Witness = NewWitness(result.Witness)
	}
	if result.Verdict == gkat.Undecided {
		r.Mismatch = result.Mismatch
	}
	return r
}

// Details returns the lines that follow the verdict.
func (r Report) Details() string {
	var b strings.Builder
	switch {
	case r.Counterexample != nil:
		return counterexample.Printer{Left: r.Left, Right: r.Right, Test: frontend.PrintTest}.Text(r.Counterexample)
	case r.Witness != nil:
		r.Witness.write(&b, r.Left, r.Right)
	case r.Mismatch != nil:
		b.WriteString("These could not be matched:\n")
		writePoints(&b, r.Left, r.Mismatch.Left, r.Right, r.Mismatch.Right)
	case r.Verdict == gkat.Equivalent && r.Functions != nil:
		fmt.Fprintf(&b, "Wherever %s runs without an error, %s prints the same, has no error, and finishes if the first does.\n", r.Left.Name(), r.Right.Name())
	}
	return b.String()
}

func writePoints(b *strings.Builder, left counterexample.Side, l gkat.Point, right counterexample.Side, r gkat.Point) {
	fmt.Fprintf(b, "  %s\n  %s\n", describe(left, l), describe(right, r))
}

// describe returns the sentence that tells what a side does at p.
func describe(side counterexample.Side, p gkat.Point) string {
	text := side.At(p.Pos) + " " + counterexample.Brief(p.Deed)
	switch {
	case p.Operand != "" && p.Value != "" && p.Operand != p.Value:
		text += fmt.Sprintf(", where `%s` is %s", counterexample.Brief(p.Operand), counterexample.Brief(p.Value))
	case p.Operand != "" || p.Value != "":
		text += fmt.Sprintf(", with `%s`", counterexample.Brief(cmp.Or(p.Operand, p.Value)))
	}
	return text
}

const (
	vacuousNote = "note: equivalent only because neither program can ever finish; " +
		"use --semantics=process to compare what they do on the way"
	// ignoredNote takes the place or the example of what was ignored.
	ignoredNote = "note: the programs differ in actions that trace semantics ignores, since no run through them can finish (%s); " +
		"use --semantics=process to compare those too"
	valuesHint = "; --values compares what they compute"
)

// Note returns what the user should know besides the verdict, if anything.
func (r Report) Note() string {
	switch {
	case r.Vacuous:
		return vacuousNote
	case r.Ignored != nil:
		return fmt.Sprintf(ignoredNote, "`"+counterexample.Brief(r.Ignored.String())+"`, for one")
	case r.Verdict == gkat.Undecided:
		return "note: " + r.WhyUndecided()
	case r.Verdict == gkat.Equivalent || r.ByValues:
		return ""
	case r.Assigns:
		return counterexample.Note + valuesHint
	}
	return counterexample.Note
}

// WhyUndecided returns the reason. It offers more work only where that may help.
func (r Report) WhyUndecided() string {
	ranOut := strings.Contains(r.Reason, cli.ErrTimeout.Error()) || strings.Contains(r.Reason, gkat.ErrBudget.Error())
	if !ranOut && (r.Mismatch != nil || r.Functions != nil) {
		return r.Reason + "; no input was found on which the programs differ"
	}
	return WithHint(r.Reason)
}

// WithHint returns the reason why a check was given up, and the flags that may
// help. None helps against a cap on memory.
func WithHint(reason string) string {
	if strings.Contains(reason, cli.ErrMemory.Error()) {
		return reason
	}
	return reason + "; --timeout and --budget set how long to try"
}

// A Tally gathers the notes on many reports, to give each once.
type Tally struct{ vacuous, lenient int }

// Add counts r.
func (t *Tally) Add(r Report) {
	if r.Vacuous {
		t.vacuous++
	} else if r.Ignored != nil {
		t.lenient++
	}
}

// Notes returns the notes. The noun names what a report is about.
func (t *Tally) Notes(noun string) (notes []string) {
	if t.vacuous > 0 {
		notes = append(notes, fmt.Sprintf("%s (%s)", vacuousNote, cli.Count(t.vacuous, noun)))
	}
	if t.lenient > 0 {
		notes = append(notes, fmt.Sprintf(ignoredNote, cli.Count(t.lenient, noun)))
	}
	return notes
}
