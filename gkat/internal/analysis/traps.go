package analysis

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
)

// Traps returns the loops that may go round and are never left, except by a
// rejection, once their condition has held. For a cycle of gotos that is never
// left it returns the label at its head.
func (r *Routes) Traps() []*ir.Stmt {
	if r.open == nil {
		return nil
	}
	a, closed := r.analysis, r.open.Closed()
	extents := r.extents()
	var traps []*ir.Stmt
	for source, s := range a.source.Stmts {
		id := a.ids[source]
		switch {
		case s == nil || id == flow.Reject || a.survey.Paths[id] == walk.Unreached:
		case s.Kind == ir.KindLabel && closed[id]:
			traps = append(traps, s)
		case s.IsLoop() && a.source.Nodes[source].Kind == flow.Branch && r.isTrap(flow.NodeID(source), extents):
			traps = append(traps, s)
		}
	}
	return traps
}

// isTrap takes the source's node for the guard of a loop.
func (r *Routes) isTrap(guard flow.NodeID, extents []extent) bool {
	a := r.analysis
	id, body := a.ids[guard], extents[a.source.Nodes[guard].Next]
	if body.lowest < body.first || body.highest > body.last {
		return false
	}
	inBody := func(id flow.NodeID) bool {
		at := extents[r.sources[id]].first
		return body.first <= at && at <= body.last
	}
	return a.at(guard).Allows(a.source.Stmts[guard].Cond) &&
		slices.ContainsFunc(r.open.Into(id), func(e walk.Edge) bool { return inBody(e.From) }) &&
		r.open.Persists(id, func(from flow.NodeID) bool { return from == id || inBody(from) })
}

// An extent numbers a statement and its parts in source order. Its jumps that
// may run land between lowest and highest, where a break counts as landing on
// its loop, a continue on that loop's body, and a return before everything.
type extent struct{ first, last, lowest, highest int32 }

// extents returns the extent of each node of the source. A statement's parts
// have later nodes than it has, so no recursion is needed.
func (r *Routes) extents() []extent {
	a := r.analysis
	nodes, stmts := a.source.Nodes, a.source.Stmts
	parts := func(id int) (from, to int) {
		if s := stmts[id]; s != nil && (s.Kind != ir.KindDoWhile || nodes[id].Kind == flow.Jump) {
			return int(nodes[id].Next), int(nodes[id].Next) + len(s.Parts)
		}
		return 0, 0
	}
	sizes := make([]int32, len(nodes))
	for id := range slices.Backward(nodes) {
		sizes[id] = 1
		for part, end := parts(id); part < end; part++ {
			sizes[id] += sizes[part]
		}
	}
	extents, loops := make([]extent, len(nodes)), make([]int32, len(nodes))
	extents[flow.Accept+1].first = 1
	for id, s := range stmts {
		if s != nil && s.Kind == ir.KindDoWhile && nodes[id].Kind == flow.Jump {
			extents[a.source.DoGuard(flow.NodeID(id))].first = extents[id].first
		}
		next := extents[id].first + 1
		extents[id].last = extents[id].first + sizes[id] - 1
		for part, end := parts(id); part < end; part++ {
			if loops[part] = loops[id]; s.IsLoop() {
				loops[part] = extents[id].first
			}
			extents[part].first, next = next, next+sizes[part]
		}
	}
	for id, s := range slices.Backward(stmts) {
		e := &extents[id]
		lands := e.first
		if s != nil && s.IsJump() && a.at(flow.NodeID(id)).Possible() {
			switch s.Kind {
			case ir.KindBreak:
				lands = loops[id]
			case ir.KindContinue:
				lands = loops[id] + 1
			default:
				lands = extents[nodes[id].Next].first
			}
		}
		e.lowest, e.highest = lands, lands
		for part, end := parts(id); part < end; part++ {
			e.lowest, e.highest = min(e.lowest, extents[part].lowest), max(e.highest, extents[part].highest)
		}
	}
	return extents
}
