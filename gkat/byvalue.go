package gkat

import (
	"cmp"
	"context"
	"sync"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/piece"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/search"
	"github.com/whilec/whilec/ir"
)

// allowance returns the steps for an attempt at a proof. Most that take long
// fail, so only the first may use the whole budget, and the next two enough for a
// large program. A budget of the caller's own raises that up to tenfold.
func allowance(attempt, size int, own int64) int64 {
	steps := 3_000_000 + 1_000*int64(size)
	switch attempt {
	case 0:
		return budget.Unlimited
	case 1, 2:
		steps = 5_000_000 + 20_000*int64(size)
	}
	return min(max(steps, own/50), 10*steps)
}

// compareValues proves two programs equivalent by their values, or says where it could not.
func compareValues(ctx context.Context, left, right *ir.Program, opts Options) (Result, error) {
	programs := [2]*ir.Program{left, right}
	for _, p := range programs {
		if err := p.Check(); err != nil {
			return Result{}, err
		}
	}
	size := left.Body.Measure().Size + right.Body.Measure().Size
	meter := logic.NewMeter(ctx, budget.ForSize(opts.Budget, 10*size))
	// Only the whole shows whether an action that was ignored can be reached, and whether any run finishes.
	byPieces := provePieces(meter, programs, opts)
	if byPieces.Verdict == Equivalent && byPieces.Ignored == nil {
		return byPieces, nil
	}
	result, err := compareWhole(meter, programs, opts, size)
	if err == nil && result.Verdict == Undecided && byPieces.Verdict == Equivalent {
		return byPieces, nil
	}
	return result, err
}

// provePieces proves long programs by the pieces in which they differ, if it can.
// It leaves half of the budget for a comparison of the whole.
func provePieces(meter *logic.Meter, programs [2]*ir.Program, opts Options) Result {
	proof, own := Result{Verdict: Equivalent}, opts.Budget
	left := meter.Left() / 2
	proved := piece.Prove(piece.Question{Programs: programs, Outputs: opts.Values.Outputs}, func(q piece.Question) bool {
		size := q.Programs[0].Body.Measure().Size + q.Programs[1].Body.Measure().Size
		opts.Budget, opts.Values = min(allowance(1, size, own), left-meter.Spent()), &Values{Outputs: q.Outputs, ProofOnly: true}
		if opts.Budget <= 0 || meter.Out() {
			return false
		}
		result, err := compareWhole(logic.NewMeter(meter.Context(), opts.Budget), q.Programs, opts, size)
		meter.Spend(result.Steps + 100*int64(size))
		proof.Ignored = cmp.Or(proof.Ignored, result.Ignored)
		return err == nil && result.Verdict == Equivalent && !result.Vacuous
	})
	if proof.Steps = meter.Spent(); !proved {
		return Result{}
	}
	return proof
}

func compareWhole(meter *logic.Meter, programs [2]*ir.Program, opts Options, size int) (Result, error) {
	ctx := meter.Context()
	// The comparison of actions is complete for control flow, and what it proves holds of values too.
	names := compareNames(programs)
	byNames := func() (Result, error) {
		plain := opts
		if names.described {
			plain.Budget = min(budget.ForSize(opts.Budget, size), allowance(1, size, opts.Budget))
		}
		return compareActions(ctx, programs[0], programs[1], plain)
	}
	if names.suffice && (names.same || !names.described) {
		if result, err := byNames(); err != nil || result.Verdict == Equivalent || !names.described && !opts.Values.ProofOnly {
			return result, err
		}
	}

	pair, err := scheme.Lower(meter, programs, opts.Values.Outputs)
	if err != nil && !meter.Out() {
		return Result{}, err
	}
	if !names.suffice {
		clear(programs[:]) // the trees are larger than the blocks
	}
	var plain, result Result
	provedByNames := sync.OnceValue(func() bool {
		if !names.suffice || names.same {
			return false
		}
		var err error
		plain, err = byNames()
		return err == nil && plain.Verdict == Equivalent
	})
	if !meter.Out() {
		result = proveValues(pair, opts, size, provedByNames)
	}
	if result.Verdict != Equivalent && provedByNames() {
		return plain, nil
	}
	if result.Verdict != Equivalent && (result.Mismatch == nil || ctx.Err() != nil) && meter.Out() {
		result.Reason = budget.Cause(meter).Error()
	}
	result.Steps = meter.Spent()
	return result, nil
}

// proveValues tries each strategy. Only the check of a table makes it a proof.
// All but the first are dear, and are left out if needless says so.
func proveValues(pair *scheme.Pair, opts Options, size int, needless func() bool) Result {
	trace := opts.Semantics == Trace
	var farthest *search.Failure
	result := Result{Reason: "no proof was found"}
	confirmed := func(outcome search.Outcome) bool {
		if outcome.Table == nil {
			return false
		}
		if err := check.Check(pair, outcome.Table, trace); err != nil {
			result.Reason = "a proof was found, but checking did not confirm it: " + err.Error()
			return false
		}
		result = Result{Verdict: Equivalent, Ignored: outcome.Ignored, Vacuous: outcome.Ignored != nil && !outcome.Finishes}
		return true
	}
	if s, strategies, restore := search.InLockstep(pair, trace); s != nil {
		for _, strategy := range strategies {
			if confirmed(s.Attempt(strategy, allowance(1, size, opts.Budget))) || needless() {
				return result
			}
		}
		restore()
	}
	var s *search.Search
	for i, strategy := range search.Strategies() {
		if s == nil {
			s = search.New(pair, trace)
		}
		outcome := s.Attempt(strategy, allowance(i, size, opts.Budget))
		if outcome.Table != nil {
			s = nil // its memory is of more use to the check
		}
		if confirmed(outcome) || needless() {
			return result
		}
		// The later strategies unroll, and so may fail in places that mislead.
		if f := outcome.Failure; f != nil && (farthest == nil || i < 3 && f.Progress() >= farthest.Progress()) {
			farthest = f
		}
	}
	if farthest != nil {
		points := farthest.Points()
		result.Reason = "the programs could not be matched"
		result.Mismatch = &Mismatch{Left: Point(points[0]), Right: Point(points[1]), Inputs: farthest.Inputs()}
	}
	return result
}

// A naming says how the names of two programs' actions and tests bear on their values.
type naming struct {
	described bool // something computes a value
	// suffice says that each name stands for one computation, whose effect is described too.
	suffice bool
	same    bool // both programs have the same actions
}

func compareNames(programs [2]*ir.Program) naming {
	type use struct {
		code  *ir.Code
		sides uint8
	}
	n := naming{suffice: true, same: true}
	actions, tests := map[string]use{}, map[string]*ir.Expr{}
	for side, p := range programs {
		for s := range p.Body.All() {
			if a := s.Action; a != nil {
				u, seen := actions[a.Name]
				n.suffice = (a.Code == nil || a.Effect != nil && a.Code.Requires == nil) && (!seen || u.code.Equal(a.Code))
				n.described = n.described || a.Code != nil || a.Effect != nil && a.Effect.Value != nil
				actions[a.Name] = use{a.Code, u.sides | 1<<side}
			}
			for t := range s.Cond.Primitives() {
				if n.described = n.described || t.Value != nil || t.Subject != nil; t.Value != nil {
					value, seen := tests[t.Name]
					n.suffice, tests[t.Name] = n.suffice && t.Subject != nil && (!seen || value.Equal(t.Value)), t.Value
				}
			}
			if !n.suffice {
				return naming{described: true}
			}
		}
	}
	for _, u := range actions {
		n.same = n.same && u.sides == 3
	}
	return n
}
