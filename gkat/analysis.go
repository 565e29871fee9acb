package gkat

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/analysis"
	"github.com/whilec/whilec/gkat/internal/value/dataflow"
	"github.com/whilec/whilec/ir"
)

// An Analysis answers questions about the statements of one program, such as
// whether a condition can hold where it stands. It claims only what is proved,
// and a later version may prove more.
//
// It finds a statement by its address, and knows nothing about one that stands
// in several places. It takes every assignment for an action. Neither it nor
// its [Knowledge] is safe for concurrent use.
type Analysis analysis.Analysis

func (a *Analysis) inner() *analysis.Analysis { return (*analysis.Analysis)(a) }

// Analyze finds what holds at each statement of p. With [Options.Values] it also
// knows constants, equal values and the bounds of counters. It returns an error
// only if p is malformed; see [Analysis.Err].
func Analyze(ctx context.Context, p *ir.Program, opts Options) (*Analysis, error) {
	var values *dataflow.Analysis
	if opts.Values != nil {
		if err := p.Check(); err != nil {
			return nil, err
		}
		values = dataflow.New(ctx, p, dataflow.Options{Outputs: opts.Values.Outputs, Budget: opts.Budget})
	}
	a, err := analysis.New(ctx, p, opts.Budget, values)
	return (*Analysis)(a), err
}

// Err returns [ErrBudget] or the context's error once the work has had to stop.
// From then on the answers are still true, but prove less.
func (a *Analysis) Err() error { return a.inner().Err() }

// Nothing returns the knowledge that rules out no atom. What it implies holds
// everywhere.
func (a *Analysis) Nothing() Knowledge { return Knowledge{a.inner().Nothing()} }

// Before returns what holds whenever control enters s at its start. For a while
// loop that is each evaluation of its guard.
func (a *Analysis) Before(s *ir.Stmt) Knowledge { return Knowledge{a.inner().Before(s)} }

// AtGuard returns what holds at each evaluation of the condition of s. It
// differs from [Analysis.Before] for a do loop.
func (a *Analysis) AtGuard(s *ir.Stmt) Knowledge { return Knowledge{a.inner().AtGuard(s)} }

// Doomed reports whether it is proved that no run finishes after the action.
// An action that never runs is not doomed.
func (a *Analysis) Doomed(action *ir.Stmt) bool { return a.inner().Doomed(action) }

// Same reports whether it is proved that, where k holds, either statement can
// stand for the other under [Process]. They need not be part of the program. To
// cost no more than the smaller one, it does not try if their sizes are far apart.
func (a *Analysis) Same(k Knowledge, s, t *ir.Stmt) bool { return a.inner().Same(k.atoms, s, t) }

// Knowledge is what an [Analysis] knows of the tests at some place: a set of
// atoms that takes in all on which the place is reached. In plain GKAT it holds
// no others. The zero value is not usable.
type Knowledge struct{ atoms analysis.Knowledge }

// Possible reports false only if k is proved to hold on no atom, so that its
// place is never reached.
func (k Knowledge) Possible() bool { return k.atoms.Possible() }

// Assume returns the knowledge that k and t both hold.
func (k Knowledge) Assume(t *ir.Test) Knowledge { return Knowledge{k.atoms.Assume(t)} }

// Allows reports false only if t is proved to fail wherever k holds.
func (k Knowledge) Allows(t *ir.Test) bool { return k.atoms.Allows(t) }

// Implies reports true only if t is proved to hold wherever k does.
func (k Knowledge) Implies(t *ir.Test) bool { return k.atoms.Implies(t) }
