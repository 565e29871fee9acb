package flow

import (
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An Origin is what a replay needs of the statement of a node.
type Origin struct {
	Kind   ir.Kind
	Pos    ir.Pos
	Cond   *ir.Test
	Action *ir.Action
}

func (o Origin) isLoop() bool { return o.Kind == ir.KindWhile || o.Kind == ir.KindDoWhile }

// origins stands in for the statements of a compact source. A node's label is its index here.
type origins struct {
	actions logic.Paged[int32, placed[ir.Action]]
	others  logic.Paged[int32, placed[ir.Test]]
}

type placed[T any] struct {
	part *T
	pos  ir.Pos
}

func (s *Source) origin(id NodeID) Origin {
	switch n := &s.Nodes[id]; {
	case s.compact == nil:
		stmt := s.Stmts[id]
		return Origin{stmt.Kind, stmt.Pos, stmt.Cond, stmt.Action}
	case n.Kind == Act:
		p := s.compact.actions.At(n.label)
		return Origin{Kind: n.from, Pos: p.pos, Action: p.part}
	default:
		p := s.compact.others.At(n.label)
		return Origin{Kind: n.from, Pos: p.pos, Cond: p.part}
	}
}

// Compact makes sources let go of the statements, which are half of a tree's memory,
// and of the nodes that only lead on. They still serve [NewGraph] and a [Machine].
func Compact(sources []*Source) {
	each(len(sources), len(sources[0].Nodes) > worthACore, func(i int) { sources[i].shrink() })
}

// shrink keeps each goto and the head of each do loop, which a report of a cycle may name.
func (s *Source) shrink() {
	stays := func(id NodeID) bool {
		return id <= Entry || s.Nodes[id].Kind != Jump || s.Stmts[id].Kind == ir.KindGoto || s.Stmts[id].IsLoop()
	}
	size := NodeID(0)
	for id := range NodeID(len(s.Nodes)) {
		if stays(id) {
			s.Nodes[id].label = int32(size)
			size++
		}
	}
	// A label is now the new id of the node, or of the one that it leads to once that is known.
	resolve := func(id NodeID) NodeID {
		end := id
		for end != Reject && s.Nodes[end].label == 0 {
			end = s.Nodes[end].Next
		}
		for ; id != end; id = s.Nodes[id].Next {
			s.Nodes[id].label = s.Nodes[end].label
		}
		return NodeID(s.Nodes[end].label)
	}
	nodes, kept := make([]Node, Entry, size), &origins{}
	for id := Entry; int(id) < len(s.Nodes); id++ {
		if !stays(id) {
			continue
		}
		n, stmt := s.Nodes[id], s.Stmts[id]
		if n.Next, n.Alt, n.from = resolve(n.Next), resolve(n.Alt), stmt.Kind; n.Kind == Act {
			n.label = kept.actions.Add(placed[ir.Action]{stmt.Action, stmt.Pos})
		} else {
			n.label = kept.others.Add(placed[ir.Test]{stmt.Cond, stmt.Pos})
		}
		nodes = append(nodes, n)
	}
	s.Nodes, s.Stmts, s.compact, s.prelude = nodes, nil, kept, nil
}
