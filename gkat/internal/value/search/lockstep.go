package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/ir"
)

// An optimizer's result mostly has the branches of its input, at their positions
// in the source, less some. Such programs are walked in lockstep: a branch that only
// the left one has is passed alone, and the ways are joined just where they meet.
// Otherwise a side would first run the assignments after a join, and if the other
// does those later or not at all, the relation between them would have to be guessed.

// A role is what a block is to a walk in lockstep.
type role uint8

const (
	ordinary role = iota
	extra         // a branch that the right program lacks
	meeting       // an empty block at which ways join
)

// InLockstep prepares to compare a pair in lockstep, and returns the strategies for
// that. It returns nil if the positions of the branches do not call for it. Call
// restore when the result, which has blocks of its own, has been checked.
func InLockstep(pair *scheme.Pair, trace bool) (_ *Search, _ []Strategy, restore func()) {
	s := newShape(pair)
	roles := s.findExtra(s.info[pair.Entries[right]].order)
	if roles == nil {
		return nil, nil, nil
	}
	original := pair.Blocks
	pair.Blocks = append(make([]scheme.Block, 0, len(original)+len(original)/2), original...)
	// Ways meet unless they parted only at extra branches, which leave the region as it is.
	regions := make([]blockID, len(original))
	for _, id := range s.sorted[1:] {
		forward := slices.DeleteFunc(slices.Clone(s.preds[id]), func(pred blockID) bool { return s.info[pred].order >= s.info[id].order })
		meets := false
		for i, pred := range forward {
			region := regions[pred]
			if b := &original[pred]; b.Kind == scheme.Branch && !isJump(b) && roles[pred] != extra {
				region = id
			}
			meets, regions[id] = meets || i > 0 && (region != regions[id] || region == id), region
		}
		target := id
		if s.info[id].loop == id && roles[s.info[id].test] != extra {
			target, roles = pair.Detour(s.preds[id], target), append(roles, meeting)
		}
		if meets && original[id].Kind >= scheme.Accept {
			regions[id], roles = id, append(roles, meeting)
			pair.Detour(forward, target)
		}
	}
	search := New(pair, trace)
	search.roles = roles
	return search, []Strategy{{laps: 64, hasty: true}, {laps: 64, bounded: true}}, func() { pair.Blocks = original }
}

// findExtra returns the roles of the blocks, or nil unless each branch of the right
// program stands where one of the left does. The right program begins at some order.
func (s *shape) findExtra(rightStart int32) []role {
	roles, unmatched := make([]role, len(s.blocks)), map[ir.Pos]blockID{}
	for _, id := range s.sorted[1:] {
		b := &s.blocks[id]
		if b.Kind != scheme.Branch || isJump(b) {
			continue
		}
		twin, found := unmatched[b.Stmt.Pos]
		switch isRight := s.info[id].order >= rightStart; {
		case b.Stmt.Pos == (ir.Pos{}) || found != isRight:
			return nil
		case isRight:
			roles[twin] = ordinary
		default:
			roles[id], unmatched[b.Stmt.Pos] = extra, id
		}
	}
	if len(unmatched) == 0 {
		return nil
	}
	return roles
}

func (r *run) is(side scheme.Side, role role) bool {
	return r.roles != nil && r.roles[r.At[side]] == role
}
