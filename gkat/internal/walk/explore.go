package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// An Explorer follows one program from a node as far as it goes without an action.
type Explorer struct {
	*frontier
	stepper *stepper
}

// NewExplorer returns an explorer of g, which can be used many times.
func NewExplorer(g *flow.Graph) *Explorer {
	return &Explorer{newFrontier(g, nil), newStepper(g, false)}
}

// A Sequel says how an exploration goes on from a node.
type Sequel uint8

// The sequels. Actions and halting nodes are never gone through.
const (
	Through Sequel = iota
	NotThrough
	Stop
)

// Explore calls reach with each node that the branch or jump at start leads to
// on a satisfiable path, and the atoms on which it does. Only a node on or
// after an action-free cycle can come more than once.
func (e *Explorer) Explore(start flow.NodeID, path logic.Path, reach func(flow.NodeID, logic.Path) Sequel) {
	e.reset()
	e.current = alone(start).rank()
	e.advance(e.stepper, visit{pair: alone(start), path: path})
	for v, ok := e.next(); ok; v, ok = e.next() {
		switch reach(v.left, v.path) {
		case Through:
			e.advance(e.stepper, v)
		case Stop:
			return
		}
	}
}

// advance takes the jump or the branch of a program that is walked alone.
func (f *frontier) advance(s *stepper, v visit) {
	switch n := &f.graph.Nodes[v.left]; n.Kind {
	case flow.Jump:
		f.arrive(alone(n.Next), v.path, 0)
	case flow.Branch:
		for _, m := range s.step(v.pair, v.path) {
			f.arrive(m.pair, m.path, 0)
		}
	}
}

// Spin returns the atoms of path on which a node comes back to itself without an action.
func (e *Explorer) Spin(id flow.NodeID, path logic.Path) logic.Guard {
	spin, cycle := logic.False, e.graph.Cycle
	if cycle[id] == 0 {
		return spin
	}
	e.Explore(id, path, func(at flow.NodeID, on logic.Path) Sequel {
		if at == id {
			spin = e.store.Or(spin, e.store.Guard(on))
		} else if cycle[at] == cycle[id] {
			return Through
		}
		return NotThrough
	})
	return spin
}
