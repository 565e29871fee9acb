package structure

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A component is a strongly connected set of states, on its way to be a loop.
type component struct {
	*system
	cycle  []stateID
	inside []stateID     // the cycle, and the targets of the moves taken in
	taken  map[move]bool // moves that leave the cycle, but are made in the body
	live   map[stateID]bool
}

// A plan is the three parts of `prefix; while !leave { body }; after`.
type plan struct {
	prefix, body *system
	leave        logic.Guard
	after        row
}

// maxTakenIn bounds the exits that are tried in the body although no other contradicts them.
const maxTakenIn = 3

// loop solves a system whose start leads straight into a cycle. It reports
// whether it had a plan to try.
func (s *search) loop(sys *system) (list []*ir.Stmt, tried, ok bool) {
	cycles, seen := sys.cycles(), map[int32]bool{0: true}
	for _, e := range sys.start.edges {
		number := cycles[e.To]
		if seen[number] {
			continue
		}
		seen[number] = true
		c := &component{system: sys, taken: map[move]bool{}, live: s.live(sys)}
		for _, id := range sys.order {
			if cycles[id] == number {
				c.cycle = append(c.cycle, id)
			}
		}
		c.inside = slices.Clone(c.cycle)
		for range maxTakenIn + 1 {
			after := s.exits(c)
			for _, p := range s.plans(c, after) {
				tried = true
				if list, ok = s.follow(sys, p); ok {
					return list, true, true
				}
			}
			if len(after.edges) == 0 {
				break
			}
			c.take(after.edges[len(after.edges)-1])
		}
	}
	return nil, tried, false
}

func (c *component) take(e edge) {
	c.taken[moveOf(e)] = true
	if !slices.Contains(c.inside, e.To) {
		c.inside = append(c.inside, e.To)
	}
}

func (c *component) onCycle(e edge) bool { return slices.Contains(c.cycle, e.To) }

// exits returns the row that follows the loop: what its states do on leaving it.
// Where two leave differently on one atom, the earlier way is taken into the body.
func (s *search) exits(c *component) row {
	for {
		var after row
		for _, id := range c.inside {
			after.accept = s.store.Or(after.accept, c.rows[id].accept)
			for _, e := range c.rows[id].edges {
				if c.live[e.To] && !c.onCycle(e) && !c.taken[moveOf(e)] {
					s.add(&after, e)
				}
			}
		}
		e, found := s.clash(c, after)
		if !found || s.store.Meter.Out() {
			return after
		}
		c.take(e)
	}
}

func (s *search) clash(c *component, after row) (edge, bool) {
	for i, e := range after.edges {
		if s.possible(e.Guard, after.accept) {
			return e, true
		}
		for _, earlier := range after.edges[:i] {
			if !s.possible(e.Guard, earlier.Guard) {
				continue
			}
			if future := s.from(c.system, c.rows[earlier.To], logic.True); future != nil && future.moves[moveOf(e)] {
				return earlier, true
			}
			return e, true
		}
	}
	return edge{}, false
}

// plans returns the ways to restart the body as some state of the cycle does,
// those with the fewest moves first.
func (s *search) plans(c *component, after row) []plan {
	stay := s.rejected(after)
	var plans []plan
	var known []row
	try := func(restart row) {
		same := func(r row) bool { return s.sameEdges(r, restart) }
		if !slices.ContainsFunc(restart.edges, c.onCycle) || slices.ContainsFunc(known, same) {
			return
		}
		known = append(known, restart)
		if p, ok := s.plan(c, restart, after); ok {
			plans = append(plans, p)
		}
	}
	for _, id := range c.cycle {
		restart := row{edges: s.within(c.rows[id], stay).edges}
		try(restart)
		// The head of the loop may be no state, if assertions lead up to it.
		restart.edges = slices.Clone(restart.edges)
		for _, other := range c.cycle {
			open := s.store.And(stay, s.acting(restart).Not())
			if !s.possible(open) {
				break
			}
			for _, e := range s.within(c.rows[other], open).edges {
				s.add(&restart, e)
			}
		}
		try(restart)
	}
	size := func(p plan) int { return len(p.prefix.moves) + len(p.body.moves) }
	slices.SortStableFunc(plans, func(p, q plan) int { return cmp.Compare(size(p), size(q)) })
	return plans
}

func (s *search) sameEdges(r, other row) bool {
	return slices.EqualFunc(r.edges, other.edges, func(e, f edge) bool {
		return moveOf(e) == moveOf(f) && !s.possible(e.Guard, f.Guard.Not()) && !s.possible(e.Guard.Not(), f.Guard)
	})
}

// plan cuts the system by the row of the whole loop, which is restart where
// after rejects. The body is productive, so the loop is the one solution (W3).
func (s *search) plan(c *component, restart, after row) (plan, bool) {
	whole := row{accept: after.accept, edges: slices.Clone(after.edges)}
	for _, e := range restart.edges {
		s.add(&whole, e)
	}
	start, ok := s.cut(c.start, whole, c.onCycle)
	if !ok {
		return plan{}, false
	}
	p := plan{leave: s.rejected(after).Not(), after: after}
	if p.prefix = s.before(c.system, start, c.care, whole); p.prefix != nil {
		p.body = s.before(c.system, restart, p.leave.Not(), whole)
	}
	return p, p.body != nil
}

func (s *search) follow(sys *system, p plan) ([]*ir.Stmt, bool) {
	body, ok := s.solve(p.body)
	if !ok {
		return nil, false
	}
	list, ok := s.solve(p.prefix)
	if !ok {
		return nil, false
	}
	rest, ok := s.solve(s.from(sys, p.after, p.leave))
	cond := s.test(p.leave.Not(), s.store.Or(s.ends(p.prefix), s.ends(p.body)))
	return append(append(list, ir.While(cond, ir.Seq(body...))), rest...), ok
}
