package main

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"sync"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A verdict is what is known of a function, or of all the changes.
type verdict string

const (
	equivalent verdict = "equivalent"
	different  verdict = "different"
	undecided  verdict = "undecided"
	added      verdict = "added"
	removed    verdict = "removed"
)

// A judgement is a function with its verdict.
type judgement struct {
	*golang.Function
	verdict        verdict
	reason         string
	counterexample *gkat.Counterexample
	// A function that is not proved may have inputs that show a difference, and the
	// place where the proof by values stopped.
	witness  *golang.Witness
	mismatch *golang.Mismatch
	// covered says that it was added, removed or given another signature, and that all its uses are proved.
	covered bool
}

// judgeChanges judges the functions, and takes what is then covered off the uncovered changes.
func (c *comparer) judgeChanges(ctx context.Context, changes *golang.Changes) []judgement {
	judgements, proved := c.judgeAll(ctx, changes.Functions), map[*golang.Function]bool{}
	for _, j := range judgements {
		proved[j.Function] = j.verdict == equivalent
	}
	covered := changes.Cover(func(f *golang.Function) bool { return proved[f] })
	for i := range judgements {
		j := &judgements[i]
		if j.covered = covered[j.Function]; j.covered && j.verdict == undecided {
			j.verdict, j.reason = equivalent, ""
		}
	}
	return judgements
}

// judgeAll judges the functions on all cores.
func (c *comparer) judgeAll(ctx context.Context, functions []golang.Function) []judgement {
	judgements := make([]judgement, len(functions))
	next := make(chan int)
	var group sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() {
			for i := range next {
				judgements[i] = c.judge(ctx, &functions[i])
			}
		})
	}
	for i := range functions {
		next <- i
	}
	close(next)
	group.Wait()
	return judgements
}

func (c *comparer) judge(ctx context.Context, f *golang.Function) judgement {
	switch f.Status {
	case golang.Unchanged:
		return judgement{Function: f, verdict: equivalent}
	case golang.Added:
		return judgement{Function: f, verdict: added}
	case golang.Removed:
		return judgement{Function: f, verdict: removed}
	}
	ctx, cancel := c.limits.Start(ctx)
	defer cancel()
	j := c.judgeByText(ctx, f)
	if j.verdict == equivalent {
		return j
	}
	mismatch, err := f.CompareValues(c.valueProver(ctx))
	if err == nil && mismatch == nil {
		return judgement{Function: f, verdict: equivalent}
	}
	if j.mismatch = mismatch; j.verdict == different {
		j.witness = f.FindWitness(ctx)
	}
	return j
}

// valueBudget is the default number of steps for all comparisons of a function by
// values. Each may take a third of what is left.
const valueBudget = 36_000_000

func (c *comparer) valueProver(ctx context.Context) func(before, after *ir.Program) *[2]golang.Stop {
	values := &gkat.Values{Outputs: []ir.Var{}, ProofOnly: true}
	left := int64(valueBudget)
	return func(before, after *ir.Program) *[2]golang.Stop {
		result, err := gkat.Compare(ctx, before, after, gkat.Options{Semantics: gkat.Process, Budget: cmp.Or(c.limits.Budget(), max(left/3, 1)), Values: values})
		left -= result.Steps
		switch m := result.Mismatch; {
		case err == nil && result.Verdict == gkat.Equivalent:
			return nil
		case m == nil:
			return &[2]golang.Stop{}
		default:
			return &[2]golang.Stop{{Pos: m.Left.Pos, Operand: m.Left.Operand}, {Pos: m.Right.Pos, Operand: m.Right.Operand}}
		}
	}
}

// judgeByText compares statements as they are written, which is quick and complete for control flow.
func (c *comparer) judgeByText(ctx context.Context, f *golang.Function) judgement {
	result, err := c.prove(ctx, f)
	switch {
	case err != nil:
		return judgement{Function: f, verdict: undecided, reason: err.Error()}
	case result.Verdict == gkat.Equivalent:
		return judgement{Function: f, verdict: equivalent}
	case result.Verdict == gkat.Different:
		for _, step := range result.Counterexample.Steps {
			placeAtEnd(step.Left, f.Old)
			placeAtEnd(step.Right, f.New)
		}
		return judgement{Function: f, verdict: different, counterexample: result.Counterexample}
	}
	return judgement{Function: f, verdict: undecided, reason: result.Reason}
}

func (c *comparer) prove(ctx context.Context, f *golang.Function) (gkat.Result, error) {
	options := gkat.Options{Semantics: gkat.Process, Budget: c.limits.Budget()}
	var open string // why two function literals could not be compared
	before, after, err := f.Lower(func(a, b *ir.Program) bool {
		result, err := gkat.Compare(ctx, a, b, options)
		if err != nil {
			open = err.Error()
		} else if result.Verdict == gkat.Undecided {
			open = result.Reason
		}
		return err == nil && result.Verdict == gkat.Equivalent
	})
	if err != nil {
		return gkat.Result{}, err
	}
	result, err := gkat.Compare(ctx, before, after, options)
	if err == nil && result.Verdict == gkat.Different && open != "" {
		err = fmt.Errorf("in a function literal: %s", open) // the difference may be no more than that
	}
	return result, err
}

// placeAtEnd puts a move that has no line, such as finishing, at the closing brace.
func placeAtEnd(move *gkat.Move, function golang.Span) {
	if move != nil && move.Pos.Line == 0 {
		move.Pos.Line = int32(function.EndLine)
	}
}
