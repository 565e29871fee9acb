package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/scheme"
)

type blockID = scheme.BlockID

// A shape is the loop structure of both programs.
type shape struct {
	blocks []scheme.Block
	info   []blockInfo
	// sorted lists the blocks so that only edges to a loop's header go backwards,
	// and the blocks of each loop stand together.
	sorted []blockID
	preds  [][]blockID
}

type blockInfo struct {
	order  int32
	end    int32   // of a header: the order of its loop's last block
	loop   blockID // the header of the innermost loop that it is in, or Dead
	parent blockID // of a header: that of the next loop out
	test   blockID // of a header: the branch that decides on another round, if any
	// finishes says that some way leads from it to the end.
	finishes bool
}

func successors(b *scheme.Block, room *[2]blockID) []blockID {
	room[0], room[1] = b.Next, b.Alt
	switch {
	case b.Kind < scheme.Emit:
		return nil
	case b.Kind == scheme.Emit || b.Next == b.Alt:
		return room[:1]
	}
	return room[:]
}

func isJump(b *scheme.Block) bool { return b.Kind == scheme.Branch && b.Next == b.Alt }

func newShape(pair *scheme.Pair) *shape {
	n := len(pair.Blocks)
	s := &shape{blocks: pair.Blocks, info: make([]blockInfo, n), preds: make([][]blockID, n), sorted: make([]blockID, 1, n)}
	pre, last := make([]int32, n), make([]int32, n) // the first and last preorder number below each block
	var preorder, postorder []blockID
	firstPreds := make([]blockID, n)
	var visit func(id blockID)
	visit = func(id blockID) {
		preorder = append(preorder, id)
		pre[id] = int32(len(preorder))
		for _, next := range slices.Backward(successors(&s.blocks[id], new([2]blockID))) {
			if pre[next] == 0 {
				s.preds[next] = firstPreds[next : next : next+1]
			}
			if s.preds[next] = append(s.preds[next], id); pre[next] == 0 {
				visit(next)
			}
		}
		last[id], postorder = int32(len(preorder)), append(postorder, id)
	}
	visit(pair.Entries[scheme.Right])
	visit(pair.Entries[scheme.Left])
	s.findLoops(preorder, func(id, top blockID) bool { return pre[top] <= pre[id] && pre[id] <= last[top] })
	s.sort(postorder)
	var todo []blockID
	for _, id := range s.sorted {
		if s.considerTest(id); s.blocks[id].Kind == scheme.Accept {
			todo = append(todo, id)
		}
	}
	for len(todo) > 0 {
		id := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; !s.info[id].finishes {
			s.info[id].finishes, todo = true, append(todo, s.preds[id]...)
		}
	}
	return s
}

// findLoops nests the loops, from the inside out. A second way into a loop is ignored.
func (s *shape) findLoops(preorder []blockID, below func(id, top blockID) bool) {
	outer := make([]blockID, len(s.blocks)) // a union-find forest
	var find func(id blockID) blockID
	find = func(id blockID) blockID {
		if outer[id] == scheme.Dead {
			return id
		}
		outer[id] = find(outer[id])
		return outer[id]
	}
	var todo []blockID
	for _, header := range slices.Backward(preorder) {
		for todo = append(todo, s.preds[header]...); len(todo) > 0; {
			id := find(todo[len(todo)-1])
			if todo = todo[:len(todo)-1]; !below(id, header) {
				continue
			}
			if s.info[header].loop = header; id == header {
				continue
			}
			if s.info[id].loop == id {
				s.info[id].parent = header
			} else {
				s.info[id].loop = header
			}
			outer[id], todo = header, append(todo, s.preds[id]...)
		}
	}
}

func (s *shape) sort(postorder []blockID) {
	first, next := make([]blockID, len(s.blocks)), make([]blockID, len(s.blocks)) // the members of each loop
	for _, id := range postorder {
		owner := s.info[id].loop
		if owner == id {
			owner = s.info[id].parent
		}
		first[owner], next[id] = id, first[owner]
	}
	var place func(header blockID)
	place = func(header blockID) {
		for id := first[header]; id != scheme.Dead; id = next[id] {
			s.info[id].order, s.sorted = int32(len(s.sorted)), append(s.sorted, id)
			place(id)
		}
		s.info[header].end = int32(len(s.sorted) - 1)
	}
	place(scheme.Dead)
}

// within reports whether a block is in the loop of a header. All are in that of Dead.
func (s *shape) within(id, header blockID) bool {
	return s.info[header].order <= s.info[id].order && s.info[id].order <= s.info[header].end
}

// considerTest makes a branch the test of its loop if it is the first way out
// that is no failure, or a way out at the very end of a round.
func (s *shape) considerTest(id blockID) {
	b, header := &s.blocks[id], s.info[id].loop
	if b.Kind != scheme.Branch || header == scheme.Dead || s.within(b.Next, header) == s.within(b.Alt, header) {
		return
	}
	stays := s.within(b.Next, header)
	stay := b.Arm(stays)
	for i := 0; i < 4 && stay != header && isJump(&s.blocks[stay]) && len(s.blocks[stay].Assigns) == 0; i++ {
		stay = s.blocks[stay].Next
	}
	if !s.fails(b.Arm(!stays)) && (s.info[header].test == scheme.Dead || stay == header) {
		s.info[header].test = id
	}
}

// fails reports whether a block leads straight to a failure.
func (s *shape) fails(id blockID) bool {
	for range 4 {
		b := &s.blocks[id]
		if b.Kind != scheme.Emit && !isJump(b) {
			return b.Kind <= scheme.Error
		}
		id = b.Next
	}
	return false
}

func (s *shape) isTest(id blockID) bool {
	return id != scheme.Dead && s.info[s.info[id].loop].test == id
}

// stays returns the outcome of a loop's test that begins another round.
func (s *shape) stays(test blockID) bool { return s.within(s.blocks[test].Next, s.info[test].loop) }

// isSilent reports whether the arms of a branch soon meet again, with no event on the way.
func (s *shape) isSilent(branch blockID) bool {
	frontier := []int32{s.info[branch].order}
	for range 100 {
		b := &s.blocks[s.sorted[frontier[0]]]
		if b.Kind != scheme.Branch {
			return false
		}
		from := frontier[0]
		frontier = frontier[1:]
		for _, next := range [...]blockID{b.Next, b.Alt} {
			order := s.info[next].order
			if s.blocks[next].Kind == scheme.Error || order <= from && order > s.info[branch].order {
				continue
			}
			if order <= from { // the arms may meet at the header of a loop round the branch
				order = s.info[next].end + 1
			}
			if i, found := slices.BinarySearch(frontier, order); !found {
				frontier = slices.Insert(frontier, i, order)
			}
		}
		if len(frontier) <= 1 {
			return true
		}
	}
	return false
}
