package engine

import (
	"context"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
	"github.com/whilec/whilec/testsuite/internal/reference"
)

// equivalent returns the truth about a pair, having held the engine to it.
func equivalent(r *property.Round, left, right *ir.Stmt, semantics gkat.Semantics) bool {
	r.CheckPair(r.Declare(left), r.Declare(right), judgeOf(r).agrees)
	truth, err := property.Decide(r.Declare(left), r.Declare(right), semantics)
	if err != nil {
		r.Fatalf("%v", err)
	}
	return truth.Equivalent
}

func requireLaw(r *property.Round, name string, left, right *ir.Stmt, semantics gkat.Semantics) {
	if !equivalent(r, left, right, semantics) {
		r.Fatalf("%s fails under %v\nleft:  %s\nright: %s", name, semantics, gen.Format(r.Declare(left)), gen.Format(r.Declare(right)))
	}
}

func verdict(t *testing.T, left, right *ir.Stmt, semantics gkat.Semantics) gkat.Result {
	t.Helper()
	result, err := gkat.Compare(context.Background(), ir.NewProgram(left), ir.NewProgram(right), gkat.Options{Semantics: semantics})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// Instances are small in every family, so two families are enough.
func ordinary(f property.Family) bool { return f.Name == "plain" || f.Name == "variables" }

// What is bisimilar has the same finishing runs, so Process is the stronger claim.
func TestAxioms(t *testing.T) {
	for _, axiom := range gen.Axioms() {
		semantics := gkat.Process
		if axiom.TraceOnly {
			semantics = gkat.Trace
		}
		t.Run(axiom.Name, func(t *testing.T) {
			property.Run(t, 60, ordinary, func(r *property.Round) {
				left, right := r.Instance(axiom)
				requireLaw(r, axiom.Name, left.Body, right.Body, semantics)
			})
		})
	}
}

// Under Process, e · 0 is 0 only for an e that never acts.
func TestS3HoldsUnderTraceAlone(t *testing.T) {
	acting := ir.Seq(ir.Act("p"), ir.Fail())
	if got := verdict(t, acting, ir.Fail(), gkat.Trace); got.Verdict != gkat.Equivalent || !got.Vacuous {
		t.Errorf("under trace: %+v, want equivalent and vacuous", got)
	}
	if got := verdict(t, acting, ir.Fail(), gkat.Process); got.Verdict != gkat.Different {
		t.Errorf("under process: %v, want different", got.Verdict)
	}
	property.Run(t, 80, property.Family.IsPlain, func(r *property.Round) {
		e := r.Stmt()
		acts := !equivalent(r, e, ir.Assert(ir.E(e)), gkat.Process)
		if equivalent(r, ir.Seq(e, ir.Fail()), ir.Fail(), gkat.Process) == acts {
			r.Fatalf("S3 under process is %v for %s", acts, gen.Format(r.Declare(e)))
		}
	})
}

// W3: if e is productive and g ≡ e · g +[b] f, then g ≡ e^(b) · f. The
// candidates for g are the solution in disguise, and near misses.
func TestW3(t *testing.T) {
	property.Run(t, 40, property.Family.IsPlain, func(r *property.Round) {
		e, f, b := r.Stmt(), r.Stmt(), r.Test()
		e = ir.Seq(ir.Assert(ir.Not(ir.E(e))), e)
		requireLaw(r, "productivity", ir.Assert(ir.E(e)), ir.Fail(), gkat.Process)
		solution := r.Declare(ir.Seq(ir.While(b, e), f))
		for _, g := range []*ir.Program{r.Rewrite(solution, 3), r.RewriteWithS3(solution, 3), r.Mutate(solution)} {
			for _, semantics := range property.Semantics() {
				premise := equivalent(r, g.Body, ir.If(b, ir.Seq(e, g.Body), f), semantics)
				if conclusion := equivalent(r, g.Body, solution.Body, semantics); premise != conclusion {
					r.Fatalf("under %v the premise is %v and the conclusion %v\ng:        %s\nsolution: %s",
						semantics, premise, conclusion, gen.Format(g), gen.Format(solution))
				}
			}
		}
	})
}

// With 1 for e and for b, every g meets the other premise of W3, yet only a g
// that is 0 meets its conclusion.
func TestW3NeedsItsSideCondition(t *testing.T) {
	property.Run(t, 40, property.Family.IsPlain, func(r *property.Round) {
		e, b, f, g := ir.Skip(), ir.True(), r.Stmt(), ir.If(r.Test(), ir.Act("p"), ir.Skip())
		for _, semantics := range property.Semantics() {
			requireLaw(r, "the premise", g, ir.If(b, ir.Seq(e, g), f), semantics)
			if equivalent(r, g, ir.Seq(ir.While(b, e), f), semantics) {
				r.Fatalf("under %v %s is a spin", semantics, gen.Format(r.Declare(g)))
			}
		}
	})
}

// The fundamental theorem: e ≡₀ 1 +[E(e)] D(e).
func TestFundamentalTheorem(t *testing.T) {
	property.Run(t, 60, property.Family.IsPlain, func(r *property.Round) {
		e := r.Program().Body
		accepted, transitions, err := reference.Expand(e)
		if err != nil {
			r.Fatalf("%v", err)
		}
		requireLaw(r, "E", ir.Assert(ir.E(e)), ir.Assert(accepted), gkat.Process)
		requireLaw(r, "the fundamental theorem", e, ir.If(ir.E(e), ir.Skip(), transitions), gkat.Process)
	})
}

func TestVacuous(t *testing.T) {
	b, p, q := ir.Prim("b"), ir.Act("p"), ir.Act("q")
	forever := func(s *ir.Stmt) *ir.Stmt { return ir.While(ir.True(), s) }
	for name, c := range map[string]struct {
		left, right *ir.Stmt
		want        bool
	}{
		"two endless loops":       {forever(p), forever(q), true},
		"a loop and a failure":    {forever(p), ir.Fail(), true},
		"bisimilar endless loops": {forever(p), forever(ir.Seq(p, p)), false},
		"a spin and a failure":    {forever(ir.Skip()), ir.Fail(), false},
		"only one arm is dead":    {ir.If(b, forever(p), q), ir.If(b, forever(q), q), false},
	} {
		if got := verdict(t, c.left, c.right, gkat.Trace); got.Verdict != gkat.Equivalent || got.Vacuous != c.want {
			t.Errorf("%s: %+v, want equivalent with Vacuous %v", name, got, c.want)
		}
	}
}
