package slab

import (
	"hash/maphash"
	"iter"
)

// A block of entries, with the header that the runtime adds, just fits a size class.
const blockSize = 61

// A Table keeps one value for each spelling, at an address that never changes.
// Unlike a map it finds or adds in one probe, grows without hashing again, and
// gives the collector no index to scan. Its zero value is empty.
type Table[T any] struct {
	seed   maphash.Seed
	slots  []slot // open addressing; a power of two long, and at most 3/4 full
	blocks []*[blockSize]entry[T]
	count  uint32
}

type slot struct {
	hash   uint32
	number uint32 // of the entry, counted from 1; 0 in a free slot
}

type entry[T any] struct {
	key   string
	value T
}

func (t *Table[T]) entry(number uint32) *entry[T] {
	return &t.blocks[(number-1)/blockSize][(number-1)%blockSize]
}

// Intern returns the value of key. A new one is zero, for the caller to fill in.
func (t *Table[T]) Intern(key string) (value *T, isNew bool) {
	if 4*int(t.count) >= 3*len(t.slots) {
		t.grow()
	}
	s, hash := t.find(key)
	if s.number != 0 {
		return &t.entry(s.number).value, false
	}
	if t.count%blockSize == 0 {
		t.blocks = append(t.blocks, new([blockSize]entry[T]))
	}
	t.count++
	*s = slot{hash, t.count}
	e := t.entry(t.count)
	e.key = key
	return &e.value, true
}

// Get returns the value of key, or nil.
func (t *Table[T]) Get(key string) *T {
	if t.count == 0 {
		return nil
	}
	if s, _ := t.find(key); s.number != 0 {
		return &t.entry(s.number).value
	}
	return nil
}

// Len returns the number of keys.
func (t *Table[T]) Len() int { return int(t.count) }

// find returns the slot of key, or else the free one where it belongs.
func (t *Table[T]) find(key string) (s *slot, hash uint32) {
	hash = uint32(maphash.String(t.seed, key))
	for i := hash; ; i++ {
		s = &t.slots[i&uint32(len(t.slots)-1)]
		if s.number == 0 || s.hash == hash && t.entry(s.number).key == key {
			return s, hash
		}
	}
}

func (t *Table[T]) grow() {
	old := t.slots
	if old == nil {
		t.seed = maphash.MakeSeed()
	}
	t.slots = make([]slot, max(64, 2*len(old)))
	mask := uint32(len(t.slots) - 1)
	for _, s := range old {
		if s.number == 0 {
			continue
		}
		i := s.hash & mask
		for t.slots[i].number != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = s
	}
}

// All yields the keys and values in the order they came.
func (t *Table[T]) All() iter.Seq2[string, *T] {
	return func(yield func(string, *T) bool) {
		for i := range t.count {
			if e := t.entry(i + 1); !yield(e.key, &e.value) {
				return
			}
		}
	}
}
