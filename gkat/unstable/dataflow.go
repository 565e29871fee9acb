package unstable

import (
	"context"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/internal/analysis"
	"github.com/whilec/whilec/gkat/internal/value/dataflow"
	"github.com/whilec/whilec/ir"
)

type (
	// A Dataflow knows what the variables of a program hold.
	Dataflow = dataflow.Analysis
	// A State is what they hold at one place.
	State = dataflow.State
	// A Value is the number of a value.
	Value = dataflow.Value
	// A Numbered is an expression with the values of its parts.
	Numbered = dataflow.Numbered
	// Uses says which assignments are used.
	Uses = dataflow.Uses
)

// Unknown is the Value that equals no other.
const Unknown = dataflow.Unknown

// DataflowOptions adjust [NewDataflow].
type DataflowOptions = dataflow.Options

// A Reach says how much a [Dataflow] tries to know.
type Reach = dataflow.Reach

// The reaches, from the greatest.
const (
	Bounds      = dataflow.Bounds
	Conditions  = dataflow.Conditions
	Constants   = dataflow.Constants
	EveryBranch = dataflow.EveryBranch
)

// NewDataflow analyses the values of a well-formed program.
func NewDataflow(ctx context.Context, p *ir.Program, opts DataflowOptions) *Dataflow {
	return dataflow.New(ctx, p, opts)
}

// AnalyzeWith is [gkat.Analyze] for a caller that has analysed the values already, or gives nil.
func AnalyzeWith(ctx context.Context, p *ir.Program, budget int64, values *Dataflow) (*gkat.Analysis, error) {
	a, err := analysis.New(ctx, p, budget, values)
	return (*gkat.Analysis)(a), err
}

// AssignmentOf returns the assignment that s is, if it does nothing else.
func AssignmentOf(s *ir.Stmt) (ir.Assignment, bool) { return dataflow.AssignmentOf(s) }

// Writes visits the variables that a statement names as targets.
func Writes(s *ir.Stmt, visit func(ir.Var)) { dataflow.Writes(s, visit) }
