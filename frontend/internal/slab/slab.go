// Package slab allocates the small values of a tree in blocks. That is cheaper
// than one by one, and wastes nothing when they all live as long as the tree.
package slab

import (
	"slices"
	"strings"
)

// Of hands out values of type T from blocks that grow with the demand. Its zero
// value is ready for use.
type Of[T any] struct {
	block []T
	used  int
}

// Take returns n zero values, with no room to append over their neighbours.
func (s *Of[T]) Take(n int) []T {
	if s.used+n > len(s.block) {
		const smallest, largest = 16, 1024
		if n > largest/4 {
			return make([]T, n)
		}
		s.block, s.used = make([]T, max(n, smallest, min(2*len(s.block), largest))), 0
	}
	s.used += n
	return s.block[s.used-n : s.used : s.used]
}

// Next returns a pointer to a zero value.
func (s *Of[T]) Next() *T { return &s.Take(1)[0] }

// New returns a pointer to a copy of value.
func (s *Of[T]) New(value T) *T {
	p := s.Next()
	*p = value
	return p
}

// List returns a copy of values.
func (s *Of[T]) List(values ...T) []T {
	list := s.Take(len(values))
	copy(list, values)
	return list
}

// IsLast reports whether p is the value that was handed out last.
func (s *Of[T]) IsLast(p *T) bool { return s.used > 0 && p == &s.block[s.used-1] }

// Undo takes back the value that was handed out last.
func (s *Of[T]) Undo() {
	s.used--
	clear(s.block[s.used : s.used+1])
}

// Reuse takes back the values of the latest block. None may be used again.
func (s *Of[T]) Reuse() {
	clear(s.block[:s.used])
	s.used = 0
}

// Texts copies short strings into blocks, so that they do not keep alive the file
// that they are part of. Its zero value is ready for use.
type Texts struct{ block strings.Builder }

// Keep returns a copy of text.
func (t *Texts) Keep(text string) string {
	if t.block.Len()+len(text) > t.block.Cap() {
		t.block = strings.Builder{}
		t.block.Grow(max(len(text), 512))
	}
	t.block.WriteString(text)
	return t.block.String()[t.block.Len()-len(text):]
}

// Push appends a value to a stack that may grow large. It doubles the room, where
// append would leave four times the stack behind as garbage.
func Push[T any](stack []T, value T) []T {
	if len(stack) == cap(stack) {
		stack = slices.Grow(stack, max(len(stack), 8))
	}
	return append(stack, value)
}
