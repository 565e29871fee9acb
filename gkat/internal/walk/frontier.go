package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A pair is a place of the walk: a node of each program.
type pair struct{ left, right flow.NodeID }

func alone(id flow.NodeID) pair { return pair{id, flow.Reject} }

// rank orders pairs so that a forward edge on either side leads upwards. The
// halting nodes wrap around to the top.
func (p pair) rank() uint64 {
	const halting = 2
	return uint64(uint32(p.left-halting))<<32 | uint64(uint32(p.right-halting))
}

// A visit is a place with the atoms on which it is reached.
type visit struct {
	pair
	path    logic.Path
	origin  originID
	obliged bool
}

// visitCost is what a visit is charged, in steps of the solver.
const visitCost = 40

type (
	placeID   int32 // 0 is none
	arrivalID int32 // likewise
)

type place struct {
	pair
	pending arrivalID
	// The place has been visited at least on the paths in done, on the atoms of
	// covered, and on last unless that is Root.
	last    logic.Path
	done    arrivalID
	covered logic.Guard
	// An obligation is visited on its facts.
	facts           logic.Guard
	origin          originID
	rounds, meets   uint8
	queued, obliged bool
}

// A frontier holds the places that are still to visit, and the obligations.
type frontier struct {
	graph   *flow.Graph
	store   *logic.Store
	frame   *frame // nil if nothing survives an action
	history history

	places   logic.Paged[placeID, place]
	byNode   [][2]placeID // the first places that each node is in
	others   map[pair]placeID
	arrivals logic.Paged[arrivalID, arrival]
	merging  []arrival

	// A place at or below the current one waits for the next sweep, so that all
	// that comes back to the head of a loop is merged first.
	sweep, nextSweep queue
	current          uint64
}

func newFrontier(g *flow.Graph, f *frame) *frontier {
	made := &frontier{graph: g, store: g.Store, frame: f, byNode: make([][2]placeID, len(g.Nodes))}
	made.reset()
	return made
}

// reset forgets everything, at the cost of what there was.
func (f *frontier) reset() {
	for id := range f.places.Len() {
		p := f.places.At(id)
		f.byNode[p.left], f.byNode[p.right] = [2]placeID{}, [2]placeID{}
	}
	f.places.Cut(0)
	f.arrivals.Cut(0)
	f.history.Cut(0)
	f.places.Add(place{})
	f.arrivals.Add(arrival{})
	f.history.Add(origin{})
	f.others, f.sweep, f.nextSweep, f.current = nil, f.sweep[:0], f.nextSweep[:0], 0
}

// place finds or adds a place. Few nodes are in more than two.
func (f *frontier) place(p pair) placeID {
	id := f.places.Len()
	for _, slot := range [...]*placeID{&f.byNode[p.left][0], &f.byNode[p.right][0], &f.byNode[p.left][1], &f.byNode[p.right][1]} {
		if *slot == 0 {
			*slot = id
			return f.places.Add(place{pair: p})
		}
		if f.places.At(*slot).pair == p {
			return *slot
		}
	}
	if known, ok := f.others[p]; ok {
		return known
	}
	if f.others == nil {
		f.others = map[pair]placeID{}
	}
	f.others[p] = id
	return f.places.Add(place{pair: p})
}

func (f *frontier) schedule(id placeID) {
	p := f.places.At(id)
	if p.queued {
		return
	}
	p.queued = true
	if rank := p.rank(); rank > f.current {
		f.sweep.push(queued{rank, id})
	} else {
		f.nextSweep.push(queued{rank, id})
	}
}

// arrive makes the walk reach a place without an action.
func (f *frontier) arrive(at pair, path logic.Path, origin originID) {
	id := f.place(at)
	p := f.places.At(id)
	if p.obliged {
		f.admit(id, path)
		return
	}
	p.pending = f.arrivals.Add(arrival{path, origin, p.pending})
	f.schedule(id)
}

// oblige makes a place an obligation on at least the atoms of facts.
func (f *frontier) oblige(at pair, facts logic.Guard, origin originID) {
	id := f.place(at)
	p := f.places.At(id)
	if p.obliged {
		if p.facts != logic.True && p.facts != facts {
			f.admit(id, f.store.Extend(logic.Root, facts))
		}
		return
	}
	p.obliged, p.facts, p.origin = true, facts, origin
	for ; p.pending != 0; p.pending = f.arrivals.At(p.pending).next {
		f.admit(id, f.arrivals.At(p.pending).path)
	}
	f.schedule(id)
}

// admit weakens the facts of an obligation until they hold on path.
func (f *frontier) admit(id placeID, path logic.Path) {
	p := f.places.At(id)
	if p.facts == logic.True {
		return
	}
	// New facts are considered only a few times, so that weakening ends.
	const inventiveMeets = 3
	if facts := f.frame.meet(p.facts, path, p.pair, p.meets < inventiveMeets); facts != p.facts {
		p.facts, p.meets = facts, min(p.meets+1, inventiveMeets)
		f.schedule(id)
	}
}

// next returns the next visit. It returns false when there is none, or the
// meter has run out.
func (f *frontier) next() (visit, bool) {
	for f.store.Meter.Spend(visitCost) {
		if len(f.sweep) == 0 {
			f.sweep, f.nextSweep = f.nextSweep, f.sweep
			if len(f.sweep) == 0 {
				break
			}
		}
		q := f.sweep.pop()
		p := f.places.At(q.place)
		f.current, p.queued = q.rank, false
		if p.obliged {
			return visit{p.pair, f.store.Extend(logic.Root, p.facts), p.origin, true}, true
		}
		a := f.mergePending(p)
		if f.isNews(p, a.path) {
			return visit{p.pair, a.path, a.origin, false}, true
		}
	}
	return visit{}, false
}
