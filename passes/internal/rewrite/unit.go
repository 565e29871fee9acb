// Package rewrite is what the built-in passes share: the unit of work, blocks
// from which they build their results, and ways to simplify and match code.
package rewrite

import (
	"context"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/comment"
	"github.com/whilec/whilec/passes/internal/guard"
)

// A Unit is one run of a pass: its input, and what it says it did.
type Unit struct {
	// Program is well formed, and no statement occurs in it twice.
	Program *ir.Program
	// Semantics is the one under which the result will be validated.
	Semantics gkat.Semantics

	Ctx         context.Context
	Options     gkat.Options
	Version     *Version
	Indicators  Indicators // of the program given to Optimize, with which users compare the result
	Consulted   bool       // the pass asked for the analysis
	KnowsValues bool       // it asked for one that knows values
	Postponed   bool       // it put off work that needs the analysis
	Rewrites    []Rewrite
	Top         ir.Pos            // where the code of the program given to Optimize starts
	Heirs       map[ir.Pos]ir.Pos // see MoveTest
}

// A Version is a validated program, with what all passes that run on it share.
type Version struct {
	Program  *ir.Program
	Snapshot *guard.Snapshot
	// Cautious says that its analyses know only what the checker is sure to find again.
	Cautious bool
	Analysis *gkat.Analysis     // nil until it is needed
	Dataflow *unstable.Dataflow // likewise
	comments comment.Index      // likewise
}

// A Rewrite is one change that a pass made, as package passes reports it.
type Rewrite struct {
	Pos     ir.Pos
	Rule    string
	Message string
	Erased  *ir.Action
}

// Analysis returns the analysis of the program. It is computed on first use,
// and kept until a pass changes the program.
func (u *Unit) Analysis() (*gkat.Analysis, error) {
	if err := u.Version.Analyze(u.Ctx, u.Options); err != nil {
		return nil, err
	}
	u.Consulted, u.KnowsValues = true, u.Options.Values != nil
	return u.Version.Analysis, nil
}

// Dataflow returns the analysis of values alone. It leaves it to [Unit.Analysis]
// to decide conditions by reasoning, which is most of the work.
func (u *Unit) Dataflow() *unstable.Dataflow {
	u.KnowsValues = true
	return u.Version.AnalyzeValues(u.Ctx, u.Options)
}

// Analyze makes the analysis, unless there is one.
func (v *Version) Analyze(ctx context.Context, options gkat.Options) (err error) {
	if v.Cautious {
		options.Values = nil
	}
	if v.Analysis == nil {
		v.Analysis, err = gkat.Analyze(ctx, v.Program, options)
	}
	return err
}

// AnalyzeValues returns the analysis of values, which it makes unless there is one.
func (v *Version) AnalyzeValues(ctx context.Context, options gkat.Options) *unstable.Dataflow {
	if v.Dataflow == nil {
		asked := unstable.DataflowOptions{Outputs: options.Values.Outputs, Budget: options.Budget, Reach: unstable.Conditions}
		if v.Cautious {
			asked.Reach = unstable.Constants
		}
		v.Dataflow = unstable.NewDataflow(ctx, v.Program, asked)
	}
	return v.Dataflow
}

// Comments returns the comments of the program, for a pass that merges code.
func (u *Unit) Comments() comment.Index {
	if u.Version.comments == nil {
		u.Version.comments = comment.NewIndex(u.Program, u.Top)
	}
	return u.Version.comments
}

// MoveTest says that the statement to makes the test of from, which goes, and so
// takes over its comments.
func (u *Unit) MoveTest(from, to *ir.Stmt) {
	if len(u.Program.Comments) == 0 || from.Pos == (ir.Pos{}) {
		return
	}
	if u.Heirs == nil {
		u.Heirs = map[ir.Pos]ir.Pos{}
	}
	u.Heirs[from.Pos] = to.Pos
}

// Record adds a rewrite to the report of this run.
func (u *Unit) Record(r Rewrite) { u.Rewrites = append(u.Rewrites, r) }
