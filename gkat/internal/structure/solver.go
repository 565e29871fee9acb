package structure

import (
	"context"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

const (
	nodeCost = 20 // what handling a node is charged
	// maxSearched is the most nodes in a region that is handed to the automaton.
	maxSearched = 1000
	// maxHeld bounds the nodes of the nested graphs that are being solved at one time.
	maxHeld = 1_000_000
)

// A solver structures flow graphs.
type solver struct {
	ctx          context.Context
	meter        *logic.Meter
	budget       int64 // of each search
	flags        *flags
	commentIndex commentIndex
	mayFlag      bool
	stopped      bool // a search ran out of budget
	held         int
}

func (t Task) newSolver(ctx context.Context, flags *flags, commentIndex commentIndex) *solver {
	return &solver{ctx: ctx, meter: logic.NewMeter(ctx, t.Budget), budget: t.Budget / searchShare, flags: flags, commentIndex: commentIndex}
}

// solve returns a statement that behaves like g, or nil if it finds none.
func (s *solver) solve(g *graph) *ir.Stmt {
	if g == nil || !s.meter.Spend(nodeCost*int64(len(g.nodes))) {
		return nil
	}
	if s.held > maxHeld {
		return s.withoutCopies(g)
	}
	s.held += len(g.nodes)
	defer func() { s.held -= len(g.nodes) }()
	w := writer{solver: s, condensation: condense(g)}
	var list []*ir.Stmt
	for at := g.start; at != accept; {
		if at == reject {
			return ir.Seq(append(list, ir.Fail())...)
		}
		if n := &g.nodes[at]; n.cond == nil && !w.parts[w.partOf[at]].isLoop {
			list, at = append(list, n.perform()), n.next
			continue
		}
		end := w.end(at, accept)
		region := g.region(at, end)
		if region == nil {
			return nil
		}
		w.room = MaxGrowth * (len(region.nodes) - int(first))
		piece, ok := w.sequence(nil, at, end)
		if !ok && !w.parts[w.partOf[at]].isLoop || w.room < 0 {
			piece, ok = w.rescued(region)
		}
		if !ok {
			return nil
		}
		list, at = append(list, piece...), end
	}
	return ir.Seq(list...)
}

// withoutCopies solves g as flags would, which needs no graph for each loop. It
// fails if that does take a flag and none is allowed.
func (s *solver) withoutCopies(g *graph) *ir.Stmt {
	body := s.flags.nested(g, s.meter)
	if body == nil || !s.mayFlag && s.flags.usedIn(body) {
		return nil
	}
	return body
}

// rescued structures a region whose shape is no while-program's.
func (s *solver) rescued(g *graph) ([]*ir.Stmt, bool) {
	if g == nil || s.meter.Out() {
		return nil, false
	}
	var body *ir.Stmt
	if size := len(g.nodes) - int(first); size <= maxSearched {
		body = s.search(g.program())
		if body != nil && body.Measure().Size > MaxGrowth*size {
			body = nil
		}
	}
	if body == nil && s.mayFlag {
		body = s.flags.nested(g, s.meter)
	}
	if body == nil {
		return nil, false
	}
	return body.List(), true
}

func (s *solver) search(p *ir.Program) *ir.Stmt {
	meter := logic.NewMeter(s.ctx, s.budget)
	defer func() {
		s.meter.Spend(meter.Spent())
		s.stopped = s.stopped || meter.Out()
	}()
	if a := minimal(meter, p); a != nil && findObstacle(a, p) == nil {
		return s.commentIndex.detach(solveAutomaton(a), p.Body)
	}
	return nil
}
