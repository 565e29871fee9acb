package structure

import (
	"context"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
)

// Cutting branches only improves a result, so it gets a linear budget.
const (
	surveyBudget        = 5_000_000
	surveyBudgetPerNode = 100
)

// lower returns the program's graph as it is written and, if that differs, the one
// with impossible branches cut and equal nodes merged. Merging undoes copies,
// but may also tie together what was written apart, so neither is always better.
func (t Task) lower(ctx context.Context, commentIndex commentIndex) ([]*graph, error) {
	budget := surveyBudget + surveyBudgetPerNode*int64(t.Program.Body.Measure().Size)
	_, sources, err := flow.Lower(logic.NewMeter(ctx, min(budget, t.Budget)), flow.AsData, t.Program)
	if err != nil {
		return nil, err
	}
	flat, start, ids := flow.NewStatementGraph(sources[0])
	r := reduction{flat: flat, commentIndex: commentIndex, nodes: make([]node, len(flat.Nodes)), alias: make([]nodeID, len(flat.Nodes))}
	for id, s := range sources[0].Stmts {
		if at := ids[id]; at >= first {
			r.nodes[at] = node{flat.Nodes[at].Next, flat.Nodes[at].Alt, s.Action, s.Cond, s.Pos}
			r.alias[at] = at
		}
	}
	r.alias[accept] = accept
	for id, n := range flat.Nodes {
		if n.Kind == flow.Jump {
			r.redirect(nodeID(id), n.Next)
		}
	}
	r.settle(false)
	graphs, changes := []*graph{r.graph(start)}, r.changes
	r.cut(walk.NewSurvey(flat, start))
	if r.settle(true); r.changes > changes {
		graphs = append(graphs, r.graph(start))
	}
	return graphs, nil
}

// A reduction replaces nodes of a flow graph by others that behave alike.
type reduction struct {
	flat         *flow.Graph
	nodes        []node
	alias        []nodeID
	commentIndex commentIndex
	changes      int
}

func (r *reduction) find(id nodeID) nodeID {
	for r.alias[id] != id {
		r.alias[id] = r.alias[r.alias[id]]
		id = r.alias[id]
	}
	return id
}

// redirect makes a node a jump. A cycle of jumps rejects.
func (r *reduction) redirect(id, to nodeID) {
	if to = r.find(to); to == id {
		to = reject
	}
	r.alias[id] = to
	r.changes++
}

// cut bypasses the branches that go only one way.
func (r *reduction) cut(survey *walk.Survey) {
	store := r.flat.Store
	for id := first; int(id) < len(r.nodes) && !store.Meter.Out(); id++ {
		n, path := &r.flat.Nodes[id], survey.Paths[id]
		switch {
		case n.Kind != flow.Branch || r.alias[id] != id || path == walk.Unreached:
		case !store.Allows(path, n.Guard()):
			r.redirect(id, r.nodes[id].alt)
		case store.Implies(path, n.Guard()):
			r.redirect(id, r.nodes[id].next)
		}
	}
}

// maxSweeps bounds the sweeps over a graph. Each only finds more to tidy.
const maxSweeps = 16

// settle bypasses branches whose arms agree, and may merge equal nodes.
func (r *reduction) settle(merge bool) {
	type shape struct {
		next, alt nodeID
		guard     logic.Guard
		action    flow.ActionID
		comment   string
	}
	for sweep, before := 0, -1; sweep < maxSweeps && before != r.changes; sweep++ {
		before = r.changes
		seen := map[shape]nodeID{}
		for id := nodeID(len(r.nodes)) - 1; id >= first; id-- {
			n := &r.nodes[id]
			if r.alias[id] != id {
				continue
			}
			key := shape{next: r.find(n.next), alt: r.find(n.alt)}
			switch flat := &r.flat.Nodes[id]; {
			case n.cond == nil:
				key.action = flat.Action()
			case key.next == key.alt:
				r.redirect(id, key.next)
				continue
			case key.next < key.alt:
				key.guard = flat.Guard()
			default:
				key = shape{next: key.alt, alt: key.next, guard: flat.Guard().Not()}
			}
			key.comment = r.commentIndex[n.pos]
			if twin, ok := seen[key]; ok {
				r.redirect(id, twin)
			} else if merge {
				seen[key] = id
			}
		}
	}
}

func (r *reduction) graph(start nodeID) *graph {
	g := &graph{nodes: slices.Clone(r.nodes)}
	for id := range g.nodes {
		n := &g.nodes[id]
		n.next, n.alt = r.find(n.next), r.find(n.alt)
	}
	g = g.region(r.find(start), accept)
	for sweep := 0; sweep < maxSweeps && g.fold(); sweep++ {
		g = g.region(g.start, accept)
	}
	return g
}

// fold joins branches that share a target into one, as && and || would have
// been compiled to them. It reports whether it found any.
func (g *graph) fold() (changed bool) {
	degree := g.inDegrees()
	for id := first; int(id) < len(g.nodes); id++ {
		n := &g.nodes[id]
		if n.cond == nil || degree[id] == 0 {
			continue
		}
		for _, inner := range n.successors() {
			shared := n.next + n.alt - inner
			var all []*ir.Test
			to := inner
			for m := &g.nodes[to]; m.cond != nil && to > id && degree[to] == 1 && (m.next == shared) != (m.alt == shared); m = &g.nodes[to] {
				degree[to]--
				degree[shared]--
				to = m.next + m.alt - shared
				cond := m.toward(to)
				all = appendConjuncts(all, cond)
			}
			if all != nil {
				cond := n.toward(inner)
				n.cond, n.next, n.alt = ir.And(append(appendConjuncts(nil, cond), all...)...), to, shared
				changed = true
				break
			}
		}
	}
	return changed
}
