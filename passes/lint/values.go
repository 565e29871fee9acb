package lint

import (
	"context"
	"fmt"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// values holds the analyses of values, each made when a rule first needs it.
type values struct {
	analyze func(unstable.Reach) *unstable.Dataflow
	made    map[unstable.Reach]*unstable.Dataflow
}

func newValues(ctx context.Context, p *ir.Program, opts Options) values {
	asked := unstable.DataflowOptions{Budget: opts.Budget}
	if opts.Values != nil {
		asked.Outputs = opts.Values.Outputs
	}
	return values{made: map[unstable.Reach]*unstable.Dataflow{}, analyze: func(reach unstable.Reach) *unstable.Dataflow {
		asked.Reach = reach
		return unstable.NewDataflow(ctx, p, asked)
	}}
}

func (v values) dataflow(reach unstable.Reach) *unstable.Dataflow {
	if v.made[reach] == nil {
		v.made[reach] = v.analyze(reach)
	}
	return v.made[reach]
}

// known is all that can be found out.
func (v values) known() *unstable.Dataflow { return v.dataflow(unstable.Bounds) }

// written takes the program as it is written, so that it sees nothing that only
// follows from a constant condition.
func (v values) written() *unstable.Dataflow { return v.dataflow(unstable.EveryBranch) }

func (v values) valuesErr() error {
	for _, reach := range [...]unstable.Reach{unstable.Bounds, unstable.EveryBranch} {
		if made := v.made[reach]; made != nil && made.Err() != nil {
			return made.Err()
		}
	}
	return nil
}

// origins says where the values came from that make t come out so at a state. It
// returns "" if they owe nothing to the program.
func (c *checker) origins(at unstable.State, t *ir.Test, value bool) string {
	reasons := at.Why(t, value)
	return list(len(reasons), func(i int) string {
		r := reasons[i]
		switch name := quote(c.variable(r.Var)); {
		case r.Stmt == nil:
			d := c.decls[r.Var]
			return fmt.Sprintf("line %d declared %s", d.Pos.Line, quote(c.variable(d.Var)+" = "+d.Value.String()))
		case r.Limited && !r.NeverLower && !r.NeverHigher:
			return fmt.Sprintf("the loop on line %d never takes %s past its limit", c.loopLine(r.Stmt), name)
		case r.NeverLower && r.NeverHigher:
			return fmt.Sprintf("the loop on line %d never changes %s", c.loopLine(r.Stmt), name)
		case r.NeverLower:
			return fmt.Sprintf("the loop on line %d never takes %s below that", c.loopLine(r.Stmt), name)
		case r.NeverHigher:
			return fmt.Sprintf("the loop on line %d never takes %s above that", c.loopLine(r.Stmt), name)
		}
		return c.established([]unstable.Passage{{Stmt: r.Stmt, Holds: r.Holds}}, t)
	}, "statements did the rest")
}

// loopLine returns the line of the loop that begins at a statement: for a do loop, its body.
func (c *checker) loopLine(head *ir.Stmt) int32 {
	if at := c.byStmt[head]; !head.IsLoop() && at.index > 0 && c.sites[at.index-1].Kind == ir.KindDoWhile {
		return c.sites[at.index-1].Pos.Line
	}
	return head.Pos.Line
}
