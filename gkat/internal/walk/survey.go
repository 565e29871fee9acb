package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// Unreached stands in place of the path of a node that no run reaches.
const Unreached logic.Path = -1

// A Survey holds what is known at each node of one program.
type Survey struct {
	graph *flow.Graph
	// Paths holds, for each node, the atoms on which runs may reach it. It means
	// nothing if the meter ran out.
	Paths   []logic.Path
	isState []bool
	isLive  []bool
}

// NewSurvey walks the program that begins at start.
func NewSurvey(g *flow.Graph, start flow.NodeID) *Survey {
	s := &Survey{graph: g, Paths: make([]logic.Path, len(g.Nodes)), isState: make([]bool, len(g.Nodes))}
	for id := range s.Paths {
		s.Paths[id] = Unreached
	}
	// The checker keeps more facts than this, so it can confirm what a pass does with them.
	frame := newFrame(g, flow.NodeID(len(g.Nodes)), min(max(1_000_000/len(g.Nodes), 8), 128))
	f := newFrontier(g, frame)
	f.oblige(alone(start), frame.after(g.Store.Extend(logic.Root, g.Initial), noAction, alone(start)), 0)
	// Let the states and their facts settle first. A path from before that may
	// hold stale facts, or run through a long row of loops.
	s.walk(f, func(visit) {})
	f.current = 0
	for id := range f.places.Len() {
		p := f.places.At(id)
		if p.done, p.last, p.covered, p.rounds = 0, logic.Root, logic.False, 0; p.obliged {
			f.schedule(id)
		}
	}
	s.walk(f, s.record)
	return s
}

func (s *Survey) walk(f *frontier, record func(visit)) {
	steps := newStepper(s.graph, f.frame != nil)
	for v, ok := f.next(); ok; v, ok = f.next() {
		if known := s.Paths[v.left]; v.obliged && !s.isState[v.left] && known != Unreached {
			// The facts are about to replace what is recorded, so they must take it in.
			f.admit(f.place(v.pair), known)
		}
		record(v)
		switch n := &s.graph.Nodes[v.left]; {
		case n.Kind == flow.Act:
			f.oblige(alone(n.Next), f.frame.after(v.path, n.Action(), alone(n.Next)), 0)
		case n.Kind == flow.Jump && v.obliged:
			// The checker skips jumps, so for it the state lies beyond them.
			f.oblige(alone(n.Next), f.store.Guard(v.path), 0)
		default:
			f.advance(steps, v)
		}
	}
}

func (s *Survey) record(v visit) {
	if known := &s.Paths[v.left]; v.obliged || *known == Unreached {
		*known = v.path
	} else if v.left > flow.Accept {
		*known = s.graph.Store.Union(*known, v.path)
	}
	s.isState[v.left] = v.obliged
}

// IsDead reports whether the action at a node can run, and no run accepts after
// it. The answer means nothing if the meter has run out.
func (s *Survey) IsDead(action flow.NodeID) bool {
	if s.isLive == nil {
		s.findLive()
	}
	return s.Paths[action] != Unreached && !s.isLive[s.graph.Nodes[action].Next]
}

// findLive computes the least fixed point: a state is live if it accepts, or
// acts and goes to a live state, on some atom. A search from a state does not
// go through others that are not yet live, but starts again when they are.
func (s *Survey) findLive() {
	g := s.graph
	s.isLive = make([]bool, len(g.Nodes))
	s.isLive[flow.Accept] = true
	waiting := make([][]flow.NodeID, len(g.Nodes))
	var todo []flow.NodeID
	for id, isState := range s.isState {
		if isState && flow.NodeID(id) > flow.Accept {
			todo = append(todo, flow.NodeID(id))
		}
	}
	var state flow.NodeID
	reach := func(id flow.NodeID, path logic.Path) Sequel {
		acts := g.Nodes[id].Kind == flow.Act
		if acts {
			id = g.Nodes[id].Next
		}
		switch {
		case id == flow.Reject:
			return NotThrough
		case s.isLive[id] && (acts || id == flow.Accept || path == logic.Root || s.isJump(state)):
			s.isLive[state] = true
			return Stop
		case s.isState[id] && !s.isLive[id]:
			waiting[id] = append(waiting[id], state)
			return NotThrough
		}
		return Through
	}
	explorer := NewExplorer(g)
	for len(todo) > 0 && g.Store.Meter.Spend(visitCost) {
		if state, todo = todo[len(todo)-1], todo[:len(todo)-1]; s.isLive[state] {
			continue
		}
		if g.Nodes[state].Kind == flow.Act {
			reach(state, logic.Root)
		} else {
			explorer.Explore(state, s.Paths[state], reach)
		}
		if s.isLive[state] {
			todo, waiting[state] = append(todo, waiting[state]...), nil
		}
	}
}

func (s *Survey) isJump(id flow.NodeID) bool { return s.graph.Nodes[id].Kind == flow.Jump }
