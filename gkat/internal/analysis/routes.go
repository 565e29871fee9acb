package analysis

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/gkat/internal/witness"
	"github.com/whilec/whilec/ir"
)

// Routes answers questions about the ways through an analysed program. All the
// answers together take linear time, so an answer may leave out what is hard to
// find. What it does say is proved.
type Routes struct {
	analysis *Analysis
	open     *walk.Routes  // nil if the analysis is not complete
	sources  []flow.NodeID // by node of the graph
}

// A Passage is a statement that a run passes. If the statement has a condition,
// Holds is its outcome. A nil Stmt stands for the program's declarations.
type Passage = witness.Passage

// Routes finds the ways that a leaves open.
func (a *Analysis) Routes() *Routes {
	r := &Routes{analysis: a}
	if a.survey == nil {
		return r
	}
	r.sources = make([]flow.NodeID, len(a.survey.Paths))
	for source, id := range a.ids {
		r.sources[id] = flow.NodeID(source)
	}
	r.open = walk.NewRoutes(a.survey, flow.Accept+1)
	return r
}

func (r *Routes) stmt(id flow.NodeID) *ir.Stmt { return r.analysis.source.Stmts[r.sources[id]] }

func (r *Routes) passages(edges []walk.Edge) []Passage {
	list := make([]Passage, len(edges))
	for i, e := range edges {
		s := r.stmt(e.From)
		// A branch on a constant has become a jump, whose only edge is its first.
		never := s != nil && s.Cond != nil && r.analysis.source.Guard(s.Cond) == logic.False
		list[i] = Passage{Stmt: s, Holds: e.Holds && !never}
	}
	return list
}

// Why returns conditions and assignments that together make t hold at each
// evaluation of the condition of s, and whether it found such. There are none
// if t holds everywhere.
func (r *Routes) Why(s *ir.Stmt, t *ir.Test) ([]Passage, bool) {
	a := r.analysis
	id := a.ids[a.guardNode(s)]
	if r.open == nil || id == flow.Reject {
		return nil, a.Nothing().Implies(t)
	}
	edges, ok := r.open.Origins(id, a.source.Guard(t))
	return r.passages(edges), ok
}

// Spins returns a round without an action for each loop that has one: the
// statements from its head back to it. Some atom that the analysis allows at
// the head takes the round, and a run that comes there on such an atom spins.
func (r *Routes) Spins() [][]Passage {
	if r.open == nil {
		return nil
	}
	var rounds [][]Passage
	for _, edges := range slices.Backward(r.open.Spins()) {
		// A do loop is passed twice, and only its guard says anything.
		rounds = append(rounds, r.passages(slices.DeleteFunc(edges, func(e walk.Edge) bool {
			source := r.sources[e.From]
			return r.stmt(e.From).Kind == ir.KindDoWhile && r.analysis.source.Nodes[source].Kind == flow.Jump
		})))
	}
	return rounds
}

// Nearest returns a function that gives the closest of the targets to which a
// statement may lead. It gives nil if it knows of no way to any.
func (r *Routes) Nearest(targets []*ir.Stmt) func(from *ir.Stmt) *ir.Stmt {
	if r.open == nil {
		return func(*ir.Stmt) *ir.Stmt { return nil }
	}
	a := r.analysis
	var ids []flow.NodeID
	for _, s := range targets {
		if id := a.ids[a.guardNode(s)]; id != flow.Reject {
			ids = append(ids, id)
		}
	}
	nearest := r.open.Nearest(ids)
	return func(from *ir.Stmt) *ir.Stmt {
		if id := nearest[a.ids[a.nodes.Get(from)]]; id != flow.Reject {
			return r.stmt(id)
		}
		return nil
	}
}
