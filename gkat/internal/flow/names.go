package flow

import (
	"hash/maphash"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// A nameTable numbers names in the order they come. It is asked once for each
// test and action of a program, and takes a third of the memory of a map.
type nameTable struct {
	seed  maphash.Seed
	names []string
	slots []nameSlot
}

type nameSlot struct {
	hash   uint32
	number int32 // from 1; 0 is a free slot
}

func newNameTable() nameTable {
	return nameTable{seed: maphash.MakeSeed(), slots: make([]nameSlot, 64)}
}

// number returns the number of a name, from 0, and whether it is new.
func (t *nameTable) number(name string) (int32, bool) {
	hash, mask := uint32(maphash.String(t.seed, name)), uint32(len(t.slots)-1)
	i := hash & mask
	for ; t.slots[i].number != 0; i = (i + 1) & mask {
		if s := t.slots[i]; s.hash == hash && t.names[s.number-1] == name {
			return s.number - 1, false
		}
	}
	t.names = append(logic.Grown(t.names), name)
	t.slots[i] = nameSlot{hash, int32(len(t.names))}
	if 2*len(t.names) > len(t.slots) {
		t.grow()
	}
	return int32(len(t.names) - 1), true
}

func (t *nameTable) grow() {
	old := t.slots
	t.slots = make([]nameSlot, 4*len(old))
	mask := uint32(len(t.slots) - 1)
	for _, s := range old {
		if s.number != 0 {
			i := s.hash & mask
			for t.slots[i].number != 0 {
				i = (i + 1) & mask
			}
			t.slots[i] = s
		}
	}
}
