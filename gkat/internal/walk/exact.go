package walk

import (
	"math"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// decideExactly searches without losing a fact, allowing ever more variants of
// each place, until it finds a real difference or has seen all there is.
func (q Question) decideExactly(f *frame) Answer {
	steps := newStepper(q.Graph, false)
	for width := 1; !f.store.Meter.Out(); width *= 4 {
		s := search{referee: referee{Question: q}, frame: f, stepper: steps, width: width}
		if run := s.findRun(); run != nil {
			return Answer{Run: run}
		}
		if !s.truncated && !f.store.Meter.Out() {
			return s.proof()
		}
	}
	return Answer{}
}

// A search walks breadth-first and merges nothing. It splits each path into
// conjunctions of literals. Quantities are independent, so leaving out the
// literals that do not survive gives exactly the atoms that can come next.
type search struct {
	referee
	frame     *frame
	stepper   *stepper
	width     int
	truncated bool

	variants    map[pair][]logic.Guard
	seen        map[variant]bool
	trail       []footstep
	level, next []lead
	kept, cube  []logic.Guard // scratch
}

// A variant is a place with the facts that it is reached with.
type variant struct {
	pair
	facts logic.Guard
}

type footstepID int32

// A footstep records how a variant was reached: on which literals, and then
// through which action, if any.
type footstep struct {
	previous footstepID
	literals logic.Guard
	action   flow.ActionID
}

// A lead is a way into a place that has not been followed yet.
type lead struct {
	move
	previous footstepID
	action   flow.ActionID
}

func (s *search) findRun() *Run {
	store := s.frame.store
	s.variants, s.seen, s.trail = map[pair][]logic.Guard{}, map[variant]bool{}, make([]footstep, 1)
	s.next = []lead{{move{pair{s.Left, s.Right}, store.Extend(logic.Root, s.Graph.Initial)}, 0, noAction}}
	for len(s.next) > 0 {
		s.level, s.next = s.next, s.level[:0]
		for i := 0; i < len(s.level); i++ { //nolint:intrange // the level grows as it is walked
			if !store.Meter.Spend(4 * visitCost) {
				return nil
			}
			if run := s.follow(s.level[i]); run != nil {
				return run
			}
		}
	}
	return nil
}

// follow visits each variant that a lead reaches.
func (s *search) follow(l lead) *Run {
	store := s.frame.store
	for path := l.path; store.Meter.Spend(visitCost); {
		literals, whole := s.someCube(path)
		if literals == nil && !whole {
			return nil
		}
		s.kept = s.frame.appendSurvivors(s.kept[:0], literals, l.action, l.pair)
		store.Meter.Spend(8 * int64(len(literals)))
		survivors := store.And(s.kept...)
		v := variant{l.pair, store.And(append(s.kept, s.frame.established(l.action, l.pair))...)}
		if !s.isCovered(v) {
			if len(s.variants[v.pair]) >= s.width {
				s.truncated = true
				return nil
			}
			s.seen[v], s.variants[v.pair] = true, append(s.variants[v.pair], v.facts)
			s.trail = append(logic.Grown(s.trail), footstep{l.previous, store.And(literals...), l.action})
			if here := footstepID(len(s.trail) - 1); !s.visit(v, here) {
				return s.run(here, v.pair)
			}
		}
		if whole || survivors == logic.True {
			return nil
		}
		path = store.Extend(path, survivors.Not())
	}
	return nil
}

// someCube returns literals that imply path, and whether they are all of it. It
// returns nil and false if path is unsatisfiable.
func (s *search) someCube(path logic.Path) (literals []logic.Guard, whole bool) {
	store := s.frame.store
	if !store.Allows(path, logic.True) {
		return nil, false
	}
	s.cube = store.AppendTested(s.cube[:0], path, math.MaxInt)
	if !slices.ContainsFunc(s.cube, func(g logic.Guard) bool { _, ok := store.Literal(g); return !ok }) {
		return s.cube, true
	}
	if model := store.Model(path); model != nil {
		return model.Literals, false
	}
	return nil, false
}

// isCovered reports whether the place has been visited with these facts, or
// with some of them.
func (s *search) isCovered(v variant) bool {
	if s.seen[v] {
		return true
	}
	const tried = 16
	store, known := s.frame.store, s.variants[v.pair]
	have := store.AppendConjuncts(nil, v.facts)
	var need []logic.Guard
	for _, facts := range known[:min(len(known), tried)] {
		need = store.AppendConjuncts(need[:0], facts)
		store.Meter.Spend(int64(len(need)))
		if !slices.ContainsFunc(need, func(g logic.Guard) bool { _, ok := slices.BinarySearch(have, g); return !ok }) {
			return true
		}
	}
	return false
}

// visit queues what follows from a variant, and returns false at a mismatch.
func (s *search) visit(v variant, here footstepID) bool {
	path := s.frame.store.Extend(logic.Root, v.facts)
	if s.branches(v.pair) {
		for _, m := range s.stepper.step(v.pair, path) {
			s.level = append(s.level, lead{m, here, noAction})
		}
		return true
	}
	sequels, agree := s.judge(v.pair)
	for _, sequel := range sequels {
		s.next = append(s.next, lead{move{sequel.pair, path}, here, sequel.action})
	}
	return agree
}

func (s *search) run(last footstepID, at pair) *Run {
	steps := []Step{{Action: noAction}}
	for id := last; id != 0; id = s.trail[id].previous {
		if action := s.trail[id].action; action != noAction {
			steps = append(steps, Step{Action: action})
		}
		step := &steps[len(steps)-1]
		step.Literals = s.frame.store.AppendConjuncts(step.Literals, s.trail[id].literals)
	}
	slices.Reverse(steps)
	return &Run{steps, at.right == flow.Accept}
}
