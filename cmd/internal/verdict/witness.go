package verdict

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/gkat"
)

// A Witness is an input on which two programs were run and differed.
type Witness struct {
	Inputs      []Input
	Stdin       []string // the values that input statements read
	Left, Right Run
	// Repeat holds the shell commands that run each program on the input.
	Repeat []string
}

// A Run is one program's side of a [Witness].
type Run struct {
	gkat.Run
	Cause string // why it does not finish, if more is known than its Ending
}

// An Input is a variable or a parameter, with its value as `whilec run` takes it.
type Input struct{ Name, Value string }

func (in Input) String() string { return in.Name + "=" + in.Value }

// NewWitness returns w with its inputs in the order of their names.
func NewWitness(w *gkat.Witness) *Witness {
	shown := &Witness{Left: Run{Run: w.Left}, Right: Run{Run: w.Right}}
	for _, v := range slices.Sorted(maps.Keys(w.Inputs)) {
		shown.Inputs = append(shown.Inputs, Input{string(v), w.Inputs[v].String()})
	}
	for _, answer := range w.Answers {
		shown.Stdin = append(shown.Stdin, answer.String())
	}
	return shown
}

// Setting returns the input as a phrase, such as "with n=0 w=1".
func (w *Witness) Setting() string {
	var inputs, parts []string
	for _, in := range w.Inputs {
		inputs = append(inputs, in.String())
	}
	if len(inputs) > 0 {
		parts = append(parts, counterexample.Brief(strings.Join(inputs, " ")))
	}
	if len(w.Stdin) > 0 {
		parts = append(parts, counterexample.Brief(strings.Join(w.Stdin, " "))+" on standard input")
	}
	if len(parts) == 0 {
		return "with no inputs"
	}
	return "with " + strings.Join(parts, " and ")
}

// NeedsState reports whether the runs differ only in their variables.
func (w *Witness) NeedsState() bool {
	return w.Left.Ending == gkat.Finishes && w.Right.Ending == gkat.Finishes && slices.Equal(w.Left.Output, w.Right.Output)
}

func (w *Witness) write(b *strings.Builder, left, right counterexample.Side) {
	alike := 0
	for alike < min(len(w.Left.Output), len(w.Right.Output)) && w.Left.Output[alike] == w.Right.Output[alike] {
		alike++
	}
	fmt.Fprintf(b, "Run %s:\n", w.Setting())
	writeRun(b, left, w.Left, alike)
	writeRun(b, right, w.Right, alike)
	if w.Left.Parting.Deed != "" && w.Right.Parting.Deed != "" {
		b.WriteString("They part where:\n")
		writePoints(b, left, w.Left.Parting, right, w.Right.Parting)
	}
	if len(w.Repeat) > 0 {
		fmt.Fprintf(b, "To repeat it:\n  %s\n", strings.Join(w.Repeat, "\n  "))
	}
}

// linesAround is how many lines of output are shown on each side of the first that differs.
const linesAround = 3

// writeRun shows what a run printed, around the end of the lines that are alike in both.
func writeRun(b *strings.Builder, side counterexample.Side, run Run, alike int) {
	ending := run.Ending.String()
	if run.Cause != "" {
		ending += " (" + run.Cause + ")"
	}
	if len(run.Output) == 0 {
		fmt.Fprintf(b, "  %s prints nothing, and %s\n", side.Name(), ending)
		return
	}
	amount := cli.Count(len(run.Output), "line")
	if run.Truncated {
		amount = "more than " + amount
	}
	fmt.Fprintf(b, "  %s prints %s, and %s:\n", side.Name(), amount, ending)
	from, to := max(alike-linesAround, 0), min(alike+1+linesAround, len(run.Output))
	if from > 0 {
		fmt.Fprintf(b, "    ... %s alike\n", cli.Count(from, "line"))
	}
	for _, line := range run.Output[from:to] {
		fmt.Fprintf(b, "    %s\n", counterexample.Brief(line))
	}
	if to < len(run.Output) {
		fmt.Fprintf(b, "    ... %d more\n", len(run.Output)-to)
	}
}

// Quote returns words as a POSIX shell must be given them.
func Quote(words ...string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@%"
	quoted := slices.Clone(words)
	for i, word := range words {
		if word == "" || strings.Trim(word, plain) != "" {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
