package reference

import (
	"cmp"
	"slices"
)

// An Outcome is one of the three things that a state can do on an atom.
type Outcome uint8

// The outcomes.
const (
	Reject Outcome = iota
	Accept
	Act
)

// A Move is what a program is seen to do on one atom.
type Move struct {
	Outcome Outcome
	Action  string // the action's name, for Act
}

func (m Move) String() string {
	return [...]string{"reject", "accept", "action " + m.Action}[m.Outcome]
}

// An automaton lists the edges of each state, one for every atom that can
// occur there, in the order of the atoms.
type automaton [][]edge

// A state is an index into an automaton.
type state int

const (
	start state = 0
	gone  state = -1 // stands for a side that has left the run
)

type edge struct {
	atom atom
	move Move
	next state // for Act
}

// finishes reports whether e accepts or leads to a live state.
func (e edge) finishes(live []bool) bool {
	return e.move.Outcome == Accept || e.move.Outcome == Act && live[e.next]
}

// explore returns the automaton of everything that step reaches from first.
func explore[S comparable](first S, atoms func(S) []atom, step func(S, atom) (Move, S)) automaton {
	var m automaton
	found, ids := []S{first}, map[S]state{first: start}
	for len(m) < len(found) {
		from := found[len(m)]
		edges := make([]edge, 0, len(atoms(from)))
		for _, a := range atoms(from) {
			move, next := step(from, a)
			e := edge{atom: a, move: move}
			if move.Outcome == Act {
				if _, ok := ids[next]; !ok {
					ids[next] = state(len(found))
					found = append(found, next)
				}
				e.next = ids[next]
			}
			edges = append(edges, e)
		}
		m = append(m, edges)
	}
	return m
}

// on returns the edge of s for an atom that can occur there.
func (m automaton) on(s state, a atom) edge {
	i, ok := slices.BinarySearchFunc(m[s], a, func(e edge, a atom) int { return cmp.Compare(e.atom, a) })
	if !ok {
		panic("reference: two sides of one run disagree on which atoms can occur")
	}
	return m[s][i]
}

// live says of each state whether some run from it accepts. The rest are dead.
func (m automaton) live() []bool {
	live := make([]bool, len(m))
	finishes := func(e edge) bool { return e.finishes(live) }
	for changed := true; changed; {
		changed = false
		for s, edges := range m {
			if !live[s] && slices.ContainsFunc(edges, finishes) {
				live[s], changed = true, true
			}
		}
	}
	return live
}

// normalized turns each transition into a dead state into a rejection.
func (m automaton) normalized() automaton {
	live := m.live()
	n := make(automaton, len(m))
	for s, edges := range m {
		n[s] = slices.Clone(edges)
		for i, e := range edges {
			if e.move.Outcome == Act && !live[e.next] {
				n[s][i] = edge{atom: e.atom}
			}
		}
	}
	return n
}

type pair struct{ left, right state }

// search goes breadth-first from the pair of start states. visit names a pair's
// successors through follow, and returns true for a goal. The result is the
// number of pairs on a shortest path to a goal, or 0 if there is none.
func search(visit func(p pair, follow func(pair)) bool) int {
	next := []pair{{start, start}}
	seen := map[pair]bool{next[0]: true}
	follow := func(p pair) {
		if !seen[p] {
			seen[p] = true
			next = append(next, p)
		}
	}
	for length := 1; len(next) > 0; length++ {
		level := next
		next = nil
		for _, p := range level {
			if visit(p, follow) {
				return length
			}
		}
	}
	return 0
}

// firstDifference returns the fewest atoms after which the two automata have
// moved differently, or 0 if they never do.
func firstDifference(left, right automaton) int {
	return search(func(p pair, follow func(pair)) bool {
		for _, l := range left[p.left] {
			r := right.on(p.right, l.atom)
			if l.move != r.move {
				return true
			}
			if l.move.Outcome == Act {
				follow(pair{l.next, r.next})
			}
		}
		return false
	})
}

// firstTellingDifference is like firstDifference, but counts only different
// moves of which at least one is part of a finishing run.
func firstTellingDifference(left, right automaton) int {
	leftLive, rightLive := left.live(), right.live()
	return search(func(p pair, follow func(pair)) bool {
		for _, l := range left[p.left] {
			r := right.on(p.right, l.atom)
			if l.move != r.move && (l.finishes(leftLive) || r.finishes(rightLive)) {
				return true
			}
			if l.move == r.move && l.move.Outcome == Act {
				follow(pair{l.next, r.next})
			}
		}
		return false
	})
}

func bisimilar(left, right automaton) bool { return firstDifference(left, right) == 0 }

// shortestDistinguishingRun returns the fewest atoms in a run that one automaton
// finishes and the other does not, or 0 if their finishing runs are the same.
func shortestDistinguishingRun(left, right automaton) int {
	l, r := shortestRunOnlyOf(left, right), shortestRunOnlyOf(right, left)
	if l == 0 || r == 0 {
		return max(l, r)
	}
	return min(l, r)
}

func shortestRunOnlyOf(leader, other automaton) int {
	return search(func(p pair, follow func(pair)) bool {
		for _, e := range leader[p.left] {
			companion := gone
			if p.right != gone {
				if o := other.on(p.right, e.atom); o.move == e.move {
					companion = o.next
				}
			}
			if e.move.Outcome == Accept && companion == gone {
				return true
			}
			if e.move.Outcome == Act {
				follow(pair{e.next, companion})
			}
		}
		return false
	})
}
