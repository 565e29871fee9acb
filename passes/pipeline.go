package passes

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/comment"
	"github.com/whilec/whilec/passes/internal/guard"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Options adjust [Optimize]. The zero value runs every built-in pass under
// [gkat.Trace].
type Options struct {
	// Semantics says what a pass must preserve.
	Semantics gkat.Semantics
	// Values, if set, says that a pass must preserve what the program computes, and
	// not each assignment. The passes then know values too.
	Values *gkat.Values
	// Budget bounds each analysis and each validation, as in [gkat.Options].
	Budget int64
	// Passes run in this order. Nil stands for [Builtin], and with Values for
	// those and [ByValue].
	Passes []Pass
	// Final passes run once each, in this order, after the others have settled.
	// That suits a pass that is slow, or that makes the program larger.
	Final []Pass
}

// maxRounds ends the work of passes that never settle.
const maxRounds = 32

// Optimize runs the passes on p, round after round, until none changes it. It
// also stops after a round that makes the program larger or brings back an
// earlier one, which built-in passes never do, and after 32 rounds. By values a
// program may grow as far as its expressions can be taken apart. Then it
// runs the final passes, which are the last entries of [Report.Runs].
//
// A result is kept only if it is proved equivalent to the pass's input and,
// where there are private variables, to p. A pass that is rejected, or whose
// result cannot be decided, does not run again. The report tells of both, and of
// passes left undecided because ctx ended; an error means that p or the options
// are malformed.
func Optimize(ctx context.Context, p *ir.Program, options Options) (*Report, error) {
	passes := options.Passes
	if passes == nil {
		if passes = Builtin(); options.Values != nil {
			passes = append(passes, ByValue()...)
		}
	}
	if options.Semantics > gkat.Process {
		return nil, fmt.Errorf("unknown semantics %d", uint8(options.Semantics))
	}
	stages := make([]stage, len(passes)+len(options.Final))
	for i, pass := range slices.Concat(passes, options.Final) {
		if pass.Run == nil {
			return nil, fmt.Errorf("pass %q has no Run function", pass.Name)
		}
		stages[i].Pass = pass
	}
	if err := guard.Check(p); err != nil {
		return nil, err
	}
	line := pipeline{
		options: gkat.Options{Semantics: options.Semantics, Budget: options.Budget, Values: options.Values},
		stages:  stages[:len(passes)],
		report:  &Report{Program: p},
	}
	line.current = line.newVersion(p, nil)
	line.original, line.indicators = line.current.Program, rewrite.FindIndicators(p)
	line.settle(ctx)
	for _, s := range stages[len(passes):] {
		line.consulted = false // an analysis made ahead would likely be wasted
		run := line.run(ctx, &s)
		run.Pass, run.Round = s.Name, 1
		line.report.Runs = append(line.report.Runs, run)
	}
	return line.report, nil
}

type pipeline struct {
	options  gkat.Options
	stages   []stage
	current  *rewrite.Version
	unsharer guard.Unsharer
	report   *Report
	// consulted says that some pass has asked for an analysis, or is about to.
	consulted bool
	edits     bool // the latest pass asked for that of values alone, as the next is likely to

	original   *ir.Program
	indicators rewrite.Indicators // of the original
}

// A stage is a pass with its progress.
type stage struct {
	Pass
	upToDate bool // it has run on the current program
	retired  bool
	cautious bool // it runs without bounds on values
}

func (l *pipeline) newVersion(p *ir.Program, base *guard.Snapshot) *rewrite.Version {
	p, fresh := l.unsharer.Unshare(p)
	return &rewrite.Version{Program: p, Snapshot: guard.TakeSnapshot(base, p, fresh, l.options.Values != nil)}
}

func (l *pipeline) settle(ctx context.Context) {
	size, room := l.current.Program.Body.Measure().Size, 0
	if l.options.Values != nil {
		room = size + textLength(l.current.Program)
	}
	seen := []*ir.Program{l.current.Program} // between rounds, and of this size
	for round := 1; round <= maxRounds && l.round(ctx, round); round++ {
		p := l.current.Program
		now := p.Body.Measure().Size
		if now < size || now > size && now <= room {
			size, seen = now, nil
		}
		if now > size || slices.ContainsFunc(seen, func(q *ir.Program) bool { return sameProgram(p, q) }) {
			return
		}
		seen = append(seen, p)
	}
}

// textLength bounds the operations in the actions and tests of p.
func textLength(p *ir.Program) (n int) {
	for s := range p.Body.All() {
		if s.Action != nil {
			n += len(s.Action.Name)
		}
		for t := range s.Cond.Primitives() {
			n += len(t.Name)
		}
	}
	return n
}

// round runs the passes that have not seen the current program, and reports
// whether any changed it.
func (l *pipeline) round(ctx context.Context, round int) (changed bool) {
	for i := range l.stages {
		s := &l.stages[i]
		if s.retired || s.upToDate {
			continue
		}
		run := l.run(ctx, s)
		run.Pass, run.Round = s.Name, round
		l.report.Runs = append(l.report.Runs, run)
		s.upToDate = true
		if run.Status == Accepted {
			changed = true
			for j := range l.stages {
				l.stages[j].upToDate = false
			}
		}
	}
	return changed
}

// run applies one pass, and makes its result current if it is valid.
//
// The analysis of values sometimes finds a bound that the checker does not. So
// that one rewrite does not cost all the others, the pass then runs again with less.
func (l *pipeline) run(ctx context.Context, s *stage) Run {
	reason := ""
	if !s.cautious {
		run, knewValues := l.attempt(ctx, s, l.current)
		if run.Status != Undecided || !knewValues || ctx.Err() != nil {
			return run
		}
		// On a large program a proof that fails takes long, and would fail in each round.
		reason, s.cautious = run.Reason, l.current.Program.Body.Measure().Size > largeProgram
	}
	run, _ := l.attempt(ctx, s, &rewrite.Version{Program: l.current.Program, Snapshot: l.current.Snapshot, Cautious: true})
	if run.Status < Undecided {
		run.Reason = reason
	}
	return run
}

const largeProgram = 1000

// firstTryBudget bounds a proof on a large program while the pass can still run
// again with less. Proofs that succeed take up to about 4,000 steps for each
// statement, and one that fails would take all of a default budget ten times that.
func firstTryBudget(size int) int64 { return 100_000_000 + 6_000*int64(size) }

// attempt also reports whether the pass used what is known of values.
func (l *pipeline) attempt(ctx context.Context, s *stage, before *rewrite.Version) (_ Run, knewValues bool) {
	u := &rewrite.Unit{Program: before.Program, Semantics: l.options.Semantics, Ctx: ctx, Options: l.options, Version: before}
	u.Indicators, u.Top = l.indicators, comment.Opening(l.original)
	after, err := propose(s.Pass, u)
	l.consulted = l.consulted || u.Consulted || u.Postponed
	l.edits = u.KnowsValues && !u.Consulted
	var run Run
	for _, r := range u.Rewrites {
		run.Rewrites = append(run.Rewrites, Rewrite(r))
	}
	switch {
	case errors.Is(err, gkat.ErrBudget):
		run.Status, run.Reason = Undecided, err.Error()
	case ctx.Err() != nil && (errors.Is(err, ctx.Err()) || errors.Is(err, context.Cause(ctx))):
		run.Status, run.Reason = Undecided, context.Cause(ctx).Error()
	case err != nil:
		run.Status, run.Reason = Rejected, err.Error()
		before.Analysis, before.Dataflow = nil, nil // a panic may have left it half updated
	case !sameProgram(before.Program, after):
		proof := l.options
		if size := before.Program.Body.Measure().Size; u.KnowsValues && !before.Cautious && proof.Budget == 0 && size > largeProgram {
			proof.Budget = firstTryBudget(size)
		}
		l.validate(ctx, comment.Carry(before.Program, after, u.Top, u.Heirs), proof, &run)
	case u.Consulted && before.Analysis.Err() != nil:
		// The pass found nothing, but could not look everywhere. It may yet on
		// another program, so it is not retired.
		return Run{Status: Undecided, Reason: before.Analysis.Err().Error()}, u.KnowsValues
	default:
		s.retired = false
		return Run{Status: Unchanged}, u.KnowsValues
	}
	s.retired = run.Status != Accepted
	return run, u.KnowsValues
}

// propose returns the well-formed result of a pass. Whatever the pass does, its
// input is afterwards as it was.
func propose(pass Pass, u *rewrite.Unit) (result *ir.Program, err error) {
	if err := u.Ctx.Err(); err != nil {
		return nil, err
	}
	before := u.Version
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it panicked: %v", cause)
		}
		if before.Snapshot.Restore() {
			err = errors.New("it changed its input")
		}
	}()
	result, err = pass.Run(&Unit{Program: u.Program, Semantics: u.Semantics, Values: u.Options.Values, run: u})
	if err != nil || result == before.Program {
		return result, err
	}
	if err := guard.Check(result); err != nil {
		return nil, fmt.Errorf("its result is malformed: %w", err)
	}
	return result, nil
}

func (l *pipeline) validate(ctx context.Context, p *ir.Program, proof gkat.Options, run *Run) {
	run.Status = Rejected
	after := l.newVersion(p, l.current.Snapshot)
	defer func() {
		if l.current != after {
			l.unsharer.Forget()
		}
	}()
	if name := after.Snapshot.Redescribes(); name != "" {
		run.Reason = fmt.Sprintf("its result gives %q another meaning", name)
		return
	}
	// The next pass will want the analysis, which can be made during the proof.
	// If that fails, the pass meets the error when it asks.
	var analyzing sync.WaitGroup
	defer analyzing.Wait()
	analyzing.Go(func() {
		defer func() { _ = recover() }() // on a malformed description, which the proof reports
		if l.edits {
			after.AnalyzeValues(ctx, l.options)
		} else if l.consulted {
			_ = after.Analyze(ctx, l.options)
		}
	})
	result, err := gkat.Compare(ctx, l.current.Program, after.Program, proof)
	against := "its input"
	if err == nil && result.Verdict == gkat.Equivalent && l.mayDrift(after.Program) {
		result, err = gkat.Compare(ctx, l.original, after.Program, l.options)
		run.AgainstOriginal = err == nil && result.Verdict == gkat.Different
		against = "the original program, though it is to its input: they use a private variable differently"
	}
	switch {
	case err != nil:
		run.Reason = "its result is malformed: " + err.Error()
	case result.Verdict == gkat.Equivalent:
		run.Status = Accepted
		l.current, l.report.Program = after, after.Program
	case result.Verdict == gkat.Different:
		run.Reason, run.Counterexample = "its result is not equivalent to "+against, result.Counterexample
		run.Witness = result.Witness
	default:
		run.Status, run.Reason, run.Mismatch = Undecided, result.Reason, result.Mismatch
	}
}

// mayDrift reports whether next could be equivalent to the current program and
// yet not to the original. Whether an assignment to a private variable is an
// action depends on both programs compared, so such proofs do not chain. Those by values do.
func (l *pipeline) mayDrift(next *ir.Program) bool {
	current := l.current.Program
	return l.options.Values == nil && current != l.original && len(l.original.Private)+len(current.Private)+len(next.Private) > 0
}

// sameProgram reports whether p and q differ at most in positions and comments.
func sameProgram(p, q *ir.Program) bool {
	return p.Body.Equal(q.Body) && slices.EqualFunc(p.Private, q.Private, func(a, b ir.Decl) bool {
		return a.Var == b.Var && guard.SameInt(a.Value, b.Value)
	})
}
