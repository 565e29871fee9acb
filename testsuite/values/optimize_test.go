package values_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/execute"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// A subject is a program to optimize or to lint.
type subject struct {
	body    *node
	options passes.Options
	retries *int // counts the passes that ran again with less knowledge
}

// newSubject takes one side of a rewrite, which has something to optimize, and
// sometimes moves its labels into its loops and arms.
func newSubject(seed uint64) subject {
	g := newGenerator(rand.New(rand.NewPCG(seed, 13)), unbounded)
	left, right := g.pair(pick(g, rewrites(unbounded)...))
	s := subject{body: pick(g, left, right), options: passes.Options{Semantics: pick(g, gkat.Trace, gkat.Process), Values: &gkat.Values{}}}
	if g.leaves && g.oneIn(2) {
		var blocks []*node
		s.body = s.body.mapped(func(n *node) *node {
			if n.op == "label" {
				n = seq()
			}
			if n.op == "seq" {
				blocks = append(blocks, n)
			}
			return n
		})
		for label := range int64(labels) {
			block := pick(g, blocks...)
			block.args = slices.Insert(block.args, g.IntN(len(block.args)+1), &node{op: "label", n: label})
		}
	}
	if g.oneIn(2) {
		s.options.Values.Outputs = []ir.Var{"x", "y"}[:g.IntN(3)]
	}
	return s
}

func (s subject) String() string {
	return fmt.Sprintf("%v, outputs %#v\n%s", s.options.Semantics, s.options.Values.Outputs, source(s.body))
}

func publicVariables() []ir.Var { return []ir.Var{"x", "y", "z", "w", "j"} }

func worldOf(seed, steps int) execute.World {
	return execute.World{Seed: uint64(seed), Public: publicVariables(), Steps: steps}
}

func parseText(text string) (*ir.Program, error) {
	file, err := frontend.Parse("random.w", []byte(text), frontend.While)
	if err != nil {
		return nil, err
	}
	return file.Programs[0], nil
}

var errUndecided = errors.New("undecided")

// optimized returns the text of the optimized program.
func (s subject) optimized(ctx context.Context, text string) (string, passes.Status, error) {
	p, err := parseText(text)
	if err != nil {
		return "", 0, err
	}
	report, err := passes.Optimize(ctx, p, s.options)
	if err != nil {
		return "", 0, err
	}
	for _, run := range report.Runs {
		if run.Status == passes.Rejected {
			return "", 0, fmt.Errorf("%s was rejected: %s %v", run.Pass, run.Reason, run.Rewrites)
		}
		if s.retries != nil && run.Status < passes.Undecided && run.Reason != "" {
			*s.retries++
		}
		if run.Status == passes.Undecided {
			err = fmt.Errorf("%s is %w: %s %v %+v", run.Pass, errUndecided, run.Reason, run.Rewrites, run.Mismatch)
		}
	}
	printed, printErr := frontend.Print(report.Program, frontend.While)
	return string(printed), report.Status(), errors.Join(err, printErr)
}

// optimize returns an error if the optimizer breaks one of its promises.
func (s subject) optimize(ctx context.Context) error {
	text, _, err := s.optimized(ctx, source(s.body))
	if err != nil {
		return err
	}
	again, status, err := s.optimized(ctx, text)
	if err == nil && (status != passes.Unchanged || again != text) {
		err = fmt.Errorf("a second run made\n%s", again)
	}
	before, _ := parseText(source(s.body))
	after, _ := parseText(text)
	for seed := 0; seed < worlds && err == nil; seed++ {
		err = s.compare(execute.Program(before, worldOf(seed, shortRun)), execute.Program(after, worldOf(seed, 10*shortRun)))
	}
	if err != nil {
		return fmt.Errorf("%w\n--- optimized\n%s", err, text)
	}
	return nil
}

func (s subject) compare(before, after *execute.Run) error {
	outputs := s.options.Values.Outputs
	if outputs == nil {
		outputs = publicVariables()
	}
	switch {
	case before.Ending == execute.Stopped || after.Ending == execute.Stopped && before.Ending == execute.Failed:
		return nil
	case before.Ending != after.Ending:
		return fmt.Errorf("a run ended with %d before, and with %d after", before.Ending, after.Ending)
	case before.Ending == execute.Failed && s.options.Semantics == gkat.Trace:
		return nil
	case !slices.Equal(before.Events, after.Events):
		return fmt.Errorf("a run showed %q before, and %q after", before.Events, after.Events)
	case before.Ending == execute.Finished && slices.ContainsFunc(outputs, func(v ir.Var) bool { return before.Value(v).Cmp(after.Value(v)) != 0 }):
		return errors.New("an output differs")
	case after.Arithmetic > before.Arithmetic && !after.SkippedLoop && !before.SkippedLoop:
		return fmt.Errorf("a run did %d arithmetic before, and %d after", before.Arithmetic, after.Arithmetic)
	}
	return nil
}

// shrunk leaves out statements for as long as the same kind of fault stays.
func (s subject) shrunk(check func(subject) error) (subject, error) {
	err := check(s)
	for changed := true; changed; {
		changed = false
		var parts []*node
		s.body = s.body.mapped(func(n *node) *node {
			if n.op == "seq" {
				parts = append(parts, n.args...)
			}
			return n
		})
		for _, part := range slices.Backward(parts) {
			was := *part
			if *part = *seq(); was.op == "label" || was.op == "seq" && len(was.args) == 0 {
				*part = was
			} else if smaller := check(s); smaller != nil && smaller.Error()[:10] == err.Error()[:10] {
				err, changed = smaller, true
			} else {
				*part = was
			}
		}
	}
	return s, err
}

// eachSubject checks random programs on all cores. It returns how many there were,
// and how many of them were undecided.
func eachSubject(t *testing.T, check func(subject) error) (count, undecided uint64) {
	t.Helper()
	first, count := property.Setting(t, "WHILEC_SEED", 0), property.Rounds(t, defaultRounds/2)
	var next, faults, unproved atomic.Uint64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := next.Add(1); i <= count && faults.Load() < maxFaults; i = next.Add(1) {
				s := newSubject(first + i - 1)
				err, say := check(s), t.Errorf
				if errors.Is(err, errUndecided) {
					if say = t.Logf; unproved.Add(1) > 2*maxFaults {
						continue
					}
				} else if err != nil {
					faults.Add(1)
				}
				if err != nil {
					s, err = s.shrunk(check)
					say("seed %d: %v\n--- %v", first+i-1, err, s)
				}
			}
		})
	}
	workers.Wait()
	return count, unproved.Load()
}

func TestOptimizingKeepsWhatProgramsDo(t *testing.T) {
	var retried atomic.Uint64
	count, undecided := eachSubject(t, func(s subject) error {
		s.retries = new(int)
		err := s.optimize(t.Context())
		if err == nil && *s.retries > 0 {
			retried.Add(1)
		}
		return err
	})
	if t.Logf("of %d programs, %d had a pass that ran again without bounds, and %d one that was undecided", count, retried.Load(), undecided); undecided > max(count/1000, 1) {
		t.Error("that is too many")
	}
}
