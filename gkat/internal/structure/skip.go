package structure

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A skipper writes each node of a reducibleGraph once, inside its immediate dominator. An
// edge that is not the way control falls anyway sets the flag jump, and the
// code between is skipped.
type skipper struct {
	*reducibleGraph
	jump indicator
	rank []nodeID // the place of each node in reverse postorder
	// after lists, for each node and each loop, the nodes that are written after
	// it. Any other node is written at the one edge that leads to it.
	after  map[nodeID][]nodeID
	listed []bool
	values map[nodeID]int // of jump, by target
	// skips counts, for each landing, the jumps that pass it. The checker needs
	// nodes for each.
	skips int
}

// A block is statements, with the nodes that they may be on their way to when
// they end. If jump is 0 then, they are at the node that follows them.
type block struct {
	list    []*ir.Stmt
	pending []nodeID
}

// write returns the statement of a reducibleGraph, which finds jump 0 and leaves it so.
// It reports whether the checker can be expected to expand it.
func (f *flags) write(n *reducibleGraph) (_ *ir.Stmt, checkable bool) {
	s := &skipper{reducibleGraph: n, jump: f.jump, after: map[nodeID][]nodeID{}, values: map[nodeID]int{}}
	s.place()
	var b block
	s.edge(&b, reject, n.start, accept)
	s.land(&b, accept)
	return ir.Seq(b.list...), s.skips <= 50_000+8*len(n.nodes)
}

// loopAt returns the id of the loop with the given head, as a whole.
func (s *skipper) loopAt(head nodeID) nodeID { return head + nodeID(len(s.nodes)) }

func (s *skipper) place() {
	order := s.order(s.start, accept)
	s.rank, s.listed = s.ids, make([]bool, len(s.nodes))
	dominators, above := make(tree, 2*len(s.nodes)), make([]nodeID, len(s.nodes))
	arrive := func(from, to, place nodeID) {
		switch {
		case s.rank[to] <= s.rank[from]: // a halt, or the head of a loop
		case above[to] == reject:
			above[to], s.listed[to] = place, place != from
		default:
			above[to], s.listed[to] = dominators.commonAncestor(above[to], place), true
		}
	}
	for _, id := range order {
		parent := above[id]
		if s.listed[id] {
			s.after[parent] = append(s.after[parent], id)
		}
		if follow, isHead := s.follows[id]; isHead {
			dominators.attach(s.loopAt(id), parent)
			parent = s.loopAt(id)
			arrive(id, follow, parent)
		}
		dominators.attach(id, parent)
		for _, to := range s.nodes[id].successors() {
			arrive(id, to, id)
		}
	}
}

// headExit returns where the head of a loop goes on inside it and where it
// leaves it, or reject twice if the loop is not tested at its head.
func (s *skipper) headExit(head nodeID) (inside, exit nodeID) {
	n, exit := &s.nodes[head], s.follows[head]
	if n.cond == nil || exit == reject || (n.next == exit) == (n.alt == exit) {
		return reject, reject
	}
	return n.next + n.alt - exit, exit
}

// edge appends the way from one node to another, given the node that follows b.
func (s *skipper) edge(b *block, from, to, follow nodeID) {
	switch {
	case to == follow:
	case to == reject:
		b.list = append(b.list, ir.Fail())
	case s.rank[to] > s.rank[from] && !s.listed[to]:
		s.node(b, to, follow)
	default:
		if s.values[to] == 0 {
			s.values[to] = len(s.values) + 1
		}
		b.list, b.pending = append(b.list, s.jump.set(s.values[to])), append(b.pending, to)
	}
}

// node appends a node with all that it dominates. Nothing is pending in b.
func (s *skipper) node(b *block, id, follow nodeID) {
	if _, isHead := s.follows[id]; isHead {
		s.chain(b, s.after[s.loopAt(id)], follow, func(next nodeID) { s.loop(b, id, next) })
	} else {
		s.chain(b, s.after[id], follow, func(next nodeID) { s.statement(b, id, next) })
	}
}

// chain calls begin with the first of the nodes, and then appends each in turn.
func (s *skipper) chain(b *block, nodes []nodeID, follow nodeID, begin func(next nodeID)) {
	nodes = append(slices.Clip(nodes), follow)
	begin(nodes[0])
	for i, id := range nodes[:len(nodes)-1] {
		s.land(b, id)
		s.unlessPending(b, func(b *block) { s.node(b, id, nodes[i+1]) })
	}
}

// land ends the jumps to a node.
func (s *skipper) land(b *block, id nodeID) {
	slices.Sort(b.pending)
	b.pending = slices.Compact(b.pending)
	s.skips += len(b.pending)
	i, found := slices.BinarySearch(b.pending, id)
	if !found {
		return
	}
	reset := s.jump.set(0)
	if b.pending = slices.Delete(b.pending, i, i+1); len(b.pending) > 0 {
		reset = ir.If(s.jump.compare(ir.Equal, s.values[id]), reset, nil)
	}
	b.list = append(b.list, reset)
}

// unlessPending appends what write does, to run only if no jump is under way.
func (s *skipper) unlessPending(b *block, write func(*block)) {
	if len(b.pending) == 0 {
		write(b)
		return
	}
	var inner block
	if write(&inner); len(inner.list) > 0 {
		b.list = append(b.list, ir.If(s.jump.compare(ir.Equal, 0), ir.Seq(inner.list...), nil))
		b.pending = append(b.pending, inner.pending...)
	}
}

func (s *skipper) statement(b *block, id, follow nodeID) {
	n := &s.nodes[id]
	switch {
	case n.cond == nil:
		b.list = append(b.list, n.perform())
		s.edge(b, id, n.next, follow)
	case n.next == reject || n.alt == reject:
		cond := n.toward(n.next + n.alt)
		b.list = append(b.list, ir.Assert(cond).At(n.pos))
		s.edge(b, id, n.next+n.alt, follow)
	default:
		var then, otherwise block
		s.edge(&then, id, n.next, follow)
		s.edge(&otherwise, id, n.alt, follow)
		b.list = append(b.list, branch(n.pos, n.cond, then.list, otherwise.list)...)
		b.pending = append(append(b.pending, then.pending...), otherwise.pending...)
		slices.Sort(b.pending)
		b.pending = slices.Compact(b.pending)
	}
}

func (s *skipper) loop(b *block, head, follow nodeID) {
	var body block
	var conds []*ir.Test
	var pos ir.Pos
	inside, exit := s.headExit(head)
	s.chain(&body, s.after[head], head, func(next nodeID) {
		if exit == reject {
			s.statement(&body, head, next)
			return
		}
		cond := s.nodes[head].toward(inside)
		conds, pos = appendConjuncts(nil, cond), s.nodes[head].pos
		s.edge(&body, head, inside, next)
	})
	if s.land(&body, head); len(body.pending) > 0 {
		conds = slices.Insert(conds, 0, s.jump.compare(ir.Equal, 0))
	}
	b.list, b.pending = append(b.list, ir.While(ir.And(conds...), ir.Seq(body.list...)).At(pos)), body.pending
	if exit != reject {
		s.unlessPending(b, func(b *block) { s.edge(b, head, exit, follow) })
	}
}
