package reference

import "github.com/whilec/whilec/ir"

// A tree is a state of the final automaton of section 4, unfolded on demand. It
// returns t(a) and, where that is an action, the subtree ∂ₐt.
type tree func(a atom) (Move, tree)

// A guard is a set of atoms.
type guard func(a atom) bool

func testTree(b guard) tree {
	return func(a atom) (Move, tree) {
		if b(a) {
			return Move{Outcome: Accept}, nil
		}
		return Move{Outcome: Reject}, nil
	}
}

func oneTree() tree { return testTree(func(atom) bool { return true }) }

func actionTree(p string) tree {
	return func(atom) (Move, tree) { return Move{Act, p}, oneTree() }
}

// then is s · t.
func (s tree) then(t tree) tree {
	return func(a atom) (Move, tree) {
		move, rest := s(a)
		if move.Outcome == Accept {
			return t(a)
		}
		return move, rest.then(t)
	}
}

// union is s +[b] t.
func (s tree) union(b guard, t tree) tree {
	return func(a atom) (Move, tree) {
		if b(a) {
			return s(a)
		}
		return t(a)
	}
}

// while is s^(b).
func (s tree) while(b guard) tree {
	return func(a atom) (Move, tree) {
		if !b(a) {
			return Move{Outcome: Accept}, nil
		}
		if move, rest := s(a); move.Outcome == Act {
			return move, rest.then(s.while(b))
		}
		return Move{Outcome: Reject}, nil
	}
}

// continued is s ▷ t, the continuation of section 6.
func (s tree) continued(t tree) tree {
	return func(a atom) (Move, tree) {
		move, rest := s(a)
		if move.Outcome == Accept {
			move, rest = t(a)
		}
		return move, rest.continued(t)
	}
}

// denote is the algebraic semantics ⟦s⟧ of a statement that has no jumps.
func (w *world) denote(s *ir.Stmt) tree {
	b := func(a atom) bool { return w.holds(s.Cond, a, nil) }
	switch s.Kind {
	case ir.KindAction:
		return actionTree(s.Action.Name)
	case ir.KindAssert:
		return testTree(b)
	case ir.KindIf:
		return w.denote(s.Then()).union(b, w.denote(s.Else()))
	case ir.KindWhile:
		return w.denote(s.Body()).while(b)
	default:
		t := oneTree()
		for _, part := range s.Parts {
			t = t.then(w.denote(part))
		}
		return t
	}
}

// unfold is the unique homomorphism from m to the final automaton.
func (m automaton) unfold(s state) tree {
	return func(a atom) (Move, tree) {
		e := m.on(s, a)
		return e.move, m.unfold(e.next)
	}
}

// agree reports whether two trees are the same on all words of up to depth atoms.
func (w *world) agree(s, t tree, depth int) bool {
	if depth == 0 {
		return true
	}
	for _, a := range w.allAtoms() {
		sMove, sRest := s(a)
		tMove, tRest := t(a)
		if sMove != tMove || sMove.Outcome == Act && !w.agree(sRest, tRest, depth-1) {
			return false
		}
	}
	return true
}
