package engine

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
	"github.com/whilec/whilec/testsuite/internal/reference"
)

// A judge holds the engine's answers to the reference.
type judge struct {
	budget    int64
	exact     bool // counterexamples must be shortest, and Vacuous must be complete
	undecided func(reason string) error
}

func judgeOf(r *property.Round) judge {
	return judge{exact: r.Family.IsFactless(), undecided: r.Undecided}
}

func (j judge) agrees(left, right *ir.Program) error {
	left, right = gen.Number(left, 1), gen.Number(right, 2)
	for _, semantics := range property.Semantics() {
		got, err := gkat.Compare(context.Background(), left, right, gkat.Options{Semantics: semantics, Budget: j.budget})
		if err != nil {
			return err
		}
		if err := j.confirm(left, right, semantics, got); err != nil {
			return err
		}
	}
	return nil
}

func (j judge) confirm(left, right *ir.Program, semantics gkat.Semantics, got gkat.Result) error {
	want, err := property.Decide(left, right, semantics)
	switch {
	case err != nil:
		return fmt.Errorf("reference: %w", err)
	case (got.Reason != "") != (got.Verdict == gkat.Undecided),
		(got.Counterexample != nil) != (got.Verdict == gkat.Different),
		got.Vacuous && (got.Verdict != gkat.Equivalent || semantics != gkat.Trace):
		return fmt.Errorf("under %v the fields of %+v do not fit its verdict", semantics, got)
	case got.Verdict == gkat.Undecided:
		return j.undecided(got.Reason)
	case want.Equivalent != (got.Verdict == gkat.Equivalent):
		return fmt.Errorf("under %v the engine wrongly says %v", semantics, got.Verdict)
	case j.exact && got.Vacuous != want.Vacuous:
		return fmt.Errorf("under %v Vacuous is wrongly %v", semantics, got.Vacuous)
	case got.Vacuous:
		if can, err := reference.CanFinish(left); can || err != nil {
			return fmt.Errorf("the verdict is called vacuous, but the programs can finish (error: %w)", err)
		}
	}
	if want.Equivalent {
		strict, err := property.Decide(left, right, gkat.Process)
		if err == nil && !got.Vacuous && strict.Equivalent != (got.Ignored == nil) {
			err = fmt.Errorf("under %v the ignored action is wrongly %v", semantics, got.Ignored)
		}
		return err
	}
	if err := property.Replay(left, right, semantics, got.Counterexample); err != nil {
		return err
	}
	if j.exact {
		if err := checkShort(got.Counterexample, want); err != nil {
			return fmt.Errorf("under %v %w", semantics, err)
		}
	}
	return checkPlaces(left, right, got.Counterexample)
}

// checkShort accepts a run that no other beats in length, or in how soon its
// sides part. Under Process the two measures are one.
func checkShort(run *gkat.Counterexample, want reference.Decision) error {
	parting := 1 + slices.IndexFunc(run.Steps, func(s gkat.Step) bool {
		return s.Left.Outcome != gkat.Act || s.Right.Outcome != gkat.Act || s.Left.Action.Name != s.Right.Action.Name
	})
	if len(run.Steps) != want.Shortest && parting != want.Earliest {
		return fmt.Errorf("the counterexample has %d steps and parts at %d, but one has %d steps and one parts at %d",
			len(run.Steps), parting, want.Shortest, want.Earliest)
	}
	return nil
}

// checkPlaces checks that each move points at a statement of its own side that
// could have made it.
func checkPlaces(left, right *ir.Program, run *gkat.Counterexample) error {
	for i, step := range run.Steps {
		if !placed(left, step.Left) || !placed(right, step.Right) {
			return fmt.Errorf("step %d has a wrong position: left %+v, right %+v", i+1, step.Left, step.Right)
		}
	}
	return nil
}

func placed(p *ir.Program, m *gkat.Move) bool {
	if m == nil || m.Outcome == gkat.Accept {
		return m == nil || m.Pos == ir.Pos{}
	}
	for s := range p.Body.All() {
		switch {
		case s.Pos != m.Pos:
		case m.Outcome == gkat.Act:
			return s.Kind == ir.KindAction && s.Action.Name == m.Action.Name
		default:
			return m.Spins || s.Kind == ir.KindAssert
		}
	}
	return false
}

func TestAgreesWithReference(t *testing.T) {
	property.Run(t, 1200, property.Any, func(r *property.Round) {
		left, right := r.AnyPair()
		r.CheckPair(left, right, judgeOf(r).agrees)
	})
}

// Random pairs seldom differ only far from the start, or only after both sides
// have been in the same states before. A shared context makes them.
func TestAgreesInContext(t *testing.T) {
	withoutJumps := func(f property.Family) bool { return !f.Jumps }
	property.Run(t, 240, withoutJumps, func(r *property.Round) {
		left, right := r.AnyPair()
		before, after, b, c := r.Stmt(), r.Stmt(), r.Test(), r.Test()
		wrap := func(first, second *ir.Program) *ir.Program {
			return r.Declare(ir.Seq(before, ir.While(b, ir.Seq(ir.If(c, first.Body, nil), after, second.Body))))
		}
		r.CheckPair(wrap(left, left), wrap(left, right), judgeOf(r).agrees)
		r.CheckPair(wrap(left, right), wrap(right, left), judgeOf(r).agrees)
	})
}

// Random programs can mostly finish. These cannot, or only one of them can.
func TestAgreesOnDeadPrograms(t *testing.T) {
	property.Run(t, 120, property.Any, func(r *property.Round) {
		left, right := r.AnyPair()
		failing := func(p *ir.Program) *ir.Program { return p.WithBody(ir.Seq(p.Body, ir.Fail())) }
		endless := func(p *ir.Program) *ir.Program { return p.WithBody(ir.While(ir.True(), p.Body)) }
		r.CheckPair(failing(left), failing(right), judgeOf(r).agrees)
		r.CheckPair(endless(left), endless(right), judgeOf(r).agrees)
		r.CheckPair(endless(left), right, judgeOf(r).agrees)
	})
}

// An indicator belongs to its own program: the other may start it elsewhere, or
// have a public variable of that name.
func TestAgreesOnUnlikeDeclarations(t *testing.T) {
	hasVariables := func(f property.Family) bool { return f.Variables }
	property.Run(t, 480, hasVariables, func(r *property.Round) {
		left, right := r.AnyPair()
		i := slices.IndexFunc(right.Private, func(d ir.Decl) bool { return d.Var == "flag" && d.Value != nil })
		if i < 0 {
			return
		}
		moved, public := *right, *right
		moved.Private = slices.Clone(right.Private)
		moved.Private[i].Value = new(big.Int).Add(right.Private[i].Value, big.NewInt(1))
		public.Private = slices.Delete(slices.Clone(right.Private), i, i+1)
		r.CheckPair(left, &moved, judgeOf(r).agrees)
		r.CheckPair(&public, left, judgeOf(r).agrees)
	})
}

// Wherever the budget runs out, the work so far must not pass for an answer.
func TestSmallBudgetsNeverMislead(t *testing.T) {
	property.Run(t, 40, property.Any, func(r *property.Round) {
		left, right := r.AnyPair()
		for budget := int64(1); budget < 2000; budget += 1 + budget {
			r.CheckPair(left, right, judge{budget: budget, undecided: func(string) error { return nil }}.agrees)
		}
	})
}
