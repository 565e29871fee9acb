package passes

import (
	"context"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// A Unit is what [Optimize] gives a pass for one run. It must not be used
// after the run, or by several goroutines.
type Unit struct {
	// Program is well formed, and no statement occurs in it twice.
	Program *ir.Program
	// Semantics is the one under which the result will be validated.
	Semantics gkat.Semantics
	// Values is set if the result will be validated by what it computes.
	Values *gkat.Values

	run *rewrite.Unit
}

// Context returns the context of the call to [Optimize].
func (u *Unit) Context() context.Context { return u.run.Ctx }

// Analysis returns the analysis of the program. It is computed on first use,
// and kept until a pass changes the program.
func (u *Unit) Analysis() (*gkat.Analysis, error) { return u.run.Analysis() }

// Record adds a rewrite to the report of this run. That is optional, and has no
// part in validation.
func (u *Unit) Record(r Rewrite) { u.run.Record(rewrite.Rewrite(r)) }

// builtin gives a built-in pass the form of any other.
func builtin(run func(*rewrite.Unit) (*ir.Program, error)) func(*Unit) (*ir.Program, error) {
	return func(u *Unit) (*ir.Program, error) { return run(u.run) }
}
