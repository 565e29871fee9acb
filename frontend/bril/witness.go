package bril

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/bril/internal/interp"
	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

// A Witness is an input on which the old program finishes without an error,
// and the new one prints something else, has an error or never ends.
type Witness struct {
	Inputs   []Input // in the order of main's parameters
	Old, New Behavior
	Common   int // how many lines both print before they part
}

// An Input is a parameter of main, with its value as on Bril's command line.
type Input struct {
	Name, Value string
}

// A Behavior is what one program did with the inputs of a [Witness].
type Behavior struct {
	Output  []string // the printed lines
	Omitted int      // how many more the new program printed, far past the end of the old one's
	Outcome string   // "finishes", "fails" or "runs on"
	Cause   string   // unless it finishes

	// The place where the programs part: the first print that the other does
	// not match, or else the end of the run.
	Line, Col   int
	Function    string
	Instruction string // in the text format; empty at the end of a function
}

// The search counts steps, so it gives the same answer on every machine.
const (
	shortRun     = 20_000
	shortBudget  = 1_500_000 // for all the short runs, and again for shrinking
	longRun      = 500_000
	longGuesses  = 2          // guessed inputs that get a long run
	givenRun     = 50_000_000 // for the source's own input, or the only one
	runOverhead  = 50         // what starting a run counts as
	lineOverhead = 20         // and keeping a line of output

	maxOutput  = 16 << 20 // bytes that the old program may print
	extraLines = 100      // that are kept of the new program, past the old one's end
)

// findWitness runs both mains in search of a witness, and returns nil if it
// finds none. Each hint is a list of arguments to try first.
func findWitness(ctx context.Context, before, after *Program, hints [][]string) *Witness {
	main := before.tree.Func("main")
	if main == nil {
		return nil
	}
	s := &witnessSearch{ctx: ctx, main: main, old: interp.New(before.tree), new: interp.New(after.tree)}
	given := [][]string{before.tree.Args, after.tree.Args}
	given = slices.CompactFunc(slices.DeleteFunc(given, func(args []string) bool { return len(args) != len(main.Params) }), slices.Equal)
	if len(main.Params) == 0 {
		return s.try(nil, givenRun).witness
	}

	var unfinished [][]string
	for args := range candidateInputs(before.tree, after.tree, slices.Concat(hints, given)) {
		t := s.try(args, shortRun)
		if t.witness != nil {
			return s.shrink(t.witness, shortRun)
		}
		if t.cutShort && len(unfinished) < longGuesses && !slices.ContainsFunc(given, func(g []string) bool { return slices.Equal(g, args) }) {
			unfinished = append(unfinished, args)
		}
		if s.spent > shortBudget || ctx.Err() != nil {
			break
		}
	}
	for i, args := range slices.Concat(given, unfinished) {
		limit := int64(longRun)
		if i < len(given) {
			limit = givenRun
		}
		if t := s.try(args, limit); t.witness != nil {
			return s.shrink(t.witness, max(t.steps, shortRun))
		}
	}
	return nil
}

type witnessSearch struct {
	ctx      context.Context
	main     *syntax.Function // of the old program
	old, new *interp.Machine
	spent    int64
}

// A trial is the result of running both programs on one input.
type trial struct {
	witness  *Witness
	cutShort bool  // more steps might show something
	steps    int64 // of the longer run
}

var errOutput = errors.New("too much output")

// try gives the old program limit steps.
func (s *witnessSearch) try(args []string, limit int64) trial {
	var (
		w      Witness
		prints []interp.Site
		size   int
	)
	old := s.run(s.old, args, limit, func(line []byte, at interp.Site) error {
		if size += len(line) + lineOverhead; size > maxOutput {
			return errOutput
		}
		w.Old.Output, prints = append(w.Old.Output, string(line)), append(prints, at)
		return nil
	})
	if old.Outcome != interp.Finished {
		return trial{cutShort: old.Outcome == interp.OutOfSteps}
	}

	// The new program may be several times slower, but need not be waited for without end.
	var mismatch *interp.Site
	changed := s.run(s.new, args, 4*old.Steps+min(limit, longRun), func(line []byte, at interp.Site) error {
		switch {
		case mismatch != nil:
		case w.Common < len(prints) && w.Old.Output[w.Common] == string(line):
			w.Common++
		default:
			mismatch = new(at)
		}
		if size += len(line); w.New.Omitted == 0 && len(w.New.Output) < len(prints)+extraLines && size <= 3*maxOutput {
			w.New.Output = append(w.New.Output, string(line))
		} else {
			w.New.Omitted++
		}
		return nil
	})
	switch changed.Outcome {
	case interp.Interrupted:
		return trial{}
	case interp.Finished:
		// A printed character may be a line end, so different prints can give the same text.
		if w.New.Omitted == 0 && printedText(w.Old.Output) == printedText(w.New.Output) {
			return trial{}
		}
	case interp.OutOfSteps, interp.OutOfMemory:
		if mismatch == nil || strings.HasPrefix(printedText(w.Old.Output), printedText(w.New.Output)) {
			return trial{cutShort: changed.Outcome == interp.OutOfSteps}
		}
	}

	for i, p := range s.main.Params {
		w.Inputs = append(w.Inputs, Input{s.main.Vars[p].Name, args[i]})
	}
	if w.Common < len(prints) {
		old.At = prints[w.Common]
	}
	if mismatch != nil {
		changed.At = *mismatch
	}
	w.Old.conclude(old)
	w.New.conclude(changed)
	return trial{witness: &w, steps: max(old.Steps, changed.Steps)}
}

func (s *witnessSearch) run(m *interp.Machine, args []string, limit int64, printLine func([]byte, interp.Site) error) interp.Result {
	r := m.Run(s.ctx, args, interp.Options{MaxSteps: limit, FindCycles: true, Print: func(line []byte, at interp.Site) error {
		s.spent += lineOverhead
		return printLine(line, at)
	}})
	s.spent += r.Steps + runOverhead
	return r
}

func printedText(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return strings.Join(lines, "\n") + "\n"
}

func (b *Behavior) conclude(r interp.Result) {
	switch r.Outcome {
	case interp.Finished:
		b.Outcome = "finishes"
	case interp.Failed:
		b.Outcome = "fails"
	default:
		b.Outcome = "runs on"
	}
	if r.Cause != nil {
		b.Cause = syntax.Printable(r.Cause.Error())
	}
	pos := r.At.Pos()
	b.Line, b.Col, b.Instruction = int(pos.Line), int(pos.Col), syntax.Printable(r.At.Text())
	if r.At.Func != nil {
		b.Function = r.At.Func.Name
	}
}

// shrink makes one input at a time simpler, for as long as a witness remains.
func (s *witnessSearch) shrink(w *Witness, limit int64) *Witness {
	budget := s.spent + shortBudget + 8*limit
	args := make([]string, len(w.Inputs))
	for progress := true; progress; {
		progress = false
		for i := range args {
			for j, in := range w.Inputs {
				args[j] = in.Value
			}
			for _, args[i] = range simplerInputs(args[i], s.main.ParamType(i)) {
				if s.spent > budget {
					return w
				}
				if t := s.try(args, limit); t.witness != nil {
					w, progress = t.witness, true
					break
				}
			}
		}
	}
	return w
}
