package passes

import (
	"context"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A Unit is what [Optimize] gives a pass for one run. It must not be used
// after the run, or by several goroutines.
type Unit struct {
	// Program is well formed, and no statement occurs in it twice.
	Program *ir.Program
	// Semantics is the one under which the result will be validated.
	Semantics gkat.Semantics

	ctx        context.Context
	options    gkat.Options
	version    *version
	indicators indicators // of the program given to Optimize, with which users compare the result
	consulted  bool       // the pass asked for the analysis
	postponed  bool       // it put off work that needs the analysis
	rewrites   []Rewrite
	top        ir.Pos            // where the code of the program given to Optimize starts
	heirs      map[ir.Pos]ir.Pos // see moveTest
}

// A version is a validated program, with what all passes that run on it share.
type version struct {
	program  *ir.Program
	snapshot *snapshot
	analysis *gkat.Analysis // nil until it is needed
	comments commentary     // likewise
}

// Context returns the context of the call to [Optimize].
func (u *Unit) Context() context.Context { return u.ctx }

// Analysis returns the analysis of the program. It is computed on first use,
// and kept until a pass changes the program.
func (u *Unit) Analysis() (*gkat.Analysis, error) {
	v := u.version
	if v.analysis == nil {
		analysis, err := gkat.Analyze(u.ctx, v.program, u.options)
		if err != nil {
			return nil, err
		}
		v.analysis = analysis
	}
	u.consulted = true
	return v.analysis, nil
}

// comments returns the comments of the program, for a pass that merges code.
func (u *Unit) comments() commentary {
	if u.version.comments == nil {
		u.version.comments = newCommentary(u.Program, u.top)
	}
	return u.version.comments
}

// moveTest says that the statement to makes the test of from, which goes, and so
// takes over its comments.
func (u *Unit) moveTest(from, to *ir.Stmt) {
	if len(u.Program.Comments) == 0 || from.Pos == (ir.Pos{}) {
		return
	}
	if u.heirs == nil {
		u.heirs = map[ir.Pos]ir.Pos{}
	}
	u.heirs[from.Pos] = to.Pos
}

// Record adds a rewrite to the report of this run. That is optional, and has no
// part in validation.
func (u *Unit) Record(r Rewrite) { u.rewrites = append(u.rewrites, r) }
