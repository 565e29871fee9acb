package engine

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// wide returns a guard to stand for a primitive test. It is over new tests,
// each read once, and has one value on all but a tiny share of the atoms. The
// two spellings are equivalent.
func wide(test *ir.Primitive, mirrored bool) *ir.Test {
	const width = 14
	leaf := func(i int) *ir.Test { return ir.Prim(fmt.Sprintf("%s_%d", test.Name, i)) }
	parts := []*ir.Test{ir.Or(leaf(0), leaf(1))}
	for i := 2; i < width; i += 2 {
		parts = append(parts, leaf(i), ir.Not(leaf(i+1)))
	}
	rare := ir.And(parts...)
	if mirrored {
		slices.Reverse(parts)
		rest := ir.And(parts[:len(parts)-1]...)
		rare = ir.Or(ir.And(rest, leaf(1)), ir.And(leaf(0), rest))
	}
	if test.Name == "b1" {
		return ir.Not(rare)
	}
	return rare
}

// value evaluates t as far as the literals settle it, which is exact for a
// guard that reads each test once.
func value(t *ir.Test, literals []gkat.Literal) (holds, settled bool) {
	switch t.Op {
	case ir.OpPrimitive:
		i := slices.IndexFunc(literals, func(l gkat.Literal) bool { return l.Test.Name == t.Primitive.Name })
		return i >= 0 && literals[i].Value, i >= 0
	case ir.OpNot:
		holds, settled = value(t.Args[0], literals)
		return !holds, settled
	}
	decisive, allSettled := t.Op == ir.OpOr, true
	for _, arg := range t.Args {
		holds, settled = value(arg, literals)
		if settled && holds == decisive {
			return decisive, true
		}
		allSettled = allSettled && settled
	}
	return !decisive, allSettled
}

// The reference can afford only a few tests, and on those, sampling atoms finds
// everything. Putting independent wide guards in their place keeps the verdict
// and makes the solver find it.
func TestAgreesOnWideGuards(t *testing.T) {
	property.Run(t, 160, property.Family.IsFactless, func(r *property.Round) {
		left, right := r.AnyPair()
		r.CheckPair(left, right, func(left, right *ir.Program) error {
			left, right = gen.Number(left, 1), gen.Number(right, 2)
			wideLeft := gen.Substitute(left, func(p *ir.Primitive) *ir.Test { return wide(p, false) })
			wideRight := gen.Substitute(right, func(p *ir.Primitive) *ir.Test { return wide(p, true) })
			for _, semantics := range property.Semantics() {
				got, err := gkat.Compare(context.Background(), wideLeft, wideRight, gkat.Options{Semantics: semantics})
				if err != nil {
					return err
				}
				if got.Counterexample != nil {
					narrow(got.Counterexample, r.Family.Tests)
				}
				if err := judgeOf(r).confirm(left, right, semantics, got); err != nil {
					return fmt.Errorf("with wide guards for the tests: %w", err)
				}
			}
			return nil
		})
	})
}

// narrow restates a run in the tests that the wide guards stand for.
func narrow(run *gkat.Counterexample, tests int) {
	for i, step := range run.Steps {
		run.Steps[i].Tests = nil
		for n := range tests {
			test := &ir.Primitive{Name: fmt.Sprint("b", n)}
			if holds, settled := value(wide(test, false), step.Tests); settled {
				run.Steps[i].Tests = append(run.Steps[i].Tests, gkat.Literal{Test: test, Value: holds})
			}
		}
	}
}
