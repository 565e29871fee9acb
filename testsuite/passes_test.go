package testsuite_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/family"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
	"github.com/whilec/whilec/testsuite/internal/reference"
)

// optimizable returns a random program, which most rounds have bloated by the
// axioms or flattened into jumps.
func optimizable(r *property.Round) *ir.Program {
	_, p := r.AnyPair()
	return gen.Number(p, 1)
}

// optimizeCleanly runs passes, of which none may be rejected.
func optimizeCleanly(r *property.Round, p *ir.Program, options passes.Options) (*passes.Report, error) {
	report, err := passes.Optimize(context.Background(), p, options)
	if err != nil {
		return nil, err
	}
	for _, run := range report.Runs {
		switch run.Status {
		case passes.Rejected:
			err = fmt.Errorf("rejected: %s; it claimed %+v", run.Reason, run.Rewrites)
		case passes.Undecided:
			err = r.Undecided(run.Reason)
		}
		if err != nil {
			return nil, fmt.Errorf("under %v, %s in round %d on %s is %w", options.Semantics, run.Pass, run.Round, gen.Format(report.Program), err)
		}
	}
	return report, nil
}

// checkOptimizer checks all that is promised of a choice of built-in passes.
func checkOptimizer(r *property.Round, p *ir.Program, options passes.Options) error {
	before := gen.Format(p)
	report, err := optimizeCleanly(r, p, options)
	if err != nil {
		return err
	}
	result := report.Program
	if gen.Format(p) != before {
		return fmt.Errorf("the input was changed from %s", before)
	}
	if err := property.Preserved(p, result, options.Semantics); err != nil {
		return err
	}
	if from, to := p.Body.Measure().Size, result.Body.Measure().Size; to > from {
		return fmt.Errorf("under %v the size grew from %d to %d: %s", options.Semantics, from, to, gen.Format(result))
	}
	if p.Body.FirstJump() == nil && result.Body.FirstJump() != nil {
		return fmt.Errorf("under %v a jump appeared: %s", options.Semantics, gen.Format(result))
	}
	if err := checkErasureIsReported(p, report, options.Semantics, r.Family.Variables); err != nil {
		return err
	}
	again, err := optimizeCleanly(r, result, options)
	if err == nil && again.Program != result && report.Status() != passes.Undecided {
		return fmt.Errorf("under %v a second run changes %s\ninto %s", options.Semantics, gen.Format(result), gen.Format(again.Program))
	}
	return err
}

// checkErasureIsReported checks that no action that could run goes without a word.
// With variables the analysis may lose a fact, and then warns of one that cannot run.
func checkErasureIsReported(p *ir.Program, report *passes.Report, semantics gkat.Semantics, variables bool) error {
	reported := slices.ContainsFunc(report.Runs, func(run passes.Run) bool {
		return run.Status == passes.Accepted &&
			slices.ContainsFunc(run.Rewrites, func(w passes.Rewrite) bool { return w.Erased != nil })
	})
	if reported && semantics == gkat.Process {
		return errors.New("under process an action is reported as erased")
	}
	truth, err := property.Decide(p, report.Program, gkat.Process)
	if err == nil && truth.Equivalent == reported && (!reported || !variables) {
		return fmt.Errorf("an action that could run was erased: %v; one is reported: %v; the result is %s",
			!truth.Equivalent, reported, gen.Format(report.Program))
	}
	return err
}

func tryOptimizer(t *testing.T, rounds int, chosen []passes.Pass) {
	property.Run(t, rounds, property.Any, func(r *property.Round) {
		p := optimizable(r)
		for _, semantics := range property.Semantics() {
			r.Check(p, func(p *ir.Program) error {
				return checkOptimizer(r, p, passes.Options{Semantics: semantics, Passes: chosen})
			})
		}
	})
}

func TestAllPassesTogether(t *testing.T) { tryOptimizer(t, 200, nil) }

// A pass cannot rely on another having run, since users choose among them.
func TestEachPassAlone(t *testing.T) {
	for _, pass := range passes.Builtin() {
		t.Run(pass.Name, func(t *testing.T) { tryOptimizer(t, 60, []passes.Pass{pass}) })
	}
}

// The programs have little slack of their own, so the bloat has to go for them
// to come near what optimizing the originals gives.
func TestBloatIsUndone(t *testing.T) {
	for _, variables := range []bool{false, true} {
		optimized := func(p *ir.Program) int {
			report, err := passes.Optimize(t.Context(), p, passes.Options{Semantics: gkat.Process})
			if err != nil || report.Status() > passes.Accepted {
				t.Fatalf("%s: %v, %+v", gen.Format(p), err, report)
			}
			return report.Program.Body.Measure().Size
		}
		var first, bloated, restored, best int
		for seed := range uint64(40) {
			g := gen.New(seed, gen.Config{Size: 40, Tests: 8, Actions: 8, Variables: variables})
			p := g.Program()
			q := g.Bloat(p, 1.8, false)
			first, bloated = first+p.Body.Measure().Size, bloated+q.Body.Measure().Size
			restored, best = restored+optimized(q), best+optimized(p)
		}
		if 10*bloated < 17*first || restored > first || 100*restored > 105*best {
			t.Errorf("variables %v: size %d, bloated %d, optimized %d; never bloated %d", variables, first, bloated, restored, best)
		}
	}
}

// The budget bounds each analysis and each proof, so with few rounds the whole
// is linear. Quadratic work would be 16 million steps at the least.
func TestJumpsAreOptimizedInLinearWork(t *testing.T) {
	property.Slow(t)
	const n = 4_000
	for _, f := range family.All() {
		if !f.Jumps {
			continue
		}
		t.Run(f.Name, func(t *testing.T) {
			t.Parallel()
			for _, p := range []*ir.Program{f.Plain(n), f.Rewritten(n)} {
				report, err := passes.Optimize(t.Context(), p, passes.Options{Budget: 3_000 * n})
				if err != nil {
					t.Fatal(err)
				}
				for _, run := range report.Runs {
					if run.Status > passes.Accepted || run.Round > 4 {
						t.Fatalf("%s is %v in round %d: %s", run.Pass, run.Status, run.Round, run.Reason)
					}
				}
			}
		})
	}
}

// With variables one action can be dead on some visits and live on others, so
// the normalized tree may need a larger program.
func TestPruneGivesTheNormalizedTree(t *testing.T) {
	prune, err := passes.Select("prune")
	if err != nil {
		t.Fatal(err)
	}
	property.Run(t, 320, property.Family.IsFactless, func(r *property.Round) {
		r.Check(optimizable(r), func(p *ir.Program) error {
			report, err := optimizeCleanly(r, p, passes.Options{Passes: prune})
			if err != nil {
				return err
			}
			normal, err := reference.IsNormalFormOf(report.Program, p)
			if err == nil && !normal {
				return fmt.Errorf("this is not the normalized tree: %s", gen.Format(report.Program))
			}
			return err
		})
	})
}

// The pass makes a random change, which is kept exactly when it is harmless.
func TestWrongPassesAreRejected(t *testing.T) {
	property.Run(t, 120, property.Any, func(r *property.Round) {
		before, after := r.Pair(gen.Disguised)
		r.CheckPair(before, after, func(before, after *ir.Program) error {
			for _, semantics := range property.Semantics() {
				if err := checkValidation(r, before, after, semantics); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

func checkValidation(r *property.Round, before, after *ir.Program, semantics gkat.Semantics) error {
	guess := passes.Pass{Name: "guess", Run: func(*passes.Unit) (*ir.Program, error) { return after, nil }}
	report, err := passes.Optimize(context.Background(), before, passes.Options{Semantics: semantics, Passes: []passes.Pass{guess}})
	if err != nil {
		return err
	}
	truth, err := property.Decide(before, after, semantics)
	if err != nil {
		return err
	}
	switch run := report.Runs[0]; {
	case run.Status != passes.Accepted && report.Program != before:
		return fmt.Errorf("under %v the pass is %v, but the program is not the input", semantics, run.Status)
	case run.Status == passes.Undecided:
		return r.Undecided(run.Reason)
	case truth.Equivalent == (run.Status == passes.Rejected):
		return fmt.Errorf("under %v the pass is wrongly %v %s", semantics, run.Status, run.Reason)
	case run.Status == passes.Rejected:
		return property.Replay(before, after, semantics, run.Counterexample)
	case !report.Program.Body.Equal(after.Body):
		return fmt.Errorf("under %v the pass is %v, but the program is not its result", semantics, run.Status)
	}
	return nil
}
