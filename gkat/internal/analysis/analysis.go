// Package analysis puts questions about the statements of one program to a
// survey of its flow graph. The survey takes in every run and may take in more,
// so "never" and "always" are proved, and "maybe" claims nothing.
package analysis

import (
	"context"
	"slices"

	"github.com/whilec/whilec/gkat/internal/budget"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/stmtmap"
	"github.com/whilec/whilec/gkat/internal/value/dataflow"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
)

// An Analysis answers questions about the statements of one program. It finds a
// statement by its address, and knows nothing about one that stands in several
// places. It takes assignments to indicators for actions. It is not safe for
// concurrent use.
type Analysis struct {
	source *flow.Source
	store  *logic.Store
	survey *walk.Survey // nil if the meter ran out before it was complete
	ids    []flow.NodeID
	nodes  *stmtmap.Map[flow.NodeID] // in source; Reject for a shared statement
	values *dataflow.Analysis        // nil if values are not followed
}

// New finds what holds at each statement of p, with the help of an analysis of
// its values unless that is nil. It returns an error only if p is malformed; see
// [Analysis.Err].
func New(ctx context.Context, p *ir.Program, limit int64, values *dataflow.Analysis) (*Analysis, error) {
	alphabet, sources, err := flow.Lower(budget.NewMeter(ctx, limit), flow.AsData, p)
	if err != nil {
		return nil, err
	}
	source := sources[0]
	graph, start, ids := flow.NewStatementGraph(withoutUntaken(source, values))
	budget.AllowFor(graph, limit)
	a := &Analysis{source: source, store: alphabet.Store, ids: ids, values: values, nodes: source.Starts()}
	if survey := walk.NewSurvey(graph, start); a.Err() == nil {
		a.survey = survey
	}
	return a, nil
}

// withoutUntaken returns a source in which the edges that no run takes lead to a rejection.
func withoutUntaken(source *flow.Source, values *dataflow.Analysis) *flow.Source {
	if values == nil {
		return source
	}
	cut := *source
	cut.Nodes = slices.Clone(source.Nodes)
	for id := range cut.Nodes {
		n, s := &cut.Nodes[id], source.Stmts[id]
		if n.Kind == flow.Branch && !values.Takes(s, true) {
			n.Next = flow.Reject
		}
		if n.Kind == flow.Branch && !values.Takes(s, false) {
			n.Alt = flow.Reject
		}
	}
	return &cut
}

// Err returns [budget.ErrSpent] or the context's error once the work has had to stop.
// From then on the answers are still true, but prove less.
func (a *Analysis) Err() error {
	if a.store.Meter.Out() {
		return budget.Cause(a.store.Meter)
	}
	if a.values != nil {
		return a.values.Err()
	}
	return nil
}

// Nothing returns the knowledge that holds everywhere.
func (a *Analysis) Nothing() Knowledge {
	k := Knowledge{analysis: a, path: logic.Root, possible: true}
	if a.values != nil {
		k.values = a.values.Anywhere()
	}
	return k
}

// Before returns what holds whenever control enters s at its start. For a while
// loop that is each evaluation of its guard.
func (a *Analysis) Before(s *ir.Stmt) Knowledge {
	k := a.at(a.nodes.Get(s))
	if a.values != nil {
		k.values = a.values.Before(s)
	}
	return k
}

// AtGuard returns what holds at each evaluation of the condition of s.
func (a *Analysis) AtGuard(s *ir.Stmt) Knowledge {
	k := a.at(a.guardNode(s))
	if a.values != nil {
		k.values = a.values.At(s)
	}
	return k
}

func (a *Analysis) guardNode(s *ir.Stmt) flow.NodeID {
	id := a.nodes.Get(s)
	if id != flow.Reject && s.Kind == ir.KindDoWhile {
		return a.source.DoGuard(id)
	}
	return id
}

func (a *Analysis) at(id flow.NodeID) Knowledge {
	k := a.Nothing()
	switch {
	case id == flow.Reject || a.survey == nil:
	case a.ids[id] == flow.Reject:
		k.path = walk.Unreached
	default:
		k.path = a.survey.Paths[a.ids[id]]
	}
	k.possible = k.path != walk.Unreached
	return k
}

// Doomed reports whether it is proved that the action leads to a dead state: no
// run accepts after it. An action that never runs is not doomed.
func (a *Analysis) Doomed(action *ir.Stmt) bool {
	id := a.ids[a.nodes.Get(action)]
	return action.Kind == ir.KindAction && id != flow.Reject && a.Err() == nil && a.survey.IsDead(id) && a.Err() == nil
}

// Same reports whether it is proved that, where k holds, either statement can
// stand for the other under process semantics. They need not be part of the program. To
// cost no more than the smaller one, it does not try if their sizes are far apart.
func (a *Analysis) Same(k Knowledge, s, t *ir.Stmt) bool {
	if !k.Possible() {
		return true
	}
	if a.Err() != nil || !comparableInSize(s, t) {
		return false
	}
	defer a.store.Rewind(a.store.Checkpoint())
	graph, starts := flow.NewGraph(a.source.Fragment(s), a.source.Fragment(t))
	return walk.Question{Graph: graph, Left: starts[0], Right: starts[1]}.ProvedOn(k.path)
}

func comparableInSize(s, t *ir.Stmt) bool {
	for limit := 64; ; limit *= 2 {
		if smaller := min(countUpTo(s, limit), countUpTo(t, limit)); smaller < limit {
			limit = 8*smaller + 64
			return max(countUpTo(s, limit), countUpTo(t, limit)) < limit
		}
	}
}

func countUpTo(s *ir.Stmt, limit int) int {
	count := 0
	for range s.All() {
		if count++; count == limit {
			break
		}
	}
	return count
}
