package structure

import "github.com/whilec/whilec/ir"

// A writer turns a condensation into statements. A node that is no join is written
// once for each way to it, as long as there is room.
type writer struct {
	*solver
	*condensation
	room int
}

// end returns the node that follows the statement which begins at a branch or in a loop.
func (w *writer) end(at, stop nodeID) nodeID {
	if p := &w.parts[w.partOf[at]]; p.isLoop && p.follow != reject {
		return p.follow
	}
	return w.join(at, stop)
}

// sequence appends the statements from at up to stop. They come to their end only there.
func (w *writer) sequence(list []*ir.Stmt, at, stop nodeID) (_ []*ir.Stmt, ok bool) {
	for at != stop {
		if w.room--; at == accept || w.room < 0 || !w.meter.Spend(nodeCost) {
			return nil, false
		}
		var piece []*ir.Stmt
		switch n := &w.nodes[at]; {
		case at == reject:
			return append(list, ir.Fail()), true
		case w.parts[w.partOf[at]].isLoop:
			piece, at, ok = w.loop(at, stop)
		case n.cond == nil:
			piece, at, ok = []*ir.Stmt{n.perform()}, n.next, true
		default:
			at = w.join(at, stop)
			piece, ok = w.branch(n, at)
		}
		if !ok {
			return nil, false
		}
		list = append(list, piece...)
	}
	return list, true
}

func (w *writer) branch(n *node, join nodeID) ([]*ir.Stmt, bool) {
	then, ok := w.sequence(nil, n.next, join)
	if !ok {
		return nil, false
	}
	otherwise, ok := w.sequence(nil, n.alt, join)
	return branch(n.pos, n.cond, then, otherwise), ok
}

// loop writes the loop that is entered at a node, and returns the node after it.
// If stop is its head, it writes only the way there.
func (w *writer) loop(at, stop nodeID) (list []*ir.Stmt, end nodeID, ok bool) {
	p := &w.parts[w.partOf[at]]
	if p.head == stop {
		peeled := w.solve(w.region(at, stop))
		if peeled == nil {
			return nil, stop, false
		}
		w.room -= peeled.Measure().Size
		return peeled.List(), stop, true
	}
	end = w.end(at, stop)
	if list = w.headed(at, p); list == nil {
		if list, ok = w.rescued(w.region(at, end)); !ok {
			return nil, end, false
		}
	}
	w.room -= ir.Seq(list...).Measure().Size - 1
	return list, end, true
}

// headed returns the way from at to the head of a loop, and then the loop.
func (w *writer) headed(at nodeID, p *part) []*ir.Stmt {
	if p.head == reject {
		return nil
	}
	head, cond := &w.nodes[p.head], ir.True()
	var body *ir.Stmt
	var pos ir.Pos
	if p.follow == reject {
		body = w.solve(w.round(p.head, p.head))
	} else {
		inside := head.next + head.alt - p.follow
		cond = head.toward(inside)
		body, pos = w.solve(w.region(inside, p.head)), head.pos
	}
	if body == nil {
		return nil
	}
	peeled := w.solve(w.region(at, p.head))
	if peeled == nil {
		return nil
	}
	return append(peeled.List(), ir.While(cond, body).At(pos))
}
