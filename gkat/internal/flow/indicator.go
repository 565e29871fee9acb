package flow

import (
	"encoding/binary"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// maxExpansion bounds the nodes that indicators may turn a source into.
func maxExpansion(nodes int) int { return max(200_000, 16*nodes) }

// A configuration is a node of the source with a valuation, by its number.
type configuration struct {
	node      NodeID
	valuation int32
}

// An expansion compiles indicators away: it has a node for each configuration
// that can be reached.
type expansion struct {
	*Source
	live       liveness
	valuations []valuation
	numbers    map[string]int32
	configs    []configuration
	ids        map[configuration]NodeID
	scratch    valuation
	key        []byte
}

// expand returns the labelled nodes of s, with their entry in the usual place.
// It returns nil if there would be too many. It may reuse the memory of spare.
func (s *Source) expand(spare []Node) []Node {
	if len(s.indicators) == 0 {
		nodes := slices.Grow(spare[:0], len(s.Nodes))[:len(s.Nodes)]
		for id := range nodes {
			nodes[id] = s.labelled(NodeID(id), nil)
		}
		return nodes
	}
	nodes, _ := s.configurations()
	return nodes
}

// configurations returns a node for each configuration that can be reached, and
// those configurations. It returns nil if there would be too many.
func (s *Source) configurations() ([]Node, []configuration) {
	limit := maxExpansion(len(s.Nodes))
	if len(s.Nodes)*len(s.initial) > 1<<30 {
		return nil, nil
	}
	e := expansion{
		Source: s, live: s.liveness(), configs: make([]configuration, Entry),
		numbers: map[string]int32{}, ids: map[configuration]NodeID{},
	}
	e.reach(Entry, s.initial)
	nodes := make([]Node, Entry)
	for len(nodes) < len(e.configs) {
		if s.Store.Meter.Cause() != nil {
			return nil, nil
		}
		if len(e.configs) > limit || len(e.valuations)*len(s.initial) > 64*limit || s.lowered > 64*limit {
			return nil, nil
		}
		nodes = append(logic.Grown(nodes), e.build(e.configs[len(nodes)]))
	}
	return nodes, e.configs
}

func (e *expansion) build(c configuration) Node {
	values := e.valuations[c.valuation]
	if n := e.Nodes[c.node]; n.Kind == Act {
		if i, value := e.assignment(e.Stmts[c.node].Action); i != noIndicator {
			values = slices.Clone(values)
			values[i] = value
			return Node{Kind: Jump, Next: e.reach(n.Next, values)}
		}
	}
	n := e.labelled(c.node, values)
	n.Next, n.Alt = e.reach(n.Next, values), e.reach(n.Alt, values)
	return n
}

// reach returns the node of a configuration, forgetting what is not read again.
func (e *expansion) reach(node NodeID, values valuation) NodeID {
	if node < Entry {
		return node
	}
	e.scratch, e.key = e.scratch[:0], e.key[:0]
	for i, value := range values {
		if !e.live.has(node, indicator(i)) {
			value = unset
		}
		e.scratch = append(e.scratch, value)
		e.key = binary.AppendUvarint(e.key, uint64(value-unset))
	}
	number, ok := e.numbers[string(e.key)]
	if !ok {
		number = int32(len(e.valuations))
		e.numbers[string(e.key)] = number
		e.valuations = append(e.valuations, slices.Clone(e.scratch))
	}
	c := configuration{node, number}
	id, ok := e.ids[c]
	if !ok {
		id = NodeID(len(e.configs))
		e.ids[c] = id
		e.configs = append(e.configs, c)
	}
	return id
}

// A liveness says, for each node, which indicators may be read before they are set.
type liveness struct {
	width int
	bits  []uint64
}

func (l liveness) has(node NodeID, i indicator) bool {
	at := int(node)*l.width + int(i)
	return l.bits[at/64]>>(at%64)&1 != 0
}

func (l liveness) add(node NodeID, i indicator) {
	at := int(node)*l.width + int(i)
	l.bits[at/64] |= 1 << (at % 64)
}

func (s *Source) liveness() liveness {
	readers := make([][]NodeID, len(s.initial))
	sets := slices.Repeat([]indicator{noIndicator}, len(s.Nodes))
	for id, n := range s.Nodes {
		switch n.Kind {
		case Act:
			sets[id], _ = s.assignment(s.Stmts[id].Action)
		case Branch:
			for p := range s.Stmts[id].Cond.Primitives() {
				if i := s.comparison(p).indicator; i != noIndicator {
					readers[i] = append(readers[i], NodeID(id))
				}
			}
		}
	}
	live := liveness{len(s.initial), make([]uint64, len(s.Nodes)*len(s.initial)/64+1)}
	before := predecessors(s.Nodes)
	for i, todo := range readers {
		if s.Store.Meter.Cause() != nil {
			break // the expansion stops at its first node
		}
		for i := indicator(i); len(todo) > 0; {
			id := todo[len(todo)-1]
			if todo = todo[:len(todo)-1]; sets[id] != i && !live.has(id, i) {
				live.add(id, i)
				todo = append(todo, before.of(id)...)
			}
		}
	}
	return live
}
