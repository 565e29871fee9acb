package structure

import "github.com/whilec/whilec/gkat/internal/flow"

// A condensation is a graph with each outermost loop shrunk to one part. A part
// goes by the least id in it, so ids rise along every edge between parts.
type condensation struct {
	*graph
	partOf []nodeID
	parts  []part
	// joins holds the post-dominators of the parts, with ways that can only
	// fail left out.
	joins tree
}

// A part is a loop, or a node that lies on none.
type part struct {
	exits  []exit // but for those to reject
	isLoop bool
	// sideEntry says that some edge enters a loop elsewhere than at its least node.
	sideEntry bool
	live      bool // it can reach accept
	// A part is closed if one edge leads to it, and no other to what it reaches.
	closed bool
	height int32 // of the longest path from it
	// head is where a loop is tested, or reject if it has several ways out. It
	// leaves for follow, which is reject for an endless loop.
	head, follow nodeID
}

type exit struct{ from, to nodeID }

func condense(g *graph) *condensation {
	size := len(g.nodes)
	o := &condensation{graph: g, partOf: make([]nodeID, size), parts: make([]part, size), joins: make(tree, size)}
	cycle := flow.Cycles(size, []nodeID{g.start}, func(id nodeID, i int) (nodeID, bool) {
		return g.nodes[id].successors()[i&1], id >= first && i < 2
	})
	least := map[int32]nodeID{}
	for id := range nodeID(size) {
		o.partOf[id] = id
		if c := cycle[id]; c != 0 {
			if least[c] == 0 {
				least[c], o.parts[id].isLoop = id, true
			}
			o.partOf[id] = least[c]
		}
	}
	for id := first; int(id) < size; id++ {
		for _, to := range g.nodes[id].successors() {
			if p := o.partOf[id]; to != reject && o.partOf[to] != p {
				o.parts[p].exits = append(o.parts[p].exits, exit{id, to})
				if o.partOf[to] != to {
					o.parts[o.partOf[to]].sideEntry = true
				}
			}
		}
	}
	o.findClosed()
	o.parts[accept].live = true
	o.joins.attach(accept, reject)
	for id := nodeID(size) - 1; id >= first; id-- {
		if o.partOf[id] == id {
			o.findJoin(id)
		}
	}
	return o
}

func (o *condensation) findClosed() {
	size := nodeID(len(o.nodes))
	dominators, above, entries := make(tree, size), make([]nodeID, size), make([]int32, size)
	for id := first; id < size; id++ {
		dominators.attach(id, above[id])
		for _, e := range o.parts[id].exits {
			to := o.partOf[e.to]
			if entries[to]++; entries[to] == 1 {
				above[to] = id
			} else {
				above[to] = dominators.commonAncestor(above[to], id)
			}
		}
	}
	highest := make([]nodeID, size) // the least dominator of anything reached
	for id := size - 1; id >= first; id-- {
		highest[id] = id
		for _, e := range o.parts[id].exits {
			highest[id] = min(highest[id], above[o.partOf[e.to]], highest[o.partOf[e.to]])
		}
		o.parts[id].closed = entries[id] == 1 && highest[id] == id
	}
}

func (o *condensation) findJoin(id nodeID) {
	p := &o.parts[id]
	for _, e := range p.exits {
		to := o.target(e)
		p.live, p.height = p.live || to.live, max(p.height, to.height+1)
	}
	exits, join := o.mainExits(id), reject
	for i, e := range exits {
		if i == 0 {
			join = o.partOf[e.to]
		}
		join = o.joins.commonAncestor(join, o.partOf[e.to])
	}
	o.joins.attach(id, join)
	switch len(exits) {
	case 0:
		p.head = id
	case 1:
		p.head, p.follow = exits[0].from, exits[0].to
	}
}

func (o *condensation) target(e exit) *part { return &o.parts[o.partOf[e.to]] }

// mainExits returns the exits of a part that lead on. Code behind the others
// never comes to its end, so it can stand anywhere.
func (o *condensation) mainExits(id nodeID) []exit {
	p := &o.parts[id]
	var main []exit
	for _, e := range p.exits {
		if to := o.target(e); to.live || !p.live && !to.closed {
			main = append(main, e)
		}
	}
	switch {
	case p.live || len(p.exits) == 0:
		return main
	case p.isLoop && len(main) == 0 && p.exits[0].from == id:
		return p.exits[:1]
	case p.isLoop:
		return main[:min(len(main), 1)]
	case len(main) > 0:
		return main
	case len(p.exits) == 2 && o.target(p.exits[1]).height >= o.target(p.exits[0]).height:
		return p.exits[1:]
	}
	return p.exits[:1]
}

// join returns the node at which the ways from a node meet, or else stop.
func (o *condensation) join(id, stop nodeID) nodeID {
	for id = o.joins[o.partOf[id]].parent; id != reject; id = o.joins[id].parent {
		switch p := &o.parts[id]; {
		case !p.sideEntry:
			return id
		case p.head != reject:
			return p.head
		}
	}
	return stop
}
