package values_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/property"
)

const (
	defaultRounds = 1000
	budget        = 2_000_000 // keeps short the pairs that are neither proved nor refuted
	worlds        = 12
	shortRun      = 400
	longRun       = 1_000_000
	maxFaults     = 5
)

// A round is a pair of programs, and the question that is asked of it.
type round struct {
	seed        uint64
	kind        string
	dialect     dialect
	left, right *node
	isMutant    bool
	process     bool
	long        bool       // the programs are spread out, so that they are proved in pieces
	outputs     []variable // nil for all
}

func newRound(seed uint64, dialects []dialect) round {
	random := rand.New(rand.NewPCG(seed, 12))
	r := round{seed: seed, dialect: dialects[random.IntN(len(dialects))]}
	g := newGenerator(random, r.dialect)
	rewrite := pick(g, rewrites(r.dialect)...)
	r.left, r.right = g.pair(rewrite)
	r.kind, r.isMutant, r.process = rewrite.name, g.oneIn(2), g.oneIn(2)
	if r.isMutant {
		r.right = g.mutant(r.right)
	}
	if g.oneIn(4) && (r.isMutant || r.dialect == unbounded) {
		r.left, r.right = r.right, r.left
	}
	if g.oneIn(3) {
		r.outputs = []variable{0, 1}[:g.IntN(3)]
	}
	return r
}

func (r round) String() string {
	return fmt.Sprintf("seed %d, %s, %s, process %v, outputs %v (all: %v)\n--- left\n%s--- right\n%s", r.seed, r.kind,
		[...]string{"int", "int8", "uint8"}[r.dialect], r.process, r.outputs, r.outputs == nil, source(r.left), source(r.right))
}

// play compares the programs, and returns an error if running them belies the verdict.
func (r round) play(ctx context.Context) (verdict gkat.Verdict, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	var files [2]*frontend.File
	var programs [2]*ir.Program
	for i, body := range []*node{r.left, r.right} {
		if r.dialect != unbounded {
			programs[i] = describe(body, r.dialect)
		} else if files[i], err = frontend.Parse("t.w", []byte(source(body)), frontend.While); err == nil {
			programs[i] = files[i].Programs[0]
		} else {
			return verdict, err
		}
		if r.long {
			programs[i] = spread(programs[i])
		}
	}
	options := gkat.Options{Budget: budget, Values: &gkat.Values{}}
	if r.isMutant && r.seed%16 != 0 {
		options.Budget /= 10 // a proof that must fail takes most of the time
	}
	if r.long {
		options.Budget, options.Values.ProofOnly = budget, true
	}
	if r.process {
		options.Semantics = gkat.Process
	}
	if r.outputs != nil {
		options.Values.Outputs = []ir.Var{}
	}
	for _, v := range r.outputs {
		options.Values.Outputs = append(options.Values.Outputs, v.name())
	}
	result, err := gkat.Compare(ctx, programs[0], programs[1], options)
	switch {
	case err != nil:
	case result.Verdict == gkat.Equivalent:
		err = r.runAlike("a wrong proof")
	case result.Verdict == gkat.Different:
		err = r.reproduce(ctx, result.Witness, files)
	case !r.isMutant:
		err = r.runAlike("the test's rewrite is wrong")
	}
	return result.Verdict, err
}

// runAlike runs the programs in worlds where opaque actions and tests do all that they may.
func (r round) runAlike(otherwise string) error {
	random := rand.New(rand.NewPCG(r.seed, 13))
	for i := range worlds {
		w := &world{seed: random.Uint64()}
		for v := range w.first {
			if w.first[v] = random.Int64N(int64(4+i)) - int64(1+i/2); r.dialect != unbounded && random.IntN(worlds) < i/2 {
				w.first[v] += []int64{128, random.Int64N(256)}[random.IntN(2)]
			}
		}
		left, right := run(r.left, r.dialect, w, shortRun), run(r.right, r.dialect, w, shortRun)
		// With numbers this small, no loop that ends takes the steps of a long run.
		outlasts := func(m, other *interpreter) bool {
			return m.end == tooLong && other.end == returns && other.largest < 20
		}
		if outlasts(left, right) || outlasts(right, left) {
			left, right = run(r.left, r.dialect, w, longRun), run(r.right, r.dialect, w, longRun)
		}
		if differ(left, right, r.process, r.outputs) || r.dialect == unbounded && (outlasts(left, right) || outlasts(right, left)) {
			return fmt.Errorf("%s: from %s = %v the runs end in ways %d and %d, after %d and %d events, with %v and %v",
				otherwise, names, w.first, left.end, right.end, len(left.events), len(right.events), left.vars, right.vars)
		}
	}
	return nil
}

// reproduce checks a witness with the test's interpreter, and with that of whilec run.
func (r round) reproduce(ctx context.Context, witness *gkat.Witness, files [2]*frontend.File) error {
	if witness == nil {
		return errors.New("different, without a witness")
	}
	w, stdin := &world{inert: true}, ""
	for name, value := range witness.Inputs {
		w.first[strings.Index(names, string(name))] = value.Int64()
	}
	for _, answer := range witness.Answers {
		w.answers, stdin = append(w.answers, answer.Int64()), stdin+answer.String()+" "
	}
	const steps = budget / 20 // more than the search can have taken
	left, right := run(r.left, r.dialect, w, 20*shortRun), run(r.right, r.dialect, w, 20*shortRun)
	if !differ(left, right, r.process, r.outputs) && left.isKnown() && right.isKnown() && (left.end != loops || right.end != loops) {
		return fmt.Errorf("the witness shows no difference: %+v", *witness)
	}
	if !r.isMutant {
		return fmt.Errorf("a correct rewrite has a witness: %+v", *witness)
	}
	for i, claim := range []gkat.Run{witness.Left, witness.Right} {
		end := []ending{left.end, right.end}[i]
		if claim.Ending == gkat.Finishes && end != returns && end < tooLong || end == returns && claim.Ending != gkat.Finishes && !r.process ||
			claim.Ending == gkat.Fails && end != fails && end != inError && end < tooLong {
			return fmt.Errorf("side %d ends in way %d: %+v", i, end, *witness)
		}
		if files[i] == nil || end == tooLarge && claim.Ending == gkat.RunsOn {
			continue
		}
		var out strings.Builder
		options := frontend.RunOptions{Inputs: witness.Inputs, Stdin: strings.NewReader(stdin), MaxSteps: steps}
		err := files[i].Run(ctx, &out, options)
		want := strings.Join(append(slices.Clone(claim.Output), ""), "\n")
		if !strings.HasPrefix(out.String(), want) || claim.Ending != gkat.RunsOn && !claim.Truncated && out.Len() > len(want) ||
			claim.Ending == gkat.Finishes && err != nil || claim.Ending == gkat.Fails && !errors.Is(err, frontend.ErrAssertion) {
			return fmt.Errorf("side %d printed %.200q and ended with %w: %+v", i, out.String(), err, *witness)
		}
	}
	return nil
}

// shrunk leaves out statements, from one side or from both, as long as keep holds.
func (r round) shrunk(keep func(round) bool) round {
	for changed := true; changed; {
		changed = false
		var texts []string
		seq(r.left, r.right).mapped(func(n *node) *node {
			if n.op == "seq" && (len(n.args) == 0 || n.args[0].op != "label") {
				for _, part := range n.args {
					texts = append(texts, part.String())
				}
			}
			if n.op == "seq" || n.op == "if" || n.op == "while" || n.op == "print" {
				texts = append(texts, n.String())
			}
			return n
		})
		slices.SortFunc(texts, func(a, b string) int { return len(b) - len(a) })
		for _, text := range slices.Compact(texts) {
			drop := func(n *node) *node {
				if n.op == "seq" {
					n.args = without(n.args, func(part *node) bool { return part.op != "label" && part.String() == text })
				}
				return n
			}
			smaller := r
			smaller.left, smaller.right = r.left.mapped(drop), r.right.mapped(drop)
			if len(smaller.String()) < len(r.String()) && keep(smaller) {
				r, changed = smaller, true
			}
		}
	}
	return r
}

// A tally counts verdicts.
type tally [3]int

func (c tally) total() int { return c[0] + c[1] + c[2] }

func differential(t *testing.T, dialects ...dialect) {
	t.Helper()
	first, count := property.Setting(t, "WHILEC_SEED", 0), property.Rounds(t, defaultRounds)
	var next, faults atomic.Uint64
	var workers sync.WaitGroup
	var lock sync.Mutex
	var mutants, correct tally
	kinds := map[string]tally{}
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := next.Add(1); i <= count && faults.Load() < maxFaults; i = next.Add(1) {
				r := newRound(first+i-1, dialects)
				verdict, err := r.play(t.Context())
				if err != nil {
					faults.Add(1)
					report(t, r, verdict)
				}
				lock.Lock()
				if c := kinds[r.kind]; r.isMutant {
					mutants[verdict]++
				} else {
					c[verdict]++
					correct[verdict]++
					kinds[r.kind] = c
				}
				lock.Unlock()
			}
		})
	}
	workers.Wait()
	for _, rewrite := range rewrites(dialects[0]) {
		t.Logf("%-22s %d of %d proved", rewrite.name, kinds[rewrite.name][gkat.Equivalent], kinds[rewrite.name].total())
	}
	t.Logf("correct rewrites: %d of %d proved; mutants: %d proved, %d with a witness, %d undecided",
		correct[gkat.Equivalent], correct.total(), mutants[gkat.Equivalent], mutants[gkat.Different], mutants[gkat.Undecided])
	if count >= defaultRounds && (5*correct[gkat.Equivalent] < 4*correct.total() || 3*mutants[gkat.Different] < mutants.total()) {
		t.Error("too few pairs were decided")
	}
}

func report(t *testing.T, r round, verdict gkat.Verdict) {
	t.Helper()
	if verdict == gkat.Equivalent || r.isMutant {
		r = r.shrunk(func(smaller round) bool {
			again, err := smaller.play(t.Context())
			return err != nil && again == verdict
		})
	}
	_, err := r.play(t.Context())
	t.Errorf("%v\n%v\nagain: WHILEC_SEED=%d WHILEC_ROUNDS=1 go test ./testsuite/values -run '%s$'", err, r, r.seed, t.Name())
}

func TestWhilePrograms(t *testing.T) { differential(t, unbounded) }

func TestMachinePrograms(t *testing.T) { differential(t, signed8, unsigned8) }

// The interpreter must tell mutants apart, or it could not catch a wrong proof.
func TestTheInterpreterSeesMutants(t *testing.T) {
	mutants, seen := 0, 0
	for seed := range uint64(defaultRounds) {
		r := newRound(seed, []dialect{unbounded, signed8, unsigned8})
		if err := r.runAlike("they differ"); r.isMutant {
			mutants, seen = mutants+1, seen+int(truth(err != nil))
		} else if err != nil {
			t.Fatalf("%v\n%v", err, r)
		}
	}
	if 5*seen < 2*mutants {
		t.Errorf("only %d of %d mutants ran differently", seen, mutants)
	}
}
