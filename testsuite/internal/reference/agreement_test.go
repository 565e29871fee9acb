package reference

import (
	"testing"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

const treeDepth = 5

func plain(seed uint64) *gen.Generator {
	return gen.New(seed, gen.Config{Size: 10, Tests: 2, Actions: 2, Spins: true, Failures: true})
}

func worldOf(t *testing.T, programs ...*ir.Program) *world {
	t.Helper()
	w, err := newWorld(programs)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestMachineAgreesWithDerivatives(t *testing.T) {
	for seed := range uint64(1000) {
		p := plain(seed).Program()
		if w := worldOf(t, p); !bisimilar(w.interpret(p), w.derivatives(exprOf(p.Body))) {
			t.Fatalf("seed %d: %s", seed, gen.Format(p))
		}
	}
}

// The algebraic semantics of section 5 is the homomorphism into the final
// automaton, so trees first differ exactly where derivatives do.
func TestTreesAgreeWithDerivatives(t *testing.T) {
	for seed := range uint64(300) {
		left, right := plain(seed).Pair(gen.Disguised)
		w := worldOf(t, left, right)
		l, r := w.derivatives(exprOf(left.Body)), w.derivatives(exprOf(right.Body))
		if !w.agree(w.denote(left.Body), l.unfold(start), treeDepth) {
			t.Fatalf("seed %d: the tree is not the unfolded automaton: %s", seed, gen.Format(left))
		}
		parting := firstDifference(l, r)
		for depth := 1; depth <= treeDepth; depth++ {
			want := parting == 0 || depth < parting
			if got := w.agree(w.denote(left.Body), w.denote(right.Body), depth); got != want {
				t.Fatalf("seed %d: agreement to depth %d is %v, but the automata part at %d\n%s\n%s",
					seed, depth, got, parting, gen.Format(left), gen.Format(right))
			}
		}
	}
}

// Section 6: t^(b) = 1 ▷ (t̃ +[b] 1), where t̃ keeps only the transitions of t.
func TestLoopIsAContinuation(t *testing.T) {
	for seed := range uint64(200) {
		g := plain(seed)
		loop := ir.While(g.Test(), g.Stmt())
		_, transitions, err := Expand(loop.Body())
		if err != nil {
			t.Fatal(err)
		}
		w := worldOf(t, ir.NewProgram(loop))
		if !w.agree(w.denote(loop), oneTree().continued(w.denote(ir.If(loop.Cond, transitions, nil))), treeDepth) {
			t.Fatalf("seed %d: %s", seed, gen.Format(ir.NewProgram(loop)))
		}
	}
}

func TestNormalizationDecidesEqualityOfFinishingRuns(t *testing.T) {
	for seed := range uint64(600) {
		g := gen.New(seed, gen.Config{Size: 10, Tests: 2, Actions: 2, Spins: true, Failures: true, Jumps: true, Variables: seed%2 == 0})
		left, right := g.Pair(gen.Disguised)
		w := worldOf(t, left, right)
		l, r := w.interpret(left), w.interpret(right)
		if got, run := bisimilar(l.normalized(), r.normalized()), shortestDistinguishingRun(l, r); got != (run == 0) {
			t.Fatalf("seed %d: bisimilar after normalization: %v; shortest run of one side alone: %d\n%s\n%s",
				seed, got, run, gen.Format(left), gen.Format(right))
		}
	}
}
