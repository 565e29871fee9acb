package flow

import (
	"hash/maphash"

	"github.com/whilec/whilec/gkat/internal/logic"
)

// A nameTable numbers names in the order they come, and keeps a value for each. It
// is asked once for each test and action of a program, and takes a third of the
// memory of a map. The zero value is empty.
type nameTable[T any] struct {
	seed    maphash.Seed
	entries logic.Paged[int32, nameEntry[T]]
	slots   []nameSlot // open addressing; a power of two long, and at most 3/4 full
	latest  int32
}

type nameEntry[T any] struct {
	name  string
	value T
}

type nameSlot struct {
	hash   uint32
	number int32 // from 1; 0 is a free slot
}

func (t *nameTable[T]) at(number int32) *T { return &t.entries.At(number).value }

// intern returns the number of a name, from 0, and its value, which is zero if it is new.
func (t *nameTable[T]) intern(name string) (int32, *T) {
	// Names tend to come again in the order in which they first came, and that
	// spares a large table a miss in the cache.
	const large = 1 << 10
	for next := t.latest; next <= t.latest+1 && large < t.entries.Len() && next < t.entries.Len(); next++ {
		if e := t.entries.At(next); e.name == name {
			t.latest = next
			return next, &e.value
		}
	}
	if 4*int(t.entries.Len()) >= 3*len(t.slots) {
		t.grow()
	}
	slot, hash := t.probe(name)
	if slot.number == 0 {
		*slot = nameSlot{hash, t.entries.Add(nameEntry[T]{name: name}) + 1}
	}
	t.latest = slot.number - 1
	return t.latest, t.at(t.latest)
}

// find returns the value of a name, or nil.
func (t *nameTable[T]) find(name string) *T {
	if t.slots == nil {
		return nil
	}
	if slot, _ := t.probe(name); slot.number != 0 {
		return t.at(slot.number - 1)
	}
	return nil
}

// probe returns the slot of a name, or else the free one where it belongs.
func (t *nameTable[T]) probe(name string) (*nameSlot, uint32) {
	hash := uint32(maphash.String(t.seed, name))
	for i := hash; ; i++ {
		if s := &t.slots[i&uint32(len(t.slots)-1)]; s.number == 0 || s.hash == hash && t.entries.At(s.number-1).name == name {
			return s, hash
		}
	}
}

func (t *nameTable[T]) grow() {
	old := t.slots
	if old == nil {
		t.seed = maphash.MakeSeed()
	}
	t.slots = make([]nameSlot, max(64, 2*len(old)))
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
