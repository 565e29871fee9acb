package walk

import (
	"math"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// decideExactly searches without losing a fact, allowing ever more variants of
// each place, until it finds a real difference or has seen all there is. Once
// that gets costly, it makes one dash for the mismatch that was seen before.
func (q Question) decideExactly(f *frame) Answer {
	const costly = 2_000_000
	steps, meter := newStepper(q.Graph, false), f.store.Meter
	begun, dashed := meter.Spent(), false
	for width := 1; !meter.Out(); {
		s := search{matcher: matcher{Question: q}, frame: f, stepper: steps, width: width}
		if !dashed && meter.Spent()-begun > costly {
			s.width, s.guide, dashed = 1, q.newGuide(f), true
		} else {
			width *= 4
		}
		if run := s.findRun(); run != nil {
			return Answer{Run: run}
		}
		if !s.truncated && !meter.Out() {
			return s.proof()
		}
	}
	return Answer{}
}

// A search merges nothing, and is breadth-first unless it has a guide. It splits
// each path into conjunctions of literals. Quantities are independent, so leaving out the
// literals that do not survive gives exactly the atoms that can come next.
type search struct {
	matcher
	frame     *frame
	stepper   *stepper
	width     int
	truncated bool

	variants   map[pair][]logic.Guard
	seen       map[variant]bool
	trail      []footstep
	guide      guide
	shared     map[pair][]logic.Guard // with a guide, the facts that all variants have
	leads      []lead
	open       queue         // of leads, by their index
	kept, cube []logic.Guard // scratch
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
	cost     int32 // the actions so far, or with a guide the steps still to go
}

func (s *search) add(l lead) {
	order := uint32(len(s.leads))
	switch {
	case s.guide != nil:
		l.cost, order = s.guide.distance(l.pair, l.cost), ^order
	case l.action != noAction:
		l.cost++
	}
	s.open.push(queued{uint64(l.cost)<<32 | uint64(order), placeID(len(s.leads))})
	s.leads = append(logic.Grown(s.leads), l)
}

// admits reports whether there is room for a new variant. A guided search also
// takes one that lacks a fact of all before it, since that fact may be what
// stopped them.
func (s *search) admits(v variant) bool {
	room := len(s.variants[v.pair]) < s.width
	if s.guide == nil {
		return room
	}
	have := s.frame.store.AppendConjuncts(nil, v.facts)
	shared, seen := s.shared[v.pair]
	if !seen {
		shared = have
	}
	before := len(shared)
	s.shared[v.pair] = slices.DeleteFunc(shared, func(g logic.Guard) bool { _, ok := slices.BinarySearch(have, g); return !ok })
	return room || len(s.shared[v.pair]) < before
}

func (s *search) findRun() *Run {
	store := s.frame.store
	s.variants, s.seen, s.trail = map[pair][]logic.Guard{}, map[variant]bool{}, make([]footstep, 1)
	s.shared = map[pair][]logic.Guard{}
	s.add(lead{move{pair{s.Left, s.Right}, store.Extend(logic.Root, s.Graph.Initial)}, 0, noAction, 0})
	for len(s.open) > 0 && store.Meter.Spend(4*visitCost) {
		if run := s.follow(s.leads[s.open.pop().place]); run != nil {
			return run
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
			if !s.admits(v) {
				s.truncated = true
				return nil
			}
			s.seen[v], s.variants[v.pair] = true, append(s.variants[v.pair], v.facts)
			s.trail = append(logic.Grown(s.trail), footstep{l.previous, store.And(literals...), l.action})
			if here := footstepID(len(s.trail) - 1); !s.visit(v, here, l.cost) {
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
func (s *search) visit(v variant, here footstepID, cost int32) bool {
	path := s.frame.store.Extend(logic.Root, v.facts)
	if s.branches(v.pair) {
		for _, m := range s.stepper.step(v.pair, path) {
			s.add(lead{m, here, noAction, cost})
		}
		return true
	}
	sequels, agree := s.judge(v.pair)
	for _, sequel := range sequels {
		s.add(lead{move{sequel.pair, path}, here, sequel.action, cost})
	}
	return agree
}

func (s *search) run(last footstepID, at pair) *Run {
	run := &Run{RightAccepts: at.right == flow.Accept}
	run.prepend(noAction)
	for id := last; id != 0; id = s.trail[id].previous {
		if action := s.trail[id].action; action != noAction {
			run.prepend(action)
		}
		run.literals = s.frame.store.AppendConjuncts(run.literals, s.trail[id].literals)
	}
	return run
}
