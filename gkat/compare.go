// Package gkat gives programs their meaning, and decides whether two mean the same.
//
// An atom gives every primitive test a truth value. On an atom a program
// accepts, rejects, or performs one action and goes on from another state; a
// run that goes round for ever without an action rejects. [Compare] looks for a
// bisimulation between two programs, and [Analyze] finds what holds at each
// statement of one. Both work on conditions symbolically, never on single
// atoms, and both obey a budget: what they cannot prove they do not claim.
//
// The package knows no syntax. What it knows beyond plain GKAT, it learns from
// the descriptions in package ir. Its functions do not change their arguments,
// and may be called from several goroutines, on the same programs too.
package gkat

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
)

// Compare decides whether two programs are equivalent. It returns an error only
// if one is malformed, or they describe the same name in different ways. When
// the budget runs out or ctx is done, the verdict is [Undecided].
func Compare(ctx context.Context, left, right *ir.Program, opts Options) (Result, error) {
	switch {
	case opts.Values == nil:
		return compareActions(ctx, left, right, opts)
	case opts.Values.ProofOnly:
		return compareValues(ctx, left, right, opts)
	}
	result, err := compareValues(ctx, left, right, opts)
	if err == nil {
		result = withWitness(ctx, left, right, opts, result)
	}
	return result, err
}

func compareActions(ctx context.Context, left, right *ir.Program, opts Options) (Result, error) {
	meter := budget.NewMeter(ctx, opts.Budget)
	_, sources, err := flow.Lower(meter, flow.AsControl, left, right)
	if err != nil {
		return Result{}, err
	}
	// Trees that the caller has let go of make room for the walk.
	if len(left.Private)+len(right.Private) == 0 {
		left, right = nil, nil
		flow.Compact(sources)
	}
	budget.Lowered(ctx)
	graph, starts := flow.NewGraph(sources...)
	if ctx.Err() != nil {
		return Result{Reason: budget.Cause(meter).Error()}, nil
	}
	weakened := graph == nil
	if weakened {
		if _, sources, err = flow.Lower(meter, flow.AsData, left, right); err != nil {
			return Result{}, err
		}
		graph, starts = flow.NewGraph(sources...)
	}
	budget.AllowFor(graph, opts.Budget)
	question := walk.Question{Graph: graph, Left: starts[0], Right: starts[1], Trace: opts.Semantics == Trace}
	answer := question.Decide()
	switch {
	case answer.Proved:
		return Result{Verdict: Equivalent, Vacuous: answer.Vacuous, Ignored: ignored(question, answer, sources)}, nil
	case answer.Run == nil:
		return Result{Reason: budget.Cause(meter).Error()}, nil
	case weakened:
		return Result{Reason: "the private variables take too many combinations of values"}, nil
	}
	graph.Store.Close()
	counterexample := replay(sources[0], sources[1], answer.Run, opts.Semantics)
	if counterexample == nil {
		return Result{Reason: "a difference was found, but running the programs did not confirm it"}, nil
	}
	return Result{Verdict: Different, Counterexample: counterexample}, nil
}

// ignored returns an action that a proof under Trace left unmatched. A walk with
// facts also takes runs that cannot happen, so there it asks again under Process.
func ignored(q walk.Question, proof walk.Answer, sources []*flow.Source) *ir.Action {
	if q.Trace = false; proof.Ignored == nil || q.Graph.Framed && !proof.Vacuous && q.Decide().Proved {
		return nil
	}
	if action := sources[0].FindAction(*proof.Ignored); action != nil {
		return action
	}
	return sources[1].FindAction(*proof.Ignored)
}
