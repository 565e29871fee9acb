package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A move leads to a place without an action, on the atoms of path.
type move struct {
	pair
	path logic.Path
}

// A fork says which ways a guard can go on some satisfiable path.
type fork struct {
	guard      logic.Guard
	next, away bool
}

func (f fork) decided() bool { return f.next != f.away }

// A stepper takes the branches of one or both sides.
type stepper struct {
	graph *flow.Graph
	store *logic.Store
	// thorough adds a guard to the path even if the path implies it, since it
	// may survive an action that the rest of the path does not.
	thorough bool
	moves    []move
	spins    map[flow.NodeID]logic.Guard
	explorer *Explorer
}

func newStepper(g *flow.Graph, thorough bool) *stepper {
	return &stepper{graph: g, store: g.Store, thorough: thorough}
}

func (s *stepper) fork(path logic.Path, g logic.Guard) fork {
	next := s.store.Allows(path, g)
	return fork{g, next, !next || s.store.Allows(path, g.Not())}
}

// follow returns the path on which a fork's guard has the given value, and
// whether there is one.
func (s *stepper) follow(path logic.Path, f fork, value bool) (logic.Path, bool) {
	if value && !f.next || !value && !f.away {
		return path, false
	}
	if f.decided() && !s.thorough {
		return path, true
	}
	return s.store.Extend(path, f.guard.If(value)), true
}

func successor(n *flow.Node, value bool) flow.NodeID {
	if value {
		return n.Next
	}
	return n.Alt
}

// step returns the moves from a place where at least one side branches. They
// cover all of path. The slice is valid until the next call.
//
// Any choice of the side that moves is right. A good one keeps the sides at
// corresponding nodes, so that there are few places.
func (s *stepper) step(at pair, path logic.Path) []move {
	s.moves = s.moves[:0]
	u, v := &s.graph.Nodes[at.left], &s.graph.Nodes[at.right]
	switch {
	case v.Kind != flow.Branch:
		return s.stepLeft(at, path, s.fork(path, u.Guard()))
	case u.Kind != flow.Branch:
		return s.stepRight(at, path, s.fork(path, v.Guard()))
	}
	left := s.fork(path, u.Guard())
	if u.Guard() == v.Guard() || u.Guard() == v.Guard().Not() {
		for _, value := range [...]bool{true, false} {
			if on, ok := s.follow(path, left, value); ok {
				s.add(successor(u, value), successor(v, value == (u.Guard() == v.Guard())), on)
			}
		}
		return s.moves
	}
	if left.decided() {
		return s.stepLeft(at, path, left)
	}
	right := s.fork(path, v.Guard())
	switch l, r := s.lag(at.left, v, path), s.lag(at.right, u, path); {
	case right.decided() || r > l:
		return s.stepRight(at, path, right)
	case l > r:
		return s.stepLeft(at, path, left)
	}
	for _, value := range [...]bool{true, false} {
		half, _ := s.follow(path, left, value)
		right = s.fork(half, v.Guard())
		for _, other := range [...]bool{true, false} {
			if on, ok := s.follow(half, right, other); ok {
				s.add(successor(u, value), successor(v, other), on)
			}
		}
	}
	return s.moves
}

// lag guesses how far a branch is behind the other side's. It is behind if it
// reads only what has just been tested, or is on the way to a state.
func (s *stepper) lag(id flow.NodeID, other *flow.Node, path logic.Path) int {
	mask := s.store.Mask(s.graph.Nodes[id].Guard())
	switch {
	case mask == s.store.Mask(other.Guard()):
		return 0
	case mask&^s.store.RecentMask(path) == 0:
		return 2
	case !s.graph.IsState[id]:
		return 1
	}
	return 0
}

func (s *stepper) add(left, right flow.NodeID, path logic.Path) {
	s.moves = append(s.moves, move{pair{left, right}, path})
}

func (s *stepper) stepLeft(at pair, path logic.Path, f fork) []move {
	s.stepAlone(at.left, at.right, path, f)
	return s.moves
}

func (s *stepper) stepRight(at pair, path logic.Path, f fork) []move {
	s.stepAlone(at.right, at.left, path, f)
	for i := range s.moves {
		m := &s.moves[i]
		m.left, m.right = m.right, m.left
	}
	return s.moves
}

// stepAlone moves one side while the other waits. Every action-free cycle has a
// backward edge, and there the waiting side is compared with Reject.
func (s *stepper) stepAlone(mover, waiter flow.NodeID, path logic.Path, f fork) {
	for _, value := range [...]bool{true, false} {
		on, ok := s.follow(path, f, value)
		if !ok {
			continue
		}
		next := successor(&s.graph.Nodes[mover], value)
		s.add(next, waiter, on)
		if cycle := s.graph.Cycle; waiter != flow.Reject && next <= mover && cycle[next] != 0 && cycle[next] == cycle[mover] {
			if spin := s.spin(next); s.store.Allows(on, spin) {
				s.add(flow.Reject, waiter, s.store.Extend(on, spin))
			}
		}
	}
}

func (s *stepper) spin(id flow.NodeID) logic.Guard {
	g, ok := s.spins[id]
	if !ok {
		if s.spins == nil {
			s.spins, s.explorer = map[flow.NodeID]logic.Guard{}, NewExplorer(s.graph)
		}
		g = s.explorer.Spin(id, logic.Root)
		s.spins[id] = g
	}
	return g
}
