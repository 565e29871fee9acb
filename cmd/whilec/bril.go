package main

import (
	"bytes"
	"context"
	"errors"

	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend/bril"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func (s *source) isBrilText() bool {
	return s.bril != nil && !bytes.HasPrefix(bytes.TrimLeft(s.data, " \t\r\n\uFEFF"), []byte("{"))
}

// forCommand returns the source as a pass is sent it in a test run, and whether
// that is not the content of its file.
func (s *source) forCommand() (text []byte, converted bool) {
	if s.isBrilText() {
		return s.bril.JSON(), true
	}
	return s.data, false
}

func (c *comparer) compareBril(ctx context.Context, left, right side) (verdict.Report, error) {
	if len(c.values.outputs) > 0 && !c.batch {
		return verdict.Report{}, errors.New("--outputs does not apply to Bril, whose programs are compared by what they print")
	}
	result, err := bril.Compare(ctx, left.src.bril, right.src.bril, c.prove)
	if err != nil && ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	if err != nil {
		return verdict.Report{}, err
	}
	report := verdict.Report{
		Semantics: gkat.Process, Left: left.Side, Right: right.Side, Reason: result.Reason, ByValues: true,
		Functions: make([]verdict.Function, len(result.Functions)),
	}
	for i, f := range result.Functions {
		report.Functions[i] = verdict.Function{Name: f.Name, Verdict: f.Verdict.String(), Reason: f.Reason}
		if m := f.Mismatch; m != nil && result.Verdict == bril.Undecided && report.Mismatch == nil {
			report.Mismatch = &gkat.Mismatch{Left: gkat.Point(m.Left), Right: gkat.Point(m.Right)}
		}
	}
	switch result.Verdict {
	case bril.Equivalent:
		report.Verdict = gkat.Equivalent
	case bril.Different:
		report.Verdict, report.Witness = gkat.Different, brilWitness(result.Witness)
	}
	return report, nil
}

func brilWitness(w *bril.Witness) *verdict.Witness {
	shown := &verdict.Witness{Left: brilRun(w.Old, w.Common), Right: brilRun(w.New, w.Common)}
	for _, in := range w.Inputs {
		shown.Inputs = append(shown.Inputs, verdict.Input(in))
	}
	return shown
}

// brilRun returns the run of a program whose first lines are common to both.
func brilRun(b bril.Behavior, common int) verdict.Run {
	run := verdict.Run{Run: gkat.Run{Output: b.Output, Truncated: b.Omitted > 0}, Cause: b.Cause}
	for _, ending := range []gkat.Ending{gkat.Finishes, gkat.Fails, gkat.RunsOn} {
		if b.Outcome == ending.String() {
			run.Ending = ending
		}
	}
	deed := b.Outcome
	if common < len(b.Output) {
		deed = "prints `" + b.Output[common] + "`"
	}
	if b.Instruction != "" {
		deed += ", at `" + b.Instruction + "` in @" + b.Function
	}
	run.Parting = gkat.Point{Pos: ir.Pos{Line: int32(b.Line), Col: int32(b.Col)}, Deed: deed}
	return run
}

// prove is the [bril.Prover].
func (c *comparer) prove(ctx context.Context, left, right *ir.Program) (bril.Proof, error) {
	result, err := gkat.Compare(ctx, left, right, gkat.Options{
		Semantics: gkat.Process, Budget: c.limits.Budget(), Values: &gkat.Values{Outputs: []ir.Var{}, ProofOnly: true},
	})
	proof := bril.Proof{Proved: result.Verdict == gkat.Equivalent, Reason: result.Reason}
	if m := result.Mismatch; m != nil {
		proof.Mismatch, proof.Inputs = &bril.Mismatch{Left: bril.Point(m.Left), Right: bril.Point(m.Right)}, m.Inputs
	}
	return proof, err
}
